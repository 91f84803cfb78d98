"""whydbg has no non-stop mode, and says what to do instead."""

import os

from harness.support import EXAMPLES, Server, gdb, values, whydbg

RECURSE = EXAMPLES / "recurse" / "recurse.why"


def test_non_stop_mode_is_refused_with_advice_that_works():
    with Server(RECURSE) as server:
        connect = f"target remote :{server.port}"
        refusal = gdb("set non-stop on", connect)
        text = gdb("set non-stop on", "set non-stop off", connect, "print $instructions")
    assert "whydbg stops all tasks together. Use `set non-stop off`" in refusal
    assert values(text) == ["0"]


def test_debug_overrides_non_stop_mode(tmp_path):
    (tmp_path / ".gdbinit").write_text("set non-stop on\n")
    done = whydbg("debug", RECURSE, "--", "-batch", "-ex", "break factorial", "-ex", "continue",
                  env={**os.environ, "HOME": str(tmp_path), "XDG_CONFIG_HOME": str(tmp_path)},
                  status=0)
    assert "Breakpoint 1, factorial" in done.out and "Traceback" not in done.err
