"""Tells the stub what it cannot see of gdb's watchpoints; see gdb/run/watchpoints.h."""
from __future__ import annotations

import contextlib
import re
from typing import NamedTuple

import gdb

from .expressions import find_assignment
from .stub import Stub, has_process
from .watch_scopes import may_be_local, watched_names

CALL = re.compile(r"[\w\]]\s*\(")


class Scope(NamedTuple):
    """Where a watchpoint on globals was set, and what its names meant there."""

    pc: int
    meanings: list[tuple[str | None, str, int] | None]


scopes: dict[int, Scope] = {}


def find_meanings(point: gdb.Breakpoint) -> list[tuple[str | None, str, int] | None]:
    symbols = (gdb.lookup_symbol(name)[0] for name in watched_names(point))
    return [(symbol.symtab.objfile.filename, symbol.symtab.filename, symbol.line)
            if symbol and symbol.symtab else None for symbol in symbols]


def note_scope(point: gdb.Breakpoint) -> None:
    """gdb keeps the scope only of an expression that needs a frame."""
    names = watched_names(point)
    with contextlib.suppress(gdb.error):  # there is no frame
        if names and Stub.known() and not any(map(may_be_local, names)):
            frame = gdb.selected_frame()
            scopes[point.number] = Scope(frame.pc() - bool(frame.level()), find_meanings(point))


def enable(point: gdb.Breakpoint) -> None:
    """update_watchpoint() parses the expression again, in the scope of the selected frame."""
    scope = scopes.get(point.number)
    if not scope or scope.meanings == find_meanings(point):
        point.enabled = True
        return
    gdb.execute(f"select-frame view 0 {scope.pc}", to_string=True)
    try:
        point.enabled = True
    finally:
        gdb.execute("select-frame 0", to_string=True)


def announce(point: gdb.Breakpoint) -> None:
    """Evaluates a new watchpoint's expression for its address, unless that has side effects."""
    stub = Stub.known()
    expression = (point.expression or "").removeprefix("-location ")
    if (not stub or not expression or not has_process() or CALL.search(expression)
            or find_assignment(expression)):
        return
    with contextlib.suppress(gdb.error):  # the stub then binds it when gdb inserts it
        value = gdb.parse_and_eval(expression)
        if value.address is not None and value.type.sizeof:
            gdb.write(stub.ask(f"watch:{int(value.address):x},{value.type.sizeof:x}").decode())


def reread(stub: Stub) -> None:
    """gdb reads a watched value anew when the watchpoint is enabled."""
    watchpoints = [point for point in gdb.breakpoints()
                   if point.is_valid() and point.expression and point.enabled]
    if not watchpoints:
        return
    stub.ask("reread:1")
    try:
        for watchpoint in watchpoints:
            watchpoint.enabled = False
            enable(watchpoint)
    finally:
        stub.ask("reread:0")


def install() -> None:
    gdb.events.breakpoint_created.connect(announce)
    gdb.events.breakpoint_created.connect(note_scope)
