"""Makes gdb drop what it has cached when the machine changes behind its back."""
from __future__ import annotations

import gdb

from .deferred import when_safe_to_execute
from .frames import select_again, selected_outer_frame
from .hooks import define_hook
from .stub import CAN_ASK, Stub, has_process
from .watchpoints import reread

FLUSHES = ("maintenance flush register-cache", "maintenance flush dcache")


class MonitorHook:
    """The steps before and after the hook flushes gdb's caches, which only gdb's commands can do.

    Even a command that leaves the machine alone may change what gdb reads, as `monitor view` does.
    """

    frame: gdb.Frame | None = None
    is_owed = False  # gdb runs no hook after a command that has failed, or that Ctrl-C has ended

    def owe(self) -> None:
        self.is_owed = True

    def catch_up(self) -> None:
        if self.is_owed:
            self.begin()
            for command in FLUSHES:
                gdb.execute(command, to_string=True)
            self.end()

    def begin(self) -> None:
        """Sends no packet, after which gdb would look for the frame again with stale registers."""
        self.is_owed = False
        self.frame = selected_outer_frame()

    def end(self) -> None:
        stub = Stub.known()
        if stub and has_process() and stub.ask("jumped"):
            if not selected_task():  # gdb could then neither show nor resume anything
                select_running_task(stub)
            gdb.execute("sharedlibrary", to_string=True)  # the guest may run at new addresses
            reread(stub)
            when_safe_to_execute(note_place)
        else:
            select_again(self.frame)


monitor = MonitorHook()


def note_place() -> None:
    """A bare `list` or `break` means the frame that gdb last printed.

    The TUI and front ends show the one that it last announced, which up_command always does.
    """
    if has_process():
        gdb.execute("frame", to_string=True)
        gdb.execute("with suppress-cli-notifications on -- up 0")


def selected_task() -> gdb.InferiorThread | None:
    """None if it has ended."""
    threads = gdb.selected_inferior().threads()  # which brings gdb's list up to date
    selected = gdb.convenience_variable("_gthread")
    return next((thread for thread in threads if thread.global_num == selected), None)


def select_running_task(stub: Stub) -> None:
    selected = selected_task()
    running = int(stub.connection.send_packet("qC")[2:].split(b".")[-1], 16)
    for thread in gdb.selected_inferior().threads():
        if thread.ptid[1] == running and thread is not selected:
            thread.switch()
            gdb.write(f"[Switching to thread {thread.num}, as the selected task "
                      f"{'is parked' if selected else 'has ended'}]\n")


def follow_register_write(_event: object) -> None:
    """Only the running task's registers can be set, but a new $sp or $pc may resume another."""
    stub = Stub.known()
    if stub and (not selected_task() or len(gdb.selected_inferior().threads()) > 1):
        select_running_task(stub)


def forget_sources(_event: object) -> None:
    """New symbols mean edited sources, yet gdb would go on showing the text that it has read."""
    if Stub.known():
        when_safe_to_execute(lambda: gdb.execute("maintenance flush source-cache", to_string=True))


def install() -> None:
    # `return` writes x86 registers, and gdb does not know that the machine's own change with them.
    define_hook("hookpost-return", "maintenance flush register-cache")
    if CAN_ASK:
        define_hook("hook-monitor", "python __import__('whydbg').refresh.monitor.owe()")
        define_hook("hookpost-monitor", "python __import__('whydbg').refresh.monitor.begin()",
                    *FLUSHES, "python __import__('whydbg').refresh.monitor.end()")
        gdb.events.before_prompt.connect(monitor.catch_up)
        gdb.events.register_changed.connect(follow_register_write)
        gdb.events.new_objfile.connect(forget_sources)
