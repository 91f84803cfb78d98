"""Runs programs, stubs and gdb against the clock. Nothing is timed without being checked."""

import contextlib
import json
import re
import subprocess
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from figures import Figure

GDB = "gdb-multiarch"
PATIENCE = 600  # seconds

Command = Sequence[str | Path]
Key = TypeVar("Key")


class WrongResult(Exception):
    """A program failed, or printed something else than it should."""


@dataclass(frozen=True)
class Bench:
    whydbg: Path
    released: Path  # the whydbg of the last release
    gdb_16: Path  # a folder with that gdb and its gdbserver
    folder: Path  # for generated files
    rounds: int
    gdb: str | Path = GDB
    gdbserver: str | Path = "gdbserver"

    def measure(self, trial: Callable[[], Mapping[Key, float]]) -> dict[Key, Figure]:
        """A trial measures all the rivals once, so a busy spell slows them alike."""
        results = [trial() for _ in range(self.rounds)]
        return {key: Figure(tuple(result[key] for result in results)) for key in results[0]}


def require(holds: object, problem: str) -> None:
    if not holds:
        raise WrongResult(problem)


def run(command: Command) -> str:
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True,
                          timeout=PATIENCE)
    require(done.returncode == 0,
            f"{' '.join(map(str, command))} ended with {done.returncode}:\n{done.stderr}")
    return done.stdout


def time_run(command: Command, expected_output: str) -> float:
    start = time.perf_counter()
    output = run(command)
    seconds = time.perf_counter() - start
    require(output == expected_output, f"{command[-1]} printed {output!r}")
    return seconds


def final_state(bench: Bench, program: Path, *options: str) -> tuple[int, int]:
    """The pc and the instruction count at which a program halts."""
    path = bench.folder / "state.json"
    run([bench.whydbg, "run", *options, "--state", path, program])
    state = json.loads(path.read_text())
    return int(str(state["pc"]), 0), state["instructions"]


@dataclass(frozen=True)
class Stub:
    address: str
    process: int
    symbols: Path | None = None  # whydbg hands gdb its own


@contextlib.contextmanager
def background(command: Command) -> Iterator[subprocess.Popen[str]]:
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, text=True) as process:
        try:
            yield process
        finally:
            process.kill()


def await_address(process: subprocess.Popen[str]) -> str:
    assert process.stderr
    said = ""
    for line in process.stderr:
        said += line
        if found := re.match(r"Listening on .*?(\d+)$", line):
            return f"127.0.0.1:{found[1]}"
    raise WrongResult(f"the stub did not start:\n{said}")


@contextlib.contextmanager
def whydbg_stub(bench: Bench, program: Path, *options: str) -> Iterator[Stub]:
    with background([bench.whydbg, "serve", *options, "--listen=127.0.0.1:0", program]) as process:
        yield Stub(await_address(process), process.pid)


@contextlib.contextmanager
def gdbserver_stub(bench: Bench, program: Path) -> Iterator[Stub]:
    with background([bench.gdbserver, "--once", "127.0.0.1:0", program]) as process:
        yield Stub(await_address(process), process.pid, program)


@contextlib.contextmanager
def qemu_stub(bench: Bench, program: Path) -> Iterator[Stub]:
    """Given a port, QEMU would listen on every interface, so it gets a Unix socket."""
    socket = bench.folder / "qemu.socket"
    socket.unlink(missing_ok=True)
    with background(["qemu-riscv64", "-g", socket, program]) as process:
        while f" {socket}\n" not in Path("/proc/net/unix").read_text():
            require(process.poll() is None, "QEMU did not start")
            time.sleep(0.01)
        yield Stub(str(socket), process.pid, program)


def timed(name: str, *commands: str) -> list[str]:
    """Wraps gdb commands so that debug() reports how long they took."""
    return ["python start = time.perf_counter()", *commands,
            f"python print('timed', time.perf_counter() - start, {name!r})"]


def debug(bench: Bench, stub: Stub, commands: Sequence[str], expected: str) -> dict[str, float]:
    """Runs a gdb script, whose output must hold `expected`, and returns its timed() parts."""
    output = debug_output(bench, stub, ["python import time", *commands])
    require(expected in output, f"gdb did not print {expected!r}:\n{output[-2000:]}")
    return {name: float(seconds) for seconds, name in re.findall(r"timed (\S+) (.*)", output)}


def debug_output(bench: Bench, stub: Stub, commands: Sequence[str]) -> str:
    """An error ends the script and fails the run. The output goes through a file, so that no
    reader competes with gdb and the stub for a processor."""
    script = bench.folder / "script.gdb"
    log = bench.folder / "gdb.log"
    opening = [f"file {stub.symbols}"] if stub.symbols else []
    script.write_text("\n".join([*opening, f"target remote {stub.address}", *commands, ""]))
    with log.open("w") as file:
        status = subprocess.call([bench.gdb, "-nx", "-batch", "-x", script], timeout=PATIENCE,
                                 stdin=subprocess.DEVNULL, stdout=file, stderr=file)
    output = log.read_text(errors="replace")
    require(status == 0, f"gdb failed:\n{output[-2000:]}")
    return output


def time_continue(bench: Bench, program: Path, end: tuple[int, int], commands: Sequence[str],
                  *options: str) -> float:
    """From the first instruction to the last, whose pc and count final_state() has given."""
    pc, count = end
    script = ["set breakpoint always-inserted on", *commands, f"break *{pc}",
              *timed("continue", "continue"), "print $instructions + 1"]
    with whydbg_stub(bench, program, *options) as stub:
        return debug(bench, stub, script, f"= {count}\n")["continue"]
