"""The commands `expect`, `expect-at`, `expect-output`, `expect-exit` and `expect-fault`.

An expectation is a command that states something about the guest. It is silent if that holds, and
otherwise fails with what is so instead. `whydbg check` listens for both outcomes.
"""
from __future__ import annotations

import itertools
import os
import re
from typing import Any, Callable, NamedTuple

import gdb

from . import strings
from .ended import has_final_memory
from .expressions import (STRING, STRINGS, find_mistake, literal_bytes, split_comparison,
                          split_logic, without_comment)
from .stub import CAN_ASK, Stub, has_process

SHOWN_OUTPUT_SIZE = 400
LONGEST_SEARCH = 32 * 1024  # in hexadecimal, it must fit in a packet
NEVER_FALSE = (gdb.TYPE_CODE_ARRAY, gdb.TYPE_CODE_FUNC, gdb.TYPE_CODE_METHOD)


def evaluate(expression: str) -> gdb.Value:
    value = gdb.parse_and_eval(strings.comparing_text(expression))
    value.fetch_lazy()
    return value


def stand_in(name: str, value: gdb.Value) -> str:
    """An expression for a value. An object or an array stays where it is in the guest's memory."""
    is_aggregate = value.type.strip_typedefs().code in (
        gdb.TYPE_CODE_STRUCT, gdb.TYPE_CODE_UNION, *NEVER_FALSE)
    address = value.address if is_aggregate else None
    gdb.set_convenience_variable(name, value if address is None else address)
    return f"${name}" if address is None else f"*${name}"


def format_value(value: gdb.Value, expression: str) -> str:
    """An integer is in hexadecimal if the expression that it is part of has such a number."""
    is_integer = value.type.strip_typedefs().code == gdb.TYPE_CODE_INT
    is_hex = is_integer and re.search(r"\b0[xX]", STRING.sub("", expression))
    return value.format_string(format="x") if is_hex else str(value)


class Clause:
    """An operand of && or ||, or a whole expression that has neither, as it evaluates now.

    Each side of a comparison is evaluated once, for it may be a call. gdb applies the operator.
    """

    def __init__(self, text: str) -> None:
        self.sides, operator = split_comparison(text)
        # A literal has no value here, since gdb would make one with the guest's malloc().
        self.values = [None if STRINGS.fullmatch(side) else evaluate(side) for side in self.sides]
        operands = [side if value is None else stand_in(f"_whydbg_side{index}", value)
                    for index, (side, value) in enumerate(zip(self.sides, self.values))]
        first = self.values[0]
        self.is_never_false = not operator and (
            first is None or first.type.strip_typedefs().code in NEVER_FALSE)
        self.is_function = self.is_never_false and first is not None and (
            first.type.strip_typedefs().code != gdb.TYPE_CODE_ARRAY)
        self.holds = self.is_never_false or bool(evaluate(f"!!({operator.join(operands)})"))

    def shown(self, expression: str) -> list[tuple[str, str]]:
        """Each side's text, and its value's."""
        return [(side, side if value is None else format_value(value, expression))
                for side, value in zip(self.sides, self.values)]


def quoted(text: bytes) -> str:
    """As a literal that an expectation would accept."""
    spellings = {"\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\"}

    def spell(letter: str) -> str:
        octal = "".join(f"\\{byte:03o}" for byte in letter.encode(errors="surrogateescape"))
        return spellings.get(letter, letter if letter.isprintable() else octal)

    return '"' + "".join(map(spell, text.decode(errors="surrogateescape"))) + '"'


def find_stub() -> Stub:
    if not CAN_ASK:
        raise gdb.error("the command needs gdb 12 or later")
    stub = Stub.find()
    if not stub:
        raise gdb.error("gdb is not connected to whydbg; `target extended-remote` outlasts an exit")
    return stub


def has_memory() -> bool:
    """With no process, gdb would answer from a local symbol file, which has initial values."""
    return has_process() or has_final_memory()


def find_lost_variable(expression: str) -> str | None:
    if has_memory():
        return None
    for name in re.findall(r"(?<![\w$.])[^\W\d]\w*", STRING.sub("", expression)):
        symbol = gdb.lookup_global_symbol(name) or gdb.lookup_static_symbol(name)
        if symbol and symbol.is_variable:
            return f"{ExpectExit.state()}, so {name} is gone; `reverse-stepi` brings it back"
    return None


class Expectation(gdb.Command):
    held = 0
    on_failure: list[Callable[[str], object]] = []  # each is called with what went wrong
    needs_argument = True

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
            lacks_argument = self.needs_argument and not argument
            mismatch = ("the command needs an argument" if lacks_argument
                        else self.mismatch(argument))
        except (gdb.error, gdb.GdbError, UnicodeError) as error:
            mismatch = str(error)
        if mismatch is None:
            Expectation.held += 1
            return
        message = "\n  ".join([f"failed: {command}", *mismatch.splitlines()])
        for listener in Expectation.on_failure:
            listener(message)
        raise gdb.GdbError(message)


class Expect(Expectation):
    """Fail unless an expression is true.
Usage: expect EXPRESSION
A comparison with a string literal compares the text. A failure shows the values."""

    def mismatch(self, argument: str) -> str | None:
        refusal = find_mistake(argument) or self.find_missing_value(argument)
        if refusal:
            return refusal
        alternatives = split_logic(argument)
        _first, *others = itertools.chain(*alternatives)
        for text in itertools.filterfalse(STRINGS.fullmatch, others):
            evaluate(f"0 && !!({text})")  # to find a misspelt name in a clause that is skipped
        tried: list[Clause] = []
        for alternative in alternatives:
            for text in alternative:
                tried.append(Clause(text))
                if not tried[-1].holds:
                    break
            if len(alternative) == 1 and tried[-1].is_never_false or any(
                    clause.is_function for clause in tried):
                return "a string, an array or a function is always true; compare it, or call it"
            if tried[-1].holds:
                return None
        shown = [pair for clause in tried for pair in clause.shown(argument)]
        # Two addresses look alike, so each is shown with the text that it came from.
        if not others and len(shown) == 2 and not any(side[0] == "&" for side, _ in shown):
            return f"left:  {shown[0][1]}\nright: {shown[1][1]}"
        return "\n".join(f"{side} is {value}" for side, value in shown if side != value)

    @staticmethod
    def find_missing_value(argument: str) -> str | None:
        bare = STRING.sub("", argument)
        if re.search(r"(?<![\w$])[^\W\d]|\*", bare) and not has_memory():
            return ExpectExit.state() + ", so its memory is gone; `reverse-stepi` brings it back"
        tested = re.findall(r"\$_isvoid\s*\(\s*(\$\w+)", bare)
        for name in re.findall(r"(?<!\w)\$\w+", bare):
            if name not in tested and evaluate(name).type.code == gdb.TYPE_CODE_VOID:
                return f"{name} is void"
        return None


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
            ending = "/" + re.sub(r"^(\.\./|/)+", "", os.path.normpath(wanted[1]))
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
Usage: expect-output [-exact | -absent] "TEXT"
With -exact, the text must be all that the guest has printed.
With -absent, the guest must not have printed it.
The text may have C's escapes, and adjacent strings are joined."""

    def mismatch(self, argument: str) -> str | None:
        option, literals = re.split(r'\s*(?="|$)', argument + " ", maxsplit=1)
        if option not in ("", "-exact", "-absent") or not STRINGS.fullmatch(literals):
            return "the command needs text in double quotes, with -exact or -absent or neither"
        text = literal_bytes(literals)
        if not text and option != "-exact":
            return "the command needs some text in double quotes"
        stub = find_stub()
        if not option and len(text) <= LONGEST_SEARCH and stub.ask("printed:" + text.hex()):
            return None  # which spares fetching all of it
        count, _, output = stub.ask("output").partition(b"\n")
        gone = f"the first {int(count)} bytes of the output are gone" if int(count) else None
        if option == "-exact":
            return gone or self.difference(output, text)
        if option == "-absent":
            return self.occurrence(output, text) or gone
        if text in output:
            return None
        return self.ending(output) + (f"\n{gone}, and were not searched" if gone else "")

    @staticmethod
    def ending(output: bytes) -> str:
        if len(output) > SHOWN_OUTPUT_SIZE:
            return "the output ends with " + quoted(output[-SHOWN_OUTPUT_SIZE:])
        return "the output is " + quoted(output) if output else "the guest has printed nothing"

    @staticmethod
    def line_at(text: bytes, offset: int) -> str:
        """The line that holds the offset, or as much of a long one as lies around it."""
        start = max(text.rfind(b"\n", 0, offset) + 1, offset - SHOWN_OUTPUT_SIZE // 2)
        end = text.find(b"\n", offset) + 1 or len(text)
        return quoted(text[start:end][:SHOWN_OUTPUT_SIZE])

    def occurrence(self, output: bytes, text: bytes) -> str | None:
        offset = output.find(text)
        return "the output has the line " + self.line_at(output, offset) if offset >= 0 else None

    def difference(self, output: bytes, text: bytes) -> str | None:
        if output == text:
            return None
        offset = len(os.path.commonprefix([output, text]))
        number = output.count(b"\n", 0, offset) + 1
        return (f"line {number} of the output differs\nprinted:  {self.line_at(output, offset)}\n"
                f"expected: {self.line_at(text, offset)}")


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
        mistake = find_mistake(argument) or find_lost_variable(argument)
        if mistake:
            return mistake
        wanted = int(evaluate(argument))
        return None if not has_process() and ExpectExit.status == wanted else self.state()


class Fault(NamedTuple):
    position: int  # how many instructions came before it
    pc: int
    signal: str
    cause: str

    @staticmethod
    def present(stub: Stub) -> Fault | None:
        """The fault that stopped the guest last, if one did."""
        answer = stub.ask("fault").decode(errors="replace")
        if not answer:
            return None
        position, pc, signal, cause = answer.split(" ", 3)
        return Fault(int(position), int(pc), signal, cause)

    def identity(self) -> tuple[int, str]:
        """It is the same fault though the user has moved the pc since."""
        return self.position, self.cause

    def __str__(self) -> str:
        return f"the guest faulted with {self.signal}: {self.cause}"


class ExpectFault(Expectation):
    """Fail unless a fault has stopped the guest.
Usage: expect-fault [SIGNAL]
SIGNAL is a name such as SIGSEGV. A check fails at any fault that it does not expect."""

    needs_argument = False
    expected: set[tuple[int, str]] = set()  # the identities of those that it has held for

    def mismatch(self, argument: str) -> str | None:
        fault = Fault.present(find_stub())
        if not fault:
            return "the guest is not at a fault" if has_process() else ExpectExit.state()
        if argument and argument.upper() not in (fault.signal, fault.signal[len("SIG"):]):
            return str(fault)
        ExpectFault.expected.add(fault.identity())
        return None


def install() -> None:
    Expect("expect", gdb.COMPLETE_EXPRESSION)
    ExpectAt("expect-at", gdb.COMPLETE_LOCATION)
    ExpectOutput("expect-output")
    ExpectExit("expect-exit")
    ExpectFault("expect-fault")
    strings.install()
    gdb.events.exited.connect(ExpectExit.note_exit)
