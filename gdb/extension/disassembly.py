"""Shows the machine's own instructions wherever gdb would disassemble x86."""
from __future__ import annotations

from typing import Any

import gdb

from . import hidden_code
from .frames import function_block
from .stub import CAN_ASK, Stub, has_process
from .windows import WINDOW_DISASSEMBLY, WINDOW_DISASSEMBLY_UPPER

ANSWER_SIZE = 512  # see gdb/packets/extension.h


def ask_for_instruction(address: int) -> bytes | None:
    """`SIZE TEXT` and any line about hidden code, or None if the target is not whydbg."""
    if not has_process():
        stub = Stub.find()
        return stub.ask(f"disassemble:{address:x}") if stub else None
    inferior = gdb.selected_inferior()
    if not inferior.architecture().registers().find("RIP"):  # only whydbg spells it so
        return None
    upper, lower = divmod(address, 1 << 32)
    if upper:
        inferior.read_memory(WINDOW_DISASSEMBLY_UPPER + upper, 1)
    return bytes(inferior.read_memory(WINDOW_DISASSEMBLY + lower, ANSWER_SIZE)).rstrip(b"\0")


def is_guest_code(address: int) -> bool:
    block = function_block(address)
    return bool(block and "(whydbg)" in (block.function.symtab.producer or ""))


def install_disassembler() -> None:
    from gdb.disassembler import Disassembler, DisassemblerResult, register_disassembler

    class StubDisassembler(Disassembler):
        def __call__(self, info: Any) -> DisassemblerResult | None:
            answer = ask_for_instruction(info.address % (1 << 64))
            if not answer and is_guest_code(info.address % (1 << 64)):
                raise gdb.GdbError("only whydbg can disassemble this, and gdb is not connected")
            if not answer:
                return None
            instruction, _, hidden = answer.decode(errors="replace").partition("\n")
            if hidden:
                hidden_code.note(info.address % (1 << 64), int(hidden, 16))
            size, _, text = instruction.partition(" ")
            if size == "0":
                info.read_memory(1)  # raises the error that gdb expects, unless a byte is there
                return DisassemblerResult(1, "(cut short)")
            return DisassemblerResult(int(size), in_host_charset(text))

    register_disassembler(StubDisassembler("whydbg"), "i386:x86-64")


def in_host_charset(text: str) -> str:
    charset = gdb.host_charset()
    return text.encode(charset, "backslashreplace").decode(charset)


def install() -> None:
    try:
        install_disassembler()
    except ImportError:
        print(f"whydbg: gdb {gdb.VERSION} is older than 13, so it disassembles as x86. "
              "Use `monitor disassemble`" + ("." if CAN_ASK else " and `monitor registers`."))
