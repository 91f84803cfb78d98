"""How fast programs run: beside QEMU, under paging, and on the other machines."""

from collections.abc import Callable

from figures import Figure, geometric_mean
from harness import Bench, final_state, run, time_run
from tables import Results, milliseconds, number, table
from workloads import (CALLS, MATRIX, MEMORY, PAGING, PAGING_ENDING, PROGRAMS, RECORDS, SIEVE,
                       TEN_TIMES, TEN_TIMES_IN_C, Compiled, for_host, for_qemu, many_pages)

OTHER_MACHINES = {
    "risc": ("mix.risc", "2178309\n9592\n"),
    "wgc": ("sieve_and_calls.wgc", "17984\n2178309\n14616829649168139790\n"),
}


def trial_of(bench: Bench, program: Compiled) -> Callable[[], dict[str, float]]:
    long_source = program.inside(bench, "long", TEN_TIMES_IN_C)
    output = run([for_host(bench, program.file("c"))])
    long_output = run([for_host(bench, long_source)])
    riscv, long_riscv = for_qemu(bench, program.file("c")), for_qemu(bench, long_source)
    short = program.with_entry(bench, "short", ":: main\n")
    long = program.with_entry(bench, "long", TEN_TIMES)
    paged = program.with_entry(bench, "paged", PAGING + TEN_TIMES + PAGING_ENDING)
    whydbg = [str(bench.whydbg), "run", f"--memory={MEMORY}"]
    return lambda: {
        "QEMU": time_run(["qemu-riscv64", riscv], output),
        "`run`": time_run([*whydbg, short], output),
        "Interpreted": time_run([*whydbg, "--code-cache=0", short], output),
        "QEMU, ten times": time_run(["qemu-riscv64", long_riscv], long_output),
        "`run`, ten times": time_run([*whydbg, long], long_output),
        "Paged, ten times": time_run([*whydbg, paged], long_output + "1"),
    }


def measure_running(bench: Bench, results: Results) -> None:
    programs = [CALLS, MATRIX, SIEVE, RECORDS, many_pages(bench)]
    times = {program.name: bench.measure(trial_of(bench, program)) for program in programs}

    def ratio(slow: str, fast: str) -> Figure:
        return geometric_mean(row[slow] / row[fast] for row in times.values())

    results.at_most("`whydbg run` against `qemu-riscv64`", ratio("`run`", "QEMU"), 1)
    results.at_most("The same at ten times the work", ratio("`run`, ten times", "QEMU, ten times"),
                    1.25)
    results.at_most("Paging on against off", ratio("Paged, ten times", "`run`, ten times"), 1.3)
    results.without_target("The interpreter alone against QEMU", ratio("Interpreted", "QEMU"))
    results.tables.append(table(
        ["Program", *times[CALLS.name]],
        [[name, *map(milliseconds, row.values())] for name, row in times.items()]))


def measure_machines(bench: Bench, results: Results) -> None:
    rows = []
    for machine, (file, output) in OTHER_MACHINES.items():
        times = bench.measure(lambda: {
            whydbg: time_run([whydbg, "run", PROGRAMS / file], output)
            for whydbg in [bench.released, bench.whydbg]})
        results.at_least(f"Instruction rate of `{machine}` against the last release's",
                         times[bench.released] / times[bench.whydbg], 1)
        _, count = final_state(bench, PROGRAMS / file)
        rows.append([file, number(count), number(count / times[bench.whydbg].median / 1e6)])
    results.tables.append(table(["Program", "Instructions", "Millions a second"], rows))
