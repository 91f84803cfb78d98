"""The `why` command."""
from __future__ import annotations

import gdb

from .questions import ask_about


class Why(gdb.Command):
    """Show where a value came from.
Usage: why EXPRESSION

The expression is a variable, a member, an element or a register. The answer lists the stores
that carried the value, the latest first, and then what made it. Each row begins with an
instruction number, which "monitor goto" takes. The program does not move."""

    def __init__(self) -> None:
        super().__init__("why", gdb.COMMAND_DATA, gdb.COMPLETE_EXPRESSION)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        self.dont_repeat()
        ask_about("why", argument, "why EXPRESSION")


def install() -> None:
    Why()
