"""A profile and a timeline of a random program say what its `run --trace` implies.

The trace gives every instruction, addr2line its function and line, and a model of calls its stack.
"""

import collections
import re
import subprocess

from harness import profiles
from harness.random_programs import generate
from harness.seeded import ENGINES, Failure, search
from harness.support import debug_with_extension, whydbg
from harness.traces import Trace

CALL = re.compile(r":: |bsr |jsr |transfer")
RETURN = re.compile(r": \$(rt|e0|k3)|ret r31|return")


def find_lines(program, addresses, folder):
    whydbg("elf", program.path, "-o", folder / "elf", status=0)
    rows = subprocess.run(["addr2line", "-e", folder / "elf", *map(hex, addresses)], check=True,
                          capture_output=True, text=True).stdout.splitlines()
    return {address: int(row.rpartition(":")[2].replace("?", "0"))
            for address, row in zip(addresses, rows)}


class Model:
    """The functions on the stack at each instruction, and the calls between them."""

    def __init__(self, program, steps, functions):
        self.functions = functions
        self.calls = collections.Counter()
        self.stacks = []
        handlers = {span.start for name, span in functions.items() if name.startswith("on_")}
        tasks = collections.defaultdict(list)
        stack = tasks[0]
        self.enter(stack, steps[0].pc)
        for step, after in zip(steps, steps[1:]):
            self.stacks.append(list(stack))
            is_interrupted = after.pc in handlers
            landing = after.registers["e0"] if is_interrupted else after.pc
            if CALL.match(step.text):
                self.enter(stack, landing)
            elif RETURN.match(step.text) and (" if " not in step.text or step.registers.get("k2")):
                stack.pop()
                stack = tasks[sum(after.registers["sp"] <= top for top in program.stacks[1:])]
                if not stack:
                    self.enter(stack, landing)
            if is_interrupted:
                self.enter(stack, after.pc)
        self.stacks.append(stack)

    def name(self, address):
        return next(name for name, span in self.functions.items() if address in span)

    def enter(self, stack, address):
        self.calls[stack[-1] if stack else "(root)", self.name(address)] += 1
        stack.append(self.name(address))


def require_equal(what, got, expected):
    if got != expected:
        keys = [key for key in {*got, *expected} if got.get(key) != expected.get(key)]
        raise Failure(f"{what} differ: " + "; ".join(
            f"{key}: {got.get(key)} for {expected.get(key)}" for key in sorted(keys)[:5]))


def compare_stacks(model, profile, timeline):
    require_equal("the calls", profile.calls, model.calls)
    require_equal("the inclusive counts", profile.inclusive, collections.Counter(
        name for stack in model.stacks for name in set(stack)))
    calls = [span for span in profiles.spans(timeline) if span["cat"] == "call"]
    require_equal("the timeline's stacks", dict(enumerate(profiles.stacks(calls))),
                  dict(enumerate(model.stacks)))


def check(seed):
    program = seed.program = generate(seed.random, seed.folder, favours_tasks=seed.number % 3 == 0)
    steps = Trace.of_program(program, seed.folder).steps
    engine = ENGINES[seed.number % len(ENGINES)]
    timeline = seed.folder / "timeline"
    whydbg("run", *engine, "--profile", seed.folder / "profile", "--timeline", timeline,
           *program.arguments, status=0)
    profile = profiles.Profile(seed.folder / "profile")

    functions = program.functions()
    lines = find_lines(program, sorted({step.pc for step in steps}), seed.folder)
    names = {pc: next(name for name, span in functions.items() if pc in span) for pc in lines}
    require_equal("the lines", profile.lines,
                  collections.Counter((names[step.pc], lines[step.pc]) for step in steps))
    # Where tasks take turns on one stack, the trace does not say whose calls are whose.
    if program.stacks or "[parked" not in program.path.read_text():
        compare_stacks(Model(program, steps, functions), profile, timeline)

    if seed.number % 7 == 0:
        shown = profiles.table(debug_with_extension(program.path, "continue", "info profile",
                                                    options=[*engine, *program.options]))
        require_equal("the rows", shown, {
            name: (profile.own[name], count,
                   sum(calls for (_, callee), calls in profile.calls.items() if callee == name))
            for name, count in profile.inclusive.items()})


def test_profiles_agree_with_the_trace(tmp_path):
    search(check, tmp_path, range(30))
