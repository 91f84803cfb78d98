"""What is taken from the IR for checking memory, as a recording holds it.

The oracle is the C source. It says which indexes must be checked, and how large each object is.
"""

import re
from pathlib import Path

import pytest

from harness import recording_format as form
from harness.recording_format import blank
from harness.support import PROGRAMS, whydbg

BOUNDS = PROGRAMS / "bounds"
FILE = Path("run.whyrec")
BUILDS = ["indexes.wasm", "optimized.wasm"]


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def recorded(program, *options):
    whydbg("run", program, *options, "--record", FILE)
    return form.read(FILE)


def checks_of(program):
    def line_at(address):
        return [line.number for line in program.lines if line.address <= address][-1]

    return sorted((line_at(check.address + check.distance), (check.array or b"unnamed").decode(),
                   check.length) for check in program.indexes)


def checks_in_source(is_optimized):
    lines = (BOUNDS / "indexes.c").read_text().splitlines()
    return sorted((number, array, int(length))
                  for number, line in enumerate(lines, 1) if re.search(r"; +/\*", line)
                  for only, array, length in re.findall(r"(-O0 )?(\S+) (\d+)(?:,| \*/)", line)
                  if not (only and is_optimized))


@pytest.mark.parametrize("build", BUILDS)
def test_just_the_indexes_that_cannot_be_meant_to_overrun_are_checked(build):
    expected = checks_in_source(build == "optimized.wasm")
    assert checks_of(recorded(BOUNDS / build)) == expected and len(expected) >= 7


@pytest.mark.parametrize("build", BUILDS)
def test_objects_have_their_sizes_without_padding(build):
    sizes = {(each.name, each.size) for each in recorded(BOUNDS / build).objects}
    assert {(b"few", 3), (b"odd", 5), (b"table", 24), (b"pool", 128)} <= sizes


def test_another_program_has_its_own():
    content = recorded(BOUNDS / "indexes.wasm", "--symbols", BOUNDS / "optimized.wasm")
    assert checks_of(content) == checks_in_source(False)
    assert checks_of(content.others[0]) == checks_in_source(True)


def test_nothing_is_known_without_the_ir():
    program = Path("alone.wasm")
    program.write_bytes((BOUNDS / "indexes.wasm").read_bytes())
    content = recorded(program)
    assert content.objects == content.indexes == content.resized == []


def test_structs_that_outgrow_their_sizeof_are_listed():
    content = recorded(PROGRAMS / "native" / "oversized" / "p.wasm")
    assert sorted((each.name, each.assumed_size, each.size) for each in content.resized) == [
        (b"allocated", 16, 24), (b"copied", 16, 24), (b"many", 16, 24)]


def test_variables_that_are_smaller_than_their_sizeof_are_listed():
    resized, = recorded(BOUNDS / "shrunk.wasm").resized
    assert (resized.name, resized.assumed_size, resized.size) == (b"entries", 24, 16)


def test_they_outlast_saving_a_recording_again():
    first = recorded(BOUNDS / "indexes.wasm")
    again = recorded(FILE.rename("first.whyrec"))
    assert (again.objects, again.indexes) == (first.objects, first.indexes)


@pytest.mark.parametrize("fields, message", [
    ({"indexes": [blank(form.INDEX, register=128)]}, "out of its range"),
    ({"indexes": [blank(form.INDEX, address=8, distance=-1)]}, "out of its range"),
    ({"objects": [blank(form.OBJECT, name=b"a\0b")]}, "holds a NUL"),
    ({"resized": [blank(form.RESIZED, size=8)]}, "from or to 0"),
    ({"resized": [blank(form.RESIZED, assumed_size=8)]}, "from or to 0"),
])
def test_what_whydbg_would_never_write_is_refused(fields, message):
    content = recorded(BOUNDS / "optimized.wasm")
    vars(content).update(fields)
    assert message in whydbg("run", form.write(FILE, content), status=2).err
