"""gdb's `info proc mappings`, on each kind of machine."""

import re

import pytest

from harness.support import EXAMPLES, PROGRAMS, debug_with_extension

PROCESSES = PROGRAMS / "processes"


def mappings(program, *commands, options=()):
    text = debug_with_extension(program, *commands, "info proc mappings", options=options)
    rows = re.findall(r"^(0x\w+) (0x\w+) +(0x\w+)  (r..)$", text, re.M)
    assert all(int(end, 16) - int(start, 16) == int(size, 16) for start, end, size, _ in rows), text
    return [(int(start, 16), int(end, 16), rights) for start, end, _, rights in rows]


@pytest.mark.parametrize("program", ["recurse/recurse.why", "risc/sort.risc"])
def test_with_no_paging_it_is_the_whole_memory(program):
    assert mappings(EXAMPLES / program, options=["--memory", "2M"]) == [(0, 2 << 20, "rwx")]


def test_with_paging_it_is_what_the_kernel_has_mapped():
    found = mappings(PROCESSES / "loader.wasm", "break *enter+16", "continue",
                     options=["--disk", PROCESSES / "primes.img", "--private-disks"])
    assert found == [(0, 0x10000, "rwx"), (0x110000, 0x120000, "r-x"), (0x120000, 0x130000, "rw-"),
                     (0x1f0000, 0x200000, "rw-")]


def test_wgc_has_scratch_data_code_calls_and_stack():
    found = mappings(EXAMPLES / "wgc" / "hanoi.wgc")
    assert found[0] == (512 * 8, 8 << 20, "rw-")
    assert [rights[::2] for _, _, rights in found] == ["r-", "r-", "rx", "r-", "r-"]
