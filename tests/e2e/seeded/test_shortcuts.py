"""Shortcuts are invisible: a random session goes the same way with them as without.

The server judges conditions, steps through a line's instructions by itself, and translates code.
Each session is run first with none of these, and then again as usual. seeded.py says how to try
more seeds.

One difference is allowed for. gdb ends the last step of reverse-finish at any hit, and the server
may make that step long. So a false condition ends it early only if gdb is the one that judges it.
"""

import dataclasses
import re

from harness.random_programs import generate
from harness.random_user import STORED, Subject, User
from harness.seeded import INTERPRETED, Failure, search

PLAIN = {"breakpoint condition-evaluation": "host", "range-stepping": "off"}


def outcome(state):
    """A refusal's words may hold a breakpoint's number, which differs between sessions."""
    return dataclasses.replace(state, error=bool(state.error))


def has_passed_false_condition(session, plain, usual):
    """Whether the plain session stopped short of the usual one, at a conditional breakpoint."""
    listing = session.gdb.ask("show", "info breakpoints")
    return (usual.position < plain.position
            and re.search(rf" 0x0*{plain.pc:x} .*\n\s+stop only if", listing))


def check(seed, subjects):
    if seed.random.random() < (0.1 if seed.has_threads else 0.4):
        program = seed.random.choice(STORED)
        if program.path not in subjects:
            subjects[program.path] = Subject(program, seed.folder)
        subject = subjects[program.path]
    else:
        subject = Subject(generate(seed.random, seed.folder, seed.has_threads), seed.folder)
    seed.program = subject.program
    limit = len(subject.trace.steps) + 500  # an edit may make the program run for ever

    with seed.session("plain", limit, PLAIN, INTERPRETED) as session:
        user = User(seed.random, subject, session, seed.has_threads)
        history = [(command, name, session.run(command, name)) for command, name in user.commands()]
    with seed.session("usual", limit) as session:
        for index, (command, name, plain) in enumerate(history):
            usual = session.run(command, name)
            if outcome(usual) != outcome(plain):
                if (command == "reverse-finish"
                        and has_passed_false_condition(session, plain, usual)):
                    return
                raise Failure(f"command {index + 1}, `{command}`, leaves\n"
                              f"  plainly: {plain}\n  usually: {usual}")


def test_shortcuts_are_invisible(tmp_path):
    subjects = {}
    search(lambda seed: check(seed, subjects), tmp_path, range(30))


def test_shortcuts_are_invisible_under_threads(tmp_path):
    subjects = {}
    search(lambda seed: check(seed, subjects), tmp_path, range(20), has_threads=True)
