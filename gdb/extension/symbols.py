"""Looks after the symbol file that gdb fetches from the server."""
from __future__ import annotations

import contextlib
import re
from typing import Any

import gdb

from .deferred import when_safe_to_execute
from .frames import is_task_start
from .stub import Stub
from .windows import WINDOW_IMAGES, WINDOW_IMAGES_END, WINDOW_UNNAMED

SERVED = "target:/whydbg/"  # see gdb/packets/files.c
WINDOW_NAME = re.compile(rf"@{WINDOW_IMAGES >> 48:#x}\w{{12}}\.elf$")  # see gdb/served_files.c


def is_served(objfile: Any) -> bool:
    return SERVED in (objfile.filename or "")


def has_guest_symbols() -> bool:
    """Every file that whydbg serves or exports has this made-up function; see call_table.h."""
    try:
        return any(is_task_start(place.pc) for place in gdb.decode_line("task_start")[1])
    except gdb.error:
        return False


class SymbolWatcher:
    def __init__(self) -> None:
        self.served = ""
        self.has_declined_debuginfod = False

    def note_objfile(self, objfile: Any) -> None:
        if is_served(objfile):
            self.served = objfile.filename
            self.decline_debuginfod()
        elif Stub.known() and objfile.filename == objfile.progspace.filename:
            if not has_guest_symbols():
                advice = f" To get them back: file {self.served}" if self.served else ""
                gdb.write(f"whydbg: warning: {objfile.filename} does not have the guest's symbols, "
                          f"so breakpoints and backtraces will be wrong.{advice}\n", gdb.STDERR)

    def decline_debuginfod(self) -> None:
        """gdb would offer to download a missing source, and no debuginfod has a guest's."""
        def decline() -> None:
            gdb.execute("set debuginfod enabled off")
            self.has_declined_debuginfod = True

        with contextlib.suppress(RuntimeError):  # this gdb has no debuginfod
            if gdb.parameter("debuginfod enabled") == "ask":
                when_safe_to_execute(decline)

    def note_disconnect(self, _event: object) -> None:
        if self.has_declined_debuginfod and gdb.parameter("debuginfod enabled") == "off":
            gdb.execute("set debuginfod enabled ask")
        self.has_declined_debuginfod = False


class PointerNames:
    """gdb names a data pointer by its address alone, which may be another program's as well.

    So it names none while a program is shown in a window, since that may overlap another.
    """

    def __init__(self) -> None:
        self.are_hidden = False

    def update(self, _event: object = None) -> None:
        may_be_false = any(is_served(objfile) and WINDOW_NAME.search(objfile.filename)
                           for objfile in gdb.objfiles())
        if may_be_false != self.are_hidden and gdb.parameter("print symbol") == may_be_false:
            gdb.set_parameter("print symbol", not may_be_false)
            self.are_hidden = may_be_false


def is_in_window(address: int) -> bool:
    return WINDOW_UNNAMED <= address < WINDOW_IMAGES_END


class BareAddress:
    def __init__(self, address: int) -> None:
        self.address = address

    def to_string(self) -> str:
        return hex(self.address)


def print_code_pointer(value: gdb.Value) -> BareAddress | None:
    """gdb always names a code pointer. In a process that overlaps, the name would be another's."""
    kind = value.type.strip_typedefs()
    if kind.code != gdb.TYPE_CODE_PTR or kind.target().strip_typedefs().code != gdb.TYPE_CODE_FUNC:
        return None
    with contextlib.suppress(gdb.error):  # there is no frame, or the value cannot be read
        if Stub.known() and is_in_window(gdb.selected_frame().pc()):
            address = int(value) % (1 << 64)
            return None if is_in_window(address) else BareAddress(address)
    return None


def install() -> None:
    Stub.on_first_found.append(lambda: gdb.pretty_printers.insert(0, print_code_pointer))
    names = PointerNames()
    gdb.events.new_objfile.connect(names.update)
    gdb.events.clear_objfiles.connect(names.update)
    watcher = SymbolWatcher()
    gdb.events.new_objfile.connect(lambda event: watcher.note_objfile(event.new_objfile))
    gdb.events.connection_removed.connect(watcher.note_disconnect)
    for objfile in gdb.objfiles():
        watcher.note_objfile(objfile)
