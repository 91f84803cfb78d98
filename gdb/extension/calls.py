"""Keeps the caller's frame in sight while gdb sets up a call of a guest's function.

The stub records the call only when the machine resumes. Just before that, gdb looks for the frame
of each watchpoint on a local, and would delete the watchpoint if it found the callee in its place.
"""
from __future__ import annotations

from typing import Any

import gdb

from .frames import FrameId
from .stub import Stub

UNWOUND = ("RIP", "RSP", "RBP", "R12")


class PendingCall:
    """An unwinder. It knows the callee by the stack pointer, which gdb has moved."""

    name = "whydbg-call"

    def __init__(self) -> None:
        self.enabled = False
        self.caller: dict[str, gdb.Value] = {}

    def __call__(self, frame: Any) -> Any:
        if frame.level() != 0 or frame.read_register("RSP") == self.caller["RSP"]:
            return None
        found = frame.create_unwind_info(FrameId(self.caller["R12"], frame.read_register("RIP")))
        for name, value in self.caller.items():
            found.add_saved_register(name, value)
        return found

    def note_call(self, event: Any) -> None:
        self.enabled = False
        if isinstance(event, gdb.InferiorCallPreEvent) and Stub.known():
            self.caller = {name: gdb.newest_frame().read_register(name) for name in UNWOUND}
            # gdb looks a caller up by the byte before its pc (get_frame_address_in_block), which
            # may be outside the inlined call that the guest is in.
            pc = self.caller["RIP"]
            self.caller["RIP"] = gdb.Value((int(pc) + 1) % (1 << 64)).cast(pc.type)
            self.enabled = True

    def end(self, _event: object = None) -> None:
        self.enabled = False


def install() -> None:
    pending = PendingCall()
    gdb.frame_unwinders.insert(0, pending)
    gdb.events.inferior_call.connect(pending.note_call)
    gdb.events.cont.connect(pending.end)
    gdb.events.before_prompt.connect(pending.end)  # gdb may have failed to set the call up
