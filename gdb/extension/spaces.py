"""Tells the stub which frame is selected, so that a bare address goes through its page table.

A variable names its own frame to the stub, as gdb/disguise/variable_spaces.h explains.
"""
from __future__ import annotations

import contextlib

import gdb

from .hooks import define_hook
from .stub import Stub, has_process
from .windows import WINDOW_FRAMES

SELECTED_WORD = WINDOW_FRAMES + 8


def name_selected_frame() -> None:
    with contextlib.suppress(gdb.error):  # the guest runs, or the machine has no paging
        if Stub.known() and has_process():
            cursor = int(gdb.selected_frame().read_register("R12")) % (1 << 64)
            gdb.selected_inferior().read_memory(cursor + SELECTED_WORD, 8)


def install() -> None:
    gdb.events.before_prompt.connect(name_selected_frame)
    for command in "up", "down", "frame", "backtrace":
        define_hook(f"hookpost-{command}",
                    "python __import__('whydbg').spaces.name_selected_frame()")
