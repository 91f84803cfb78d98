"""The gdb extension of whydbg. Inside gdb this package is named `whydbg`.

gdb takes every whydbg machine for an x86-64. This mends the places where that shows (disassembly,
`info registers`, the stack pointer in outer frames), prints libc++'s objects, and adds the
commands that checks are made of. It knows no machine: it asks the stub. Other targets are left as
they are.

Importing the package installs it. gdb/whydbg.py does that in the source tree, and the build makes
one file of it all from gdb/bundle.py.
"""
import gdb

from . import (catchpoints, connecting, disassembly, ended, expectations, finishing, frames,
               hidden_code, hooks, lists, mappings, origin, printers, profile, recordings, refresh,
               registers, spaces, stub, substitutes, symbols, watch_names, watch_scopes,
               watchpoints, workarounds)
from .checks import run_check
from .connecting import connect_or_quit
from .terminal import share_terminal

# What `whydbg check` and `whydbg debug` call as whydbg.NAME.
__all__ = ["connect_or_quit", "run_check", "share_terminal"]

connecting.install()
expectations.install()
hooks.install()
refresh.install()
if stub.CAN_ASK:
    stub.install()  # first, so that the stub is known to the others' stop handlers
    frames.install()
    registers.install()
    lists.install()
    mappings.install()
    origin.install()
    printers.install()
    profile.install()
    recordings.install()
    ended.install()
    finishing.install()
    spaces.install()
    substitutes.install()
    catchpoints.install()
    hidden_code.install()
    watch_names.install()
    watch_scopes.install()
    watchpoints.install()
    workarounds.install()
    if gdb.selected_thread():  # gdb is connected already, and not in the middle of connecting
        stub.Stub.find()
    symbols.install()
disassembly.install()
