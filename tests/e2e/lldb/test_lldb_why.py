"""`monitor why`, in lldb."""

from harness.lldb_client import debug_with_lldb
from harness.support import EXAMPLES, assert_in_order


def test_lldb_can_ask_where_a_local_came_from():
    text = debug_with_lldb(EXAMPLES / "tutorial" / "scores.wasm", "b scores.c:25", "continue",
                           "monitor why score")
    assert_in_order(text, "score is 30.", "scores.c:40 in main", "a constant, from `30 -> $a1`")
