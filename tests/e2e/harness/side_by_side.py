"""Gives the same commands to a gdb on a native program and to one on whydbg, and compares all
that they print."""

import collections
import difflib
import itertools
import re

from harness.gdb_interfaces import MachineInterface
from harness.native_build import UNASSIGNED
from harness.seeded import Failure

# What differs between any two builds or processes, and what takes its place.
INCIDENTAL = {
    r"0x\w+( in |\t)": "",  # the pc, which gdb shows unless it is at the start of a row
    rf"0x(?!0\b|{UNASSIGNED[-1][2:]})\w+": "ADDRESS",
    r" '\\*.\d*'": "",  # a char is shown as a number too
    r"\./": "",
    r"warning: location number not found .*\n": "",  # gdb 13 may say so at each instruction
    r',(arch|core|fullname|locno)=".*?"': "",
    # A breakpoint's locations are numbered and listed in the order of their addresses.
    r"(reakpoint \d+)\.\d+": r"\1",
    r"(?m)(^\d+\.\d+ .*\n)+": lambda rows: "".join(sorted(re.findall(r" .*\n", rows[0]))),
    r"locations=\[.*": lambda rows: "".join(sorted(re.findall(r",enabled=.*?}", rows[0]))),
}
IS_UNASSIGNED = re.compile(rf"(?:{'|'.join(UNASSIGNED)})\b")
ANY_VALUE = re.compile(r"-?\d+\b|0x0|ADDRESS(?: <[^>]*>)?")

# Natively too, gdb refuses to resume outside the block of a local that it watches.
OUTSIDE_BLOCK = "No frame is currently executing in specified block"

# Late in a native epilogue gdb misreads locals, so a watchpoint through one may get a wild address.
NO_REGISTER = "Could not insert hardware watchpoint"


class NativeGaveUp(Exception):
    """The native gdb has no answer to compare with: it has failed, or stopped in a prologue."""


class Frame(collections.namedtuple("Frame", "function file line")):
    @property
    def place(self):
        return f"{self.file}:{self.line}"


def essence(text):
    for pattern, replacement in INCIDENTAL.items():
        text = re.sub(pattern, replacement, text)
    return text


def agrees(native, ours):
    """Whether the texts are the same, but for the values that native code has not assigned."""
    *parts, last = IS_UNASSIGNED.split(native)
    for part in parts:
        value = ours.startswith(part) and ANY_VALUE.match(ours, len(part))
        if not value:
            return False
        ours = ours[value.end():]
    return ours == last


def difference(title, expected, found):
    lines = [text.replace("},", "},\n").splitlines() for text in (expected, found)]
    return "\n    ".join([title, *list(difflib.unified_diff(*lines, lineterm=""))[2:]])


def parse_stack(backtrace):
    return [Frame(function, file, int(line)) for function, file, line in re.findall(
        r"^#\d+ +(?:0x\w+ in )?(.*?) \(.* at (?:\./)?(\S+):(\d+)$", backtrace, re.M)]


def parse_points(listing):
    """Each point but the first: what it watches, or "". The keys count from the first's number."""
    (first, _), *rows = re.findall(r"^(\d+) +(?:breakpoint|hw watchpoint +keep y +(\S+))", listing,
                                   re.M)
    return {int(number) - int(first): expression for number, expression in rows}


def show_objects(objects, answer):
    """An IDE knows variable objects only from the changes that it is told of, so this does too."""
    for name, fields in re.findall(r'\bname="(.*?)"((?:,[\w-]+="(?:\\.|[^"])*")*)', answer):
        value = re.search(r',value="((?:\\.|[^"])*)"', fields)
        objects[name] = value[1] if value else "out of scope"
    return answer if "^error" in answer else "".join(f"{name} = {value}\n"
                                                     for name, value in objects.items())


class Pair:
    """The two gdbs. The breakpoint `$end` keeps the program from leaving `main`, and
    `openings` are the places of the functions' prologues."""

    def __init__(self, native, ours, end, openings):
        self.native = native
        self.ours = ours
        self.end = end
        self.openings = openings
        self.is_mi = isinstance(ours, MachineInterface)
        self.objects = {native: {}, ours: {}}
        self.owners = {}  # for an object that belongs to a frame, the calls down to that
        self.last_command = None
        self.stack = []
        self.points = {}

    def ask(self, *commands):
        """Returns the native answers, and then whydbg's."""
        for gdb, command in itertools.product((self.native, self.ours), commands):
            gdb.send(command)
        return [[self.receive(gdb, command) for command in commands]
                for gdb in (self.native, self.ours)]

    def receive(self, gdb, command):
        answer = essence(gdb.receive())
        return show_objects(self.objects[gdb], answer) if command.startswith("-var-") else answer

    def compare(self, *commands):
        """Returns the native answers."""
        return self.require_agreement(commands, self.ask(*commands))

    def require_agreement(self, commands, answers):
        for command, native, ours in zip(commands, *answers):
            if not agrees(native, ours):
                if command == self.last_command and (OUTSIDE_BLOCK in native
                                                     or NO_REGISTER in native):
                    raise NativeGaveUp
                after = f", after `{self.last_command}`" * (command != self.last_command)
                raise Failure(difference(f"`{command}` differs{after} (- native, + whydbg)",
                                         native, ours))
        return answers[0]

    def run(self, command):
        """Compares the command's answer, which it returns, and all the state that it leaves."""
        self.last_command = command
        commands = [command, "backtrace full", "info breakpoints"]
        (answer, backtrace, listing), ours = answers = self.ask(*commands)
        self.stack, self.points = parse_stack(backtrace), parse_points(listing)
        if self.stack[0].place in self.openings and self.stack == parse_stack(ours[1]):
            raise NativeGaveUp
        self.require_agreement(commands, answers)
        if self.is_mi:
            self.delete_objects([name for name, calls in self.owners.items()
                                 if self.has_called_otherwise(calls)])
            self.compare("-stack-list-frames", "-stack-list-arguments --all-values",
                         "-stack-list-locals --all-values", "-var-update --all-values *")
        if OUTSIDE_BLOCK in answer:
            self.delete(self.watchpoints())
        return answer

    def restart(self):
        self.ask("delete", "tbreak main", "run", f"break {self.end}", "set $end = $bpnum")

    def has_ended(self):
        return self.stack[0].place == self.end

    def watchpoints(self):
        return [point for point, expression in self.points.items() if expression]

    def delete(self, points):
        for point in list(points):
            self.compare(f"set $point = $end + {point}", "delete $point")
            del self.points[point]

    def calls(self):
        return [frame.function for frame in reversed(self.stack)]

    def has_called_otherwise(self, calls):
        """Whether other calls than these have now led to the last one's function."""
        present = self.calls()
        return calls[-1] in present and present[:len(calls)] != calls[:len(present)]

    def create_object(self, name, frame, expression):
        """One with `*` belongs to its frame, and one with `@` follows the selected frame."""
        self.compare(f"-var-create {name} {frame} {expression}")
        if frame == "*":
            level = int(re.search(r"#(\d+)", self.native.run("frame"))[1])
            self.owners[name] = self.calls()[:len(self.stack) - level]

    def delete_objects(self, names=None):
        """Without names, it deletes them all."""
        if names is None:
            names = [name for name in self.objects[self.native] if "." not in name]
        self.ask(*(f"-var-delete {name}" for name in names))
        for table in self.owners, *self.objects.values():
            for key in [key for key in table if key.partition(".")[0] in names]:
                del table[key]
