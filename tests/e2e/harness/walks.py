"""A random session in gdb or lldb, with notes of all that it showed, for agreement.py to judge.

It sets some causes, and goes forward and back in several runs. In one of these the user also calls
functions, jumps and returns.
"""

import dataclasses
import re

from harness.causes import INTERRUPTS, Catch, Chooser, PythonBreakpoint, RegisterWatch, Watchpoint
from harness.random_programs import FUNCTIONS, STATEMENT, generate
from harness.traces import Step, Trace

COMMANDS = 16  # in a run, at most
THE_END = re.compile("about to halt|reached the limit|is waiting|returned in another task|"
                     "received signal SIG(?!TRAP)")


@dataclasses.dataclass
class Stop:
    """What a command showed. A hit is a cause, a position and the evidence."""
    command: str
    start: int
    position: int
    pc: int
    task: int
    hits: list
    text: str
    is_step: bool = False  # and so needs no cause to stop
    is_summary: bool = False  # it says that another task has stopped, and counts no hit
    is_one_instruction: bool = False


@dataclasses.dataclass
class Edit:
    """A call, jump or return. `arrival` has the pc from before it, which no trace shows."""
    kind: str
    position: int
    arrival: Step
    end: int | None = None  # where a call's command ended
    back: int | None = None  # where the call returned, which is later if it stopped on the way
    renewed: tuple = ()  # the watchpoints whose values the call changed

    @property
    def is_under_way(self):
        return self.kind == "call" and self.back is None


@dataclasses.dataclass
class Run:
    """Commands that go one way.

    A debugger that turns round with a watchpoint's hit unshown finds its value unchanged at the
    first instruction. `unsure` has the watchpoints of which that may be true.
    """
    is_reverse: bool
    start: int
    follows_goto: bool
    unsure: set
    stops: list = dataclasses.field(default_factory=list)
    edits: list = dataclasses.field(default_factory=list)

    @property
    def end(self):
        return self.stops[-1].position if self.stops else self.start


def told_hits(causes, text, position):
    """The hits of which the server has told in words, and those that a script has noted."""
    for index, cause in enumerate(causes):
        if isinstance(cause, Catch):
            names = "|".join(INTERRUPTS[cause.handler])
            for _ in re.findall(rf"whydbg: caught interrupt \d+ (?:{names})", text):
                yield cause, position, cause.handler
        elif isinstance(cause, RegisterWatch):
            pattern = rf"whydbg: \${cause.register} changed from \w+ to (\w+) (?!by the debugger)"
            for value in re.findall(pattern, text):
                yield cause, position, int(value, 0)
        elif isinstance(cause, PythonBreakpoint):
            for at, pc in re.findall(rf"noted point{index}: At instruction (\d+), (0x\w+)", text):
                yield cause, int(at), int(pc, 0)


class Walk:
    """Takes a debugger through the runs, and notes what it shows.

    GdbUser in test_trace_agreement.py shows what it needs of the debugger.
    """

    def __init__(self, seed):
        self.random = seed.random
        self.folder = seed.folder
        self.program = seed.program = generate(seed.random, seed.folder, seed.has_threads)
        self.has_threads = seed.has_threads
        self.functions = self.program.functions()
        self.trace = Trace.of_program(self.program, seed.folder)
        self.recording = seed.folder / "session.whyrec"
        self.limit = len(self.trace.steps) + 500  # an edit may make the program run for ever
        chooser = Chooser(seed.random, self.program, self.trace, self.functions)
        self.foci = [chooser.telling_position() for _ in range(seed.random.randint(1, 2))]
        self.causes = chooser.choose(self.foci)
        if self.causes and seed.random.random() < 0.3:  # few stops leave more to happen between
            kind = type(seed.random.choice(self.causes))
            self.causes = [cause for cause in self.causes if type(cause) is kind]
        # Some sessions edit at once, so that the next hit is of a task that is new to the debugger.
        late = self.has_threads and seed.random.random() < 0.3 and chooser.untouched_by_first_task()
        self.edits_early = bool(late)
        if self.edits_early:
            self.foci = [self.trace.visits[self.functions["task0"].start][0]]
            self.causes = seed.random.sample(late, min(len(late), 3))
        self.runs = []
        self.position = 0
        self.is_at_end = self.has_gone_to = False

    @property
    def watchpoints(self):
        return [cause for cause in self.causes if isinstance(cause, Watchpoint)]

    def go_to(self, position):
        self.position = max(position, 0)
        self.debugger.go_to(self.position)
        self.is_at_end, self.has_gone_to = False, True

    def is_running_task_selected(self):
        return not self.has_threads or self.debugger.is_running_task_selected()

    def registers(self):
        return {name: int(value, 0) for name, value
                in re.findall(r" (\w+)=(\w+)", self.debugger.monitor("registers"))}

    def perform(self, run, command, is_step=False):
        is_one_instruction = command in self.debugger.STEPI and self.is_running_task_selected()
        stop = self.debugger.perform(command)
        stop.is_one_instruction = is_one_instruction
        stop.is_step |= is_step
        stop.hits += told_hits(self.causes, stop.text, stop.position)
        run.stops.append(stop)
        self.position = stop.position
        self.is_at_end = not run.is_reverse and bool(THE_END.search(stop.text)
                                                     or stop.pc == self.trace.steps[-1].pc)
        return stop

    def jump_targets(self, pc):
        """A jump stays in its function's body, where the stack is balanced."""
        for name, addresses in self.functions.items():
            pcs = sorted(visited for visited in self.trace.visits if visited in addresses)
            if (name in FUNCTIONS or name.startswith("task")) and pc in pcs[1:-2]:
                return [target for target in pcs
                        if STATEMENT.match(self.trace.steps[self.trace.visits[target][0]].text)]
        return []

    def edit(self, run):
        pc = run.stops[-1].pc
        kinds = ["call"] * 2 * (self.program.path.suffix != ".wgc") + ["jump"]
        kinds += ["return"] * any(pc in self.functions[name] for name in FUNCTIONS)
        kind = self.random.choice([kind for kind in kinds if kind in self.debugger.EDITS])
        command = self.debugger.EDITS[kind].format(
            function=self.random.choice(FUNCTIONS[2:]),
            address=self.random.choice([pc, *self.jump_targets(pc) * 2]))
        edit = Edit(kind, self.position, Step(pc, self.registers()))
        values = {cause: self.debugger.read(cause) for cause in self.watchpoints if kind == "call"}
        stop = self.perform(run, command, is_step=not command.startswith("jump"))
        run.edits.append(edit)
        if kind == "return":
            self.known_registers[self.position] = self.registers()
        if kind == "call":
            edit.end = stop.position
            self.note_return(edit)
            # gdb watches nothing during a call, and would go on with the values from before it.
            edit.renewed = [cause for cause in values if self.debugger.read(cause) != values[cause]]
            for cause in edit.renewed:
                self.debugger.renew(cause)

    def note_return(self, call):
        if not self.debugger.is_in_call():
            call.back = self.position
            self.known_registers[self.position] = self.registers()

    def may_edit(self, run):
        """Only in the running task, once at a position, and outside any call from the debugger.
        Nor while it boots, since paging will change what the arena's addresses mean."""
        last = run.edits[-1] if run.edits else None
        if last and (last.is_under_way or self.position in (last.position, last.back)):
            return False
        if self.position == run.start or run.stops[-1].pc in self.functions.get("boot", ()):
            return False
        return self.is_running_task_selected()

    def may_step(self, run):
        """A debugger that has no steps back turns round only in `continue`."""
        has_turned = len(self.runs) > 1 and self.runs[-2].is_reverse and not run.follows_goto
        return bool(self.debugger.STEPS[True] or run.stops or not has_turned)

    def move(self, run):
        if self.is_at_end and not run.is_reverse:
            return
        steps = self.debugger.STEPS[run.is_reverse]
        is_step = bool(steps) and self.random.random() < self.stepping and self.may_step(run)
        self.perform(run, self.random.choice(steps) if is_step
                     else self.debugger.CONTINUE[run.is_reverse], is_step)
        if run.edits and run.edits[-1].is_under_way:
            self.note_return(run.edits[-1])

    def go(self, is_reverse, editing=0.0):
        """One run. `editing` is the chance that a command is an edit."""
        if (is_reverse and not self.debugger.CONTINUE[True]) or (self.is_at_end and not is_reverse):
            return
        shown = {cause for run in self.runs[-1:] for stop in run.stops
                 for cause, position, _ in stop.hits if position == self.position}
        run = Run(is_reverse, self.position, self.has_gone_to, set(self.watchpoints) - shown)
        self.runs.append(run)
        self.has_gone_to = False
        if editing and (self.edits_early or self.random.random() < 0.4) and self.may_step(run):
            self.perform(run, self.debugger.STEPI[0], is_step=True)
            if not self.is_at_end and self.may_edit(run):
                self.edit(run)
                self.move(run)
        for _ in range(self.random.randint(COMMANDS // 2, COMMANDS)):
            if self.is_at_end and not is_reverse:
                break
            if self.random.random() < editing and self.may_edit(run):
                self.edit(run)
            else:
                self.move(run)
            if is_reverse and self.position == 0:
                break
        if any(edit.back == self.position for edit in run.edits):  # with hits perhaps still unshown
            for cause in self.watchpoints:
                self.debugger.renew(cause)

    def take(self, debugger):
        self.debugger = debugger
        self.stepping = self.random.choice([0, 0.15, 0.4])
        self.known_registers = {0: self.registers()}  # by position, where no trace can tell
        debugger.monitor("catch halt")
        if self.edits_early:
            self.go_to(self.foci[0])
        elif self.random.random() < 0.7:
            self.go_to(self.foci[0] - self.random.randint(1, 100))
        for index, cause in enumerate(self.causes):
            debugger.set(f"point{index}", cause)
        if self.random.random() < 0.5 and not self.edits_early:  # the edits will be in the past
            self.go(is_reverse=False)
            self.go(is_reverse=True)
            if not self.runs[-1].is_reverse or self.random.random() < 0.5:
                self.go_to(self.foci[-1] - self.random.randint(1, 100))
        self.go(is_reverse=False, editing=0.35)
        if any(edit.is_under_way for edit in self.runs[-1].edits):
            return  # gdb would end that call, with an edit, at the return of any earlier one
        self.go(is_reverse=True)
        if self.runs[-1].is_reverse and self.random.random() < 0.3:
            self.go(is_reverse=False)
