"""What a person at gdb's prompt waits for, beside gdbserver and QEMU's stub."""

import dataclasses
import socket
import statistics
import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path

from figures import Figure, exact, greatest
from harness import (Bench, Stub, debug, debug_output, final_state, gdbserver_stub, qemu_stub,
                     require, timed, whydbg_stub)
from tables import Results, milliseconds, number, table
from workloads import (ARRAY_IN_C, ARRAY_IN_WHY, ARRAY_WORDS, MATRIX, PROGRAMS, SIEVE,
                       WITHOUT_LIBC, array_content, assemble, for_host, for_qemu, write)

STUBS: dict[str, Callable[[Bench, Path], AbstractContextManager[Stub]]] = {
    "whydbg": whydbg_stub, "gdbserver": gdbserver_stub, "QEMU": qemu_stub}
PEERS = ["gdbserver", "QEMU"]

STEPS = 1000
SIDE = 32  # of the matrices, which is also how many sums make one element of a product
PRODUCTS = 130


def stepping_rates(bench: Bench, name: str) -> dict[str, float]:
    """Steps, and tests a false condition, in the innermost loop of the matrix product."""
    line = MATRIX.line_with("sum +=")
    if name == "whydbg":
        program = MATRIX.file("why")
        condition, tests, ending = "[0] > 2000000", PRODUCTS * SIDE**3, "exited normally"
    else:
        # The peers would take hours over the whole program, so their condition comes true.
        program = (for_host if name == "gdbserver" else for_qemu)(
            bench, MATRIX.inside(bench, "bare", WITHOUT_LIBC), "-nostdlib", "-fno-builtin",
            *["-mno-relax"] * (name == "QEMU"))
        elements = 300 if name == "gdbserver" else 30
        condition, tests, ending = f"[{elements - 1}] > 0", elements * SIDE, "Breakpoint 1,"

    with STUBS[name](bench, program) as stub:
        times = debug(bench, stub, [f"tbreak {line}", "continue",
                                    *timed("stepi", *["stepi"] * STEPS),
                                    *timed("next", *["next"] * STEPS), "backtrace"], "multiply (")
    with STUBS[name](bench, program) as stub:
        times |= debug(bench, stub, [f"break {line} if ((long *)&product){condition}",
                                     *timed("conditions", "continue")], ending)
    return {"`stepi`": STEPS / times["stepi"], "`next`": STEPS / times["next"],
            "False conditions": tests / times["conditions"]}


def dumping_rate(bench: Bench, name: str, expected: bytes) -> dict[str, float]:
    if name == "whydbg":
        program, start = assemble(bench, "array", ARRAY_IN_WHY), "0x1000000"
    else:
        source = write(bench, "array.c", ARRAY_IN_C)
        program, start = (for_host if name == "gdbserver" else for_qemu)(bench, source), "array"
    dump = bench.folder / "dump"
    command = f"dump binary memory {dump} {start} (long){start}+{8 * ARRAY_WORDS}"
    with STUBS[name](bench, program) as stub:
        times = debug(bench, stub, ["break filled", "continue", *timed("dump", command)], "filled")
    require(dump.read_bytes() == expected, f"the dump through {name} is wrong")
    return {"MiB dumped": len(expected) / 2**20 / times["dump"]}


def measure_stubs(bench: Bench, results: Results) -> None:
    array = array_content()
    newer = dataclasses.replace(bench, gdb=bench.gdb_16 / "gdb",
                                gdbserver=bench.gdb_16 / "gdbserver")

    def trial() -> dict[tuple[str, str], float]:
        found = {name: stepping_rates(bench, name) | dumping_rate(bench, name, array)
                 for name in STUBS}
        for name in ["whydbg", "gdbserver"]:
            found[name] |= {f"{measure}, gdb 16": rate
                            for measure, rate in stepping_rates(newer, name).items()}
        return {(name, measure): rate for name in STUBS for measure, rate in found[name].items()}

    rates = bench.measure(trial)

    def lead(measure: str) -> Figure:
        peers = [rates[peer, measure] for peer in PEERS if (peer, measure) in rates]
        return rates["whydbg", measure] / greatest(peers)

    results.at_least("`stepi` rate against gdbserver, under gdb 16", lead("`stepi`, gdb 16"), 2)
    results.without_target("The same under gdb 13, against the faster peer", lead("`stepi`"))
    results.at_least("`next` rate against the faster peer", lead("`next`"), 2)
    results.at_least("Dumping 16 MiB: rate against the faster peer", lead("MiB dumped"), 1)
    results.at_least("False conditions: rate against gdbserver", lead("False conditions"), 1000)
    results.tables.append(table(
        ["Per second", *STUBS],
        [[measure, *(number(rates[name, measure].median) if (name, measure) in rates else ""
                     for name in STUBS)]
         for first, measure in rates if first == "whydbg"]))


def time_reverse(bench: Bench) -> dict[str, float]:
    end = f"break *{final_state(bench, SIEVE.file('why'))[0]}"
    commands = ["break main", "continue", end, *timed("`continue` over the whole run", "continue"),
                *timed("The first `reverse-stepi` after it", "reverse-stepi"),
                *timed("100 more", *["reverse-stepi"] * 100),
                *timed("100 `stepi`", *["stepi"] * 100),
                *timed("`reverse-continue` back to `main`", "reverse-continue"),
                "print $instructions < 100"]
    with whydbg_stub(bench, SIEVE.file("why")) as stub:
        return debug(bench, stub, commands, "$1 = 1")


def count_resumes(bench: Bench) -> int:
    source = write(bench, "loop.wasm", "#text\n1000000 -> $t0\n"
                                       "@again; $t1++; $t0--; +: again\n<halt>\n")
    with whydbg_stub(bench, source) as stub:
        output = debug_output(bench, stub, ["next", "set debug remote 1", "next",
                                            "set debug remote 0", "print $t1"])
    require("= 1000000\n" in output, f"`next` did not finish the loop:\n{output[-2000:]}")
    return output.count("Sending packet: $vCont;")


def measure_reverse(bench: Bench, results: Results) -> None:
    times = bench.measure(lambda: time_reverse(bench))
    forward, first_back, more_back, steps, all_back = times.values()
    results.at_most("The first `reverse-stepi` after 215 million instructions against `stepi`",
                    first_back / steps * 100, 10)
    results.at_most("Later ones against `stepi`", more_back / steps, 10)
    results.at_most("`reverse-continue` over the whole run against `continue`", all_back / forward,
                    3)
    results.at_most("Resumes for `next` over a loop of a million", exact(count_resumes(bench)), 1,
                    "")
    results.tables.append(table([SIEVE.name, "Time"],
                                [[name, milliseconds(value)] for name, value in times.items()]))


def time_register_watch(bench: Bench, program: Path, register: str) -> dict[str, Figure]:
    """The register changes all the time, and never to the value that is watched for."""
    _, count = final_state(bench, program)
    commands = ["monitor catch halt", f"monitor watch {register} == 0x12345678",
                *timed("forward", "continue"), *timed("in reverse", "reverse-continue"),
                "python assert 'instruction 0,' in gdb.execute('monitor position', False, True)",
                "monitor position"]

    def trial() -> dict[str, float]:
        with whydbg_stub(bench, program) as stub:
            times = debug(bench, stub, commands, f"reaches from 0 to {count - 1},")
        return {direction: count / seconds / 1e6 for direction, seconds in times.items()}

    return bench.measure(trial)


def measure_register_watch(bench: Bench, results: Results) -> None:
    for machine, program, register in [("Why", MATRIX.file("why"), "$t3"),
                                       ("`risc`", PROGRAMS / "mix.risc", "$r3"),
                                       ("`wgc`", PROGRAMS / "sieve_and_calls.wgc", "$gp0")]:
        for direction, rate in time_register_watch(bench, program, register).items():
            results.at_least(f"Instructions a second under `monitor watch`: {machine}, {direction}",
                             rate, 50, " million")


def await_stop(connection: socket.socket) -> None:
    received = b""
    while b"$T02" not in received or received[-3:-2] != b"#":
        piece = connection.recv(4096)
        require(piece, "whydbg hung up")
        received += piece
    connection.sendall(b"+")


def measure_interrupt(bench: Bench, results: Results) -> None:
    """From the byte that gdb sends for Ctrl-C to the stop reply, on a bare socket."""
    endless = MATRIX.with_entry(bench, "endless", "@forever; :: main; : forever\n")
    delays = []
    with whydbg_stub(bench, endless) as stub:
        host, port = stub.address.split(":")
        with socket.create_connection((host, int(port)), timeout=10) as connection:
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            for index in range(20 * bench.rounds):
                connection.sendall(b"$c#63")
                time.sleep(0.01 + index % 20 * 0.0005)  # to meet every phase of a time slice
                start = time.perf_counter()
                connection.sendall(b"\x03")
                await_stop(connection)
                delays.append(1000 * (time.perf_counter() - start))
    results.at_most("Ctrl-C to stop reply, median", exact(statistics.median(delays)), 10, " ms")
    results.at_most(f"The slowest of {len(delays)}", exact(max(delays)), 10, " ms")
