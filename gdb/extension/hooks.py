"""The extension's part of gdb's hooks, such as `hookpost-monitor`.

A command has only one hook of each kind, so the extension shares it with the user. Its own lines
run next to the hooked command: last in a `hook-`, and first in a `hookpost-`.
"""
from __future__ import annotations

import contextlib

import gdb

# The extension's lines in each hook, by the hook's name.
OWN_LINES: dict[str, tuple[str, ...]] = {}


def is_defined(name: str) -> bool:
    """`show user` would take the name for an abbreviation, as `hook-step` is of `hook-stepi`."""
    names = gdb.execute(f"with max-completions unlimited -- complete {name}", to_string=True)
    return name in names.splitlines()


def write_hook(name: str, others: list[str]) -> None:
    own = OWN_LINES[name]
    lines = [*own, *others] if "hookpost-" in name else [*others, *own]
    gdb.execute("\n".join([f"define {name}", *lines, "end"]))


def join_hook(name: str) -> None:
    """A hook that cannot be read stays as it is: a Python command, or one that is not in UTF-8."""
    with contextlib.suppress(gdb.error, UnicodeError):
        lines = gdb.execute(f"show user {name}", to_string=True).split("\n")[1:]
        own, present = OWN_LINES[name], set(map(str.strip, lines))
        if own[0] not in present:
            write_hook(name, lines)
        elif own[-1] not in present:
            write_hook(name, [line for line in lines if line.strip() not in own])


def define_hook(name: str, *lines: str) -> None:
    """A subcommand's hook is named as in `record hook-full`. Each call adds its lines."""
    OWN_LINES[name] = (*OWN_LINES.get(name, ()), *lines)
    if is_defined(name):
        join_hook(name)
    else:
        write_hook(name, [])


def rejoin_hooks() -> None:
    """The user may have defined one of them anew."""
    for name in OWN_LINES:
        join_hook(name)


def install() -> None:
    define_hook("hookpost-define", "python __import__('whydbg').hooks.rejoin_hooks()")
    # A `define` inside an `if`, or from Python, runs no hook (gdb's execute_control_command_1).
    gdb.events.before_prompt.connect(rejoin_hooks)
