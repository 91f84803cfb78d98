"""Variables that an optimizer has left only in registers and spill cells."""

import json
import shutil
import subprocess

import pytest

from harness.native_cases import dump
from harness.support import (PATIENCE, PROGRAMS, assert_in_order, debug, debug_with_extension, gdb,
                             values)

NATIVE = PROGRAMS / "native"
REGISTERS = NATIVE / "registers"
BUILDS = ["mem2reg", "O1"]
FOR_LINES = ("loops:31", "loops:32")  # the compilers stop there at different moments

WALK = """
import json
seen = set()
while (frame := gdb.newest_frame()).name() != "_start":
    depth = 0
    while frame and depth < 2:
        block = frame.block()
        while not block.is_static:
            for symbol in block:
                if symbol.name[0] == "v" and not (value := symbol.value(frame)).is_optimized_out:
                    seen.add((frame.name(), depth, symbol.name, int(value)))
            block = block.static_block if block.function else block.superblock
        frame, depth = frame.older(), depth + 1
    is_early = gdb.newest_frame().name() == "crowd" and int(gdb.parse_and_eval("calls")) < 64
    gdb.execute("next" if is_early else "stepi", to_string=True)
print("SEEN", json.dumps(sorted(seen)))
"""


def test_a_bool_parameter_and_a_constant_have_values():
    text = debug_with_extension(NATIVE / "mem2reg" / "m.wasm", "tbreak mark", "break m.cpp:8",
                                "continue", "print first", "continue", "up", "info locals")
    assert values(text) == ["65536"]
    assert_in_order(text, "mark (index=0, used=true)", "i = 0\nfirst = 65536\nend = 65539\n")


@pytest.mark.parametrize("build", BUILDS)
def test_no_value_is_wrong_at_any_instruction_in_any_frame(build, tmp_path):
    (tmp_path / "walk.py").write_text(WALK)
    text = debug(REGISTERS / f"{build}.wasm", "tbreak main", "continue",
                 f"source {tmp_path / 'walk.py'}")
    seen = json.loads(text.partition("SEEN")[2].splitlines()[0])
    assert [row for row in seen if row[3] % 100 != int(row[2][1:])] == []
    in_callers = {(function, name) for function, depth, name, _ in seen if depth}
    assert {("sixth", "v6"), ("loops", "v1"), ("loops", "v2"), ("main", "v7"),
            *(("crowd", f"v{number}") for number in range(10, 60))} - in_callers == set()


@pytest.fixture(scope="module")
def native(tmp_path_factory):
    folder = tmp_path_factory.mktemp("native")
    subprocess.run(["gcc", "-O0", "-g", REGISTERS / "p.c", "-o", folder / "p"], check=True,
                   timeout=PATIENCE)
    return dump(lambda *commands: gdb("set debug-file-directory", f"file {folder / 'p'}",
                                      *commands),
                "run", [], folder / "p.json")


def test_stepping_shows_what_native_stepping_shows_or_nothing(native, tmp_path):
    ours = dump(lambda *commands: debug(REGISTERS / "mem2reg.wasm", *commands), "continue", [],
                tmp_path / "ours.json")
    compared = [(place, path, value, our_stop.get(path, "<optimized out>")) for place in ours
                if len(ours[place]) == len(native.get(place, ()))
                and not place.startswith(FOR_LINES)
                for our_stop, native_stop in zip(ours[place], native[place])
                for path, value in native_stop.items()]
    shown = [row for row in compared if row[3] != "<optimized out>"]
    assert [row for row in shown if row[2] != row[3]] == []
    assert len(shown) > 0.9 * len(compared) > 1000


def test_a_condition_and_a_watchpoint_follow_a_register_and_it_cannot_be_assigned():
    text = debug(REGISTERS / "mem2reg.wasm", "break p.c:33 if v0 == 100 && v4 == 104", "continue",
                 "print v2", "set var v2 = 1", "delete", "watch v1", "continue")
    assert values(text) == ["302"]
    assert_in_order(text, "not an lvalue", "Old value = 2301", "New value = 3201")


def test_a_register_that_a_callee_may_have_lost_is_not_shown(tmp_path):
    """Once it opens with another instruction, `mark` is no longer known to be compiled code."""
    shutil.copy(REGISTERS / "mem2reg.ll", tmp_path)
    program = tmp_path / "mem2reg.wasm"
    program.write_text((REGISTERS / "mem2reg.wasm").read_text().replace("@mark\n", "@mark\n<>\n"))
    text = debug(program, "break p.c:33", "continue", "print v1", "break mark", "continue", "up",
                 "print v1")
    assert values(text) == ["201", "<optimized out>"]
