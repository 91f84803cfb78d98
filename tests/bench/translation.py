"""Where translation could lose: on code that it does not suit, and in memory."""

import contextlib
import dataclasses
import re
import socket
from pathlib import Path

from figures import Figure, exact, greatest
from harness import Bench, final_state, require, time_continue, whydbg_stub
from tables import Results, milliseconds, number, table
from workloads import CALLS, MATRIX, PAGING, Compiled, assemble, many_pages


def long_loop(length: int, turns: int) -> str:
    """A loop of that many instructions, of which every tenth is a jump."""
    count = length // 10
    pieces = (f"@piece{index}; " + "$t0 += 3; $t1 x= $t0; $t1 += $t0; " * 3 + f": piece{index + 1}"
              for index in range(count))
    return "\n".join(["#text", f"{turns} -> $t2", *pieces,
                      f"@piece{count}; $t2--; +: piece0; <halt>\n"])


def rewrites_itself(period: int) -> str:
    """Changes a loop's constant, and then runs that loop `period` times."""
    return f"""#text
{3_000_000 // (period + 20)} -> $t2; &patched -> $t4
@change; $t2 -> [$t4] /b; {period} -> $t3
@patched; $t0 += 1; {"$t1 x= $t0; $t1 += $t0; " * 5} $t3--; +: patched
$t2--; +: change
<halt>
"""


def with_timer(bench: Bench, microseconds: int) -> Path:
    """A compiled program under paging, which a timer interrupts."""
    return CALLS.with_entry(bench, f"timer{microseconds}", f"""
%data; @vectors; %8b 0; %8b 0; %8b tick; %fill 232 0; %code
{PAGING}
%rit vectors; %time {microseconds}; :: main; %di; <halt>
@tick; %time {microseconds}; : $e0
""")


def measure_awkward_code(bench: Bench, results: Results) -> None:
    """gdb's `continue` is timed, since loading a large program takes longer than running it."""
    rows = []

    def ratio(name: str, program: Path) -> Figure:
        end = final_state(bench, program, "--code-cache=0")
        translated, interpreted = bench.measure(lambda: {
            size: time_continue(bench, program, end, [], "--history=0", f"--code-cache={size}")
            for size in ["16M", "0"]}).values()
        rows.append([name, milliseconds(translated), milliseconds(interpreted)])
        return translated / interpreted

    results.at_most("Code that runs once, against the interpreter", ratio(
        "A million instructions, once", assemble(bench, "once", long_loop(1_000_000, 1))), 1.1)
    results.at_most("Code that rewrites itself, at worst", greatest(
        ratio("A loop that is rewritten at every turn" if turns == 1 else
              f"A loop that is rewritten after {turns:,} turns",
              assemble(bench, f"rewrites{turns}", rewrites_itself(turns)))
        for turns in [1, 70, 1000]), 1.1)
    results.at_most("A kernel with a fast timer, at worst", greatest(
        ratio(f"A timer every {100 * delay:,} instructions", with_timer(bench, delay))
        for delay in [1, 2, 10]), 1.1)
    results.without_target("Code that ends as soon as it is translated", ratio(
        "100,000 instructions, 66 times", assemble(bench, "brief", long_loop(100_000, 66))))
    results.tables.append(table(["`continue`", "Translated", "Interpreted"], rows))


def exchange(connection: socket.socket, packet: str) -> bytes:
    connection.sendall(f"${packet}#{sum(packet.encode()) % 256:02x}".encode())
    received = b""
    while not re.search(rb"\$(?!O[0-9a-f])[^#]*#..$", received):
        piece = connection.recv(4096)
        require(piece, "whydbg hung up")
        received += piece
    return received


def resident_size(bench: Bench, program: Path, machines: int) -> float:
    """In MiB, of a server whose machines have all run a program to its end. This is the
    proportional size, which counts host code once although it is mapped twice."""
    stop, _ = final_state(bench, program)
    with whydbg_stub(bench, program, "--per-connection") as stub, \
            contextlib.ExitStack() as connections:
        host, port = stub.address.split(":")
        for _ in range(machines):
            connection = connections.enter_context(socket.create_connection((host, int(port))))
            exchange(connection, "QStartNoAckMode")
            exchange(connection, f"Z0,{stop:x},1")
            require(b"$T05" in exchange(connection, "c"), "a machine did not reach its end")
        sizes = Path(f"/proc/{stub.process}/smaps_rollup").read_text()
    return int(re.findall(r"Pss:\s*(\d+)", sizes)[0]) / 1024


def measure_memory(bench: Bench, results: Results) -> None:
    released = dataclasses.replace(bench, whydbg=bench.released)
    rows = []

    def ratio(program: Compiled, machines: int) -> Figure:
        binary = program.with_entry(bench, "short", ":: main\n")
        now, before = (resident_size(each, binary, machines) for each in [bench, released])
        rows.append([program.name, number(machines), number(now), number(before)])
        return exact(now / before)

    results.at_most("Memory of 100 machines against the last release's", ratio(MATRIX, 100), 1.25)
    results.at_most("The same for 10, with a megabyte of code that is all hot",
                    ratio(many_pages(bench), 10), 1.25)
    results.tables.append(table(["Program", "Machines", "MiB now", "MiB at the release"], rows))
