"""`monitor check-memory` in lldb."""

import contextlib
import re

from harness.guests import POOL
from harness.lldb_client import LLDB, debug_with_lldb
from harness.support import EXAMPLES, WHYDBG, assert_in_order, whydbg
from harness.terminal import Terminal

LIST = EXAMPLES / "memory" / "list.wasm"


def test_goto_leads_to_a_finding():
    number = re.search(r"instruction (\d+)", whydbg("run", "--check-memory", LIST).err)[1]
    text = debug_with_lldb(LIST, "b list.c:37", "continue", "monitor check-memory",
                           f"monitor goto {number}", "p list->value")
    assert_in_order(text, "list.c:35: use-after-free: ", "1 memory error", "main at list.c:35",
                    "(long) 1\n")


def test_leaks_are_found_at_a_caught_halt(lldb):
    with lldb.debugging(POOL):
        lldb.monitor("catch halt")
        lldb.run("p leaks = 1", "continue")
        text = lldb.monitor("check-memory")
    assert ": leak: " in text and "Leaks are" not in text


def test_progress_shows_and_ctrl_c_ends_it():
    command = [WHYDBG, "debug", "--lldb", LLDB, POOL, "--", "-x", "-o", "p spins = 1L << 60", "-o",
               "script 6 * 7"]
    with contextlib.closing(Terminal(command)) as terminal:
        terminal.expect("42", "(lldb)")
        terminal.type("monitor goto 2000000000\r")
        terminal.expect("At instruction", "(lldb)")
        terminal.type("monitor check-memory\r")
        terminal.expect("Examined ")
        terminal.type("\x03")
        terminal.expect("0 memory errors", "Interrupted. Examined ", "(lldb)")
        terminal.type("monitor position\r")
        terminal.expect("At instruction 2000000000,")
