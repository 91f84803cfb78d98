"""`whydbg run` and the command line."""

import json
import os
import pty
import re
import shutil
import signal
import subprocess
import termios

import pytest

import guests
from support import EXAMPLES, PATIENCE, PROGRAMS, ROOT, WHYDBG, corpus, wait_until, whydbg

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
    (None, 0), (signal.SIGINT, 130), (signal.SIGTERM, 143)])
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


def test_the_readme_session_is_what_gdb_prints():
    session = (ROOT / "README.md").read_text().split("$ build/whydbg debug ")[1].split("```")[0]
    program, *lines = session.splitlines()
    commands = [word for line in lines if line.startswith("(gdb) ") for word in ("-ex", line[6:])]
    text = whydbg("debug", program, "--", "-nx", "-batch", *commands, cwd=ROOT).out
    only_at_a_prompt = ("(gdb) ", "Continuing.", "Run till exit")
    shown = [line for line in lines if not line.startswith(only_at_a_prompt)]
    assert " ".join(shown).split() == text.split()


@pytest.mark.parametrize("words", [
    "run kept --trace kept", "run kept --state ./kept", "run main.wasm --disk kept --coverage kept",
    "run main.wasm --input kept --trace kept", "check main.wasm kept --junit kept",
    "serve --stdio kept --packet-log kept"])
def test_no_output_replaces_an_input(source, words):
    source("#text\n<halt>\n", "main.wasm")
    kept = source("#text\n<halt>\n", "kept")
    done = whydbg(*words.split(), cwd=kept.parent, status=2)
    assert "would replace an input" in done.err and kept.read_text() == "#text\n<halt>\n"


def test_a_dash_is_stdout(source):
    program = source("#text\n<halt>\n")
    assert "<halt>" in whydbg("run", program, "--trace", "-", cwd=program.parent, status=0).out
    assert list(program.parent.iterdir()) == [program]
