"""The text of an expectation's argument: its tokens, its string literals, and its likely mistakes.

gdb evaluates the expression. This module reads only enough of it to take a comparison apart.
"""
from __future__ import annotations

import re
from typing import Iterator

import gdb

COMPARISONS = ("==", "!=", "<=", ">=", "<", ">")
CONNECTIVES = ("&&", "||", "?", ":", ",")  # the operators between which comparisons stand
OPENING = ("(", "[", "{")
CLOSING = (")", "]", "}")

STRING = re.compile(r'"(?:\\.|[^"\\])*"')
STRINGS = re.compile(rf"(?:{STRING.pattern}\s*)+")  # which C joins into one
TOKEN = re.compile(STRING.pattern + r"""
    | '(?:\\.|[^'\\])*' | [\w$]+ | -> | :: | \+\+ | -- | <<=? | >>=? | && | \|\|
    | [-+*/%&|^<>=!]= | \S
""", re.VERBOSE)
ASSIGNMENT = re.compile(r"\+\+|--|(?:[-+*/%&|^]|<<|>>)?=")

ESCAPE = re.compile(r"\\([0-7]{1,3}|x[0-9a-fA-F]+|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|.)")
SIMPLE_ESCAPES = dict(zip("abeEfnrtv\\'\"?", b"\a\b\033\033\f\n\r\t\v\\'\"?"))


def without_comment(argument: str) -> str:
    marks = (token.start() for token in TOKEN.finditer(argument) if token[0] == "#")
    return argument[:next(marks, None)].strip()


def outer_tokens(expression: str) -> Iterator[re.Match[str]]:
    """Those outside all brackets, and the outermost brackets themselves."""
    depth = 0
    for token in TOKEN.finditer(expression):
        depth -= token[0] in CLOSING
        if depth == 0:
            yield token
        depth += token[0] in OPENING


def split(expression: str, operators: tuple[str, ...]) -> tuple[list[str], list[str]]:
    """Cuts at those of the operators that are outside all brackets. Returns the parts, and them."""
    cuts = [token for token in outer_tokens(expression) if token[0] in operators]
    ends = [0, *(end for cut in cuts for end in cut.span()), len(expression)]
    parts = [expression[start:end].strip() for start, end in zip(ends[::2], ends[1::2])]
    return parts, [cut[0] for cut in cuts]


def split_logic(expression: str) -> list[list[str]]:
    """The operands of ||, each as its operands of &&. A conditional expression stays whole."""
    if split(expression, ("?", ","))[1]:
        return [[expression]]
    return [split(part, ("&&",))[0] for part in split(expression, ("||",))[0]]


def split_comparison(clause: str) -> tuple[list[str], str]:
    """Its two sides and its operator. What is no plain comparison is one side, with no operator."""
    sides, operators = split(clause, COMPARISONS)
    # These bind less tightly than a comparison does, but an & that opens a side takes an address.
    is_part = any(split(side.lstrip("&"), ("&", "|", "^", *CONNECTIVES))[1] for side in sides)
    is_plain = len(operators) == 1 and all(sides) and not is_part
    return (sides, operators[0]) if is_plain else ([clause], "")


def brackets(expression: str) -> Iterator[slice]:
    """Where the contents of each outermost pair of brackets lie."""
    tokens = list(outer_tokens(expression))
    for first, second in zip(tokens, tokens[1:]):
        if first[0] in OPENING:
            yield slice(first.end(), second.start())


def escape_bytes(escape: str) -> bytes:
    """What an escape stands for, given the text after its backslash."""
    try:
        if escape in SIMPLE_ESCAPES:
            return bytes([SIMPLE_ESCAPES[escape]])
        if escape[0] in "uU":
            return chr(int(escape[1:], 16)).encode()
        return bytes([int(escape[1:], 16) if escape[0] == "x" else int(escape, 8)])
    except (ValueError, OverflowError):
        raise gdb.error(f"\\{escape} is not a valid escape") from None


def literal_bytes(literals: str) -> bytes:
    """The bytes of adjacent string literals, as a C compiler reads them in UTF-8."""
    return b"".join(
        escape_bytes(piece) if index % 2 else piece.encode(errors="surrogateescape")
        for literal in STRING.findall(literals)
        for index, piece in enumerate(ESCAPE.split(literal[1:-1])))


def is_counter(tokens: list[str], index: int) -> bool:
    """Whether the operator at the index changes only a convenience variable, as `$turns++` does."""
    is_prefix = not re.match(r"[\w$)\]]", tokens[index - 1])
    name = index + 1 if is_prefix else index - 1
    neighbour = tokens[name + 1 if is_prefix else name - 1]
    return (tokens[name].startswith("$") and neighbour not in ("*", "[", ".", "->")
            and gdb.convenience_variable(tokens[name][1:]) is not None)


def find_assignment(expression: str) -> str | None:
    """The first operator that would change the guest, or that is a plain `=`."""
    tokens = ["", *TOKEN.findall(expression), "", ""]
    return next((token for index, token in enumerate(tokens) if ASSIGNMENT.fullmatch(token)
                 and (token == "=" or not is_counter(tokens, index))), None)


def has_template(operators: list[str]) -> bool:
    return "<" in operators and (">" in operators or ">>" in operators)


def has_chain(expression: str) -> bool:
    """Whether it has a range such as `0 < n < 5`, which in C compares 0 or 1 with 5."""
    for clause in split(expression, (*CONNECTIVES, "==", "!="))[0]:
        operators = split(clause, ("<", "<=", ">", ">=", ">>"))[1]
        if len(operators) - operators.count(">>") > 1 and not has_template(operators):
            return True
    return any(has_chain(expression[inside]) for inside in brackets(expression))


def has_comma(expression: str) -> bool:
    """Whether it has C's comma operator, and not only the commas of calls, lists and templates."""
    operators = split(expression, (",", "<", ">", ">>"))[1]
    return "," in operators and not has_template(operators) or any(
        has_comma(expression[inside]) for inside in brackets(expression)
        if re.search(r"(^|[^\w\s)\]>'$])\s*\($", expression[:inside.start]))


def find_mistake(expression: str) -> str | None:
    """Why an expression that C accepts would not test what its writer meant, if that is so."""
    assignment = find_assignment(expression)
    if assignment == "=":
        return "= assigns; to compare, write =="
    if assignment:
        return f"{assignment} assigns, and an expectation must not change the guest; use `set var`"
    if has_comma(expression):
        return "a comma discards what comes before it; write &&, or put a comment after #"
    if has_chain(expression):
        return "comparisons do not chain; write a < b && b < c"
    return None
