"""The command `info proc mappings`, which gdb has only for the systems that it knows."""
from __future__ import annotations

import gdb

from .stub import Stub


class InfoProcMappings(gdb.Command):
    """List the memory regions that are mapped for the selected thread.
Usage: info proc mappings"""

    def __init__(self) -> None:
        super().__init__("info proc mappings", gdb.COMMAND_STATUS)

    def invoke(self, argument: str, _from_tty: bool) -> None:
        stub = Stub.find()
        if stub:
            gdb.write(stub.ask("mappings").decode())
            return
        # gdb's own command is gone once this one replaces it, but `all` includes its table.
        try:
            gdb.execute(f"info proc all {argument}")
        except gdb.error as error:
            raise gdb.GdbError(str(error)) from None


def install() -> None:
    Stub.on_first_found.append(InfoProcMappings)
