"""gdb's half of `whydbg check`; the other is server/cli/check/script_run.c.

It sources one script and writes the verdict, which is "ok" or the first thing that went wrong.
"""
from __future__ import annotations

import contextlib
import itertools
import os
import re
import signal

import gdb

from .connecting import require_x86_64
from .expectations import Expectation
from .stub import has_process

SCRIPT = "/dev/fd/3"  # decoded by `whydbg check`, with its lines where they were
VERDICT = 4
PR_SET_PDEATHSIG = 1


def describe_error(error: str, name: str) -> str:
    """Turns what `source` raised into FILE:LINE: CAUSE."""
    found = re.match(r"(?s).*?:(\d+): Error in sourced command file:\n(.*)", error)
    if not found:
        return f"{name}: {error}"
    number = int(found[1])
    if Expectation.failures:
        # For a command in a block, gdb gives the line that ended the block or set it off.
        with open(SCRIPT, errors="replace", encoding="utf-8") as script:
            lines = [line.split() for line in itertools.islice(script, number)]
        command = Expectation.failures[0][0].split()
        number = max((n for n, line in enumerate(lines, 1) if line == command), default=number)
    return f"{name}:{number}: {found[2]}"


def backtrace() -> str:
    try:
        return "\n" + gdb.execute("backtrace 20", to_string=True) if has_process() else ""
    except gdb.error:
        return ""


def mark_failure() -> None:
    """A recording opens at the run's end, from which the script may have gone back."""
    with contextlib.suppress(gdb.error):
        gdb.execute("monitor bookmark failure", to_string=True)


def run_check(address: str, name_in_hex: str) -> None:
    """Runs a script for `whydbg check`, and writes "ok" or why not, even if the script quits."""
    import ctypes  # slow to load, and needed only here
    ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)  # whydbg itself may be killed
    name = bytes.fromhex(name_in_hex).decode(errors="backslashreplace")
    problems: list[str] = []

    def write_verdict(_event: object) -> None:
        problems.extend(f"{name}: {message}" for _, message in Expectation.failures)
        if not Expectation.held:
            problems.append(f"{name}: the script expects nothing")
        os.write(VERDICT, (problems[0] if problems else "ok").encode(errors="backslashreplace"))

    gdb.events.gdb_exiting.connect(write_verdict)
    try:
        require_x86_64()
        gdb.execute("set remotetimeout 60")  # the host may be busy, and --timeout is the limit
        gdb.execute("set breakpoint pending off")  # or a misspelt place would be no error
        gdb.execute("target extended-remote " + address, to_string=True)
        gdb.execute("source " + SCRIPT)
    except BaseException as error:
        problems.append(describe_error(str(error) or repr(error), name) + backtrace())
        mark_failure()
