"""No hit hides another, and none is lost to what gdb does before it has heard of it."""

import re

import pytest

from harness.seeded import NOTING
from harness.support import PROGRAMS, assert_in_order, debug, debug_with_extension, values

STOPS = PROGRAMS / "stops"
WATCH = "watch *(long *) &word"
TO_THE_END = ["monitor catch halt", "continue"]

pytestmark = pytest.mark.parametrize("run", [debug, debug_with_extension])


@pytest.mark.parametrize("resume", [["print rest()", WATCH, "continue"],
                                    [WATCH, "print rest()", "continue"], [WATCH, "jump again"]],
                         ids=["call first", "watch first", "jump"])
def test_another_tasks_store_is_seen_after_an_edit(run, resume):
    text = run(STOPS / "three.wasm", "tbreak count", "continue", *resume, options=["--threads"])
    assert_in_order(text, "Old value = 0", "New value = 7", "third ()")


@pytest.mark.parametrize("edit", [["print rest()"], ["tbreak again", "jump again"]],
                         ids=["call", "jump"])
def test_another_tasks_store_is_seen_going_back_from_an_edit(run, edit):
    text = run(STOPS / "three.wasm", "tbreak rest if $kf == 6", "continue", "finish", *edit, WATCH,
               "reverse-continue", options=["--threads"])
    assert_in_order(text, "Old value = 7", "New value = 0", "third ()")


@pytest.mark.parametrize("start, resume, counts", [
    ([], "continue", [0, 1, 2]), (TO_THE_END, "reverse-continue", [2, 1, 0])],
    ids=["forward", "back"])
def test_a_store_that_changes_nothing_hides_no_interrupt(run, start, resume, counts):
    text = run(STOPS / "ticks.wasm", *start, "monitor catch TIMER", WATCH,
               *[resume, "print {(long) $pc - (long) on_timer, $k0}"] * 3)
    assert values(text) == [f"{{0, {count}}}" for count in counts]
    assert text.count("caught interrupt 2 TIMER") == 3


@pytest.mark.parametrize("lists_threads", [False, True])
@pytest.mark.parametrize("start, resume, offset", [
    ([], "continue", 8), (TO_THE_END, "reverse-continue", 0)], ids=["forward", "back"])
def test_a_script_that_passes_its_breakpoint_hides_no_register_watch(run, start, resume, offset,
                                                                     lists_threads):
    text = run(STOPS / "finish.wasm", *start, f"source {NOTING}", "monitor watch $t0",
               f"python Noting('it', '*leaf + {offset}', False, {lists_threads})", resume,
               "print (long) $pc - (long) leaf")
    assert values(text) == [str(offset)]
    assert text.count("$t0 changed") == text.count("noted it") == 1


def test_a_locked_step_back_in_a_task_that_has_not_started_ends(run):
    text = run(STOPS / "workers.wasm", "monitor goto 947", "maintenance flush register-cache",
               "set scheduler-locking step", "reverse-continue", "break *192", "continue",
               "thread 3", "reverse-next", "reverse-stepi", "monitor position",
               options=["--threads"])
    assert re.search(r"At instruction \d+.*\nThe history", text)
