"""Prints libc++'s objects by their content, in the words of libstdc++'s printers."""
from __future__ import annotations

from typing import Any, Callable, Iterator

import gdb

from . import libcxx

CORRUPT = "<uninitialised or corrupt>"


class StringPrinter:
    def __init__(self, template: str, value: gdb.Value) -> None:
        self.text = (libcxx.string if template == "basic_string" else libcxx.string_view)(value)

    def to_string(self) -> Any:
        return self.text

    def display_hint(self) -> str:
        return "string"


class ContainerPrinter:
    READERS: dict[str, Callable[[gdb.Value], libcxx.Container]] = {
        "vector": libcxx.Vector,
        "list": libcxx.List,
        **dict.fromkeys(("map", "multimap", "set", "multiset"), libcxx.Tree),
        **dict.fromkeys(("unordered_map", "unordered_multimap", "unordered_set",
                         "unordered_multiset"), libcxx.HashTable),
    }

    def __init__(self, template: str, value: gdb.Value) -> None:
        self.template = template
        self.container = self.READERS[template](value)
        self.is_map = template.endswith("map")

    def to_string(self) -> str:
        size = self.container.size
        if isinstance(self.container, libcxx.Vector):
            return f"std::vector of length {size}, capacity {self.container.capacity}"
        return f"std::{self.template} with {size} element{'' if size == 1 else 's'}"

    def display_hint(self) -> str:
        return "map" if self.is_map else "array"

    def parts(self) -> Iterator[gdb.Value | str]:
        try:
            for element in self.container:
                yield from (element["first"], element["second"]) if self.is_map else [element]
        except libcxx.Corrupt:
            yield from ["...", CORRUPT] if self.is_map else [CORRUPT]

    def children(self) -> Iterator[tuple[str, gdb.Value | str]]:
        return ((f"[{index}]", part) for index, part in enumerate(self.parts()))


class PointerPrinter:
    def __init__(self, template: str, value: gdb.Value) -> None:
        self.pointer = libcxx.owned_pointer(value)
        self.title = f"std::{template}<{libcxx.argument(value.type, 0)}>"
        if template != "unique_ptr":
            self.title += f" ({self.describe(libcxx.reference_counts(value))})"

    @staticmethod
    def describe(counts: tuple[int, int] | None) -> str:
        if not counts:
            return "empty"
        shared, weak = counts
        return f"{f'use count {shared}' if shared else 'expired'}, weak count {weak}"

    def to_string(self) -> str:
        return self.title

    def children(self) -> Iterator[tuple[str, gdb.Value]]:
        yield "get()", self.pointer


class CorruptPrinter:
    def to_string(self) -> str:
        return CORRUPT


class CorruptParentPrinter(CorruptPrinter):
    """A front end decides only once whether a variable object can be opened."""

    def children(self) -> Iterator[tuple[str, gdb.Value]]:
        return iter(())


PRINTERS: dict[str, Callable[[str, gdb.Value], object]] = {
    **dict.fromkeys(("basic_string", "basic_string_view"), StringPrinter),
    **dict.fromkeys(ContainerPrinter.READERS, ContainerPrinter),
    **dict.fromkeys(("unique_ptr", "shared_ptr", "weak_ptr"), PointerPrinter),
}


def printer_for(template: str, value: gdb.Value) -> object:
    """With None, gdb shows the members: of another layout, or of an object that it cannot read."""
    if template not in PRINTERS:
        return None
    try:
        if value.type.strip_typedefs().code != gdb.TYPE_CODE_STRUCT:
            value = value.referenced_value()
        return PRINTERS[template](template, value)
    except libcxx.Corrupt:
        return CorruptPrinter() if PRINTERS[template] is StringPrinter else CorruptParentPrinter()
    except RuntimeError:  # of which gdb.error is one
        return None
