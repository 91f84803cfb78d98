"""The extension prints libc++'s objects by their content."""

import re
import subprocess

import pytest

from harness.support import (EXTENSION, PATIENCE, PROGRAMS, Server, assert_in_order,
                             debug_with_extension, gdb, values)

FOLDER = PROGRAMS / "native" / "libcxx"
GUESTS = [FOLDER / "ll2w-5c5a796.wasm", FOLDER / "ll2w-640bdd7.wasm"]
AT_STOP = ("break stop", "continue")
CORRUPT = "<uninitialised or corrupt>"

# The extension leaves other targets alone, unless it is told that its printers apply.
EVERYWHERE = "python __import__('whydbg').printers.register(lambda: True)"


@pytest.fixture(scope="module", params=[[], ["-D__standalone_debug__=unused"]],
                ids=["described-nodes", "declared-nodes"])
def native(request, tmp_path_factory):
    """Without that attribute, clang only declares the nodes, as it does those of libc++ 12."""
    program = tmp_path_factory.mktemp("libcxx") / "real"
    subprocess.run(["clang++-13", "-stdlib=libc++", "-std=c++17", "-g", "-w", *request.param,
                    FOLDER / "real.cpp", "-o", program], check=True, timeout=PATIENCE)
    return program


def natively(program, *commands):
    text = gdb(f"source {EXTENSION}", f"file {program}", "set print repeats unlimited", *commands)
    assert "Python" not in text, text
    return text


def test_each_object_prints_as_the_program_itself_reads_it(native):
    text = natively(native, EVERYWHERE, "break stop", "run", "up", "info locals",
                    "print *owner", "print shared->y", "print nested[0][1]", "print bits[69]")
    output = text.partition("\nBreakpoint 1,")[0]
    written = dict(re.findall(r"^(?!warning)(\w+): (.*)$", output, re.M))
    shown = dict(re.findall(r"^(\w+) = (.*)$", text, re.M))
    assert len(written) == 23 and {name: shown[name] for name in written} == written
    assert 'stop (text="brief", part="cde", all=std::vector of length 4, capacity ' in text
    assert shown["with_null"] == r'"a\000b\000"' and shown["not_utf8"] == r'"\377!"'
    assert shown["wide"] == 'L"wide"' and shown["wide_and_long"] == 'L"wide and long"'
    assert shown["unset"] == "std::shared_ptr<Point> (empty) = {get() = 0x0}"
    assert shown["weak"].startswith("std::weak_ptr<Point> (use count 2, weak count 1)")
    assert shown["expired"].startswith("std::weak_ptr<Point> (expired, weak count 1)")
    assert values(text) == ["{x = 7, y = 8}", "10", written["longer"], "true"]


SCRAMBLE = """import random
frame = gdb.selected_frame()
objects = [symbol.value(frame) for symbol in frame.block() if symbol.name != "reference"]
places = [(int(value.address), value.type.sizeof) for value in objects]
memory = gdb.selected_inferior()
words = [bytes(memory.read_memory(start + at, 8)) for start, size in places
         for at in range(0, size, 8)]
words += [number.to_bytes(8, "little") for number in (0, 1, 3, 1 << 40, (1 << 64) - 1)]
chance = random.Random(1)
for _ in range(10):
    for start, size in places:
        memory.write_memory(start + chance.randrange(0, size, 8), chance.choice(words))
    gdb.execute("info locals")
"""


def test_no_mixture_of_members_makes_a_printer_fail(native, source):
    script = source(SCRAMBLE, "scramble.py")
    text = natively(native, EVERYWHERE, "break stop", "run", "up", f"source {script}")
    assert text.count("\nexpired = ") == 10 and text.count(CORRUPT) > 100
    assert "error" not in text and "__" not in text.partition("#1 ")[2]


def test_another_target_is_left_alone(native):
    with Server(GUESTS[0]) as server:
        text = natively(native, f"target remote :{server.port}", "disconnect", f"file {native}",
                        "break stop", "run", "up", "print numbers")
    assert "__begin_ = " in values(text)[0]


def in_guest(*commands, program=GUESTS[1]):
    text = debug_with_extension(program, *commands)
    assert "Python" not in text, text
    return text


@pytest.mark.parametrize("program", GUESTS, ids=lambda path: path.stem)
def test_each_layout_of_ll2w(program):
    expected = {
        "brief": '"pi"',
        "longer": '"abcdefghijklmnopqrstuvwxy"',
        "all": "std::vector of length 2, capacity 3 = "
               "{{weight = 10, code = 1}, {weight = 20, code = 2}}",
        "chain": "std::list with 2 elements = {{weight = 30, code = 3}, {weight = 40, code = 4}}",
        "shorts": "std::set with 3 elements = {2, 3, 4}",
        "squares": "std::map with 3 elements = {[2] = 4, [3] = 9, [4] = 16}",
        "*shared": "{weight = 20, code = 2}",
        "all[1].code": "2",
        "shared.get() == &storage[1]": "true",
    }
    text = in_guest(*AT_STOP, *(f"print {name}" for name in [*expected, "shared"]), program=program)
    assert values(text)[:-1] == list(expected.values())
    assert values(text)[-1].startswith("std::shared_ptr<Item> (use count 3, weak count 0) = {get()")


def test_a_watchpoint_shows_a_strings_old_content():
    text = in_guest("watch brief", *["continue"] * 4)
    assert_in_order(text, 'Old value = "hi"', 'New value = "pi"')


@pytest.mark.parametrize("damage, name, expected", [
    ("longer.__r_.__value_.__l.__data_ = (char *) -8", "longer", CORRUPT),
    ("brief.__r_.__value_.__s.__size_ = 100", "brief", CORRUPT),
    ("items.__end_ = items.__begin_ - 1", "items", CORRUPT),
    ("counts.weak = -5", "shared", CORRUPT),
    ("chain.__size_alloc_.__value_ = 1L << 60", "chain", f"code = 4}}, {CORRUPT}}}"),
    ("chain.__end_.__next_->__next_ = chain.__end_.__next_", "chain", f"code = 3}}, {CORRUPT}}}"),
    ("squares.__tree_.__pair3_.__value_ = 4", "squares", f"[4] = 16, [...] = {CORRUPT}}}"),
    ("shorts.__tree_.__pair1_.__value_.__left_->__left_ = shorts.__tree_.__pair1_.__value_.__left_",
     "shorts", f"{{{CORRUPT}}}"),
])
def test_damage_is_named_and_ends_the_walk(damage, name, expected):
    text = in_guest(*AT_STOP, "set print elements unlimited", f"set var {damage}", f"print {name}")
    assert values(text)[0].endswith(expected)


def mi(*commands):
    return [f'interpreter-exec mi "{command}"' for command in commands]


def test_a_variable_object_follows_a_container_from_before_it_is_made():
    text = in_guest(*mi("-enable-pretty-printing", "-var-create c * chain",
                        "-var-list-children c"), *AT_STOP,
                    *mi("-var-update --all-values c", "-var-list-children --all-values c.[1]",
                        "-var-create m * squares", "-var-list-children --all-values m",
                        "-var-create s * brief"))
    assert_in_order(text, 'dynamic="1"', 'name="c.[0]"', 'name="c.[1]"', 'name="c.[1].public"',
                    'displayhint="map"', 'value="2"', 'value="4"', r'value="\"pi\""')


OWN_PRINTER = """class Mine:
    def to_string(self):
        return "mine"
def find(value):
    return Mine() if "::set<" in str(value.type) else None
"""


@pytest.mark.parametrize("registration", [
    "gdb.pretty_printers.append(find)", "gdb.current_progspace().pretty_printers.append(find)",
    "import gdb.printing; gdb.printing.register_pretty_printer(None, find)"])
def test_the_users_own_printer_comes_first(source, registration):
    script = source(OWN_PRINTER + registration, "mine.py")
    text = in_guest(f"source {script}", *AT_STOP, "print shorts", "print brief")
    assert values(text) == ["mine", '"pi"']


def test_the_members_can_still_be_seen():
    text = in_guest(*AT_STOP, "print -raw-values -- items",
                    "disable pretty-printer global whydbg-libcxx", "print items")
    assert ["__begin_ = " in value for value in values(text)] == [True, True]


def test_the_printers_load_only_when_they_are_needed():
    is_loaded = "python import sys; print('$1 =', 'whydbg.libcxx' in sys.modules)"
    text = in_guest("print storage[0].code", is_loaded, "print brief", is_loaded)
    assert values(text) == ["0", "False", '""', "True"]
