"""Tells the server which frame `finish`, `until` or `advance` is to leave.

Going back, gdb's finish_backward() runs to the innermost function's latest entry, whichever frame
is selected. Going forward, the frame may never return. gdb/run/call_steps.h mends both.
"""
from __future__ import annotations

import gdb

from .frames import ENTRY_SIZE, select_again, selected_outer_frame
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


class Notice:
    is_unused = False  # the server has it, and gdb has yet to resume

    def send(self, stub: Stub, count: int, may_go_back: bool) -> None:
        selected = selected_outer_frame()
        stub.ask(f"leave:{gdb.selected_thread().ptid[1]:x},{count:x},{may_go_back:d}")
        select_again(selected)
        self.is_unused = count > 0

    def give(self, is_finish: bool) -> None:
        stub = Stub.known()
        count = calls_to_leave() if stub else 0
        if stub and count:
            self.send(stub, count, is_finish and not has_software_watchpoint())

    def note_resume(self, _event: object) -> None:
        self.is_unused = False

    def withdraw(self) -> None:
        """gdb has refused the command, and the next one must not be taken for it."""
        stub = Stub.known()
        if self.is_unused and stub and has_process():
            self.send(stub, 0, False)


notice = Notice()


def install() -> None:
    """`reverse-finish` runs `finish`, with its hook."""
    for command in "finish", "until", "advance":
        define_hook(f"hook-{command}",
                    f"python __import__('whydbg').finishing.notice.give({command == 'finish'})")
    gdb.events.cont.connect(notice.note_resume)
    gdb.events.before_prompt.connect(notice.withdraw)
