"""A step ends in its caller, or where the guest went instead, and never runs on unchecked."""

import pytest

from harness.guests import TIMER_TABLE, line_of
from harness.support import (EXAMPLES, PROGRAMS, assert_in_order, debug, debug_with_extension,
                             frames, values)

STEPS = PROGRAMS / "steps"
RECURSE = EXAMPLES / "recurse" / "recurse.why"

ABANDONING = """#text
%type main function
@main
    %rit vectors; %time 1
@spin
    : spin
%type on_timer function
@on_timer
    0x200000 -> $t0; $t0 -> $sp
    &elsewhere -> $e0
    : $e0
%type elsewhere function
@elsewhere
    <halt>
""" + TIMER_TABLE


@pytest.fixture(params=[[], ["--threads"]], ids=["alone", "threads"])
def extended(request):
    return lambda *words: debug_with_extension(*words, options=request.param)


@pytest.fixture(params=[(run, options) for run in (debug, debug_with_extension)
                        for options in ([], ["--threads"])],
                ids=["plain", "plain-threads", "extension", "extension-threads"])
def session(request):
    run, options = request.param
    return lambda *words: run(*words, options=options)


def place(text):
    """Where the last `frame` or `backtrace` had the innermost frame, as FILE:LINE."""
    lines = [line for line in text.splitlines() if line.startswith("#0")]
    assert lines, text
    return lines[-1].split()[-1]


class TestForward:
    def test_a_step_stops_where_a_computed_call_lands(self, session):
        text = session(STEPS / "mid.wasm", "step", "step", "step", "frame", "step", "frame")
        assert_in_order(text, "#0  work () at mid.wasm:13", "#0  work () at mid.wasm:14")

    @pytest.mark.parametrize("commands", [
        ["next", "next"], ["next", "nexti"], ["next", "step", "finish"],
        ["tbreak task_exit", "continue", "advance 20"]])
    def test_a_step_stops_when_its_task_ends(self, session, commands):
        text = session(STEPS / "end.wasm", "break task_b", "continue", *commands, "frame",
                       "continue")
        assert_in_order(text, "task 2 has ended", "#0  main () at end.wasm:7", "main again",
                        "exited normally")

    @pytest.mark.parametrize("commands", [
        ["next", "next"], ["break deep", "continue", "finish"],
        ["tbreak deep", "continue", "up", "finish"]])
    def test_a_step_stops_where_a_longjmp_lands(self, session, commands):
        assert place(session(STEPS / "escape.wasm", *commands, "frame")) == "escape.wasm:9"

    def test_finish_stops_when_a_handler_abandons_the_interrupted_code(self, session, source):
        program = source(ABANDONING)
        text = session(program, "tbreak on_timer", "continue", "finish", "frame")
        assert place(text) == f"program.wasm:{line_of(ABANDONING, '<halt>')}"

    def test_a_step_waits_for_a_task_that_is_only_parked(self, session):
        text = session(PROGRAMS / "tasks" / "coroutines.wasm", "tbreak a_inner", "continue", "next",
                       "next", "frame")
        assert place(text) == "coroutines.wasm:22" and "whydbg:" not in text

    def test_the_users_breakpoint_at_a_return_is_no_step(self, extended):
        text = extended(STEPS / "end.wasm", "tbreak task_exit", "continue", "break 20", "continue")
        assert "exited normally" in text and "has ended" not in text

    def test_a_step_that_was_cut_short_stops_no_later_run(self, session):
        text = session(STEPS / "end.wasm", "break task_b", "break task_exit", "continue", "next",
                       "next", "continue")
        assert "exited normally" in text and "has ended" not in text


class TestBack:
    def test_reverse_finish_passes_the_calls_that_have_returned(self, session):
        text = session(RECURSE, "tbreak factorial if n == 8", "continue", "finish",
                       "reverse-finish", "print n", "reverse-finish", "backtrace")
        assert values(text) == ["40320", "10"] and frames(text)[-1:] == ["main"]
        assert place(text) == "recurse.c:53" and "Program stopped" not in text

    def test_reverse_finish_passes_a_loop_to_the_entry(self, session):
        text = session(STEPS / "loop.wasm", "tbreak 11", "continue", "reverse-finish", "frame")
        assert place(text) == "loop.wasm:5" and "Program stopped" not in text

    def test_reverse_finish_stops_at_a_breakpoint_and_a_watchpoint(self, session):
        text = session(RECURSE, "tbreak factorial if n == 8", "continue", "finish",
                       "tbreak factorial if n == 5", "reverse-finish", "print n", "finish",
                       "watch calls", "reverse-finish", "print n")
        assert values(text) == ["40320", "5", "120", "1"], text

    @pytest.mark.parametrize("program, line, before", [
        ("retry.wasm", 8, 7), ("loop.wasm", 6, 5), ("mid.wasm", 7, 6)])
    def test_reverse_next_passes_a_call(self, session, program, line, before):
        text = session(STEPS / program, f"tbreak {program}:{line}", "continue", "reverse-next",
                       "frame")
        assert place(text) == f"{program}:{before}"

    def test_reverse_finish_leaves_a_function_that_was_entered_in_the_middle(self, session):
        text = session(STEPS / "mid.wasm", "tbreak 14", "continue", "reverse-finish", "frame")
        assert place(text) == "mid.wasm:6"

    @pytest.mark.parametrize("up, n", [(1, "10"), (2, None)])
    def test_reverse_finish_leaves_the_selected_frame(self, extended, up, n):
        text = extended(RECURSE, "tbreak factorial if n == 8", "continue", f"up {up}",
                        "reverse-finish", "backtrace")
        assert frames(text)[1:] == ["factorial"] * (2 - up) + ["main"]
        assert not n or f"factorial (n={n})" in text.partition("#0")[2]

    @pytest.mark.parametrize("passed", [
        ["watch calls if calls == 99"], ["break factorial", "ignore $bpnum 99"],
        ['dprintf 11, "at %d\\n", n'], ["break *$call if $_isvoid(n)"]])
    def test_reverse_finish_goes_on_from_hits_that_gdb_passes_over(self, extended, passed):
        text = extended(RECURSE, "tbreak factorial if n == 8", "continue", "finish",
                        "set $call = $pc - 8", *passed, "reverse-finish", "print n",
                        "print $pc == $call")
        assert values(text)[1:] == ["10", "1"] and "Program stopped" not in text, text

    @pytest.mark.parametrize("point", [
        "break *factorial", "python gdb.Breakpoint('*factorial', internal=True)"])
    def test_reverse_finish_stops_at_a_breakpoint_on_the_entry(self, extended, point):
        text = extended(RECURSE, "tbreak factorial if n == 8", "continue", "finish", point,
                        "reverse-finish", "print $a0")
        assert values(text)[-1] == "1" and ", factorial (n=1) at" in text, text

    def test_reverse_finish_leaves_a_handler(self, extended):
        text = extended(EXAMPLES / "kernel" / "kernel.wasm", "monitor catch TIMER", "continue",
                        "set $entered = $instructions", "stepi 3", "monitor catch none",
                        "reverse-finish", "print $entered - $instructions")
        assert values(text) == ["1"]

    @pytest.mark.parametrize("finish", [
        ["reverse-finish"], ["set exec-direction reverse", "finish"]])
    def test_reverse_finish_from_the_first_instruction(self, extended, finish):
        text = extended(STEPS / "loop.wasm", "stepi 4", "frame", *finish, "frame")
        assert_in_order(text, "#0  count () at loop.wasm:9", "#0  main () at loop.wasm:5")

    def test_a_step_back_from_the_first_instruction_is_one_step(self, session):
        text = session(STEPS / "loop.wasm", "tbreak 11", "continue", "tbreak count",
                       "reverse-continue", "reverse-stepi", "frame")
        assert place(text) == "loop.wasm:10"

    @pytest.mark.parametrize("condition", ["$a0 == 9", "$_isvoid($a0)"])
    def test_a_false_condition_at_the_entry_stops_nothing(self, session, condition):
        text = session(STEPS / "loop.wasm", "tbreak 11", "continue", f"break count if {condition}",
                       "reverse-continue", "frame")
        assert place(text) == "loop.wasm:4"

    def test_a_software_watchpoint_loses_no_stop(self, session):
        text = session(STEPS / "loop.wasm", "tbreak 11", "continue", "watch $a0 > 1",
                       "reverse-finish", "print $a0")
        assert values(text) in (["1"], ["2"])  # with 3, it has passed the change


class TestLldb:
    def test_a_step_after_an_earlier_one(self, lldb):
        with lldb.debugging(STEPS / "escape.wasm"):
            lldb.run("b deep", "next", "next", "finish")
            assert lldb.line == 9

    def test_the_users_breakpoint_at_a_return_is_no_step(self, lldb):
        with lldb.debugging(STEPS / "end.wasm"):
            lldb.run("b task_exit", "continue", "b end.wasm:20", "continue")
            assert lldb.exit_status == 0

    @pytest.mark.parametrize("options", [[], ["--threads"]])
    @pytest.mark.parametrize("program, function, commands, line", [
        ("end.wasm", "task_b", ["next", "next"], 7), ("end.wasm", "task_exit", ["finish"], 7),
        ("escape.wasm", "work", ["next", "next"], 9), ("escape.wasm", "deep", ["finish"], 9),
        ("mid.wasm", "work", None, 13)])
    def test_no_step_runs_away(self, lldb, options, program, function, commands, line):
        with lldb.debugging(STEPS / program, *options):
            lldb.run(*([f"b {function}", "continue", *commands] if commands else ["step"] * 3))
            assert lldb.line == line
            lldb.run("continue")
            assert lldb.exit_status == 0
