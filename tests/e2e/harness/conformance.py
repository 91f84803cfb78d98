"""Each machine's conformance program, which docs/adding-a-machine.md describes."""

import re

import pytest

from harness.support import PROGRAMS, debug, listed

MACHINES = listed("Machines")

# With no jump, store or output in its instruction set, its program ends after the sum.
STRAIGHT_LINE = {"why-2017"}

TROUBLE = "warning: (?!File transfers)|Error|Cannot|Could not|Remote failure|No symbol"


class Program:
    """A machine's conformance program, and what its marks say."""

    def __init__(self, machine):
        found = list((PROGRAMS / "conformance").glob(f"{machine}.*"))
        assert len(found) == 1, f"{machine} needs one program in tests/programs/conformance"
        self.machine = machine
        self.path = found[0]
        self.text = self.path.read_text()
        self.lines = {}
        self.registers = {}
        for number, line in enumerate(self.text.splitlines(), 1):
            if mark := re.search(r"<<(\w+) ?(\$\w+)?>>", line):
                self.lines[mark[1]] = str(number)
                self.registers[mark[1]] = mark[2]
        self.output = "" if machine in STRAIGHT_LINE else "6\n"

    def at(self, mark):
        return f"{self.path.name}:{self.lines[mark]}"

    def debug(self, *commands):
        text = debug(self.path, *commands)
        assert not re.search(TROUBLE, text), text
        return text

    def lines_of(self, *marks):
        return [self.lines[mark] for mark in marks]


@pytest.fixture(params=MACHINES)
def program(request):
    return Program(request.param)


@pytest.fixture(params=[machine for machine in MACHINES if machine not in STRAIGHT_LINE])
def caller(request):
    """The same, where the machine has calls, variables and output."""
    return Program(request.param)
