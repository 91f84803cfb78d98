"""The commands that ask about the whole run. Each is a monitor command in gdb's own terms.

The server works out and words every answer. This only tells it what an expression means, as
gdb/monitor/question.h describes.
"""
from __future__ import annotations

import re
from typing import Iterator

import gdb

from .ended import attach
from .expressions import find_assignment
from .stub import Stub, has_process
from .watchpoints import CALL

OPTIONS = re.compile(r"((?:-(?:before|count)\s+\S+\s*|-all(?:\s+|$))*)(?:--(?:\s+|$))?(.*)", re.S)
MEMBER = re.compile(r"(.*?)\s*(\.|->)\s*(\w+)")
NO_CALL = re.compile(r"\bsizeof\b|\(\s*\*\s*\)")  # the second is in a cast, as to `char (*)[8]`
TYPE_LIMIT = 30000  # characters; twice that must fit in a packet
DEPTH_LIMIT = 32


def split_options(argument: str) -> tuple[str, str]:
    """The options that users give, and the rest."""
    match = OPTIONS.fullmatch(argument)
    assert match
    return match[1].strip(), match[2].strip()


def ask(command: str) -> None:
    """Runs a monitor command, whose progress and answer gdb shows as they come."""
    stub = Stub.find()
    if not stub:
        raise gdb.GdbError("gdb is not connected to whydbg.")
    try:
        gdb.execute(f"monitor ?{command}")
    except gdb.error as error:
        cause = stub.ask("refusal").decode(errors="replace") if "Rcmd" in str(error) else ""
        raise gdb.GdbError(cause.strip() or str(error)) from None


def stored_fields(kind: gdb.Type) -> Iterator[gdb.Field]:
    return (field for field in kind.fields() if getattr(field, "bitpos", None) is not None)


def plain_name(field: gdb.Field) -> str:
    return "" if field.is_base_class else re.sub(r"[\s,]", "", field.name or "")


def spell_type(kind: gdb.Type, depth: int = 0) -> Iterator[str]:
    """The words of gdb/monitor/type_text.h. What they cannot express becomes bytes."""
    kind = kind.strip_typedefs()
    code, size = kind.code, kind.sizeof
    is_scalar = 0 < size <= 8
    if code == gdb.TYPE_CODE_ARRAY and size and depth < DEPTH_LIMIT:
        yield from spell_type(kind.target(), depth + 1)
        yield f"a{size // kind.target().sizeof}"
    elif code in (gdb.TYPE_CODE_STRUCT, gdb.TYPE_CODE_UNION) and depth < DEPTH_LIMIT:
        yield f"{'s' if code == gdb.TYPE_CODE_STRUCT else 'o'}{size}"
        for field in stored_fields(kind):
            assert field.type
            yield from spell_type(field.type, depth + 1)
            yield f"m{field.bitpos}:{field.bitsize}:{plain_name(field)}"
    elif code == gdb.TYPE_CODE_ENUM and is_scalar:
        yield from (f"{'i' if kind.is_signed else 'u'}{size}", "e0")
        yield from (f"v{field.enumval % (1 << 64)}:{plain_name(field)}" for field in kind.fields())
    elif code in (gdb.TYPE_CODE_INT, gdb.TYPE_CODE_CHAR) and is_scalar:
        yield f"{('hc' if size == 1 else 'ui')[kind.is_signed]}{size}"
    elif is_scalar:
        letters = {gdb.TYPE_CODE_BOOL: "b", gdb.TYPE_CODE_FLT: "f", gdb.TYPE_CODE_PTR: "p",
                   gdb.TYPE_CODE_REF: "r", gdb.TYPE_CODE_RVALUE_REF: "r"}
        yield f"{letters.get(code, 'u')}{size}"
    else:
        yield from ("h1", f"a{size}")


def type_option(kind: gdb.Type) -> str:
    """A type that is too long to send is left for the server to make up."""
    words: list[str] = []
    room = TYPE_LIMIT
    for word in spell_type(kind):
        words.append(word)
        room -= len(word) + 1
        if room < 0:
            return ""
    return "-type " + ",".join(words)


def find_bits(kind: gdb.Type, name: str, offset: int = 0) -> tuple[int, gdb.Field] | None:
    """A member, with its bit offset. It may be in a base class or in a member with no name."""
    for field in stored_fields(kind.strip_typedefs()):
        assert field.type and field.bitpos is not None
        if field.name == name and not field.is_base_class:
            return offset + field.bitpos, field
        is_inner = field.is_base_class or not (field.name or field.bitsize)
        found = find_bits(field.type, name, offset + field.bitpos) if is_inner else None
        if found:
            return found
    return None


def describe_bit_field(expression: str) -> str | None:
    """A gdb.Value does not say that it is a bit-field. It is sent as a struct of that alone."""
    match = MEMBER.fullmatch(expression)
    try:
        whole = gdb.parse_and_eval(match[1]) if match else None
        while whole is not None and whole.type.strip_typedefs().code not in (
                gdb.TYPE_CODE_STRUCT, gdb.TYPE_CODE_UNION):
            whole = whole.referenced_value()
    except gdb.error:  # the member belongs to only a part of what is before it
        return None
    found = find_bits(whole.type, match[3]) if match and whole is not None else None
    if not found or not found[1].bitsize or whole is None or whole.address is None:
        return None
    offset, field = found
    assert field.type
    words = [f"s{(offset % 8 + field.bitsize + 7) // 8}", *spell_type(field.type),
             f"m{offset % 8}:{field.bitsize}:"]
    return f"-type {','.join(words)} -- {int(whole.address) + offset // 8:#x}"


def frame_option(line: int = 0) -> str:
    if not has_process():
        return ""
    return f"-frame {int(gdb.selected_frame().read_register('R12')) % (1 << 64):x}:{line}"


def evaluate(expression: str) -> gdb.Value:
    """After the exit, gdb can place a process's variables only if it attaches to the end."""
    try:
        return gdb.parse_and_eval(expression)
    except gdb.MemoryError:
        if not attach():
            raise
    return gdb.parse_and_eval(expression)


def locate(expression: str) -> str:
    value = evaluate(expression)
    if value.type.strip_typedefs().code in (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF):
        value = value.referenced_value()
    bit_field = describe_bit_field(expression)
    if bit_field:
        return bit_field
    if re.fullmatch(r"\$[A-Za-z]\w*", expression) and value.address is None:
        return f"{type_option(value.type)} {frame_option()} -- {expression}"
    if value.address is not None:
        address = int(value.address) % (1 << 64)
        return f"{type_option(value.type)} -- {address:#x} {value.type.sizeof}"
    symbol = gdb.lookup_symbol(expression)[0] if expression.isidentifier() else None
    if symbol:  # optimized code keeps it in a register, and the server knows which
        return f"{frame_option(symbol.line)} -- {expression}"
    raise gdb.GdbError(f"{expression} is not kept anywhere. Give a variable, a member, an element "
                       "or a register. For an address, write *(long *) ADDRESS.")


def ask_about(command: str, argument: str, usage: str) -> None:
    """Asks about an expression, which may follow options."""
    options, expression = split_options(argument)
    if not expression:
        raise gdb.GdbError(f"Usage: {usage}")
    if find_assignment(expression) or CALL.search(NO_CALL.sub(" ", expression)):
        raise gdb.GdbError("A question must not change the run, so it can neither assign nor call.")
    try:
        place = locate(expression)
    except gdb.error as error:
        raise gdb.GdbError(str(error)) from None
    name = expression.encode(errors="surrogateescape").hex()
    ask(f"{command} {options} -name {name} {place}")
