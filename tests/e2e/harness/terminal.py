"""A command on a pseudo-terminal, which a test types at and reads."""

import os
import pty
import re
import select
import subprocess
import termios

from harness.support import PATIENCE, wait_until

PROMPT = "(gdb) "


class Terminal:
    """A command in a session of its own, with a pseudo-terminal to control it.

    With no command, it is the window that an editor gives to the program.
    """

    def __init__(self, command):
        self.keys, self.device = pty.openpty()
        termios.tcsetwinsize(self.device, (50, 120))
        self.usual = self.mode
        self.shown = ""
        self.name = os.ttyname(self.device)
        self.process = command and subprocess.Popen(
            ["setsid", "--ctty", *map(str, command)], stdin=self.device, stdout=self.device,
            stderr=self.device, env={**os.environ, "TERM": "xterm", "PS1": "shell> "})

    def close(self):
        if self.keys < 0:
            return
        os.close(self.keys)  # hangs up on whatever is left
        os.close(self.device)
        self.keys = -1
        if self.process:
            self.process.kill()
            self.process.wait(PATIENCE)

    @property
    def mode(self):
        return termios.tcgetattr(self.device)

    def type(self, text):
        os.write(self.keys, text.encode())

    def read(self):
        while select.select([self.keys], [], [], 0)[0]:
            text = os.read(self.keys, 1 << 16).decode(errors="replace")
            print(text, end="")  # pytest shows it after a failure
            self.shown += text

    def expect(self, *texts):
        """Waits for each in turn, and returns all that was shown up to the last."""
        def find(text):
            self.read()
            self.shown = re.sub(r"\x1b\[[\d;?]*[a-zA-Z]|\r", "", self.shown)
            return text in self.shown

        passed = ""
        for text in texts:
            wait_until(lambda: find(text))
            before, _, self.shown = self.shown.partition(text)
            passed += before + text
        assert "Python Exception" not in passed and "Traceback" not in passed
        return passed

    def command(self, line, *awaited):
        self.type(line + "\r")
        return self.expect(line, *awaited, PROMPT)

    def wait_for_key_mode(self):
        """Neither readline nor curses translates Enter."""
        def is_set():
            self.read()
            inputs, _, _, local, *_ = self.mode
            return inputs & termios.ICRNL and not local & (termios.ICANON | termios.ECHO)
        wait_until(is_set)

    def resume(self, line="continue"):
        self.type(line + "\r")
        self.wait_for_key_mode()

    def assert_gdb_has_it(self):
        """With the mode that gdb's own children would meet."""
        self.command("print 6 * 7", "= 42")
        self.type("shell echo in$((1 + 1)); read line\r")
        self.expect("in2")
        assert self.mode == self.usual
        self.type("\r")
        self.expect(PROMPT)

    def wait_for_exit(self):
        wait_until(lambda: self.read() or self.process.poll() is not None)
