"""lldb reads a variable through the page table of its own frame or process."""

import re

import pytest

from harness.lldb_client import debug_with_lldb
from harness.loading import relocated_disk
from harness.support import PROGRAMS, assert_in_order

FOLDER = PROGRAMS / "processes"


def test_each_task_has_its_own_copy_of_a_global(lldb):
    with lldb.debugging(FOLDER / "copies.wasm", "--threads"):
        lldb.run("b second_work", "continue")
        assert "222" in lldb.run("v mine")
        lldb.run("thread select 1")
        for command in "v mine", "target variable mine", "p mine":
            assert "111" in lldb.run(command)


def test_a_process_has_its_variables_under_a_handler(lldb):
    with lldb.debugging(FOLDER / "loader.wasm", "--machine", "why-2024", "--private-disks",
                        "--disk", FOLDER / "primes.img", "--symbols", FOLDER / "primes.wasm"):
        lldb.monitor("catch SYSTEM")
        lldb.run("continue")
        lldb.run(f"frame select {lldb.functions.index('main')}")
        assert "total = 25" in lldb.run("v total")
        assert "last = 97" in lldb.run("v tally")


@pytest.fixture
def lists(tmp_path):
    """A kernel whose handler has paging off, and the options with which it runs lists.c."""
    return (FOLDER / "big-loader.wasm", "--machine", "why-2024", "--private-disks", "--disk",
            relocated_disk(FOLDER / "lists.wasm", tmp_path), "--symbols", FOLDER / "lists.wasm")


def test_a_plain_lldb_gets_no_pointer_that_it_would_follow_in_another_space(lldb, lists):
    with lldb.debugging(*lists):
        lldb.run("b inspect", "continue")
        assert lldb.value("*count + list->next->value + first->value") == 42
        lldb.monitor("catch SYSTEM")
        lldb.run("continue")
        lldb.run(f"frame select {lldb.functions.index('inspect')}")
        assert lldb.value("large[2999]") == 7
        for expression in "*count", "list->value", "first->value", "last.name[0]":
            assert lldb.ask("evaluate", expression) is None
            assert "failed" in lldb.attempt(f"v {expression}")[1]


def test_pointers_lead_through_the_page_table_of_the_selected_frame(lists):
    kernel, *options = lists
    read = "p *(long *) 0x120000"
    text = debug_with_lldb(kernel, "b on_call", "continue", read, "bt", "frame select 2",
                           "v *count", "p list->next->value", "v list->name", "bt", read, "up",
                           "p first == &head", "frame select 0", read, options=options)
    assert_in_order(text, "*count = 2", "(long) 30", '"hi"', "(bool) true")
    kernels, own, again = re.findall(r"0x120000\n\(long\) (\S+)", text)
    assert int(own) == int.from_bytes(b"end", "little") and kernels == again != own
