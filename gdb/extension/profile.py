"""`info profile`, which is `monitor profile` under the name that gdb's users look for."""
import gdb

from .questions import ask


class InfoProfile(gdb.Command):
    """Show the functions that took the most instructions in the whole run so far.
Usage: info profile [-count N]

Self counts a function's own instructions, and Inclusive adds those of all that it called."""

    def __init__(self) -> None:
        super().__init__("info profile", gdb.COMMAND_STATUS, gdb.COMPLETE_NONE)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        self.dont_repeat()
        ask(f"profile {argument}")


def install() -> None:
    InfoProfile()
