"""Measures whydbg beside its peers, and prints the results as Markdown."""

import argparse
import os
import platform
import re
import sys
import tempfile
from pathlib import Path

import checking
import debugging
import origins
import overheads
import questions
import recording
import running
import scaling
import translation
from harness import GDB, Bench, WrongResult, run
from tables import Results

TOPICS = {
    "running": running.measure_running,
    "overheads": overheads.measure_overheads,
    "recording": recording.measure_recording,
    "awkward": translation.measure_awkward_code,
    "memory": translation.measure_memory,
    "checking": checking.measure_checking,
    "machines": running.measure_machines,
    "stubs": debugging.measure_stubs,
    "reverse": debugging.measure_reverse,
    "questions": questions.measure_questions,
    "why": origins.measure_origins,
    "watch": debugging.measure_register_watch,
    "interrupt": debugging.measure_interrupt,
    "start": scaling.measure_start,
    "variables": scaling.measure_variables,
    "assembler": scaling.measure_assembler,
}


def describe_setting(rounds: int) -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    versions = [f"{name} {re.findall(r'[0-9]+[.][0-9.]+', run([tool, '--version']))[0]}"
                for name, tool in [("gcc", "gcc"), ("gdb", GDB), ("QEMU", "qemu-riscv64")]]
    return (f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores; "
            f"{', '.join(versions)}. {rounds} rounds.\n")


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    for name in ["whydbg", "released", "gdb_16"]:
        parser.add_argument(name, type=lambda path: Path(path).resolve(), help=argparse.SUPPRESS)
    parser.add_argument("--rounds", type=int, default=5, help="trials of each measure (default: 5)")
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=f"any of {', '.join(TOPICS)}")
    arguments = parser.parse_intermixed_args()
    if arguments.rounds < 1 or not set(arguments.topics) <= set(TOPICS):
        parser.error(f"give at least one round, and topics among {', '.join(TOPICS)}")

    results = Results()
    status = 0
    with tempfile.TemporaryDirectory(prefix="whydbg-bench-") as folder:
        os.environ["XDG_CACHE_HOME"] = folder
        bench = Bench(arguments.whydbg, arguments.released, arguments.gdb_16, Path(folder),
                      arguments.rounds)
        for topic in arguments.topics or TOPICS:
            print(f"Measuring: {topic}", file=sys.stderr)
            try:
                TOPICS[topic](bench, results)
            except WrongResult as problem:
                print(f"scripts/bench: {topic}: {problem}", file=sys.stderr)
                status = 1
    print(describe_setting(arguments.rounds), results.markdown(), sep="\n", end="")
    return status


if __name__ == "__main__":
    sys.exit(main())
