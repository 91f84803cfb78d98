"""Looking at a parked task by setting $sp and $pc, and then putting them back, changes nothing."""

import pytest

from harness.support import PROGRAMS, debug, debug_with_extension, frames, values

TASKS = PROGRAMS / "tasks"
START = ("tbreak first if $s0 == 500", "continue", "set $old_sp = $sp", "set $old_pc = $pc")
BORROW = ("set $sp = parked + 40", "set $pc = *(long *) (parked + 32)")
RESTORE = ("set $sp = $old_sp", "set $pc = $old_pc")


@pytest.mark.parametrize("run, options", [
    (debug, ()), (debug, ("--threads",)), (debug_with_extension, ("--threads",))])
@pytest.mark.parametrize("borrow, meanwhile, restore", [
    (BORROW, (), RESTORE),
    (BORROW[::-1], (), RESTORE[::-1]),
    (("set $sp = 0x500", *BORROW), (*RESTORE, *BORROW), RESTORE),
], ids=["in order", "the pc first", "twice, after a slip"])
def test_both_tasks_are_as_they_were(run, options, borrow, meanwhile, restore):
    text = run(TASKS / "borrowed.wasm", *START, "echo [", "monitor tasks", r"echo ]\n", *borrow,
               "backtrace 1", *meanwhile, *restore, "echo [", "monitor tasks", r"echo ]\n",
               "backtrace", "finish", "print $s0", options=options)
    before, after = (part.partition("]")[0] for part in text.split("[Task")[1:])
    assert before == after and frames(text) == ["worker", "first", "boot"]
    assert values(text)[-1] == "2000"


def test_a_call_in_between_and_going_back_over_it_all():
    text = debug(TASKS / "borrowed.wasm", *START, "set $interrupts = 0", *BORROW,
                 "print checksum()", "backtrace 1", *RESTORE, "set $interrupts = 1", "set $t0 = 1",
                 "backtrace", "stepi", "monitor bookmark after", "monitor goto 0",
                 "monitor goto after", "maintenance flush register-cache",
                 "maintenance flush dcache", "finish", "print $s0")
    assert frames(text) == ["worker", "first", "boot"]
    assert values(text)[0] == "500" and values(text)[-1] == "2000"
