"""The frame that an interrupt came in, which lldb shows under `<signal handler called>`."""

import pytest

from harness.guests import KERNEL, MIDDLE
from harness.lldb_client import debug_with_lldb
from harness.support import EXAMPLES, PROGRAMS, assert_in_order

HANDLER = PROGRAMS / "interrupts" / "handler.wasm"
SIGNAL = "<signal handler called>"


def interrupt(lldb):
    """The step runs nothing, and only shows lldb the handler."""
    lldb.monitor("raise TIMER")
    lldb.run("stepi")


def test_the_kernel_example_shows_the_address_that_the_handler_returns_to(lldb):
    with lldb.debugging(EXAMPLES / "kernel" / "kernel.wasm"):
        lldb.run("tbreak on_timer", "continue")
        assert lldb.functions == ["on_timer", SIGNAL, "await_tick", "task", "boot"]
        assert lldb.stack[2] == (lldb.value("$e0"), "await_tick", 159)


def test_a_batch_goes_on_after_finishing_a_handler():
    text = debug_with_lldb(EXAMPLES / "kernel" / "kernel.wasm", "tbreak on_timer", "continue",
                           "finish", "register read pc")
    assert_in_order(text, "returned to the interrupted code", "RIP = 0x0000000000000950")


@pytest.mark.parametrize("breakpoint, hits", [("-c 0", [0]), ("-c 1", [1])])
def test_finishing_a_handler_stops_though_there_is_a_breakpoint(lldb, breakpoint, hits):
    with lldb.debugging(HANDLER):
        lldb.run("tbreak handler.c:20", "continue")
        stack = lldb.stack
        interrupt(lldb)
        lldb.run("register write rt `$e0`", f"breakpoint set -a {stack[0].pc} {breakpoint}")
        assert "total = 7" in lldb.run("up 2", "frame variable", "down 2")
        lldb.run("finish")
        assert lldb.stack == stack
        lldb.run("continue")
        assert lldb.hits == hits


def test_a_handler_at_a_kernels_alias(lldb, source):
    text = (KERNEL.replace("0x1234567812345678", hex(MIDDLE))
            .replace("// unmap", "%rit vectors; &on_timer -> $t0; $t0 + $s0 -> $t0; $t0 -> [timer]")
            .replace("%data", "%type on_timer function\n@on_timer\n: $e0\n"
                              "%data\n@vectors\n%fill 16 0\n@timer\n%fill 240 0"))
    with lldb.debugging(source(text)):
        path = lldb.run("image list -f").split("] ")[1].strip()
        lldb.run(f"target modules load --file {path} --slide {MIDDLE:#x}", "tbreak add", "continue")
        stack = lldb.stack
        interrupt(lldb)
        assert lldb.functions[:2] == ["on_timer", SIGNAL] and lldb.stack[2:] == stack
        lldb.run("finish")
        assert lldb.stack == stack
