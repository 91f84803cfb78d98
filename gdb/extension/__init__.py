"""The gdb extension of whydbg. `whydbg debug` loads it; otherwise, `source` this file.

gdb takes every whydbg machine for an x86-64. This mends the places where that shows (disassembly,
`info registers`, the stack pointer in outer frames), and adds the commands that checks are made
of. It knows no machine: it asks the stub, with the packets of extension.c. Other targets are left
as they are.
"""
# mypy: allow-subclassing-any, no-warn-return-any
from __future__ import annotations

import contextlib
import itertools
import operator
import os
import re
import signal
import struct
import sys
import termios
import types
from typing import Any, Callable, Iterator, NamedTuple

import gdb
import gdb.unwinder
from gdb.FrameDecorator import FrameDecorator

CAN_ASK = hasattr(gdb, "RemoteTargetConnection")  # since gdb 12


def when_safe_to_execute(action: Callable[[], object]) -> None:
    """gdb.execute() ends by running the commands of the breakpoint that gdb has just hit.

    From hook-stop or a stop event that is too soon, so if there may be any, the action waits for
    the prompt. gdb.post_event() would not do: gdb 13 crashes if it exits with an event pending.
    """
    def act_once() -> None:
        gdb.events.before_prompt.disconnect(act_once)
        action()

    if any(point.hit_count and point.commands for point in gdb.breakpoints()):
        gdb.events.before_prompt.connect(act_once)
    else:
        action()


# The stub


class Register(NamedTuple):
    name: str
    family: str
    role: str  # "stack", "frame", "code", "flags", "count" or "-"


class Stub:
    """A connection to whydbg, and what it has told about its machine."""

    current: Stub | None = None
    last_asked: object = None  # so that another stub is troubled only once

    def __init__(self, connection: Any, description: str) -> None:
        self.connection = connection
        self.registers = [Register(*line.split()) for line in description.splitlines()]
        self.roles = {register.role: register.name for register in self.registers}
        self.resolved_overloads = False

    def allow_cpp_calls(self) -> None:
        """Most functions have no parameters that gdb knows of, so by C++'s rules they cannot be called."""
        if self is Stub.known():
            self.resolved_overloads = bool(gdb.parameter("overload-resolution"))
            gdb.execute("set overload-resolution off")

    @staticmethod
    def note_parting(event: Any) -> None:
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
                if not Stub.current:  # until now, gdb's own command has served other targets
                    InfoRegisters()
                Stub.current = Stub(connection, bytes.fromhex(reply[1:].decode()).decode())
                when_safe_to_execute(Stub.current.allow_cpp_calls)
        return Stub.known()


def has_process() -> bool:
    return bool(gdb.selected_inferior().threads())


# Disassembly

WINDOW_LOW = 0x00ca11cb00000000  # see extension.h
WINDOW_HIGH = 0x00ca11cc00000000
ANSWER_SIZE = 512


def ask_for_instruction(address: int) -> bytes | None:
    """`SIZE TEXT`, or None if the target is not whydbg."""
    if not has_process():
        stub = Stub.find()
        return stub.ask(f"disassemble:{address:x}") if stub else None
    inferior = gdb.selected_inferior()
    if not inferior.architecture().registers().find("RIP"):  # only whydbg spells it so
        return None
    upper, lower = divmod(address, 1 << 32)
    if upper:
        inferior.read_memory(WINDOW_HIGH + upper, 1)
    return bytes(inferior.read_memory(WINDOW_LOW + lower, ANSWER_SIZE)).rstrip(b"\0")


def is_guest_code(address: int) -> bool:
    block = gdb.current_progspace().block_for_pc(address)
    return bool(block and block.function and "(whydbg)" in (block.function.symtab.producer or ""))


def install_disassembler() -> None:
    from gdb.disassembler import Disassembler, DisassemblerResult, register_disassembler

    class StubDisassembler(Disassembler):
        def __call__(self, info: Any) -> DisassemblerResult | None:
            answer = ask_for_instruction(info.address % (1 << 64))
            if not answer and is_guest_code(info.address % (1 << 64)):
                raise gdb.GdbError("only whydbg can disassemble this, and gdb is not connected")
            if not answer:
                return None
            size, _, text = answer.decode(errors="replace").partition(" ")
            if size == "0":
                info.read_memory(1)  # raises the error that gdb expects, unless a byte is there
                return DisassemblerResult(1, "(cut short)")
            return DisassemblerResult(int(size), in_host_charset(text))

    register_disassembler(StubDisassembler("whydbg"), "i386:x86-64")


def in_host_charset(text: str) -> str:
    charset = gdb.host_charset()
    return text.encode(charset, "backslashreplace").decode(charset)


# Registers


def show_register(register: Register, value: gdb.Value) -> str:
    if register.role in ("code", "flags") and int(value):
        return str(value)
    number = int(value) % (1 << 8 * value.type.sizeof)
    return hex(number) if number > 9 and register.role != "count" else str(number)


def register_cells(frame: gdb.Frame, registers: Iterator[Register]) -> Iterator[str]:
    """Each register that the frame has, with a run of zeros in a series as one cell."""
    values = [(register, frame.read_register(register.name)) for register in registers]
    shown = [(register.name, show_register(register, value))
             for register, value in values if not value.is_optimized_out]
    for text, group in itertools.groupby(shown, operator.itemgetter(1)):
        names = [name for name, _ in group]
        if text == "0" and len(names) > 2 and os.path.commonprefix(names):
            names = [f"{names[0]}..{names[-1]}"]
        yield from (f"{name}={text}" for name in names)


def register_lines(stub: Stub, frame: gdb.Frame, width: int) -> list[str]:
    indent = max(len(register.family) for register in stub.registers)
    lines = [f"{'pc':{indent}}  {frame.read_register('RIP')}"]
    for family, registers in itertools.groupby(stub.registers, operator.attrgetter("family")):
        for index, cell in enumerate(register_cells(frame, registers)):
            if index == 0 or len(lines[-1]) + 2 + len(cell) >= width:
                lines.append(f"{'' if index else family:{indent}}")
            lines[-1] += "  " + cell
    if frame != gdb.newest_frame():
        lines.append("The other registers are known only in the innermost frame.")
    return lines


def is_vector(kind: gdb.Type) -> bool:
    if kind.code == gdb.TYPE_CODE_UNION:
        return any(field.type and is_vector(field.type) for field in kind.fields())
    return kind.code == gdb.TYPE_CODE_ARRAY


def register_row(frame: gdb.Frame, name: str) -> str:
    """As gdb's own `info registers` has it. To run that would run a breakpoint's commands too."""
    value = frame.read_register(name)
    if value.is_optimized_out or is_vector(value.type):
        return f"{name:14} {value.format_string(format='x')}"
    if value.type.code == gdb.TYPE_CODE_FLT:
        size = value.type.sizeof
        raw = value.cast(frame.architecture().integer_type(8, False).array(size - 1))
        digits = bytes(int(raw[index]) for index in reversed(range(size))).hex()
        first, second = value.format_string(), f"(raw 0x{digits})"
    else:
        first, second = value.format_string(format="x"), value.format_string()
    return f"{name:14} {first}".ljust(34) + " " + second


def registers_meant(frame: gdb.Frame, word: str) -> list[str]:
    """The word is a register's name, or the start of a group's."""
    name = word[1:] if word.startswith("$") else word
    if not name:
        raise gdb.GdbError("Missing register name")
    with contextlib.suppress(ValueError):
        frame.read_register(name)
        return [name]
    architecture = frame.architecture()
    for group in architecture.register_groups():
        if group.name.startswith(name):
            return [register.name for register in architecture.registers(group.name)]
    raise gdb.GdbError(f"Invalid register `{name}'")


class InfoRegisters(gdb.Command):
    """Show the machine's registers by family, or the registers and groups named.
Usage: info registers [REGISTER | GROUP]..."""

    def __init__(self) -> None:
        super().__init__("info registers", gdb.COMMAND_STATUS, gdb.COMPLETE_EXPRESSION)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        try:
            if not has_process():
                raise gdb.GdbError("The program has no registers now.")
            stub = Stub.find()
            frame = gdb.selected_frame()
            if stub and not argument:
                width = min(gdb.parameter("width") or 100, 100)
                print("\n".join(register_lines(stub, frame, width)))
                return
            for word in argument.split() or ["general"]:
                for name in registers_meant(frame, word):
                    print(register_row(frame, name))
        except gdb.error as error:
            raise gdb.GdbError(str(error))


class RegisterWindow:
    """The same for the TUI, whose own register window has only the x86 rows."""

    def __init__(self, window: Any) -> None:
        self.window = window
        self.top = 0
        window.title = "Registers"
        gdb.events.before_prompt.connect(self.render)

    def close(self) -> None:
        gdb.events.before_prompt.disconnect(self.render)

    def vscroll(self, count: int) -> None:
        self.top += count
        self.render()

    def render(self) -> None:
        if not self.window.is_valid():
            return
        stub = Stub.known()
        try:
            lines = register_lines(stub, gdb.selected_frame(), self.window.width) if stub else []
        except gdb.error as error:
            lines = [str(error)]
        self.top = max(0, min(self.top, len(lines) - self.window.height))
        self.window.erase()
        self.window.write("\n".join(lines[self.top:self.top + self.window.height]))


# Frames

CALL_TABLE_TOP = 0x00ca11ca11000000


class FrameId(NamedTuple):
    sp: gdb.Value
    pc: gdb.Value


class CallTableUnwinder(gdb.unwinder.Unwinder):
    """The rule of dwarf_frames.c once more, for DWARF has no numbers for a machine's registers."""

    ENTRY = struct.Struct("<QQQ8x")

    def __call__(self, frame: Any) -> Any:
        stub = Stub.known()
        if not stub:
            return None
        cursor = int(frame.read_register("R12")) % (1 << 64)
        try:
            entry = gdb.selected_inferior().read_memory(cursor, self.ENTRY.size)
        except gdb.MemoryError:
            return None
        return_address, stack, base = self.ENTRY.unpack(entry)
        if not return_address:  # past the outermost call, where DWARF's rule ends the backtrace
            return None
        cursor += self.ENTRY.size

        pc = int(frame.read_register("RIP"))
        info = frame.create_unwind_info(
            FrameId(gdb.Value(cursor), gdb.Value(function_start(pc - (frame.level() > 0)))))
        saved = {"RIP": return_address, "RSP": stack, "RBP": base, "R12": cursor,
                 stub.roles.get("stack"): stack, stub.roles.get("frame"): base}
        for name, number in saved.items():
            if name:
                kind = frame.read_register(name).type
                info.add_saved_register(name, gdb.Value(number).cast(kind))
        return info


class NamedFrame(FrameDecorator):
    """Names a C++ function as gdb's own backtrace does, without its parameters' types."""

    def __init__(self, frame: Any) -> None:
        super().__init__(frame)
        self.frame = frame

    def function(self) -> Any:
        name = self.frame.function()
        inferior = self.frame.inferior_frame()
        return inferior.name() if name == str(inferior.function()) else name


class TaskStartFilter:
    """Leaves out of backtraces the made-up frame that ends one; see call_table.h."""

    name = "whydbg"
    priority = 100
    is_wanted = True

    @property
    def enabled(self) -> bool:
        """A filter slows backtraces, so it is off for those that gdb ends sooner by itself."""
        if not (self.is_wanted and Stub.known() and has_process()):
            return False
        frame = gdb.newest_frame()
        pc = frame.pc()
        if int(frame.read_register("R12")) != CALL_TABLE_TOP:
            size = CallTableUnwinder.ENTRY.size
            entry = gdb.selected_inferior().read_memory(CALL_TABLE_TOP - size, size)
            pc = CallTableUnwinder.ENTRY.unpack(entry)[0] - 1
        block = gdb.current_progspace().block_for_pc(pc % (1 << 64))
        name = block.function.name if block and block.function else ""
        return name.partition("(")[0] not in ("main", "_start")

    @enabled.setter
    def enabled(self, is_wanted: bool) -> None:
        self.is_wanted = is_wanted

    def filter(self, frames: Iterator[Any]) -> Iterator[Any]:
        return (NamedFrame(frame) for frame in frames
                if not 0 <= frame.inferior_frame().pc() - CALL_TABLE_TOP < 1 << 12)


def forget_frames(_event: object) -> None:
    """Those that gdb unwound during a step may be on the wrong line; see call_table.h."""
    if Stub.known():
        gdb.invalidate_cached_frames()


def function_start(address: int) -> int:
    block = gdb.current_progspace().block_for_pc(address % (1 << 64))
    return block.start if block and block.function else 0


# The terminal


class SharedTerminal:
    """Lends gdb's terminal to the guest while gdb does not read it. See shared_terminal.h."""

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


# Expectations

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


def show_value(expression: str, value: gdb.Value | None = None) -> str:
    try:
        return f"{expression} is {evaluate(expression) if value is None else value}"
    except gdb.error as error:
        return f"{expression} has no value: {error}"


class Expectation(gdb.Command):
    held = 0
    failures: list[tuple[str, str]] = []  # the command as it was typed, and what went wrong

    def __init__(self, name: str, completer: int = gdb.COMPLETE_NONE) -> None:
        super().__init__(name, gdb.COMMAND_DATA, completer)
        self.name = name

    def objection(self, argument: str) -> str | None:
        """None if the expectation holds, or else what is so instead."""
        raise NotImplementedError

    def invoke(self, argument: str, _from_tty: bool) -> None:
        command = f"{self.name} {argument}".strip()
        try:
            objection = self.objection(argument) if argument else "the command needs an argument"
        except (gdb.error, UnicodeError) as error:
            objection = str(error)
        if objection is None:
            Expectation.held += 1
            return
        message = "\n  ".join([f"failed: {command}", *objection.splitlines()])
        Expectation.failures.append((command, message))
        raise gdb.GdbError(message)


class Expect(Expectation):
    """Fail unless an expression is true.
Usage: expect EXPRESSION
A failure shows the values that were compared."""

    def objection(self, argument: str) -> str | None:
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
            return "left:  {}\nright: {}".format(*values)
        if evaluate(f"!!({argument})"):
            return None
        return "\n".join(show_value(part) for part in parts)


class ExpectAt(Expectation):
    """Fail unless the selected frame is in a function, on a line, or at a label.
Usage: expect-at FUNCTION | FILE:LINE | LABEL"""

    def objection(self, argument: str) -> str | None:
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

    def objection(self, argument: str) -> str | None:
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

    def objection(self, argument: str) -> str | None:
        wanted = int(evaluate(argument))
        return None if not has_process() and ExpectExit.status == wanted else self.state()


# Checks

SCRIPT = "/dev/fd/3"  # decoded by `whydbg check`, with its lines where they were
VERDICT = 4
PR_SET_PDEATHSIG = 1


def describe_error(error: str, name: str) -> str:
    """Turns what `source` raised into FILE:LINE: CAUSE."""
    found = re.match(r"(?s).*?:(\d+): Error in sourced command file:\n(.*)", error)
    if not found:
        return f"{name}: {error}"
    number = int(found[1])
    if Expectation.failures:
        # For a command in a block, gdb gives the line that ended the block or set it off.
        with open(SCRIPT, errors="replace", encoding="utf-8") as script:
            lines = [line.split() for line in itertools.islice(script, number)]
        command = Expectation.failures[0][0].split()
        number = max((n for n, line in enumerate(lines, 1) if line == command), default=number)
    return f"{name}:{number}: {found[2]}"


def backtrace() -> str:
    try:
        return "\n" + gdb.execute("backtrace 20", to_string=True) if has_process() else ""
    except gdb.error:
        return ""


def run_check(address: str, name_in_hex: str) -> None:
    """Runs a script for `whydbg check`, and writes "ok" or why not, even if the script quits."""
    import ctypes  # slow to load, and needed only here
    ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)  # whydbg itself may be killed
    name = bytes.fromhex(name_in_hex).decode(errors="backslashreplace")
    problems: list[str] = []

    def write_verdict(_event: object) -> None:
        problems.extend(f"{name}: {message}" for _, message in Expectation.failures)
        if not Expectation.held:
            problems.append(f"{name}: the script expects nothing")
        os.write(VERDICT, (problems[0] if problems else "ok").encode(errors="backslashreplace"))

    gdb.events.gdb_exiting.connect(write_verdict)
    try:
        gdb.execute("set remotetimeout 60")  # the host may be busy, and --timeout is the limit
        gdb.execute("set breakpoint pending off")  # or a misspelt place would be no error
        gdb.execute("target extended-remote " + address, to_string=True)
        gdb.execute("source " + SCRIPT)
    except BaseException as error:
        problems.append(describe_error(str(error) or repr(error), name) + backtrace())


def refresh_after_monitor_commands() -> None:
    """They may change the machine behind gdb's back. A hook of the user's own stays."""
    try:
        gdb.execute("show user hookpost-monitor", to_string=True)
    except gdb.error:
        gdb.execute("define hookpost-monitor\n"
                    "maintenance flush register-cache\nmaintenance flush dcache\n"
                    "python __import__('whydbg').refresh_watchpoints()\nend")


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
    Expect("expect", gdb.COMPLETE_EXPRESSION)
    ExpectAt("expect-at", gdb.COMPLETE_LOCATION)
    ExpectOutput("expect-output")
    ExpectExit("expect-exit")
    gdb.events.exited.connect(ExpectExit.note_exit)
    # `return` writes x86 registers, and gdb does not know that the machine's own change with them.
    gdb.execute("define hookpost-return\nmaintenance flush register-cache\nend")

    if CAN_ASK:
        refresh_after_monitor_commands()
        gdb.unwinder.register_unwinder(None, CallTableUnwinder("whydbg"))
        gdb.frame_filters["whydbg"] = TaskStartFilter()
        gdb.events.stop.connect(Stub.find)
        gdb.events.stop.connect(forget_frames)
        gdb.events.new_objfile.connect(forget_sources)
        gdb.events.connection_removed.connect(Stub.note_parting)
        Stub.find()
    if CAN_ASK and hasattr(gdb, "register_window_type"):
        gdb.register_window_type("machine", RegisterWindow)
        gdb.execute("tui new-layout machine machine 1 {-horizontal src 1 asm 1} 1 status 0 cmd 1")
    try:
        install_disassembler()
    except ImportError:
        print(f"whydbg: gdb {gdb.VERSION} is older than 13, so it disassembles as x86. "
              "Use `monitor disassemble`" + ("." if CAN_ASK else " and `monitor registers`."))


# All that gdb sources shares one namespace. As a module, this is safe from others, and loads once.
if __name__ != "__main__":
    install()
elif "whydbg" not in sys.modules:
    sys.modules["whydbg"] = types.ModuleType("whydbg")
    with open(__file__, encoding="utf-8") as this_file:
        exec(compile(this_file.read(), __file__, "exec"), vars(sys.modules["whydbg"]))
