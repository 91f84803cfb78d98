"""Breakpoints and watchpoints, chosen at random, with the hits that a trace implies for each."""

from typing import NamedTuple

from harness.random_programs import ARENA_SIZE

HITS_EACH = 14  # more would cost time, and find nothing new


class Breakpoint(NamedTuple):
    """Either way, it stops before its instruction."""
    command: str
    address: int
    positions: list

    def hits(self, is_reverse):
        return [(position, hex(self.address)) for position in self.positions]

    def evidence(self, session):
        return hex(session.state.pc)


class Watchpoint(NamedTuple):
    """It stops after the store, or in reverse before it."""
    command: str
    address: int
    size: int
    changes: list

    def hits(self, is_reverse):
        return [(position, old.hex()) if is_reverse else (position + 1, new.hex())
                for position, old, new in self.changes]

    def evidence(self, session):
        return session.read(self.address, self.size).hex()


def telling_positions(program, trace):
    """Lists of positions: all, then those beside an interrupt, and those beside a store."""
    entries = [addresses.start for name, addresses in program.functions().items()
               if name.startswith("on_")]
    interrupts = [position for entry in entries for position in trace.visits.get(entry, [])]
    stores = [position for position, store in trace.stores
              if 0 <= store.address - program.arena < ARENA_SIZE]
    lists = [range(len(trace.steps)), [position - 1 for position in interrupts],
             [position - offset for position in interrupts for offset in (0, 1, 2)],
             [position + offset for position in stores for offset in (0, 1)]]
    return [positions for positions in lists if positions]


def choose_breakpoint(random, program, trace, position):
    step = trace.steps[position]
    command = f"{random.choice(['break', 'break', 'hbreak'])} *{step.pc:#x}"
    positions = trace.visits[step.pc]
    if len(positions) > HITS_EACH or random.random() < 0.2:
        value = step.registers.get(program.register, 0)
        command += f" if ${program.register} == {value}"
        positions = [position for position in positions
                     if trace.steps[position].registers.get(program.register, 0) == value]
    return Breakpoint(command, step.pc, positions)


def choose_watchpoint(random, program, trace):
    kind, size = random.choice([("char", 1), ("short", 2), ("int", 4), ("long", 8), ("long", 8),
                                ("char[3]", 3), ("char[12]", 12)])
    offset = random.randint(0, ARENA_SIZE - size)
    address = program.arena + offset - offset % random.choice([1, size])
    return Watchpoint(f"watch {{{kind}}} {address:#x}", address, size,
                      list(trace.changes(address, size)))
