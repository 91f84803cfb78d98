"""Lets the user go back, and read variables, once the guest has exited.

gdb then has no process, and refuses to resume. But the server still has the machine and its
history, so a command that goes back first attaches to it again.
"""
from __future__ import annotations

import contextlib
import re

import gdb

from .hooks import define_hook
from .stub import Stub, has_process
from .symbols import SERVED
from .watchpoints import reread

PROCESS = 99999999
SMALL_FILE = "/whydbg/version"  # see gdb/packets/files.c
REVERSE_COMMANDS = ("continue", "step", "stepi", "next", "nexti")


def attach() -> bool:
    """Returns whether it did. The server refuses for a guest that was killed."""
    stub = Stub.known()
    if not stub or has_process():
        return False
    with contextlib.suppress(gdb.error):
        gdb.execute(f"with suppress-cli-notifications on -- attach {PROCESS}", to_string=True)
        reread(stub)  # which gives their names the meanings that they had
    return has_process()


def attach_before_halt() -> None:
    """After the halt, the pc of some machines lies outside the function that halted."""
    if attach():
        now = re.findall(r"\d+", gdb.execute("monitor position", to_string=True))[0]
        with contextlib.suppress(gdb.error):  # there is no history
            gdb.execute(f"monitor goto {int(now) - 1}", to_string=True)


def attach_if_reversed() -> None:
    if gdb.parameter("exec-direction") == "reverse":
        attach()


def attach_if_moved() -> None:
    stub = Stub.known()
    if stub and not has_process() and stub.ask("jumped"):
        attach()


def has_final_memory() -> bool:
    """Whether gdb, with no process, reads the guest's last values; see final_memory.h."""
    name = re.search(r"`(.*)', file type", gdb.execute("info files", to_string=True))
    return bool(Stub.known() and name and SERVED in name[1])


def forget_file_bytes(_event: object = None) -> None:
    """gdb keeps what it last read of any remote file, so it is made to read another."""
    if Stub.known():
        with contextlib.suppress(gdb.error):  # the connection has been lost
            gdb.execute(f"remote get {SMALL_FILE} /dev/null", to_string=True)


def install() -> None:
    def hook(name: str, function: str) -> None:
        define_hook(name, f"python __import__('whydbg').ended.{function}()")

    for command in REVERSE_COMMANDS:
        hook(f"hook-reverse-{command}", "attach")
    hook("hook-reverse-finish", "attach_before_halt")
    hook("set hookpost-exec-direction", "attach_if_reversed")
    hook("hookpost-monitor", "attach_if_moved")
    hook("hook-load", "forget_file_bytes")
    hook("hook-compare-sections", "forget_file_bytes")
    gdb.events.exited.connect(forget_file_bytes)
