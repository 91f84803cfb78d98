"""gdb's cached registers may be out of date. Whatever it does then, the guest runs on rightly."""

import re

import pytest

from harness.support import (EXAMPLES, PROGRAMS, assert_in_order, corpus, debug,
                             debug_with_extension, frames, values, whydbg)

RECURSE = corpus("recurse")
KERNEL = EXAMPLES / "kernel" / "kernel.wasm"
FLUSH = ("maintenance flush register-cache", "maintenance flush dcache")
REFUSAL = "To refresh gdb's view: maintenance flush register-cache, and maintenance flush dcache'"

# The stack is deep and live by instruction 500, and its sum is the program's output.
DEEP = """#text
%type main function
@main
    0x8000 -> $sp
    5 -> $a0
    %rit vectors
@begin
    :: fill
    <prd $r0>
    <halt>
%type fill function
@fill
    0 -> $t0
@push
    $t0++; [ $t0
    $t0 < 200 -> $t1
    : push if $t1
    0 -> $r0
@pop
    ] $t1; $r0 + $t1 -> $r0; $t0--
    : pop if $t0
    : $rt
%type spoil function
@spoil
    [ $a0; ] $r0
    $r0 + $a0 -> $r0
    0 -> $t0; 0 -> $t1; 5 -> $a0
@spoilt
    : $rt
%type handler function
@handler
    : $e0
%data
@vectors
%8b 0
%8b 0
%8b handler
%fill 232 0
""".replace("; ", "\n")
SUM = str(200 * 201 // 2)


@pytest.fixture(params=[(debug, ()), (debug, ("--threads",)), (debug_with_extension, ())],
                ids=["plain", "threads", "extension"])
def session(request):
    run, options = request.param
    return lambda program, *commands: run(program, *commands, options=options)


def machine_state(text):
    """What each `monitor registers` shows, but for the count that a call adds to."""
    return [re.sub(r"instructions=\S+", "", part.partition("\nEND")[0])
            for part in text.split("BEGIN\n")[1:]]


SHOW = ("echo BEGIN\\n", "monitor registers", "monitor tasks", "echo END\\n")


@pytest.mark.parametrize("change, last_line", [
    (["return 7"], "outer(4)=183"),
    (["return 7", "return 8"], "outer(4)=158"),
    (["monitor goto 100"], "outer(4)=193"),
    (["print $t0", "monitor goto 300"], "outer(4)=193"),
    (["print $t0", "monitor goto 3", "monitor goto 300"], "outer(4)=193"),
    (["print $t0", "monitor reset", "monitor goto 300"], "outer(4)=193"),
    (["print $t0", "monitor goto 300", "set remote set-register-packet off"], "outer(4)=193"),
])
def test_calls_after_a_change_that_gdb_has_not_seen(session, change, last_line):
    text = session(RECURSE, "tbreak inner", "continue", *change, *SHOW, "print is_even(2)",
                   "print is_even(4) + is_even(7)", *SHOW, "continue")
    before, after = machine_state(text)
    assert values(text)[-2:] == ["1", "1"] and before == after
    assert_in_order(text, last_line + "\n", "exited normally")


@pytest.mark.parametrize("call, results", [
    (["print spoil(4)"], ["8"]),
    (["print spoil(5, 2, 3, 4, 5, 6, 7, 8)"], ["10"]),
    (["print spoil(1.5, 2.5)"], []),
    (['print spoil("text")'], []),
    (["break spoilt", "print spoil(4)", "delete", "continue"], []),
    (["break spoilt", "print spoil(4)", "delete", "return"], []),
    (["break spoilt", "print spoil(4)", "print spoil(3)", "delete", "continue", "continue"], []),
])
def test_a_call_leaves_a_stack_alone_that_has_grown_since(source, call, results):
    text = debug(source(DEEP), "tbreak begin", "continue", "print $t0", "monitor goto 500", *SHOW,
                 *call, *SHOW, "monitor catch halt", "continue", "print $r0")
    before, after = machine_state(text)
    assert values(text) == ["0", *results, SUM] and before == after


def test_a_write_after_a_refused_call_goes_where_it_was_meant(source):
    text = debug(source(DEEP), "tbreak begin", "continue", "print $t0", "monitor goto 500",
                 "print spoil(1, 2.5)", "set var *(long *) &vectors = 9", "print vectors[0]")
    assert values(text) == ["0", "9"]


def test_a_call_gets_the_argument_and_the_pc_that_gdb_had_cached(source):
    text = debug(source(DEEP), "tbreak begin", "continue", "monitor bookmark five",
                 "set $a0 = 9", "stepi", "set $pc = spoil", "print $a0", "monitor goto 2",
                 "print spoil(9)", "monitor catch halt", "continue", "print $r0")
    assert values(text) == ["9", "18", SUM]


def test_a_call_after_an_interrupt_was_raised(session, source):
    text = session(source(DEEP), "tbreak push if $t0 == 9", "continue", "print $t0",
                   "monitor raise TIMER", "print spoil(4)", *FLUSH, "backtrace",
                   "monitor catch halt", "continue", "print $r0")
    assert values(text) == ["9", "8", SUM] and frames(text) == ["handler", "fill", "main"]


@pytest.mark.parametrize("options", [(), ("--threads",)])
def test_a_call_when_another_task_runs_by_now(options):
    """With threads, gdb's selected one is parked by then, and the call is refused."""
    text = debug(KERNEL, "tbreak counter", "continue", "monitor bookmark counting",
                 "tbreak await_tick", "continue", "print $t0", "monitor goto counting",
                 "monitor disassemble $pc 1", "print counter(1.5)", *FLUSH, "continue",
                 options=options)
    assert "Could not write register" in text and "exited normally" in text
    assert whydbg("run", KERNEL).out.splitlines()[-1] in text


def test_a_call_in_a_parked_task_writes_nothing():
    stack = "print/x *(long (*)[24]) ($RSP - 192)"
    text = debug(KERNEL, "tbreak counter", "continue", "thread 1", stack, "print counter()", stack,
                 options=["--threads"])
    before, after = values(text)
    assert "this task is not running" in text and before == after


@pytest.mark.parametrize("earlier", ["echo", "print $t0"])
@pytest.mark.parametrize("position", [5, 100, 300])
@pytest.mark.parametrize("flush", [(), FLUSH[:1]])
def test_a_return_from_a_frame_that_is_gone_is_refused_or_true(earlier, position, flush):
    start = ("tbreak inner", "continue", "backtrace", earlier, f"monitor goto {position}")
    text = debug(RECURSE, *start, *SHOW, *flush, "return 7", *SHOW)
    before, after = machine_state(text)
    if REFUSAL in text:
        assert before == after
    else:
        assert flush and [after] == machine_state(debug(RECURSE, *start, *FLUSH, "return 7", *SHOW))


def test_a_return_after_the_advice_was_taken(session):
    text = session(RECURSE, "tbreak inner", "continue", "backtrace 1", "monitor goto 100", *FLUSH,
                   "backtrace", "return 1", "tbreak outer", "continue", "print calls")
    assert frames(text) == ["inner", "factorial", "factorial", "factorial", "main"]
    assert REFUSAL not in text and values(text) == ["2"]


def test_assignments_and_a_jump_after_a_move(session, source):
    text = session(source(DEEP), "tbreak begin", "continue", "print $t0", "monitor goto 500",
                   "set $sp = 0x4000", "frame 0", "print/x $sp", "monitor goto 499", "set $t0 = 1",
                   "set var *(long *) $sp = 30", "monitor goto 499", "set $r0 = 12",
                   "monitor goto 499", "monitor catch halt", "jump *pop", "print $r0")
    assert values(text) == ["0", "0x4000", "42"]


def test_a_users_hook_that_replaces_the_extensions(tmp_path):
    """A `define` from Python runs no hook, so the extension cannot add its own lines to it."""
    define = r"python gdb.execute('define hookpost-monitor\necho mine\\n\nend')"
    text = debug_with_extension(RECURSE, "tbreak inner", "continue", "print $t0", define,
                                "monitor goto 300", "print is_even(2)", "continue")
    assert_in_order(text, "mine", "$2 = 1", "outer(4)=193", "exited normally")


def test_the_stack_pointer_is_the_selected_frames(session):
    text = session(RECURSE, "tbreak inner", "continue", "print/x $sp", "up", "print/x $sp",
                   "down", "finish", "print/x $sp")
    inner, outer, _, returned = values(text)
    assert outer == returned != inner


@pytest.mark.parametrize("call", ["is_even(2)", "inner(0)"])
def test_a_call_keeps_the_watchpoints_on_locals(session, call):
    text = session(RECURSE, "tbreak middle", "continue", "up", "watch total", "down", "watch a",
                   f"print {call}", "continue", "delete 3", "continue")
    assert values(text) == ["1"] and "deleted because" not in text
    assert re.findall(r"New value = (\d+)", text) == ["17", "43"]


def test_a_counter_is_true_after_a_call(session, source):
    text = session(source(DEEP), "tbreak begin", "continue", "print $instructions",
                   "print spoil(1)", "print $instructions", "monitor goto 2", "print $instructions",
                   "tbreak push if $instructions > 100", "continue", "print $t0")
    assert values(text) == ["3", "2", "10", "2", "23"]


def test_the_counters_of_another_machine():
    text = debug_with_extension(EXAMPLES / "wgc" / "hanoi.wgc", "stepi 3", "print $ccnt",
                                "info registers ccnt", "monitor registers time")
    assert values(text) == ["3"] and re.search(r"ccnt +0x3 +3\n.*ccnt=0x3", text)


@pytest.mark.parametrize("change, results", [
    (["stepi", "return"], ["1", "1"]),
    (["up", "print $t0", "monitor goto 2"], None),
])
def test_a_call_that_makes_calls_to_copy_an_object(change, results):
    text = debug(PROGRAMS / "native" / "by-value" / "p.wasm", "tbreak stop", "continue", *change,
                 *SHOW, "print peek(counted)", "print destroyed", *SHOW, "continue")
    before, after = machine_state(text)
    assert before == after and "exited normally" in text
    assert values(text) == results if results else "gdb has copied an argument" in text
