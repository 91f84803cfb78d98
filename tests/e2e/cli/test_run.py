"""`whydbg run` and the command line."""

import json
import os
import pty
import re
import shutil
import signal
import subprocess
import tempfile
import termios

import pytest

from harness import guests
from harness.support import EXAMPLES, PATIENCE, PROGRAMS, ROOT, WHYDBG, corpus, wait_until, whydbg

RECURSE = corpus("recurse")


def comparable(registers):
    """The original VM never sets the C and O bits."""
    numbers = {name: int(value, 16) for name, value in registers.items()}
    numbers["st"] = numbers.get("st", 0) & 3
    return numbers


@pytest.mark.parametrize("name", sorted(os.listdir(PROGRAMS / "why")))
def test_the_corpus_runs_as_on_the_original_vm(name, tmp_path):
    folder = corpus(name).parent
    expected = json.loads((folder / "expected.json").read_text())
    disks = [shutil.copy(disk, tmp_path) for disk in folder.glob("disk0.img")]
    done = whydbg("run", corpus(name), "--memory", expected["memory_size"], "--state",
                  tmp_path / "state", *[f"--disk={disk}" for disk in disks], status=0)
    state = json.loads((tmp_path / "state").read_text())
    assert done.stdout == (folder / "expected.stdout").read_bytes()
    for key in "machine", "memory_size", "stop", "instructions", "pc":
        assert state[key] == expected[key]
    assert comparable(state["registers"]) == comparable(expected["registers"])
    if disks:
        assert (tmp_path / "disk0.img").read_bytes() == (folder / "expected.disk0.img").read_bytes()


@pytest.mark.parametrize("text, status, stop, cause", [
    ("#text\n@main\n$t0 / $t0 -> $t0\n", 136, "fault", r"SIGFPE: .*<main>, .*program.wasm:3"),
    ("#text\n@main\n[-8] -> $t0\n", 139, "fault", "SIGSEGV"),
    (guests.SPIN, 124, "limit", "limit of 1000 instructions"),
    (guests.REST, 124, "waiting", "no input or timer"),
    (guests.KEYS, 124, "waiting", "no input or timer"),
])
def test_how_a_run_can_end(source, tmp_path, text, status, stop, cause):
    done = whydbg("run", source(text), "--max-instructions", 1000, "--state", tmp_path / "state",
                  status=status)
    assert re.search(cause, done.err) and done.err.count("\n") == 1
    assert json.loads((tmp_path / "state").read_text())["stop"] == stop


def test_a_limit_that_the_halt_just_fits():
    whydbg("run", RECURSE, "--max-instructions", 3824, status=0)
    whydbg("run", RECURSE, "--max-instructions", 3823, status=124)


def test_sleeping_takes_no_time_when_nobody_watches(source):
    whydbg("run", source(guests.LONG_SLEEP), status=0)


def test_the_trace_shows_what_changed(source, tmp_path):
    whydbg("run", source(guests.STORES), "--trace", tmp_path / "trace", status=0)
    lines = [" ".join(line.split()[1:]) for line in (tmp_path / "trace").read_text().splitlines()]
    assert lines[0] == "1 -> $t0 ; t0=0x1" and lines[-1] == "<halt>" and len(lines) == 9
    assert re.fullmatch(r"\$t1 -> \[word\] ; \[0x\w+\]=0x0{15}2", lines[3])
    assert re.fullmatch(r"\$t0 -> \[\$t3\] /b ; \[0x\w+\]=0x01", lines[7])


def test_the_trace_has_a_line_for_every_instruction(tmp_path):
    done = whydbg("run", corpus("traps"), "--trace", tmp_path / "trace", status=0)
    assert done.stdout == corpus("traps").with_name("expected.stdout").read_bytes()
    assert len((tmp_path / "trace").read_text().splitlines()) == 715


def test_keys_come_from_a_pipe_or_a_file(source, tmp_path):
    (tmp_path / "keys").write_bytes(b"a\x7f\r\n")
    program = source(guests.KEYS)
    assert whydbg("run", program, input=b"a\x7f\n", status=0).out == "ready 61 7f a "
    assert whydbg("run", program, "--input", tmp_path / "keys", status=0).out == "ready 61 7f a "


@pytest.mark.parametrize("ending, status", [
    (None, 0), (signal.SIGINT, -signal.SIGINT), (signal.SIGTERM, 143)])
def test_a_terminal_is_raw_and_then_restored(source, ending, status):
    ours, theirs = pty.openpty()
    usual = termios.tcgetattr(theirs)
    with subprocess.Popen([WHYDBG, "run", source(guests.KEYS)], stdin=theirs,
                          stdout=subprocess.PIPE) as process:
        wait_until(lambda: not termios.tcgetattr(theirs)[3] & (termios.ICANON | termios.ECHO))
        os.write(ours, b"a")
        assert process.stdout.read(9) == b"ready 61 "
        process.send_signal(ending) if ending else os.write(ours, b"\r")
        assert process.wait(PATIENCE) == status
    assert termios.tcgetattr(theirs) == usual
    os.close(ours)
    os.close(theirs)


def test_a_background_job_gets_its_keys_once_it_is_in_the_foreground(source):
    ours, theirs = pty.openpty()
    shell = ["setsid", "--ctty", "bash", "-mc", '"$@" & read -r; fg >/dev/null', "bash"]
    with subprocess.Popen([*shell, WHYDBG, "run", source(guests.KEYS)], stdin=theirs,
                          stdout=subprocess.PIPE, stderr=theirs) as process:
        try:
            assert process.stdout.read(6) == b"ready "
            os.write(ours, b"\n")
            wait_until(lambda: not termios.tcgetattr(theirs)[3] & termios.ICANON)
            os.write(ours, b"a\r")
            assert process.stdout.read(3) == b"61 " and process.wait(PATIENCE) == 0
        finally:
            os.close(ours)  # hangs up on whatever is left
            os.close(theirs)


@pytest.mark.parametrize("arguments", [
    ["run", RECURSE], ["dump", RECURSE], ["--help"], ["--version"]])
def test_a_full_stdout_is_an_error(arguments):
    with open("/dev/full", "wb") as full:
        done = subprocess.run([WHYDBG, *arguments], stdout=full, stderr=subprocess.PIPE,
                              stdin=subprocess.DEVNULL, timeout=PATIENCE)
    assert done.returncode == 2 and b"No space left" in done.stderr


def test_a_closed_pipe_ends_an_endless_guest(source):
    with subprocess.Popen([WHYDBG, "run", source(guests.CHATTER)], stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as process:
        process.stdout.read(1)
        process.stdout.close()
        assert process.wait(PATIENCE) == 2 and b"Broken pipe" in process.stderr.read()


@pytest.mark.parametrize("arguments, cause", [
    ([], "no command"), (["frob"], "unknown command frob"), (["run"], "run needs PROGRAM"),
    (["run", RECURSE, "more"], "unexpected argument more"), (["elf", RECURSE], "-o OUT"),
    (["run", "--frob", RECURSE], "no option --frob"), (["run", RECURSE, "-o", "x"], "no option -o"),
    (["run", RECURSE, "--memory"], "--memory needs a value"),
    (["run", RECURSE, "--memory", "12Q"], "--memory 12Q"),
    (["run", RECURSE, "--memory", "0"], "above 0"),
    (["run", RECURSE, "--memory", "99999999999G"], "at most 64G"),
    (["run", RECURSE, "--memory", "1K"], "raise --memory"),
    (["run", RECURSE, "--max-instructions", "-1"], "whole number"),
    (["run", RECURSE, "--machine", "vax"], "--machine vax"),
    (["run", "absent.why"], "absent.why: "), (["run", RECURSE, "--disk", "absent"], "absent: "),
    (["run", RECURSE, "--disk", "."], "must be a file"),
    (["run", RECURSE, "--input", "."], "directory"),
    (["run", RECURSE, "--state", "absent/state"], "absent/state: "),
    (["run", RECURSE, "--trace", "/dev/full"], "No space left"),
    (["elf", RECURSE, "-o", "/dev/full"], "No space left"),
    (["serve", RECURSE, "--listen", "65536"], "--listen 65536"),
    (["serve", RECURSE, "--stdio", "--listen", "0"], "--stdio"),
    (["serve", RECURSE, "--once", "--per-connection"], "--once"),
])
def test_bad_usage_names_its_cause(arguments, cause, tmp_path):
    assert cause in whydbg(*arguments, status=2, cwd=tmp_path).err


def test_every_command_has_help_and_every_option_is_documented():
    listing = whydbg("--help", status=0).out.split("Commands:\n")[1].split("\n\n")[0]
    manual = (ROOT / "docs" / "commands.md").read_text()
    for command in re.findall(r"^  (\w+)", listing, re.M):
        text = whydbg(command, "--help", status=0).out
        assert text.startswith(f"Usage: whydbg {command} ") and f"`whydbg {command} " in manual
        assert [option for option in re.findall(r"--[\w-]+", text) if option not in manual] == []
    assert re.fullmatch(r"whydbg \d+\.\d+\.\d+\n", whydbg("--version", status=0).out)


def test_the_first_examples():
    assert whydbg("run", EXAMPLES / "hello" / "hello.wasm", status=0).out == "Hello, world!\n"
    assert "3628800" in whydbg("run", EXAMPLES / "recurse" / "recurse.why", status=0).out


@pytest.mark.parametrize("words", [
    "run kept --trace kept", "run kept --state ./kept", "run main.wasm --disk kept --coverage kept",
    "run main.wasm --input kept --trace kept", "check main.wasm kept --junit kept",
    "serve --stdio kept --packet-log kept"])
def test_no_output_replaces_an_input(source, words):
    source("#text\n<halt>\n", "main.wasm")
    kept = source("#text\n<halt>\n", "kept")
    done = whydbg(*words.split(), cwd=kept.parent, status=2)
    assert "would replace an input" in done.err and kept.read_text() == "#text\n<halt>\n"


def test_no_output_replaces_a_redirected_stdin(source):
    kept = source("keys", "kept")
    with kept.open() as stdin:
        done = whydbg("run", RECURSE, "--trace", kept, input=None, stdin=stdin, status=2)
    assert "would replace an input" in done.err and kept.read_text() == "keys"


@pytest.mark.parametrize("exists", [False, True])
@pytest.mark.parametrize("words", [
    "run main.wasm --state x --coverage x --trace x", "run main.wasm --state x --trace sub/../x",
    "run main.wasm --coverage sub/link --trace x", "check main.wasm s --junit x --coverage x",
    "check main.wasm s --junit x --packet-log ./x"])
def test_two_outputs_cannot_share_a_file(source, tmp_path, words, exists):
    source("#text\n<halt>\n", "main.wasm")
    source("expect 1\n", "s")
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub" / "link").symlink_to("../x")
    if exists:
        source("old", "x")
    assert "two outputs" in whydbg(*words.split(), cwd=tmp_path, status=2).err
    assert [file.read_text() for file in tmp_path.glob("x")] == ["old"] * exists


def test_outputs_can_share_a_stream(source, tmp_path):
    command = [WHYDBG, "run", source("#text\n<halt>\n"), "--trace", "-", "--state", "-"]
    with (tmp_path / "out").open("w") as out:
        subprocess.run(command, stdout=out, check=True, timeout=PATIENCE)
    assert re.search(r'<halt>.*"stop": "halt"', (tmp_path / "out").read_text(), re.S)
    whydbg("run", RECURSE, "--trace", "/dev/null", "--state", "/dev/null", status=0)


def test_an_output_goes_where_its_dangling_link_leads(tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "link").symlink_to(tmp_path / "sub" / "next")
    (tmp_path / "sub" / "next").symlink_to("made")
    whydbg("elf", RECURSE, "-o", "link", cwd=tmp_path, status=0)
    assert (tmp_path / "link").is_symlink() and (tmp_path / "sub" / "next").is_symlink()
    assert (tmp_path / "sub" / "made").read_bytes().startswith(b"\x7fELF")


@pytest.mark.parametrize("target, cause", [("link", "Too many levels"), ("no/file", "No such")])
def test_a_link_that_leads_nowhere_is_kept(tmp_path, target, cause):
    (tmp_path / "link").symlink_to(target)
    assert cause in whydbg("elf", RECURSE, "-o", "link", cwd=tmp_path, status=2).err
    assert os.readlink(tmp_path / "link") == target and os.listdir(tmp_path) == ["link"]


@pytest.mark.parametrize("length, status", [(252, 0), (255, 0), (256, 2)])
def test_an_output_may_have_the_longest_name(tmp_path, length, status):
    whydbg("elf", RECURSE, "-o", "n" * length, cwd=tmp_path, status=status)
    assert os.listdir(tmp_path) == ([] if status else ["n" * length])


def test_an_output_may_be_a_file_with_no_name():
    with tempfile.TemporaryFile() as file:
        whydbg("elf", RECURSE, "-o", f"/dev/fd/{file.fileno()}", pass_fds=[file.fileno()], status=0)
        assert file.read(4) == b"\x7fELF"


@pytest.mark.parametrize("words", ["run chatter.wasm --state state", "check chatter.wasm stuck"])
def test_ctrl_c_ends_a_shell_loop(source, tmp_path, words):
    source(guests.CHATTER, "chatter.wasm")
    source("shell touch started\ncontinue\n", "stuck")
    loop = f'for turn in 1 2; do "$0" {words}; exit 9; done'
    with subprocess.Popen(["bash", "-c", loop, WHYDBG], cwd=tmp_path, stdout=subprocess.PIPE,
                          start_new_session=True) as shell:
        wait_until((tmp_path / "started").exists) if "check" in words else shell.stdout.read(1)
        os.killpg(shell.pid, signal.SIGINT)
        shell.communicate(timeout=PATIENCE)
    assert shell.returncode == -signal.SIGINT
    assert "state" not in words or json.loads((tmp_path / "state").read_text())["status"] == 130


def test_a_ctrl_c_after_the_guest_has_halted_is_not_lost(source, tmp_path):
    """It comes while the state waits for a reader, when the event loop no longer runs."""
    os.mkfifo(tmp_path / "state")
    with subprocess.Popen([WHYDBG, "run", source(guests.STORES), "--trace", "trace", "--state",
                           "state"], cwd=tmp_path) as process:
        wait_until((tmp_path / "trace").exists)
        process.send_signal(signal.SIGINT)
        assert "halt" in (tmp_path / "state").read_text()
        assert process.wait(PATIENCE) == -signal.SIGINT


def test_a_dash_is_stdout(source):
    program = source("#text\n<halt>\n")
    assert "<halt>" in whydbg("run", program, "--trace", "-", cwd=program.parent, status=0).out
    assert list(program.parent.iterdir()) == [program]
