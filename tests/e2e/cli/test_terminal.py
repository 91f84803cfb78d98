"""Who has the terminal under `whydbg debug`, with a real gdb on a pseudo-terminal."""

import os
import pty
import re
import select
import shlex
import signal
from pathlib import Path

import pytest

from harness.guests import CHATTER, KEYS
from harness.support import WHYDBG, is_alive, wait_until
from harness.terminal import PROMPT, Terminal

# The same, but it never rests.
BUSY_KEYS = KEYS.replace("    <rest>\n", "    $t0++\n")

# It is offered a key on every second round.
LONG_LOOP = BUSY_KEYS.replace("$t0++", "$t0++\n" * 5000)

# Its key handler divides by zero.
FAULTY_KEYS = KEYS.replace("    <prx $e2>\n", "    $e2 / $0 -> $t0\n")

# It prints 20,000 lines, which is more than a terminal holds.
COUNTER = """#text
@main
    <prd $t0>
    <prc '\\n'>
    $t0++
    $t0 ~ 20000
    -: main
    <halt>
"""

# Each reads 21 and prints 42.
DOUBLER = {
    "p.risc": """
        syscall r1 r0 SYS_IO_RD_INT
        add r1 r1 r1
        syscall r1 r0 SYS_IO_WR_INT
        ret r0""",
    "p.wgc": """
        read_ch 0 [gp0]
        read_ch 0 [gp1]
        adjust [gp0] 2
        adjust [gp1] 1
        write_ch 1 [gp0]
        write_ch 1 [gp1]
        halt""",
}


def child_of(pid):
    return int(Path(f"/proc/{pid}/task/{pid}/children").read_text())


@pytest.fixture
def start():
    terminals = []

    def start(*command):
        terminals.append(Terminal(command))
        return terminals[-1]
    yield start
    for terminal in terminals:
        terminal.close()


@pytest.fixture
def gdb_on(start, source):
    def gdb_on(text, *gdb_options, name="p.wasm", options=(), prompt=PROMPT):
        terminal = start(WHYDBG, "debug", source(text, name), *options, "--", "-nx", "-iex",
                         "set confirm off", *gdb_options)
        terminal.expect(prompt)
        return terminal
    return gdb_on


@pytest.mark.parametrize("guest", [KEYS, BUSY_KEYS], ids=["resting", "busy"])
@pytest.mark.parametrize("editing", ["on", "off"])
def test_the_guest_has_the_keys_until_control_c(gdb_on, guest, editing):
    terminal = gdb_on(guest, "-ex", f"set editing {editing}")
    terminal.resume()
    assert "waits for input" not in terminal.expect("ready ")
    terminal.type("a\x1bu")
    assert terminal.expect("75 ") == "61 200000075 "
    terminal.type("\x03")
    terminal.expect("SIGINT", PROMPT)
    terminal.assert_gdb_has_it()
    terminal.resume()
    terminal.type("b\r")
    terminal.expect("62 a ", "exited normally", PROMPT)
    assert "failed" not in terminal.command('expect-output "ready 61 200000075 62 a "')
    terminal.assert_gdb_has_it()


@pytest.mark.parametrize("ending", ["kill", "detach", "disconnect", "reverse-continue"])
def test_a_breakpoint_gives_the_terminal_back(gdb_on, ending):
    terminal = gdb_on(KEYS, "-ex", "break on_key")
    terminal.resume()
    terminal.type("a")
    terminal.expect("Breakpoint 1, ", PROMPT)
    terminal.command("print/c $e2", "'a'")
    terminal.command(ending)
    terminal.assert_gdb_has_it()
    terminal.type("quit\r")
    terminal.wait_for_exit()
    assert terminal.mode == terminal.usual


def test_a_fault_gives_the_terminal_back(gdb_on):
    terminal = gdb_on(FAULTY_KEYS)
    terminal.resume()
    terminal.type("a")
    terminal.expect("SIGFPE", PROMPT)
    terminal.assert_gdb_has_it()


def test_the_mode_is_back_before_gdb_hears_of_the_stop(gdb_on):
    probe = "python import termios; gdb.events.stop.connect(lambda _: print(termios.tcgetattr(0)))"
    terminal = gdb_on(KEYS, "-ex", "break on_key", "-ex", probe, "-ex", "set width 0")
    terminal.resume()
    terminal.type("a")
    assert str(terminal.usual) in terminal.expect("Breakpoint 1, ", PROMPT)


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGTERM, signal.SIGHUP])
def test_the_terminal_survives_gdb(start, source, number):
    terminal = start("dash", "-i")  # which sets no mode of its own
    terminal.type(shlex.join([WHYDBG, "debug", str(source(KEYS)), "--", "-nx"]) + "\r")
    terminal.expect(PROMPT)
    terminal.resume()
    gdb = child_of(terminal.process.pid)
    server = child_of(gdb)
    os.kill(gdb, number)
    wait_until(lambda: terminal.read() or not (is_alive(server) or is_alive(gdb)))
    assert terminal.mode == terminal.usual


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGTERM])
@pytest.mark.parametrize("is_batch", [False, True])
def test_the_terminal_survives_the_server(gdb_on, number, is_batch):
    terminal = gdb_on(KEYS, *["-batch"] * is_batch, "-ex", "continue", prompt="ready ")
    terminal.wait_for_key_mode()
    os.kill(child_of(terminal.process.pid), number)
    if is_batch:
        terminal.wait_for_exit()
        assert terminal.mode == terminal.usual
    else:
        terminal.expect("Remote co", PROMPT)
        terminal.assert_gdb_has_it()


@pytest.mark.parametrize("shell", [["dash", "-i"], ["bash", "--norc", "+o", "history", "-i"]])
def test_control_z_gives_the_keys_to_the_shell_until_fg(start, source, shell):
    terminal = start(*shell)
    terminal.expect("shell> ")
    shell_mode = terminal.mode
    terminal.type(shlex.join([WHYDBG, "debug", str(source(KEYS)), "--", "-nx"]) + "\r")
    terminal.expect(PROMPT)
    terminal.resume()
    terminal.type("\x1a")
    terminal.expect("Stopped", "shell> ")
    wait_until(lambda: terminal.mode == shell_mode)
    terminal.type("sleep 0.5\recho $((6 * 7))\r")  # nobody but a thief reads during the sleep
    terminal.expect("42\n", "shell> ")
    terminal.resume("fg")
    terminal.type("a\r")
    terminal.expect("61 a ", "exited normally", PROMPT)
    terminal.command('expect-output "ready 61 a "')
    terminal.assert_gdb_has_it()


@pytest.mark.parametrize("editing", ["on", "off"])
def test_gdb_keeps_the_keys_during_a_background_run(gdb_on, editing):
    terminal = gdb_on(KEYS, "-ex", f"set editing {editing}")
    terminal.command("continue &")
    terminal.expect("ready ")
    terminal.type("shell sleep 0.5\rprint 6 * 7\r")
    terminal.expect("= 42", PROMPT)
    terminal.command("interrupt")
    terminal.expect("SIGINT")
    terminal.resume()
    terminal.type("a")
    terminal.expect("61 ")


def test_a_background_run_stays_one_when_commands_resume_it(gdb_on, source):
    script = source("break wait\ncommands\necho passed\\n\ncontinue\nend\n", "s.gdb")
    terminal = gdb_on(KEYS, "-ex", "set editing off", "-x", script)
    terminal.command("continue &")
    terminal.expect("passed")
    terminal.command("print 5 * 5", "= 25")
    terminal.type("shell sleep 0.5\rprint 6 * 7\r")
    terminal.expect("= 42")


@pytest.mark.parametrize("commands", [
    "tbreak *wait + 8 * 4500\rignore 1 1\rcontinue\rstepi 1000\rnext",
    "break wait\rignore 1 20\rcontinue"], ids=["steps", "run"])
def test_commands_typed_ahead_of_steps_and_short_runs_are_gdbs(gdb_on, commands):
    terminal = gdb_on(LONG_LOOP, "-ex", "set height 0")
    terminal.type(commands + "\rprint 6 * 7\r")
    terminal.expect("= 42", PROMPT)
    terminal.command('expect-output "x"', 'the output is "ready "')


def test_the_guest_takes_only_the_keys_that_it_reads(gdb_on):
    terminal = gdb_on(KEYS)
    terminal.type("continue\rab\rprint 6 * 7\r")
    terminal.expect("61 62 a ", "exited normally", "= 42")


def test_a_step_that_waits_gets_a_key(gdb_on):
    terminal = gdb_on(KEYS, "-ex", "tbreak wait", "-ex", "continue")
    terminal.resume("stepi 2")
    terminal.type("a")
    terminal.expect("61 ", PROMPT)
    terminal.assert_gdb_has_it()


@pytest.mark.parametrize("script", [
    "set breakpoint condition-evaluation host\nbreak wait if $t0 < 0\n",
    "break wait\ncommands\nsilent\ncontinue\nend\n"], ids=["condition", "commands"])
def test_keys_arrive_between_stops_that_gdb_passes_over(gdb_on, source, script):
    terminal = gdb_on(LONG_LOOP, "-x", source(script, "s.gdb"))
    terminal.type("continue\r")
    terminal.expect("ready ")
    terminal.type("a\r")
    terminal.expect("61 ", "a ", "exited normally", PROMPT)
    terminal.assert_gdb_has_it()


@pytest.mark.parametrize("name", DOUBLER)
def test_a_guest_that_reads_lines_gets_them_edited(gdb_on, name):
    terminal = gdb_on(DOUBLER[name], name=name)
    terminal.type("continue\r")
    terminal.expect("Continuing.")
    terminal.type("29\x7f1\rprint 5 * 5\r")
    terminal.expect("42", "exited normally", "= 25", PROMPT)
    terminal.type("run\r21\rprint 5 * 5\r")
    terminal.expect("42", "exited normally", "= 25", PROMPT)
    terminal.assert_gdb_has_it()


def test_control_d_ends_the_input_until_the_next_run(gdb_on):
    terminal = gdb_on(DOUBLER["p.risc"], name="p.risc")
    terminal.type("continue\r")
    terminal.expect("Continuing.")
    terminal.type("\x04")
    terminal.expect("the input has ended", PROMPT)
    terminal.type("run\r21\r")
    terminal.expect("42", "exited normally")


def test_the_tui_lends_the_terminal_and_gets_its_own_mode_back(gdb_on):
    terminal = gdb_on(KEYS, "-ex", "break on_key if $e2 == 'b'")
    terminal.type("tui enable\rprint 5 * 5\r")
    terminal.expect("= 25")
    curses_mode = terminal.mode
    terminal.resume()
    terminal.type("ab")
    terminal.expect("61", "Breakpoint 1,")
    assert terminal.mode == curses_mode
    terminal.type("continue &\r")
    terminal.expect("62")
    terminal.type("shell sleep 0.5\rprint 6 * 7\r")
    terminal.expect("= 42")


def test_under_the_tui_lines_are_echoed_by_way_of_gdb(gdb_on):
    terminal = gdb_on(DOUBLER["p.risc"], name="p.risc")
    terminal.type("tui enable\r")
    terminal.resume()
    terminal.type("77")
    terminal.expect("77")
    terminal.type("\x152é\x7f1\r")
    terminal.expect("1", "42", "exited normally")
    terminal.type('expect-output "x"\r')
    terminal.expect('the output is "42"')
    terminal.resume("run")
    terminal.type("\x04")
    terminal.expect("the input has ended")


def test_a_front_ends_commands_are_not_keys(gdb_on):
    terminal = gdb_on(KEYS, "-i=mi", "-iex", "set mi-async on")
    terminal.type("-exec-continue\r")
    terminal.expect("waits for input")
    terminal.type("-data-evaluate-expression 6*7\r")
    terminal.expect('value="42"')


def test_a_resume_from_another_ui_leaves_the_prompt_its_keys(gdb_on):
    ours, theirs = pty.openpty()
    terminal = gdb_on(KEYS)
    terminal.command(f"new-ui mi {os.ttyname(theirs)}")
    prompt_mode = terminal.mode
    os.write(ours, b"-exec-continue\n")
    with open(ours, "rb", closefd=False) as replies:
        assert any(b"*running" in line for line in replies)
    terminal.type("shell sleep 0.5\rprint 6 * 7\r")
    terminal.expect("= 42", PROMPT)
    assert terminal.mode == prompt_mode
    os.close(ours)
    os.close(theirs)


def test_with_an_input_file_the_terminal_stays_gdbs(gdb_on, source):
    spinning = KEYS.replace("<rest>", "<>")  # a guest that rests would stop at the input's end
    terminal = gdb_on(spinning, options=["--input", source("a", "keys")])
    terminal.type("continue\rprint 6 * 7\r")
    terminal.expect("ready 61 ")
    assert terminal.mode == terminal.usual


@pytest.mark.parametrize("name", ["/dev/tty", "/dev/stdin"])
def test_the_terminal_named_as_the_input_is_shared_all_the_same(gdb_on, name):
    terminal = gdb_on(KEYS, options=["--input", name])
    terminal.resume()
    terminal.type("a\r")
    terminal.expect("61 a ", "exited normally", PROMPT)
    terminal.assert_gdb_has_it()


def test_with_the_input_piped_in_gdb_reads_the_terminal(start, source):
    terminal = start("sh", "-c", 'echo a | "$@"', "sh", WHYDBG, "debug", source(KEYS), "--input",
                     "/dev/stdin", "--", "-nx")
    terminal.expect(PROMPT)
    terminal.command("continue", "ready 61 a ")


@pytest.fixture
def front_end(gdb_on):
    def front_end(text, window, **options):
        terminal = gdb_on(text, "-i=mi", "-iex", "set mi-async on", **options)
        terminal.type(f"-inferior-tty-set {window}\r")
        return terminal
    return front_end


def test_a_front_ends_window_has_the_keys_and_gets_its_mode_back(start, front_end):
    window = start()
    terminal = front_end(FAULTY_KEYS, window.name)
    terminal.type("-exec-continue\r")
    window.wait_for_key_mode()
    window.type("a")
    assert "waits for input" not in window.expect("ready ", "whydbg: division")
    assert '@"' not in terminal.expect("SIGFPE")
    assert window.mode == window.usual
    terminal.type('expect-output "x"\r')
    terminal.expect(r'the output is \"ready \"')


def test_the_text_follows_the_front_ends_window_and_outlives_it(start, front_end):
    first, second = start(), start()
    terminal = front_end(KEYS, first.name)
    terminal.type("monitor bookmark one\r")
    first.expect("Bookmark one")
    terminal.type(f"-inferior-tty-set {second.name}\rmonitor bookmark two\r")
    second.expect("Bookmark two")
    terminal.type("-inferior-tty-set\rmonitor bookmark three\r")
    terminal.expect('@"Bookmark three')
    terminal.type(f"-inferior-tty-set {first.name}\r-exec-continue\r")
    first.expect("ready ")
    first.type("a")
    first.expect("61 ")
    terminal.type("-exec-interrupt\r")
    terminal.expect("*stopped")
    first.close()
    terminal.type("monitor bookmark four\r")
    terminal.expect('@"Bookmark four')


def test_a_window_that_is_no_terminal_is_left_alone(front_end, source):
    path = source("precious", "file")
    terminal = front_end(KEYS, path)
    terminal.type("-exec-continue\r")
    terminal.expect(f"cannot use {path}: it is not a terminal", '@"ready ')
    assert path.read_text() == "precious"


def test_a_guest_waits_for_a_window_that_is_not_read(start, front_end):
    window = start()
    terminal = front_end(CHATTER, window.name)
    terminal.type("-exec-continue\r")
    server = Path(f"/proc/{child_of(terminal.process.pid)}")
    wait_until(lambda: select.select([window.keys], [], [], 0)[0])
    wait_until(lambda: "(whydbg) S" in (server / "stat").read_text())
    terminal.type("-exec-interrupt\r")
    terminal.expect("SIGINT")


def test_a_window_gets_all_of_a_long_output(start, front_end):
    window = start()
    front_end(COUNTER, window.name).type("-exec-continue\r")
    assert window.expect("19999\n").split() == list(map(str, range(20000)))


def test_beside_another_ui_the_output_comes_once_and_before_the_stop(start, gdb_on):
    other = start()
    terminal = gdb_on(COUNTER)
    terminal.command(f"new-ui mi {other.name}")
    terminal.type("continue\r")
    terminal.expect("Continuing.")
    assert terminal.expect("[Inferior").split()[:-1] == list(map(str, range(20000)))


def test_with_no_front_end_the_text_stays_in_gdbs_console(start, gdb_on):
    terminal = gdb_on(KEYS, "-tty", start().name)
    terminal.command("monitor position", "At instruction 0")


@pytest.mark.parametrize("words", [["-i=mi"], ["--interpreter", "mi2"]])
def test_a_front_end_gets_warnings_as_records(start, source, words):
    program = source("@main\n    :: missing\n", 'a"b.wasm')
    terminal = start(WHYDBG, "debug", "--allow-undefined", program, "--", "-nx", *words)
    assert re.match(r'&".*a\\"b\.wasm.*missing.*\\n"\n', terminal.expect(PROMPT))
