"""Unwinds and filters frames by the stub's call table, which gdb/disguise/call_table.h defines."""
from __future__ import annotations

import re
import struct
from typing import Any, Iterator, NamedTuple

import gdb
import gdb.unwinder
from gdb.FrameDecorator import FrameDecorator

from .stub import Stub, has_process
from .windows import (CALL_TABLE_TASK_STRIDE, CALL_TABLE_TOP, TRAMPOLINES, TRAMPOLINES_END,
                      WINDOW_PENDING_CALL)

ENTRY_SIZE = 32


class FrameId(NamedTuple):
    sp: gdb.Value
    pc: gdb.Value


def read_words(frame: Any, address: int, count: int) -> tuple[int, ...]:
    """Made-up words come in the byte order that gdb has for the target."""
    is_little = int(gdb.Value(b"\1" + bytes(7), frame.read_register("R12").type)) == 1
    content = gdb.selected_inferior().read_memory(address, 8 * count)
    return struct.unpack(f"{'<' if is_little else '>'}{count}Q", content)


def is_about_to_be_called(frame: Any) -> bool:
    """DWARF's rule unwinds a function that gdb is about to call; see dummy_frames.h."""
    stack = int(frame.read_register("RSP"))
    if stack | 8 != int(frame.read_register("RBP")):
        return False
    return read_words(frame, WINDOW_PENDING_CALL, 4)[3] == stack


class CallTableUnwinder(gdb.unwinder.Unwinder):
    """The rule of dwarf_frames.c once more, for DWARF has no numbers for a machine's registers."""

    last_level = 0  # of the frame that gdb last asked about

    def __call__(self, frame: Any) -> Any:
        stub = Stub.known()
        if not stub:
            return None
        self.last_level = frame.level()
        pc = int(frame.read_register("RIP"))  # first, for R12 may fetch another than gdb was sent
        if is_trampoline(pc):  # only DWARF's rule can make a signal frame
            return None
        if not self.last_level and is_about_to_be_called(frame):
            return None
        cursor = int(frame.read_register("R12")) % (1 << 64)
        try:
            words = read_words(frame, cursor - ENTRY_SIZE, 7)
        except gdb.MemoryError:
            return None
        callee_return, *_, return_address, stack, base = words
        if not return_address:  # past the outermost call, where DWARF's rule ends the backtrace
            return None
        cursor += ENTRY_SIZE

        has_called = frame.level() > 0 and not is_trampoline(callee_return)
        info = frame.create_unwind_info(
            FrameId(gdb.Value(cursor), gdb.Value(function_start(pc - has_called))))
        saved = {"RIP": return_address, "RSP": stack, "RBP": base, "R12": cursor,
                 stub.roles.get("stack"): stack, stub.roles.get("frame"): base}
        for name, number in saved.items():
            if name:
                kind = frame.read_register(name).type
                info.add_saved_register(name, gdb.Value(number).cast(kind))
        return info


class Local(NamedTuple):
    """What a frame decorator gives for a variable. With no value, gdb reads it."""

    variable: gdb.Symbol

    def symbol(self) -> gdb.Symbol:
        return self.variable

    def value(self) -> None:
        return None


class NamedFrame(FrameDecorator):
    """Names a C++ function as gdb's own backtrace does, without its parameters' types."""

    def __init__(self, frame: Any) -> None:
        super().__init__(frame)
        self.frame = frame

    def function(self) -> Any:
        name = self.frame.function()
        inferior = self.frame.inferior_frame()
        if name in (inferior.pc(), "???") and not inferior.name():  # as gdb 13 and 16 put it
            return "??"
        return inferior.name() if name == str(inferior.function()) else name

    def filename(self) -> Any:
        """FrameDecorator gives a library's name for code with no source, as if it were one."""
        name = self.frame.filename()
        return None if name == gdb.solib_name(self.frame.inferior_frame().pc()) else name

    def address(self) -> Any:
        """gdb's own backtrace leaves out a trampoline's, which is made up."""
        return None if is_trampoline(self.frame.inferior_frame().pc()) else self.frame.address()

    def frame_locals(self) -> Any:
        """gdb 13's FrameVars goes on past an inlined function's block, into its caller's."""
        frame = self.frame.inferior_frame()
        if frame.type() != gdb.INLINE_FRAME:
            return self.frame.frame_locals()
        blocks = [frame.block()]
        while not blocks[-1].function:
            blocks.append(blocks[-1].superblock)
        return [Local(symbol) for block in blocks for symbol in block if symbol.is_variable]


class TaskStartFilter:
    """Leaves out of backtraces the made-up frame that ends one; see call_table.h."""

    name = "whydbg"
    priority = 100
    is_wanted = True

    @property
    def enabled(self) -> bool:
        """A filter slows backtraces, so it is off for those that gdb ends sooner by itself."""
        if not (self.is_wanted and Stub.known() and has_process()):
            return False
        frame = gdb.newest_frame()
        pc = frame.pc()
        if is_task_start(pc):  # the only frame of a task that has not started
            return False
        cursor = int(frame.read_register("R12"))
        top = cursor + (CALL_TABLE_TOP - cursor) % CALL_TABLE_TASK_STRIDE
        if cursor != top:
            pc = read_words(frame, top - ENTRY_SIZE, 1)[0] - 1
        if gdb.solib_name(pc % (1 << 64)):  # gdb knows only the executable's `main` and entry
            return True
        # Start-up code has no block, so its name comes from the way gdb prints an address.
        place = gdb.Value(pc).cast(frame.read_register("RIP").type).format_string()
        return not re.search(r"(^| )<(main|_start)[(+>]", place)

    @enabled.setter
    def enabled(self, is_wanted: bool) -> None:
        self.is_wanted = is_wanted

    def filter(self, frames: Iterator[Any]) -> Iterator[Any]:
        """gdb's inside_main_func() knows only one `main`, so this ends at the other programs'."""
        for frame in frames:
            inferior = frame.inferior_frame()
            if not is_task_start(inferior.pc()):
                yield NamedFrame(frame)
            if (inferior.name() == "main" and gdb.solib_name(inferior.pc())
                    and not gdb.parameter("backtrace past-main")):
                return


def is_task_start(pc: int) -> bool:
    return 0 <= pc - CALL_TABLE_TOP < 1 << 12


def is_trampoline(pc: int) -> bool:
    """Whether an interrupt's handler seems to return to this address; see trampolines.h."""
    return TRAMPOLINES <= pc < TRAMPOLINES_END


def selected_outer_frame() -> gdb.Frame | None:
    """gdb selects the innermost frame whenever it forgets the frames (reinit_frame_cache)."""
    try:
        frame = gdb.selected_frame()
    except gdb.error:  # there is no process, or the selected task has ended
        return None
    return frame if frame.level() else None


def select_again(frame: gdb.Frame | None) -> None:
    if frame and frame.is_valid():
        frame.select()


def forget_frames(unwinder: CallTableUnwinder) -> None:
    """Those that gdb unwound during a step may lack a trampoline; see call_table.h.

    hook-stop may have selected an outer frame. Asking is slow, unless gdb has unwound one already.
    """
    if Stub.known():
        selected = selected_outer_frame() if unwinder.last_level else None
        gdb.invalidate_cached_frames()
        select_again(selected)
        unwinder.last_level = 0


def function_block(address: int) -> Any:
    """The block of the function that has the address, past lexical blocks and inlined calls."""
    outermost = None
    block = gdb.current_progspace().block_for_pc(address % (1 << 64))
    while block:
        if block.function:
            outermost = block
        block = block.superblock
    return outermost


def function_start(address: int) -> int:
    """A frame's identity includes this, so it must be the same throughout a function."""
    block = function_block(address)
    return block.start if block else 0


def install() -> None:
    unwinder = CallTableUnwinder("whydbg")
    gdb.unwinder.register_unwinder(None, unwinder)
    gdb.frame_filters["whydbg"] = TaskStartFilter()
    gdb.events.stop.connect(lambda _event: forget_frames(unwinder))
