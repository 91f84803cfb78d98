"""The extension's part of gdb's hooks, such as `hookpost-monitor`.

A command has only one hook of each kind, so the extension shares it with the user. Its own lines
run next to the hooked command: last in a `hook-`, and first in a `hookpost-`.
"""
from __future__ import annotations

import contextlib

import gdb

# The extension's lines in each hook, by the hook's name.
OWN_LINES: dict[str, tuple[str, ...]] = {}


def lines_of(name: str) -> list[str]:
    """`show user` would take the name for an abbreviation, as `hook-step` is of `hook-stepi`."""
    names = gdb.execute(f"with max-completions unlimited -- complete {name}", to_string=True)
    if name not in names.splitlines():
        return []
    return gdb.execute(f"show user {name}", to_string=True).split("\n")[1:]


def join_hook(name: str) -> None:
    """A hook that Python cannot read, since it is not in UTF-8, stays as it is."""
    with contextlib.suppress(UnicodeError):
        own, others = OWN_LINES[name], lines_of(name)
        if own[0] not in map(str.strip, others):
            lines = [*own, *others] if "hookpost-" in name else [*others, *own]
            gdb.execute("\n".join([f"define {name}", *lines, "end"]))


def define_hook(name: str, *lines: str) -> None:
    """A subcommand's hook is named as in `record hook-full`."""
    OWN_LINES[name] = lines
    join_hook(name)


def rejoin_hooks() -> None:
    """The user may have defined one of them anew."""
    for name in OWN_LINES:
        join_hook(name)


def install() -> None:
    define_hook("hookpost-define", "python __import__('whydbg').hooks.rejoin_hooks()")
    # A `define` inside an `if`, or from Python, runs no hook (gdb's execute_control_command_1).
    gdb.events.before_prompt.connect(rejoin_hooks)
