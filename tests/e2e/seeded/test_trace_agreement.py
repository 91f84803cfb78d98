"""gdb shows exactly the hits that `run --trace` implies, both ways, whatever the user does between.

harness/agreement.py has the rules, and harness/seeded.py says how to try more seeds.
"""

import re

import pytest

from harness.agreement import judge
from harness.causes import Breakpoint, Catch, PythonBreakpoint, RegisterWatch
from harness.seeded import NOTING, Failure, search
from harness.walks import Stop, Walk

TYPES = {1: "char", 2: "short", 4: "int", 8: "long"}


class GdbUser:
    """Does in gdb what a Walk asks. CONTINUE and STEPS have the way forward, and the way back."""

    CONTINUE = ["continue", "reverse-continue"]
    STEPI = ["stepi"]
    STEPS = [[*STEPI * 2, "nexti", "step", "next", "finish"],
             ["reverse-stepi", "reverse-stepi", "reverse-step", "reverse-next"]]
    EDITS = {"call": "print {function}()", "jump": "jump *{address:#x}", "return": "return"}
    PASSES_WHERE_IT_BEGINS = False

    def __init__(self, session):
        self.session = session
        self.names = {}  # of the causes whose hits gdb counts
        session.require(f"source {NOTING}")

    def set(self, name, cause):
        if isinstance(cause, Catch | RegisterWatch):
            self.monitor(cause.monitor_command)
        elif isinstance(cause, PythonBreakpoint):
            self.session.require(f"python Noting('{name}', '*{cause.address:#x}', {cause.stops}, "
                                 f"{cause.lists_threads})")
        elif isinstance(cause, Breakpoint):
            condition = " if ${} == {}".format(*cause.condition) if cause.condition else ""
            kind = "hbreak" if cause.is_hardware else "break"
            self.count(name, cause, f"{kind} *{cause.address:#x}{condition}")
        else:
            kind = TYPES.get(cause.size, f"char[{cause.size}]")
            self.count(name, cause, f"watch {{{kind}}} {cause.address:#x}")

    def count(self, name, cause, command):
        self.session.require(command, name)
        self.names[cause] = name

    def monitor(self, command):
        return self.session.require(f"monitor {command}").text

    def go_to(self, position):
        self.monitor(f"goto {position}")
        self.session.require("maintenance flush register-cache")

    def read(self, watchpoint):
        return self.session.read(watchpoint.address, watchpoint.size).hex()

    def renew(self, watchpoint):
        self.session.require(f"disable ${self.names[watchpoint]}")
        self.session.require(f"enable ${self.names[watchpoint]}")

    def is_running_task_selected(self):
        return not re.search(r"^\* .*\((parked|not started)\)",
                             self.session.gdb.ask("show", "info threads"), re.M)

    def is_in_call(self):
        return "id={" in self.session.gdb.ask("show", "maintenance print dummy-frames")

    def perform(self, command):
        before, after = self.session.state, self.session.run(command)
        if after.position is None:
            raise Failure(f"`{command}` from instruction {before.position} ran to the exit")
        is_step = command in self.STEPS[False] + self.STEPS[True]  # `finish` may have no caller
        if after.error and not is_step and "will be abandoned" not in after.error:
            raise Failure(f"`{command}` was refused: {after.error}")
        hits = [(cause, after.position,
                 after.pc if isinstance(cause, Breakpoint) else self.read(cause))
                for cause, name in self.names.items()
                for _ in range(after.hits[name] - before.hits[name])]
        return Stop(command, before.position, after.position, after.pc, after.task, hits,
                    after.text)


def check(seed):
    walk = Walk(seed)
    if seed.random.random() < 0.2:
        seed.settings["breakpoint condition-evaluation"] = "host"
    with seed.session("session", walk.limit, options=["--record", walk.recording]) as session:
        walk.take(GdbUser(session))
    judge(walk)


@pytest.mark.parametrize("has_threads", [False, True], ids=["plain", "threads"])
def test_stops_agree_with_the_trace(tmp_path, has_threads):
    search(check, tmp_path, range(30), has_threads)
