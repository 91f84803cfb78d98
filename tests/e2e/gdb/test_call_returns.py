"""A function that gdb calls may come back in a state that would make gdb abort."""

import pytest

from harness.support import assert_in_order, debug, debug_with_extension, values

PROGRAM = """#text
%type main function
@main
    0x8000 -> $sp
    9 -> $fp
@ready
    <halt>

%type spoil function
@spoil
    5 -> $fp
    7 -> $r0
    : $rt

// Parks its task, and starts another that goes to the same return address.
%type hand_over function
@hand_over
    $rt -> $s0
    :: switch
%type switch function
@switch
    $sp -> [saved]
    0x9000 -> $sp
    &other -> $rt
    : $rt
%type other function
@other
    : $s0

%data
@saved
%8b 0
"""


@pytest.fixture(params=[debug, debug_with_extension])
def session(request, source):
    return lambda *commands: request.param(source(PROGRAM), "stepi 2", *commands,
                                           options=["--threads"])


def test_an_interrupted_call_may_return_with_another_frame_pointer(session):
    text = session("print spoil()", "break spoil", "print spoil()", "continue", "print/d $fp",
                   "print $pc == &ready", "continue")
    assert values(text) == ["7", "9", "1"] and "exited normally" in text


def test_a_call_that_returns_in_another_task_stops_there(session):
    text = session("print hand_over()", "print $_thread", "thread 1",
                   "monitor reset", "maintenance flush register-cache", "continue")
    assert_in_order(text, "has returned in another task", "$1 = 2", "exited normally")


def test_an_earlier_calls_return_does_not_end_the_present_one(session):
    text = session("print spoil()", "tbreak *spoil + 8", "print spoil()", "reverse-continue",
                   "print $instructions", "continue", "print $instructions", "print $pc == &ready",
                   "print/d $fp")
    assert values(text) == ["7", "0", "8", "1", "9"]
