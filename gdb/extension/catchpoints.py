"""Tells the stub whether `catch load` may stop gdb; see gdb/run/library_event.c."""
from __future__ import annotations

import gdb

from .stub import Stub

numbers: set[int] = set()


def tell() -> None:
    stub = Stub.known()
    if stub:
        stub.ask(f"catches:{bool(numbers):d}")


def note_created(point: gdb.Breakpoint) -> None:
    if point.type == gdb.BP_CATCHPOINT:
        numbers.add(point.number)
        tell()


def note_deleted(point: gdb.Breakpoint) -> None:
    if point.number in numbers:
        numbers.remove(point.number)
        tell()


def install() -> None:
    gdb.events.breakpoint_created.connect(note_created)
    gdb.events.breakpoint_deleted.connect(note_deleted)
