"""gdb's half of sharing its terminal with the guest; see server/host/shared_terminal.h."""
from __future__ import annotations

import contextlib
import os
import re
import termios
from typing import Any

import gdb

from .stub import CAN_ASK


class SharedTerminal:
    """Lends gdb's terminal to the guest while gdb does not read it."""

    def __init__(self, terminal: int, server: int) -> None:
        self.terminal = terminal
        self.server = server
        self.usual_mode: list[Any] | None = None
        self.is_lent = False
        self.is_prompting = False
        self.has_stopped_in_background = False

    def note_resume(self, _event: object) -> None:
        """Whether a prompt follows, as after `continue &`, shows by the time gdb is idle."""
        if not self.has_stopped_in_background:
            self.is_prompting = False
        if not self.is_lent:
            gdb.post_event(self.lend)

    def note_stop(self, _event: object) -> None:
        """If a breakpoint's commands resume a background run, the old prompt stays open."""
        if self.is_prompting:
            self.has_stopped_in_background = True
            gdb.post_event(lambda: setattr(self, "has_stopped_in_background", False))

    def note_prompt(self, _event: object = None) -> None:
        self.is_prompting = True
        if self.is_lent:
            self.take_back()

    def current_mode(self) -> list[Any] | None:
        """None while it is another job's."""
        is_ours = os.tcgetpgrp(self.terminal) == os.getpgrp()
        return termios.tcgetattr(self.terminal) if is_ours else None

    def lend(self) -> None:
        if self.is_prompting or self.is_lent:
            return
        with contextlib.suppress(OSError, termios.error):  # the server or the terminal has gone
            self.usual_mode = self.current_mode()
            if not (self.usual_mode and is_readline_mode(self.usual_mode)):
                self.is_lent = True
                os.write(self.server, b"+")

    def take_back(self) -> None:
        self.is_lent = False
        with contextlib.suppress(OSError):
            os.write(self.server, b"-")
            if os.read(self.server, 64):
                return
        with contextlib.suppress(OSError, termios.error):  # the server died, and could not do this
            if self.usual_mode and self.current_mode():
                termios.tcsetattr(self.terminal, termios.TCSANOW, self.usual_mode)


def is_readline_mode(mode: list[Any]) -> bool:
    """A prompt is open, so the resume came from a `new-ui`. curses would have cleared ONLCR."""
    inputs, outputs, _, local = mode[:4]
    return bool(outputs & termios.ONLCR and not (inputs & termios.ICRNL or local & termios.ICANON))


def has_front_end() -> bool:
    """Then what arrives on the terminal is the front end's commands, at any time."""
    with open("/proc/self/cmdline", "rb") as file:
        words = b" ".join(file.read().split(b"\0"))
    return bool(re.search(rb" --?(i|int\w*|ui)[= ](mi|dap)", words))


def share_terminal(terminal: int, server: int, servers_own_end: int) -> None:
    """For `whydbg debug`, once its server has started."""
    os.close(servers_own_end)  # or its death would not show
    if has_front_end():
        return
    shared = SharedTerminal(terminal, server)
    shared.take_back()  # tells the server that there will be keys
    gdb.events.cont.connect(shared.note_resume)
    gdb.events.stop.connect(shared.note_stop)
    gdb.events.before_prompt.connect(shared.note_prompt)
    if CAN_ASK:
        gdb.events.gdb_exiting.connect(shared.note_prompt)
