"""The checker of memory on compiled programs: each wrong one is reported, and no right one is."""

import json
import re
import shutil

import pytest

from harness.loading import relocated_disk
from harness.support import EXAMPLES, PROGRAMS, memory_cap, whydbg

MEMORY = PROGRAMS / "memory"
EXPECTED = json.loads((MEMORY / "wrong" / "expected.json").read_text())
RIGHT = sorted([*MEMORY.glob("right/*.wasm"), *MEMORY.glob("optimized/*.wasm")])
REPORT = re.compile(r"^(\S+):(\d+): ([a-z-]+): ", re.M)
KINDS = {each["kind"] for each in EXPECTED.values()}


def reports(done):
    return [(file, int(line), kind) for file, line, kind in REPORT.findall(done.err)
            if kind in KINDS]


def check(program, *options, **others):
    return whydbg("run", "--check-memory", "--memory=8M", program, *options, **others)


def expected(name):
    return f"{name}.c", EXPECTED[name]["line"], EXPECTED[name]["kind"]


def without_ir(program, folder):
    return shutil.copy(program, folder)


def as_process(program, kernel, folder):
    """The program is loaded over the kernel's own addresses, or relocated."""
    if kernel == "relocating":
        return check(PROGRAMS / "processes" / "big-loader.wasm", "--machine=why-2024", "--disk",
                     relocated_disk(program, folder), "--symbols", program)
    whydbg("asm", program, "-o", folder / "binary", status=0)
    (folder / "disk").write_bytes(bytes.fromhex((folder / "binary").read_text()))
    return check(EXAMPLES / "processes" / "entry.wasm", "--disk", folder / "disk", "--disk",
                 EXAMPLES / "processes" / "sum.img", "--symbols", program)


def test_every_kind_has_a_program_and_every_program_a_kind():
    assert len(KINDS) == 12
    assert sorted(EXPECTED) == sorted(each.stem for each in MEMORY.glob("wrong/*.c"))


@pytest.mark.parametrize("name", EXPECTED)
def test_a_wrong_program_is_reported_first_at_its_fault(name, tmp_path):
    program = MEMORY / "wrong" / f"{name}.wasm"
    assert reports(check(program))[:1] == [expected(name)]
    if name != "next_member":  # only the IR has the length of an array in a struct
        assert reports(check(without_ir(program, tmp_path)))[:1] == [expected(name)]


@pytest.mark.parametrize("program", RIGHT, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_right_program_gets_no_report(program, tmp_path):
    output = whydbg("run", MEMORY / "right" / f"{program.stem}.wasm", status=0).out
    for each in program, without_ir(program, tmp_path):
        done = check(each, status=0)
        assert (done.out, done.err) == (output, "")


def test_each_place_that_misuses_one_object_is_reported():
    done = check(MEMORY / "wrong" / "two_places.wasm", status=1)
    assert [line for _, line, _ in reports(done)] == [8, 12]


def test_a_pointer_on_a_disk_keeps_its_block_from_being_a_leak(tmp_path):
    (tmp_path / "disk").touch()
    assert check(MEMORY / "paged_out.wasm", "--disk", tmp_path / "disk", status=0).err == ""
    assert reports(check(MEMORY / "paged_out.wasm")) == [("paged_out.c", 13, "leak")]


def test_an_inlined_allocator_is_not_followed(tmp_path):
    for each in MEMORY / "inlined.wasm", without_ir(MEMORY / "inlined.wasm", tmp_path):
        assert re.fullmatch(r".*: note: the heap is not checked, .*\n", check(each, status=0).err)


def test_the_projects_other_programs_get_no_report():
    faulty = {MEMORY, PROGRAMS / "bounds"}
    programs = [path.with_suffix(".wasm") for path in PROGRAMS.glob("**/*.ll")
                if faulty.isdisjoint(path.parents) and path.with_suffix(".wasm").exists()]
    assert len(programs) > 70
    for program in programs:
        assert not reports(whydbg("run", "--check-memory", "--max-instructions=1000000", program))


@pytest.mark.parametrize("kernel", ["overlapping", "relocating"])
@pytest.mark.parametrize("name", ["dead_buffer", "far_index", "freed_next", "lost_buffer",
                                  "missing_key", "next_member", "small_stack", "sum_unset"])
def test_a_process_has_its_own_globals_and_heap(name, kernel, tmp_path):
    done = as_process(MEMORY / "wrong" / f"{name}.wasm", kernel, tmp_path)
    assert reports(done)[:1] == [expected(name)]


@pytest.mark.parametrize("kernel", ["overlapping", "relocating"])
def test_a_right_process_gets_no_report(kernel, tmp_path):
    done = as_process(MEMORY / "right" / "heap_user.wasm", kernel, tmp_path)
    assert (done.returncode, done.err) == (0, "") and "spare=" in done.out


def test_a_kernel_with_a_timer_and_three_processes_gets_no_report(tmp_path):
    folder, options = PROGRAMS / "processes" / "timed", []
    for name in "worker", "logger":
        whydbg("asm", folder / f"{name}.wasm", "-o", tmp_path / "binary", status=0)
        (tmp_path / name).write_bytes(bytes.fromhex((tmp_path / "binary").read_text()))
        options += ["--symbols", folder / f"{name}.wasm"]
    for name in "worker", "worker", "logger":
        options += ["--disk", tmp_path / name]
    assert check(folder / "entry.wasm", "--private-disks", *options, status=0).err == ""


def test_memory_does_not_grow_with_calls_or_blocks():
    """It makes over four million objects, which would not fit if all were kept."""
    done = check(MEMORY / "churn.wasm", status=1, preexec_fn=memory_cap(256 << 20))
    assert reports(done) == [("churn.c", 22, "use-after-free")]
