"""Hooks that make gdb drop what it has cached when the machine changes behind its back."""
from __future__ import annotations

import gdb

from .deferred import when_safe_to_execute
from .stub import CAN_ASK, Stub, has_process


def define_hook(name: str, *commands: str) -> None:
    """A hook of the user's own stays. A subcommand's is named as in `record hook-full`."""
    try:
        gdb.execute(f"show user {name}", to_string=True)
    except gdb.error:
        gdb.execute("\n".join([f"define {name}", *commands, "end"]))


def refresh_after_monitor_commands() -> None:
    """They may change the machine behind gdb's back."""
    define_hook("hookpost-monitor", "maintenance flush register-cache", "maintenance flush dcache",
                "python __import__('whydbg').leave_ended_task()",
                "python __import__('whydbg').refresh_watchpoints()")


def leave_ended_task(_event: object = None) -> None:
    """gdb can neither show nor resume anything while the selected thread is one that has ended."""
    stub = Stub.known()
    if not stub:
        return
    threads = gdb.selected_inferior().threads()  # which brings gdb's list up to date
    selected = gdb.convenience_variable("_gthread")
    if not threads or any(thread.global_num == selected for thread in threads):
        return
    running = int(stub.connection.send_packet("qC")[2:].split(b".")[-1], 16)
    for thread in threads:
        if thread.ptid[1] == running:
            thread.switch()
            gdb.write(f"[Switching to thread {thread.num}, as the selected task has ended]\n")


def refresh_watchpoints() -> None:
    """gdb reads a watched value anew when the watchpoint is enabled."""
    stub = Stub.known()
    if not (stub and has_process() and stub.ask("jumped")):
        return
    for watchpoint in gdb.breakpoints():
        if watchpoint.is_valid() and watchpoint.expression and watchpoint.enabled:
            watchpoint.enabled = False
            watchpoint.enabled = True


def forget_sources(_event: object) -> None:
    """New symbols mean edited sources, yet gdb would go on showing the text that it has read."""
    if Stub.known():
        when_safe_to_execute(lambda: gdb.execute("maintenance flush source-cache", to_string=True))


def install() -> None:
    # `return` writes x86 registers, and gdb does not know that the machine's own change with them.
    gdb.execute("define hookpost-return\nmaintenance flush register-cache\nend")
    if CAN_ASK:
        refresh_after_monitor_commands()
        gdb.events.register_changed.connect(leave_ended_task)  # a new $pc may resume another task
        gdb.events.new_objfile.connect(forget_sources)
