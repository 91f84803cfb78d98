"""A second reader and writer of recordings, made from docs/recording-format.md alone.

It holds the page to the code, and lets tests make the files that whydbg never would.
"""

import ctypes
import io
import struct
from collections import namedtuple
from types import SimpleNamespace

MAGIC = b"\x89WHYREC\n"
VERSION = 3
HEADER_SIZE = 48
WORD = (1 << 64) - 1

POINTER, TYPEDEF, ARRAY, STRUCT, FUNCTION = 2, 10, 11, 13, 16
INPUT, AVAILABLE, DISK_SIZE, DISK_READ, DISK_WRITE, KEY = range(6)
STOPPED, HALTED, FAULTED = range(3)

# A layout is one of these, a list of one layout, or a dictionary of them.
NUMBER, STEP, BYTES, OPTIONAL, PLACE = "number", "step", "bytes", "optional", "place"
NAMED_EDITS = (0, 1, 7)
# A field that older versions lack. It is read from those as if it were all zeros.
Since = namedtuple("Since", "version layout")


def numbers(names):
    return dict.fromkeys(names.split(), NUMBER)


RANGE = numbers("start end")
DIGEST = numbers("registers sampling memory")
SOURCE_LINE = numbers("file number")
MEMBER = {**numbers("kind access"), "name": OPTIONAL, "linkage_name": OPTIONAL,
          **numbers("type bit_offset bit_size value artificial"), "constant": Since(2, NUMBER)}
TYPE = {**numbers("kind encoding"), "name": OPTIONAL,
        **numbers("scope target size count incomplete scoped variadic prototyped"),
        "members": [MEMBER], "declared": Since(2, SOURCE_LINE), "inline": Since(2, NUMBER)}
LOCATION = {"range": RANGE, **numbers("kind value indirect"),
            "steps": [numbers("offset alignment")]}
VARIABLE = {"name": OPTIONAL, "linkage_name": OPTIONAL,
            **numbers("type scope parameter artificial external"), "locations": [LOCATION],
            "declared": Since(2, SOURCE_LINE), "unit": Since(2, NUMBER)}
IMPORT = {"kind": NUMBER, "name": OPTIONAL, **numbers("type scope into"), "declared": SOURCE_LINE}
DECLARATIONS = {"types": [NUMBER], "imports": [IMPORT]}
BLOCK = {"ranges": [RANGE], "variables": [VARIABLE]}
BLOCK.update(blocks=[BLOCK],
             labels=Since(2, [{"name": BYTES, "address": NUMBER, "declared": SOURCE_LINE}]),
             declarations=Since(2, DECLARATIONS), callee=Since(2, NUMBER),
             call=Since(2, SOURCE_LINE))
SUBPROGRAM = {"address": STEP, "prologue_end": NUMBER, "name": OPTIONAL,
              **numbers("type scope on_stack"), "block": BLOCK, "linkage_name": Since(2, OPTIONAL),
              "template_parameters": Since(2, [MEMBER]), "declared": Since(2, SOURCE_LINE),
              "unit": Since(2, NUMBER), "external": Since(2, NUMBER)}
UNIT = {**numbers("file shown_parts cplusplus"), "declarations": DECLARATIONS}
OBJECT = {"address": STEP, "size": NUMBER, "name": OPTIONAL}
INDEX = {"address": STEP, **numbers("distance length addend register"), "array": OPTIONAL}
RESIZED = {"name": BYTES, **numbers("assumed_size size")}
RELOCATION = {"address": STEP, **numbers("target upper")}
PROGRAM = {
    "machine": BYTES, "entry": NUMBER, "main_return": Since(2, NUMBER), "assembly": NUMBER,
    "bytes": BYTES,
    "sections": [numbers("address size offset name code")],
    "symbols": [{"address": STEP, **numbers("size kind"), "name": BYTES}],
    "files": [BYTES],
    "lines": [{"address": STEP, **numbers("file number ends_prologue"),
               "is_boundary": Since(2, NUMBER)}],
    "undefined": [BYTES],
    "uses": [{"address": STEP, **numbers("size symbol pointer")}],
    "types": [TYPE],
    "may_run_at_alias": Since(2, NUMBER), "units": Since(2, [UNIT]),
    "inlined": Since(2, [SUBPROGRAM]), "functions": [SUBPROGRAM],
    "globals": [VARIABLE],
    "objects": Since(3, [OBJECT]), "indexes": Since(3, [INDEX]), "resized": Since(3, [RESIZED]),
    "sources": [BYTES],
}
OTHER = {"name": BYTES, **PROGRAM, "relocations": [RELOCATION]}
CONTENT = {
    **PROGRAM,
    "release": BYTES, **numbers("memory pace threads"),
    "first_rules": Since(2, NUMBER), "ignores_execute_bit": Since(2, NUMBER),
    "disks": [{"name": BYTES, "size": NUMBER}],
    "answers": [{"position": STEP, **numbers("kind disk offset result"), "bytes": BYTES}],
    "edits": [{"position": STEP, "kind": NUMBER, "place": PLACE, "value": NUMBER, "bytes": BYTES}],
    "digests": [{"position": STEP, "digest": DIGEST}],
    "bookmarks": [{"position": STEP, "name": BYTES}],
    "unread": BYTES, "input_ended": NUMBER,
    "end": {"position": NUMBER, "digest": DIGEST, **numbers("kind code"), "message": BYTES},
    "relocations": Since(2, [RELOCATION]),
    "others": Since(2, [OTHER]),
}


def checksum(data):
    def mix(total, word):
        product = (total ^ word) * 0x9e3779b97f4a7c15 & WORD
        return product ^ product >> 32

    total = mix(0, len(data))
    for start in range(0, len(data) + 1, 8):
        total = mix(total, int.from_bytes(data[start:start + 8], "little"))
    return total


def zstd(name, room, data, *level):
    function = getattr(ctypes.CDLL("libzstd.so.1"), name)
    function.restype = ctypes.c_size_t
    out = ctypes.create_string_buffer(room)
    size = function(out, ctypes.c_size_t(room), data, ctypes.c_size_t(len(data)), *level)
    assert size <= room
    return out.raw[:size]


def with_header(packed, content_size, version=VERSION):
    header = MAGIC + struct.pack("<4Q", version, content_size, len(packed), checksum(packed))
    return header + struct.pack("<Q", checksum(header)) + packed


def pack(content, version=VERSION):
    return with_header(zstd("ZSTD_compress", 2 * len(content) + 100, content, 1), len(content),
                       version)


def version_of(file):
    return struct.unpack_from("<Q", file, 8)[0]


def unpack(file):
    size, = struct.unpack_from("<Q", file, 16)
    assert file == with_header(file[HEADER_SIZE:], size, version_of(file))
    return zstd("ZSTD_decompress", size, file[HEADER_SIZE:])


def resolve(layout, item):
    if layout != PLACE:
        return layout
    return BYTES if item.kind in NAMED_EDITS else NUMBER


def decode(stream, layout, before=None, version=VERSION):
    if isinstance(layout, Since):
        if version < layout.version:
            stream = io.BytesIO(bytes(100))
        return decode(stream, layout.layout, before, version)
    if isinstance(layout, dict):
        item = SimpleNamespace()
        for name, part in layout.items():
            setattr(item, name,
                    decode(stream, resolve(part, item), getattr(before, name, 0), version))
        return item
    number = shift = 0
    while (byte := stream.read(1)[0]) >= 128:
        number, shift = number | byte - 128 << shift, shift + 7
    number |= byte << shift
    if isinstance(layout, list):
        items = []
        for _ in range(number):
            items.append(decode(stream, layout[0], items[-1] if items else None, version))
        return items
    if layout == OPTIONAL:
        return decode(stream, BYTES) if number else None
    return stream.read(number) if layout == BYTES else before + number if layout == STEP else number


def encode(value, layout, before=None, version=VERSION):
    if isinstance(layout, Since):
        return encode(value, layout.layout, before, version) if version >= layout.version else b""
    if isinstance(layout, dict):
        return b"".join(encode(getattr(value, name), resolve(part, value), getattr(before, name, 0),
                               version) for name, part in layout.items())
    if isinstance(layout, list):
        pairs = zip(value, [None, *value])
        items = (encode(item, layout[0], last, version) for item, last in pairs)
        return encode(len(value), NUMBER) + b"".join(items)
    if layout == OPTIONAL:
        return b"\0" if value is None else b"\1" + encode(value, BYTES)
    if layout == BYTES:
        return encode(len(value), NUMBER) + value
    number = value - before if layout == STEP else value & WORD
    return bytes([number]) if number < 128 else (bytes([128 + number % 128])
                                                 + encode(number >> 7, NUMBER))


def blank(layout, **fields):
    """An item of all zeros, but for the fields that are given."""
    return SimpleNamespace(**{**vars(decode(io.BytesIO(bytes(100)), layout)), **fields})


def pack_with(content, **fields):
    """A file in which some fields are given as ready bytes."""
    return pack(b"".join(fields[name] if name in fields else encode(getattr(content, name), layout)
                         for name, layout in CONTENT.items()))


def read(path):
    file = path.read_bytes()
    stream = io.BytesIO(unpack(file))
    content = decode(stream, CONTENT, version=version_of(file))
    assert not stream.read()
    return content


def write(path, content, version=VERSION):
    path.write_bytes(pack(encode(content, CONTENT, version=version), version))
    return path
