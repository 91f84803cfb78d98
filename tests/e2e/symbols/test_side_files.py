"""How a program's `.ll` files are found, and what is said of one that cannot be trusted."""

import os
import shutil

import pytest

from harness.support import EXAMPLES, Server, corpus, debug, debug_with_extension, values, whydbg

IR = corpus("recurse").with_suffix(".ll")
STOP = ["break factorial", "continue"]


@pytest.fixture
def program(tmp_path):
    return shutil.copy(corpus("recurse"), tmp_path / "program.why")


def warnings(program, *options):
    return whydbg("elf", program, "-o", "/dev/null", *options, status=0).err.splitlines()


@pytest.mark.parametrize("name", ["program.ll", "recurse.ll", "recurse.c.ll"])
def test_it_is_found_by_the_name_of_the_program_or_a_source(program, name):
    shutil.copy(IR, program.parent / name)
    assert warnings(program) == []
    assert "factorial (n=" in debug(program, *STOP)


def test_named_files_come_first_and_reach_the_server_of_debug(program):
    shutil.copy(corpus("shapes").with_suffix(".ll"), program.parent / "recurse.ll")
    text = debug_with_extension(program, *STOP, options=["--debug-info", IR, "--debug-info", IR])
    assert "factorial (n=" in text and "warning" not in text


def test_one_that_goes_bad_between_runs_gives_its_warning_then(program):
    side_file = shutil.copy(IR, program.with_suffix(".ll"))
    text = debug_with_extension(program, f"shell echo > {side_file}", "run")
    assert text.count(f"{side_file}: warning") == 1


@pytest.mark.parametrize("change, cause", [
    (lambda text: "", "the file is empty"),
    (lambda text: "int main() {}", "line 1: this is not LLVM IR"),
    (lambda text: text[:text.index("  ret ")], "ends inside a function"),
    (lambda text: text[:text.index("\n!40 =")], "is never defined"),
    (lambda text: corpus("shapes").with_suffix(".ll").read_text(), "another program's"),
    (lambda text: text.replace("alloca i64,", "alloca [9 x i64],", 1), "stale: 'factorial'"),
])
def test_a_bad_one_gives_one_warning_and_the_program_is_still_debugged(program, change, cause):
    side_file = program.with_suffix(".ll")
    side_file.write_text(change(IR.read_text()))
    [warning] = warnings(program)
    assert warning.startswith(f"{side_file}: warning: ") and cause in warning
    assert "factorial (a0=" in debug(program, *STOP)
    assert whydbg("run", program).err == ""


@pytest.mark.parametrize("seconds, count", [(-60, 0), (2, 0), (60, 1)])
def test_only_one_that_is_clearly_newer_gives_a_warning(program, seconds, count):
    side_file = shutil.copy(IR, program.with_suffix(".ll"))
    os.utime(side_file, (0, program.stat().st_mtime + seconds))
    assert ["newer than the program" in line for line in warnings(program)] == [True] * count


def test_a_named_one_that_cannot_be_used_is_mentioned(program):
    [warning] = warnings(program, "--debug-info", "absent.ll")
    assert warning == "absent.ll: warning: not used: cannot open: No such file or directory"
    [warning] = warnings(EXAMPLES / "risc" / "sort.risc", "--debug-info", IR)
    assert warning.startswith(f"{IR}: warning: not used")


@pytest.mark.parametrize("command", [["elf", "-o"], ["run", "--trace"]])
def test_no_output_replaces_one(program, command):
    side_file = shutil.copy(IR, program.parent / "recurse.ll")
    assert "would replace an input" in whydbg(*command, side_file, program, status=2).err
    assert side_file.read_text() == IR.read_text()


def test_run_reads_it_again(program):
    with Server(program) as server:
        text = server.gdb(*STOP, f"shell cp {IR} {program.parent}/program.ll", "run",
                          mode="extended-remote")
    assert "factorial (a0=" in text and "factorial (n=" in text


def test_each_module_of_a_linked_program_is_used():
    assert warnings(corpus("linked")) == []
    text = debug(corpus("linked"), "whatis main", "whatis gcd_steps")
    assert "type = int (void)" in text and "type = long\n" in text


OUTER = """%struct.inner = type { i64, i32 }
%struct.outer = type { %struct.inner, i32 }
@thing = global %struct.outer poison, !dbg !1
@many = global [4 x %struct.inner] zeroinitializer
!0 = distinct !DICompileUnit(language: DW_LANG_C99)
!1 = !DIGlobalVariableExpression(var: !DIGlobalVariable(name: "thing", type: !2))
!2 = !DICompositeType(tag: DW_TAG_structure_type, name: "outer", size: 192, elements: !{!3, !4})
!3 = !DIDerivedType(tag: DW_TAG_member, name: "inner", baseType: !5, size: 128)
!4 = !DIDerivedType(tag: DW_TAG_member, name: "last", baseType: !8, size: 32, offset: 128)
!5 = !DICompositeType(tag: DW_TAG_structure_type, name: "inner", size: 128, elements: !{!6, !7})
!6 = !DIDerivedType(tag: DW_TAG_member, name: "wide", baseType: !9, size: 64)
!7 = !DIDerivedType(tag: DW_TAG_member, name: "narrow", baseType: !8, size: 32, offset: 64)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!9 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
"""


@pytest.mark.parametrize("many, last", [("@many\n%fill 48 0", "3"), ("@many\n%fill 64 0", "4"),
                                        ("", None)])
def test_the_layout_is_told_from_the_program_or_the_struct_is_incomplete(source, many, last):
    source(OUTER, "program.ll")
    program = source(f"#text\n<halt>\n%data\n@thing\n%8b 1\n%4b 2\n%4b 3\n%8b 4\n%8b 0\n{many}\n")
    assert values(debug(program, "print thing")) == [
        f"{{inner = {{wide = 1, narrow = 2}}, last = {last}}}" if last else "<incomplete type>"]
