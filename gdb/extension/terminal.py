"""gdb's half of giving the guest a terminal; see server/host/shared_terminal.h."""
from __future__ import annotations

import contextlib
import errno
import os
import re
import socket
import struct
import termios
from typing import Any, ClassVar

import gdb

from .deferred import when_safe_to_execute
from .hooks import define_hook
from .stub import CAN_ASK


def send_order(over: socket.socket, order: bytes, descriptor: int | None) -> None:
    passed = [] if descriptor is None else [
        (socket.SOL_SOCKET, socket.SCM_RIGHTS, struct.pack("i", descriptor))]
    over.sendmsg([order], passed)


class Server:
    """The socket over which the server takes orders."""

    def __init__(self, gdbs_end: int, servers_end: int) -> None:
        """cgdb holds the inherited pair too, so only a new one can show the server's death."""
        os.close(servers_end)
        self.socket, theirs = socket.socketpair()
        with contextlib.suppress(OSError), theirs, socket.socket(fileno=gdbs_end) as inherited:
            send_order(inherited, b"s", theirs.fileno())
        self.await_answer()

    def tell(self, order: bytes) -> None:
        self.socket.send(order)

    def ask(self, order: bytes, terminal: int | None = None) -> bool:
        """Waits until it has been obeyed. Returns False if the server has gone."""
        with contextlib.suppress(OSError):
            send_order(self.socket, order, terminal)
        return self.await_answer()

    def await_answer(self) -> bool:
        try:
            return bool(self.socket.recv(1))
        except OSError:
            return False


class SharedTerminal:
    """Lends gdb's terminal to the guest while gdb does not read it."""

    def __init__(self, terminal: int, server: Server) -> None:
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
                self.server.tell(b"+")

    def take_back(self) -> None:
        self.is_lent = False
        if self.server.ask(b"-"):
            return
        with contextlib.suppress(OSError, termios.error):  # the server died, and could not do this
            if self.usual_mode and self.current_mode():
                termios.tcsetattr(self.terminal, termios.TCSANOW, self.usual_mode)


class ConsoleRoute:
    """Under an editor, has the server write to a terminal what it would send in console packets.

    gdb hands those to its machine interface, where Emacs, Vim and cgdb ignore them. The first two
    give the program a window. cgdb has only gdb's own terminal, and a `new-ui` for itself.
    """

    current: ClassVar[ConsoleRoute | None] = None

    def __init__(self, server: Server, is_console: bool) -> None:
        self.server = server
        self.is_console = is_console  # gdb's own terminal shows its prompt
        self.window: str | None = None

    def update(self, _event: object = None) -> None:
        window = inferior_tty()
        if window == self.window:
            return
        self.window = window
        if window and self.hand_over(b"w", window):
            return
        if not (self.is_console and os.isatty(1) and self.hand_over(b"g", "/dev/tty")):
            self.server.ask(b"p")

    def hand_over(self, order: bytes, path: str) -> bool:
        try:
            terminal = open_terminal(path)
        except OSError as error:
            gdb.write(f"whydbg: the guest cannot use {path}: {error.strerror}\n", gdb.STDERR)
            return False
        self.server.ask(order, terminal)
        os.close(terminal)
        return True


def inferior_tty() -> str:
    """In gdb 13, gdb.parameter() misses what `-tty` and the machine interface set."""
    return gdb.execute("show inferior-tty", to_string=True).partition('"')[2].rpartition('"')[0]


def open_terminal(path: str) -> int:
    """It is opened anew, so that the server never blocks on it, whoever else takes the keys."""
    terminal = os.open(path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
    if not os.isatty(terminal):
        os.close(terminal)
        raise OSError(errno.ENOTTY, "it is not a terminal")
    return terminal


def is_readline_mode(mode: list[Any]) -> bool:
    """A prompt is open, so the resume came from a `new-ui`. curses would have cleared ONLCR."""
    inputs, outputs, _, local = mode[:4]
    return bool(outputs & termios.ONLCR and not (inputs & termios.ICRNL or local & termios.ICANON))


def was_started_with(pattern: bytes) -> bool:
    with open("/proc/self/cmdline", "rb") as file:
        return bool(re.search(pattern, b" ".join(file.read().split(b"\0"))))


def follow_editor() -> None:
    """No event tells of a new inferior-tty, so it is looked up whenever the server may print."""
    if ConsoleRoute.current:
        gdb.events.cont.connect(ConsoleRoute.current.update)
        gdb.events.inferior_call.connect(ConsoleRoute.current.update)
        define_hook("hook-monitor", "python __import__('whydbg').terminal.note_monitor_command()")


def note_monitor_command() -> None:
    if ConsoleRoute.current:
        when_safe_to_execute(ConsoleRoute.current.update)


def lend_between_prompts(server: Server) -> None:
    try:
        terminal = open_terminal("/dev/tty")
    except OSError:
        return  # gdb is of use without it, and the server tells of other ways
    server.ask(b"t", terminal)
    shared = SharedTerminal(terminal, server)
    gdb.events.cont.connect(shared.note_resume)
    gdb.events.stop.connect(shared.note_stop)
    gdb.events.before_prompt.connect(shared.note_prompt)
    if CAN_ASK:
        gdb.events.gdb_exiting.connect(shared.note_prompt)


def share_terminal(gdbs_end: int, servers_end: int, lends_terminal: bool) -> None:
    """For `whydbg debug`, once its server has started."""
    server = Server(gdbs_end, servers_end)
    # Otherwise what arrives on the terminal is a front end's commands, at any time.
    is_console = not was_started_with(rb" --?(i|int\w*|ui)[= ](mi|dap)")
    ConsoleRoute.current = ConsoleRoute(server, is_console)
    if is_console and not was_started_with(rb" new-ui mi"):
        define_hook("hook-new-ui", "python __import__('whydbg').terminal.follow_editor()")
    else:
        follow_editor()
    if is_console and lends_terminal:
        lend_between_prompts(server)
