"""`monitor watch $REGISTER`: every change is a stop, both ways, and nothing else is."""

import re

import pytest

from harness.support import EXAMPLES, assert_in_order, debug, debug_with_extension, values

RECURSE = EXAMPLES / "recurse" / "recurse.why"

SPOILER = """#text
@main
7 -> $s0
1000000 -> $t0
@again; $t0--; +: again
:: helper
<prd $s0>
<halt>
%type helper function
@helper
7 -> $s0
99 -> $s0
ret
"""


def changes(text):
    return re.findall(r"^whydbg: (\$\w+ changed .*)$", text, re.M)


@pytest.mark.parametrize("run", [debug, debug_with_extension])
def test_the_instruction_that_spoils_a_register_is_named_both_ways(source, run):
    text = run(source(SPOILER), "stepi", "monitor watch $s0", "continue", "print $s0", "stepi",
               "reverse-continue", "print $s0", "monitor unwatch", "continue")
    forward, back = changes(text)
    assert forward == back
    assert re.fullmatch(r"\$s0 changed from 0x7 to 0x63 at 0x\w+ <helper\+8>.*: 99 -> \$s0", back)
    assert values(text) == ["99", "7"] and "exited normally" in text


def test_a_change_ends_a_step_over_a_call_and_a_finish(source):
    text = debug(source(SPOILER), "tbreak 6", "continue", "monitor watch $s0 == 99", "next",
                 "print $s0", "monitor goto 1", "maintenance flush register-cache", "tbreak helper",
                 "continue", "finish")
    assert len(changes(text)) == 2 and values(text) == ["99"]


def test_a_change_ends_a_counted_step(source):
    text = debug(source(SPOILER), "monitor watch $t0 == 999998", "stepi 50", "print $instructions")
    assert values(text) == ["5"] and changes(text)


def test_going_back_stops_at_the_debuggers_own_change(source):
    text = debug(source(SPOILER), "stepi 5", "set var $s1 = 3", "stepi 5", "monitor watch $s1",
                 "reverse-continue", "print {$instructions, $s1}")
    assert changes(text) == ["$s1 changed from 0 to 0x3 by the debugger"]
    assert values(text) == ["{5, 0}"]


def test_a_call_from_gdb_is_not_stopped_and_the_watch_outlasts_it():
    text = debug(RECURSE, "tbreak factorial", "continue", "monitor watch $a0 == 3",
                 "print factorial(5)", "continue", "print $a0")
    assert values(text) == ["120", "3"] and len(changes(text)) == 1


@pytest.mark.parametrize("commands", [
    ["break factorial if is_even(n) == 2"], ["display is_even(7)"],
    ["print is_even(3) + is_even(4)"], ["tbreak is_even", "print is_even(5)", "finish"],
    ["tbreak is_even", "print is_even(5)", "return", "monitor goto 1"],
])
def test_a_watch_outlasts_every_kind_of_call(commands):
    text = debug(RECURSE, "tbreak factorial", "continue", "monitor watch $a0 == 8", *commands,
                 "continue")
    assert changes(text) and "<factorial+" in changes(text)[-1]


@pytest.mark.parametrize("run", [debug, debug_with_extension])
@pytest.mark.parametrize("condition, hits", [
    ("is_even(2) == 7", 0), ("is_even(2) + is_even(3) == 7", 0), ("is_even(2) && $a0 == 3", 1)])
def test_a_change_is_one_stop_where_a_condition_makes_a_call(run, condition, hits):
    text = run(RECURSE, "monitor watch $a0 == 3", f"break *factorial + 304 if {condition}",
               *["continue"] * (hits + 1), "print {n, (long) $pc - (long) factorial}", "continue",
               "print n", "monitor unwatch", "continue")
    assert values(text) == ["{4, 304}", "3"] and len(changes(text)) == 2
    assert text.count("Breakpoint 1,") == hits
    assert_in_order(text, "factorial(10)=3628800", "exited normally")


def test_a_caught_interrupt_is_one_stop_where_a_condition_makes_a_call(source):
    program = source((EXAMPLES / "kernel" / "kernel.wasm").read_text()
                     + "#text\n%code\n%type zero function\n@zero; 0 -> $r0; ret\n")
    text = debug(program, "monitor catch PFAULT", "break *on_page_fault if zero()", "continue",
                 "print $pc == on_page_fault", "monitor catch none", "continue")
    assert values(text) == ["1"] and "exited normally" in text


def test_a_watch_outlasts_a_restart(source):
    text = debug_with_extension(source(SPOILER), "monitor watch $s0 == 99", "continue", "run")
    assert len(changes(text)) == 2


def test_watches_are_listed_and_removed_by_name():
    text = debug(RECURSE, "monitor watch $t3", "monitor watch a0==-1", "monitor watch $t3",
                 "monitor unwatch $t3", "monitor unwatch", "continue")
    assert_in_order(text, "Watching: $t3\n", *["Watching: $t3, $a0 == 0xffffffffffffffff\n"] * 2,
                    "Watching: $a0 ==", "Watching: no register\n", "exited normally")


@pytest.mark.parametrize("command, complaint", [
    ("watch $nothing", 'There is no register "$nothing"'), ("watch $pc", "use `break *ADDRESS`"),
    ("watch $t0 ==", "Say `monitor watch $REGISTER`"), ("watch $t0 > 3", "add `== VALUE`"),
    ("watch $t0 == what", '"what" is no number'), ("unwatch $t0", "$t0 is not watched"),
])
def test_a_wrong_watch_is_refused(command, complaint):
    assert_in_order(debug(RECURSE, f"monitor {command}", "monitor watch"), complaint, "no register")
