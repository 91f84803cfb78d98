"""Tells the stub of the scope breakpoints of watched locals; see gdb/run/watch_scopes.h."""
from __future__ import annotations

import re

import gdb

from .stub import Stub, has_process

NAME = re.compile(r"[A-Za-z_]\w*")
# A breakpoint's address in `maintenance info breakpoints`, but not an internal one's second row.
ROW = re.compile(r"^(?!-\d+\.)\S+ +(watchpoint scope)?.*? [ynN][*-]? +(0x\w+)", re.M)

told: set[int] = set()


def watched_names(point: gdb.Breakpoint) -> list[str]:
    """gdb forgets those of `watch -l`, and keeps only the address."""
    expression = point.expression or ""
    return [] if expression.startswith("-location ") else NAME.findall(expression)


def may_be_local(name: str) -> bool:
    symbol, is_member = gdb.lookup_symbol(name)
    return bool(is_member or symbol and symbol.needs_frame)


def announce(point: gdb.Breakpoint) -> None:
    """Python has no object for a scope breakpoint, since it is internal."""
    stub = Stub.known()
    is_own = point.expression and not point.visible  # see watch_names.py
    if not stub or is_own or not (told or point.expression) or not has_process():
        return
    try:
        is_local = any(map(may_be_local, watched_names(point)))
    except gdb.error:  # the selected task has ended
        is_local = False
    if not is_local and not told:
        return
    rows = ROW.findall(gdb.execute("maintenance info breakpoints", to_string=True))
    lone = ({int(address, 16) for is_scope, address in rows if is_scope}
            - {int(address, 16) for is_scope, address in rows if not is_scope})
    for address in told - lone:
        stub.ask(f"scope:{address:x},0")
        told.remove(address)
    for address in lone if is_local else ():
        stub.ask(f"scope:{address:x},1")
        told.add(address)


def install() -> None:
    gdb.events.breakpoint_created.connect(announce)
