"""The memory errors that only a program's IR can show or explain."""

import pytest

from harness.support import PROGRAMS, assert_in_order, whydbg

BOUNDS = PROGRAMS / "bounds"


def test_each_is_reported_on_its_line_by_name():
    text = whydbg("run", "--check-memory", BOUNDS / "wrong.wasm", status=1).err
    assert_in_order(
        text,
        "wrong.c:32: index-out-of-bounds: write at index 2 of 'scores', an array of 2 elements",
        "wrong.c:37: index-out-of-bounds: write at index -1 of 'scores', an array of 2 elements",
        "wrong.c:42: index-out-of-bounds: read at index 3 of 'cells[]', an array of 3 elements",
        "wrong.c:48: stack-out-of-bounds: write of 1 byte just past 'word' (5 bytes, local to ",
        "wrong.c:54: heap-out-of-bounds: ", "it gave 'outer' 288 bytes, but its sizeof is 32",
        ": 5 memory errors")
    assert text.count("likely cause") == 1


def test_an_array_that_the_compiler_made_too_small_is_explained():
    assert_in_order(whydbg("run", "--check-memory", BOUNDS / "shrunk.wasm", status=1).err,
                    "shrunk.c:9: stack-out-of-bounds: ",
                    "it gave 'entries' 16 bytes, but its sizeof is 24")


@pytest.mark.parametrize("build", ["indexes.wasm", "optimized.wasm"])
def test_flexible_members_and_casts_are_not_reported(build):
    assert whydbg("run", "--check-memory", BOUNDS / build, status=0).err == ""


def test_a_stored_recording_still_has_its_bounds():
    text = whydbg("run", "--check-memory", PROGRAMS / "recordings" / "v3" / "scores.whyrec").err
    assert text.startswith("scores.c:17: index-out-of-bounds: write at index 8 of 'name'")
