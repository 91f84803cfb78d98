"""How start-up and the assembler grow with the size of a program."""

import time
from pathlib import Path

from harness import Bench, debug_output, require, time_run, whydbg_stub
from tables import Results, milliseconds, number, table
from workloads import assemble, compiled_program, large_source, write


def time_to_prompt(bench: Bench, program: Path) -> float:
    """From starting the server until gdb has connected, shown a source line and left."""
    start = time.perf_counter()
    with whydbg_stub(bench, program) as stub:
        output = debug_output(bench, stub, ["info line function0"])
        seconds = time.perf_counter() - start
    require('Line 1 of "file0.c"' in output, f"gdb has no lines for {program}:\n{output}")
    return seconds


def measure_start(bench: Bench, results: Results) -> None:
    sizes = [(100, 74), (135_000, 100_000), (1_350_000, 1_000_000)]
    programs = {size: assemble(bench, f"large{size[0]}", large_source(*size)) for size in sizes}
    times = bench.measure(
        lambda: {size: time_to_prompt(bench, program) for size, program in programs.items()})
    tiny, large, huge = times.values()
    results.at_most("Start to gdb's prompt: 135,000 instructions against 100", large / tiny, 3)
    results.at_most("Ten times that size against it", huge / large, 10)
    results.tables.append(table(
        ["Instructions", "Line records", "Start to prompt"],
        [[*map(number, size), milliseconds(seconds)] for size, seconds in times.items()]))


def measure_variables(bench: Bench, results: Results) -> None:
    """The smaller program has about as much IR as an operating system in C++."""
    programs = {}
    for functions in [1_500, 15_000]:
        source, ir = compiled_program(functions)
        programs[functions, 0] = assemble(bench, f"bare{functions}", source)
        programs[functions, len(ir)] = assemble(bench, f"typed{functions}", source)
        write(bench, f"typed{functions}.ll", ir)

    def time_to_type(program: Path, has_ir: bool) -> float:
        start = time.perf_counter()
        with whydbg_stub(bench, program) as stub:
            output = debug_output(bench, stub, ["whatis function0"])
            seconds = time.perf_counter() - start
        require(("node0 *" in output) == has_ir, f"wrong types for {program}:\n{output}")
        return seconds

    times = bench.measure(lambda: {
        size: time_to_type(program, size[1] > 0) for size, program in programs.items()})
    bare, typed, _, huge = times.values()
    results.at_most("Start to gdb's prompt: with the IR against without", typed / bare, 2)
    results.at_most("Ten times the IR against that", huge / typed, 10)
    results.tables.append(table(
        ["Functions", "Bytes of IR", "Start to prompt"],
        [[*map(number, size), milliseconds(seconds)] for size, seconds in times.items()]))


def measure_assembler(bench: Bench, results: Results) -> None:
    sources = {}
    for instructions in [160_000, 1_600_000]:
        text = large_source(instructions, instructions // 5)
        sources[text.count("\n")] = write(bench, f"source{instructions}.wasm", text)
    binary = bench.folder / "assembled.why"

    def time_assembly(source: Path) -> float:
        seconds = time_run([bench.whydbg, "asm", "-o", binary, source], "")
        time_run([bench.whydbg, "run", binary], "")
        return seconds

    times = bench.measure(lambda: {lines: time_assembly(path) for lines, path in sources.items()})
    (few, short), (many, long) = times.items()
    results.at_most("Assembling 200,000 lines", short * (1000 * 200_000 / few), 1000, " ms")
    results.at_most("Time per line at ten times the size", long / short * (few / many), 1.25)
    results.tables.append(table(
        ["Lines of assembly", "`whydbg asm`"],
        [[number(lines), milliseconds(seconds)] for lines, seconds in times.items()]))
