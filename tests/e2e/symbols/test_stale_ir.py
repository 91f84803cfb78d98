"""A fresh `.ll` file is never called stale, and a stale one costs only what has changed."""

import shutil

import pytest

from harness.support import PROGRAMS, debug, values, whydbg

NATIVE = PROGRAMS / "native"


def warnings(program):
    return whydbg("elf", program, "-o", "/dev/null", status=0).err.splitlines()


@pytest.mark.parametrize("program, line, native", [
    ("initialised-bitfields/p", 6, {"set": "{ready = 1, mode = 5, count = 300}"}),
    ("stale-spreads/p", 10, {"mine": "2", "origin": "{x = 3, y = 4}"}),
    ("union-store-stale/p", 7, {"mine": "7", "origin": "{x = 3, y = 4}", "slot.small": "1"}),
    ("false-stale/s", 6, {"*p": "5", "kept.left - saved": "5"}),
    ("packed-bitfields/p", 7, {"ctl": r"{a = 1, b = 0 '\000', c = 0 '\000', d = 9, e = 0}"}),
])
def test_a_fresh_one_gives_no_warning_and_the_native_values(program, line, native):
    path = NATIVE / f"{program}.wasm"
    assert warnings(path) == []
    text = debug(path, f"break {path.stem}.c:{line}", "continue",
                 *(f"print {expression}" for expression in native))
    assert values(text) == list(native.values())


TRUE_VALUES = {
    "color": "GREEN",
    "side": "RIGHT",
    "state": "BUSY",
    "level": "HIGH",
    "grid": "{{1, 2}, {3, 4}}",
    "table": "{{0, 0}, {7, 0}}",
    "flags": "{ready = 0, mode = 5}",
    "span": "{first = 3, last = 0}",
    "count": "70000",
    "origin": "{x = 3, y = 4}",
    "main::mine": "3",
}


def edited(folder, ir):
    (folder / "p.ll").write_text(ir)
    return shutil.copy(NATIVE / "edited" / "p.wasm", folder)


def what_differs(program):
    shown = values(debug(program, "break stop", "continue",
                         *(f"print {expression}" for expression in TRUE_VALUES)))
    assert len(shown) == len(TRUE_VALUES)
    # gdb 13 takes an enum that has lost its names for a set of flags.
    shown = [value.replace("(unknown: 0x1)", "1") for value in shown]
    return {name: value for name, value in zip(TRUE_VALUES, shown) if value != TRUE_VALUES[name]}


# A global that has lost its type is shown as the words that it holds.
@pytest.mark.parametrize("edit, culprit, cost", [
    ("p", None, {}),
    ("passed", "paint", {"color": "1", "side": "1"}),
    ("stored", "start", {"state": "1"}),
    ("chosen", "choose", {"side": "1"}),
    ("initial", "level", {"level": "1"}),
    ("columns", "grid", {"grid": f"{{{2 << 32 | 1}, {4 << 32 | 3}}}"}),
    ("stride", "fill", {"table": "{0, 7}"}),
    ("width", "tune", {"flags": "10"}),
    ("swapped", "open_span", {"span": "<incomplete type>"}),
    ("narrowed", "tally", {}),
])
def test_an_edit_is_noticed_and_costs_only_what_it_touches(tmp_path, edit, culprit, cost):
    program = edited(tmp_path, (NATIVE / "edited" / f"{edit}.ll").read_text())
    named = [line.split("'")[1] for line in warnings(program) if ": warning: stale: " in line]
    assert named == ([culprit] if culprit else [])
    assert what_differs(program) == cost


def test_a_function_that_has_only_moved_costs_no_type(tmp_path):
    ir = (NATIVE / "edited" / "p.ll").read_text()
    program = edited(tmp_path, ir.replace("!DILocation(line: 65,", "!DILocation(line: 99,"))
    [warning] = warnings(program)
    assert "stale: 'tune' has" in warning and what_differs(program) == {}


def test_structs_that_outgrow_their_sizeof_are_named_once_if_it_is_used():
    [warning] = warnings(NATIVE / "oversized" / "p.wasm")
    assert warning.endswith("corrupt its memory: 'allocated' (24 bytes, not 16), "
                            "'many' (24 bytes, not 16), 'copied' (24 bytes, not 16)")
    assert warnings(NATIVE / "oversized" / "tight.wasm") == []


@pytest.mark.parametrize("function, old, new", [
    ("sum", ", 11,", ", -11,"), ("difference", ", 12,", ", 21,"), ("product", ", 13,", ", 31,"),
    ("quotient", ", 14,", ", 41,"), ("mixed", ", 15,", ", 51,"),
    ("with_sign", "= sext", "= zext"), ("without_sign", "= zext", "= sext")])
def test_other_arithmetic_is_noticed(tmp_path, function, old, new):
    ir = (NATIVE / "arithmetic" / "p.ll").read_text()
    (tmp_path / "p.ll").write_text(ir.replace(old, new, 1))
    [warning] = warnings(shutil.copy(NATIVE / "arithmetic" / "p.wasm", tmp_path))
    assert f"stale: '{function}' has other code in the program;" in warning
