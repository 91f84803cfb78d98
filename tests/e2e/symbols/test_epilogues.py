"""A local keeps its value until its function has returned."""

import pytest

from harness.support import (PROGRAMS, assert_in_order, debug, debug_with_extension, frames, values,
                             whydbg)

WORK = PROGRAMS / "native" / "soft-watch-epilogue" / "p.wasm"
WATCH = ("set can-use-hw-watchpoints 0", "break p.c:4", "continue")
WALK = 'while $_caller_is("work", 0)\nprint n\nstepi\nend\n'


@pytest.mark.parametrize("session", [debug, debug_with_extension])
@pytest.mark.parametrize("watch", ["watch n if n == 99", "watch n + 2 == 99"])
def test_a_software_watchpoint_ends_in_the_caller(session, watch):
    text = session(WORK, *WATCH, watch, "continue", "frame")
    assert_in_order(text, "deleted because the program has left the block", "int r = work();")
    assert frames(text) == ["main"] and "rror" not in text


def walk(program, source):
    script = source(WALK, "walk.gdb")
    return values(debug(program, "break p.c:5", "continue", f"source {script}"))


def test_a_local_is_right_at_each_instruction_of_a_recording(source, tmp_path):
    whydbg("run", WORK, "--record", tmp_path / "p.whyrec", status=0)
    script = source(WALK, "walk.gdb")
    text = debug(tmp_path / "p.whyrec", "break p.c:5", "reverse-continue", f"source {script}")
    assert values(text) == walk(WORK, source) == ["2"] * 11
