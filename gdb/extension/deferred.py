"""Putting off a gdb command until it cannot disturb the commands of a breakpoint."""
from __future__ import annotations

from typing import Callable

import gdb


def when_safe_to_execute(action: Callable[[], object]) -> None:
    """gdb.execute() ends by running the commands of the breakpoint that gdb has just hit.

    From hook-stop or a stop event that is too soon, so if there may be any, the action waits for
    the prompt. gdb.post_event() would not do: gdb 13 crashes if it exits with an event pending.
    """
    def act_once() -> None:
        gdb.events.before_prompt.disconnect(act_once)
        action()

    if any(point.hit_count and point.commands for point in gdb.breakpoints()):
        gdb.events.before_prompt.connect(act_once)
    else:
        action()
