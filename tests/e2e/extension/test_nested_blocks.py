"""A frame keeps its identity as the pc enters and leaves lexical blocks, under the extension."""

import re

import pytest

from harness.support import (EXAMPLES, PROGRAMS, WHYDBG, assert_in_order, debug,
                             debug_with_extension, gdb, whydbg)

BLOCKS = PROGRAMS / "native" / "block-frame" / "p.wasm"


def lines(text):
    stops = text.partition("Breakpoint 1,")[2]
    return [int(number) for number in re.findall(r"^(\d+)\t", stops, re.M)]


@pytest.fixture(params=[debug, debug_with_extension])
def session(request):
    return request.param


def test_watchpoint_survives_the_start_of_a_loop(session):
    text = session(EXAMPLES / "recurse" / "recurse.why", "break outer", "continue",
                   "watch total", "continue", "continue")
    assert_in_order(text, "Old value = 0", "New value = 43")


def test_watchpoint_survives_the_end_of_a_block(session):
    text = session(BLOCKS, "break p.c:10", "continue", "watch acc", "continue")
    assert_in_order(text, "Old value = 5", "New value = 15")


@pytest.mark.parametrize("commands, expected", [
    (["break p.c:11", "continue", "next", "next"], [11, 13, 14]),
    (["break p.c:9", "continue", "until 14"], [9, 14]),
    (["break p.c:13", "continue", "reverse-next"], [13, 11]),
], ids=["next", "until", "reverse-next"])
def test_steps_leave_a_block_and_not_its_function(session, commands, expected):
    assert lines(session(BLOCKS, *commands)) == expected


def test_variable_object_stays_in_scope():
    text = debug_with_extension(BLOCKS, "break p.c:11", "continue",
                                'interpreter-exec mi "-var-create acc * acc"', "advance 15",
                                'interpreter-exec mi "-var-update --all-values acc"')
    assert 'name="acc",value="15",in_scope="true"' in text


def test_code_in_a_block_is_not_disassembled_as_x86(tmp_path):
    whydbg("elf", BLOCKS, "-o", tmp_path / "p.elf", status=0)
    text = gdb(f"source {WHYDBG}.py", f"file {tmp_path / 'p.elf'}", "info line p.c:9", "x/i $_")
    assert "only whydbg can disassemble this" in text


def test_inlined_frame_has_only_its_own_locals_under_the_frame_filter():
    """The filter is on by itself only in a task, where no `main` ends the backtrace."""
    text = debug_with_extension(PROGRAMS / "sessions" / "inlined" / "inlined.wasm",
                                "break inlined.h:8", "continue",
                                'python type(gdb.frame_filters["whydbg"]).enabled = True',
                                "backtrace full")
    assert "inlined.h:8\n        doubled = 8\n#1  main ()" in text


def test_hiding_addresses_does_not_turn_the_frame_filter_on():
    """With a filter, gdb ignores `backtrace -frame-info`."""
    text = debug_with_extension(PROGRAMS / "native" / "inline-frames" / "p.wasm", "break leaf",
                                "continue", "set print address off",
                                "set print frame-info source-line", "bt -frame-info location")
    assert "#0  leaf (" in text
