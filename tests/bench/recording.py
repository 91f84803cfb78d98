"""What recording costs in time and in bytes. Writing the file is part of the time."""

import random
import subprocess
from pathlib import Path

from figures import Figure, exact, geometric_mean, greatest
from harness import PATIENCE, Bench, require, run, time_run
from overheads import OPTIONS, SWEEP
from tables import Results, milliseconds, number, table
from workloads import CALLS, MATRIX, PROGRAMS, RECORDS, SIEVE, TEN_TIMES, assemble, write

# Does nothing but read, a byte at a time.
READER = """@again:
    read_ch 0 [gp0]
    cmpeq [gp0] -1
    cond !cond jmp @again
    halt
"""
READ_SIZE = 4 << 20

# Its registers and memory never repeat, so neither do the digests.
ENDLESS = """#text
@again; $t0 * 0x7654321; $lo + 1 -> $t0; $t0 & 0xffff8 -> $t1; $t1 += 0x100000
$t0 -> [$t1]; : again
"""


def time_program(bench: Bench, *arguments: str | Path) -> tuple[dict[str, Figure], int]:
    """Returns the size of the recording too."""
    file = bench.folder / "run.whyrec"
    command: list[str | Path] = [bench.whydbg, "run", *arguments]
    output = run(command)
    times = bench.measure(lambda: {
        "`run`": time_run(command, output),
        "With `--record`": time_run([*command, "--record", file], output),
        "The replay": time_run([bench.whydbg, "run", file], output),
    })
    return times, file.stat().st_size


def size_after(bench: Bench, program: Path, instructions: int) -> int:
    file = bench.folder / "long.whyrec"
    done = subprocess.run(
        [bench.whydbg, "run", program, f"--max-instructions={instructions}", "--record", file],
        stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=PATIENCE)
    require(f"reached the limit of {instructions} " in done.stderr, done.stderr)
    return file.stat().st_size


def cost(times: dict[str, Figure]) -> Figure:
    return times["With `--record`"] / times["`run`"]


def measure_recording(bench: Bench, results: Results) -> None:
    programs = {program.name: program.with_entry(bench, "long", TEN_TIMES)
                for program in [CALLS, MATRIX, SIEVE, RECORDS]}
    programs["64 MiB sweep"] = assemble(bench, "sweep", SWEEP)
    rows = {name: time_program(bench, *OPTIONS, path) for name, path in programs.items()}
    for name in ["mix.risc", "sieve_and_calls.wgc"]:
        rows[name] = time_program(bench, PROGRAMS / name)
    costs = [cost(times) for times, _ in rows.values()]
    results.at_most("`run --record` against `run`", geometric_mean(costs), 1.05)
    results.without_target("The same for the worst of those programs", greatest(costs))

    typed = bench.folder / "typed"
    typed.write_bytes(bytes(random.Random(0).choices(b"etaoin shrdlu\n", k=READ_SIZE)))
    reading = time_program(bench, "--input", typed, write(bench, "reader.wgc", READER))
    rows["Only reading 4 MiB"] = reading
    results.without_target("The same for a guest that only reads input", cost(reading[0]))

    endless = assemble(bench, "endless", ENDLESS)
    growth = size_after(bench, endless, 10**10) - size_after(bench, endless, 1)
    results.at_most("What ten billion instructions add to a recording", exact(growth), 1023,
                    " bytes")
    results.tables.append(table(
        ["Program", *reading[0], "Bytes"],
        [[name, *map(milliseconds, times.values()), number(size)]
         for name, (times, size) in rows.items()]))
