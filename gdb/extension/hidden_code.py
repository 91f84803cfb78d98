"""Warns where gdb takes a process's pointer for the code that is shown at its address.

gdb has only a number, which is the same for `x/i hook` as for a function of the kernel's. So the
command shows what it would, and a line after it says what the process has there.
"""
from __future__ import annotations

import contextlib

import gdb

from .hooks import define_hook
from .stub import Stub
from .symbols import is_in_window

# The first address that a command has disassembled where a process has other code, and the address
# at which gdb sees that code.
found: list[tuple[int, int]] = []


def note(address: int, shown: int) -> None:
    if not found:
        found.append((address, shown))


def explain() -> None:
    for address, shown in found:
        gdb.write(f"whydbg: at {address:#x} the process has other code than this. gdb sees that "
                  f"at {gdb.format_address(shown)}.\n")


def explain_symbol() -> None:
    """A hook is not told the command's argument."""
    with contextlib.suppress(gdb.error):  # there is no frame
        if Stub.known() and is_in_window(gdb.selected_frame().pc()):
            gdb.write("whydbg: if that address came from a pointer of this process, the name may "
                      "be another program's. `x/i` says so for code.\n")


def install() -> None:
    module = "python __import__('whydbg').hidden_code"
    for command in "x", "disassemble":
        define_hook(f"hook-{command}", f"{module}.found.clear()")
        define_hook(f"hookpost-{command}", f"{module}.explain()")
    define_hook("info hookpost-symbol", f"{module}.explain_symbol()")
