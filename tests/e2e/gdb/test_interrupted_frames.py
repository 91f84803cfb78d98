"""The frame that an interrupt came in, which gdb shows under `<signal handler called>`."""

import re
import shlex

import pytest

from harness.guests import TICKING, TIMER_TABLE, line_of
from harness.ide import MiClient, field
from harness.support import (EXAMPLES, PROGRAMS, WHYDBG, assert_in_order, debug,
                             debug_with_extension, values)

KERNEL = EXAMPLES / "kernel" / "kernel.wasm"
HANDLER = PROGRAMS / "interrupts" / "handler.wasm"
PREEMPTED = PROGRAMS / "tasks" / "preempted.wasm"
SIGNAL = "<signal handler called>"
FLUSH = "maintenance flush register-cache"

# These interrupt handler.c at `total *= 2`, which follows a block, and stop at `seen += 5`.
IN_WORK = ["tbreak 20", "continue"]
RAISE = ["monitor raise TIMER", FLUSH, "set $rt = $e0"]
IN_TICK = [*RAISE, "tbreak 7", "continue"]

# Each handler is interrupted at one place, until there are three of them.
NESTED = """#text
%type main function
@main
    %rit vectors
    0x10000 -> $sp
    %time 0
@back
    <halt>
%type on_timer function
@on_timer
    [ $e0
    $k0++
    $k0 ~ 3
    0: deepest
    %ei; %time 0
@nested
    $k1++
@deepest
    ] $k2
    : $k2
""" + TIMER_TABLE

# The handler lets another task run before it returns.
SWITCHING = """#text
%type main function
@main
    %rit vectors
    0x9000 -> $sp; &other -> $k4; 0x8000 -> $k5
    %time 0
@back
    <halt>
%type other function
@other
    :: swap
%type swap function
@swap
    $sp -> $k2; $k5 -> $sp; $k2 -> $k5
    $rt -> $k2; $k4 -> $rt; $k2 -> $k4
    : $rt
%type on_timer function
@on_timer
    :: swap
    : $e0
""" + TIMER_TABLE

both_gdbs = pytest.mark.parametrize("run", [debug, debug_with_extension],
                                    ids=["plain", "extension"])


def places(text):
    """The frames of gdb's backtraces, each as its function and line."""
    found = re.findall(rf"^#\d+ +(?:({SIGNAL})|(?:0x\w+ in )?(\S+) \(.* at \S+:(\d+))", text, re.M)
    return [signal or (function, int(line)) for signal, function, line in found]


@both_gdbs
def test_the_kernel_example_shows_the_address_that_the_handler_returns_to(run):
    text = run(KERNEL, "monitor catch TIMER", "continue", "print/x $e0", "backtrace",
               "up-silently 2", "print/x $pc", "print $sp == $RSP")
    assert values(text) == ["0x950", "0x950", "1"] and "0x00ca11" not in text
    assert places(text) == [("on_timer", 51), SIGNAL, ("await_tick", 159), ("task", 127),
                            ("boot", 28)]


@both_gdbs
def test_wgc_too(run):
    text = run(EXAMPLES / "wgc" / "mandelbrot.wgc", "tbreak tick", "continue", "backtrace 3",
               "up-silently 2", "print $pc", "down-silently 2", "finish", "print $pc")
    assert places(text)[1] == SIGNAL and places(text)[2][0] == "escape_time"
    assert values(text)[0] == values(text)[-1]


@both_gdbs
@pytest.mark.parametrize("leave", ["finish", "until 21", "advance main", "next 3", "step 3",
                                   "reverse-finish", "reverse-next 2", "reverse-step 2"])
def test_leaving_a_handler_lands_in_the_interrupted_code(run, leave):
    text = run(HANDLER, *IN_WORK, "print $pc", *IN_TICK, leave, "print $pc", "backtrace")
    before, after = (int(value.split()[-2], 16) for value in values(text))
    if not leave.startswith("reverse"):
        assert after == before and places(text) == [("work", 20), ("main", 27)]
    else:  # the interrupt came after an instruction of the line before, which is undone
        assert after < before and places(text) == [("work", 18), ("main", 27)]


@both_gdbs
def test_the_interrupted_frame_has_the_variables_of_the_line_that_runs_next(run):
    text = run(HANDLER, *IN_WORK, *IN_TICK, "up 2", "info locals", "print step",
               "set var total = 9", "finish")
    assert "total = 7" in text and 'No symbol "step"' in text and values(text) == ["18"]


@both_gdbs
def test_a_backtrace_after_a_step_in_the_handler(run):
    text = run(HANDLER, *IN_WORK, *RAISE, "step", "backtrace")
    assert places(text) == [("tick", 6), SIGNAL, ("work", 20), ("main", 27)]


@both_gdbs
@pytest.mark.parametrize("hardware", [0, 1])
class TestWatchpoints:
    def test_one_on_the_handlers_local_ends_in_the_interrupted_code(self, run, hardware):
        text = run(HANDLER, f"set can-use-hw-watchpoints {hardware}", *IN_WORK, *IN_TICK,
                   "watch seen", "continue", "continue", "backtrace")
        assert_in_order(text, "New value = 5", "Watchpoint 3 deleted")
        assert places(text) == [("work", 20), ("main", 27)]

    def test_one_on_the_interrupted_frames_local_outlasts_the_handler(self, run, hardware):
        text = run(HANDLER, f"set can-use-hw-watchpoints {hardware}", *IN_WORK, *IN_TICK, "up 2",
                   "watch total", "down 2", "finish", "continue", "continue")
        assert_in_order(text, "work (n=4) at handler.c:20", "Old value = 7\nNew value = 14",
                        "Watchpoint 3 deleted")


@both_gdbs
def test_calls_in_the_handler_and_after_returning_from_it(run):
    text = run(HANDLER, *IN_WORK, *IN_TICK, "print work(1)", "tbreak 18", "print work(2)",
               "backtrace", "continue", "return", "print work(3)", "continue")
    assert values(text) == ["8", "12"] and "exited normally" in text
    assert_in_order(text, "#1  <function called from gdb>", "#2  tick", f"#3  {SIGNAL}", "#4  work")


@both_gdbs
def test_a_breakpoint_where_the_handler_returns_to_is_hit_once(run):
    text = run(HANDLER, *IN_WORK, *IN_TICK, "break 20", "finish", "continue", "info breakpoints")
    assert_in_order(text, "Breakpoint 3, work", "exited normally", "already hit 1 time")


@both_gdbs
def test_finishing_nested_handlers_leaves_the_selected_one(run, source):
    text = run(source(NESTED), "tbreak *deepest", "continue", "backtrace", "up-silently 2",
               "finish", "print $k1", "print $pc == &nested", "finish", "print $pc == &back")
    nested = ("on_timer", line_of(NESTED, "$k1++"))
    assert places(text)[1:] == [SIGNAL, nested, SIGNAL, nested, SIGNAL,
                                ("main", line_of(NESTED, "<halt>"))]
    assert re.findall(r"^\$\d+ = (.*)", text, re.M) == ["1", "1", "1"]


@both_gdbs
def test_a_task_that_is_parked_inside_a_handler(run, source):
    text = run(source(SWITCHING), "tbreak other", "continue", "thread 1", "backtrace", "finish",
               "print $_thread", "print $pc == &back", options=["--threads"])
    assert [place if place == SIGNAL else place[0] for place in places(text)[-3:]] == [
        "on_timer", SIGNAL, "main"]
    assert values(text)[-2:] == ["1", "1"]


@both_gdbs
@pytest.mark.parametrize("options", [[], ["--threads"]], ids=["one-thread", "threads"])
def test_finishing_a_handler_waits_for_its_task(run, options):
    text = run(PREEMPTED, "tbreak on_timer if $kf == 9", "continue", "print $sp", "print $e0",
               "finish", "print $sp", "print (long) $pc", options=options)
    printed = re.findall(r"^\$\d+ = (.*)", text, re.M)
    assert printed[:2] == printed[2:] and len(printed) == 4


@pytest.mark.parametrize("step", ["next", "reverse-next"])
@both_gdbs
def test_next_passes_a_false_condition_in_a_handler(run, source, step):
    text = run(source(TICKING), "tbreak 7", "continue", "break on_timer if $k0 < 0", step,
               "backtrace")
    assert places(text) == [("main", 8 if step == "next" else 6)]


@both_gdbs
@pytest.mark.parametrize("condition", ["$k0 < 0", "$k0 >= 0"])
def test_a_backtrace_after_a_step_that_ends_at_a_breakpoint_in_a_handler(run, source, condition):
    text = run(source(TICKING), "tbreak 6", "continue", f"break on_timer if {condition}", "step",
               "backtrace")
    assert places(text) == [("on_timer", line_of(TICKING, "$k0++")), SIGNAL, ("main", 7)]


def test_only_step_enters_handlers_when_steps_may(source):
    text = debug_with_extension(source(TICKING), "tbreak 6", "continue",
                                "monitor step-interrupts on", "next", "backtrace", "step",
                                "backtrace")
    assert places(text) == [("main", 7), ("on_timer", line_of(TICKING, "$k0++")), SIGNAL,
                            ("main", 8)]


def test_mi(tmp_path):
    with MiClient("-q", "--interpreter=mi", cwd=tmp_path) as gdb:
        server = shlex.join([str(WHYDBG), "serve", "--stdio", str(KERNEL)])
        gdb.go(f"-target-select remote | {server}")
        gdb.ask("-break-insert -t on_timer")
        gdb.go("-exec-continue")
        stack = re.findall(r'addr="(\w+)",func="(.*?)"', gdb.ask("-stack-list-frames"))
        assert stack[1][1] == SIGNAL
        assert (int(stack[2][0], 16), stack[2][1]) == (0x950, "await_tick")
        stop = gdb.go("-exec-finish")
        assert field(stop, "reason") == "function-finished"
        assert (int(field(stop, "addr"), 16), field(stop, "line")) == (0x950, "159")
