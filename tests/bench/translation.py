"""Where translation could lose: on code that it does not suit, and in memory."""

import contextlib
import dataclasses
import re
import socket
from pathlib import Path

from figures import Figure, exact, greatest
from harness import Bench, final_state, require, run, time_run, whydbg_stub
from tables import Results, milliseconds, number, table
from workloads import CALLS, MATRIX, MEMORY, PAGING, assemble

MACHINES = 100


def runs_once() -> str:
    """A million instructions, with a jump after every ten."""
    pieces = (f"@piece{index}; " + "$t0 += 3; $t1 x= $t0; $t1 += $t0; " * 3 + f": piece{index + 1}"
              for index in range(100_000))
    return "\n".join(["#text", *pieces, "@piece100000; <prd $t1>; <halt>\n"])


def rewrites_itself(period: int) -> str:
    """Changes a loop's constant, and then runs that loop `period` times."""
    return f"""#text
{3_000_000 // (period + 20)} -> $t2; &patched -> $t4
@change; $t2 -> [$t4] /b; {period} -> $t3
@patched; $t0 += 1; {"$t1 x= $t0; $t1 += $t0; " * 5} $t3--; +: patched
$t2--; +: change
<prd $t1>; <halt>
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
    kinds = {
        "Code that runs once": {"a million instructions": assemble(bench, "once", runs_once())},
        "Code that rewrites itself": {
            f"every {period} turns": assemble(bench, f"rewrites{period}", rewrites_itself(period))
            for period in [1, 70, 1000]},
        "A kernel with a fast timer": {
            f"every {100 * delay} instructions": with_timer(bench, delay) for delay in [1, 2, 10]},
    }
    rows = []
    for kind, programs in kinds.items():
        ratios: list[Figure] = []
        for name, program in programs.items():
            output = run([bench.whydbg, "run", "--code-cache=0", program])
            translated, interpreted = bench.measure(lambda: {
                options: time_run([bench.whydbg, "run", *options, program], output)
                for options in [(), ("--code-cache=0",)]}).values()
            ratios.append(translated / interpreted)
            rows.append([f"{kind}: {name}", milliseconds(translated), milliseconds(interpreted)])
        results.at_most(f"{kind}, against the interpreter, at worst", greatest(ratios), 1.1)
    results.tables.append(table(["Program", "`run`", "Interpreted"], rows))


def exchange(connection: socket.socket, packet: str) -> bytes:
    connection.sendall(f"${packet}#{sum(packet.encode()) % 256:02x}".encode())
    received = b""
    while not re.search(rb"\$(?!O[0-9a-f])[^#]*#..$", received):
        piece = connection.recv(4096)
        require(piece, "whydbg hung up")
        received += piece
    return received


def resident_size(bench: Bench, whydbg: Path, stop: int) -> float:
    """In MiB, of a server whose machines have all run a program to its end."""
    server = dataclasses.replace(bench, whydbg=whydbg)
    with whydbg_stub(server, MATRIX.file("why"), "--per-connection") as stub, \
            contextlib.ExitStack() as connections:
        host, port = stub.address.split(":")
        for _ in range(MACHINES):
            connection = connections.enter_context(socket.create_connection((host, int(port))))
            exchange(connection, "QStartNoAckMode")
            exchange(connection, f"Z0,{stop:x},1")
            require(b"$T05" in exchange(connection, "c"), "a machine did not reach its end")
        status = Path(f"/proc/{stub.process}/status").read_text()
    return int(re.findall(r"VmRSS:\s*(\d+)", status)[0]) / 1024


def measure_memory(bench: Bench, results: Results) -> None:
    stop, _ = final_state(bench, MATRIX.file("why"), f"--memory={MEMORY}")
    now, before = (resident_size(bench, each, stop) for each in [bench.whydbg, bench.released])
    results.at_most(f"Memory of {MACHINES} machines against the last release's",
                    exact(now / before), 1.25)
    results.tables.append(table([f"{MACHINES} machines", "Resident MiB"],
                                [["Now", number(now)], ["The last release", number(before)]]))
