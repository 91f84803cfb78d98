"""Tells the server which frame `finish`, `until` or `advance` is to leave.

Going back, gdb's finish_backward() runs to the innermost function's latest entry, whichever frame
is selected. Going forward, the frame may never return. gdb/run/call_steps.h mends both.
"""
from __future__ import annotations

import re

import gdb

from .frames import ENTRY_SIZE, function_start, select_again, selected_outer_frame
from .hooks import define_hook
from .stub import Stub, has_process


def has_software_watchpoint() -> bool:
    """gdb checks one after each step, so no step may be made longer."""
    return any(point.type == gdb.BP_WATCHPOINT and point.enabled for point in gdb.breakpoints())


def calls_to_leave() -> int:
    """gdb leaves an inlined call by steps, which need no help."""
    try:
        frame = gdb.selected_frame()
    except gdb.error:  # there is no process, or the selected task has ended
        return 0
    caller = frame.older()
    if not caller or frame.type() == gdb.INLINE_FRAME:
        return 0
    distance = int(caller.read_register("R12")) - int(gdb.newest_frame().read_register("R12"))
    return max(distance // ENTRY_SIZE, 0)


def free_entry() -> int:
    """The innermost function's entry, if it has no breakpoint, not even an internal one; or 0."""
    entry = function_start(gdb.newest_frame().pc())
    listing = gdb.execute("maintenance info breakpoints", to_string=True)
    return 0 if entry in (int(word, 16) for word in re.findall(r"0x[0-9a-f]+", listing)) else entry


class Notice:
    is_unused = False  # the server has it, and gdb has yet to resume
    is_in_reverse_finish = False  # which runs `finish` with its hook, and changes no parameter

    def send(self, stub: Stub, count: int, rest: str = "") -> None:
        selected = selected_outer_frame()
        stub.ask(f"leave:{gdb.selected_thread().ptid[1]:x},{count:x}{rest}")
        select_again(selected)
        self.is_unused = count > 0

    def note_reverse_finish(self) -> None:
        self.is_in_reverse_finish = True

    def give(self, command: str) -> None:
        is_reverse = self.is_in_reverse_finish or gdb.parameter("exec-direction") == "reverse"
        self.is_in_reverse_finish = False
        stub = Stub.known()
        count = calls_to_leave() if stub else 0
        if stub and count:
            goes_back = is_reverse and command == "finish" and not has_software_watchpoint()
            self.send(stub, count, f",{free_entry():x}" if goes_back else "")

    def note_resume(self, _event: object) -> None:
        self.is_unused = False

    def withdraw(self) -> None:
        """gdb has refused the command, and the next one must not be taken for it."""
        stub = Stub.known()
        if self.is_unused and stub and has_process():
            self.send(stub, 0)


notice = Notice()


def install() -> None:
    python = "python __import__('whydbg').finishing.notice"
    define_hook("hook-reverse-finish", f"{python}.note_reverse_finish()")
    for command in "finish", "until", "advance":
        define_hook(f"hook-{command}", f"{python}.give('{command}')")
    gdb.events.cont.connect(notice.note_resume)
    gdb.events.before_prompt.connect(notice.withdraw)
