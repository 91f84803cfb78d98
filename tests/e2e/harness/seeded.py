"""What the seeded tests share: the choice of seeds, a real gdb to drive, and failure reports.

For a longer search, or to try one seed again:

    WHYDBG_SEEDS=2000 pytest-3 tests/e2e/seeded/test_shortcuts.py
    WHYDBG_SEEDS=1 WHYDBG_FIRST_SEED=1234 pytest-3 tests/e2e/seeded/test_trace_agreement.py
"""

import contextlib
import dataclasses
import json
import os
import random
import select
import shlex
import shutil
import signal
import socket
import subprocess
from pathlib import Path

import pytest

from harness.support import EXTENSION, PATIENCE, WHYDBG, gdb_version

DRIVER = Path(__file__).with_name("gdb_driver.py")
NOTING = Path(__file__).with_name("noting_breakpoint.py")
SET_UP = ["set confirm off", "set pagination off", "set debuginfod enabled off",
          f"set remotetimeout {PATIENCE}"]

# Every session states all of these, so that none inherits another's.
DEFAULTS = {"breakpoint condition-evaluation": "auto", "breakpoint always-inserted": "off",
            "range-stepping": "on"}

# The seeds take turns at these. Little in a short program gets hot enough to be translated unasked.
INTERPRETED = ["--code-cache=0"]
ENGINES = [["--translate-after=1"], ["--translate-after=1", "--code-cache=8K"], INTERPRETED, []]


class Failure(Exception):
    """A seed went wrong. The search notes that, and goes on."""


@dataclasses.dataclass
class State:
    """What a command left. Once the guest has ended, there is only the error."""
    error: str | None = None
    position: int | None = None
    pc: int | None = None
    task: int | None = None  # of the selected thread
    hits: dict = dataclasses.field(default_factory=dict)
    text: str = dataclasses.field(default="", compare=False)  # all that gdb printed

    def __str__(self):
        place = ("ended" if self.pc is None
                 else f"instruction {self.position}, task {self.task}, pc {self.pc:#x}")
        return f"{place}, hits {self.hits}" + (f", refused: {self.error}" if self.error else "")


class Gdb:
    """A gdb that runs gdb_driver.py."""

    def __init__(self, set_up, log):
        self.log = log
        self.socket, theirs = socket.socketpair()
        self.socket.settimeout(PATIENCE)
        self.replies = self.socket.makefile()
        options = [word for command in set_up for word in ("-iex", command)]
        with theirs, log.open("w") as output:
            self.process = subprocess.Popen(
                ["gdb", "-nx", "-batch", *options, "-x", DRIVER], stdin=subprocess.DEVNULL,
                stdout=output, stderr=output, pass_fds=[theirs.fileno()],
                env={**os.environ, "SHELL": "/bin/sh",
                     "WHYDBG_DRIVER_SOCKET": str(theirs.fileno())})
        self.output = log.open(errors="replace")

    def activity(self):
        """Stands still exactly while gdb and its server both sleep."""
        rows = []
        for folder in Path("/proc").glob("[0-9]*"):
            with contextlib.suppress(OSError):
                stat = (folder / "stat").read_text(errors="replace")  # a name may be any bytes
                state, parent = stat.rpartition(")")[2].split()[:2]
                if self.process.pid in (int(folder.name), int(parent)):
                    rows.append(state == "S" and (folder / "schedstat").read_text())
        return all(rows) and rows

    def interrupt_endless_rest(self):
        """After a `return` from a handler, a guest may rest with nothing left to wake it."""
        before = None
        for _ in range(PATIENCE * 2):
            if select.select([self.socket], [], [], 0.5)[0]:
                return
            now = self.activity()
            if now and now == before:
                self.process.send_signal(signal.SIGINT)
            before = now

    def ask(self, *request):
        try:
            self.socket.sendall(json.dumps(request).encode() + b"\n")
            self.interrupt_endless_rest()
            line = self.replies.readline()
        except OSError as error:
            raise Failure(f"gdb does not answer {request}: {error}") from None
        if not line:
            raise Failure(f"gdb died in {request}; its messages are in {self.log}")
        reply = json.loads(line)
        if "failure" in reply:
            raise Failure(f"after {request}: {reply['failure']}")
        return reply["result"]

    def close(self):
        """Its server ends when the pipe between them closes."""
        self.process.kill()
        self.process.wait()
        self.output.close()
        self.replies.close()
        self.socket.close()


class Session:
    """One connection to a fresh server. `script` gathers what would repeat it by hand."""

    def __init__(self, gdb, script):
        self.gdb = gdb
        self.script = script
        self.state = State()

    def run(self, command, name=None):
        """With a name, the command sets a breakpoint, whose number is then in `$name`."""
        self.script.append(command)
        self.script += [f"set ${name} = $bpnum"] if name else []
        self.script.append("monitor position")
        self.state = State(**self.gdb.ask("run", command, name), text=self.gdb.output.read())
        if self.state.error and self.state.error.startswith("Remote "):
            raise Failure(f"`{command}` broke the connection: {self.state.error}")
        return self.state

    def require(self, command, name=None):
        if self.run(command, name).error:
            raise Failure(f"`{command}` was refused: {self.state.error}")
        return self.state

    def read(self, address, size):
        return bytes.fromhex(self.gdb.ask("read", address, size))


class Seed:
    """One seed's random numbers, folder and sessions."""

    def __init__(self, number, folder, gdbs, has_threads):
        self.number = number
        self.random = random.Random(number)
        self.folder = folder
        self.program = None
        self.has_threads = has_threads
        self.has_extension = self.random.random() < 0.3
        self.settings = {}
        if self.random.random() < 0.25:
            self.settings["breakpoint always-inserted"] = "on"
        self._gdbs = gdbs
        self.log = None
        self._scripts = {}

    def shared_gdb(self, key, start):
        """The gdb that earlier seeds used under this key, or else a new one from `start()`."""
        if key not in self._gdbs:
            self._gdbs[key] = start()
        return self._gdbs[key]

    def keep_script(self, title, script, command=("gdb", "-nx", "-q")):
        """A report gives the list as it is by then, as input for the command."""
        self._scripts[title] = script, command

    def close_gdbs(self):
        while self._gdbs:
            self._gdbs.popitem()[1].close()

    def _connect(self, title, target):
        set_up = SET_UP + [f"source {EXTENSION}"] * self.has_extension
        is_used = self.has_extension in self._gdbs
        log = self.folder.with_name(f"gdb-{self.number}.log")
        self.keep_script(title, set_up)
        session = Session(self.shared_gdb(self.has_extension, lambda: Gdb(set_up, log)), set_up)
        self.log = session.gdb.log
        try:
            session.require(f"target remote {target}")
            return session
        except Failure:
            if not is_used:
                raise
        # If a guest exits while gdb 13 steps over a breakpoint, gdb aborts at its next connection.
        self.close_gdbs()
        return self._connect(title, target)

    @contextlib.contextmanager
    def session(self, title, limit, settings=(), engine=None, options=()):
        """Serves `self.program` for at most `limit` instructions."""
        engine = engine or ENGINES[self.number % len(ENGINES)]
        # RISC's code begins at address 0, where a step back aborts a later gdb that lacks our help.
        self.has_extension |= self.program.path.suffix == ".risc" and gdb_version() >= 15
        server = [WHYDBG, "serve", "--stdio", "--max-instructions", limit, *engine, *options,
                  *["--threads"] * self.has_threads, *self.program.arguments]
        # While gdb has the server's stderr, it polls that for each byte of a packet.
        errors = self.folder / f"{title}.stderr"
        session = self._connect(
            title, f"| exec {shlex.join(map(str, server))} 2> {shlex.quote(str(errors))}")
        for name, value in {**DEFAULTS, **self.settings, **dict(settings)}.items():
            session.require(f"set {name} {value}")
        yield session
        session.gdb.ask("attempt", "delete", "kill", "disconnect", "file")
        messages = errors.read_text(errors="replace")
        if "Sanitizer" in messages or "runtime error" in messages:
            raise Failure(messages)

    def report(self, failure):
        """The scripts go to gdb's stdin, because `-x` would stop at a refused command."""
        lines = [f"Seed {self.number}: {failure}"]
        lines += [f"  program: {self.program.path}"] if self.program else []
        lines += [f"  transcript: {self.log}"] if self.log else []
        for title, (script, command) in self._scripts.items():
            path = self.folder / f"{title}.gdb"
            path.write_text("\n".join([*script, "info breakpoints", ""]))
            lines.append(f"  {title}: {shlex.join(command)} < {path}")
        return "\n".join(lines)


def search(check, folder, usual_seeds, has_threads=False):
    """Calls `check(seed)` for each seed, and fails if any raised Failure."""
    first = int(os.environ.get("WHYDBG_FIRST_SEED", usual_seeds.start))
    count = int(os.environ.get("WHYDBG_SEEDS", len(usual_seeds)))
    assert count > 0
    gdbs, reports = {}, []
    try:
        for number in range(first, first + count):
            seed = Seed(number, folder / f"seed-{number}", gdbs, has_threads)
            seed.folder.mkdir()
            try:
                check(seed)
                shutil.rmtree(seed.folder)
            except Failure as failure:
                reports.append(seed.report(failure))
                seed.close_gdbs()  # they may be in any state
    finally:
        for gdb in gdbs.values():
            gdb.close()
    if reports:
        pytest.fail("\n".join([f"{len(reports)} of {count} seeds failed", *reports]), pytrace=False)
