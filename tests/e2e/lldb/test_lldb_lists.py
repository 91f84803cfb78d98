"""The monitor forms of the lists, in lldb."""

from harness.lists import texts
from harness.lldb_client import debug_with_lldb
from harness.support import corpus


def test_lldb_can_ask_for_calls_writes_and_prints():
    text = debug_with_lldb(corpus("recurse"), "b recurse.c:33", "continue",
                           "monitor calls factorial if n == 3", "monitor writes squared",
                           'monitor printed "calls="')
    calls, writes, printed = [row for row in texts(text) if " in " in row]
    assert calls == "factorial (n=3) = 6, from recurse.c:11 in factorial"
    assert writes.startswith("recurse.c:32 in inner: ") and writes.endswith(" -> 16")
    assert printed.endswith("from recurse.c:54 in main")
