"""Why binaries taken apart and put together, independently of whydbg's own reader and writer."""

import hashlib
import json
import re
import struct

from harness.support import whydbg

PARTS = ("meta", "code", "data", "symbols", "debug", "relocations")
HALT = 0x01f0000000000002


def words(*values):
    return struct.pack(f"<{len(values)}Q", *(value % 2**64 for value in values))


def padded(data):
    return data + bytes(-len(data) % 8)


def as_text(data):
    return "\n".join(data[at:at + 8].hex() for at in range(0, len(data), 8))


def split(path):
    """The parts of a binary by name; `meta` is what follows the six addresses."""
    data = bytes.fromhex(path.read_text())
    bounds = (48, *struct.unpack_from("<6Q", data))
    return {part: data[start:end] for part, start, end in zip(PARTS, bounds, bounds[1:])}


def join(**parts):
    """The bytes of a binary. With the default metadata, its code starts at 0x48."""
    parts.setdefault("meta", padded(b"0" * 16 + b"?\0?\0?\0"))
    contents = [parts.get(part, b"") for part in PARTS]
    ends = [48 + sum(map(len, contents[:count + 1])) for count in range(len(PARTS))]
    return words(*ends) + b"".join(contents)


def save(path, data):
    path.write_text(as_text(data))
    return path


def symbol(name, kind, offset, size=None):
    name = name.encode()
    identity = int.from_bytes(hashlib.sha256(name).digest()[4:8], "little")
    first = identity << 32 | kind << 16 | len(padded(name)) // 8
    return words(first, offset, *([] if size is None else [size])) + padded(name)


def symbols_of(table):
    """(name, type, offset) for each entry of a table with no size words."""
    while table:
        length, kind, _, offset = struct.unpack_from("<HHIQ", table)
        yield table[16:16 + 8 * length].rstrip(b"\0").decode(), kind, offset
        table = table[16 + 8 * length:]


def debug_name(kind, text):
    return padded(bytes([kind]) + len(text).to_bytes(3, "little") + text.encode())


def debug_record(file, line, function, address, count=1):
    return struct.pack("<IIIIQ", 3 | file << 8, line, 1 | count << 24, function, address)


def dump(path, *options):
    """The rows of `whydbg dump` under each heading, as lists of words."""
    blocks = re.split(r"^([A-Z]\w+)\n", whydbg("dump", *options, path, status=0).out, flags=re.M)
    return {heading: [row.split() for row in text.splitlines() if row]
            for heading, text in zip(blocks[1::2], blocks[2::2])}


def kinds(path):
    return {row[-1]: row[-2] for row in dump(path)["Symbols"]}


def lines(path):
    return {int(row[0], 16): " ".join(row[1:]) for row in dump(path).get("Lines", [])}


def instructions(path, *options):
    return [" ".join(row[2:]) for row in dump(path, *options)["Disassembly"]
            if row[0].startswith("0x")]


def final_registers(path, *options):
    state = path.with_suffix(".json")
    whydbg("run", "--state", state, *options, path, status=0)
    return {name: int(value, 16)
            for name, value in json.loads(state.read_text())["registers"].items()}
