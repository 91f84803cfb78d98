"""Runs inside gdb: steps a program to the end of `main`, and saves every variable that is visible.

The result maps a place to a list with an item for each stop there. The first few items map the
path of each scalar, such as `1 node*.key` for one in frame 1, to its value.
"""

import collections
import json

import gdb

STOPS_KEPT, FRAMES_KEPT, POINTERS_FOLLOWED, ELEMENTS_KEPT = 3, 3, 2, 12


def scalars(value, path, pointers_left):
    kind = value.type.strip_typedefs()
    if kind.code in (gdb.TYPE_CODE_STRUCT, gdb.TYPE_CODE_UNION):
        for field in kind.fields():
            yield from scalars(value[field], f"{path}.{field.name}", pointers_left)
    elif kind.code == gdb.TYPE_CODE_ARRAY:
        for index in range(min(kind.range()[1] + 1, ELEMENTS_KEPT)):
            yield from scalars(value[index], f"{path}[{index}]", pointers_left)
    elif value.is_optimized_out:
        yield path, "<optimized out>"
    elif kind.code != gdb.TYPE_CODE_PTR:
        yield path, str(value)
    elif int(value) and kind.target().strip_typedefs().code == gdb.TYPE_CODE_FUNC:
        yield path, str(value).partition(" ")[2]
    else:
        yield path, "set" if int(value) else "null"
        if int(value) and pointers_left and kind.target().unqualified().code != gdb.TYPE_CODE_VOID:
            try:
                yield from scalars(value.dereference(), path + "*", pointers_left - 1)
            except gdb.MemoryError:
                pass


def visible(frame, lines_run):
    """A local whose declaration has not been passed holds whatever was on the stack."""
    seen, block, now = set(), frame.block(), frame.find_sal().line
    while not block.is_static:
        for symbol in block:
            if (symbol.is_variable or symbol.is_argument) and symbol.name not in seen:
                seen.add(symbol.name)
                is_declared = any(symbol.line <= line < now for line in lines_run)
                if (symbol.is_argument or is_declared) and "va_list" not in str(symbol.type):
                    yield symbol
        block = block.superblock


def stack():
    frame, frames = gdb.newest_frame(), []
    while frame and frame.function():
        frames.append(frame)
        frame = frame.older()
    return frames if frames and frames[-1].name() == "main" else []


def look(frames, lines_run, global_names):
    found = {}
    for number, frame in enumerate(frames[:FRAMES_KEPT]):
        for symbol in visible(frame, lines_run[-1 - number]):
            found.update(scalars(symbol.value(frame), f"{number} {symbol.name}", POINTERS_FOLLOWED))
    for name in global_names:
        symbol = gdb.lookup_global_symbol(name) or gdb.lookup_static_symbol(name)
        found.update(scalars(symbol.value(), name, POINTERS_FOLLOWED))
    return found


def dump(path, start, global_names):
    places = collections.defaultdict(list)
    lines_run = []  # in each frame, from the outermost
    for command in ("skip -gfile out.h", "tbreak main", start):
        gdb.execute(command, to_string=True)
    while gdb.selected_inferior().threads() and (frames := stack()):
        if len(lines_run) < len(frames):  # a call stops at its first line that has code
            lines_run.append(set(range(frames[0].find_sal().line)))
        del lines_run[len(frames):]
        lines_run[-1].add(frames[0].find_sal().line)
        stops = places[" < ".join(f"{frame.name()}:{frame.find_sal().line}" for frame in frames)]
        stops.append(look(frames, lines_run, global_names) if len(stops) < STOPS_KEPT else {})
        gdb.execute("step", to_string=True)
    with open(path, "w") as file:
        json.dump(places, file)
