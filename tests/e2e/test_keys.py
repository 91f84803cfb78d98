"""When keys reach a guest, and what is said while it has none."""

import pytest

from guests import KEYS
from support import Server, assert_in_order, debug, values, whydbg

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


@pytest.mark.parametrize("pace", [(), ("--input-pace", "time")])
def test_keys_otherwise_arrive_during_boot(source, pace):
    assert whydbg("run", source(SLOW_BOOT), *pace, input=b"ls\n", status=124).out == "> "


def test_a_check_scripts_a_shell(source):
    script = source('monitor keys ls\\n\ncontinue\nexpect-output "> ls\\n"\n', "shell.check")
    whydbg("check", source(SLOW_BOOT), script, "--input-pace", "rest", status=0)


def test_paced_keys_replay(source):
    text = debug(source(SLOW_BOOT), "monitor keys ab", "break on_key", "continue", "continue",
                 "print $instructions", "reverse-continue", "print/c $e2", "continue",
                 "print/c $e2", "print $instructions", options=("--input-pace", "rest"))
    position, first, second, again = values(text)
    assert (first, second, again) == ("97 'a'", "98 'b'", position)


def test_an_unknown_pace_is_refused(source):
    done = whydbg("run", source(KEYS), "--input-pace", "slow", status=2)
    assert "--input-pace slow: it needs time or rest" in done.err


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
