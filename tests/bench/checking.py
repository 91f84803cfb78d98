"""What `--check-memory` costs, beside what Valgrind's Memcheck does for the same C."""

from collections.abc import Callable

from figures import Figure, geometric_mean, greatest
from harness import Bench, run, time_run
from tables import Results, milliseconds, table
from workloads import CALLS, MATRIX, RECORDS, SIEVE, Compiled


def trial_of(bench: Bench, program: Compiled) -> Callable[[], dict[str, float]]:
    """Both checkers fail the run if they report anything. Memcheck needs a shared C library."""
    native = bench.folder / f"{program.name}-shared"
    run(["gcc", "-O0", "-g", program.file("c"), "-o", native])
    output = run([native])
    whydbg = [str(bench.whydbg), "run", str(program.file("wasm"))]
    return lambda: {
        "Interpreted": time_run([*whydbg, "--code-cache=0"], output),
        "`--check-memory`": time_run([*whydbg, "--check-memory"], output),
        "Valgrind": time_run(["valgrind", "--quiet", "--leak-check=full", "--error-exitcode=1",
                              native], output),
    }


def measure_checking(bench: Bench, results: Results) -> None:
    times = {program.name: bench.measure(trial_of(bench, program))
             for program in [CALLS, MATRIX, SIEVE, RECORDS]}

    def ratios(peer: str) -> list[Figure]:
        return [row["`--check-memory`"] / row[peer] for row in times.values()]

    results.at_most("`--check-memory` against the interpreter, at worst",
                    greatest(ratios("Interpreted")), 4)
    results.without_target("`--check-memory` against Valgrind", geometric_mean(ratios("Valgrind")))
    results.tables.append(table(
        ["Program", *times[CALLS.name]],
        [[name, *map(milliseconds, row.values())] for name, row in times.items()]))
