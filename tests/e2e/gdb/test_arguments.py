"""Calls from gdb: every argument arrives whole, and no call that fits a function is refused."""

import re
import shutil

import pytest

from harness.support import PROGRAMS, corpus, debug, gdb, values, whydbg

SAME = """#text
@main
    <halt>
%type same function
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
    return {name: len(re.findall("long|int|short|char", parameters))
            for name, parameters in re.findall(r"long (\w+)\((.*)\);", text)}


def test_a_compiled_function_gets_an_int_with_its_sign_and_a_long_whole(source):
    calls = [f"print compiled_same({arguments})" for arguments in
             ("-5", "4294967291L", "4294967291U", "(char) -3", "-1, 2, 3", "-2.5")]
    text = debug(source(SAME.replace("@main", "@main\n    :: compiled_same")), *calls)
    assert values(text) == ["-5", "4294967291", "4294967291", "-3", "-1", "-2"]
    assert "whydbg:" not in text


@pytest.mark.parametrize("argument", ["-5", "0xfffffffbL"])
@pytest.mark.parametrize("place", ["echo", "set $pc = same"])
def test_an_argument_that_could_be_two_values_is_refused_with_advice(source, place, argument):
    text = debug(source(SAME), place, f"print same({argument})",
                 "return" if "pc" in place else "echo", "print same(-5L)", "set $a0 = 4294967291",
                 "print same(7)", "print same()", "print same(0x80000000L)",
                 "print same(1L << 32 | 1L << 31)", "backtrace", options=("--memory", "3G"))
    assert values(text) == ["-5", "7", "4294967291", str(1 << 31), str(3 << 31)]
    assert "may be -5 or 4294967291. For the first, pass a long, as in -5L" in text
    assert "called from gdb>" not in text


def test_pointers_arrays_and_characters(source):
    text = debug(source(SAME), "print first_word(table)", "print first_word(&table[1])",
                 "print same('a')", "print same(&main) - (long) &main")
    assert values(text) == ["7", "8", "97", "0"]


def test_a_cplusplus_function(source):
    text = debug(source(SAME.replace("second", "_ZN3geo6secondEll")), "set overload-resolution off",
                 "print 'geo::second(long, long)'(1, -2L)")
    assert values(text) == ["-2"]


@pytest.mark.parametrize("machine, text", [
    ("why-2018", "#code\n@main\n:: same\n<halt>\n@same\n$a0 + 0 -> $r0\n: $rt\n"),
    ("why-2024", SAME),
])
def test_other_revisions(source, machine, text):
    text = debug(source(text), "print same(-5L)", options=["--machine", machine])
    assert values(text) == ["-5"]


def test_assembly_has_no_declared_parameters(source):
    text = debug(source(SAME.replace("@main", "@main\n    :: same")), "break same", "continue",
                 "info args")
    assert "Breakpoint 1, same () at" in text and "No arguments." in text


@pytest.mark.parametrize("body, count", [
    ("1 -> $a0; $a0 -> $r0", 0),
    ("$a5 -> $r0; $a6 -> $r1", 7),
    ("$0 -> [$a1]", 2),
    (": skip; $a3 -> $r0; @skip", 0),
    (":: other; $a1 -> $r0", 0),
    ("[ $a1; ] $0", 0),
    ("[ $a0; [ $a1; 1 -> $a0; ] $a1; ] $a0; $a1 -> $r0", 0),
])
def test_a_register_is_a_parameter_if_the_opening_reads_it(source, tmp_path, body, count):
    text = f"""#text; @main; <halt>; %type f function; @f; [ $rt; [ $fp; [ $m5
        {body}; ] $m5; ] $fp; ] $rt; : $rt
        @other; 1 -> $a1; : $rt
    """
    assert parameter_counts(source(text.replace(";", "\n")), tmp_path)["f"] == count


@pytest.mark.parametrize("name", sorted({path.parent.name for path in PROGRAMS.glob("why/*/*.c")}))
def test_compiled_functions_have_the_parameters_of_their_source(name, tmp_path):
    text = "".join(path.read_text() for path in corpus(name).parent.glob("*.[ch]"))
    declared = {function: 0 if parameters == "void"
                else re.sub(r"\(.*?\)", "", parameters).count(",") + ("..." not in parameters)
                for function, parameters in re.findall(r"^\w[^(\n]*?(\w+)\((.*)\)\s*{", text, re.M)}
    found = parameter_counts(shutil.copy(corpus(name), tmp_path), tmp_path)
    found.pop("_start", None)
    assert len(found) > 3 and found == {function: declared[function] for function in found}
