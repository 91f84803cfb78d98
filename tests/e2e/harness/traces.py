"""Reads `run --trace`: where each instruction ran, with which registers, and what it stored."""

import collections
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
    store: Store | None


def filled(text, registers, size):
    """What a wide store wrote. The trace gives only its size, but the value is in a register."""
    if found := re.match(r"memset \S+ x \$(\w+)", text):
        return bytes([registers.get(found[1], 0) & 0xff]) * size
    found = re.match(r"mset .*\[(gp0)\]", text)
    assert found, f"no model of what `{text}` stores"
    return registers.get(found[1], 0).to_bytes(8, "little") * (size // 8)


def parse(lines):
    registers = {}
    for line in lines:
        address, _, rest = line.partition("  ")
        text, _, changes = rest.partition(" ;")
        store = None
        if found := STORE.search(changes):
            data = (bytes.fromhex(found[2])[::-1] if found[2]
                    else filled(text, registers, int(found[3])))
            store = Store(int(found[1], 16), data)
        yield Step(int(address, 16), registers, store)
        if changed := REGISTER.findall(changes):
            registers = registers | {name: int(value, 16) for name, value in changed}


class Trace:
    """A whole run. A step's index is its position: the count of the instructions before it."""

    LIMIT = 20000

    def __init__(self, program, folder):
        path = folder / "trace"
        whydbg("run", "--trace", path, "--max-instructions", self.LIMIT, *program.arguments,
               status=0)
        self.steps = list(parse(path.read_text().splitlines()))
        self.visits = collections.defaultdict(list)
        for position, step in enumerate(self.steps):
            self.visits[step.pc].append(position)
        self.stores = [(position, step.store) for position, step in enumerate(self.steps)
                       if step.store]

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
