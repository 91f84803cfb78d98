"""What `why` costs across a billion instructions, against a plain run of the same program."""

from collections.abc import Callable
from pathlib import Path

from figures import greatest
from harness import Bench, debug, final_state, time_run, timed, whydbg_stub
from tables import Results, milliseconds, table
from workloads import assemble

# `work` runs seven instructions for each turn, on its own stack frame and a register that it saves.
WORK = """
%type work function
@work
[ $s0; $sp - 8 -> $sp; $a0 -> $s0
@turn; [$sp] -> $t0; $t0 += $s0; $t0 x 5 -> $t0; $t0 -> [$sp]; $t1 += $t0; $s0--; : turn if $s0
$sp + 8 -> $sp; ] $s0; : $rt
%data
@a; %8b 0
@b; %8b 0
@c; %8b 0
"""
TURNS = 1_000_000_000 // 7

# Each makes 1234 in its first instruction, and has it in $r0 at the end.
PROGRAMS = {
    "Copied three times in memory":
        f"1234 -> $t0; $t0 -> [a]; {TURNS // 3} -> $a0; :: work; [a] -> $t0; $t0 -> [b]\n"
        ":: work; [b] -> $t0; $t0 -> [c]; :: work; [c] -> $r0",
    "Kept in a register": f"1234 -> $s1; {TURNS} -> $a0; :: work; $s1 -> $r0",
    "Saved by 1,000 calls":
        f"1234 -> $s0; {TURNS // 1000} -> $a0; 1000 -> $s1\n"
        "@again; :: work; $s1--; : again if $s1\n$s0 -> $r0",
}


def trial_of(bench: Bench, program: Path) -> Callable[[], dict[str, float]]:
    pc, _ = final_state(bench, program)
    script = [f"break *{pc}", "continue", *timed("`why`", "monitor why $r0")]

    def trial() -> dict[str, float]:
        plain = time_run([bench.whydbg, "run", program], "")
        with whydbg_stub(bench, program) as stub:
            return {"Plain run": plain, **debug(bench, stub, script, "at instruction 0.\n")}
    return trial


def measure_origins(bench: Bench, results: Results) -> None:
    times = {name: bench.measure(trial_of(bench, assemble(
        bench, f"origin{number}", f"#text\n%code\n{text}\n<halt>{WORK}")))
        for number, (name, text) in enumerate(PROGRAMS.items())}
    results.at_most("`why` across a billion instructions against a plain run, at worst",
                    greatest([row["`why`"] / row["Plain run"] for row in times.values()]), 3)
    results.tables.append(table(
        ["The value was", "Plain run", "`why`"],
        [[name, *map(milliseconds, row.values())] for name, row in times.items()]))
