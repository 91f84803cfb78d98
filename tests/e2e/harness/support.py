"""What the end-to-end tests share: the built binary, a server, a real gdb and a raw client."""

import collections
import contextlib
import functools
import os
import re
import resource
import select
import socket
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PROGRAMS = ROOT / "tests" / "programs"
EXAMPLES = ROOT / "examples"
WHYDBG = os.environ.get("WHYDBG", str(ROOT / "build" / "whydbg"))
EXTENSION = Path(WHYDBG).with_name("whydbg.py")
IS_SANITIZED = os.environ.get("WHYDBG_SANITIZE") == "ON"

# Only a hang gets near this; no test judges speed. A search for hangs can wait less.
PATIENCE = int(os.environ.get("WHYDBG_PATIENCE", 120))

# What later gdbs print, and what gdb 13 does in its place. Tests are written in the latter.
LATER_WORDING = {
    r"Reached end of recorded history; stopping\.\n.*": "No more reverse-execution history.",
    r"^warning: (\d+\t)": r"\1",  # in place of a missing source's line
    r"(^type = class .*\{\n)(?=    )": r"\1  private:\n",
    # gdb 16 says this of any unit that has ranges, GCC's too.
    r"^During symbol reading: .* DW_AT_entry_pc \(0x0\) outside block range.*\n": "",
}


def corpus(name):
    return PROGRAMS / "why" / name / f"{name}.why"


def pipe_holding(data):
    """A guest could otherwise get far, or end, before its input has been written."""
    reading, writing = os.pipe()
    with open(writing, "wb") as file:
        file.write(data)
    return open(reading, "rb")


def whydbg(*arguments, input=b"", status=None, **options):
    """Runs the binary to its end. `out` and `err` are its output as text."""
    with contextlib.ExitStack() as stack:
        if input is not None and len(input) <= select.PIPE_BUF:
            options["stdin"], input = stack.enter_context(pipe_holding(input)), None
        done = subprocess.run([WHYDBG, *map(str, arguments)], input=input, capture_output=True,
                              timeout=PATIENCE, **options)
    done.out = done.stdout.decode(errors="replace")
    done.err = done.stderr.decode(errors="replace")
    assert "Sanitizer" not in done.err and "runtime error" not in done.err, done.err
    assert status is None or done.returncode == status, done.err
    return done


def listed(heading, *command):
    """The names under a heading of --help."""
    rows = whydbg(*command, "--help").out.split(f"{heading}:\n")[1].split("\n\n")[0]
    names = re.findall(r"^  (?:-\w, )?(\S+)", rows, re.M)
    assert names, rows
    return names


def memory_cap(size):
    """A `preexec_fn` that caps the address space, unless a sanitizer needs terabytes of it."""
    return None if IS_SANITIZED else lambda: resource.setrlimit(resource.RLIMIT_AS, (size, size))


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "the awaited condition never came"
        time.sleep(0.005)
    return result


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def transcript(done):
    """All that a gdb printed, if it did not crash."""
    text = done.stdout.decode(errors="replace")
    assert done.returncode >= 0 and "internal-error" not in text, text
    for later, earlier in LATER_WORDING.items():
        text = re.sub(later, earlier, text, flags=re.M)
    return text


def gdb(*commands, cwd=None, program="gdb"):
    """Runs commands in a real gdb, going on after errors, and returns all that it printed."""
    options = [word for command in commands for word in ("-ex", command)]
    done = subprocess.run([program, "-nx", "-batch", "-iex", "set debuginfod enabled off",
                           "-iex", "set confirm off", *options],
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, timeout=PATIENCE, cwd=cwd)
    return transcript(done)


@functools.cache
def gdb_version():
    return int(values(gdb("print $_gdb_major"))[0])


def debug(program, *commands, options=(), cwd=None):
    """Serves a program, and runs commands in a gdb that is connected to it over TCP."""
    with Server(program, *options) as server:
        return server.gdb(*commands, cwd=cwd)


def debug_with_extension(program, *commands, options=(), gdb_options=(), binary=WHYDBG,
                         **run_options):
    """The same under `whydbg debug`, which loads the extension."""
    words = [word for command in commands for word in ("-ex", command)]
    done = subprocess.run([binary, "debug", *map(str, options), program, "--", "-nx", "-batch",
                           *gdb_options, *words], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, timeout=PATIENCE, **run_options)
    text = transcript(done)
    assert "Traceback" not in text, text
    return text


def values(text):
    """The results of gdb's `print` and `finish` commands, in order."""
    return re.findall(r"^(?:Value returned is )?\$\d+ = (.*)$", text, re.M)


def frames(text):
    """The function names in gdb's backtraces, in order."""
    return re.findall(r"^#\d+ +(?:0x\w+ in )?(\S+) \(", text, re.M)


def assert_in_order(text, *parts):
    position = 0
    for part in parts:
        position = text.find(part, position)
        assert position >= 0, f"{part!r} is missing or out of order in:\n{text}"
        position += len(part)


class Server:
    """`whydbg serve` on a port that the system picks. Leaving a `with` block ends it cleanly."""

    def __init__(self, program, *options, listen="0", stdin=subprocess.DEVNULL, stdout=None,
                 **popen_options):
        self._output = tempfile.TemporaryFile()
        self._messages = tempfile.TemporaryFile()
        self.process = subprocess.Popen(
            [WHYDBG, "serve", "--listen", listen, *map(str, options), str(program)],
            stdin=stdin, stdout=stdout or self._output, stderr=self._messages, **popen_options)
        wait_until(lambda: "target remote" in self.messages or self.process.poll() is not None)
        found = re.search(r"^Listening on .*:(\d+)$", self.messages, re.M)
        assert found, self.messages
        self.port = int(found[1])

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        was_running = self.process.poll() is None
        if was_running:
            self.process.terminate()
        try:
            self.process.wait(PATIENCE)
        finally:
            self.process.kill()
        if not failure:
            assert "Sanitizer" not in self.messages, self.messages
            assert "runtime error" not in self.messages, self.messages
            assert not was_running or self.process.returncode == 0, self.messages

    @staticmethod
    def _read(file):
        return os.pread(file.fileno(), os.fstat(file.fileno()).st_size, 0)

    @property
    def output(self):
        return self._read(self._output)

    @property
    def messages(self):
        return self._read(self._messages).decode(errors="replace")

    def gdb(self, *commands, mode="remote", **options):
        return gdb(f"target {mode} :{self.port}", *commands, **options)

    def connect(self, acks=False):
        client = Client(socket.create_connection(("127.0.0.1", self.port), PATIENCE))
        if not acks:
            assert client.ask("QStartNoAckMode") == "OK"
            client.socket.has_acks = False
        return client

    def resident_bytes(self):
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.search(r"VmRSS:\s+(\d+)", status)[1]) * 1024

    def descriptor_count(self):
        return len(os.listdir(f"/proc/{self.process.pid}/fd"))

    def times_scheduled(self):
        """Stands still exactly while the server sleeps."""
        return Path(f"/proc/{self.process.pid}/schedstat").read_text()

    def wait_until_asleep(self):
        def is_asleep():
            before = self.times_scheduled()
            time.sleep(0.3)
            state = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()[0]
            return state == "S" and self.times_scheduled() == before
        wait_until(is_asleep)


def frame(payload):
    payload = payload.encode("latin-1") if isinstance(payload, str) else payload
    return b"$%s#%02x" % (payload, sum(payload) % 256)


def escape(data):
    return re.sub(rb"[$#}*]", lambda found: b"}" + bytes([found[0][0] ^ 0x20]), data)


def expand(payload):
    """Undoes run lengths and then escapes, as gdb does."""
    payload = re.sub(rb"(.)\*(.)", lambda run: run[1] * (run[2][0] - 28), payload, flags=re.S)
    return re.sub(rb"}(.)", lambda found: bytes([found[1][0] ^ 0x20]), payload, flags=re.S)


class Wire(socket.socket):
    """A socket that keeps the first bytes of each request sent on it, until it is answered."""

    def __init__(self, connection):
        super().__init__(fileno=connection.detach())
        self.settimeout(PATIENCE)
        self.unanswered = collections.deque()
        self.unfinished = b""
        self.has_acks = True
        self.has_sent = False

    def sendall(self, data):
        self.has_sent = True
        text, self.unfinished = self.unfinished + data, b""
        for found in re.finditer(rb"\$([^$#]*)(#.{0,2})?|-", text, re.S):
            if found[0] == b"-":  # asks for the last packet again
                self.unanswered.extend([b"-"] if self.has_acks else [])
            elif len(found[2] or b"") < 3:
                self.unfinished = found[0]
            elif not re.fullmatch(rb"k|R.*", found[1]) and (not self.has_acks
                                                            or found[0] == frame(found[1])):
                self.unanswered.append(found[1][:8])
                self.unfinished = b""
        super().sendall(data)


class Client:
    """Speaks the protocol over a raw socket. Replies are Latin-1 text, so any byte survives.

    It fails on any packet that it did not ask for, since gdb would take that for its next reply.
    """

    def __init__(self, connection):
        self.socket = Wire(connection)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.pending = b""
        self.console = ""

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        if not failure:
            self.assert_nothing_unasked()
        self.close()

    def assert_nothing_unasked(self):
        """A server that turns a client away answers the first request without waiting for it."""
        if self.socket.fileno() < 0 or self.socket.unanswered or not self.socket.has_sent:
            return
        if select.select([self.socket], [], [], 0)[0]:
            with contextlib.suppress(ConnectionResetError):
                self.pending += self.socket.recv(1 << 18)
        assert b"$" not in self.pending, f"nobody asked for {self.pending[:80]!r}"

    def close(self):
        self.socket.close()

    def _fill(self):
        data = self.socket.recv(1 << 18)
        assert data, f"the server closed the connection after {self.pending[:80]!r}"
        self.pending += data

    def take_byte(self):
        if not self.pending:
            self._fill()
        byte, self.pending = self.pending[:1], self.pending[1:]
        return byte

    def take_packet(self):
        while (end := self.pending.find(b"#")) < 0 or len(self.pending) < end + 3:
            self._fill()
        packet, self.pending = self.pending[:end + 3], self.pending[end + 3:]
        assert packet == frame(packet[1:end]), packet[:80]
        assert self.socket.unanswered, f"nobody asked for {packet[:80]!r}"
        if re.match(rb"\$O[0-9a-f]", packet):
            assert re.match(rb"[cCsS]|b[cs]|vCont;|qRcmd", self.socket.unanswered[0]), packet[:80]
        else:
            self.socket.unanswered.popleft()
        return expand(packet[1:end]).decode("latin-1")

    def reply(self):
        """The next reply. Console output on the way gathers in `console`."""
        while (packet := self.take_packet()).startswith("O") and packet != "OK":
            self.console += bytes.fromhex(packet[1:]).decode("latin-1")
        return packet

    def send(self, payload):
        self.assert_nothing_unasked()
        self.socket.sendall(frame(payload))
        if self.socket.has_acks:
            assert self.take_byte() == b"+"

    def ask(self, payload):
        self.send(payload)
        return self.reply()

    def interrupt(self):
        self.socket.sendall(b"\x03")

    def is_silent(self, seconds=0.1):
        return not self.pending and not select.select([self.socket], [], [], seconds)[0]

    def is_closed(self):
        try:
            return not self.pending and not self.socket.recv(1)
        except ConnectionResetError:
            return True

    def monitor(self, command, result="OK"):
        self.console = ""
        assert self.ask("qRcmd," + command.encode().hex()) == result, self.console
        return self.console

    def register(self, number):
        return int.from_bytes(bytes.fromhex(self.ask(f"p{number:x}")), "little")

    def read(self, address, size):
        return bytes.fromhex(self.ask(f"m{address:x},{size:x}"))

    def address_of(self, symbol):
        return int(re.search(r"0x\w+", self.monitor(f"disassemble {symbol} 1"))[0], 16)

    def pc(self):
        return self.address_of("$pc")

    def position(self):
        return int(re.search(r"At instruction (\d+)", self.monitor("position"))[1])


def run_to(client, label):
    place = f"{client.address_of(label):x},1"
    assert client.ask(f"Z0,{place}") == "OK" and client.ask("c").startswith("T05")
    assert client.ask(f"z0,{place}") == "OK"
