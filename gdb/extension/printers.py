"""Offers gdb the printers and methods for libc++, whose modules load when gdb first needs them."""
from __future__ import annotations

import re
from typing import Any, Callable

import gdb

from .stub import Stub

TEMPLATE = re.compile(r"std::__1::(\w+)<.*>")
REFERENCES = (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF)


def template_of(kind: gdb.Type) -> str:
    """Gives "vector" for libc++'s `vector<int>` or a reference to one, and "" for another type."""
    kind = kind.strip_typedefs()
    if kind.code in REFERENCES:
        kind = kind.target().strip_typedefs()
    found = TEMPLATE.fullmatch(kind.tag or "")
    return found[1] if found else ""


class Printers:
    """The last of gdb's global printers, which it tries after those of objfiles and progspaces."""

    name = "whydbg-libcxx"

    def __init__(self, applies: Callable[[], object]) -> None:
        self.enabled = True
        self.applies = applies

    def __call__(self, value: gdb.Value) -> object:
        template = template_of(value.type)
        if not (template and self.applies()):
            return None
        others: list[Any] = gdb.pretty_printers
        for other in others[others.index(self) + 1:]:  # the user has appended these since
            printer = getattr(other, "enabled", True) and other(value)
            if printer:
                return printer
        from .libcxx_printers import printer_for
        return printer_for(template, value)


class Methods:
    """The same for what gdb calls xmethods."""

    name = "whydbg-libcxx"
    methods = None

    def __init__(self, applies: Callable[[], object]) -> None:
        self.enabled = True
        self.applies = applies

    def match(self, kind: gdb.Type, method: str) -> object:
        template = template_of(kind)
        if not (template and self.applies()):
            return None
        from .libcxx_methods import worker_for
        return worker_for(template, method)


def register(applies: Callable[[], object]) -> None:
    gdb.pretty_printers.append(Printers(applies))
    gdb.xmethods.append(Methods(applies))


def install() -> None:
    Stub.on_first_found.append(lambda: register(Stub.known))
