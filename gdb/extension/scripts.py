"""Reads a check's script into commands and blocks, and tells why an expectation did not run.

The rules for lines and blocks are those of gdb's process_next_line(). gdb passes over a block that
has no `end`, and over the commands that follow a resume in a breakpoint's list, without a word.
"""
from __future__ import annotations

import re
from typing import Iterator

# A command's names, with the abbreviations that gdb accepts for it.
BLOCK = re.compile(r"if|while|comm(a(n(ds?)?)?)?|define")
TEXT_BLOCK = re.compile(r"(py|python|gu|guile|compile( +code)?|expression)$|doc(u\w*)?\s|actions\b")
LEAVING = re.compile(r"q|qui|quit|exi|exit|loop_break|loop_continue")
RESUMING = re.compile(r"c|cont\w*|fg|[ns]i?|nexti?|stepi?|fin\w*|u|unt\w*|adv\w*|j|ju\w*|r|run"
                      r"|starti?|signal|rc|r[ns]i?|reverse-(?!search)[\w-]+")
WRAPPING = re.compile(r"fr?|frame|t|thread|faas|taas|tfaas|w|with|eval|pipe|\||py|python")
EXPECTATION = re.compile(r"expect(-\w+)?")
EXPECTING = re.compile(r"\b(expect|assert)\b")
FIRST_WORD = re.compile(r"[\w.$-]+|.")


class ScriptError(Exception):
    """Its text is FILE:LINE: CAUSE."""


class Command:
    """One line of a script, with the lines that continue it, and with its block if it opens one."""

    def __init__(self, place: str, text: str, parent: Command | None) -> None:
        self.place = place  # FILE:LINE
        self.text = text
        self.parent = parent
        self.word = first_word(text)
        self.bodies: list[list[Command]] = []  # two for an `if` with an `else`
        self.raw_lines: list[str] | None = None  # of a block that holds no commands, as Python's
        self.runs = 0

    def walk(self) -> Iterator[Command]:
        yield self
        for body in self.bodies:
            for command in body:
                yield from command.walk()

    def ancestors(self) -> Iterator[Command]:
        if self.parent:
            yield self.parent
            yield from self.parent.ancestors()

    def is_breakpoint_list(self) -> bool:
        return bool(self.bodies) and self.word.startswith("comm")

    def is_branch(self) -> bool:
        return self.word in ("if", "while")

    def defined_name(self) -> str | None:
        return self.text.split()[-1] if self.word == "define" else None

    def is_expectation(self) -> bool:
        text = "\n".join([self.text, *(self.raw_lines or [])])
        return self.word.startswith("expect") or bool(
            WRAPPING.fullmatch(self.word) and EXPECTING.search(text))


def first_word(text: str) -> str:
    found = FIRST_WORD.match(text.strip())
    return found[0] if found else ""


def joined_lines(name: str, text: str) -> Iterator[tuple[str, str]]:
    """Each line's place, and its text with that of the lines that a backslash joins to it."""
    start, joined = 1, ""
    for number, line in enumerate(re.split(r"\r\n?|\n", text + "\n"), 1):
        word, host = first_word(line), first_word(joined)
        if (word not in ("", "#") if host == "#" else
                host and EXPECTATION.fullmatch(word) and not WRAPPING.fullmatch(host)):
            raise ScriptError(f"{name}:{number}: this line can never run, because the backslash "
                              f"that ends line {number - 1} joins it to that line")
        if line.endswith("\\"):
            joined += line[:-1]
        else:
            yield f"{name}:{start}", joined + line
            start, joined = number + 1, ""


def parse(name: str, text: str) -> Command:
    """Returns a command whose one body is the script."""
    block = script = Command(name, "", None)
    script.bodies.append([])
    for place, line in joined_lines(name, text):
        bare = line.strip(" \t")
        if bare == "end" and block.parent:
            block = block.parent
        elif block.raw_lines is not None:
            block.raw_lines.append(line)
        elif bare == "else":
            if block.word != "if" or len(block.bodies) > 1:
                raise ScriptError(f"{place}: this `else` has no `if`")
            block.bodies.append([])
        elif bare and not bare.startswith("#"):
            command = Command(place, bare, block)
            block.bodies[-1].append(command)
            if BLOCK.fullmatch(command.word):
                command.bodies.append([])
                block = command
            elif TEXT_BLOCK.match(bare):
                command.raw_lines = []
                block = command
    if block is not script:
        raise ScriptError(f"{block.place}: this `{block.word}` has no `end`, so it takes in the "
                          "rest of the script")
    return script


def find_obstacle(command: Command, last: Command) -> Command | None:
    """The earlier command that always keeps this one from running, if there is one.

    `last` is the command that ran last. A `quit` that depends on a branch or a breakpoint is no
    such obstacle.
    """
    block = command.parent
    if not block:
        return None
    body = next(body for body in block.bodies if command in body)
    has_quit_by_choice = LEAVING.fullmatch(last.word) and any(
        outer.is_branch() or outer.is_breakpoint_list() for outer in last.ancestors())
    for earlier, following in zip(body[:body.index(command)], body[1:]):
        resumes = RESUMING.fullmatch(earlier.word)
        if LEAVING.fullmatch(earlier.word) or (resumes and block.is_breakpoint_list()):
            return earlier
        # A command that the script defined, or Python, may do the same.
        if earlier.runs and not following.runs and not (
                earlier.is_branch() or resumes or has_quit_by_choice):
            return earlier
    return find_obstacle(block, last)


def explain_obstacle(obstacle: Command) -> str:
    where = f"`{obstacle.word}` on line {obstacle.place.rpartition(':')[2]}"
    if obstacle.parent and obstacle.parent.is_breakpoint_list() and not LEAVING.fullmatch(
            obstacle.word):
        return f"{where} resumes the guest, and gdb then drops the rest of a breakpoint's commands"
    return f"{where} always leaves before it"
