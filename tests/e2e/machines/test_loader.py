"""Loading Why binaries: sound ones, damaged ones, and ones saved in every way."""

import os
import shutil
import struct
from pathlib import Path

import pytest

from harness.support import PROGRAMS, assert_in_order, corpus, debug, frames, whydbg
from harness.why_files import (HALT, as_text, debug_name, debug_record, dump, instructions, join,
                               kinds, lines, padded, save, split, symbol, symbols_of, words)

LINKED = PROGRAMS / "why" / "linked"
NAMES = debug_name(1, "a.c") + debug_name(2, "f")


def expected(name):
    return (PROGRAMS / "why" / name / "expected.stdout").read_bytes()


def content(name):
    return bytes.fromhex(corpus(name).read_text())


SAVED_FORMS = {
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: f"\ufeff{text}".encode("utf-16-be"),
    "upper case": lambda text: text.upper().encode(),
    "trailing blanks": lambda text: text.replace("\n", " \t\n").encode(),
    "indented": lambda text: ("  " + text.replace("\n", "\n  ")).encode(),
    "blank lines": lambda text: ("\n\n" + text.replace("\n", "\n\n") + "\n\n").encode(),
    "raw bytes": bytes.fromhex,
}


@pytest.mark.parametrize("form", SAVED_FORMS)
@pytest.mark.parametrize("original", [corpus("flow"), PROGRAMS / "why-2018/gcd/gcd.why"])
def test_a_binary_loads_however_it_was_saved(tmp_path, original, form):
    path = tmp_path / "l'été à 100% ☃"
    path.write_bytes(SAVED_FORMS[form](original.read_text()))
    assert whydbg("run", path, status=0).out == original.with_name("expected.stdout").read_text()
    assert dump(path)["Disassembly"] == dump(original)["Disassembly"]


def test_dump_shows_every_part():
    parts = dump(LINKED / "linked_main.obj.why")
    assert ["machine", "why-2021"] in parts["Program"]
    assert ["author", "Example", "Author"] in parts["Metadata"]
    assert ["data", "0x000006f0"] in parts["Header"]
    assert ["0x000005a0", "lower", "gcd", "(undefined)"] in parts["Relocations"]
    assert ["undefined", "gcd"] in parts["Symbols"]
    assert ["0x00000538", "linked.c:9"] in parts["Lines"]
    assert ["0x00000060", "00f0100100000538", "::", "main"] in parts["Disassembly"]


def test_a_linker_flag_left_behind_is_no_error():
    call_with_flag_2 = ["0x000005a0", "00f01002000009d8", "::", "gcd"]
    assert call_with_flag_2 in dump(corpus("linked"))["Disassembly"]
    assert whydbg("run", corpus("linked"), status=0).stdout == expected("linked")


def test_symbols_with_a_size_word_load_too(tmp_path):
    parts = split(corpus("recurse"))
    parts["symbols"] = b"".join(symbol(*entry, size=4) for entry in symbols_of(parts["symbols"]))
    path = save(tmp_path / "sized.why", join(**parts))
    assert whydbg("run", path, status=0).err == ""
    assert kinds(path) == kinds(corpus("recurse"))
    assert {row[-1]: row[1] for row in dump(path)["Symbols"]}["calls"] == "4"


def test_functions_are_told_from_labels():
    found = kinds(corpus("traps"))
    assert {name for name in found if found[name] == "function"} == {
        "start", "on_system", "on_timer", "on_bwrite", "on_pfault", "on_protec", "build_tables",
        "report"}
    assert (found["next_page"], found["timer_site"], found["vectors"]) == ("label", "label", "data")
    found = kinds(corpus("modern"))
    assert (found["_start"], found["widen"], found["__widen_label1"]) == (
        "function", "function", "block")


def test_a_jump_from_another_function_makes_a_function(source):
    found = kinds(source(": main\n@helper\n: .helper.end\n@.helper.end\nret\n"
                         "@main\n:: helper\n: over\n@over\n<halt>\n@unused\nret"))
    assert found == {"_start": "function", "helper": "function", ".helper.end": "block",
                     "main": "function", "over": "label", "unused": "function"}


def test_called_code_with_no_symbol_gets_a_name(tmp_path):
    parts = split(corpus("modern"))
    path = save(tmp_path / "stripped.why", join(**{**parts, "symbols": b"", "relocations": b""}))
    assert instructions(path)[0] == ":: sub_1b0"


@pytest.mark.parametrize("text, machine", [
    ("sext32 $t0 -> $t1; %setpt $t0", "why-2021"),
    ("sext8 $t0 -> $t1", "why-2024"),
    (": %setpt $t0 $t1", "why-2024"),
    ("[$fp - 8] -> $t1", "why-2024"),
    ("ctlb", "why-2024"),
    ("<halt>; %data; ctlb", "why-2021"),
])
def test_an_addition_in_the_code_chooses_2024(source, text, machine):
    assert ["machine", machine] in dump(source(text))["Program"]


def test_honest_counts_read_as_specified(tmp_path):
    records = debug_record(0, 7, 1, 0x48 + 8 * 20, 2) + debug_record(0, 5, 1, 0x48, 20)
    path = save(tmp_path / "a.why", join(code=words(*[0] * 21, HALT), debug=NAMES + records))
    assert lines(path) == {0x48: "a.c:5 (body)", 0x48 + 8 * 20: "a.c:7"}


def test_wasmcs_counts_are_repaired(tmp_path):
    records = debug_record(0, 5, 1, 0x48, 2) + debug_record(0, 6, 1, 0x50)
    path = save(tmp_path / "a.why", join(code=words(*[0] * 21, HALT), debug=NAMES + records))
    assert lines(path) == {0x48: "a.c:5 (body)", 0x50: "a.c:6", 0x48 + 0x48 + 8: "a.c:5"}


def test_entries_of_every_type_count_as_indexes(tmp_path):
    entries = debug_record(2, 9, 1, 0x48) + debug_name(2, "f") + debug_name(1, "late.c")
    assert lines(save(tmp_path / "a.why", join(code=words(HALT), debug=entries))) == {
        0x48: "late.c:9 (body)"}


@pytest.mark.parametrize("has_ir, opening", [(False, 20), (True, 21)])
def test_a_prologue_has_the_opening_line_whatever_its_marks_say(has_ir, opening, tmp_path):
    """Only the IR knows the line of the brace."""
    rows = lines(corpus("linked") if has_ir else shutil.copy(corpus("linked"), tmp_path))
    assert [rows[address] for address in rows if 0x6f0 <= address < 0x770] == [
        f"linked_lib.c:{opening}", "linked_lib.c:22 (body)"]


def test_a_function_breakpoint_stops_once_before_a_leading_loop():
    text = debug(corpus("linked"), "break put_str", "ignore 1 100", "continue", "info breakpoints")
    assert_in_order(text, "file out.h, line 17", "hit 3 times")


def test_a_program_with_no_lines_gets_a_listing_as_its_source():
    text = debug(corpus("modern"), "break sum_down", "continue", "step", "backtrace")
    assert_in_order(text, "sum_down (", "=3) at modern.why.lst:", "[$s1] -> $t0", "$t0 < 0 -> $t2")
    assert frames(text) == ["sum_down", "main"]


def test_a_listing_is_reused_and_follows_the_program(tmp_path):
    def listings():
        whydbg("elf", program, "-o", tmp_path / "a.elf", status=0)
        return {path: path.stat().st_ino
                for path in Path(os.environ["XDG_CACHE_HOME"]).rglob("*.lst")}
    program = save(tmp_path / "a.why", join(code=words(HALT)))
    first = listings()
    assert len(first) == 1 and listings() == first
    save(program, join(code=words(0, HALT)))
    assert len(listings()) == 2


def test_a_cache_that_cannot_be_written_is_only_a_warning(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    done = whydbg("elf", corpus("modern"), "-o", tmp_path / "a.elf", status=0)
    assert_in_order(done.err, "warning: no listing", "Not a directory")


def with_word(data, index, value):
    return data[:8 * index] + words(value) + data[8 * index + 8:]


def big_endian(*values):
    return struct.pack(f">{len(values)}Q", *values) + b"0" * 16 + bytes(24)


FLOW = content("flow")
UNUSABLE = {
    "cut at a line": (as_text(FLOW[:-8]), "cut short: it holds 4192 bytes, but the header at "
                      "byte 0x28 says 4200"),
    "cut in a line": (as_text(FLOW)[:-5], ":525:1: the file is cut short: 11 hex digits"),
    "cut in the header": (as_text(FLOW[:16]), "ends at byte 0x10, in the header"),
    "too long": (as_text(FLOW + bytes(8)), "something follows the program"),
    "a stray letter": (as_text(FLOW).replace("3030", "30z0", 1), ":7:3: not a hex digit"),
    "a bad first line": ("z" + as_text(FLOW)[1:], ":1:1: not a hex digit"),
    "a long line": (as_text(FLOW).replace("3030", "303030", 1), ":7:1: 18 hex digits"),
    "unaligned": (as_text(with_word(FLOW, 1, 0x52c)), "byte 0x8: the address of the data, 0x52c"),
    "out of order": (as_text(with_word(FLOW, 2, 0x60)), "byte 0x10: the address of the symbols"),
    "huge": (as_text(with_word(FLOW, 5, 2**60)), "is beyond any program"),
    "2017's layout": (as_text(big_endian(7, 8, 8, 9)), "does not support (big-endian with word"),
    "2019's layout": (as_text(big_endian(64, 72, 72, 72, 80)), "big-endian with a symbol table"),
    "2020's layout": (as_text(words(64, 64, 64, 64, 64) + b"0" * 16 + bytes(8)),
                      "little-endian without relocations"),
    "a library of 2018": ('{"meta": {}, "labels": {}, "program": "00"}', "library of 2018"),
}


@pytest.mark.parametrize("case", UNUSABLE)
def test_an_unusable_file_is_refused_with_place_and_cause(source, case):
    text, message = UNUSABLE[case]
    assert_in_order(whydbg("run", source(text, "bad.why"), status=2).err, "bad.why", message)


DAMAGE = {
    "symbols": [(b"\xff" * 16, "runs past the end"), (symbol("f", 4, 0)[:16] + padded(b"g"), "ID"),
                (symbol("f", 9, 0), "unknown type"), (symbol("f", 4, 2**63), "outside")],
    "debug": [(bytes(8), "unknown type"), (b"\x01\xff\xff\xff1234", "runs past the end"),
              (NAMES + words(3), "runs past the end"),
              (NAMES + debug_record(1, 5, 1, 0x58), "no source file"),
              (NAMES + debug_record(0, 5, 1, 2**63), "no instruction")],
    "relocations": [(words(4), "runs past the end"), (words(2**40, 0, 0), "names no symbol"),
                    (words(2, 0, 0), "unknown width"), (words(4, 0, -1), "outside")],
}


@pytest.mark.parametrize("part, damage, cause",
                         [(part, *case) for part in DAMAGE for case in DAMAGE[part]])
def test_a_damaged_table_only_warns(tmp_path, part, damage, cause):
    path = save(tmp_path / "a.why", join(**{**split(corpus("flow")), part: damage}))
    done = whydbg("run", path, status=0)
    assert done.stdout == expected("flow")
    assert_in_order(done.err, "a.why: warning: damaged", "at byte 0x", cause)
    linking = whydbg("link", path, "-o", tmp_path / "b.why")
    assert linking.returncode == (0 if part == "debug" else 2)


def test_names_from_a_binary_stay_text(tmp_path):
    nasty = "\x1b[2J\n"
    data = join(meta=padded(b"0" * 16 + nasty.encode() + b"\0\0\0"), code=words(HALT),
                symbols=symbol(nasty, 4, 0) + symbol(nasty + "2", 0, 0),
                relocations=words(12, 0, 0),
                debug=debug_name(1, nasty) + debug_name(2, nasty) + debug_record(0, 1, 1, 0x48))
    path = save(tmp_path / "a.why", data)
    for command in ("dump", "run"):
        done = whydbg(command, path)
        assert "\x1b" not in done.out + done.err and "\\x1b[2J\\x0a" in done.out + done.err
