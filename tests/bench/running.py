"""How fast programs run: alone, under paging, with gdb attached, and on the other machines."""

import json
from pathlib import Path
from statistics import geometric_mean

from harness import Bench, debug, run, time_run, timed, whydbg_stub
from tables import Results, milliseconds, number, table
from workloads import NAMES, PAGED_ENTRY, Compiled, for_host, for_qemu

PROGRAMS = Path(__file__).resolve().parent / "programs"

# The program, what it prints, and the share of Why's instruction rate that it should reach.
OTHER_MACHINES = {
    "risc": ("mix.risc", "2178309\n9592\n", 0.5),
    "wgc": ("sieve_and_calls.wgc", "17984\n2178309\n14616829649168139790\n", 0.25),
}


def idle_breakpoints(program: Compiled) -> list[str]:
    """Breakpoints and watchpoints that are never hit, as close to the hot ones as is safe."""
    words = program.words()
    code, data, symbols = (address // 8 for address in words[:3])
    # The compiler ends each function with two returns, and the second cannot be reached.
    is_return = [word >> 52 == 17 and word & 0xfff == 0 for word in words]
    places = [index for index in range(code + 1, data) if is_return[index - 1] and is_return[index]]
    places += range(data, data + 1000 - len(places))
    commands = [f"break *{8 * index}" for index in places]

    below_stack = program.expected("memory_size") - 0x4000
    for index in range(100):
        address = (8 * symbols if index % 2 else below_stack) + 8 * index
        commands.append(f"{['watch', 'rwatch', 'awatch'][index % 3]} *(long *){address}")
    return commands


def time_continue(bench: Bench, program: Compiled, points: list[str]) -> float:
    commands = ["set breakpoint always-inserted on", *points, f"break *{program.expected('pc')}",
                *timed("continue", "continue"), "print $instructions + 1"]
    with whydbg_stub(bench, program.file("why")) as stub:
        return debug(bench, stub, commands, f"= {program.expected('instructions')}\n")["continue"]


def time_program(bench: Bench, program: Compiled) -> dict[str, float]:
    native = for_host(bench, program.file("c"))
    riscv = for_qemu(bench, program.file("c"))
    paged = program.with_entry(bench, "paged", PAGED_ENTRY)
    return bench.medians(lambda: {
        "Native": time_run([native], program.output),
        "QEMU": time_run(["qemu-riscv64", riscv], program.output),
        "`run`": time_run([bench.whydbg, "run", program.file("why")], program.output),
        "Paged": time_run([bench.whydbg, "run", paged], program.output + "1"),
        "`continue`": time_continue(bench, program, []),
        "With breakpoints": time_continue(bench, program, idle_breakpoints(program)),
    })


def measure_running(bench: Bench, results: Results) -> None:
    times = {name: time_program(bench, Compiled(name)) for name in NAMES}

    def ratio(slow: str, fast: str) -> float:
        return geometric_mean(row[slow] / row[fast] for row in times.values())

    results.at_most("`whydbg run` against `qemu-riscv64`", ratio("`run`", "QEMU"), 2.5)
    results.at_most("Paging on against off", ratio("Paged", "`run`"), 1.5)
    results.at_most("`continue` with history against `run`", ratio("`continue`", "`run`"), 1.25)
    results.at_most("The same with 1,000 breakpoints and 100 watchpoints",
                    ratio("With breakpoints", "`run`"), 1.3)
    results.tables.append(table(
        ["Program", *times[NAMES[0]]],
        [[name, *map(milliseconds, row.values())] for name, row in times.items()]))


def measure_machines(bench: Bench, results: Results) -> None:
    programs = {name: (Compiled(name).file("why"), Compiled(name).output) for name in NAMES}
    programs |= {file: (PROGRAMS / file, output) for file, output, _ in OTHER_MACHINES.values()}
    state = bench.folder / "state.json"
    counts = {}
    for name, (path, _) in programs.items():
        run([bench.whydbg, "run", "--state", state, path])
        counts[name] = json.loads(state.read_text())["instructions"]
    rates = bench.medians(lambda: {
        name: counts[name] / time_run([bench.whydbg, "run", path], output)
        for name, (path, output) in programs.items()})

    why_rate = geometric_mean(rates[name] for name in NAMES)
    for machine, (file, _, share) in OTHER_MACHINES.items():
        results.at_least(f"Instruction rate of `{machine}` against Why's", rates[file] / why_rate,
                         share)
    results.tables.append(table(
        ["Program", "Instructions", "Millions a second"],
        [[name, number(counts[name]), number(rate / 1e6)] for name, rate in rates.items()]))
