"""A real lldb for tests to drive. WHYDBG_LLDB names another than lldb-19."""

import contextlib
import json
import os
import re
import socket
import subprocess
from pathlib import Path
from typing import NamedTuple

from harness.support import PATIENCE, Server, whydbg

LLDB = os.environ.get("WHYDBG_LLDB", "lldb-19")
LLDB_DAP = re.sub(r"lldb(?=[^/]*$)", "lldb-dap", LLDB)
VERSION = int(re.search(r"version (\d+)", subprocess.check_output([LLDB, "-v"], text=True))[1])
CAN_REVERSE = VERSION >= 21

LIBRARIES = "qXfer:libraries-svr4:read::0,1000"


def needs_reverse(test):
    """An older lldb has no command to go back, so for it there is no such test."""
    test.__test__ = CAN_REVERSE
    return test


class Frame(NamedTuple):
    pc: int
    function: str
    line: int


class Lldb:
    """An lldb that runs lldb_driver.py. Starting one costs more than a short session does."""

    def __init__(self):
        self.process = None

    def start(self):
        self.socket, theirs = socket.socketpair()
        self.socket.settimeout(PATIENCE)
        self.replies = self.socket.makefile()
        driver = Path(__file__).with_name("lldb_driver.py")
        with theirs:
            self.process = subprocess.Popen(
                [LLDB, "-x", "-b", "-o", f"command script import '{driver}'",
                 "-o", "script lldb_driver.serve()"],
                stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, pass_fds=[theirs.fileno()],
                env={**os.environ, "WHYDBG_DRIVER_SOCKET": str(theirs.fileno())})

    def close(self):
        if self.process:
            self.process.kill()
            self.process.wait()
        self.process = None

    def ask(self, *request):
        self.socket.sendall(json.dumps(request).encode() + b"\n")
        return json.loads(self.replies.readline())

    @contextlib.contextmanager
    def debugging(self, program, *options):
        if not self.process:
            self.start()
        with Server(program, *options) as server:
            try:
                self.run(f"gdb-remote 127.0.0.1:{server.port}")
                yield server
                self.ask("reset")
            except BaseException:
                self.close()  # it may be in any state
                raise

    def attempt(self, command):
        has_succeeded, text = self.ask("run", command)
        print(f"(lldb) {command}\n{text}", end="")  # pytest shows it after a failure
        return has_succeeded, text

    def run(self, *commands):
        """Each must succeed. Returns all that they printed."""
        texts = []
        for command in commands:
            has_succeeded, text = self.attempt(command)
            assert has_succeeded, f"{command}: {text}"
            texts.append(text)
        return "".join(texts)

    def monitor(self, command):
        text = self.run(f"process plugin packet monitor {command}")
        assert "response: OK" in text, text
        return text

    def value(self, expression):
        [text] = self.ask("evaluate", expression)
        return int(text, 0)

    @property
    def position(self):
        return int(re.search(r"At instruction (\d+)", self.monitor("position"))[1])

    @property
    def threads(self):
        return [{**thread, "stack": [Frame(*frame) for frame in thread["stack"]]}
                for thread in self.ask("threads")]

    @property
    def thread(self):
        [selected] = [thread for thread in self.threads if thread["is_selected"]]
        return selected

    @property
    def stack(self):
        return self.thread["stack"]

    @property
    def functions(self):
        return [frame.function for frame in self.stack]

    @property
    def line(self):
        return self.stack[0].line

    @property
    def reason(self):
        return self.thread["reason"]

    @property
    def hits(self):
        """Of each breakpoint, and then of each watchpoint."""
        return self.ask("hits")

    @property
    def exit_status(self):
        return self.ask("exit_status")


def debug_with_lldb(program, *commands, options=()):
    words = [word for command in commands for word in ("-o", command)]
    done = whydbg("debug", "--lldb", LLDB, *options, program, "--", "-x", "-b", *words, status=0)
    return done.out + done.err


def symbol_file(server):
    with server.connect() as client:
        client.ask("qHostInfo")
        return Path(re.search(r'name="(.*?)"', client.ask(LIBRARIES))[1])
