"""--threads: each task is a gdb thread."""

import re

import pytest

from harness.ide import MiClient, field
from harness.support import (EXAMPLES, PROGRAMS, Server, assert_in_order, debug,
                             debug_with_extension, frames, values, whydbg)

TASKS = PROGRAMS / "tasks"
KERNEL = EXAMPLES / "kernel" / "kernel.wasm"
PREEMPTED = TASKS / "preempted.wasm"
THREADS = ["--threads"]


def session(program, *commands):
    return debug_with_extension(program, *commands, options=THREADS)


def threads(text):
    """gdb's number, the task's, and the state, of each row of `info threads`."""
    rows = re.findall(r'^[ *] (\d+) +Thread 99999999\.(\d+)(?: "\w+")?(?: \((.*?)\))?', text, re.M)
    return [(int(number), int(task), state) for number, task, state in rows]


def test_without_the_option_there_is_one_thread_and_a_step_follows_the_switch():
    text = debug(KERNEL, "break switch_tasks", "continue", "next 9", "bt", "info threads")
    assert frames(text) == ["counter", "task_start"] and threads(text) == [(1, 1, "")]


def test_the_example_kernel_has_two_threads():
    text = session(KERNEL, "break counter", "continue", "info threads", "thread apply all bt",
                   "delete", "thread 1", "finish", "print $_thread")
    assert threads(text) == [(1, 1, "parked"), (2, 2, "")]
    assert frames(text) == ["counter", "yield", "task", "boot", "yield"]
    assert_in_order(text, 'Thread 2 "counter" hit', "task () at")
    assert values(text)[-1] == "1"


def test_a_parked_task_has_only_its_frame_registers_and_refuses_changes():
    text = session(KERNEL, "break counter", "continue", "thread 1", "print $r0", "print/x $sp",
                   "info registers", "set $r0 = 1", "thread 2", "print $r0")
    assert values(text) == ["<unavailable>", "0x100000", "0"]
    assert_in_order(text, "known only while this task runs", "this task is not running; task 2 is")


def test_each_thread_reads_and_writes_through_its_own_page_table():
    number = "*(long *) 0xffff8"
    text = session(TASKS / "spaces.wasm", "break second_work", "continue", "continue",
                   f"print {number}", "thread 1", f"print {number}", f"set {number} = 5",
                   "thread 2", f"print {number}", "delete", "break first_work", "continue",
                   f"print {number}", "print $_thread")
    assert values(text) == ["222", "111", "222", "5", "1"]


def test_a_breakpoint_for_one_thread_stops_no_other():
    text = session(KERNEL, "tbreak counter", "continue", "break yield thread 2",
                   *["continue", "print $_thread", "print $r0"] * 3)
    assert values(text) == ["2", "1", "2", "2", "2", "3"]


@pytest.mark.parametrize("task", [1, 2, 3])
@pytest.mark.parametrize("is_from_breakpoint", [False, True])
def test_steps_stay_in_their_task_under_preemption_both_ways(task, is_from_breakpoint):
    """The tasks share their code, and each counts in $s0. Its loop has three lines."""
    note = 'printf "at %d %d\\n", $_thread, $pc'
    text = session(PREEMPTED, "tbreak third", "continue", f"tbreak again thread {task}", "continue",
                   *["break again if $s0 < 0"] * is_from_breakpoint, note, "print $s0",
                   *["next", note] * 60, "print $s0", *["reverse-next", note] * 60, "print $s0")
    places = re.findall(r"^at (\d+) (\d+)$", text, re.M)
    assert places[:61] == places[:3] * 20 + places[:1] and places[60:] == places[60::-1]
    assert {thread for thread, _ in places} == {str(task)}
    first, furthest, last = map(int, values(text))
    assert (furthest, last) == (first + 20, first)


def test_hits_are_counted_once_for_each_task(tmp_path):
    trace = tmp_path / "trace"
    whydbg("run", "--trace", trace, PREEMPTED, status=0)
    turns = trace.read_text().count("$s0 + 1")
    text = session(PREEMPTED, "monitor catch halt", "break again", "ignore 1 100000", "continue",
                   "info breakpoints", "reverse-continue", "info breakpoints")
    assert turns > 100
    assert re.findall(r"already hit (\d+)", text) == [str(turns), str(2 * turns)]


def test_steps_between_breakpoints_on_every_line_survive_switches():
    text = session(PREEMPTED, "break again", "continue", "break +1", "break +2", *["next"] * 40,
                   *["reverse-next"] * 30, "print $_thread > 0")
    assert values(text) == ["1"] and text.count("Breakpoint 2, ") > 15


LOCK = "set scheduler-locking on"


@pytest.mark.parametrize("step", ["next", "step", "stepi"])
def test_scheduler_locking_passes_no_other_tasks_breakpoint(step):
    text = session(PREEMPTED, "tbreak again", "continue", LOCK, "break second", "break third",
                   f"{step} 200", "print $_thread", "thread 1", f"{step} 200", "print $_thread")
    assert values(text) == ["2", "3"]
    assert_in_order(text, "hit Breakpoint 2, second", "hit Breakpoint 3, third")


@pytest.mark.parametrize("resume", ["next 200", "continue"])
def test_another_task_stops_again_and_again_with_its_registers_up_to_date(resume):
    text = session(PREEMPTED, "tbreak third", "continue", LOCK, "break again thread 2",
                   *["thread 1", resume, "print $_thread", "print $s0"] * 3)
    first = int(values(text)[1])
    assert values(text) == [str(value) for turn in range(3) for value in (2, first + turn)]


def test_locking_only_steps_ends_a_step_at_another_tasks_breakpoint():
    text = session(PREEMPTED, "tbreak third", "continue", "set scheduler-locking step",
                   "break again thread 2", *["thread 1", "next 200"] * 3, "continue")
    assert_in_order(text, "has come to a stop", 'Thread 2 "second" hit Breakpoint 2')


def test_scheduler_locking_passes_none_in_reverse():
    text = session(PREEMPTED, "tbreak third", "continue", "tbreak again thread 1", "continue", LOCK,
                   "break second", "reverse-next 60", "print $_thread")
    assert values(text) == ["2"] and "hit Breakpoint 3, second" in text


@pytest.mark.parametrize("place", ["again", "rest"])
def test_a_locked_step_goes_on_after_other_tasks_ignored_hits_and_all_are_counted(place):
    def run(*lock):
        text = session(PREEMPTED, "tbreak again", "continue", *lock, f"break {place}",
                       "ignore 2 100000", "next 90", "print $_thread", "print $s0",
                       "info breakpoints")
        return values(text), int(re.search(r"already hit (\d+)", text)[1])

    shown, hits = run(LOCK)
    assert shown == ["1", "30"] and hits > 40 and (shown, hits) == run()


def test_threads_last_through_goto_and_reset_and_begin_anew_with_run():
    text = session(KERNEL, "tbreak counter", "continue", "break yield thread 2", "monitor goto 5",
                   "info threads", "continue", "print $_thread", "monitor reset", "continue",
                   "print $_thread", "delete", "break say", "run", "info threads", "delete",
                   "break counter", "continue", "info threads")
    assert values(text) == ["2", "2"] and "Task 1 is running." in text
    assert threads(text) == [(1, 1, ""), (2, 2, "not started"), (1, 1, ""),
                             (1, 1, "parked"), (2, 2, "")]


def test_going_back_stops_at_a_birth_only_for_a_step():
    text = session(KERNEL, "break counter", "continue", "break say", "reverse-continue",
                   "print $_thread", "continue", "delete", "reverse-stepi", "print $_thread")
    assert values(text) == ["1", "2"] and "task 2 has run nothing before this" in text


@pytest.mark.parametrize("leave", [["delete", "next 3"], ["delete", "next 2", "break", "next"]])
def test_a_step_past_the_end_of_a_task_says_so(leave):
    text = session(TASKS / "coroutines.wasm", "break b_work", "continue", "finish", *leave,
                   "info threads", "thread 1", "continue")
    assert_in_order(text, "task 2 has ended", "exited normally")
    assert threads(text) == [(1, 1, "")]


def test_a_thousand_tasks_are_numbered_in_order_and_end():
    text = debug(TASKS / "crowd.wasm", "break woken if $s1 == 500", "break all_ended", "continue",
                 "print $_thread", "reverse-continue", "delete 1", "tbreak all_started", "continue",
                 "info threads", "thread 1001", "bt", "continue", "info threads", options=THREADS)
    listed = threads(text)
    assert [task for _, task, _ in sorted(listed[:-1], key=lambda row: row[1])] == [*range(1, 1002)]
    assert listed[-1] == (1, 1, "") and frames(text)[-2:] == ["worker", "task_start"]


def test_threads_are_numbered_by_birth_whichever_stops_first():
    text = debug(TASKS / "crowd.wasm", "break worker if $s1 == 1", "continue", "info threads",
                 options=THREADS)
    assert threads(text) == [(n, n, "parked") for n in range(1, 1001)] + [(1001, 1001, "")]


def test_an_ide_gets_the_threads_and_their_frames(tmp_path):
    with Server(KERNEL, *THREADS) as server:
        gdb = MiClient("-q", "--interpreter=mi2", cwd=tmp_path)
        gdb.ask("-gdb-set mi-async on")
        gdb.go(f"-target-select remote :{server.port}")
        gdb.ask("-break-insert counter")
        assert field(gdb.go("-exec-continue"), "thread-id") == "2"
        listing = gdb.ask("-thread-info")
        stack = gdb.ask("-stack-list-frames --thread 1")
        gdb.ask("-break-delete")
        stop = gdb.go("-exec-next --thread 1")
        gdb.write(b"-gdb-exit\n")
        gdb.process.wait()
    assert re.findall(r'\bname="(\w+)"', listing) == ["boot", "counter"]
    assert re.findall(r'func="(\w+)"', stack)[:3] == ["yield", "task", "boot"]
    assert (field(stop, "thread-id"), field(stop, "func")) == ("1", "task")


def test_check_takes_the_option(tmp_path):
    script = tmp_path / "threads.check"
    script.write_text("break counter\ncontinue\nexpect $_thread == 2\n")
    whydbg("check", *THREADS, KERNEL, script, status=0)
    whydbg("check", KERNEL, script, status=1)


def test_a_handler_starts_a_task_through_any_register():
    text = session(TASKS / "swapped.wasm", "break second", "continue", "bt", "info threads")
    assert frames(text) == ["second"] and threads(text) == [(1, 1, "parked"), (2, 2, "")]


def test_steps_stay_in_a_task_that_was_started_so():
    text = session(TASKS / "swapped.wasm", "tbreak second", "continue", "stepi 250",
                   "print $_thread", "print $s1")
    assert values(text) == ["2", "125"]


@pytest.mark.parametrize("leave", [
    "&second -> $k0; : $k0",  # with interrupts off
    "&here -> $k0; $k0 += 8; %ei\n@here\n: $k0\n: second",  # within its function
])
def test_a_handler_that_dispatches_on_its_own_stack_stays_in_its_task(leave, tmp_path):
    program = tmp_path / "dispatch.wasm"
    program.write_text((TASKS / "swapped.wasm").read_text().replace("%ei; : $k0", leave))
    text = session(program, "break second", "continue", "bt", "info threads")
    assert frames(text)[-2:] == ["first", "boot"] and threads(text) == [(1, 1, "")]


PAST_AN_END = ["break b_work", "continue", "monitor goto 24"]


def test_the_running_task_is_selected_when_goto_passes_the_end_of_the_selected_one():
    text = session(TASKS / "coroutines.wasm", *PAST_AN_END, "print $_thread", "bt", "continue")
    assert values(text) == ["1"] and frames(text)[-1] == "main" and "exited normally" in text


def test_without_the_extension_goto_names_the_thread_to_select():
    text = debug(TASKS / "coroutines.wasm", *PAST_AN_END, "thread 1", "continue", options=THREADS)
    assert_in_order(text, "Type `thread 1`", "exited normally")


def test_the_running_task_is_selected_when_an_edit_ends_the_selected_one():
    text = session(TASKS / "coroutines.wasm", "break b_work", "continue", "set $sp = a_sp",
                   "set $pc = a_pc", "bt", "continue")
    assert frames(text) == ["a_inner", "a_outer", "main"] and "Python Exception" not in text
    assert "exited normally" in text


@pytest.mark.parametrize("run", [debug, debug_with_extension])
def test_a_task_that_has_not_started_is_in_task_start(run):
    text = run(KERNEL, "tbreak counter", "continue", "reverse-continue", "info threads",
               "thread apply 2 backtrace", options=THREADS)
    assert re.search(r"not started.* task_start \(\)", text) and frames(text) == ["task_start"]
