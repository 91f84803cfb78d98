"""In examples/processes, gdb shows exactly the stops that `run --trace` implies, both ways.

The kernel and both processes lie at the same addresses. The trace says whose each instruction is:
`%int` enters the kernel, and `: %setpt` leaves it for the process whose page table it loads.
"""

import collections
import functools
import re

import pytest

from harness.random_programs import Program
from harness.seeded import Failure, search
from harness.support import EXAMPLES, whydbg
from harness.traces import Trace

FOLDER = EXAMPLES / "processes"
PROCESSES = ["sum", "product"]  # in the order of their disks, and so of their pages
PAGE_SIZE = 0x10000
FILES = {"kernel": FOLDER / "entry.wasm", **{name: FOLDER / f"{name}.wasm" for name in PROCESSES}}
DISKS = [word for name in PROCESSES for word in ("--disk", FOLDER / f"{name}.img")]
SYMBOLS = [word for name in PROCESSES for word in ("--symbols", FILES[name])]

# Each function to break in, with its parameters. Some are in both processes.
FUNCTIONS = {"map_one_page": [], "give_ticket": ["address"], "schedule": [],
             "system_call": ["number", "argument"], "add": ["ticket"], "multiply": [], "main": [],
             "call_kernel": ["number", "argument"], "print": ["name", "value"]}
# Each global to watch, with its program and first value. Only the kernel stores to `factor`.
GLOBALS = {"total": ("sum", 0), "product": ("product", 1), "factor": ("product", 0)}
FIRST_FUNCTION = {"sum": "add", "product": "multiply"}


@functools.cache
def symbols(image):
    rows = re.findall(r"^  (0x\w+) +(\d+)  \w+ +(\w+)$", whydbg("dump", FILES[image]).out, re.M)
    return {name: range(int(start, 16), int(start, 16) + int(size)) for start, size, name in rows}


class Oracle:
    def __init__(self, folder):
        path = folder / "trace"
        whydbg("run", "--trace", path, "--private-disks", *DISKS, FILES["kernel"], status=0)
        # The trace does not say what a disk gave. GLOBALS has all that matters of that.
        path.write_text(re.sub(r"\[0x\w+\]=\(\d+ bytes\)", "", path.read_text()))
        self.trace = Trace(path, {})
        self.images, tables, image = [], [], "kernel"
        for step in self.trace.steps:
            self.images.append(image)
            if step.text.startswith("%int"):
                image = "kernel"
            elif re.match(r": %setpt \$k1 ", step.text):
                tables += [step.registers["k1"]] * (step.registers["k1"] not in tables)
                image = PROCESSES[tables.index(step.registers["k1"])]

    def function_at(self, position):
        pc = self.trace.steps[position].pc
        return next((name for name in FUNCTIONS
                     if pc in symbols(self.images[position]).get(name, ())), None)

    def entries(self, function):
        return [position for position, step in enumerate(self.trace.steps)
                if step.pc in symbols(self.images[position]).get(function, ())[:1]]

    def changes(self, name):
        """The position of each store that changes a global, by its own process or the kernel."""
        owner, value = GLOBALS[name]
        address = symbols(owner)[name].start
        addresses = {owner: address, "kernel": address + (PROCESSES.index(owner) + 1) * PAGE_SIZE}
        for position, store in self.trace.stores:
            new = int.from_bytes(store.data, "little")
            if store.address == addresses.get(self.images[position]) and new != value:
                value = new
                yield position


def check_frame(session, oracle, function):
    """Returns where the call was entered, having compared its name and arguments."""
    position = session.state.position
    frame = session.gdb.ask("show", "backtrace 1")
    if oracle.function_at(position) != function or not re.match(rf"#0 +{function} \(", frame):
        raise Failure(f"`{function}` stopped in {oracle.images[position]} at {position}: {frame}")
    entry = max(at for at in oracle.entries(function) if at <= position)
    for index, parameter in enumerate(FUNCTIONS[function]):
        shown = session.gdb.ask("show", f"output (long) {parameter}")
        if shown != str(oracle.trace.steps[entry].registers.get(f"a{index}", 0)):
            raise Failure(f"`{parameter}` is {shown} at instruction {position}")
    return entry


def travel(session, oracle, command, end):
    """Continues to an end of the run. Returns each hit, as a name and an instruction's position."""
    hits = collections.Counter()
    while session.state.position != end:
        before, after = session.state, session.require(command)
        names = [name for name in after.hits for _ in range(after.hits[name] - before.hits[name])]
        if not names and after.position != end:
            raise Failure(f"a stop for no cause at instruction {after.position}")
        for name in names:
            hits[name, check_frame(session, oracle, name) if name in FUNCTIONS
                 else after.position - (command == "continue")] += 1
    return hits


def compare(shown, due):
    if shown != collections.Counter(due):
        raise Failure(f"shown {sorted(shown.elements())}, but the trace has {sorted(due)}")


def check(oracle, seed):
    seed.program = Program(FILES["kernel"], "a0", options=(*DISKS, *SYMBOLS, "--private-disks"))
    functions = seed.random.sample(sorted(FUNCTIONS), seed.random.randint(1, 3))
    watched = seed.random.choice([None, *GLOBALS])
    end = len(oracle.trace.steps) - 1
    with seed.session("session", Trace.LIMIT) as session:
        session.require("monitor catch halt")
        if watched:  # its name means nothing until its process runs
            session.require(f"tbreak {FIRST_FUNCTION[GLOBALS[watched][0]]}")
            session.require("continue")
            session.require(f"watch {watched}", watched)
        start = session.state.position
        for function in functions:
            session.require(f"break {function}", function)
        due = [(name, entry) for name in functions for entry in oracle.entries(name)]
        due += [(watched, position) for position in oracle.changes(watched)] if watched else []
        compare(travel(session, oracle, "continue", end), [hit for hit in due if hit[1] >= start])
        if watched:  # before the process is loaded, the watchpoint has no bytes
            due = [hit for hit in due if hit[1] > oracle.images.index("sum")]
            session.require("tbreak *resume if $instructions < " + str(oracle.images.index("sum")))
        back = oracle.trace.visits[symbols("kernel")["resume"].start][0] if watched else 0
        compare(travel(session, oracle, "reverse-continue", back), due)


@pytest.mark.parametrize("has_threads", [False, True], ids=["plain", "threads"])
def test_stops_in_each_program_agree_with_the_trace(tmp_path, has_threads):
    search(functools.partial(check, Oracle(tmp_path)), tmp_path, range(8), has_threads)
