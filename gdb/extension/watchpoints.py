"""Tells the stub what it cannot see of gdb's watchpoints; see gdb/run/watchpoints.h."""
from __future__ import annotations

import contextlib
import re

import gdb

from .expressions import find_assignment
from .stub import Stub, has_process
from .watch_names import names

CALL = re.compile(r"[\w\]]\s*\(")


def announce(point: gdb.Breakpoint) -> None:
    """Evaluates a new watchpoint's expression for its address, unless that has side effects."""
    stub = Stub.known()
    expression = (point.expression or "").removeprefix("-location ")
    if (not stub or not expression or CALL.search(expression) or find_assignment(expression)
            or not has_process()):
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
            names.parse_again(watchpoint)
    finally:
        stub.ask("reread:0")


def install() -> None:
    gdb.events.breakpoint_created.connect(announce)
