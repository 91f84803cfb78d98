"""The first arguments of every call are kept, for optimized code that does not keep them."""

from harness.support import debug, values

CHAIN = """#text
@main
    1 -> $a0; 2 -> $a1; 3 -> $a2; 4 -> $a3
    :: outer
    <halt>
%type outer function
@outer
    10 -> $a0
    :: thunk
%type thunk function
@thunk
    20 -> $a0
    : inner
%type inner function
@inner
    0 -> $a0; 0 -> $a3
@bottom
    : $rt
"""


def argument(number):
    return f"print *(long *) ($R12 + ({number + 1} << 26))"


def test_each_frame_has_those_that_its_function_began_with(source):
    text = debug(source(CHAIN), "break *bottom", "continue", argument(0), argument(3), "up",
                 argument(0), argument(1), "up", argument(0), "print inner(7)", argument(0))
    assert values(text) == ["20", "4", "1", "2", "7"]
    assert text.count("Cannot access memory") == 1  # nothing called main


def test_one_that_is_set_before_the_function_begins_is_recorded_anew(source):
    text = debug(source(CHAIN), "break *inner", "continue", "set $a0 = 5", "stepi", argument(0))
    assert values(text) == ["5"]


def test_a_call_from_gdb_leaves_those_of_the_frame_that_it_was_made_from(source):
    for place in ("inner", "bottom"):
        text = debug(source(CHAIN), f"tbreak *{place}", "continue", "print inner(7)", argument(0))
        assert values(text)[-1] == "20"
