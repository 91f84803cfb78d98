"""`until` and `step` where a function has no lines, or a call does not go to a function's start."""

import pytest

from harness.support import EXAMPLES, assert_in_order, debug, frames, values, whydbg
from harness.why_files import join, save, split

MAIN = """#debug
1 "main.c"
2 "main"
3 0 1 1 1
3 0 2 1 1
3 0 3 1 1
#text
%type main function
@main
    :: same !2
    :: same !3
    <halt> !4
"""

SAME = """#text
@same
    $a0 -> $t0
    $t0 -> $r0
    : $rt
"""


@pytest.fixture
def mixed(source, tmp_path):
    """Compiled code, linked with an object that has no debug entries."""
    library, program = tmp_path / "same.why", tmp_path / "mixed.why"
    whydbg("asm", source(SAME, "same.wasm"), "-o", library, status=0)
    save(library, join(**{**split(library), "debug": b""}))
    whydbg("link", source(MAIN), library, "-o", program, status=0)
    return program


def test_until_in_start_up_code_stops_after_the_call_of_main():
    text = debug(EXAMPLES / "recurse" / "recurse.why", "until", "backtrace", "print calls")
    assert frames(text) == ["_start"] and values(text) == ["10"]


def test_until_in_a_function_without_lines_goes_to_the_next_instruction(mixed):
    text = debug(mixed, "tbreak same", "continue", "until", "info symbol $pc")
    assert_in_order(text, " in same ()", "same + 8 in section .text")


def test_a_function_without_lines_is_called_stepped_over_and_finished(mixed):
    text = debug(mixed, "print same(-5L)", "step", "backtrace", "set $a0 = 9",
                 "stepi", "finish", "print $r0")
    assert values(text) == ["-5", "9"] and "#0  main () at main.c:2" in text


@pytest.mark.parametrize("address, function, line", [
    ("&middle -> $t0\n$t0 -> $t1", "middle", 10),
    ("&middle -> $t0\n$t0 + 8 -> $t1", "sub_", 11),
])
def test_step_follows_a_call_through_a_register_into_the_middle(source, address, function, line):
    program = source(f"#text\n@main\n{address}\n:: $t1\n<halt>\n"
                     "@whole\n1 -> $r0\n@middle\n2 -> $r0\n3 -> $r0\n: $rt\n")
    text = debug(program, "step 3", "backtrace")
    assert frames(text)[0].startswith(function) and frames(text)[1:] == ["main"]
    assert f" () at program.wasm:{line}\n#1" in text
