"""Runs `whydbg check` on scripts that a test has as text."""

import re

from harness.support import EXAMPLES, corpus, whydbg

SCORES = EXAMPLES / "tutorial" / "fixed" / "scores.wasm"


def run_check(folder, *scripts, program=corpus("recurse"), options=(), status=None):
    """Saves the scripts as 1.check, 2.check and so on, runs them, and returns the report."""
    names = [f"{number}.check" for number in range(1, len(scripts) + 1)]
    for name, script in zip(names, scripts):
        (folder / name).write_bytes(script.encode() if isinstance(script, str) else script)
    done = whydbg("check", program, *names, *options, cwd=folder)
    assert done.returncode in ([0, 1] if status is None else [status]), done.out + done.err
    return done.out


def assert_fails(folder, script, message, **how):
    """The message is a pattern for what follows the script's name."""
    out = run_check(folder, script, status=1, **how)
    assert re.search("not ok 1 - 1.check\n# 1.check" + message, out, re.S), out
