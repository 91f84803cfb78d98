"""gdb's half of `whydbg check`; the other is server/cli/check/script_run.c.

gdb sources a copy of the script in which each command follows a line that announces it. So the
check knows the line of any error, can end the script after an error that gdb only prints, and
knows at the end which expectations never ran. The verdict is the first thing that went wrong, or
else the line "ok" and a note on each of those expectations.
"""
from __future__ import annotations

import contextlib
import os
import re
import signal
import sys
from types import TracebackType
from typing import Any, Callable, Iterator

import gdb

from .connecting import require_x86_64
from .expectations import Expectation, ExpectFault, Fault, find_lost_variable
from .expressions import ASSIGNMENT, TOKEN
from .scripts import Command, ScriptError, explain_obstacle, find_obstacle, parse
from .stub import Stub, has_process

# What `whydbg check` hands over.
SCRIPT = "/dev/fd/3"  # in UTF-8
VERDICT = 4
SOCKET = "/dev/fd/5/socket"

ANNOUNCE = "maintenance whydbg-line"
SOURCE = "maintenance whydbg-source"
QUIT_BEFORE_EXPECTATION = re.compile(r"(?<![\w-])(quit|exit)\b.*\b(expect|assert)\b", re.S)
PR_SET_PDEATHSIG = 1


class Callback(gdb.Command):
    """`whydbg check` puts this command into its copy of a script."""

    def __init__(self, name: str, action: Callable[[str], None]) -> None:
        super().__init__(name, gdb.COMMAND_MAINTENANCE)
        self.action = action

    def invoke(self, argument: str, _from_tty: bool) -> None:
        try:
            self.action(argument)
        except gdb.error as error:
            raise gdb.GdbError(str(error)) from None


def backtrace() -> str:
    try:
        return "\n" + gdb.execute("backtrace 20", to_string=True) if has_process() else ""
    except gdb.error:
        return ""


def mark_failure() -> None:
    """A recording opens at the run's end, from which the script may have gone back."""
    with contextlib.suppress(gdb.error):
        gdb.execute("monitor bookmark failure", to_string=True)


def condition_error(point: gdb.Breakpoint) -> str | None:
    """gdb stops at a breakpoint whose condition fails. One with no side effect fails again here.

    `whydbg check` finds the others in gdb's output, unless the script has redirected that.
    """
    condition = point.condition or ""
    if (not condition or re.search(r"[\w)]\s*\(", condition) or point.thread
            or any(map(ASSIGNMENT.fullmatch, TOKEN.findall(condition)))):
        return None
    try:
        gdb.parse_and_eval(condition).fetch_lazy()
    except gdb.error as error:
        if not str(error).startswith("No symbol"):  # gdb read the condition in another scope
            return f"error in the condition of breakpoint {point.number}: {error}"
    return None


class Check:
    def __init__(self, name: str) -> None:
        self.script = Command(name, "", None)
        self.commands: list[Command] = []  # of every script, by the numbers that announce them
        self.line = self.script  # the command that began last
        self.outer_line = self.script  # the same, of those outside all definitions and lists
        self.problem: str | None = None
        self.has_ended = False  # the script, and not by `quit`
        self.faults: dict[object, tuple[Fault, Command]] = {}  # with the command that met each
        self.recorded_fault: Fault | None = None
        self.unresumed: list[Command] = []  # the breakpoint lists that the guest has never run with
        self.counted: set[int] = set()  # the breakpoints that changed since the last line or stop
        self.ignore_counts: dict[int, int] = {}
        self.hits: dict[Command, int] = {}  # how often each breakpoint list should have run

    def fail(self, cause: str, command: Command | None = None) -> None:
        if self.problem is not None:
            return
        self.problem = f"{(command or self.line).place}: {cause}"
        if not command and self.outer_line is not self.line:
            self.problem += f"\n  reached from {self.outer_line.place}: {self.outer_line.text}"

    # Running a script

    def announced_lines(self, body: list[Command]) -> Iterator[str]:
        for command in body:
            announcement = f"{ANNOUNCE} {len(self.commands)}"
            self.commands.append(command)
            if command.text == "silent" and command is body[0]:  # gdb looks for it there
                yield from (command.text, announcement)
                continue
            yield announcement
            yield re.sub(r"^so(u(r(ce?)?)?)?(?=\s)", SOURCE, command.text)
            yield from command.raw_lines or []
            for inner in command.bodies:
                if inner is not command.bodies[0]:
                    yield "else"
                yield from self.announced_lines(inner)
            if command.word == "while":  # whose condition comes next
                yield announcement
            if command.bodies or command.raw_lines is not None:
                yield "end"

    def run_script(self, path: str, name: str) -> None:
        try:
            with open(path, encoding="utf-8-sig", errors="surrogateescape") as file:
                script = parse(name, file.read())
        except ScriptError as error:
            self.problem = self.problem or str(error)
            raise gdb.GdbError(str(error)) from None
        if path == SCRIPT:
            self.script = script
        text = "".join(line + "\n" for line in self.announced_lines(script.bodies[0]))
        with open(os.memfd_create("whydbg"), "wb") as copy:
            copy.write(text.encode(errors="surrogateescape"))
            copy.flush()
            gdb.execute(f"source /dev/fd/{copy.fileno()}")

    def source(self, argument: str) -> None:
        """Only with `from_tty` does gdb's source_script_with_search() fail for a missing file."""
        argument = re.sub(r"^-v\s+", "", argument)  # which would only show the copy's lines
        path = os.path.expanduser(argument)
        if os.path.isfile(path) and not path.endswith((".py", ".scm")):
            self.run_script(path, argument)
        else:
            gdb.execute("source " + argument, from_tty=True)

    def begin(self, number: str) -> None:
        self.conclude_line()
        if self.problem is not None:
            raise gdb.GdbError(self.problem)
        self.line = self.commands[int(number)]
        self.line.runs += 1
        self.counted.clear()
        if all(outer.is_branch() for outer in self.line.ancestors() if outer.parent):
            self.outer_line = self.line
        if self.line.is_breakpoint_list():
            self.unresumed.append(self.line)
        if self.line.is_branch():
            refusal = find_lost_variable(self.line.text[len(self.line.word):])
            if refusal:
                raise gdb.GdbError(refusal)

    # Noticing what gdb lets pass

    def conclude_line(self) -> None:
        if self.line.word.startswith("mon"):  # `monitor goto` may run into a fault
            self.note_fault()
        self.note_shell_status()
        if self.line.is_breakpoint_list() and self.line.bodies[0]:
            # For a breakpoint that does not exist, gdb's map_breakpoint_numbers() only prints.
            if self.line.bodies[0][0] not in map(self.first_command, gdb.breakpoints()):
                self.fail("there is no such breakpoint")

    def first_command(self, point: gdb.Breakpoint) -> Command | None:
        first = re.search(rf"{ANNOUNCE} (\d+)", point.commands or "")
        return self.commands[int(first[1])] if first else None

    def note_shell_status(self) -> None:
        status = gdb.convenience_variable("_shell_exitcode")
        has_failed = status or gdb.convenience_variable("_shell_exitsignal")
        if has_failed and not any("$_shell" in command.text for command in self.commands):
            self.fail(f"the shell command failed with status {status}" if status
                      else "a signal ended the shell command")

    def note_fault(self, _event: object = None) -> None:
        stub = Stub.known()
        fault = Fault.present(stub) if stub else None
        if fault:
            self.faults.setdefault(fault.identity(), (fault, self.line))

    def note_resume(self, _event: object) -> None:
        if self.unresumed:
            attached = list(map(self.first_command, gdb.breakpoints()))
            self.unresumed = [block for block in self.unresumed
                              if block.bodies[0] and block.bodies[0][0] not in attached]

    def note_change(self, point: gdb.Breakpoint) -> None:
        """gdb's bpstat_check_breakpoint_conditions() also counts a hit that it ignores."""
        if point.ignore_count >= self.ignore_counts.get(point.number, 0):
            self.counted.add(point.number)
        self.ignore_counts[point.number] = point.ignore_count

    def note_stop(self, event: Any) -> None:
        self.note_fault()
        for point in getattr(event, "breakpoints", ()):
            if not point.is_valid():
                continue
            error = condition_error(point)
            if error:
                self.fail(error)
            # The event also names the breakpoints at this address that did not stop the guest.
            first = self.first_command(point)
            if first and point.number in self.counted:
                self.hits[first] = self.hits.get(first, 0) + 1
        self.counted.clear()

    def note_python_error(self, kind: type[BaseException], error: BaseException,
                          trace: TracebackType | None) -> None:
        self.fail(f"error in Python: {kind.__name__}: {error}".rstrip(": "))
        sys.__excepthook__(kind, error, trace)

    def listen(self) -> None:
        Callback(ANNOUNCE, self.begin)
        Callback(SOURCE, self.source)
        Expectation.on_failure.append(self.fail)
        gdb.events.stop.connect(self.note_stop)
        gdb.events.exited.connect(self.note_fault)
        gdb.events.cont.connect(self.note_resume)
        gdb.events.breakpoint_modified.connect(self.note_change)
        gdb.execute("set python print-stack full")  # so that gdbpy_print_stack() calls the hook
        sys.excepthook = self.note_python_error

    # The verdict

    def judge_faults(self) -> None:
        """A recording that ends at a fault is known to have it, in a new future too."""
        known = self.recorded_fault
        for identity, (fault, command) in self.faults.items():
            is_recorded = known and (fault.pc, fault.signal) == (known.pc, known.signal)
            if is_recorded or identity in ExpectFault.expected:
                continue
            if self.problem is None:
                self.fail(f"{fault}\n  if that is meant, say so with `expect-fault`", command)
            elif str(fault) not in self.problem:
                self.problem += f"\n{command.place}: {fault}"
            return

    def expectations(self) -> list[Command]:
        """A call of a command that the script defined is one, if the definition has any."""
        names = {outer.defined_name() for command in self.commands if command.is_expectation()
                 for outer in command.ancestors()}
        return [command for command in self.commands
                if command.is_expectation() or command.word in names]

    def is_called(self, name: str) -> bool:
        call = re.compile(rf"(?<![\w-]){re.escape(name)}(?![\w-])")
        return name.startswith("hook") or any(
            call.search(line) for command in self.commands if command.word != "define"
            for line in (command.text, *(command.raw_lines or [])))

    def judge_unrun(self, command: Command) -> str | None:
        """Fails the check if the expectation could never run. Otherwise it may return a note."""
        obstacle = find_obstacle(command, self.line)
        cause = obstacle and explain_obstacle(obstacle)
        blocks = list(command.ancestors())
        for block in blocks:
            name = block.defined_name()
            if name and not block.bodies[0][0].runs and not self.is_called(name):
                if blocks[-1] is not self.script:
                    return None  # a file that several scripts share has more than each one needs
                cause = f"nothing calls `{name}`"
            if block in self.unresumed:
                cause = ("the guest does not run after its breakpoint's commands are set, or they"
                         " are gone by then")
        if cause:
            self.fail(f"this expectation can never run: {cause}", command)
        return f"{command.place}: did not run: {command.text}"

    def judge_skipped_lists(self, expectations: list[Command]) -> None:
        for first, hits in self.hits.items():
            block = first.parent
            if block and first.runs < hits and any(block in e.ancestors() for e in expectations):
                self.fail(f"gdb ran these commands at {first.runs} of the breakpoint's {hits} hits;"
                          " it skips them if the guest is resumed first, as in an `if`, a `while`"
                          " or a `define`, or by another breakpoint's commands", block)

    def verdict(self) -> str:
        self.conclude_line()
        self.note_fault()
        self.judge_faults()
        if self.problem is not None:
            return self.problem + backtrace()
        python = "\n".join(self.line.raw_lines or [])
        if not self.has_ended and QUIT_BEFORE_EXPECTATION.search(python):
            self.fail("an expectation here can never run: `quit` leaves before it")
        expectations = self.expectations()
        self.judge_skipped_lists(expectations)
        notes = [self.judge_unrun(command) for command in expectations if not command.runs]
        if not Expectation.held:
            self.fail("the script expects nothing", self.script)
        return self.problem or "ok\n" + "\n".join(filter(None, notes))

    def write_verdict(self, _event: object) -> None:
        try:
            verdict = self.verdict()
        except gdb.error as error:  # as when the script has left the guest running
            verdict = self.problem or f"{self.script.place}: {error}"
        if self.problem is not None:
            mark_failure()
        os.write(VERDICT, verdict.encode(errors="backslashreplace"))

    def run(self) -> None:
        gdb.events.gdb_exiting.connect(self.write_verdict)
        try:
            require_x86_64()
            gdb.execute("set remotetimeout 60")  # the host may be busy, and --timeout is the limit
            gdb.execute("set breakpoint pending off")  # or a misspelt place would be no error
            gdb.execute("target extended-remote " + SOCKET, to_string=True)
            stub = Stub.find()
            self.recorded_fault = Fault.present(stub) if stub else None
            self.listen()
            self.run_script(SCRIPT, self.script.place)
            self.has_ended = True
        except BaseException as error:
            self.fail(re.sub(r"(?m)^/dev/fd/\d+:\d+: Error in sourced command file:\n", "",
                             str(error) or repr(error)))


def run_check(name_in_hex: str) -> None:
    """Runs a script for `whydbg check`, and writes the verdict, even if the script quits."""
    import ctypes  # slow to load, and needed only here
    ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)  # whydbg itself may be killed
    Check(bytes.fromhex(name_in_hex).decode(errors="backslashreplace")).run()
