"""Where arguments and locals are: in prologues and epilogues, with no IR, and with stale IR."""

import re

import pytest

from harness.support import PROGRAMS, assert_in_order, corpus, debug, values, whydbg
from harness.why_files import join, save, split

OPENINGS = PROGRAMS / "frames" / "openings.why"
VARIABLES = PROGRAMS / "variables"
CALLS = {
    "count_down": "left=6, twice=true",
    "fifth": "a=1, b=2, c=3, d=4, e=-2",
    "volume": "size={x = 2, y = 3, z = 4}, scale=10",
    "width": "pair={low = 5, high = 12}",
    "first_of": "count=2",
    "twins": "n=1",
}


def copy(program, folder, ir=None, lines=True):
    """A copy of a program, with only this IR beside it."""
    parts = split(program)
    if not lines:
        parts["debug"] = b""
    if ir:
        (folder / program.name).with_suffix(".ll").write_text(ir)
    return save(folder / program.name, join(**parts))


def ir_of(program):
    return program.with_suffix(".ll").read_text()


def stops(text):
    return re.findall(r"^(?:Breakpoint \d+, )?(?!_start)(\w+) \((.*)\) at ", text, re.M)


def backtrace(text):
    return re.findall(r"^#\d+ +(?:0x\w+ in )?(\w+ \(.*\)) at ", text, re.M)


@pytest.mark.parametrize("lines", [True, False])
def test_a_function_breakpoint_has_every_argument_in_place(tmp_path, lines):
    text = debug(copy(OPENINGS, tmp_path, ir_of(OPENINGS), lines), "set print frame-arguments all",
                 *(f"break {name}" for name in CALLS), *["continue"] * (len(CALLS) + 1))
    assert stops(text) == list(CALLS.items()) and "exited with code 01" in text


@pytest.mark.parametrize("lines", [True, False])
def test_a_step_into_a_function_has_every_argument_in_place(tmp_path, lines):
    program = copy(OPENINGS, tmp_path, ir_of(OPENINGS), lines)
    dump = whydbg("dump", program, status=0).out
    commands = []
    for name in CALLS:
        address = re.search(rf"^  (0x\w+) .*:: .*\b{name}\b", dump, re.M)[1]
        commands += [f"advance *{address}", "step", "finish"]
    text = debug(program, "set print frame-arguments all", "tbreak main", "continue", *commands)
    assert [stop for stop in stops(text) if stop[0] != "main"] == list(CALLS.items())


@pytest.mark.parametrize("lines", [True, False])
@pytest.mark.parametrize("has_ir, name", [(True, "count"), (False, "a0")])
def test_a_variadic_functions_argument_can_be_changed(tmp_path, lines, has_ir, name):
    text = debug(copy(OPENINGS, tmp_path, has_ir and ir_of(OPENINGS), lines), "break first_of",
                 "continue", f"set var {name} = 100", "finish")
    assert values(text) == ["130"]


def test_return_from_a_variadic_function_restores_its_callers_registers():
    text = debug(OPENINGS, "break first_of", "continue", "return 32",
                 "maintenance flush register-cache", "break openings.c:67", "continue",
                 "print total")
    assert values(text) == ["297"]


@pytest.mark.parametrize("has_ir, name", [(True, "i"), (False, "a0")])
def test_an_argument_is_never_wrong_at_any_instruction(tmp_path, has_ir, name):
    program = corpus("modern")
    (tmp_path / "walk.gdb").write_text('while $_caller_is("sum_down", 0)\ninfo args\nnexti\nend\n')
    text = debug(copy(program, tmp_path, has_ir and ir_of(program)), "tbreak *sum_down", "continue",
                 f"source {tmp_path / 'walk.gdb'}")
    seen = re.findall(rf"^{name} = (.*)$", text, re.M)
    assert len(seen) > 50 and set(seen) == {"3"}


@pytest.mark.parametrize("hardware", [0, 1])
def test_a_watchpoint_outlasts_an_epilogue_and_ends_in_the_caller(hardware):
    text = debug(PROGRAMS / "native" / "soft-watch-epilogue" / "p.wasm",
                 f"set can-use-hw-watchpoints {hardware}", "break p.c:4", "break p.c:5", "continue",
                 "watch *&n if n == 99", "continue", "stepi 3", "continue", "backtrace")
    assert_in_order(text, "Watchpoint 3 deleted because the program has left the block", "main ()")
    assert "optimized out" not in text and "rror" not in text


def test_without_ir_arguments_show_in_every_frame_and_in_conditions(tmp_path):
    text = debug(copy(corpus("modern"), tmp_path), "break sum_down if a0 == 1", "continue",
                 "backtrace")
    assert backtrace(text) == ["sum_down (a0=1)", "sum_down (a0=2)", "sum_down (a0=3)", "main ()"]


def test_without_ir_an_argument_has_the_width_of_its_slot(tmp_path):
    text = debug(copy(VARIABLES / "scopes" / "scopes.why", tmp_path), "break eight", "continue",
                 "whatis eight")
    assert_in_order(text, "eight (a0=1, a1=2, a2=3, a3=65 'A', a4=5, a5=6, a6=7, a7=-56 ",
                    "long (long, int, short, char, long, long, long, char)")


@pytest.mark.parametrize("has_ir, form", [(True, "n={}, bonus={}"), (False, "a0={}, a1={}")])
def test_optimized_code_shows_the_recorded_arguments(tmp_path, has_ir, form):
    program = VARIABLES / "tuned" / "tuned.why"
    text = debug(copy(program, tmp_path, has_ir and ir_of(program)), "break tuned.c:20", "continue",
                 "backtrace 3")
    assert backtrace(text) == [f"climb ({form.format(n, 12 - 2 * n)})" for n in (1, 2, 3)]


def test_optimized_code_shows_a_constant_and_a_parameter_that_changes():
    text = debug(VARIABLES / "tuned" / "tuned.why", "break tuned.c:29", "continue", "print floor",
                 "print value", "continue", "print value")
    assert values(text) == ["3", "24", "12"]


@pytest.mark.parametrize("lines", [True, False])
def test_sibling_blocks_each_have_their_own_variable(tmp_path, lines):
    (tmp_path / "walk.gdb").write_text("while $_caller_is(\"twins\", 0)\ninfo locals\nstepi\nend\n")
    text = debug(copy(OPENINGS, tmp_path, ir_of(OPENINGS), lines), "break twins", "continue",
                 f"source {tmp_path / 'walk.gdb'}")
    seen = re.findall(r"^twin = (.*)$", text, re.M)
    assert "2" in seen and seen[-1] == "5" and "2" not in seen[seen.index("5"):]


def test_with_no_lines_a_variable_that_hides_another_has_no_value(tmp_path):
    program = VARIABLES / "scopes" / "scopes.why"
    (tmp_path / "walk.gdb").write_text("while $_caller_is(\"shadow\", 0)\noutput level\necho ;\\n\n"
                                       "stepi\nend\n")
    text = debug(copy(program, tmp_path, ir_of(program), lines=False), "break shadow", "continue",
                 f"source {tmp_path / 'walk.gdb'}")
    assert set(re.findall(r"^(\d+|<.*>);$", text, re.M)) == {"1", "<optimized out>"}


@pytest.mark.parametrize("stack", [0x10008, -0x10008])
def test_an_aligned_local_is_found_in_either_half_of_memory(stack):
    """The allocas touch no memory, so they can be run with any stack."""
    program = VARIABLES / "scopes" / "scopes.why"
    pushes, allocas = 18, 19
    text = debug(program, "tbreak *aligned", "continue", f"stepi {pushes}",
                 f"set $sp = {stack}", f"stepi {allocas}", "print (long) &wide", "print (long) $t5")
    found, used = values(text)
    assert found == used and abs(int(used) - stack) < 100


def within(function, old, new):
    def edit(text):
        start = re.search(rf"^define .*@{function}\(", text, re.M).start()
        assert old in text[start:text.index("\n}", start)]
        return text[:start] + text[start:].replace(old, new, 1)
    return edit


@pytest.mark.parametrize("edit", [
    within("twins", "%3 = alloca i64", "%3 = alloca [2 x i64]"),
    within("twins", "%3 = alloca i64, align 8", "%3 = alloca i64, align 16"),
    within("twins", "  store", "  %extra = alloca i64, align 8\n  store"),
    within("twins", "  ret ", "  br label %99\n\n99:\n  ret "),
    within("twins", "i64 %0, i64* %2", "i64 %0, i64* %3"),
    within("twins", "load i64", "load i32"),
    within("twins", "i64 signext %0)", "i64 signext %0, i64 %more)"),
    lambda text: text.replace("!DILocation(line: 49,", "!DILocation(line: 48,"),
], ids=["size", "alignment", "alloca", "block", "slot", "width", "parameter", "line"])
def test_a_function_that_differs_from_its_ir_shows_only_its_arguments(tmp_path, edit):
    text = debug(copy(OPENINGS, tmp_path, edit(ir_of(OPENINGS))), "break first_of",
                 "break openings.c:48", "continue", "continue", "info locals")
    assert stops(text) == [("first_of", "count=2"), ("twins", "a0=3")] and "No locals." in text


@pytest.mark.parametrize("edit", [
    lambda text: text.replace("pair = type { i32, i32 }", "pair = type { i64, i32 }"),
    lambda text: within("width", "i32 0, i32 1", "i32 0, i32 0")(
        within("width", "i32 0, i32 0", "i32 0, i32 1")(text)),
], ids=["wider", "swapped"])
def test_a_function_whose_offsets_differ_from_its_ir_is_refused(tmp_path, edit):
    ir = edit(ir_of(OPENINGS))
    text = debug(copy(OPENINGS, tmp_path, ir), "break width", "continue")
    assert stops(text) == [("width", f"a0={12 << 32 | 5}")]


def test_an_unreachable_block_need_not_be_in_the_code(tmp_path):
    edit = within("twins", "  ret ", "  ret i64 0\n\n99:  ; No predecessors!\n  ret ")
    text = debug(copy(OPENINGS, tmp_path, edit(ir_of(OPENINGS))), "break twins", "continue")
    assert stops(text) == [("twins", "n=1")]
