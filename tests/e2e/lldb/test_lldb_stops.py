"""lldb misses no stop and counts none twice, in handlers and in other tasks too."""

import re

import pytest

from harness.guests import CLEARING, INTERRUPTED, SELF_JUMP, SHARED_FUNCTION, TWO_TASKS, line_of
from harness.lldb_client import needs_reverse
from harness.support import PROGRAMS, corpus

PREEMPTED = PROGRAMS / "tasks" / "preempted.wasm"
COROUTINES = PROGRAMS / "tasks" / "coroutines.wasm"

FAULT = """#text
@main
    6 -> $t0
@divide
    $t0 / $t1 -> $t2
    <prd $t2>
    <halt>
"""


def break_on(text, part):
    return f"breakpoint set -f program.wasm -l {line_of(text, part)}"


@pytest.mark.parametrize("text", [SHARED_FUNCTION, TWO_TASKS], ids=["handler", "tasks"])
@pytest.mark.parametrize("options", [(), ("--threads",)], ids=["plain", "threads"])
def test_a_breakpoint_is_hit_by_whatever_runs_while_lldb_passes_it(lldb, source, text, options):
    with lldb.debugging(source(text), *options):
        lldb.run(break_on(text, "$s0++") + " -i 1000", break_on(text, "<halt>"), "continue")
        assert lldb.hits == [lldb.value("$s0"), 1] and lldb.hits[0] >= 100


def test_such_a_hit_is_shown_at_its_true_address(lldb, source):
    with lldb.debugging(source(SHARED_FUNCTION)):
        lldb.run("b work")
        callers = set()
        for count in range(6):
            lldb.run("continue")
            assert (lldb.value("$s0"), lldb.stack[0].pc % 8) == (count, 0)
            callers.add(lldb.functions[1])
        assert callers == {"main", "on_timer"}


def test_a_breakpoint_on_a_jump_to_itself(lldb, source):
    with lldb.debugging(source(SELF_JUMP)):
        lldb.run("b main", "continue")
        position, [count] = lldb.position, lldb.hits
        lldb.run("continue", "continue")
        assert (lldb.position, lldb.hits) == (position + 2, [count + 2])


@pytest.mark.parametrize("step", ["stepi", "nexti"])
def test_a_step_back_onto_its_breakpoint_has_the_true_pc_and_keeps_the_hit(lldb, source, step):
    with lldb.debugging(source(SELF_JUMP)):
        lldb.run("b main", "continue")
        stack, position, [count] = lldb.stack, lldb.position, lldb.hits
        for steps in (1, 2):
            lldb.run(step)
            assert (lldb.stack, lldb.position) == (stack, position + steps)
            assert "hit a breakpoint" in lldb.reason
        lldb.run("continue")
        assert (lldb.stack, lldb.position, lldb.hits) == (stack, position + 2, [count + 1])


def test_such_a_step_ends_though_the_condition_is_false(lldb, source):
    with lldb.debugging(source(SELF_JUMP)):
        lldb.run("b main", "continue", "breakpoint modify -c 0")
        stack, position = lldb.stack, lldb.position
        lldb.run("stepi", "stepi")
        assert (lldb.stack, lldb.position) == (stack, position + 2)


def test_steps_show_true_pcs_while_a_handler_hits_their_breakpoint(lldb, source):
    with lldb.debugging(source(SHARED_FUNCTION)):
        lldb.run("b work", "continue")
        start, reasons = lldb.position, []
        for _ in range(30):
            lldb.run("stepi")
            assert f", {lldb.stack[0].pc:#x} " in lldb.monitor("position")
            reasons.append(lldb.reason)
        assert "instruction step; it has hit a breakpoint" in reasons
        assert 30 <= lldb.position - start < 300


def test_one_instruction_sets_off_two_watchpoints_before_a_breakpoint(lldb, source):
    with lldb.debugging(source(CLEARING)):
        lldb.run(break_on(CLEARING, "memset"), "continue", "breakpoint set -n cleared",
                 *(f"watchpoint set variable {name}" for name in "abc"))
        position = lldb.position
        for reason in ("breakpoint 2.1", "watchpoint 2", "watchpoint 3"):
            lldb.run("continue")
            assert (lldb.reason, lldb.position) == (reason, position + 1)
        assert lldb.hits == [1, 1, 0, 1, 1]
        lldb.run("continue")
        assert lldb.exit_status == 0


@pytest.mark.parametrize("value, reasons", [(3, ["breakpoint 1.1"]), (77, [])])
def test_a_watched_register_changes_just_before_a_breakpoint(lldb, value, reasons):
    with lldb.debugging(corpus("recurse")):
        lldb.monitor("watch $a0 == 3")
        lldb.run(f"breakpoint set -a 0x1140 -c '$a0 == {value}'")
        for reason in [*reasons, "a watched register changed"]:
            lldb.run("continue")
            assert (lldb.reason, lldb.stack[0].pc, lldb.value("n")) == (reason, 0x1140, 4)
        lldb.run("continue")
        assert (lldb.value("n"), lldb.hits) == (3, [len(reasons)])


def test_a_hit_that_is_still_to_come_goes_with_its_watchpoint(lldb, source):
    with lldb.debugging(source(CLEARING)):
        lldb.run(break_on(CLEARING, "memset"), "continue", "watchpoint set variable b",
                 "watchpoint set variable c", "continue", "watchpoint delete 2", "continue")
        assert lldb.exit_status == 0


def test_next_stops_for_a_breakpoint_in_the_middle_of_its_line(lldb):
    with lldb.debugging(corpus("recurse")):
        lldb.run("tbreak recurse.c:9", "continue")
        pc = lldb.stack[0].pc + 8
        lldb.run(f"breakpoint set -a {pc}", "next")
        assert (lldb.stack[0].pc, lldb.reason, lldb.hits) == (pc, "breakpoint 2.1", [1])


@pytest.mark.parametrize("part, function", [("3 -> $t0", "main"), ("$t1++", "work")])
@pytest.mark.parametrize("leave", ["finish", "thread return"])
def test_an_interrupted_frame_is_on_the_line_that_runs_next(lldb, source, part, function, leave):
    with lldb.debugging(source(INTERRUPTED)):
        lldb.run(break_on(INTERRUPTED, part) + " -o true", "continue")
        [before, *_] = stack = lldb.stack
        lldb.monitor("raise TIMER")
        lldb.run("stepi")
        assert lldb.functions[0] == "on_timer"
        assert lldb.stack[2][1:] == (function, line_of(INTERRUPTED, part))
        lldb.run(leave)
        assert lldb.stack == stack
        lldb.run("stepi")
        assert lldb.stack[0].pc == before.pc + 8


def test_finishing_a_handler_that_runs_the_code_that_it_interrupted(lldb, source):
    with lldb.debugging(source(SHARED_FUNCTION)):
        lldb.run("breakpoint set -n on_timer -c '$e0 == (long) &work'", "continue",
                 "breakpoint disable")
        address = lldb.value("$e0")
        lldb.run("finish")
        assert (lldb.stack[0].pc, lldb.functions) == (address, ["work", "main"])


def test_the_pc_can_be_set_to_any_byte(lldb, source):
    with lldb.debugging(source(FAULT)):
        pc = lldb.stack[0].pc + 1
        lldb.run(f"register write pc {pc}")
        assert f", {pc:#x} " in lldb.monitor("position")


def test_a_fault_is_the_reason_and_can_be_mended(lldb, source):
    with lldb.debugging(source(FAULT)) as server:
        for _ in range(2):
            lldb.run("continue")
            assert lldb.reason == "division of 6 by zero" and lldb.line == line_of(FAULT, " / ")
        lldb.run("register write t1 2", "continue")
        assert (lldb.exit_status, server.output) == (0, b"3")


@needs_reverse
def test_going_back_from_a_fault(lldb, source):
    with lldb.debugging(source(FAULT)):
        lldb.run("continue", "process continue -R")
        assert (lldb.reason, lldb.position) == ("history boundary", 0)
        lldb.run("process continue -F")
        assert lldb.reason == "division of 6 by zero"


def test_the_instruction_limit_is_a_reason(lldb, source):
    with lldb.debugging(source(SELF_JUMP), "--max-instructions", 100):
        lldb.run("continue")
        assert (lldb.reason, lldb.position) == ("instruction limit", 100)


@pytest.mark.parametrize("resume", ["stepi", "next", "finish", "continue"])
@pytest.mark.parametrize("breakpoint", ["disable", "enable"])
def test_a_resume_after_a_monitor_command_only_shows_the_machine(lldb, breakpoint, resume):
    with lldb.debugging(corpus("recurse")):
        lldb.run("b factorial", "continue", "stepi")
        position, stack = lldb.position, lldb.stack
        lldb.run("continue", f"breakpoint {breakpoint}")
        assert "runs nothing" in lldb.monitor(f"goto {position}")
        lldb.run(resume)
        assert (lldb.position, lldb.stack, lldb.value("n")) == (position, stack, 10)
        lldb.run("breakpoint enable", "continue")
        assert (lldb.reason, lldb.value("n")) == ("breakpoint 1.1", 9)


@pytest.mark.parametrize("breakpoint", ["disable", "enable"])
@pytest.mark.parametrize("resume", ["stepi", "continue"])
@pytest.mark.parametrize("program, function, position, task", [
    (PREEMPTED, "third", 5, 1), (PREEMPTED, "second", 340, 3), (COROUTINES, "b_work", 24, 1),
], ids=["not started", "parked", "ended"])
def test_it_does_so_whatever_has_become_of_the_selected_task(lldb, breakpoint, resume, program,
                                                             function, position, task):
    with lldb.debugging(program, "--threads"):
        lldb.run(f"b {function}", "continue", f"breakpoint {breakpoint}")
        pc = int(re.search(r", (0x\w+)", lldb.monitor(f"goto {position}"))[1], 16)
        lldb.run(resume)
        pcs = {thread["task"]: thread["stack"][0].pc for thread in lldb.threads}
        assert (lldb.position, pcs[task]) == (position, pc)


def test_tasks_are_threads_and_a_parked_one_has_only_its_frames(lldb):
    with lldb.debugging(PREEMPTED, "--threads"):
        lldb.run("breakpoint set -n rest -c '$kf == 4'", "continue")
        assert ({thread["task"]: thread["stack"][-1].function for thread in lldb.threads}
                == {1: "boot", 2: "second", 3: "third"})
        assert lldb.thread["task"] == 2
        lldb.run("thread select 1")
        assert "unavailable" in lldb.attempt("register read s0")[1]


def test_a_step_stays_with_its_task(lldb):
    with lldb.debugging(PREEMPTED, "--threads"):
        lldb.run("breakpoint set -n rest -c '$kf == 4'", "continue", "breakpoint disable")
        count = lldb.value("$s0")
        lldb.run(*["stepi"] * 40)
        assert (lldb.thread["task"], lldb.value("$s0")) == (2, count + 10)
        assert lldb.value("$kf") > 4


@pytest.mark.parametrize("command", ["stepi", "step"])
def test_a_step_ends_when_another_task_hits_a_breakpoint(lldb, command):
    with lldb.debugging(PREEMPTED, "--threads"):
        lldb.run("b second", "b third", "continue", "stepi")
        for _ in range(20):
            lldb.run(command)
            if "step" not in lldb.reason:
                break
        assert lldb.reason == "task 3 has stopped: it has hit a breakpoint"
        assert lldb.threads[2]["stack"][0].function == "third"
        position = lldb.position
        lldb.run("continue")
        assert (lldb.thread["task"], lldb.position, lldb.hits) == (3, position, [1, 1])
