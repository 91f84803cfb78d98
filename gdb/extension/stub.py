"""The connection to whydbg, and the private packets of gdb/packets/extension.c.

The stub is the server at the other end of gdb's remote connection. The extension asks each new
connection once whether it is whydbg, and learns the machine's registers from the answer.
"""
from __future__ import annotations

from typing import Any, Callable, NamedTuple

import gdb

from .deferred import when_safe_to_execute

CAN_ASK = hasattr(gdb, "RemoteTargetConnection")  # since gdb 12


class Register(NamedTuple):
    name: str
    family: str
    role: str  # "stack", "frame", "code", "flags", "count" or "-"


class Stub:
    """A connection to whydbg, and what it has told about its machine."""

    current: Stub | None = None
    last_asked: object = None  # so that another stub is troubled only once
    on_first_found: list[Callable[[], object]] = []  # called when gdb first meets a whydbg

    def __init__(self, connection: Any, description: str) -> None:
        self.connection = connection
        self.registers = [Register(*line.split()) for line in description.splitlines()]
        self.roles = {register.role: register.name for register in self.registers}
        self.resolved_overloads = False

    def allow_cpp_calls(self) -> None:
        """By C++'s rules, a function whose type is made up cannot be called."""
        if self is Stub.known():
            self.resolved_overloads = bool(gdb.parameter("overload-resolution"))
            gdb.execute("set overload-resolution off")

    @staticmethod
    def note_disconnect(event: Any) -> None:
        stub = Stub.current
        if stub and stub.connection is event.connection and stub.resolved_overloads:
            gdb.execute("set overload-resolution on")

    def ask(self, request: str) -> bytes:
        reply = self.connection.send_packet("qwhydbg." + request)
        if not reply.startswith(b"="):
            raise gdb.GdbError("whydbg did not understand the extension; are they of one version?")
        return bytes.fromhex(reply[1:].decode())

    @staticmethod
    def known() -> Stub | None:
        """Sends nothing. A packet empties gdb's frame cache, which is fatal while gdb uses it."""
        stub = Stub.current
        return stub if stub and stub.connection is gdb.selected_inferior().connection else None

    @staticmethod
    def find(_event: object = None) -> Stub | None:
        connection = gdb.selected_inferior().connection if CAN_ASK else None
        is_new = connection is not None and connection is not Stub.last_asked
        if is_new and isinstance(connection, gdb.RemoteTargetConnection):
            reply = connection.send_packet("qwhydbg.machine") or b""
            Stub.last_asked = connection
            if reply.startswith(b"="):
                if not Stub.current:
                    for action in Stub.on_first_found:
                        action()
                Stub.current = Stub(connection, bytes.fromhex(reply[1:].decode()).decode())
                if not Stub.current.ask("typed"):
                    when_safe_to_execute(Stub.current.allow_cpp_calls)
        return Stub.known()


def has_process() -> bool:
    return bool(gdb.selected_inferior().threads())


def install() -> None:
    gdb.events.stop.connect(Stub.find)
    gdb.events.connection_removed.connect(Stub.note_disconnect)
