"""A key or a character is the same wherever the reads of the input happen to cut it."""

import array
import fcntl
import os
import pty
import subprocess
import termios
import tty

import pytest

from harness import guests
from harness.support import PATIENCE, WHYDBG, Server, wait_until, whydbg

READ_SIZE = 16384

# Prints each key's code in hex, and halts at a q.
KEYS = guests.KEYS.replace("$e2 ~ 10", "$e2 ~ 'q'")

CUTS = [(b"\r", b"\n"), (b"\r", b"\n\n"), (b"\r", b"\r\n"), (b"\x1b", b"x"), (b"\x1b", b"[A"),
        (b"\x1b\r", b"\n"), (b"\xe2\x82", b"\xac"), (b"\x1b", b"\xc3\xa9"), (b"\x1b\xc3", b"\xa9")]


def codes(program, keys):
    return whydbg("run", program, input=keys, status=0).out.split()[1:]


def unread(pipe):
    count = array.array("i", [0])
    fcntl.ioctl(pipe, termios.FIONREAD, count)
    return count[0]


def test_a_crlf_is_one_enter(source):
    assert codes(source(KEYS), b"\r\n\r\n\n\r\rq") == ["a"] * 5 + ["71"]


@pytest.mark.parametrize("head, tail", CUTS)
def test_a_key_across_two_reads_of_a_file(source, tmp_path, head, tail):
    program = source(KEYS)
    (tmp_path / "keys").write_bytes(head.rjust(READ_SIZE, b".") + tail + b"q")
    out = whydbg("run", program, "--input", tmp_path / "keys", status=0).out
    assert out.split()[1 + READ_SIZE - len(head):] == codes(program, head + tail + b"q")


@pytest.mark.parametrize("head, tail", CUTS)
def test_a_key_across_two_writes_to_a_pipe(source, head, tail):
    program = source(KEYS)
    with subprocess.Popen([WHYDBG, "run", program], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          bufsize=0) as process:
        for part in head, tail:
            process.stdin.write(part)
            wait_until(lambda: not unread(process.stdin))
        out = process.communicate(b"q", PATIENCE)[0].decode()
    assert out.split()[1:] == codes(program, head + tail + b"q")


def test_an_escape_that_ends_the_input_is_a_key(source):
    assert whydbg("run", source(KEYS), input=b"\x1b", status=124).out == "ready 1b "


def test_a_terminal_waits_for_nothing(source):
    ours, theirs = pty.openpty()
    tty.setraw(theirs)
    with Server(source(KEYS), stdin=theirs) as server, server.connect() as client:
        client.send("c")
        for key, shown in (b"\r", b" a "), (b"\x1b", b" 1b "), (b"x", b" 78 "):
            os.write(ours, key)
            wait_until(lambda: server.output.endswith(shown))
    os.close(ours)
    os.close(theirs)


def test_keys_stay_apart_when_a_new_future_takes_them_again(source):
    with Server(source(KEYS), stdin=subprocess.PIPE) as server, server.connect() as client:
        for key, shown in (r"\e", b" 1b "), ("x", b" 78 "), (r"\r", b" a "), (r"\n", b" a a "):
            client.monitor(f"keys {key}")
            client.send("c")
            wait_until(lambda: server.output.endswith(shown))
            client.interrupt()
            client.reply()
        client.monitor("goto 0")
        client.monitor("keys q")
        client.console = ""
        assert client.ask("c") == "W00" and client.console == "ready 1b 78 a a 71 "
