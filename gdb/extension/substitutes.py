"""Points from gdb's commands that cannot work on a whydbg machine to those that do their jobs."""
from __future__ import annotations

import gdb

from .deferred import when_safe_to_execute
from .hooks import define_hook
from .stub import Stub

ALWAYS_ON = "History is always on, so `reverse-continue` and `reverse-step` work already."
BOOKMARK = "Use `monitor bookmark NAME` to name the present, and `monitor goto NAME` to come back."
RECORDING = ("Use `save recording FILE`. It keeps the whole run, "
             "and `whydbg debug FILE` opens that at its end.")
# gdb 16 crashes as it compiles a tracepoint's `collect`: ax_reqs numbers each register twice.
QUESTIONS = ("The whole run is kept, so ask it afterwards: `info calls FUNCTION`, "
             "`info writes EXPRESSION`, `info printed TEXT` or `why EXPRESSION`. "
             "`dprintf` prints values as the guest runs.")
TRACING = ("trace", "ftrace", "strace", "actions", "tstart", "tstop", "tfind", "tdump", "tsave")

ADVICE = {
    "checkpoint": BOOKMARK,
    "restart": BOOKMARK,
    "bookmark": BOOKMARK,
    "goto-bookmark": BOOKMARK,
    "record": ALWAYS_ON,
    "record full": ALWAYS_ON,
    "record btrace": ALWAYS_ON,
    "record goto": "Use `monitor goto NUMBER`; `monitor position` shows the present number.",
    "record save": RECORDING,
    "generate-core-file": RECORDING,
    **dict.fromkeys(TRACING, QUESTIONS),
}


class Substitute(gdb.Command):
    """Fail with what to use in place of a gdb command, if gdb is connected to whydbg.
Usage: maintenance whydbg-substitute COMMAND
The extension's hooks call this."""

    def __init__(self) -> None:
        super().__init__("maintenance whydbg-substitute", gdb.COMMAND_MAINTENANCE)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        if argument in ADVICE and Stub.find():
            raise gdb.GdbError(f"whydbg has no `{argument}`. {ADVICE[argument]}")


def add_hooks() -> None:
    Substitute()
    for command in ADVICE:
        *prefix, name = command.split()
        define_hook(" ".join([*prefix, f"hook-{name}"]),
                    f"maintenance whydbg-substitute {command}")


def install() -> None:
    Stub.on_first_found.append(lambda: when_safe_to_execute(add_hooks))
