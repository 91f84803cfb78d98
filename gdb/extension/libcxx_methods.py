"""The methods by which an expression reaches into libc++'s objects.

The compiler writes code only for those that the program uses, and a call would change the guest.
"""
from __future__ import annotations

from typing import Any

import gdb
from gdb.xmethod import XMethodWorker

from . import libcxx


class Pointer(XMethodWorker):
    def get_arg_types(self) -> Any:
        return None

    def get_result_type(self, this: gdb.Value) -> gdb.Type:
        return self(this).type

    def __call__(self, this: gdb.Value) -> gdb.Value:
        return libcxx.owned_pointer(this.dereference())


class Pointee(Pointer):
    def __call__(self, this: gdb.Value) -> gdb.Value:
        return super().__call__(this).dereference()


class Element(XMethodWorker):
    def get_arg_types(self) -> Any:
        return gdb.lookup_type("long")

    def get_result_type(self, this: gdb.Value, _index: gdb.Value) -> Any:
        return libcxx.argument(this.dereference().type, 0)

    def __call__(self, this: gdb.Value, index: gdb.Value) -> gdb.Value:
        return libcxx.element_of(this.dereference(), int(index))


WORKERS = {
    ("vector", "operator[]"): Element,
    **{(template, method): worker for template in ("unique_ptr", "shared_ptr")
       for method, worker in (("get", Pointer), ("operator->", Pointer), ("operator*", Pointee))},
}


def worker_for(template: str, method: str) -> XMethodWorker | None:
    worker = WORKERS.get((template, method))
    return worker() if worker else None
