"""--profile, --timeline and `info profile`. The real callgrind_annotate reads the profiles."""

import collections
import json
import os
import re
from pathlib import Path

import pytest

from harness import profiles
from harness.checking import run_check
from harness.guests import TWO_TASKS
from harness.support import EXAMPLES, corpus, debug, debug_with_extension, values, whydbg

RECURSE = corpus("recurse")

# The kernel and its two processes all lie at the same addresses.
FOLDER = EXAMPLES / "processes"
SYSTEM = [FOLDER / "entry.wasm", "--private-disks", "--disk", FOLDER / "sum.img", "--disk",
          FOLDER / "product.img", "--symbols", FOLDER / "product.wasm"]

# `first` ends in a jump to `second`, which runs on into `third`.
TAIL_JUMPS = """#text
@main
    200 -> $s0
@again
    :: first
    $s0--; : again if $s0
    <halt>
%type first function
@first
    : second
%type second function
@second
    $t0++; $t0++
%type third function
@third
    : $rt
"""

# Each long call makes 1,000 calls of one instruction.
MANY_CALLS = """#text
@main
    100 -> $s0
@again
    :: long
    $s0--; : again if $s0
    <halt>
%type long function
@long
    [ $rt; 1000 -> $s1
@more
    :: short
    $s1--; : more if $s1
    ] $rt; : $rt
%type short function
@short
    : $rt
"""


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def profile(*arguments, status=0):
    whydbg("run", *arguments, "--profile=profile", "--timeline=timeline", "--state=state",
           status=status)
    found = profiles.Profile("profile")
    assert found.total == json.loads(Path("state").read_text())["instructions"]
    assert found.total == sum(found.own.values())
    return found


def traced(program):
    """The function of each instruction, by the trace."""
    rows = re.findall(r"^  (0x\w+) +(\d+)  function +(\w+)$", whydbg("dump", program).out, re.M)
    whydbg("run", program, "--trace=trace", status=0)
    return [next(name for start, size, name in rows if 0 <= pc - int(start, 16) < int(size))
            for pc in (int(line.split()[0], 16) for line in Path("trace").open())]


def by_name(counts):
    return {name.partition(":")[2]: count for name, count in counts.items()}


class TestCallgrindAnnotate:
    def test_it_gives_each_function_its_own_instructions(self):
        profile(RECURSE)
        shown = by_name(profiles.annotated_functions("profile"))
        assert shown == collections.Counter(traced(RECURSE))

    def test_recursion_counts_once(self):
        profile(RECURSE)
        names = traced(RECURSE)
        shown = by_name(profiles.annotated_functions("profile", "--inclusive=yes"))
        for name in "factorial", "is_even", "is_odd", "main":  # main calls the first two once
            last = len(names) - names[::-1].index(name)
            assert shown[name] == last - names.index(name), name
        assert shown["(root)"] == len(names)

    def test_it_shows_callers_and_lines_of_the_source(self):
        found = profile(RECURSE)
        callers = profiles.annotate("profile", "--tree=caller", "--auto=no")
        assert re.search(r"< \S*:main \(1x\).*\n.*< \S*:factorial \(9x\).*\n.*\* +\S*:factorial",
                         callers)
        row = re.search(r"^ *([\d,]+)\s+return n \* factorial", profiles.annotate("profile"), re.M)
        assert int(row[1].replace(",", "")) == found.lines["factorial", 11]

    def test_a_process_counts_in_its_own_image_or_else_has_no_name(self):
        found = profile(*SYSTEM, "--symbols", FOLDER / "sum.wasm")
        shown = profiles.annotated_functions("profile")
        assert sum(shown.values()) == found.total and "???" not in found.own
        assert shown["sum.c:main in sum.wasm"] and shown["product.c:main in product.wasm"]
        assert shown["user.h:print in sum.wasm"] and shown["user.h:print in product.wasm"]
        assert profile(*SYSTEM).own["???"] == found.objects["sum.wasm"] > 0


class TestRun:
    @pytest.mark.parametrize("engine", ["--code-cache=0", "--translate-after=1"])
    def test_a_tail_jump_is_a_call_from_the_caller(self, engine):
        Path("tail.wasm").write_text(TAIL_JUMPS)
        found = profile("tail.wasm", engine)
        for name, length in ("first", 1), ("second", 2), ("third", 1):
            assert found.calls["main", name] == 200
            assert found.own[name] == found.inclusive[name] == 200 * length

    def test_a_run_that_is_cut_short_has_its_open_calls(self):
        found = profile(RECURSE, "--max-instructions=100", status=124)
        assert found.inclusive["(root)"] == 0 and found.inclusive["main"] == 99

    def test_a_recording_has_the_profile_of_its_run(self):
        live = profile(RECURSE, "--record=run.whyrec")
        replayed = profile("run.whyrec")
        assert (replayed.lines, replayed.calls) == (live.lines, live.calls)

    def test_names_stay_text(self):
        name = os.fsdecode(b'(1) "a\\\nfn=\xff.wasm')
        Path(name).write_text(TAIL_JUMPS)
        found = profile(name)
        assert set(found.own) == {"main", "first", "second", "third"}
        shown = r'(1) "a\\x0afn=\xff.wasm'
        assert shown + ":second" in profiles.annotate("profile", "--auto=no")
        assert json.loads(Path("timeline").read_text())["traceEvents"][0]["args"]["name"] == shown


class TestTimeline:
    def test_past_its_bound_it_keeps_every_longer_call(self):
        Path("many.wasm").write_text(MANY_CALLS)
        assert profile("many.wasm").calls["long", "short"] == 100_000
        names = collections.Counter(span["name"] for span in profiles.spans("timeline"))
        assert names == {"(task 1)": 1, "main": 1, "long": 100}
        assert json.loads(Path("timeline").read_text())["otherData"]["shortest call"] == 2

    def test_each_instruction_lies_under_its_task_and_its_function(self):
        found = profile(*SYSTEM, "--symbols", FOLDER / "sum.wasm")
        stacks = profiles.stacks(profiles.spans("timeline"))
        tasks = [{stack[0] for stack in stacks if name in stack}
                 for name in ("load", "add", "multiply")]
        assert tasks == [{"(task 1)"}, {"(task 2)"}, {"(task 3)"}]
        assert all("(trap)" in stack for stack in stacks if "on_system" in stack)
        assert collections.Counter(stack[-1] for stack in stacks) == found.own

    def test_it_has_every_interrupt(self):
        Path("tasks.wasm").write_text(TWO_TASKS)
        found = profile("tasks.wasm")
        handlers = [span for span in profiles.spans("timeline") if span["name"] == "(interrupt)"]
        names = traced("tasks.wasm")
        assert [span["ts"] for span in handlers] == [
            position for position, name in enumerate(names)
            if name == "on_timer" != names[position - 1]]
        assert sum(span["dur"] for span in handlers) == found.own["on_timer"] > 0


class TestCheck:
    def check(self, folder, *scripts):
        run_check(folder, *scripts, options=["--profile=profile", "--timeline=timeline"], status=0)
        return profiles.Profile("profile")

    def test_going_back_counts_nothing_twice(self, tmp_path):
        once = profile(RECURSE)
        found = self.check(tmp_path, "break inner\ncontinue\ncontinue\nreverse-continue\n"
                           "monitor goto 20\ndelete\ncontinue\nexpect-exit 0\n")
        assert vars(found) == vars(once)

    def test_scripts_add_up_and_each_has_a_timeline_of_its_own(self, tmp_path):
        once = profile(RECURSE)
        found = self.check(tmp_path, *["continue\nexpect-exit 0\n"] * 2)
        assert found.lines == once.lines + once.lines and found.calls == once.calls + once.calls
        tasks = [span for span in profiles.spans("timeline") if span["cat"] == "task"]
        assert [(span["pid"], span["ts"], span["dur"]) for span in tasks] == [
            (1, 0, once.total), (2, 0, once.total)]

    def test_a_call_from_gdb_counts_as_one_from_the_stopped_function(self, tmp_path):
        once = profile(RECURSE)
        found = self.check(tmp_path, "tbreak inner\ncontinue\nexpect factorial(3) == 6\n"
                           "continue\nexpect-exit 0\n")
        assert found.calls - once.calls == {("inner", "factorial"): 1,
                                            ("factorial", "factorial"): 2}


class TestInfoProfile:
    def test_it_covers_the_run_so_far_and_does_not_move(self):
        text = debug_with_extension(
            RECURSE, "break outer", "continue", "print $instructions", "monitor goto 5",
            "info profile", "print $instructions")
        frontier, after = map(int, values(text))
        rows = profiles.table(text)
        assert {name: row[0] for name, row in rows.items()} == collections.Counter(
            traced(RECURSE)[:frontier])
        assert [row[0] for row in rows.values()] == sorted(
            (row[0] for row in rows.values()), reverse=True)
        assert rows["factorial"][2] == 10 and after == 5

    def test_a_plain_gdb_has_it_too(self):
        text = debug(RECURSE, "monitor profile", "monitor profile main", "break outer",
                     "continue", "monitor profile -count 2")
        assert "No instruction has run." in text and "takes only -count N" in text
        assert len(profiles.table(text)) == 2 and "These are the first 2." in text
