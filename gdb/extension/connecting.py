"""Connects to a whydbg whatever .gdbinit has done, for the commands that whydbg runs or prints."""
from __future__ import annotations

import re
import shlex

import gdb

from .stub import Stub, has_process

# With any other value of these, gdb cannot connect or takes the machine for something else.
SETTINGS = (
    "set non-stop off",
    "maintenance set target-non-stop auto",
    "set displaced-stepping auto",
    "set endian auto",
    "set osabi auto",
    "set gnutarget auto",
    "unset tdesc filename",
    "set sysroot target:",
    "set remote exec-file",
    "set remotetimeout 60",  # gdb would repeat its first packet to a slow server
)
TRANSFER_REMARKS = re.compile(r"^(Reading .*\.\.\.|.*\"set sysroot\".*)\n", re.M)


def quietly(command: str) -> str:
    return gdb.execute(command, to_string=True)


def require_x86_64() -> None:
    if not quietly("with max-completions 1 -- complete set architecture i386:x86-64"):
        raise gdb.GdbError("this gdb knows no x86-64, which whydbg needs; "
                           "install gdb-multiarch, and use that")


def leave_other_target() -> None:
    """Connecting would kill it, though it may be a board, or a process that gdb attached to."""
    inferior = gdb.selected_inferior()
    kind = getattr(getattr(inferior, "connection", None), "type", "")
    if kind.endswith("remote"):
        quietly("disconnect")
    elif inferior.pid:
        quietly("detach" if inferior.was_attached or kind == "core" else "kill")


def drop_other_program() -> None:
    """gdb fetches no symbols while it has a program."""
    name = gdb.current_progspace().filename
    quietly("exec-file")
    if name:
        quietly("symbol-file")
        print(f"whydbg: the server's symbols replace those of {name}")


def prepare() -> None:
    require_x86_64()
    leave_other_target()
    drop_other_program()
    packets = re.findall(r"^set remote \S+-packet(?![\w-])", quietly("help set remote"), re.M)
    for setting in (*SETTINGS, *(f"{packet} auto" for packet in packets)):
        quietly(setting)


def connect(command: str) -> None:
    """gdb fails the command if the user's `target hookpost-` fails, though it has connected."""
    prepare()
    # gdbarch_from_bfd() finds no architecture in a big-endian symbol file, and gdb would take it
    # for an i386's, with short pointers. A file keeps the architecture that it was loaded under.
    quietly("set architecture i386:x86-64")
    try:
        quietly(command)
    except gdb.error as error:
        if not has_process():
            raise
        gdb.write(f"whydbg: warning: your hook of `target` failed: {error}\n", gdb.STDERR)
    finally:
        quietly("set architecture auto")


def show_news() -> None:
    """The guest may be far on already, as in a recording."""
    stub = Stub.find()
    if stub:
        gdb.write(stub.ask("news").decode(errors="replace"))


def connect_or_quit(command: str) -> None:
    """For `whydbg debug`, whose gdb is of no use without its server."""
    try:
        connect(command)
        show_news()
    except (gdb.error, gdb.GdbError) as error:
        gdb.write(f"whydbg: {error}\n", gdb.STDERR)
        gdb.execute("with confirm off -- quit 2")
    except KeyboardInterrupt:  # as while a long recording is being opened
        gdb.write("\nwhydbg: interrupted\n", gdb.STDERR)
        gdb.execute("with confirm off -- quit 130")


class Target(gdb.Command):
    """Connect to a whydbg server, as `target` does.
Usage: whydbg target remote|extended-remote ADDRESS

It first undoes the settings that whydbg cannot work with, and leaves any other program.
Either way it connects as extended-remote, which can go back after the guest has exited."""

    def __init__(self) -> None:
        super().__init__("whydbg target", gdb.COMMAND_RUNNING)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        import tempfile  # slow to load, and needed only here
        self.dont_repeat()
        if len(argument.split()) < 2:
            raise gdb.GdbError("Usage: whydbg target remote|extended-remote ADDRESS")
        argument = re.sub(r"^remote\b", "extended-remote", argument)
        # With to_string, a failure would lose the warning in which the server gives its reason.
        with tempfile.NamedTemporaryFile("r", errors="replace") as output:
            try:
                connect(f"pipe -d <into> target {argument} <into> cat > {shlex.quote(output.name)}")
            except gdb.error as error:
                raise gdb.GdbError(str(error))
            finally:
                gdb.write(TRANSFER_REMARKS.sub("", output.read()))
        show_news()


class Prefix(gdb.Command):
    """Commands for debugging with whydbg."""

    def __init__(self) -> None:
        super().__init__("whydbg", gdb.COMMAND_RUNNING, prefix=True)


def install() -> None:
    Prefix()
    Target()
