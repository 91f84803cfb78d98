"""Disks from which the kernels of tests/programs/processes load a program."""

import struct

from harness.support import whydbg

CODE, DATA, SIZE = 0x110000, 0x120000, 0x20000
DATA_SYMBOL = 3


def relocated_disk(source, folder):
    """The program's code and data, as `loader.wasm` maps them at CODE and DATA."""
    binary, disk = folder / "relocated.why", folder / "relocated.img"
    whydbg("asm", source, "-o", binary, status=0)
    words = bytes.fromhex(binary.read_text())
    code, data, symbols, debug, relocations, end = struct.unpack_from("<6Q", words)
    addresses = []
    at = symbols
    while at < debug:
        length, kind, offset = struct.unpack_from("<HH4xQ", words, at)
        addresses.append(offset + (DATA if kind == DATA_SYMBOL else CODE))
        at += 16 + 8 * length
    content = bytearray(SIZE)
    content[:data - code] = words[code:data]
    content[DATA - CODE:DATA - CODE + symbols - data] = words[data:symbols]
    for head, addend, place in struct.iter_unpack("<QqQ", words[relocations:end]):
        struct.pack_into("<I", content, place + (head & 1) * (DATA - CODE),
                         addresses[head >> 3] + addend)
    disk.write_bytes(content)
    return disk
