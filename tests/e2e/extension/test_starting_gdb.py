"""The ways in: the command that `serve` prints, a bare gdb, and `whydbg debug` after any .gdbinit.

arm_host.py has the same for a real gdb that knows no x86-64.
"""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from harness.support import (EXAMPLES, EXTENSION, PATIENCE, WHYDBG, Server, assert_in_order, corpus,
                             debug_with_extension, frames, gdb, gdb_version, transcript, values,
                             whydbg)

AUTOLOAD = EXTENSION.with_name("autoload.py")
RECURSE = corpus("recurse")
TOUR = ("break factorial", "continue", "x/i $pc", "bt", "finish")
IS_LOADED = "python import sys; print('$1 =', 'whydbg' in sys.modules)"


def assert_toured(text):
    assert ">:\t[calls] -> $t5\n" in text and frames(text)[-2:] == ["factorial", "main"], text
    assert "Traceback" not in text and "\nBreakpoint 1, factorial (n=9)" in text


def run_printed_command(server, *commands):
    words = [word for command in commands for word in ("-ex", command)]
    return transcript(subprocess.run(
        ["sh", "-c", server.messages.splitlines()[1] + ' -nx -batch "$@"', "sh", *words],
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        timeout=PATIENCE))


@pytest.fixture
def exported(tmp_path):
    whydbg("elf", RECURSE, "-o", tmp_path / "recurse.elf", status=0)
    return tmp_path / "recurse.elf"


def test_the_printed_command_loads_the_extension_and_says_nothing_needless():
    with Server(RECURSE) as server:
        text = run_printed_command(server, *TOUR)
    assert text.startswith("0x0000000000000060 in _start ()\nBreakpoint 1 at ")
    assert_toured(text)


def test_the_printed_command_works_from_any_folder(tmp_path):
    folder = tmp_path / "it's $here (é)"
    folder.mkdir()
    shutil.copy(EXTENSION, folder)
    with Server(RECURSE, executable=shutil.copy(WHYDBG, folder)) as server:
        assert_toured(run_printed_command(server, *TOUR))


def test_the_printed_command_needs_no_extension(tmp_path):
    with Server(RECURSE, executable=shutil.copy(WHYDBG, tmp_path)) as server:
        assert frames(run_printed_command(server, "bt")) == ["_start"]


def test_the_printed_command_shows_why_it_was_turned_away():
    with Server(RECURSE) as server, server.connect():
        text = run_printed_command(server)
    assert "another gdb" in text and "Traceback" not in text


@pytest.mark.parametrize("set_up", ["echo", "set sysroot /", "file {exported}", "file /bin/true",
                                    f"source {EXTENSION}"], ids=lambda line: line[:11])
def test_a_bare_gdb_loads_the_extension_when_it_meets_whydbg(set_up, exported):
    with Server(RECURSE) as server:
        text = gdb(f"source {AUTOLOAD}", set_up.format(exported=exported),
                   f"target remote :{server.port}", *TOUR, "info registers")
    assert_toured(text)
    assert "a0=9 " in text and "RAX" not in text


def test_other_debugging_never_loads_it(tmp_path):
    program = shutil.copy("/bin/true", tmp_path / os.fsdecode(b"\xff"))
    session = (f"file {program}", "starti", "x/i $pc", "stepi", "info registers rip", "show user")
    assert gdb(f"source {AUTOLOAD}", *session, IS_LOADED) == gdb(*session) + "$1 = False\n"


@pytest.mark.parametrize("script", [EXTENSION, AUTOLOAD], ids=lambda path: path.stem)
def test_debuginfod_is_not_offered_for_a_missing_source(script, tmp_path, monkeypatch):
    monkeypatch.setenv("DEBUGINFOD_URLS", (tmp_path / "debuginfod").as_uri())
    with Server(shutil.copy(RECURSE, tmp_path)) as server:
        session = ("set debuginfod enabled ask", f"target remote :{server.port}", "break factorial",
                   "continue", "disconnect", "show debuginfod enabled")
        assert "auto-downloading" in gdb(*session)
        text = gdb(f"source {script}", *session)
    assert "auto-downloading" not in text and text.endswith('set to "ask".\n')


@pytest.mark.parametrize("line", [
    "set non-stop on", "set architecture i386", "set endian big", "set osabi GNU/Linux",
    "set gnutarget elf32-i386", "set tdesc filename {folder}/target.xml", "set language ada",
    "set displaced-stepping on", "set script-extension off", "set remote exec-file /bin/true",
    "set remote target-features-packet off", "set remote swbreak-feature-packet off",
    "set remote hostio-open-packet off", "set remote Z-packet off", "set max-completions 0",
    "cd /", "file /bin/true", "exec-file /bin/true", "file /bin/true\nstarti",
    "file /bin/true\nstarti\ngcore {folder}/core\nkill\ncore-file {folder}/core"])
def test_debug_starts_whatever_is_in_gdbinit(line, tmp_path):
    (tmp_path / "target.xml").write_text("<target><architecture>i386</architecture></target>")
    (tmp_path / ".gdbinit").write_text(line.format(folder=tmp_path) + "\n")
    words = [word for command in ("set language c", "starti", *TOUR) for word in ("-ex", command)]
    done = whydbg("debug", RECURSE.name, "--", "-batch", *words, cwd=RECURSE.parent, status=0,
                  env={**os.environ, "HOME": str(tmp_path), "XDG_CONFIG_HOME": str(tmp_path)})
    assert_toured(done.out[done.out.rindex("in _start ()"):] + done.err)
    assert ".gdbinit" not in done.err


def test_a_target_from_gdbinit_is_left_alive():
    with Server(RECURSE) as other:
        options = ["-iex", f"target remote :{other.port}", "-iex", "stepi 7"]
        assert_toured(debug_with_extension(RECURSE, *TOUR, gdb_options=options))
        assert values(other.gdb("print $instructions")) == ["7"]


def test_a_server_that_does_not_start_is_said_plainly(monkeypatch):
    monkeypatch.setenv("SHELL", "/bin/false")
    done = whydbg("debug", RECURSE, "--", "-nx", status=2)
    assert "whydbg: " in done.err and "Traceback" not in done.err


def test_another_program_loaded_later_gets_a_warning(exported):
    served = "file target:/whydbg/recurse.why.elf"
    text = debug_with_extension(RECURSE, f"file {exported}", "file /bin/true", served, *TOUR)
    assert text.count("whydbg: warning") == 1
    assert_in_order(text, "true does not have the guest's symbols", served)
    assert_toured(text)


@pytest.mark.parametrize("arguments", ["< in", ">out", "word"])
def test_run_says_what_to_use_for_its_arguments(arguments, tmp_path):
    text = debug_with_extension(RECURSE, f"run {arguments}", "set args", "starti",
                                "pipe continue | cat > saved", cwd=tmp_path)
    assert text.count("--input FILE") == 1 and "`pipe continue | cat > FILE`" in text
    assert "factorial(10)=3628800" in (tmp_path / "saved").read_text()


def test_no_symbol_file_is_said_to_have_disappeared(source):
    program = source("#text\n@main\n1 -> $t0\n<halt>\n", "it's é.wasm")
    text = debug_with_extension(program, "break main", "run", "run",
                                f'shell sed -i "s/^1/\\n2/" "{program}"', "run", "start", "x/i $pc")
    assert "disappeared" not in text and "target:target:" not in text
    assert text.count("Breakpoint 1, main") == 4 and text.endswith(">:\t2 -> $t0\n")


def test_displays_and_watchpoints_outlast_a_run():
    text = debug_with_extension(RECURSE, "display calls", "echo --\n", "start")
    assert "1: calls = 0" in text.split("--")[1]
    assert "New value = 1\n" in debug_with_extension(RECURSE, "watch calls", "run")


@pytest.mark.parametrize("back", [["reverse-next 5"], ["reverse-step 5"],
                                  ["set exec-direction reverse", "next 5"]], ids=" ".join)
def test_stepping_back_to_address_0_does_not_abort_gdb(back):
    text = debug_with_extension(EXAMPLES / "risc" / "sort.risc", "next 2", *back, *back,
                                "print (long) $pc", "set exec-direction forward", "next",
                                "print (long) $pc")
    assert values(text) == ["0", "4"] and ("reverse-stepi" in text) == (gdb_version() >= 15)


@pytest.mark.parametrize("features, is_refused", [
    ("qRelocInsn+", True), ("qRelocInsn+;xmlRegisters=arm", True), ("swbreak+", False),
    ("qRelocInsn+;xmlRegisters=i386", False), ("xmlRegisters=arm,i386,mips;qRelocInsn+", False)])
def test_the_server_tells_a_gdb_without_x86_what_to_install(features, is_refused):
    with Server(RECURSE) as server, server.connect() as client:
        assert ("install gdb-multiarch" in client.ask("qSupported:" + features)) == is_refused
        assert client.ask("?").startswith("T")


@pytest.mark.parametrize("works, fails", [("gdb", "gdb-multiarch"), ("gdb-multiarch", "gdb")])
def test_debug_and_check_take_the_gdb_that_knows_x86(works, fails, tmp_path):
    (tmp_path / works).symlink_to(Path(shutil.which("gdb")).resolve())
    (tmp_path / fails).symlink_to("/bin/false")
    path = f"{tmp_path}:{os.environ['PATH']}"
    assert_toured(debug_with_extension(RECURSE, *TOUR, env={**os.environ, "PATH": path}))
    script = tmp_path / "a.check"
    script.write_text("expect factorial(3) == 6\n")
    whydbg("check", RECURSE, script, env={**os.environ, "PATH": path}, status=0)
