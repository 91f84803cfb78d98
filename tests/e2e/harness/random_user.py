"""A user who makes up gdb commands from a seed's random numbers."""

import collections

from harness.random_programs import Program
from harness.support import EXAMPLES, PROGRAMS, corpus
from harness.traces import Trace

COMMANDS = 20

VISITS_EACH = 25  # gdb takes two stops to pass a false condition, so hot code would cost time

STORED = [Program(EXAMPLES / "recurse" / "recurse.why", "a0"),
          *(Program(corpus(name), "a0") for name in ("format", "linked", "modern", "shapes")),
          Program(PROGRAMS / "risc" / "factorial.risc", "r1"),
          Program(EXAMPLES / "wgc" / "hanoi.wgc", "gp0")]


class Subject:
    """A program, and what a user who knows it would know: where it goes and what it writes."""

    def __init__(self, program, folder):
        self.program = program
        self.trace = Trace.of_program(program, folder)
        self.functions = program.functions()
        self.store_counts = collections.Counter(store.address for _, store in self.trace.stores)


class User:
    """Makes up commands, mostly about code that ran just before the present or will run soon."""

    def __init__(self, random, subject, session, has_threads):
        self.has_threads = has_threads
        self.random = random
        self.subject = subject
        self.steps = subject.trace.steps
        self.session = session
        self.count = 0

    def nearby(self, is_wanted):
        """A position for which `is_wanted` holds, if one turns up."""
        for _ in range(60):
            reach = self.random.choice([10, 40, 200])
            position = self.session.state.position + self.random.randint(-reach // 2, reach)
            position = min(max(position, 1), len(self.steps) - 1)
            if is_wanted(position):
                break
        return position

    def place(self):
        """gdb sets breakpoints of its own where calls arrive and return, so those are favoured."""
        kind = self.random.choice(["any", "landing", "landing", "function"])

        def is_wanted(position):
            pc = self.steps[position].pc
            is_landing = not 0 < pc - self.steps[position - 1].pc <= 16
            return (len(self.subject.trace.visits[pc]) <= VISITS_EACH
                    and (kind == "any" or is_landing))

        step = self.steps[self.nearby(is_wanted)]
        names = [name for name, addresses in self.subject.functions.items() if step.pc in addresses]
        return names[0] if names and kind == "function" else f"*{step.pc:#x}", step

    def store(self):
        def is_wanted(position):
            store = self.steps[position].store
            return store and self.subject.store_counts[store.address] <= VISITS_EACH

        return self.steps[self.nearby(is_wanted)].store or self.subject.trace.stores[0][1]

    def condition(self, step):
        name = self.subject.program.register
        value = step.registers.get(name, 0)
        store = self.store()
        return self.random.choice([
            f"${name} == {value:#x}", f"${name} == {value:#x}", f"${name} != {value:#x}",
            f"${name} == 12345", f"${name} % 3 == 1", f"${name} > 2 && ${name} < 6",
            f"*(unsigned char *) {store.address:#x} == {store.data[0]}"])

    def new_name(self):
        self.count += 1
        return f"point{self.count}"

    def set_breakpoint(self):
        kind = self.random.choice(["break", "break", "break", "tbreak", "hbreak"])
        place, step = self.place()
        condition = f" if {self.condition(step)}" if self.random.random() < 0.8 else ""
        if self.has_threads and self.random.random() < 0.3:
            place += f" thread {self.random.randint(1, 2)}"
        return [(f"{kind} {place}{condition}", self.new_name())]

    def set_watchpoint(self):
        kind = self.random.choice(["watch", "watch", "watch", "rwatch", "awatch"])
        value = f"{{{self.random.choice(['char', 'int', 'long'])}}} {self.store().address:#x}"
        condition = f" if {value} & 1" if self.random.random() < 0.2 else ""
        return [(f"{kind} {value}{condition}", self.new_name())]

    def change_point(self):
        if not self.session.state.hits:
            return self.set_breakpoint()
        name = self.random.choice(sorted(self.session.state.hits))
        return [(self.random.choice([
            f"delete ${name}", f"disable ${name}", f"enable ${name}", f"ignore ${name} 2",
            f"condition ${name}", f"condition ${name} {self.condition(self.place()[1])}"]), None)]

    def step(self):
        command = self.random.choice(["step", "step", "next", "next", "stepi", "nexti"])
        direction = self.random.choice(["", "", "reverse-"])
        return [(direction + command + self.random.choice(["", "", " 2", " 3"]), None)]

    def run(self):
        return [(self.random.choice(["continue", "continue", "reverse-continue", "finish",
                                     "reverse-finish"]), None)]

    def run_to(self):
        place, _ = self.place()
        command = self.random.choice(["until", f"until {place}", f"advance {place}"])
        if self.random.random() < 0.75:
            return [(command, None)]
        return [("set exec-direction reverse", None), (command, None),
                ("set exec-direction forward", None)]

    def edit(self):
        name = self.random.choice(sorted(self.subject.functions))
        call = f"print {name}({self.random.randint(0, 4)})"
        return [(self.random.choice(["return", "return 3", call, call]), None)]

    def select_thread(self):
        return [(f"thread {self.random.randint(1, 3)}", None)]

    def go_to(self, position=None):
        position = self.nearby(lambda _: True) if position is None else position
        return [(f"monitor goto {position}", None), ("maintenance flush register-cache", None)]

    def commands(self):
        """Pairs of a command and the name of the breakpoint that it sets. Each must be run before
        the next is asked for."""
        yield "monitor catch halt", None
        if self.random.random() < 0.9:
            yield from self.go_to(self.random.randrange(len(self.steps) * 3 // 4))
        yield from self.set_breakpoint()
        weights = {self.step: 10, self.run: 4, self.set_breakpoint: 4, self.run_to: 2,
                   self.set_watchpoint: 1.5, self.change_point: 1, self.edit: 1, self.go_to: 0.5}
        if self.has_threads:
            weights[self.select_thread] = 3
        for action in self.random.choices(list(weights), list(weights.values()), k=COMMANDS):
            if self.session.state.position is None:
                return
            yield from action()
