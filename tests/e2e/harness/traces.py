"""Reads `run --trace`: where each instruction ran, with which registers, and what it stored."""

import collections
import functools
import re
from typing import NamedTuple

from harness.support import whydbg

STORE = re.compile(r"\[(0x\w+)\]=(?:0x(\w+)|\((\d+) bytes\))")
REGISTER = re.compile(r" (\w+)=(0x\w+)")


class Store(NamedTuple):
    address: int
    data: bytes


class Step(NamedTuple):
    """One instruction. The registers are those before it, and lack any that have yet to change."""
    pc: int
    registers: dict
    store: Store | None = None
    text: str = ""
    changes: dict = {}  # the registers that it gives a new value


def filled(text, registers, size):
    """What a wide store wrote. The trace gives only its size, but the value is in a register."""
    if found := re.match(r"memset \S+ x \$(\w+)", text):
        return bytes([registers.get(found[1], 0) & 0xff]) * size
    found = re.match(r"mset .*\[(gp0)\]", text)
    assert found, f"no model of what `{text}` stores"
    return registers.get(found[1], 0).to_bytes(8, "little") * (size // 8)


def parse(lines, known):
    """`known` has all the registers at some positions."""
    registers = {}
    for position, line in enumerate(lines):
        registers = known.get(position, registers)
        address, _, rest = line.partition("  ")
        text, _, changes = rest.partition(" ;")
        store = None
        if found := STORE.search(changes):
            data = (bytes.fromhex(found[2])[::-1] if found[2]
                    else filled(text, registers, int(found[3])))
            store = Store(int(found[1], 16), data)
        changed = {name: int(value, 16) for name, value in REGISTER.findall(changes)}
        yield Step(int(address, 16), registers, store, text.strip(), changed)
        if changed:
            registers = registers | changed


class Trace:
    """A whole run. A step's index is its position: the count of the instructions before it."""

    LIMIT = 20000

    def __init__(self, path, known):
        self.steps = list(parse(path.read_text().splitlines(), known))
        self.visits = collections.defaultdict(list)
        for position, step in enumerate(self.steps):
            self.visits[step.pc].append(position)
        self.stores = [(position, step.store) for position, step in enumerate(self.steps)
                       if step.store]

    @classmethod
    def of_program(cls, program, folder):
        path = folder / "trace"
        whydbg("run", "--trace", path, "--max-instructions", cls.LIMIT, *program.arguments,
               status=0)
        return cls(path, {})

    @classmethod
    def of_recording(cls, recording, folder, known):
        """A trace does not show a debugger's edits, so `known` has the registers after each."""
        path = folder / "recorded-trace"
        whydbg("run", "--trace", path, recording)
        return cls(path, known)

    @functools.cached_property
    def register_changes(self):
        """For each register, the position and new value of each instruction that changes it."""
        found = collections.defaultdict(list)
        for position, step in enumerate(self.steps):
            for name, value in step.changes.items():
                found[name].append((position, value))
        return found

    def changes(self, address, size):
        """The position, old and new value of each store that changes memory that began as zeros."""
        value = bytes(size)
        for position, store in self.stores:
            start = max(address, store.address)
            end = min(address + size, store.address + len(store.data))
            if start < end:
                part = store.data[start - store.address:end - store.address]
                old, value = value, value[:start - address] + part + value[end - address:]
                if value != old:
                    yield position, old, value
