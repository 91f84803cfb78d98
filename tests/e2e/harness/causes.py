"""What can stop a guest, chosen at random, with the hits that a trace implies for each.

A hit is a position and its evidence, such as the value that a watchpoint saw. `hits(trace,
is_reverse)` gives those of a whole run.
"""

import dataclasses
import itertools

from harness.random_programs import ARENA_SIZE

HITS_EACH = 14  # with more, one cause would use up a session

# The interrupts that lead to each handler of a random program.
INTERRUPTS = {"on_timer": ["TIMER"], "on_key": ["KEYBRD"], "on_system": ["SYSTEM"],
              "on_fault": ["PFAULT", "BWRITE"]}


@dataclasses.dataclass(frozen=True)
class Breakpoint:
    """Either way, it stops before its instruction."""
    address: int
    is_hardware: bool = False
    condition: tuple | None = None  # a register, and the value that it must have

    def is_hit(self, step):
        return step.pc == self.address and (
            not self.condition or step.registers.get(self.condition[0], 0) == self.condition[1])

    def hits(self, trace, is_reverse):
        return [(position, self.address) for position in trace.visits.get(self.address, [])
                if self.is_hit(trace.steps[position])]


@dataclasses.dataclass(frozen=True)
class PythonBreakpoint(Breakpoint):
    """A script notes each hit, and then says whether to stop."""
    stops: bool = False
    lists_threads: bool = False


@dataclasses.dataclass(frozen=True)
class Watchpoint:
    """It stops after a store that changes its bytes, or in reverse before it."""
    address: int
    size: int

    def hits(self, trace, is_reverse):
        return [(position, old.hex()) if is_reverse else (position + 1, new.hex())
                for position, old, new in trace.changes(self.address, self.size)]


@dataclasses.dataclass(frozen=True)
class RegisterWatch:
    """It stops as a watchpoint does. With a value, only a change to that value counts."""
    register: str
    value: int | None = None

    @property
    def monitor_command(self):
        return f"watch ${self.register}" + f" == {self.value}" * (self.value is not None)

    def hits(self, trace, is_reverse):
        return [(position + (not is_reverse), new)
                for position, new in trace.register_changes.get(self.register, [])
                if self.value in (None, new)]


@dataclasses.dataclass(frozen=True)
class Catch:
    """Either way, it stops at a handler's first instruction, where only an interrupt leads."""
    handler: str
    address: int

    @property
    def monitor_command(self):
        return "catch " + " ".join(INTERRUPTS[self.handler])

    def hits(self, trace, is_reverse):
        return [(position, self.handler) for position in trace.visits.get(self.address, [])]


class Chooser:
    """Gathers causes around a few instructions, so that one instruction sets off several."""

    def __init__(self, random, program, trace, functions):
        self.random = random
        self.program = program
        self.trace = trace
        self.handlers = {functions[name].start: name for name in INTERRUPTS if name in functions}
        self.functions = functions

    def untouched_by_first_task(self):
        """Watchpoints on the bytes that first change once a second task has begun."""
        births = "task1" in self.functions and self.trace.visits.get(self.functions["task1"].start)
        every = [Watchpoint(self.program.arena + offset, 1) for offset in range(ARENA_SIZE)]
        return [cause for cause in every
                if births and (hits := cause.hits(self.trace, False)) and hits[0][0] > births[0]]

    def telling_position(self):
        """Most often that of an instruction that stores, or is interrupted, or both."""
        interrupted = {position - 1 for address in self.handlers
                       for position in self.trace.visits.get(address, [])}
        stores = {position for position, _, _ in self.trace.changes(self.program.arena, ARENA_SIZE)}
        kinds = [range(len(self.trace.steps) - 1), interrupted, stores, *[interrupted & stores] * 2]
        return self.random.choice(sorted(self.random.choice([kind for kind in kinds if kind])))

    def breakpoint(self, position):
        step, register = self.trace.steps[position], self.program.register
        if self.random.random() < 0.3:
            return PythonBreakpoint(step.pc, stops=self.random.random() < 0.4,
                                    lists_threads=self.random.random() < 0.5)
        has_condition = len(self.trace.visits[step.pc]) > HITS_EACH or self.random.random() < 0.3
        return Breakpoint(step.pc, self.random.random() < 0.3,
                          (register, step.registers.get(register, 0)) if has_condition else None)

    def watchpoint(self, position):
        """It has a byte of the instruction's store, if that is in the arena."""
        size = self.random.choice([1, 2, 4, 8, 8, 3, 12])
        offset = self.random.randrange(ARENA_SIZE)
        store = self.trace.steps[position].store
        if store and 0 <= store.address - self.program.arena < ARENA_SIZE:
            offset = store.address - self.program.arena + self.random.randrange(len(store.data))
        offset -= self.random.choice([offset % size, self.random.randrange(size)])
        return Watchpoint(self.program.arena + min(max(offset, 0), ARENA_SIZE - size), size)

    def register_watch(self, position):
        changed = sorted(self.trace.steps[position].changes.items())
        if not changed:
            return None
        register, value = self.random.choice(changed)
        is_rare = len(self.trace.register_changes[register]) <= HITS_EACH
        return RegisterWatch(register, None if is_rare else value)

    def catch(self, position):
        if not self.handlers:
            return None
        pc = self.trace.steps[position + 1].pc
        address = pc if pc in self.handlers else self.random.choice(sorted(self.handlers))
        return Catch(self.handlers[address], address)

    def around(self, position):
        chances = [(0.6, self.breakpoint, position + 1), (0.3, self.breakpoint, position),
                   (0.1, self.breakpoint, max(position - 1, 0)), (0.7, self.watchpoint, position),
                   (0.4, self.watchpoint, position), (0.5, self.register_watch, position),
                   (0.2, self.register_watch, position), (0.6, self.catch, position)]
        return [choose(at) for chance, choose, at in chances if self.random.random() < chance]

    def choose(self, positions):
        """A message names only the register or the interrupt, so each has one cause at most."""
        chosen = {}
        for cause in itertools.chain(*map(self.around, positions)):
            if isinstance(cause, RegisterWatch | Catch):
                chosen.setdefault(dataclasses.astuple(cause)[0], cause)
            elif cause and len(cause.hits(self.trace, False)) <= 2 * HITS_EACH:
                chosen[cause] = cause
        return list(chosen.values())
