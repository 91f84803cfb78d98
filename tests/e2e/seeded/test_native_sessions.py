"""A random session goes the same way under whydbg as on the same source compiled natively.

Two gdbs get the same commands. After each, they must print the same answer, the same frames with
all their variables, the same breakpoints and watchpoints with their hits, and over MI the same
variable objects. At its end the session goes back, and must meet the stops of its way forward.
The seeds take turns at the programs, and each door gets them all; seeded.py says how to try more.

Three things are allowed for in the native build, so that the comparison need not allow for them:

- ll2w makes no code for a jump to the next block, so a line that only does that is never reached.
  The native build drops the same jumps.
- ll2w takes a call's arguments off after it, so a call always returns into its own line. Each
  native call is followed by a nop.
- A local holds leftovers until it is assigned. Native locals begin with a filling, and where that
  shows, whydbg may show any value. It must still show one.

Addresses are compared only by their symbols and by whether they are null, and the locations of one
breakpoint in any order. The rest are gdb's own ways, which it has natively too:

- It refuses to resume outside the block of a local that it watches. If both gdbs say so, the
  watchpoints are deleted. If the native one says so in the middle of a line, or cannot insert a
  watchpoint, it has no answer, and the run starts again. Such a local is not watched going back.
- `until` may stop in a prologue, where native variables are not set up. The frames and lines must
  be the same, and the run starts again.
- It tells frames apart by their stack addresses, so a variable object whose call has returned may
  by chance come back in a later call. It is deleted when other callers reach its function.
- Going back, it may stop elsewhere in a line than it did going forward, or again in the same line.
  Such a stop must have the same frames and lines; its values belong to another moment.
- At the first instruction of an inlined call, it may or may not have entered that call's frame.
  A watchpoint on a local of an inlined call that has ended is deleted before it can go back.
  reverse-finish leaves an inlined call by steps, which may go on into the caller's line before.
"""

import itertools
import re
import shlex

import pytest

from harness.gdb_interfaces import Console, MachineInterface
from harness.going_back import retrace_calls, retrace_hits, retrace_steps
from harness.native_build import compile_natively
from harness.seeded import search
from harness.side_by_side import IS_UNASSIGNED, NativeGaveUp, Pair
from harness.support import PROGRAMS, WHYDBG

NAMES = ["blocks", "recursion", "files", "inlined", "classes"]
DOORS = {"debug": Console, "plain": Console, "mi": MachineInterface}
COMMANDS = 20
MOST_WATCHPOINTS = 2  # x86 has four debug registers, and `watch *pointer` takes two


class Program:
    """Both builds of a program, and the names that a user would find in its source."""

    inlined = {"twice", "mix", "note", "sum_to", "magnitude", "Shape::grow"}

    def __init__(self, name, folder):
        self.path = PROGRAMS / "sessions" / name / f"{name}.wasm"
        self.native = folder / name
        modules = compile_natively(sorted(self.path.parent.glob("*.c*")), self.native)
        self.lines, self.functions, self.labels, self.names = {}, set(), set(), set()
        self.openings, self.block_locals = set(), set()
        for source in sorted(self.path.parent.glob("*.[ch]*")):
            lines = source.read_text().splitlines()
            self.lines[source.name] = len(lines)
            self.openings.update(f"{source.name}:{number}"
                                 for number, line in enumerate(lines, 1) if line == "{")
            if lines[-2:] == ["    return 0;", "}"]:
                self.end = f"{source.name}:{len(lines) - 1}"
        for ir in modules:
            functions = dict(re.findall(r'(!\d+) = distinct !DISubprogram\(name: "(\w+)', ir))
            self.functions.update(functions.values())
            self.labels.update(f"{functions[scope]}:{label}" for scope, label
                               in re.findall(r'!DILabel\(scope: (!\d+), name: "(\w+)"', ir))
            self.names.update(re.findall(r'!DI(?:\w+Variable|Enumerator)\(name: "(\w+)"', ir))
            self.block_locals.update(
                name for name, scope in re.findall(r'Variable\(name: "(\w+)", scope: (!\d+)', ir)
                if f"{scope} = distinct !DILexicalBlock" in ir)
            for kind, prefix in ("typedef", ""), ("structure_type", "struct "):
                self.names.update(f"sizeof ({prefix}{name})"
                                  for name in re.findall(rf'DW_TAG_{kind}, name: "(\w+)"', ir))


class User:
    """Makes up commands from the source and from what the native gdb shows."""

    def __init__(self, random, program, pair, has_extension):
        self.random = random
        self.has_extension = has_extension
        self.program = program
        self.pair = pair
        self.serial = itertools.count(1)
        self.variables = {}  # the selected frame's that have been assigned, with their values

    def any_line(self):
        file = self.random.choice(list(self.program.lines))
        return f"{file}:{self.random.randint(1, self.program.lines[file])}"

    def nearby_line(self):
        _, file, line = self.random.choice(self.pair.stack[:2])
        line = min(max(line + self.random.randint(-3, 8), 1), self.program.lines[file])
        return f"{file}:{line}"

    def place(self):
        return self.random.choice([
            self.nearby_line(), self.nearby_line(), self.any_line(),
            self.random.choice(sorted(self.program.functions)),
            self.random.choice(sorted(self.program.labels))])

    def step(self):
        """gdb hangs if it refuses to resume in the middle of a count."""
        count = "" if self.pair.watchpoints() else self.random.choice(["", "", " 2", " 3"])
        self.pair.run(self.random.choice(["step", "next"]) + count)

    def run(self):
        can_stop = self.pair.points and self.random.random() < 0.5
        self.pair.run("continue" if can_stop else "finish")

    def run_to(self):
        self.pair.run(self.random.choice(["until", "until", f"until {self.nearby_line()}",
                                          f"advance {self.place()}"]))

    def select_frame(self):
        self.pair.run(self.random.choice(["up", "up", "up 2", "down"]))

    def set_breakpoint(self):
        self.pair.run(f"{self.random.choice(['break', 'break', 'tbreak'])} {self.place()}")

    def set_watchpoint(self):
        def is_integer(text):
            return re.fullmatch(r"-?\d+", text) and not IS_UNASSIGNED.match(text)

        expressions = []
        for name, value in self.variables.items():
            if is_integer(value):
                expressions.append(name)
            elif value.startswith("{"):
                expressions += [f"{name}.{member}" for member in re.findall(r"(\w+) = -?\d", value)]
            elif value == "ADDRESS" and "long *" in self.pair.native.run(f"whatis {name}"):
                expressions.append(f"*{name}")
        if expressions and len(self.pair.watchpoints()) < MOST_WATCHPOINTS:
            self.pair.run(f"watch {self.random.choice(expressions)}")

    def delete_point(self):
        if self.pair.points:
            self.pair.delete([self.random.choice(list(self.pair.points))])

    def create_object(self):
        """gdb aborts if one that follows the frame has children, and then meets another struct of
        the same name."""
        if self.variables:
            name = self.random.choice(sorted(self.variables))
            label, frame = f"{name}{next(self.serial)}", self.random.choice("***@")
            self.pair.create_object(label, frame, name)
            if frame == "*" and self.variables[name].startswith("{"):
                self.pair.compare(f"-var-list-children --all-values {label}")

    def inspect(self):
        """Follows pointers, and tries some names whether they are in scope or not."""
        text = "".join(self.pair.compare("info locals", "info args"))
        innermost = dict(reversed(re.findall(r"^(\w+) = (.*)", text, re.M)))
        self.variables = {name: value for name, value in innermost.items()
                          if not IS_UNASSIGNED.search(value)}
        pointers = [f"*{name}" for name, value in self.variables.items()
                    if value.startswith("ADDRESS")]
        names = self.random.sample(sorted(self.program.names), 2)
        self.pair.compare(*(f"output {expression}" for expression in pointers + names))

    def begin(self):
        self.pair.delete_objects()
        self.pair.restart()
        self.pair.run(f"tbreak {self.any_line()}")
        self.pair.run("continue")
        self.inspect()

    def act(self):
        weights = {self.step: 10, self.run: 4, self.run_to: 3, self.select_frame: 2,
                   self.set_breakpoint: 2, self.set_watchpoint: 3, self.delete_point: 0.5,
                   self.create_object: 3 * self.pair.is_mi}
        self.random.choices(list(weights), list(weights.values()))[0]()
        self.inspect()

    def go_back(self):
        way = self.random.choice(["step", "next", "continue", "finish"])
        if way == "continue":
            self.set_breakpoint()
            self.set_watchpoint()
            retrace_hits(self.pair, self.program)
        elif way == "finish":
            retrace_calls(self.pair, self.program, self.random, self.has_extension)
        else:
            retrace_steps(self.pair, self.program, way)


def start_ours(door, program):
    if door == "plain":
        server = shlex.join([WHYDBG, "serve", "--stdio", str(program.path)])
        return Console(["gdb"], f"target extended-remote | exec {server} 2> /dev/null")
    return DOORS[door]([WHYDBG, "debug", program.path, "--"])


def check(seed, door, programs):
    seed.program = program = programs[seed.number % len(programs)]
    seed.random.seed(f"{door} {seed.number}")
    pair = Pair(seed.shared_gdb(program.native, lambda: DOORS[door](["gdb", program.native])),
                seed.shared_gdb(program.path, lambda: start_ours(door, program)),
                program.end, program.openings)
    for title, gdb in ("native", pair.native), ("whydbg", pair.ours):
        gdb.script = []
        seed.keep_script(title, gdb.script, gdb.command)
    user = User(seed.random, program, pair, door != "plain")
    user.begin()
    for action in [user.act] * COMMANDS + [user.go_back]:
        while pair.has_ended():
            user.begin()
        try:
            action()
        except NativeGaveUp:
            user.begin()
    pair.delete_objects()


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("native")
    return [Program(name, folder) for name in NAMES]


@pytest.mark.parametrize("door", DOORS)
def test_session_goes_as_it_does_natively(door, programs, tmp_path):
    search(lambda seed: check(seed, door, programs), tmp_path, range(10))
