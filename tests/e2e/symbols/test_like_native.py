"""Names, frames and declarations are what gdb shows when the same source is compiled natively."""

import functools
import re
import shutil
import subprocess

import pytest

from harness.native_cases import NATIVE, program_of
from harness.support import (PATIENCE, PROGRAMS, assert_in_order, debug, debug_with_extension, gdb,
                             values, whydbg)

AT_STOP = ("continue", "up")
NODE = ("print (int) SIZE", "print n.key", "print ((struct node *) p)->key")
ITEM = ("print (int) SIZE", "print sizeof (item)")

# A case, the breakpoint that it starts from, its commands, and some of what they must print.
SESSIONS = [
    ("inline-frames", "leaf", ["backtrace", "up", "print n", "info locals", "up", "print n"],
     ["twice (n=4)", "= 4", "d = 8", "= 3"]),
    ("inline-frames", "twice", ["next", "print d", "next", "continue", "backtrace"],
     ["twice (n=4)", "= 8", "twice (n=8)", "caller (n=3) at p.c:13"]),
    ("inline-frames", "caller", ["next", "next", "print got", "step", "step", "finish"],
     ["= 8", "twice (n=8)", "caller (n=3) at p.c:13"]),
    ("inline-deep", "square", ["backtrace", "next", "continue", "backtrace", "up", "info args",
                               "continue", "up", "print n"],
     ["square (n=7)", "square (n=3)", "a = 3", "square (n=5)", "= 9"]),
    ("inline-deep", "tick", ["backtrace", "continue", "backtrace"],
     ["poke ()", "at p.c:14", "poke ()", "at p.c:15"]),
    ("local-types", "stop", ["up", *NODE, *AT_STOP, *NODE], ["= 4"] * 3 + ["= 9"] * 3),
    ("block-types", "stop", ["up", *NODE, *AT_STOP, *NODE, "up", "print sizeof (struct node)"],
     ["= 4"] * 3 + ["= 9"] * 3 + ["= 1"]),
    ("typedef-by-file", "other", ["print sizeof (item)", "ptype item", "info variables ^second$",
                                  "up", "ptype item"], ["= 1", "char", "2:\titem second;", "long"]),
    ("file-statics", "disk/util.c:5", ["print state", "print 'net/util.c'::state", "print &state",
                                       "print step", "delete", "print step(8)",
                                       "info variables ^state$"],
     ["= 198", "= 101", "<state>", "<step>", "= 190", "static long state;"]),
    ("static-twins", "step", ["continue", "backtrace", "info symbol $pc"],
     ["step (v=2) at q.cpp:1", "other () at q.cpp:2", "step(int) +"]),
    ("quoted-static-local", "main", ["print 'f()::kept'", "print f()::kept"],
     ["{a = 1, b = 2, c = 3}"] * 2),
    ("using", "stop", ["up", "print limit", "print score"], ["= 200", "= 7"]),
    ("using-namespace", "main", ["print volume", "print audio::volume"], ["= 11"] * 2),
    ("imports", "stop", ["up", "print limit", "print twice(4)", "whatis piece",
                         "print short_for::moves", "print game::v2::version", *AT_STOP,
                         "print limit", *AT_STOP, "print N", "ptype T"],
     ["= 300", "= 8", "game::Piece", "= 40", "= 2", "= 100", "= -3", "short"]),
    ("static-const-member", "p.cpp:9", ["print Pool::size", "info locals"],
     ["= 16", "unused_here = 2", "static size = 16"]),
    ("virtual-base", "p.cpp:6", ["ptype Leaf", "print l", "print l.id()"],
     ["public virtual Root", "<Root> = {", "= 7"]),
    ("template-params", "peek", ["print N", "ptype T", "ptype *this"],
     ["= 4", "long", "[with T = long]"]),
    ("goto-label", "pick:out", ["print k", "continue", "continue", "print k"],
     ["at p.c:22", "= 0", "= 9"]),
    ("no-decl-lines", "main", ["info variables ^shown$", "info variables ^hidden$",
                               "info types ^pair$", "list shown", "info line shown",
                               "info functions ^main$"],
     ["4:\tstruct pair shown;", "2:\tstatic int hidden;", "3:\tstruct pair;", "6:\tint main"]),
    ("type-lines", "main", ["list Limits", "info types Limits", "print Limits::DEPTH"],
     ["3:\tLimits;", "= 16"]),
    ("inlined-method", "lab::Meter::add", ["continue"], ["amount=2", "amount=1"]),
    ("inlined-method", "main", ["print lab::Meter::twice"], ["<lab::Meter::twice()>"]),
    ("by-value", "stop", ["up", "print cents(price)", "print shelf.fits(box, 2)",
                          "print Shelf::volume(10, box)"], ["= 250", "= 128", "= 240"]),
    ("by-value", "stop", ["up", "print peek(counted)", "print destroyed", "print add(-1, row, 7)",
                          "print late(1, 2, 3, 4, -5, box, -6)", "print both(row, row, counted)"],
     ["= 1", "= 1", "= 327", "= 23", "= 643"]),
    ("literal-symbol", "greet", ["continue"], ['(who=ADDRESS "Bo")']),
    ("zero-size-symbol", "stop", ["print (long) &zero % 8", "print sizeof zero", "whatis &zero"],
     ["= 0", "= 0"]),
]


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    @functools.cache
    def compile_natively(case):
        folder = NATIVE / case
        sources = sorted(str(path.relative_to(folder)) for path in folder.rglob("*.c*"))
        compiler = "clang++-13" if sources[0].endswith(".cpp") else "clang-13"
        out = tmp_path_factory.mktemp("native") / case
        subprocess.run([compiler, "-g", "-w", "-no-pie", *sources, "-o", out], cwd=folder,
                       check=True, timeout=PATIENCE)
        return out
    return compile_natively


def without_addresses(text):
    """A call returns to the start of a line's row natively, and into its middle in Why's code."""
    text = text.partition("<start>\n")[2]
    for pattern, replacement in [(r"^\[Thread debugging.*\n.*\n", ""), (r"0x\w+ in ", ""),
                                 (r"0x\w+", "ADDRESS"), (r"\+ \d+ in section.*", "+"),
                                 (r"(Breakpoint \d+)\.\d+", r"\1"), (r"at \./", "at "),
                                 (r"^Continuing.\n|^\n", "")]:
        text = re.sub(pattern, replacement, text, flags=re.M)
    return text


@pytest.mark.parametrize("case, place, commands, parts", SESSIONS,
                         ids=[f"{case}-{place}" for case, place, *_ in SESSIONS])
def test_session_is_as_native(compiled, case, place, commands, parts):
    start = (f"break {place}", "echo <start>\\n")
    native = without_addresses(gdb("set debug-file-directory", f"file {compiled(case)}", *start,
                                   "run", *commands))
    assert_in_order(native, *parts)
    for session in (debug, debug_with_extension):
        assert without_addresses(session(program_of(case), *start, "continue", *commands)) == native


def test_a_call_whose_result_gdb_would_not_find_is_refused():
    text = debug(program_of("by-value"), "break stop", *AT_STOP, "print fresh()")
    assert "does not follow the target calling convention" in text


def test_a_string_is_passed_by_a_malloc_that_has_no_source():
    text = debug(program_of("plain-malloc"), "break main", "continue", 'print length("seven")')
    assert values(text) == ["5"]


def test_a_variable_of_no_size_at_the_very_end():
    text = debug(program_of("zero-size-symbol"), "break stop", "print &zero")
    assert "(long (*)[0]) 0x" in text and "rror" not in text


def test_a_type_belongs_to_its_block():
    """clang names only the function, so native gdb shows one block's type in both."""
    text = debug(program_of("block-types"), "break stop", "ignore 1 2", *AT_STOP, *ITEM, *AT_STOP,
                 *ITEM, *AT_STOP, *ITEM)
    assert values(text) == ["20", "2", "30", "8", "1"] and 'No symbol "item"' in text


def test_inlined_calls_of_optimized_code_are_frames():
    text = debug_with_extension(NATIVE / "inline-deep" / "fast.wasm", "break square", "continue",
                                "continue", "backtrace", "next", "info locals", "finish")
    assert_in_order(text, "#0  square (n=3)", "#1  sum_of_squares (a=3, b=5) at p.c:8",
                    "#2  opens_inlined (n=3) at p.c:18", "calls = 2", "square (n=5)")


def test_a_function_that_is_inlined_into_another_file_keeps_its_statics():
    text = debug(program_of("inlined-statics"), "break turn", "continue", "print state", "up",
                 "print state")
    assert "\n#1  main () at main.c:5" in text and values(text) == ["200", "100"]


def test_an_inline_functions_static_is_one_variable_in_every_file():
    look = ("continue", "print next")
    text = debug(program_of("inline-static"), "break ticket", *look, *look)
    assert values(text) == ["100", "101"]


def test_a_label_with_no_name_is_left_out(tmp_path):
    ir = (NATIVE / "goto-label" / "p.ll").read_text()
    (tmp_path / "p.ll").write_text(ir.replace('name: "out"', 'name: ""'))
    program = shutil.copy(program_of("goto-label"), tmp_path)
    whydbg("run", program, "--record", tmp_path / "run.whyrec", status=0)


def test_going_back_enters_and_leaves_inlined_calls():
    text = debug_with_extension(program_of("inline-frames"), "break p.c:14", "continue",
                                "break twice", "reverse-continue", "reverse-continue", "backtrace")
    assert_in_order(text, "twice (n=8)", "twice (n=4)", "caller (n=3) at p.c:12")


@pytest.mark.parametrize("session", [debug, debug_with_extension])
def test_a_bare_line_is_in_the_file_of_main(session):
    text = session(program_of("block-frame"), "list", "break 14", "continue")
    assert_in_order(text, "14\t\tacc *= 3;", "sum (n=8) at p.c:14")


def test_statics_of_one_name_also_have_numbered_names():
    text = debug(program_of("file-statics"), "print state__1", "print state__2")
    assert values(text) == ["100", "200"]


def test_a_function_with_a_byte_like_ret_sees_its_own_file(tmp_path):
    """It is written in a second unit; see dwarf_units.c."""
    folder = NATIVE / "file-statics"
    text = (folder / "p.wasm").read_text()
    for function in ("net_run", "disk_run"):
        text, count = re.subn(rf"(@{function}\n(?:.*\n)+?)\t\d -> \$a0", r"\1\t195 -> $a0", text, 1)
        assert count
    (tmp_path / "p.wasm").write_text(text)
    look = ("continue", "print state", "print step(1)")
    text = debug(tmp_path / "p.wasm", "break net_run", "break disk_run", *look, *look,
                 options=["--debug-info", folder / "p.ll"])
    assert values(text) == ["100", "101", "200", "199"]


def test_another_files_global_is_at_a_kernels_alias(tmp_path):
    offset = 0xffff800000000000
    kernel = (PROGRAMS / "kernels" / "high.wasm").read_text()
    kernel = kernel.replace("0x1234567812345678", hex(offset)).replace("&add", "&other")
    (tmp_path / "kernel.wasm").write_text(kernel)
    program = program_of("typedef-by-file")
    whydbg("link", tmp_path / "kernel.wasm", program, "-o", tmp_path / "high.why", status=0)
    text = debug(tmp_path / "high.why",
                 f"add-symbol-file target:/whydbg/high.why.elf -o {offset:#x}", "break other",
                 "continue", "print/x &first", "print/x &second", "print sizeof (item)",
                 options=["--debug-info", program.with_suffix(".ll")])
    first, second, size = values(text)
    assert int(first, 16) > offset and int(second, 16) > offset and size == "1", text


@pytest.mark.parametrize("case", ["inline-deep", "block-types", "imports", "file-statics",
                                  "virtual-base", "goto-label", "lldb-lambda-this"])
def test_a_recording_keeps_all_of_it_and_readers_accept_it(case, tmp_path):
    def entries(program):
        whydbg("elf", program, "-o", tmp_path / "out.elf", status=0)
        done = subprocess.run(["llvm-dwarfdump", "--verify", tmp_path / "out.elf"],
                              capture_output=True, text=True, timeout=PATIENCE)
        assert done.returncode == 0 and "warning" not in done.stdout, done.stdout
        complaints = gdb("set complaints 9", f"file -readnow {tmp_path / 'out.elf'}")
        # gdb says "different parents" of every call that is inlined into another, clang's too.
        assert not re.search(r"During(?!.*different parents)", complaints)
        dump = subprocess.check_output(["readelf", "--debug-dump=info,decodedline",
                                        tmp_path / "out.elf"], text=True)
        return re.sub(r"offset: \w+\)|(DW_AT_comp_dir|DW_AT_stmt_list).*|\w+\.(wasm|whyrec)", "",
                      dump)

    whydbg("run", program_of(case), "--record", tmp_path / "run.whyrec")
    assert entries(tmp_path / "run.whyrec") == entries(program_of(case))
