"""`why` must agree with `run --trace`, and the value must be the same at every hop.

whydbg searches backwards through windows. The oracle goes forward through the whole trace instead,
and gives each byte of the registers and of memory the chain that brought it there. The programs are
small kernels with tasks, faults, keys and paging, whose functions pass values around and save them.

WHYDBG_SEEDS and WHYDBG_FIRST_SEED choose the seeds, as harness/seeded.py describes.
"""

import collections
import os
import random
import re
from typing import NamedTuple

import pytest

from harness.random_programs import ARENA_SIZE, WhyWriter
from harness.support import Server, whydbg
from harness.traces import Trace

FIRST_SEED = int(os.environ.get("WHYDBG_FIRST_SEED", 0))
SEEDS = range(FIRST_SEED, FIRST_SEED + int(os.environ.get("WHYDBG_SEEDS", 8)))
QUESTIONS = 40
LIMIT = 30000
KEPT = ["$s8", "$s9", "$sa"]
SIZES = {"/b": 1, "/s": 2, "/h": 4, None: 8}
ENGINES = [["--translate-after=1"], [], ["--history=0"], ["--code-cache=0"]]


class Carrier(WhyWriter):
    """Each instruction has a line of its own, so an address stands for a line."""

    def cell(self, register, size):
        return f"{self.ARENA + self.random.randint(0, ARENA_SIZE - size)} -> {register}"

    def store(self):
        suffix, size = self.random.choice(list(SIZES.items()))
        suffix = f" {suffix}" if suffix else ""
        one, other = self.random.sample(KEPT, 2)
        return self.random.choice([
            super().store(),
            [self.cell("$t0", size), f"{one} -> [$t0]{suffix}"],
            [self.cell("$t0", size), f"{one} -> [$t0]{suffix}"],
            [self.cell("$t0", size), f"[$t0] -> {one}{suffix}"],
            [self.cell("$t0", size), self.cell("$t1", size), f"[$t0] -> [$t1]{suffix}"],
            [self.random.choice([f"{other} -> {one}", f"{other} + 0 -> {one}", f"lui: 0 -> {one}",
                                 f"{other} & 255 -> {one}", f"$a0 + {other} -> {one}"])],
        ])

    def spin(self):
        return super().spin() if self.random.random() < 0.5 else self.long_spin(200)

    def long_spin(self, most):
        """It may outlast a complete window. It writes a register that it saves, if it can."""
        label, kept = self.label(), self.random.choice(KEPT)
        start = [f"{self.random.randint(most // 3, most)} -> $t0", f"@{label}"]
        end = ["$t0--", f": {label} if $t0"]
        if self.tasks == "one stack":
            return [*start, *end]
        return [f"[ {kept}", *start, f"$t0 + 1 -> {kept}", *end, f"] {kept}"]

    def task(self, number):
        """The first task goes on to the limit, and rests for a while in each round."""
        lines = super().task(number)
        if number:
            return lines
        again = lines.index("@again")
        return [*lines[:again - 1], f"{LIMIT} -> $s0", "@again", *self.long_spin(1500),
                *lines[again + 1:]]

    def handler(self, name, first=(), last=()):
        return [*self.heading(name), *first, "1 -> $k2; [ " + " ".join(self.context), *self.store(),
                *last, "0 -> $k2; : $e0"]

    def handlers(self):
        return [line.replace("%time 1", f"%time {self.random.choice([1, 9, 40])}")
                for line in super().handlers()]

    def save(self, folder, name, lines):
        def parted(statement):
            found = re.fullmatch(r"([][]) (\$.*)", statement)
            return [f"{found[1]} {each}" for each in found[2].split()] if found else [statement]
        return super().save(folder, name, [each for line in lines for statement in line.split("; ")
                                           for each in parted(statement)])


class Chain(NamedTuple):
    """What brought one byte to where it is. The stores are linked, from the latest."""
    value: int | None = None  # as the first store in the trace wrote it
    stores: tuple | None = None
    maker: int | None = None  # a position; None for what was there at the start
    is_extension: bool = False
    push: int | None = None  # which counts as a store unless a pop takes the byte


class Oracle:
    def __init__(self, trace, symbols):
        self.steps = trace.steps
        self.symbols = symbols
        self.handlers = {address for name, address in symbols.items() if name.startswith("on_")}
        self.chains = collections.defaultdict(Chain)
        self.position = 0

    def read(self, place, size, is_pop=False):
        chains = [self.chains[byte] for byte in bytes_of(place, size)]
        return [chain._replace(push=None, stores=(chain.push, chain.stores)
                               if chain.push is not None and not is_pop else chain.stores)
                for chain in chains]

    def set(self, register, chains=()):
        rest = Chain(maker=self.position, is_extension=bool(chains))
        self.chains.update(zip(bytes_of(register, 8), [*chains, *[rest] * 8]))

    def write(self, store, chains, is_push=False):
        for index, (value, chain) in enumerate(zip(store.data, chains, strict=True)):
            assert chain.value in (None, value), "a copy has changed a value"
            self.chains[store.address + index] = (
                chain._replace(value=value, push=self.position) if is_push else
                chain._replace(value=value, stores=(self.position, chain.stores)))

    def source(self, register, size):
        is_made = register in ("$0", "$sp")
        return [Chain(maker=self.position)] * size if is_made else self.read(register, size)

    def execute(self, step):
        def address(text):
            return step.registers.get(text[1:], 0) if text[0] == "$" else self.address(text)
        text, _, suffix = step.text.partition(" /")
        size = SIZES["/" + suffix if suffix else None]
        if found := re.fullmatch(r"\[ (\S+)", text):
            self.write(step.store, self.source(found[1], 8), is_push=True)
        elif found := re.fullmatch(r"\] (\S+)", text):
            self.set(found[1], self.read(address("$sp"), 8, is_pop=True))
        elif found := re.fullmatch(r"memset \S+ x (\S+) -> \S+", text):
            self.write(step.store, self.source(found[1], 1) * len(step.store.data))
        elif found := re.fullmatch(r"\[(.*)\] -> \[.*\]", text):
            self.write(step.store, self.read(address(found[1]), size))
        elif found := re.fullmatch(r"(\S+) -> \[.*\]", text):
            self.write(step.store, self.source(found[1], size))
        elif found := re.fullmatch(r"\[(.*)\] -> (\S+)", text):
            self.set(found[2], self.read(address(found[1]), size))
        elif found := re.fullmatch(r"(\$\w+)(?: \+ 0| \| \$0| (& 255))? -> (\S+)", text):
            self.set(found[3], self.source(found[1], 1 if found[2] else 8))
        elif found := re.fullmatch(r"lui: 0 -> (\S+)", text):
            self.set(found[1], self.read(found[1], 4))
        elif found := re.fullmatch(r".* -> (\$\w+)", text):
            self.set(found[1])
        elif text.startswith("::"):
            self.set("$rt")

    def address(self, text):
        name, _, offset = text.replace(" ", "").partition("+")
        return (self.symbols[name] if name in self.symbols else int(name, 0)) + int(offset or 0)

    def go_to(self, position):
        while self.position < position:
            step, entered = self.steps[self.position], self.steps[self.position + 1].pc
            if entered != self.symbols["on_fault"]:
                self.execute(step)
            if entered in self.handlers:
                self.set("$e0")
            self.position += 1

    def rows(self, chain):
        """The latest store on each line, and then the maker if it is on another than the last."""
        rows = {}
        stores = chain.stores
        while stores:
            position, stores = stores
            rows.setdefault(self.steps[position].pc, position)
        positions = list(rows.values())
        is_shown = chain.maker is not None and positions[-1:] != [chain.maker] and (
            not positions or self.steps[positions[-1]].pc != self.steps[chain.maker].pc)
        return positions + [chain.maker] * is_shown


def bytes_of(place, size):
    return [place + index if isinstance(place, int) else (place, index) for index in range(size)]


def check_byte(oracle, answer, rows, chain):
    assert rows == oracle.rows(chain)
    if chain.maker is None:
        assert "That was never written" in answer or "initial data" in answer
    else:
        assert f" at instruction {chain.maker}" in answer
    if chain.value is not None:
        assert int(re.search(r" is (-?\d+)", answer)[1]) % 256 == chain.value


def check_bytes(oracle, rows, chains):
    """Bytes share rows, so only the lines can be compared. A mere widening is left out."""
    def lines(chains):
        return {oracle.steps[position].pc for chain in chains for position in oracle.rows(chain)}
    shown = {oracle.steps[position].pc for position in rows}
    assert lines(chain for chain in chains if not chain.is_extension) <= shown <= lines(chains)
    assert set(rows) <= {position for chain in chains for position in oracle.rows(chain)}


@pytest.mark.parametrize("seed", SEEDS)
def test_why_agrees_with_the_trace(seed, tmp_path):
    chance = random.Random(seed)
    program = Carrier(chance).write(tmp_path)
    whydbg("run", "--trace", tmp_path / "trace", "--max-instructions", LIMIT, *program.arguments)
    trace = Trace(tmp_path / "trace", {})
    symbols = re.findall(r"^  (0x\w+) +\d+  \w+ +(\w+)$", whydbg("dump", program.path).out, re.M)
    oracle = Oracle(trace, {name: int(address, 16) for address, name in symbols})
    assert len(trace.steps) == LIMIT
    positions = sorted(chance.randrange(100, len(trace.steps)) for _ in range(QUESTIONS))
    longest = 0
    with (Server(program.path, *program.arguments[:-1], *ENGINES[seed % len(ENGINES)]) as server,
          server.connect() as client):
        for position in positions:
            oracle.go_to(position)
            client.monitor(f"goto {position}")
            size = chance.choice([1, 1, 1, 4, 8, 16])
            place = program.arena + chance.randint(0, ARENA_SIZE - size)
            question = f"why {place} {size}"
            if chance.random() < 0.4:
                place, size = chance.choice(KEPT), 1
                question = f"why -type u1 {place}"
            answer = client.monitor(question)
            print(f"at {position}, {question}:\n{answer}")
            rows = [int(row) for row in re.findall(r"^ +(\d+)  ", answer, re.M)]
            chains = oracle.read(place, size)
            if size == 1:
                check_byte(oracle, answer, rows, chains[0])
            else:
                check_bytes(oracle, rows, chains)
            assert client.position() == position
            longest = max(longest, len(rows))
    assert longest >= 2
