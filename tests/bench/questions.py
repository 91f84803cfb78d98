"""What a question about the whole run costs, against the `continue` that made that run."""

from pathlib import Path
from typing import NamedTuple

from figures import Figure, greatest
from harness import Bench, debug, final_state, timed, whydbg_stub
from tables import Results, milliseconds, table
from workloads import CALLS, MATRIX, RECORDS, SIEVE, TEN_TIMES

PLAIN = "`continue`"


class Question(NamedTuple):
    command: str
    answer: str  # a part of it
    limit: float


# Nothing that the programs store reaches the middle of their memory.
QUESTIONS = {
    "`info calls`": Question("monitor calls main", "10 calls of main.", 1.5),
    "`info writes`": Question("monitor writes 0x7000000 8", "No writes to", 1.5),
    "`info printed`": Question("monitor printed \\n", "prints of", 1.5),
    "`info profile`": Question("monitor profile", "Inclusive", 3),
}


def time_questions(bench: Bench, program: Path) -> dict[str, Figure]:
    pc, _ = final_state(bench, program)

    def trial() -> dict[str, float]:
        with whydbg_stub(bench, program) as stub:
            script = [f"break *{pc}", *timed(PLAIN, "continue")]
            for name, question in QUESTIONS.items():
                script += timed(name, f"python answer = gdb.execute({question.command!r}, "
                                      "to_string=True)")
                script.append(f"python assert {question.answer!r} in answer, answer")
            return debug(bench, stub, script, "Breakpoint 1,")

    return bench.measure(trial)


def measure_questions(bench: Bench, results: Results) -> None:
    times = {program.name: time_questions(bench, program.with_entry(bench, "long", TEN_TIMES))
             for program in [CALLS, MATRIX, SIEVE, RECORDS]}
    for name, question in QUESTIONS.items():
        results.at_most(f"{name} against a plain run, at worst",
                        greatest(row[name] / row[PLAIN] for row in times.values()), question.limit)
    results.tables.append(table(
        ["Program", PLAIN, *QUESTIONS],
        [[name, *map(milliseconds, row.values())] for name, row in times.items()]))
