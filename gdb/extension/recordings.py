"""The command `save recording`. The server makes the bytes, and gdb writes the file."""
from __future__ import annotations

import contextlib
import os
import re

import gdb

from .stub import Stub

SERVED_FILE = "/whydbg/recording"  # see gdb/recording.h
TOO_LARGE = ("The run's inputs are more than the server has kept. "
             "With --record it keeps up to 512 MiB.")


def fetch(path: str) -> None:
    """Packing a large run may take the server longer than gdb would wait."""
    quoted = re.sub(r"""([\s\\'"])""", r"\\\1", path)
    try:
        gdb.execute(f"with remotetimeout 600 -- remote get {SERVED_FILE} {quoted}", to_string=True)
    except gdb.error as error:
        is_refusal = re.match(r"Remote I/O error: File too large", str(error))
        raise gdb.GdbError(TOO_LARGE if is_refusal else str(error)) from None


def is_recording(path: str) -> bool:
    with open(path, "rb") as file:
        return file.read(8) in (b"", b"\x89WHYREC\n")


def save(path: str) -> None:
    """gdb does not know the server's inputs, so only a recording is ever replaced."""
    if os.path.exists(path) and not (os.path.isfile(path) and is_recording(path)):
        raise gdb.GdbError(f"{path}: not replaced, because it is not a recording.")
    if os.path.exists(path) and not os.access(path, os.W_OK):
        raise gdb.GdbError(f"{path}: not replaced, because it is read-only.")
    temporary = os.path.join(os.path.dirname(path), f".whydbg-{os.urandom(6).hex()}")
    try:
        with open(temporary, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            fetch(temporary)
            os.fsync(file.fileno())
        if os.path.getsize(temporary) != announced_size(temporary):
            raise gdb.GdbError(f"{path}: cannot write all of it; is the disk full?")
        os.replace(temporary, path)
    finally:
        with contextlib.suppress(OSError):
            os.unlink(temporary)


def announced_size(path: str) -> int:
    """`remote get` does not notice a write that fails as it closes the file."""
    with open(path, "rb") as file:
        return 48 + int.from_bytes(file.read(32)[24:], "little")


class SaveRecording(gdb.Command):
    """Save the run so far as a recording, which `whydbg debug FILE` opens.
Usage: save recording FILE

It holds the program and all of its input, including what was typed, but no source text."""

    def __init__(self) -> None:
        super().__init__("save recording", gdb.COMMAND_FILES, gdb.COMPLETE_FILENAME)

    def invoke(self, argument: str, from_tty: bool) -> None:
        self.dont_repeat()
        words = gdb.string_to_argv(argument)
        if len(words) != 1 or not words[0]:
            raise gdb.GdbError("Usage: save recording FILE")
        if not Stub.find():
            raise gdb.GdbError("gdb is not connected to whydbg.")
        try:
            save(os.path.realpath(os.path.expanduser(words[0])))
        except OSError as error:
            raise gdb.GdbError(f"{words[0]}: cannot write: {error.strerror}.") from None
        gdb.write(f"Saved the run to {words[0]}.\n")


def install() -> None:
    SaveRecording()
