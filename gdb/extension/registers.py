"""`info registers` and the TUI's `layout machine`, which show the machine's own registers."""
from __future__ import annotations

import contextlib
import itertools
import operator
import os
from typing import Any, Iterator

import gdb

from .stub import Register, Stub, has_process

# Once Architecture.register_groups() has been called, gdb 16 crashes as it exits.
GROUPS = ("general", "float", "system", "vector", "all", "save", "restore", "sse", "mmx")


def show_register(register: Register, value: gdb.Value) -> str:
    if register.role in ("code", "flags") and int(value):
        return str(value)
    number = int(value) % (1 << 8 * value.type.sizeof)
    return hex(number) if number > 9 and register.role != "count" else str(number)


def is_known(value: gdb.Value) -> bool:
    """An outer frame has not saved most registers, and a parked task's are unavailable."""
    return not value.is_optimized_out and value.format_string() != "<unavailable>"


def read_register(frame: gdb.Frame, name: str) -> gdb.Value:
    """To gdb a counter is a variable, and no register; see gdb/disguise/counters.h."""
    counter = gdb.lookup_global_symbol("$" + name)
    return counter.value() if counter else frame.read_register(name)


def register_cells(frame: gdb.Frame, registers: Iterator[Register]) -> Iterator[str]:
    """Each register that the frame has, with a run of zeros in a series as one cell."""
    values = [(register, read_register(frame, register.name)) for register in registers]
    shown = [(register.name, show_register(register, value))
             for register, value in values if is_known(value)]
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
    # An inlined call and its caller have the same registers, and one entry in the call table.
    if frame.read_register("R12") != gdb.newest_frame().read_register("R12"):
        lines.append("The other registers are known only in the innermost frame.")
    elif not all(is_known(read_register(frame, register.name)) for register in stub.registers):
        lines.append("The other registers are known only while this task runs.")
    return lines


def is_vector(kind: gdb.Type) -> bool:
    if kind.code == gdb.TYPE_CODE_UNION:
        return any(field.type and is_vector(field.type) for field in kind.fields())
    return kind.code == gdb.TYPE_CODE_ARRAY


def register_row(frame: gdb.Frame, name: str) -> str:
    """As gdb's own `info registers` has it. To run that would run a breakpoint's commands too."""
    value = read_register(frame, name)
    if not is_known(value) or is_vector(value.type):
        return f"{name:14} {value.format_string(format='x')}"
    if value.type.code == gdb.TYPE_CODE_FLT:
        size = value.type.sizeof
        raw = value.cast(frame.architecture().integer_type(8, False).array(size - 1))
        digits = bytes(int(raw[index]) for index in reversed(range(size))).hex()
        first, second = value.format_string(), f"(raw 0x{digits})"
    else:
        first, second = value.format_string(format="x"), value.format_string()
    return f"{name:14} {first}".ljust(34) + " " + second


def registers_named(frame: gdb.Frame, word: str) -> list[str]:
    """The word is a register's name, or the start of a group's."""
    name = word[1:] if word.startswith("$") else word
    if not name:
        raise gdb.GdbError("Missing register name")
    with contextlib.suppress(ValueError):
        read_register(frame, name)
        return [name]
    for group in [*(group for group in GROUPS if group.startswith(name)), name]:
        with contextlib.suppress(ValueError):
            return [register.name for register in frame.architecture().registers(group)]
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
                for name in registers_named(frame, word):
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


def install() -> None:
    Stub.on_first_found.append(InfoRegisters)  # until then, gdb's own command serves other targets
    if hasattr(gdb, "register_window_type"):
        gdb.register_window_type("machine", RegisterWindow)
        gdb.execute("tui new-layout machine machine 1 {-horizontal src 1 asm 1} 1 status 0 cmd 1")
