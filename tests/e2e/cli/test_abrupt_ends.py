"""The terminal is put back as it was, whatever ends whydbg."""

import contextlib
import signal

import pytest

from harness.guests import KEYS
from harness.support import IS_SANITIZED, PATIENCE, WHYDBG, wait_until
from harness.terminal import Terminal

SIGNALS = ["QUIT", "XCPU", "USR1", "USR2", "ALRM", "VTALRM", "ABRT", "TRAP", "SYS", "RTMIN"]
SIGNALS += [] if IS_SANITIZED else ["SEGV", "BUS", "FPE"]  # AddressSanitizer takes these itself


@pytest.mark.parametrize("name", SIGNALS)
def test_a_fatal_signal(source, name):
    number = signal.Signals[f"SIG{name}"]
    command = ["env", "--default-signal", "prlimit", "--core=0", WHYDBG, "run", source(KEYS)]
    with contextlib.closing(Terminal(command)) as terminal:
        wait_until(lambda: terminal.mode != terminal.usual)
        terminal.process.send_signal(number)
        assert terminal.process.wait(PATIENCE) == -number
        assert terminal.mode == terminal.usual
