"""When keys reach a guest, and what is said while it has none."""

import contextlib
import json
import os
import select
import subprocess
import time

import pytest

from harness.guests import KEYS
from harness.support import (PATIENCE, PROGRAMS, WHYDBG, Server, assert_in_order, debug, values,
                             wait_until, whydbg)

# It has its key handler long before it shows its prompt, and keeps only the latest key.
SLOW_BOOT = """#text
@main
    %rit vectors
    100000 -> $t0
@boot
    $t0--
    : boot if $t0
@booted
    <p "> ">
@shell
    <rest>
    <prc $k0>
    $k0 ~ 10
    *: shell
    <halt>
@on_key
    $e2 -> $k0
    : $e0
%data
@vectors
%fill 56 0
%8b on_key
%fill 192 0
"""

# Its timer ends rests too, and is due again sooner than a key would be.
TICKING_SHELL = SLOW_BOOT.replace("%fill 56 0", "%fill 16 0\n%8b on_timer\n%fill 32 0").replace(
    "@shell\n    <rest>", "    %time 1\n@shell\n    0 -> $k0\n    <rest>\n    $k0 ~ 0\n    0: shell"
).replace("@on_key", "@on_timer\n    %time 1\n    : $e0\n@on_key")


@pytest.mark.parametrize("text", [SLOW_BOOT, TICKING_SHELL], ids=["plain", "timer"])
def test_paced_keys_wait_for_rests(source, text):
    program, keys = source(text), source("ls\n", "keys")
    pace = ("--input-pace", "rest", "--max-instructions", 10 ** 6)
    assert whydbg("run", program, *pace, "--input", keys, status=0).out == "> ls\n"
    assert whydbg("run", program, *pace, input=b"ls\r\n", status=0).out[:4] == "> ls"


def test_keys_by_time_arrive_during_boot(source):
    done = whydbg("run", source(SLOW_BOOT), "--input-pace", "time", input=b"ls\n", status=124)
    assert done.out == "> "


def test_a_check_scripts_a_shell(source):
    script = source('monitor keys ls\\n\ncontinue\nexpect-output "> ls\\n"\n', "shell.check")
    whydbg("check", source(SLOW_BOOT), script, status=0)


def test_paced_keys_replay(source):
    text = debug(source(SLOW_BOOT), "monitor keys ab", "break on_key", "continue", "continue",
                 "print $instructions", "reverse-continue", "print/c $e2", "continue",
                 "print/c $e2", "print $instructions", options=("--input-pace", "rest"))
    position, first, second, again = values(text)
    assert (first, second, again) == ("97 'a'", "98 'b'", position)


def test_an_unknown_pace_is_refused(source):
    done = whydbg("run", source(KEYS), "--input-pace", "slow", status=2)
    assert "--input-pace slow: it needs " in done.err


def test_a_guest_that_only_polled_for_keys_is_not_said_to_wait(source):
    done = whydbg("debug", source(SLOW_BOOT), "--", "-nx", "-batch", "-ex", "break booted", "-ex",
                  "continue", "-ex", "print $t0", "-ex", "stepi", "-ex", "print 7", status=0)
    assert values(done.out) == ["0", "7"]
    assert "waits for input" not in done.out + done.err


def test_the_hint_comes_within_the_resume_that_waits(source):
    with Server(source(SLOW_BOOT), "--per-connection") as server, server.connect() as client:
        assert client.ask(f"Z0,{client.address_of('booted'):x},1") == "OK"
        client.console = ""
        assert client.ask("c").startswith("T05")
        server.wait_until_asleep()
        assert client.is_silent() and not client.console
        client.send("c")
        server.wait_until_asleep()
        client.interrupt()
        assert client.reply().startswith("T02")
        assert_in_order(client.console, "> ", "waits for input")


def shell(wait="<rest>", boot="", tick=0, command="", last=""):
    """kernels/shell.wasm reverses or drops keys that come early. This changes how it waits."""
    text = (PROGRAMS / "kernels" / "shell.wasm").read_text()
    timer = f"%time {tick}\n" if tick else ""
    for old, new in [
        ("    <rest>\n", f"{wait}\n"),
        ("    %rit vectors\n", f"%rit vectors\n{timer}"),
        ('    <p "booted', f'{boot}\n<p "booted'),
        ("    &commands_run", f"{command}\n&commands_run"),
        (":: __cxa_pure_virtual", last),
        (":: _ZN6Kernel5panicEPKc", "<halt>"),
        ("%fill 56 0\n%8b on_key", "%fill 16 0\n%8b on_timer\n%fill 32 0\n%8b on_key"),
        ("%data\n", "%type on_timer function\n@on_timer\n[$st = $st] -> $k0; [ticks] -> $k1\n"
         f"$k1++; $k1 -> [ticks]; [$k0 = $k0] -> $st\n{timer}: $e0\n%data\n@ticks\n%8b 0\n"),
    ]:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def delay(ticks, idle="<>", label="delay"):
    """Waits for the timer, and then clears the queue of keys."""
    return (f"[ticks] -> $t9; $t9 += {ticks}\n@{label}; {idle}; [ticks] -> $t0; $t0 < $t9 -> $t0\n"
            f": {label} if $t0\n$0 -> [key_count]")


def work(laps):
    return f"{laps} -> $t0\n@work; $t0--; *: work\n$0 -> [key_count]"


BLINK = "[ticks] -> $t5; $t5 ~ -1"
SHELLS = {
    "rests": shell(),
    "spins": shell("<>"),
    "sleeps": shell("100 -> $t0; <sleep $t0>"),
    "counts": shell("$s9++"),
    "ticks": shell(tick=1000),
    "delays": shell(tick=1000, boot=delay(20)),
    "delays-for-long": shell(tick=1000, boot=delay(6000)),
    "delays-for-one-tick": shell(tick=1000000, boot=delay(1)),
    "unused-rest": shell("<>", last="<rest>"),
    "delays-and-spins": shell("<>", tick=1000, boot=delay(20)),
    "rests-for-two-seconds-at-boot": shell(tick=1000, boot=delay(2000, "<rest>")),
    "rests-in-a-command": shell(tick=1000, command=delay(8000, "<rest>")),
    "works-in-a-command": shell("<>", command=work(300000)),
    "watches-the-clock": shell(f"<rest>; {BLINK}", tick=10000, boot=delay(20, "<rest>")),
    "has-a-time-limit": shell("%time 3000000; <rest>; [ticks] -> $t0; : _ZN5Shell4haltEv if $t0"),
    # It sleeps so that the seconds pass quickly, and no lap is like the one before.
    "is-never-idle": shell("$s9 & 1 -> $t5; $s9++; 2000 -> $t0\n@lap; $t0--; *: lap\n"
                           "2000 -> $t0; <sleep $t0>"),
}
SCRIPT = "save one\nsave two\nls\nhalt\n"
SESSION = "booted\n$ save one\n$ save two\n$ ls\none\ntwo\n$ halt\n"


class TestTheDefaultPace:
    @pytest.fixture
    def options(self, source):
        return "--disk", source("", "disk"), "--private-disks"

    @pytest.mark.parametrize("name", SHELLS)
    def test_a_shell_gets_all_of_its_script(self, source, options, name):
        keys = source(SCRIPT, "keys")
        done = whydbg("run", source(SHELLS[name]), *options, "--input", keys, status=0)
        assert done.out == SESSION

    def test_a_script_on_stdin_is_paced_too(self, source, options):
        done = whydbg("run", source(SHELLS["spins"]), *options, input=SCRIPT.encode(), status=0)
        assert done.out == SESSION

    @pytest.mark.parametrize("name", ["counts", "delays", "delays-and-spins"])
    def test_nothing_but_the_guest_decides_where_keys_arrive(self, source, options, tmp_path, name):
        program, recording = source(SHELLS[name]), tmp_path / "run.whyrec"
        options = *options, "--input", source(SCRIPT, "keys")

        def count(*arguments):
            whydbg("run", *arguments, "--state", tmp_path / "state", status=0)
            return json.loads((tmp_path / "state").read_text())["instructions"]

        total = count(program, *options, "--record", recording)
        assert count(program, *options, "--code-cache=0") == total
        assert count(program, *options, "--translate-after=1") == total
        assert count(recording) == total
        # An edit that the guest never reads abandons the future, whose keys are then given again.
        text = debug(program, "monitor catch halt", "break on_key", "ignore 1 12", "continue",
                     "stepi 50", "reverse-continue", "reverse-continue", "reverse-stepi 7",
                     "set $k9 = 1", "delete", "continue", "print $instructions + 1",
                     options=options)
        assert values(text) == [str(total)]


# Counts its polls until the input is there, and prints the count and what the poll gave.
POLLER = """
    @again: adjust [gp1] 1
            poll_in 0
            pop [gp0]
            cmpeq [gp0] 0
            cond jmp @again
            write_ch 1 [gp1]+48
            write_ch 1 [gp0]+48
            halt"""


@pytest.mark.parametrize("name, text, pace", [
    ("p.wasm", SHELLS["ticks"], ()),
    ("p.wasm", SHELLS["spins"], ()),
    ("p.wasm", SHELLS["sleeps"], ()),
    ("p.wasm", SHELLS["ticks"], ("--input-pace", "rest")),
    ("p.wasm", KEYS.replace("<rest>", "$t0++"), ("--input-pace", "time")),
    ("p.wgc", POLLER, ()),
], ids=["ticks", "spins", "sleeps", "rest", "time", "wgc"])
def test_a_slow_pipe_gives_the_same_run_as_a_file(source, tmp_path, name, text, pace):
    state, keys = tmp_path / "state", "é\x1bx and so on\r\nhalt\n".encode()
    command = ["run", source(text, name), *pace, "--state", state, "--input"]
    (tmp_path / "keys").write_bytes(keys)
    expected = whydbg(*command, tmp_path / "keys", status=0).stdout, state.read_text()
    with subprocess.Popen([WHYDBG, *command, "/dev/stdin"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, bufsize=0) as process:
        with contextlib.suppress(BrokenPipeError):
            for byte in keys:
                time.sleep(0.005)
                process.stdin.write(bytes([byte]))
        assert (process.communicate(timeout=PATIENCE)[0], state.read_text()) == expected


def test_a_second_prompt_does_not_wait_long_for_its_keys(source, tmp_path):
    """The first waits for 5 seconds, or 500 ticks, since the guest watches the clock."""
    state = tmp_path / "state"
    done = whydbg("run", PROGRAMS / "kernels" / "login.wasm", "--input", source("me\nls\n", "keys"),
                  "--state", state, status=0)
    assert done.out == "login: me\n$ ls\n"
    assert json.loads(state.read_text())["instructions"] < 20 * 600


def test_the_debuggers_keys_follow_a_pipe_however_late_its_writer_is(source, tmp_path):
    program = PROGRAMS / "kernels" / "login.wasm"
    script = source("tbreak on_key\ncontinue\nmonitor keys X\\n\nshell touch reached\ncontinue\n"
                    'expect-output -exact "login: ab\\n$ cX\\n"\n', "order.check")
    with subprocess.Popen([WHYDBG, "check", program, script, "--input", "/dev/stdin"], cwd=tmp_path,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        try:
            process.stdin.write(b"a")
            wait_until((tmp_path / "reached").exists)
            assert b"\nok 1" in process.communicate(b"b\nc", PATIENCE)[0]
        finally:
            process.kill()


def test_a_pipe_s_writer_may_wait_for_the_prompt(source):
    command = [WHYDBG, "run", source(SHELLS["delays-and-spins"]), "--input", "/dev/stdin"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            assert select.select([process.stdout], [], [], PATIENCE)[0]
            assert process.communicate(b"halt\n", PATIENCE)[0] == b"booted\n$ halt\n"
        finally:
            process.kill()


def test_a_call_from_gdb_does_not_wait_for_a_pipe(source, tmp_path):
    os.mkfifo(tmp_path / "fifo")
    text = KEYS.replace("<rest>", "<>").replace("%data", "%type seven function\n@seven\n"
                                                "7 -> $r0\n: $rt\n%data")
    with Server(source(text), "--input", tmp_path / "fifo") as server:
        with server.connect() as client:
            client.send("c")
            server.wait_until_asleep()
            client.interrupt()
            assert client.reply().startswith("T02")
        assert values(server.gdb("print (long) seven()")) == ["7"]
