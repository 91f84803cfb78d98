"""The commands `info calls`, `info writes` and `info printed`."""
from __future__ import annotations

import re

import gdb

from .expressions import TOKEN
from .questions import ask, ask_about, split_options
from .stub import Stub


def constant(token: re.Match[str]) -> str:
    """The server knows none of gdb's own variables, so each is replaced by its present value."""
    name = token[0]
    stub = Stub.find()
    if not name.startswith("$") or name == "$_streq" or not stub or any(
            register.name == name[1:] for register in stub.registers):
        return name
    is_history = re.fullmatch(r"\$\$?\d*", name)
    try:
        value = gdb.parse_and_eval(name) if is_history else gdb.convenience_variable(name[1:])
        if value is None:
            return name
        kind = value.type.strip_typedefs()
        if kind.code == gdb.TYPE_CODE_ARRAY:
            return '"' + "".join(f"\\x{byte:02x}" for byte in value.string().encode()) + '"'
        return f"({int(value)}L)"
    except gdb.error as error:
        raise gdb.GdbError(f"{name}: {error}") from None


class InfoCalls(gdb.Command):
    """List every call of a function so far, with its arguments and its result.
Usage: info calls [-count N] [-before NUMBER] FUNCTION [if CONDITION]

Each row begins with the instruction number that `monitor goto` takes.
The latest 20 rows are shown, or N, of those before instruction NUMBER."""

    def __init__(self) -> None:
        super().__init__("info calls", gdb.COMMAND_STATUS, gdb.COMPLETE_SYMBOL)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        options, rest = split_options(argument)
        if not rest:
            raise gdb.GdbError("Usage: info calls FUNCTION [if CONDITION]")
        function, *condition = re.split(r"\sif\b", rest, maxsplit=1)
        clauses = (f"if {TOKEN.sub(constant, text)}" for text in condition)
        ask(" ".join(["calls", options, "--", function, *clauses]))


class InfoWrites(gdb.Command):
    """List every write to a value so far, with what it held before and after.
Usage: info writes [-count N] [-before NUMBER] [-all] EXPRESSION

Each row begins with the instruction number that `monitor goto` takes.
The latest 20 rows are shown, or N, of those before instruction NUMBER.
A local is followed for the life of its call; -all adds what other calls wrote there."""

    def __init__(self) -> None:
        super().__init__("info writes", gdb.COMMAND_STATUS, gdb.COMPLETE_EXPRESSION)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        ask_about("writes", argument, "info writes EXPRESSION")


class InfoPrinted(gdb.Command):
    """List each moment at which the guest began to print a text.
Usage: info printed [-count N] [-before NUMBER] TEXT

The text may be in double quotes, and \\n, \\t, \\e, \\\\ and \\xHH are escapes.
Each row begins with the instruction number that `monitor goto` takes.
The latest 20 rows are shown, or N, of those before instruction NUMBER."""

    def __init__(self) -> None:
        super().__init__("info printed", gdb.COMMAND_STATUS, gdb.COMPLETE_NONE)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        options, text = split_options(argument)
        if not text:
            raise gdb.GdbError("Usage: info printed TEXT")
        ask(f"printed {options} -- {text}")


def install() -> None:
    InfoCalls()
    InfoWrites()
    InfoPrinted()
