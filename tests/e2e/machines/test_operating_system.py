"""An operating system's whole use, from a linked binary: scripted, typed at and debugged."""

import re
import signal

import pytest

from harness.support import PROGRAMS, WHYDBG, assert_in_order, frames, values, whydbg
from harness.terminal import PROMPT, Terminal

ADD_SYMBOLS = "add-symbol-file target:/whydbg/shell.why.elf -o 0xffff800000000000"
SCRIPT = b"save one\nsave two\nls\nhalt\n"
TRANSCRIPT = "booted\n$ save one\n$ save two\n$ ls\none\ntwo\n$ halt\n"


@pytest.fixture
def disk(tmp_path):
    path = tmp_path / "disk.img"
    path.touch()
    return path


@pytest.fixture
def system(tmp_path, disk):
    """The words that boot it."""
    binary = tmp_path / "shell.why"
    whydbg("link", "--allow-undefined", PROGRAMS / "kernels" / "shell.wasm", "-o", binary, status=0)
    return [binary, "--disk", disk]


@pytest.fixture
def paced(system):
    return [*system, "--input-pace", "rest"]


def test_a_script_runs_and_its_files_outlast_a_reboot(paced):
    done = whydbg("run", *paced, input=SCRIPT, status=0)
    warning, = done.err.splitlines()
    assert done.out == TRANSCRIPT
    assert "'Kernel::panic(char const*)'" in warning and "'__cxa_pure_virtual'" in warning
    assert whydbg("run", *paced, input=b"ls\nwhat\n", status=124).out.endswith(
        "$ ls\none\ntwo\n$ what\nunknown command\n$ ")


def test_a_script_paced_by_time_arrives_during_boot_and_is_reversed(system):
    done = whydbg("run", *system, "--input-pace=time", input=b"\ntlah", status=0)
    assert done.out == "booted\n$ halt\n"


def test_a_missing_function_is_named_where_it_is_reached(paced):
    done = whydbg("run", *paced, input=b"crash\n", status=128 + signal.SIGSEGV)
    assert re.search(r"undefined symbol 'Kernel::panic\(char const\*\)' "
                     r"\(at 0xffff8000\w{8} <Shell::crash\(\)>, \S*shell.wasm:\d+\)", done.err)


def test_every_check_gets_the_piped_script_and_its_own_disk(paced, disk, source):
    check = source(f"""{ADD_SYMBOLS}
        break Disk::list
        continue
        expect-at Disk::list
        expect (unsigned long) $pc > 0xffff800000000000
        expect commands_run == 3
        watch commands_run
        reverse-continue
        expect-at Shell::execute
        expect commands_run == 2
        delete
        continue
        expect-output "$ ls\\none\\ntwo\\n$ halt"
        expect-exit 0
        """, "shell.check")
    done = whydbg("check", *paced, "--input", "/dev/stdin", check, check, input=SCRIPT)
    assert done.returncode == 0 and done.out.count("\nok ") == 2, done.out
    assert disk.read_bytes() == b""


@pytest.fixture
def terminal(system):
    terminal = Terminal([WHYDBG, "debug", *system, "--", "-nx", "-iex", "set confirm off"])
    yield terminal
    terminal.close()


def test_it_is_typed_at_and_debugged_in_both_directions(terminal, disk):
    def enter(line):
        """As a person does, who sees each key echoed before pressing the next."""
        for key in line:
            terminal.type(key)
            terminal.expect(key)
        terminal.type("\r")

    terminal.expect("'Kernel::panic(char const*)'", PROMPT)
    terminal.command(ADD_SYMBOLS)
    terminal.command("break Disk::append", "Breakpoint 1 at")
    terminal.type("continue\r")
    terminal.expect("booted\n", "$ ")
    enter("save one")
    terminal.expect("Breakpoint 1", PROMPT)
    backtrace = terminal.command("backtrace")
    assert frames(backtrace) == ["Disk::append", "Shell::execute", "kernel_main"]
    assert backtrace.count(" 0xffff8000") == 2 and backtrace.count("shell.wasm:") == 3

    terminal.command("watch commands_run", "atchpoint 2")
    terminal.type("continue\r")
    terminal.expect("\n$ ")
    enter("ls")
    terminal.expect("Old value = 1", "New value = 2", "Shell::execute", PROMPT)
    terminal.type("continue\r")
    terminal.expect("one\n$ ")
    terminal.type("\x03")
    terminal.expect("SIGINT", "Shell::readLine", PROMPT)

    terminal.command("reverse-continue", "Old value = 2", "New value = 1")
    terminal.command("reverse-continue", "Breakpoint 1", "Disk::append")
    assert values(terminal.command("print *(char *) $a0 @ 3")) == ['"one"']

    # The keys come again from the history, and the line is not saved twice.
    terminal.command("continue", "New value = 2")
    terminal.command("delete")
    terminal.resume()
    enter("halt")
    terminal.expect("exited normally", PROMPT)
    assert disk.read_text() == "one\n"


def test_a_key_handler_shows_the_high_code_that_it_interrupted(paced):
    commands = [ADD_SYMBOLS, "break on_key", "monitor keys l", "continue", "backtrace"]
    done = whydbg("debug", *paced, "--", "-nx", "-batch",
                  *(word for command in commands for word in ("-ex", command)))
    assert frames(done.out) == ["on_key", "Shell::readLine", "kernel_main"]
    assert_in_order(done.out, "#3  0xffff8000", "shell.wasm:")
