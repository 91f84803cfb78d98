"""What the history and idle breakpoints cost. gdb's `continue` is on both sides of each ratio."""

import struct
from pathlib import Path

from figures import Figure, geometric_mean
from harness import Bench, final_state, time_continue
from tables import Results, milliseconds, table
from workloads import CALLS, MATRIX, MEMORY, RECORDS, SIEVE, TEN_TIMES, assemble

OPTIONS = [f"--memory={MEMORY}"]

# Adds to every word of 64 MiB, again and again.
SWEEP = """#text
40 -> $t2
@pass; 0x1000000 -> $t0
@word; [$t0] -> $t1; $t1 += $t0; $t1 -> [$t0]; $t0 += 8; $t0 ~ 0x5000000; -: word
$t2--; +: pass
<halt>
"""


def idle_breakpoints(program: Path) -> list[str]:
    """Breakpoints and watchpoints that are never hit, as close to the hot ones as is safe."""
    words = [struct.unpack("<Q", bytes.fromhex(line))[0] for line in program.read_text().split()]
    code, data, symbols = (address // 8 for address in words[:3])
    # The compiler ends a function with two returns, and the second cannot be reached.
    is_return = [word >> 52 == 17 and word & 0xfff == 0 for word in words]
    places = [index for index in range(code + 1, data) if is_return[index - 1] and is_return[index]]
    places += range(data, data + 1000 - len(places))
    commands = [f"break *{8 * index}" for index in places]
    for index in range(100):
        address = (8 * symbols if index % 2 else MEMORY - 0x4000) + 8 * index
        commands.append(f"{['watch', 'rwatch', 'awatch'][index % 3]} *(long *){address}")
    return commands


def time_program(bench: Bench, program: Path) -> dict[str, Figure]:
    end = final_state(bench, program, *OPTIONS)
    idle = idle_breakpoints(program)
    return bench.measure(lambda: {
        "`--history 0`": time_continue(bench, program, end, [], *OPTIONS, "--history=0"),
        "With history": time_continue(bench, program, end, [], *OPTIONS),
        "With breakpoints too": time_continue(bench, program, end, idle, *OPTIONS),
    })


def measure_overheads(bench: Bench, results: Results) -> None:
    programs = {program.name: program.with_entry(bench, "long", TEN_TIMES)
                for program in [CALLS, MATRIX, SIEVE, RECORDS]}
    programs["64 MiB sweep"] = assemble(bench, "sweep", SWEEP)
    times = {name: time_program(bench, program) for name, program in programs.items()}
    history = [row["With history"] / row["`--history 0`"] for row in times.values()]
    results.at_most("History on against `--history 0`", geometric_mean(history), 1.15)
    results.at_most("The same for the 64 MiB sweep alone", history[-1], 1.15)
    results.at_most("With 1,000 breakpoints and 100 watchpoints against none", geometric_mean(
        row["With breakpoints too"] / row["With history"] for row in times.values()), 1.2)
    results.tables.append(table(
        ["`continue`", *times[CALLS.name]],
        [[name, *map(milliseconds, row.values())] for name, row in times.items()]))
