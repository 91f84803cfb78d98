"""Writes short guest programs from a seed's random numbers.

Each ends within a few thousand instructions. Its functions call only later ones, and store
into the arena, a few words that begin as zeros. Values are small, so many stores change nothing.
"""

import dataclasses
import re
from pathlib import Path

from harness.support import whydbg

FUNCTIONS = ["f0", "f1", "f2", "f3"]
ARENA_SIZE = 32

# How the trace shows the first instruction of a `compute` statement, which needs no set-up.
STATEMENT = re.compile(r"\$a0 \+ [1357] -> \$a0|addi r2 r2|bitand \[gp0\]\+")


@dataclasses.dataclass
class Program:
    path: Path
    register: str  # one whose value varies, for conditions
    arena: int | None = None
    options: tuple = ()
    stacks: tuple = ()  # the top of each task's, falling, if there are several

    @property
    def arguments(self):
        return ["--skip-waits", *self.options, self.path]

    def functions(self):
        """Each function's addresses, by name."""
        rows = re.findall(r"^  (0x\w+) +(\d+)  function +(\w+)$",
                          whydbg("dump", self.path, status=0).out, re.M)
        return {name: range(int(start, 16), int(start, 16) + int(size))
                for start, size, name in rows}


class Writer:
    """What the machines' writers share. Their statements are lists of lines."""

    def __init__(self, random):
        self.random = random
        self.labels = 0

    def label(self):
        self.labels += 1
        return f"l{self.labels}"

    def body(self, callees, extras=()):
        kinds = [self.compute, self.store, self.store, self.spin, self.maybe_store, *extras]
        statements = [self.compute(), self.store()]
        statements += [self.random.choice(kinds)() for _ in range(self.random.randint(0, 3))]
        if callees:
            statements += [self.call(self.random.choice(callees))
                           for _ in range(self.random.randint(1, 2))]
        self.random.shuffle(statements)
        return [line for statement in statements for line in statement]

    def functions(self):
        return [line for index, name in enumerate(FUNCTIONS)
                for line in self.function(name, self.body(FUNCTIONS[index + 1:]))]

    def save(self, folder, name, lines):
        path = folder / name
        path.write_text("\n".join(lines) + "\n")
        return path


class WhyWriter(Writer):
    """A small kernel, whose handlers call the same functions as its tasks.

    `tasks` is "single", "one stack" or "several stacks". The arena straddles two pages, which with
    paging are not neighbours in physical memory. Nothing depends on the flags, so none are saved.
    """

    ARENA = 0x30000 - ARENA_SIZE // 2
    STACKS = [0x28000, 0x26000, 0x24000]
    TABLES = 0x10000
    LAST_TABLE = TABLES + 5 * 0x800
    ON_DEMAND = 0x40000
    CONTEXT = "$e0 $rt $a0 $t0 $t1 $s0".split()
    LINKS = {name: f"$s{index + 1}" for index, name in enumerate(FUNCTIONS)}

    def __init__(self, random, kinds=("single", "one stack", "several stacks")):
        super().__init__(random)
        self.tasks = random.choice(kinds)
        self.task_count = {"single": 1, "one stack": 2}.get(self.tasks, random.randint(2, 3))
        self.has_keys = random.random() < 0.4
        self.has_paging = random.random() < 0.4
        self.context = self.CONTEXT + list(self.LINKS.values()) * (self.tasks == "one stack")

    def compute(self):
        return [f"$a0 + {self.random.randrange(1, 8, 2)} -> $a0; $a0 & 7 -> $a0"]

    def store(self):
        value = self.random.choice(["$a0 & 1", "$a0 + 0", "$a0 - 4", "$a0 << 30"])
        size = self.random.choice([1, 2, 4, 8, 8, self.random.randint(1, ARENA_SIZE)])
        offset = self.random.randint(0, ARENA_SIZE - size)
        if self.random.random() < 0.5:
            offset -= offset % size
        suffix = {1: " /b", 2: " /s", 4: " /h", 8: ""}.get(size)
        if suffix is None:
            return [f"{self.ARENA + offset} -> $t0; {size} -> $t1; memset $t1 x $a0 -> $t0"]
        return [f"{self.ARENA + offset} -> $t0; {value} -> $t1; $t1 -> [$t0]{suffix}"]

    def maybe_store(self):
        label = self.label()
        return [f"[{self.ON_DEMAND}] -> $t0; $a0 & 2 -> $t0; : {label} if $t0", *self.store(),
                f"@{label}"]

    def spin(self):
        label = self.label()
        return [f"{self.random.randint(2, 4)} -> $t0; @{label}; $t0--; : {label} if $t0"]

    def call(self, name):
        return [self.random.choice([f":: {name}", f"&{name} -> $t0; :: $t0", f":: {name}; <>"])]

    def function(self, name, body):
        """Tasks that share a stack cannot leave anything on it."""
        link = self.LINKS[name]
        enter, leave = ((f"$rt -> {link}", f"{link} -> $rt") if self.tasks == "one stack"
                        else ("[ $rt", "] $rt"))
        return [*self.heading(name), enter, *body, leave, ": $rt"]

    def heading(self, name):
        return [f"%type {name} function", f"@{name}"]

    def map_page(self, page, entry):
        return f"{entry:#x} -> $t0; $t0 -> [{self.LAST_TABLE + 8 * page:#x}]"

    def restrict_page(self):
        """The next store to the arena's second half, or load from ON_DEMAND, will fault."""
        return [self.random.choice([self.map_page(3, 0x50001), self.map_page(4, 0)])]

    def task(self, number):
        extras = [lambda: ["%int 1"], lambda: ["<rest>"]]
        extras += [self.restrict_page] * 3 * self.has_paging
        body = self.body(FUNCTIONS[1:] if number else FUNCTIONS, extras)
        body += ["100 -> $t0; <sleep $t0>"] * self.has_keys  # the keyboard is asked that often
        name = f"task{number}"
        if number:
            return [*self.heading(name), *body, f": {name}"]
        return [*self.heading(name), f"{self.random.randint(2, 4)} -> $s0", "@again", *body,
                "$s0--; : again if $s0", "%di", "<halt>"]

    def handler(self, name, first=(), last=()):
        """$k2 tells the fault handler that interrupts are to stay off."""
        work = self.call(self.random.choice(FUNCTIONS[2:])) if self.random.random() < 0.8 else []
        return [*self.heading(name), *first, "1 -> $k2; [ " + " ".join(self.context), *work, *last,
                "0 -> $k2; : $e0"]

    def restore(self):
        return "] " + " ".join(reversed(self.context))

    def switch_tasks(self):
        if self.tasks == "one stack":
            return [self.restore(),
                    *(f"[parked + {8 * index}] -> $k0; {name} -> [parked + {8 * index}]; "
                      f"$k0 -> {name}" for index, name in enumerate(self.context))]
        queue = ["$sp", *(f"$k{4 + index}" for index in range(self.task_count - 1))]
        moves = [f"{source} -> {to}" for source, to in zip([*queue, "$k0"], ["$k0", *queue])]
        return ["; ".join(moves)] * (self.tasks != "single") + [self.restore()]

    def handlers(self):
        # A microsecond is 100 instructions. Using some up brings the next tick sooner.
        arm = ["%time 1", f"{self.random.randint(1, 30)} -> $k0", "@delay", "$k0--",
               ": delay if $k0"]
        return [*self.handler("on_timer", last=self.switch_tasks() + arm),
                *self.handler("on_key", last=[self.restore()]),
                *self.handler("on_system", ["%di", "$e0 += 8"], [self.restore()]),
                *self.heading("on_fault"), "%di", "[ $t0", self.map_page(3, 0x50003),
                self.map_page(4, 0x40003), "] $t0", "$e0 -> $k3; : $k3 if $k2", ": $e0"]

    def boot(self):
        lines = [*self.heading("boot"), "%di"]
        if self.has_paging:
            lines += [f"{table + 0x801:#x} -> $t0; $t0 -> [{table:#x}]"
                      for table in range(self.TABLES, self.LAST_TABLE, 0x800)]
            lines += [self.map_page(page, entry)
                      for page, entry in enumerate([0x7, 0x10003, 0x20003, 0x50001])]
            lines += [f"{self.TABLES:#x} -> $t0; %setpt $t0", "%page on"]
        if self.tasks == "several stacks":
            for number in range(1, self.task_count):
                lines += [f"{self.STACKS[number]:#x} -> $sp; &task{number} -> $e0",
                          f"[ {' '.join(self.context)}; $sp -> $k{3 + number}"]
        return [*lines, f"{self.STACKS[0]:#x} -> $sp", "%rit vectors", "%time 1", "%ei", ":: task0"]

    def data(self):
        vectors = [0, "on_system", "on_timer", 0, "on_fault", 0, "on_fault", "on_key"]
        return ["%data", "@vectors", *(f"%8b {name}" for name in vectors), "%fill 192 0",
                "@parked", f"%8b task{self.task_count - 1}", f"%fill {8 * len(self.context)} 0"]

    def write(self, folder):
        tasks = [line for number in range(self.task_count) for line in self.task(number)]
        lines = ["#text", "%code", *self.boot(), *tasks, *self.functions(), *self.handlers(),
                 *self.data()]
        keys = folder / "keys"
        keys.write_text("why"[:self.random.randint(1, 3)] * self.has_keys)
        return Program(self.save(folder, "random.wasm", lines), "a0", self.ARENA,
                       ("--input", keys, "--input-pace", "time"),  # it never waits for them
                       tuple(self.STACKS[:self.task_count]) * (self.tasks == "several stacks"))


class RiscWriter(Writer):
    ARENA = 0x4000

    def compute(self):
        return [f"addi r2 r2 {self.random.randrange(1, 8, 2)}  andi r2 r2 7"]

    def store(self):
        value = self.random.choice(["andi r3 r2 1", "subi r3 r2 4", "lshi r3 r2 14"])
        name, size = self.random.choice([("stb", 1), ("stw", 4)])
        return [f"{value}  {name} r3 r0 {self.ARENA + self.random.randrange(0, ARENA_SIZE, size)}"]

    def maybe_store(self):
        label = self.label()
        return [f"andi r3 r2 2  bne r3 {label}", *self.store(), f"{label}:"]

    def spin(self):
        label = self.label()
        return [f"addi r3 r0 {self.random.randint(2, 4)}  {label}: subi r3 r3 1  bne r3 {label}"]

    def call(self, name):
        return [self.random.choice([f"bsr {name}", f"jsr {name}", f"bsr {name}  addi r1 r2 0"])]

    def function(self, name, body):
        return [f"{name}: psh r31 r30 4", *body, "pop r31 r30 4", "ret r31"]

    def write(self, folder):
        lines = ["main: addi r30 r0 0x7000", f"addi r4 r0 {self.random.randint(2, 4)}", "again:",
                 *self.body(FUNCTIONS), "subi r4 r4 1  bne r4 again", "ret r0", *self.functions()]
        return Program(self.save(folder, "random.risc", lines), "r2", self.ARENA)


class WgcWriter(Writer):
    ARENA = 0x4000

    def compute(self):
        return [f"bitand [gp0]+{self.random.randrange(1, 8, 2)} 7", "pop [gp0]"]

    def store(self):
        count = self.random.choice([1, 1, self.random.randint(2, ARENA_SIZE // 8)])
        word = self.ARENA // 8 + self.random.randint(0, ARENA_SIZE // 8 - count)
        if count > 1:
            return [f"set [counter] {count}", f"mset {word} [gp0]"]
        return self.random.choice([[f"set *{word} [gp0]"], ["bitand [gp0] 1", f"pop *{word}"],
                                   ["push [gp0]-4", f"pop *{word}"]])

    def maybe_store(self):
        label = self.label()
        return ["cmplt [gp0] 4", f"cond jmp @{label}", *self.store(), f"@{label}:"]

    def spin(self):
        label = self.label()
        return [f"set [gp1] {self.random.randint(2, 4)}", f"@{label}:", "set [gp1] [gp1]-1",
                "test [gp1]", f"cond jmp @{label}"]

    def call(self, name):
        return [name]

    def function(self, name, body):
        return [f"proc {name}", *body, "return", "end"]

    def write(self, folder):
        lines = ["proc main", f"set [arg] {self.random.randint(2, 4)}", "@again:",
                 *self.body(FUNCTIONS), "set [arg] [arg]-1", "test [arg]",
                 "cond jmp @again", "halt", "end", *self.functions()]
        return Program(self.save(folder, "random.wgc", lines), "gp0", self.ARENA)


def generate(random, folder, favours_tasks=False):
    if favours_tasks and random.random() < 0.8:
        return WhyWriter(random, ["several stacks"]).write(folder)
    writer, = random.choices([WhyWriter, RiscWriter, WgcWriter], [6, 1, 1])
    return writer(random).write(folder)
