"""lldb shows exactly the hits that `run --trace` implies, whatever the user does between.

harness/agreement.py has the rules, and harness/seeded.py says how to try more seeds.
"""

import contextlib
import re

import pytest

from harness.agreement import judge
from harness.causes import Breakpoint, Catch, PythonBreakpoint, RegisterWatch, Watchpoint
from harness.lldb_client import CAN_REVERSE, Lldb
from harness.seeded import ENGINES, Failure, search
from harness.walks import Stop, Walk

MODES = ["this-thread", "all-threads", "while-stepping"]


class LldbUser:
    """Does in lldb what a Walk asks. lldb can call no function, and has no steps back."""

    CONTINUE = ["process continue -F", "process continue -R"] if CAN_REVERSE else ["continue", None]
    STEPI = [f"thread step-inst -m {mode}" for mode in MODES]
    STEPS = [STEPI * 2 + [f"thread step-{kind} -m {mode}" for mode in MODES
                          for kind in ("inst-over", "in", "over")], []]
    EDITS = {"jump": "register write pc {address:#x}", "return": "thread return"}
    PASSES_WHERE_IT_BEGINS = True  # a breakpoint, even in `continue`

    def __init__(self, lldb):
        self.lldb = lldb
        self.breakpoints, self.watchpoints = [], []
        self.position = 0
        self.has_unfinished_step = False

    def set(self, name, cause):
        if isinstance(cause, Catch | RegisterWatch):
            self.monitor(cause.monitor_command)
        elif isinstance(cause, Watchpoint):
            self.lldb.run(f"watchpoint set expression -s {cause.size} -- {cause.address:#x}")
            self.watchpoints.append(cause)
        else:
            condition = " -c '${} == {}'".format(*cause.condition) if cause.condition else ""
            self.lldb.run(f"breakpoint set -a {cause.address:#x}{' -H' * cause.is_hardware}"
                          + condition)
            self.breakpoints.append(cause)
            if isinstance(cause, PythonBreakpoint):
                self.lldb.ask("note_hits", name, cause.stops)

    def monitor(self, command):
        return self.lldb.monitor(command)

    def go_to(self, position):
        """The resume after it runs nothing, and has lldb read the machine again."""
        if "runs nothing" in self.monitor(f"goto {position}"):
            self.lldb.run(self.CONTINUE[False])
        self.lldb.ask("console")
        self.position = position

    def read(self, watchpoint):
        return self.lldb.ask("read", watchpoint.address, watchpoint.size)

    def is_running_task_selected(self):
        return f"Task {self.lldb.thread['task']}, running" in self.monitor("tasks")

    def perform(self, command):
        start, counts = self.position, self.lldb.hits
        self.lldb.attempt(command)
        if self.lldb.exit_status is not None:
            raise Failure(f"`{command}` from instruction {start} ran to the exit")
        found = re.search(r"At instruction (\d+), (0x\w+)", self.monitor("position"))
        self.position, pc, thread = int(found[1]), int(found[2], 16), self.lldb.thread
        hits = [(cause, self.position, pc if isinstance(cause, Breakpoint) else self.read(cause))
                for cause, old, new in zip(self.breakpoints + self.watchpoints, counts,
                                           self.lldb.hits)
                if not isinstance(cause, PythonBreakpoint) for _ in range(new - old)]
        text = self.lldb.ask("console")
        print(text, end="")
        return Stop(command, start, self.position, pc, thread["task"], hits, text,
                    is_step=self.ends_step(command, thread["reason"]),
                    is_summary="has stopped" in thread["reason"])

    def ends_step(self, command, reason):
        """A step that a hit has cut short is finished by a later `continue`."""
        is_end = bool(re.search("step|returned to|has left the call", reason))
        self.has_unfinished_step |= command.startswith("thread step") and not is_end
        return is_end and self.has_unfinished_step


def whole_word(cause):
    """lldb's watchpoints cannot overlap."""
    return Watchpoint(cause.address // 8 * 8, 8) if isinstance(cause, Watchpoint) else cause


def check(seed):
    walk = Walk(seed)
    walk.causes = list(dict.fromkeys(map(whole_word, walk.causes)))
    lldb = seed.shared_gdb("lldb", Lldb)
    options = [*walk.program.arguments[:-1], "--record", walk.recording, "--max-instructions",
               walk.limit, *["--threads"] * seed.has_threads, *ENGINES[seed.number % len(ENGINES)]]
    seed.log = seed.folder / "lldb.log"
    try:
        with seed.log.open("w") as log, contextlib.redirect_stdout(log):
            with lldb.debugging(walk.program.path, *options):
                walk.take(LldbUser(lldb))
    except (AssertionError, TimeoutError) as error:
        raise Failure(f"lldb has refused a command, or hangs: {error}") from None
    judge(walk)


@pytest.mark.parametrize("has_threads", [False, True], ids=["plain", "threads"])
def test_stops_agree_with_the_trace(tmp_path, has_threads):
    search(check, tmp_path, range(12), has_threads)
