"""--input that can be read only once: a FIFO, /dev/stdin or a process substitution."""

import os
import subprocess

import pytest

from harness.guests import KEYS
from harness.support import PATIENCE, WHYDBG, Server, whydbg

# Reads until the input ends.
DRAIN = """
    @again: read_word 0 [gp0]
            cmpeq [gp0] -1
            cond halt
            jmp @again"""

WAYS = {
    "fifo": 'mkfifo fifo; echo a >fifo & "$0" "$1" --input fifo "${@:2}"',
    "pipe": 'echo a | "$0" "$1" --input /dev/stdin "${@:2}"',
    "file": 'echo a >keys; "$0" "$1" --input /dev/stdin "${@:2}" <keys',
    "substitution": '"$0" "$1" --input <(echo a) "${@:2}"',
    "redirected fifo": 'mkfifo fifo; echo a >fifo & { wait; "$0" "$1" --input /dev/stdin "${@:2}"; '
                       '} <fifo',
}


def shell(line, folder, *arguments):
    done = subprocess.run(["bash", "-c", line, WHYDBG, *arguments], cwd=folder, text=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, timeout=PATIENCE)
    assert done.returncode == 0, done.stdout
    return done.stdout


@pytest.mark.parametrize("way", WAYS)
def test_debug_gets_all_the_input_at_every_run(source, tmp_path, way):
    text = shell(WAYS[way], tmp_path, "debug", source(KEYS), "--", "-nx", "-batch",
                 "-ex", "continue", "-ex", "run")
    assert text.count("ready 61 a ") == 2, text


@pytest.mark.parametrize("way", WAYS)
def test_every_script_of_a_check_gets_all_the_input(source, tmp_path, way):
    script = source('continue\nexpect-output "ready 61 a "\n', "s.check")
    assert "\nok 2" in shell(WAYS[way], tmp_path, "check", source(KEYS), script, script)


def test_the_end_of_a_fifo_reaches_the_guest(source, tmp_path):
    program = source(DRAIN, "p.wgc")
    text = shell(WAYS["fifo"], tmp_path, "debug", program, "--", "-nx", "-batch", "-ex", "continue")
    assert "exited normally" in text


def test_every_connection_gets_all_of_a_fifo(source, tmp_path):
    os.mkfifo(tmp_path / "fifo")
    with Server(source(KEYS), "--per-connection", "--input", tmp_path / "fifo") as server:
        with server.connect() as first, server.connect() as second:
            first.send("c")
            second.send("c")
            (tmp_path / "fifo").write_text("a\n")
            for client in first, second:
                assert client.reply() == "W00" and client.console == "ready 61 a "


def test_a_pipe_too_long_to_keep_is_read_whole_once_and_then_refused(source):
    program = source(DRAIN, "p.wgc")
    script = source("continue\nexpect-exit 0\n", "s.check")
    done = whydbg("check", program, script, script, "--input", "/dev/stdin", "--history", "0",
                  input=bytes(20 << 20), status=2)
    assert done.err.count("/dev/stdin: cannot read: the pipe gave too much") == 1
    assert "\nok 1" in done.out and "\nok 2" not in done.out


def test_a_new_run_does_not_read_on_in_such_a_pipe(source):
    done = whydbg("debug", source(DRAIN, "p.wgc"), "--input", "/dev/stdin", "--history", "0", "--",
                  "-nx", "-batch", "-ex", "continue", "-ex", "run",
                  input=bytes(20 << 20))
    assert done.err.count("cannot read: the pipe gave too much") == 1


def test_with_no_terminal_the_guest_says_how_it_can_get_input(source):
    command = [WHYDBG, "debug", source(KEYS), "--", "-nx", "-batch", "-ex", "continue"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE) as gdb:
        try:
            assert any(b"waits for input" in line for line in gdb.stderr)
        finally:
            gdb.kill()


def test_a_fifo_serves_as_the_packet_log(source, tmp_path):
    text = shell('mkfifo log; "$0" "$@" --packet-log log -- -nx -batch & cat log; wait $!',
                 tmp_path, "debug", source(KEYS))
    assert "> qSupported" in text


def test_debug_refuses_a_program_that_its_server_could_not_read_again():
    assert "must be a file" in whydbg("debug", "/dev/stdin", input=KEYS.encode(), status=2).err


def test_gdb_waits_for_a_server_that_is_slow_to_start(source, tmp_path):
    slow = source('#!/bin/sh\nsleep 3\nexec /bin/sh "$@"\n', "slow")
    slow.chmod(0o755)
    done = whydbg("debug", source(KEYS), "--", "-nx", "-batch", "-ex", "backtrace", status=0,
                  env={**os.environ, "SHELL": str(slow)})
    assert "#0 " in done.out
