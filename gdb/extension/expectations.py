"""The commands `expect`, `expect-at`, `expect-output` and `expect-exit`.

An expectation is a command that states something about the guest. It is silent if that holds, and
otherwise fails with what is so instead. Both outcomes are recorded for `whydbg check`.
"""
from __future__ import annotations

import operator
import os
import re
from typing import Any, Callable, Iterator

import gdb

from .stub import CAN_ASK, Stub, has_process

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "==": operator.eq, "!=": operator.ne, "<=": operator.le, ">=": operator.ge,
    "<": operator.lt, ">": operator.gt,
}
TOKEN = re.compile(r"""
    "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*' | -> | <<=? | >>=? | && | \|\| | [-+*/%&|^<>=!]= | \S
""", re.VERBOSE)
STRING = re.compile(r'"(?:\\.|[^"\\])*"')


def outer_tokens(expression: str) -> Iterator[re.Match[str]]:
    """Those outside all brackets."""
    depth = 0
    for token in TOKEN.finditer(expression):
        depth += token[0] in ("(", "[", "{")
        if depth == 0:
            yield token
        depth -= token[0] in (")", "]", "}")


def split_at(expression: str, tokens: list[re.Match[str]]) -> list[str]:
    cuts = [0, *(cut for token in tokens for cut in token.span()), len(expression)]
    return [expression[start:end].strip() for start, end in zip(cuts[::2], cuts[1::2])]


def evaluate(expression: str) -> gdb.Value:
    value = gdb.parse_and_eval(expression)
    value.fetch_lazy()
    return value


def without_comment(argument: str) -> str:
    marks = (token.start() for token in TOKEN.finditer(argument) if token[0] == "#")
    return argument[:next(marks, None)].strip()


def format_value(value: gdb.Value, expression: str) -> str:
    """An integer is in hexadecimal if the expression that it is part of has such a number."""
    is_integer = value.type.strip_typedefs().code == gdb.TYPE_CODE_INT
    is_hex = is_integer and re.search(r"\b0[xX]", STRING.sub("", expression))
    return value.format_string(format="x") if is_hex else str(value)


def show_value(part: str, expression: str) -> str:
    try:
        return f"{part} is {format_value(evaluate(part), expression)}"
    except gdb.error as error:
        return f"{part} has no value: {error}"


class Expectation(gdb.Command):
    held = 0
    failures: list[tuple[str, str]] = []  # the command as it was typed, and what went wrong

    def __init__(self, name: str, completer: int = gdb.COMPLETE_NONE) -> None:
        super().__init__(name, gdb.COMMAND_DATA, completer)
        self.name = name

    def mismatch(self, argument: str) -> str | None:
        """None if the expectation holds, or else what is so instead."""
        raise NotImplementedError

    def invoke(self, argument: str, _from_tty: bool) -> None:
        command = f"{self.name} {argument}".strip()
        argument = without_comment(argument)
        try:
            mismatch = self.mismatch(argument) if argument else "the command needs an argument"
        except (gdb.error, UnicodeError) as error:
            mismatch = str(error)
        if mismatch is None:
            Expectation.held += 1
            return
        message = "\n  ".join([f"failed: {command}", *mismatch.splitlines()])
        Expectation.failures.append((command, message))
        raise gdb.GdbError(message)


class Expect(Expectation):
    """Fail unless an expression is true.
Usage: expect EXPRESSION
A failure shows the values that were compared."""

    def mismatch(self, argument: str) -> str | None:
        tokens = list(outer_tokens(argument))
        if any(token[0] == "=" for token in tokens):
            return "= assigns; to compare, write =="
        bare = STRING.sub("", argument)
        # With no process, gdb would answer from the file, with the values that the run began with.
        if not has_process() and re.search(r"(?<![\w$])[^\W\d]|\*", bare):
            return ExpectExit.state() + ", so its memory is gone; `monitor catch halt` stops before"
        for name in [] if "$_isvoid" in bare else re.findall(r"(?<!\w)\$\w+", bare):
            if evaluate(name).type.code == gdb.TYPE_CODE_VOID:
                return f"{name} is void"
        cuts = [token for token in tokens if token[0] in (*COMPARISONS, "&&", "||")]
        parts = split_at(argument, cuts)

        # Where one comparison is all there is, each side is evaluated once, for it may be a call.
        is_plain = not any(token[0] in ("&", "|", "^", "?", ",") for token in tokens)
        if is_plain and len(cuts) == 1 and cuts[0][0] in COMPARISONS and all(parts):
            values = [evaluate(part) for part in parts]
            if COMPARISONS[cuts[0][0]](*values):
                return None
            return "left:  {}\nright: {}".format(*(format_value(v, argument) for v in values))
        if evaluate(f"!!({argument})"):
            return None
        return "\n".join(show_value(part, argument) for part in parts)


class ExpectAt(Expectation):
    """Fail unless the selected frame is in a function, on a line, or at a label.
Usage: expect-at FUNCTION | FILE:LINE | LABEL"""

    def mismatch(self, argument: str) -> str | None:
        if not has_process():
            return ExpectExit.state()
        frame = gdb.selected_frame()
        function = frame.name() or "??"
        place = frame.find_sal()
        path = place.symtab.fullname() if place.symtab else None

        wanted = re.fullmatch(r"(.+):(\d+)", argument)
        if wanted:
            ending = "/" + os.path.normpath(wanted[1]).lstrip("/")
            holds = place.line == int(wanted[2]) and f"/{path}".endswith(ending)
        else:
            holds = argument in (function, function.partition("(")[0]) or is_label(argument, frame)
        line = f" at {place.symtab.filename}:{place.line}" if place.symtab else ""
        return None if holds else f"the guest is in {function}{line}"


def is_label(name: str, frame: gdb.Frame) -> bool:
    try:
        return int(gdb.parse_and_eval(f"&'{name}'")) == frame.pc()
    except gdb.error:
        return False


class ExpectOutput(Expectation):
    """Fail unless the guest has printed some text since it started.
Usage: expect-output "TEXT"
The text may have C's escapes."""

    def mismatch(self, argument: str) -> str | None:
        if not STRING.fullmatch(argument) or argument == '""':
            return "the command needs some text in double quotes"
        stub = Stub.find()
        if not CAN_ASK:
            return "the command needs gdb 12 or later"
        if not stub:
            return "gdb is not connected to whydbg; `target extended-remote` outlasts an exit"
        text = argument[1:-1].encode().decode("unicode_escape").encode("latin-1")
        return stub.ask("output:" + text.hex()).decode(errors="replace") or None


class ExpectExit(Expectation):
    """Fail unless the guest has exited with a status.
Usage: expect-exit STATUS"""

    status: int | None = None

    @staticmethod
    def note_exit(event: Any) -> None:
        ExpectExit.status = getattr(event, "exit_code", None)

    @staticmethod
    def state() -> str:
        if has_process():
            return "the guest has not exited"
        if ExpectExit.status is None:
            return "the guest is not running, and left no status"
        return f"the guest has exited with status {ExpectExit.status}"

    def mismatch(self, argument: str) -> str | None:
        wanted = int(evaluate(argument))
        return None if not has_process() and ExpectExit.status == wanted else self.state()


def install() -> None:
    Expect("expect", gdb.COMPLETE_EXPRESSION)
    ExpectAt("expect-at", gdb.COMPLETE_LOCATION)
    ExpectOutput("expect-output")
    ExpectExit("expect-exit")
    gdb.events.exited.connect(ExpectExit.note_exit)
