"""Programs that a kernel runs, and a kernel's alias, in lldb."""

import pytest

from harness.guests import KERNEL, MIDDLE, TOP
from harness.lldb_client import needs_reverse
from harness.processes import system

THREADS = pytest.mark.parametrize("threads", [[], ["--threads"]], ids=["one", "threads"])


@pytest.mark.parametrize("offset", [MIDDLE, TOP], ids=hex)
def test_a_kernels_alias_needs_no_command(lldb, source, offset):
    with lldb.debugging(source(KERNEL.replace("0x1234567812345678", hex(offset)))):
        lldb.run("b add", "continue")
        assert lldb.functions == ["add", "kmain"] and lldb.stack[0].pc > offset
        lldb.run("continue", "finish")
        assert lldb.functions == ["kmain"] and lldb.hits == [2]


def test_code_with_no_image_has_no_name(lldb):
    kernel, options = system("kern", "user", named=())
    with lldb.debugging(kernel, *options):
        lldb.run("b panic", "b on_system", "continue")
        assert lldb.functions == ["on_system", None, None, None]
        lldb.run("thread step-out --step-out-avoids-no-debug false")
        assert lldb.functions == [None, None, None] and lldb.hits == [0, 1]


@THREADS
def test_a_breakpoint_stops_in_only_one_of_two_programs(lldb, threads):
    kernel, options = system("os", "a", "b")
    with lldb.debugging(kernel, *options, *threads):
        lldb.run("b b_work")
        for _ in range(3):
            lldb.run("continue")
            assert lldb.functions[:2] == ["b_work", "main"]
        lldb.run("continue")
        assert lldb.exit_status == 0


@THREADS
@pytest.mark.parametrize("loader", ["loader", "big-loader"])
def test_a_relocated_program_is_followed_into_the_kernel(lldb, loader, threads):
    kernel, options = system(loader, "primes")
    with lldb.debugging(kernel, *options, *threads):
        lldb.run("b cross", "b on_call", "continue", "continue")
        assert lldb.functions[:3] == ["cross", "count", "main"] and lldb.value("p") == 3
        assert (lldb.stack[0].pc < 0x111000) == (loader == "loader") and lldb.hits == [2, 0]
        lldb.run("breakpoint delete 1", "finish", "next")
        assert (lldb.functions[0], lldb.line) == ("count", 18)
        lldb.run("continue")
        assert lldb.functions[:3] == ["on_call", "leave", "main"]


@needs_reverse
def test_going_back_stops_only_in_the_breakpoints_own_program(lldb):
    kernel, options = system("os", "a", "b")
    with lldb.debugging(kernel, *options):
        lldb.run("b b_yield", "continue", "breakpoint delete 1", "b a_work", "continue -R")
        assert lldb.functions[:2] == ["a_work", "main"]
