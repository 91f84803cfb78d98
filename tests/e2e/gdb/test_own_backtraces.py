"""The backtraces that whydbg prints by itself name the frames that gdb does."""

import re

from harness.support import PROGRAMS, debug, whydbg

INLINED = PROGRAMS / "native" / "inline-frames" / "p.wasm"
FRAME = re.compile(r"^[# ]*#(\d+) +(?:0x\w+ in )?(\w+)\b.* at (\S+)$", re.M)

TRAP = """#text
@main
%rit table
%int 1
<halt>
@handler
: handler
%data
@table
%8b 0
%8b handler
"""


def test_monitor_tasks_has_the_inlined_calls():
    text = debug(INLINED, "tbreak leaf", "continue", "backtrace", "monitor tasks")
    gdbs, ours = map(FRAME.findall, text.split("Task 1"))
    assert [name for _, name, _ in ours] == ["leaf", "twice", "caller", "main"] and ours == gdbs


def test_a_check_that_is_cut_short_names_the_line_of_a_trap(source):
    done = whydbg("check", "--max-instructions=100", source(TRAP),
                  source("continue\nexpect 1\n", "a.gdb"), status=1)
    assert FRAME.findall(done.out)[:2] == [("0", "handler", "program.wasm:7"),
                                           ("1", "main", "program.wasm:4")]
