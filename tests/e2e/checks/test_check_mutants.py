"""Spoils the project's own check scripts at random, and asserts that none then passes wrongly.

A false expectation or a misspelt name must fail. A script that has lost a line may still be right,
so if it passes, a gdb without the extension must agree. WHYDBG_SEEDS=1000 searches further, and
WHYDBG_FIRST_SEED chooses where to start.
"""

import os
import random
import re

import pytest

from harness.checking import SCORES, run_check
from harness.support import EXAMPLES, PROGRAMS, Server

RECORDINGS = PROGRAMS / "recordings" / "v1"
PROGRAM_OF = {
    **dict.fromkeys(sorted(EXAMPLES.glob("recurse/*.check")), EXAMPLES / "recurse" / "recurse.why"),
    EXAMPLES / "tutorial" / "links.check": SCORES,
    RECORDINGS / "queue.check": RECORDINGS / "queue.whyrec",
    PROGRAMS / "checks" / "blocks.check": SCORES,
}
FALSE = ["expect 0", "expect $pc != $pc", "expect-at nowhere", 'expect-output "never"',
         'expect-output -exact "never"', "expect-exit 77", "expect-fault", 'expect "a" == "b"']
FIRST_SEED = int(os.environ.get("WHYDBG_FIRST_SEED", 0))
SEEDS = range(FIRST_SEED, FIRST_SEED + int(os.environ.get("WHYDBG_SEEDS", 12)))


def choose(seed):
    """Returns a generator of random numbers, a script's commands, and the script's program."""
    script, program = [*PROGRAM_OF.items()][seed % len(PROGRAM_OF)]
    lines = [line.strip() for line in script.read_text().splitlines()]
    return random.Random(seed), [line for line in lines if line and line[0] != "#"], program


@pytest.mark.parametrize("script", PROGRAM_OF, ids=lambda path: path.name)
def test_the_scripts_pass_as_they_are(tmp_path, script):
    out = run_check(tmp_path, script.read_text(), program=PROGRAM_OF[script], status=0)
    assert "did not run" not in out


@pytest.mark.parametrize("seed", SEEDS)
def test_a_false_expectation_fails(tmp_path, seed):
    chance, lines, program = choose(seed)
    index = chance.randint(0, len(lines))
    lines.insert(index, chance.choice(FALSE))
    out = run_check(tmp_path, "\n".join(lines), program=program, status=1)
    assert f"# 1.check:{index + 1}: " in out


@pytest.mark.parametrize("seed", SEEDS)
def test_a_misspelt_name_fails(tmp_path, seed):
    chance, lines, program = choose(seed)
    script = "\n".join(lines)
    end = chance.choice([name.end() for name in re.finditer(r"\b[A-Za-z_]\w*", script)])
    # gdb takes the old name of a command for an abbreviation of the new.
    still_works = end in [line.end() for line in re.finditer(r"^define \S+$", script, re.M)]
    run_check(tmp_path, script[:end] + "z" + script[end:], program=program,
              status=0 if still_works else 1)


def in_plain_gdb(number, line):
    """Commands that print what an expectation is about, between two marks."""
    word, _, argument = line.partition(" ")
    condition = re.sub(r'(\S+) == (".*")', r"$_streq(\1, \2)", argument)
    shown = {"expect": f"output !!({condition})", "expect-exit": f"output $_exitcode == {argument}",
             "expect-at": "frame", "expect-output": "echo"}.get(word)
    return f"echo <{number}:\n{shown}\necho :{number}>" if shown else line


def with_manual_steps(command):
    """Adds what the manual asks of a gdb without the extension."""
    if command.startswith("reverse-"):
        return f"if !$_thread\nattach 99999999\nend\n{command}"
    if command.startswith("monitor goto"):
        return f"{command}\nmaintenance flush register-cache\nmaintenance flush dcache"
    return command


def holds(line, shown, earlier_text):
    word, _, argument = line.partition(" ")
    if word == "expect-output":
        return argument.split('"')[1].replace("\\n", "\n") in earlier_text
    if word == "expect-at":
        return re.search(rf"[ /]{re.escape(argument)}\s", shown)
    return shown in ("1", "true")


@pytest.mark.parametrize("seed", SEEDS)
def test_a_script_that_has_lost_a_line_passes_only_if_it_is_still_right(tmp_path, seed):
    chance, lines, program = choose(seed)
    del lines[chance.randrange(len(lines))]
    out = run_check(tmp_path, "\n".join(lines), program=program, options=["--timeout", "10"])
    if "\nnot ok" in out:
        return
    plain = tmp_path / "plain.gdb"
    plain.write_text("\n".join(with_manual_steps(in_plain_gdb(*line))
                               for line in enumerate([*lines, "echo END"], 1)))
    with Server(program) as server:
        text = server.gdb(f"source {plain}", mode="extended-remote")
    assert "END" in text and "Error" not in text and "received signal SIGSEGV" not in text
    for number, line in enumerate(lines, 1):
        if in_plain_gdb(number, line) != line:
            runs = list(re.finditer(rf"(?s)<{number}:(.*?):{number}>", text))
            assert bool(runs) != (f"1.check:{number}: did not run" in out), line
            assert all(holds(line, run[1], text[:run.start()]) for run in runs), line
