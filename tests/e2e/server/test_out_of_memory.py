"""What is lost when the server runs out of memory: one client, and never the terminal's mode."""

import contextlib
import re
import resource
from pathlib import Path

import pytest

from harness.guests import KEYS, SPIN, T0
from harness.support import IS_SANITIZED, PATIENCE, Server, wait_until
from harness.terminal import Terminal

MIB = 1 << 20
EXHAUSTED = "the server has run out of memory"

# Once gdb has set $s0, each takes host memory in a way of its own.
GREEDY = {
    "saved pages": "1 -> $t1; 0x100000 -> $t2; 0x3000000 -> $t3\n@again\n"
                   "$t2 -> $t4\n@page\n$t1 -> [$t4]; $t4 + 4096 -> $t4; $t4 < $t3 -> $t5\n"
                   ": page if $t5\n: again",
    "a private disk": "@again\n0x100000 -> $a2; 4096 -> $a3; <io write>\n: again",
    "one long array": "@again\n0 -> $a2; <io seekabs>; 0x100000 -> $a2; 4096 -> $a3; <io read>\n"
                      ": again",
}


@pytest.fixture(autouse=True)
def large_blocks_fail_under_a_sanitizer(monkeypatch, tmp_path):
    """It needs terabytes of address space. Work that is cut short leaks its temporary blocks."""
    monkeypatch.setenv("ASAN_OPTIONS", "allocator_may_return_null=1:max_allocation_size_mb=1:"
                                       f"detect_leaks=0:log_path={tmp_path}/sanitizer")


def address_space(server):
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.search(r"VmSize:\s+(\d+)", status)[1]) * 1024


def leave_room(server, size):
    limit = address_space(server) + size
    if not IS_SANITIZED:
        resource.prlimit(server.process.pid, resource.RLIMIT_AS, (limit, limit))


@contextlib.contextmanager
def crowded(program, room, *options):
    """Yields a server that has room for another machine and `room` more, and its first client."""
    with Server(program, "--per-connection", *options) as server:
        empty = address_space(server)
        with server.connect() as first:
            machine = address_space(server) - empty
            first.monitor("goto 3000")
            leave_room(server, machine + room)
            yield server, first


@pytest.fixture
def disk(source):
    return source("data" * 1024, "disk.img")


@pytest.mark.parametrize("greed", GREEDY)
def test_only_the_greedy_client_is_dropped(source, disk, greed):
    program = source(f"#text\n@main\n$t0++\n$s0 == 0 -> $t1\n: main if $t1\n{GREEDY[greed]}\n")
    with crowded(program, 16 * MIB, "--disk", disk, "--code-cache=0") as (server, modest):
        for _ in range(3):  # which shows that all of its memory came back
            assert EXHAUSTED in server.gdb("set $s0 = 1", "continue")
        assert server.messages.count(f"Dropped a client: {EXHAUSTED}") == 3
        modest.monitor("goto 30")
        assert modest.register(T0) == 10


def test_a_monitor_command_shows_why_it_was_dropped(source, disk):
    program = source(f"#text\n@main\n$s0 == 0 -> $t1\n: main if $t1\n{GREEDY['one long array']}\n")
    with crowded(program, 16 * MIB, "--disk", disk, "--code-cache=0") as (server, _):
        assert EXHAUSTED in server.gdb("set $s0 = 1", "monitor goto 999999999999")


@pytest.mark.parametrize("lack", [0, MIB // 4, MIB // 2, MIB, 2 * MIB, 64 * MIB])
def test_a_client_that_does_not_fit_is_turned_away(source, lack):
    """Between them, the sizes run out at several steps of making a machine."""
    with crowded(source(SPIN), -lack) as (server, first):
        clients = [server.connect(acks=True) for _ in range(3)]
        replies = [client.ask("qC") for client in clients]
        assert IS_SANITIZED or re.match(f"E.({EXHAUSTED}|.*cannot map)", replies[-1])
        assert first.register(T0) == 1500


def test_a_server_of_one_machine_ends_with_its_terminal_restored(source, disk):
    program = source(KEYS.replace("@on_key\n", f"@on_key\n{GREEDY['one long array']}\n"))
    with contextlib.closing(Terminal(None)) as terminal:
        with Server(program, "--disk", disk, stdin=terminal.device) as server:
            client = server.connect()
            client.send("c")
            wait_until(lambda: terminal.mode != terminal.usual)
            leave_room(server, 16 * MIB)
            terminal.type("a")
            assert server.process.wait(PATIENCE) == 2
        assert "out of memory" in server.messages and terminal.mode == terminal.usual
