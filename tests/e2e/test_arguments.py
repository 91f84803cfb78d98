"""Calls from gdb: every argument arrives whole, and no call that fits a function is refused."""

import re

import pytest

from support import EXAMPLES, PROGRAMS, corpus, debug, gdb, values, whydbg

SAME = """#text
@main
    <halt>
@same
    $a0 -> $r0
    : $rt
@compiled_same
    [ $rt; [ $fp; [ $m5
    $a0 -> $r0
    ] $m5; ] $fp; ] $rt
    : $rt
@second
    $a1 -> $r0
    : $rt
@first_word
    [$a0] -> $r0
    : $rt
%data
@table
    %8b 7
    %8b 8
"""


def parameter_counts(program, tmp_path):
    whydbg("elf", program, "-o", tmp_path / "symbols.elf", status=0)
    text = gdb(f"file {tmp_path / 'symbols.elf'}", "info functions")
    return {name: parameters.count("long")
            for name, parameters in re.findall(r"long (\w+)\((.*)\);", text)}


def test_a_compiled_function_gets_an_int_with_its_sign_and_a_long_whole(source):
    calls = [f"print compiled_same({arguments})" for arguments in
             ("-5", "4294967291L", "4294967291U", "(char) -3", "-1, 2, 3", "-2.5")]
    text = debug(source(SAME.replace("@main", "@main\n    :: compiled_same")), *calls)
    assert values(text) == ["-5", "4294967291", "4294967291", "-3", "-1", "-2"]
    assert "whydbg:" not in text


def test_assembly_gets_an_int_with_its_sign_and_the_user_is_told(source):
    text = debug(source(SAME), "print same(-5)", "print same(-5L)", "set $a0 = 4294967291",
                 "print same()", "print same(0x80000000L)", "print same(1L << 32 | 1L << 31)",
                 options=("--memory", "3G"))
    assert values(text) == ["-5", "-5", "4294967291", str(1 << 31), str(3 << 31)]
    assert text.count("whydbg:") == 1 and "set $a0 = 4294967291" in text


def test_pointers_arrays_and_characters(source):
    text = debug(source(SAME), "print first_word(table)", "print first_word(&table[1])",
                 "print same('a')", "print same(&main) - (long) &main")
    assert values(text) == ["7", "8", "97", "0"]


def test_a_cplusplus_function(source):
    text = debug(source(SAME.replace("second", "_ZN3geo6secondEll")), "set overload-resolution off",
                 "print 'geo::second(long, long)'(1, -2)")
    assert values(text) == ["-2"]


@pytest.mark.parametrize("machine, text", [
    ("why-2018", "#code\n@main\n:: same\n<halt>\n@same\n$a0 + 0 -> $r0\n: $rt\n"),
    ("why-2024", SAME),
])
def test_other_revisions(source, machine, text):
    text = debug(source(text), "print same(-5)", options=["--machine", machine])
    assert values(text) == ["-5"]


def test_frames_show_no_parameters():
    text = debug(EXAMPLES / "recurse" / "recurse.why", "break factorial", "continue", "info args")
    assert "Breakpoint 1, factorial () at" in text and "No arguments." in text


@pytest.mark.parametrize("body, count", [
    ("1 -> $a0; $a0 -> $r0", 0),
    ("$a5 -> $r0; $a6 -> $r1", 6),
    ("$0 -> [$a1]", 2),
    (": skip if $t0; 1 -> $a2; @skip; $a2 -> $r0", 3),
    (": skip; $a3 -> $r0; @skip", 0),
    ("@again; $t0 -> $t1; : out if $t1; $a1 -> $t0; : again; @out", 2),
    (":: reads_a1", 2),
    (": reads_a1", 2),
    ("1 -> $a1; :: reads_a1", 0),
    (":: writes_a1; $a1 -> $r0", 0),
    (":: writes_a1; $a0 -> $r0", 1),
    (":: saves_a1; $a1 -> $r0", 2),
    (":: saves_a1", 0),
    (":: f if $t0; $a0 -> $r0", 1),
    (":: writes_a1 if $t0; $a1 -> $r0", 2),
    (": out if $t0; :: f; $a0 -> $r0; @out", 1),
    ("[ $a0; [ $a1; 1 -> $a0; ] $a1; ] $a0; $a0 -> $r0", 1),
    ("[ $a1; ] $r0", 2),
    ("[ $a1; [$sp] -> $r0; ] $0", 2),
    ("[ $a1; ] $0", 0),
    ("[ $t0; [ $a1; $sp + 8 -> $sp; ] $t0", 0),
])
def test_what_makes_a_register_a_parameter(source, tmp_path, body, count):
    text = f"""#text; @main; <halt>; %type f function; @f; [ $rt; [ $fp; [ $m5
        {body}; ] $m5; ] $fp; ] $rt; : $rt
        @reads_a1; $a1 -> $r0; : $rt
        @writes_a1; 1 -> $a1; : $rt
        @saves_a1; [ $a1; 1 -> $a1; ] $a1; : $rt
    """
    assert parameter_counts(source(text.replace(";", "\n")), tmp_path)["f"] == count


@pytest.mark.parametrize("name", sorted({path.parent.name for path in PROGRAMS.glob("why/*/*.c")}))
def test_compiled_functions_have_the_parameters_of_their_source(name, tmp_path):
    """A variadic function takes even its named parameters on the stack."""
    text = "".join(path.read_text() for path in corpus(name).parent.glob("*.[ch]"))
    declared = {function: 0 if "..." in parameters or parameters == "void"
                else min(6, re.sub(r"\(.*?\)", "", parameters).count(",") + 1)
                for function, parameters in re.findall(r"^\w[^(\n]*?(\w+)\((.*)\)\s*{", text, re.M)}
    found = parameter_counts(corpus(name), tmp_path)
    found.pop("_start", None)
    assert len(found) > 3 and found == {function: declared[function] for function in found}
