"""No hit hides another in lldb, and a step stays a step whichever threads lldb lets run."""

import pytest

from harness.lldb_client import CAN_REVERSE
from harness.support import EXAMPLES, PROGRAMS

STOPS = PROGRAMS / "stops"
WATCH = "watchpoint set expression -s 8 -- &word"

either_way = pytest.mark.parametrize("is_reverse", [False, True][:1 + CAN_REVERSE],
                                     ids=lambda is_reverse: "back" if is_reverse else "forward")


def face(lldb, is_reverse):
    """Goes to the end from which a run that way begins, and returns the command for it."""
    lldb.monitor("catch halt")
    if is_reverse:
        lldb.run("continue")
    return "process continue -R" if is_reverse else "continue"


def test_another_tasks_store_is_seen_after_a_jump(lldb):
    with lldb.debugging(STOPS / "three.wasm", "--threads"):
        lldb.run("breakpoint set -n count -o true", "continue", WATCH, "thread jump --by 2",
                 "continue")
        assert (lldb.reason, lldb.functions[0], lldb.value("word")) == ("watchpoint 1", "third", 7)


@either_way
def test_a_store_that_changes_nothing_hides_no_interrupt(lldb, is_reverse):
    with lldb.debugging(STOPS / "ticks.wasm"):
        resume = face(lldb, is_reverse)
        lldb.monitor("catch TIMER")
        lldb.run(WATCH)
        for count in sorted(range(3), reverse=is_reverse):
            lldb.run(resume)
            assert (lldb.reason, lldb.value("$k0")) == ("caught interrupt 2 TIMER", count)


@either_way
def test_a_caught_interrupt_hides_no_breakpoint(lldb, is_reverse):
    with lldb.debugging(STOPS / "ticks.wasm"):
        resume = face(lldb, is_reverse)
        lldb.monitor("catch TIMER")
        lldb.run("breakpoint set -n on_timer", resume)
        first, position = lldb.reason, lldb.position
        lldb.run(resume)
        assert {first, lldb.reason} == {"breakpoint 1.1", "caught interrupt 2 TIMER"}
        assert (lldb.position, lldb.hits) == (position, [1])


@either_way
def test_a_script_that_passes_its_breakpoint_hides_no_register_watch(lldb, is_reverse):
    with lldb.debugging(STOPS / "finish.wasm"):
        resume = face(lldb, is_reverse)
        address = lldb.value("(long) &leaf") + 8 * (not is_reverse)
        lldb.monitor("watch $t0")
        lldb.run(f"breakpoint set -a {address}")
        lldb.ask("note_hits", "it", False)
        lldb.run(resume)
        assert (lldb.reason, lldb.stack[0].pc) == ("a watched register changed", address)
        assert lldb.ask("console").count("noted it") == 1


@pytest.mark.parametrize("mode", ["this-thread", "all-threads", "while-stepping"])
def test_a_step_of_one_instruction_in_each_mode(lldb, mode):
    with lldb.debugging(EXAMPLES / "kernel" / "kernel.wasm", "--threads"):
        lldb.run("b counter", "continue", "breakpoint delete 1")
        position = lldb.position
        lldb.run(f"thread step-inst -m {mode}")
        assert lldb.exit_status is None
        assert (lldb.position, lldb.thread["task"]) == (position + 1, 2)


def test_a_step_over_a_store_that_changes_nothing_stays_a_step(lldb):
    with lldb.debugging(STOPS / "ticks.wasm"):
        lldb.run("breakpoint set -n again -o true", "continue", WATCH)
        position = lldb.position
        lldb.run("stepi", "stepi", "stepi")
        assert (lldb.position, lldb.hits) == (position + 3, [0])


def test_a_watchpoint_on_all_writes_is_hit_by_such_a_step(lldb):
    with lldb.debugging(STOPS / "ticks.wasm"):
        lldb.run("breakpoint set -n again -o true", "continue", WATCH.replace("-s", "-w write -s"))
        position = lldb.position
        lldb.run("stepi", "continue")
        assert (lldb.position, lldb.reason, lldb.hits) == (position + 1, "watchpoint 1", [1])


def test_a_store_is_seen_again_after_a_monitor_command_has_undone_it(lldb):
    with lldb.debugging(STOPS / "three.wasm"):
        lldb.run(WATCH, "continue")
        position = lldb.position
        lldb.monitor("goto 5")
        lldb.run("continue", "continue")
        assert (lldb.position, lldb.reason, lldb.value("word")) == (5, "watchpoint 1", 0)
        lldb.run("continue")
        assert (lldb.position, lldb.reason, lldb.value("word")) == (position, "watchpoint 1", 7)


def test_a_step_out_of_one_thread_alone_ends_at_another_tasks_hit(lldb):
    with lldb.debugging(EXAMPLES / "kernel" / "kernel.wasm", "--threads"):
        lldb.run("breakpoint set -n yield -c '$r0 == 2' -o true", "continue", "b counter",
                 "thread step-out -m this-thread")
        assert lldb.reason == "task 2 has stopped: it has hit a breakpoint"
