"""Makes a comparison with a string literal compare the text, as in `expect name == "Ada"`.

gdb would copy the literal into the guest with its malloc(), and then compare two addresses.
"""
from __future__ import annotations

import itertools
from typing import Iterator

import gdb

from .expressions import COMPARISONS, CONNECTIVES, STRINGS, brackets, literal_bytes, split

COMPARE = "_whydbg_compare"


def string_bytes(value: gdb.Value) -> Iterator[int]:
    """Reads a C string as far as it is needed. An array's end ends it too."""
    if value.type.strip_typedefs().code in (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF):
        value = value.referenced_value()
    kind = value.type.strip_typedefs()
    indexes: Iterator[int] = itertools.count()
    is_sequence = kind.code in (gdb.TYPE_CODE_ARRAY, gdb.TYPE_CODE_PTR)
    is_address = kind.code == gdb.TYPE_CODE_INT and kind.sizeof >= 4  # as in a register
    if not (kind.target().sizeof == 1 if is_sequence else is_address):
        raise gdb.GdbError(f"a value of type {value.type} is not a C string")
    if kind.code == gdb.TYPE_CODE_ARRAY and kind.sizeof:
        indexes = iter(range(kind.sizeof))
    else:
        address = int(value.address if kind.code == gdb.TYPE_CODE_ARRAY else value)
        if not address:
            raise gdb.GdbError("a null pointer is not a C string")
        value = gdb.Value(address).cast(gdb.lookup_type("char").pointer())
    return itertools.takewhile(bool, (int(value[index]) & 0xff for index in indexes))


def compare(value: gdb.Value, text: bytes) -> int:
    """As strcmp() does."""
    text = text.partition(b"\0")[0]
    start = bytes(itertools.islice(string_bytes(value), len(text) + 1))
    return (start > text) - (start < text)


class Compare(gdb.Function):
    """Compare a C string with text that is given in hexadecimal. `expect` uses this."""

    def invoke(self, *arguments: gdb.Value) -> int:
        value, text = arguments
        try:
            return compare(value, bytes.fromhex(text.string()))
        except gdb.error as error:
            raise gdb.GdbError(str(error)) from None


def is_object(expression: str) -> bool:
    """A C++ object has operators of its own. This evaluates nothing."""
    try:
        pointer = gdb.parse_and_eval(f"(__typeof__(&({expression}))) 0")
        return pointer.type.target().strip_typedefs().code == gdb.TYPE_CODE_STRUCT
    except gdb.error:
        return False


def rewrite_clause(clause: str) -> str:
    sides, operators = split(clause, COMPARISONS)
    if len(operators) != 1:
        return clause
    left, right = sides
    if STRINGS.fullmatch(right) and not is_object(left):
        return f'${COMPARE}({left}, "{literal_bytes(right).hex()}") {operators[0]} 0'
    if STRINGS.fullmatch(left) and not is_object(right):
        return f'0 {operators[0]} ${COMPARE}({right}, "{literal_bytes(left).hex()}")'
    return clause


def comparing_text(expression: str) -> str:
    """The expression, with each comparison with a literal made into a call of `Compare`."""
    if '"' not in expression:
        return expression
    for inside in reversed(list(brackets(expression))):
        expression = (expression[:inside.start] + comparing_text(expression[inside])
                      + expression[inside.stop:])
    clauses, connectives = split(expression, CONNECTIVES)
    return " ".join(f"{rewrite_clause(clause)} {connective}"
                    for clause, connective in zip(clauses, [*connectives, ""]))


def install() -> None:
    Compare(COMPARE)
