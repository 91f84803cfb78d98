"""Steers round faults that only some versions of gdb have."""
from __future__ import annotations

import os
from typing import Any

import gdb

from .deferred import when_safe_to_execute
from .hooks import define_hook
from .stub import Stub, has_process
from .symbols import SERVED, has_guest_symbols

VERSION = int("".join(filter(str.isdigit, gdb.VERSION.partition(".")[0])) or 0)


class BeforeRun(gdb.Command):
    """Load a local copy of the symbol file. `run` does this by itself.

gdb 13 looks for the file on its own disk at each `run`, and would say that it has disappeared."""

    def __init__(self) -> None:
        super().__init__("whydbg before-run", gdb.COMMAND_MAINTENANCE)
        self.copy: Any = None

    def invoke(self, _argument: str, _from_tty: bool) -> None:
        name = gdb.current_progspace().filename or ""
        if Stub.known() and SERVED in name and self.can_reload():
            copy = os.memfd_create("whydbg")
            path = f"/proc/self/fd/{copy}"
            try:
                gdb.execute(f"remote get {self.quoted(name.partition(':')[2])} {path}")
                gdb.execute(f"symbol-file {path}", to_string=True)
            except gdb.error:  # the server has newer symbols already, which gdb is about to fetch
                os.close(copy)
            else:
                self.copy = open(copy, "rb")  # which closes the one before

    @staticmethod
    def can_reload() -> bool:
        """That would lose an offset, the displays, and the scope of a watched local."""
        return (has_guest_symbols()
                and "Num" not in gdb.execute("info display", to_string=True)
                and not any(point.expression and point.visible for point in gdb.breakpoints()))

    @staticmethod
    def quoted(word: str) -> str:
        return "".join(letter if letter.isalnum() else "\\" + letter for letter in word)


class PassedBreakpoint(gdb.Breakpoint):
    def stop(self) -> bool:
        return False


class BeforeStep(gdb.Command):
    """Keep gdb from aborting in a step back. `step` and the like do this by themselves.
Usage: whydbg before-step [reverse]

Since gdb 15 such a step's range begins a byte before the line, which for a line at address 0 fails
an assertion. gdb does not check the range while it steps over a breakpoint, so one is put there."""

    def __init__(self) -> None:
        super().__init__("whydbg before-step", gdb.COMMAND_MAINTENANCE)
        self.guard: Any = None
        gdb.events.stop.connect(self.remove_guard)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        is_reverse = "reverse" in (argument, gdb.parameter("exec-direction"))
        if not (is_reverse and Stub.known() and has_process()):
            return
        self.remove_guard()
        first = gdb.find_pc_line(0)
        if not first.line:
            return
        if gdb.newest_frame().pc() <= first.last:
            raise gdb.GdbError(f"gdb {VERSION} cannot step back from the line at address 0. "
                               "Use `reverse-stepi`.")
        self.guard = PassedBreakpoint("*0", internal=True)

    def remove_guard(self, _event: object = None) -> None:
        if self.guard and self.guard.is_valid():
            self.guard.delete()
        self.guard = None


def hook(commands: tuple[str, ...], action: str) -> None:
    for command in commands:
        define_hook(f"hook-{command}", action)


def apply() -> None:
    if VERSION < 15:
        BeforeRun()
        hook(("run", "start", "starti"), "whydbg before-run")
    else:
        BeforeStep()
        hook(("step", "next"), "whydbg before-step")
        hook(("reverse-step", "reverse-next"), "whydbg before-step reverse")


def install() -> None:
    Stub.on_first_found.append(lambda: when_safe_to_execute(apply))
