"""Ctrl-C in a monitor command, which gdb abandons with no word to the server."""

import contextlib
import re

import pytest

from harness.guests import CHATTER, SPIN
from harness.support import EXTENSION, Server, values, wait_until
from harness.terminal import PROMPT, Terminal

FOR_EVER = "monitor goto 999999999999999"


@contextlib.contextmanager
def interrupted_goto(program, log, *set_up):
    with Server(program, "--packet-log", log) as server:
        options = [word for command in (*set_up, f"target remote :{server.port}")
                   for word in ("-ex", command)]
        with contextlib.closing(Terminal(["gdb", "-nx", "-q", "-iex", "set pagination off",
                                          "-iex", "set debuginfod enabled off", *options])) as gdb:
            gdb.expect(PROMPT)
            gdb.type(FOR_EVER + "\r")
            wait_until(lambda: gdb.read() or re.search(r"^< O(?!K)", log.read_text(), re.M))
            gdb.type("\x03")
            gdb.expect("Quit", PROMPT)
            yield server, gdb


def position(gdb):
    return int(re.search(r"At instruction (\d+)", gdb.command("monitor position"))[1])


@pytest.mark.parametrize("text", [SPIN, CHATTER], ids=["silent", "printing"])
@pytest.mark.parametrize("acks", ["off", "auto"])
def test_requests_get_their_own_replies_afterwards(source, tmp_path, text, acks):
    with interrupted_goto(source(text), tmp_path / "log",
                          f"set remote noack-packet {acks}") as (_, gdb):
        reached = position(gdb)
        gdb.command("maintenance flush register-cache")
        gdb.command("stepi")
        assert position(gdb) == reached + 1 > 1


def test_the_server_rests_once_gdb_has_stopped_listening(source, tmp_path):
    with interrupted_goto(source(SPIN), tmp_path / "log") as (server, gdb):
        server.wait_until_asleep()
        assert position(gdb) > 0


def test_the_extension_shows_where_the_machine_has_got_to(source, tmp_path):
    with interrupted_goto(source(SPIN), tmp_path / "log", f"source {EXTENSION}") as (_, gdb):
        rounds = int(values(gdb.command("print $t0"))[0])
        assert rounds == (position(gdb) + 1) // 2 > 0


def test_ctrl_c_ends_a_question_of_the_extension(source):
    """Each write stops the second run, so the question takes far longer than the run did."""
    program = source("#text\n%code\n@again; $t0++; $t0 -> [0x8000]; : again\n")
    with Server(program) as server:
        commands = [f"source {EXTENSION}", f"target remote :{server.port}",
                    "monitor goto 300000000"]
        options = [word for command in commands for word in ("-ex", command)]
        with contextlib.closing(Terminal(["gdb", "-nx", "-q", *options])) as gdb:
            gdb.expect(PROMPT)
            gdb.type("info writes *(long *) 0x8000\r")
            gdb.expect("Examined")
            gdb.type("\x03")
            gdb.expect("Quit", PROMPT)
            assert position(gdb) == 300000000
