"""What a new user gets wrong is met with what is wrong and what to do next."""

import os
import shutil

import pytest

from harness.support import EXAMPLES, Server, debug, debug_with_extension, values, whydbg

RECURSE = EXAMPLES / "recurse" / "recurse.why"
HELLO = EXAMPLES / "hello" / "hello.wasm"


@pytest.mark.parametrize("ending, cause", [
    ("", "control ran past the end of the code at 0x"),
    ("ret\n", ", by a jump to 0x0; a program ends with <halt>, as it has no caller"),
])
def test_a_program_with_no_halt_is_told_where_control_left_it(source, ending, cause):
    program = source('#text\n@main\n<p "hi\\n">\n' + ending)
    done = whydbg("run", program)
    assert done.out == "hi\n" and done.returncode > 128
    for text in done.err, debug(program, "continue"):
        assert cause in text and " <main+" in text and "ends with <halt>" in text


def test_a_breakpoint_does_not_change_what_a_fault_says(source):
    program = source("#text\n: start\n@f; $t0++\n: $rt\n@start; :: f\n:: f\n")
    texts = debug(program, "continue"), debug(program, "break 4", "ignore 1 9", "continue")
    plain, stopped = ([line for line in text.splitlines() if "whydbg: " in line] for text in texts)
    assert plain and plain == stopped


def test_a_jump_into_data_is_named_and_not_blamed_on_a_missing_halt(source):
    text = "#text\n%data\n@table; %8b 0; %8b -1\n%code\n@main; &table -> $t0\n: $t0\n"
    err = whydbg("run", source(text), status=132).err
    assert "control left the code at 0x" in err and "<main+8>" in err and "<halt>" not in err


@pytest.fixture
def copy(tmp_path):
    shutil.copytree(RECURSE.parent, tmp_path / "copy")
    for path in (tmp_path / "copy").iterdir():
        os.utime(path, (10**9, 10**9))
    return tmp_path / "copy"


def test_a_source_that_is_newer_than_its_binary_gives_a_warning(copy):
    with Server(copy / "recurse.why") as server:
        assert "warning" not in server.messages
    (copy / "recurse.c").touch()
    warning = "recurse.why: warning: recurse.c is newer, so the lines shown may be wrong"
    assert warning in debug_with_extension(copy / "recurse.why")
    (copy / "out.h").touch()
    with Server(copy / "recurse.why") as server:
        assert "and 1 more of its sources are newer" in server.messages


def test_an_included_file_may_be_newer_than_the_source_that_includes_it(source):
    source("@helper; <halt>\n", "helper.wasm")
    program = source('#include\n"helper.wasm"\n#text\n@main; : helper\n')
    os.utime(program, (10**9, 10**9))
    with Server(program) as server:
        assert "warning" not in server.messages


@pytest.mark.parametrize("arguments, advice", [
    (["recurse.why"], "try `whydbg debug recurse.why`"),
    (["debug", RECURSE, "-tui"], "`whydbg debug PROGRAM -- -tui`"),
    (["debug", RECURSE.with_suffix(".c")], "with clang and ll2w, as docs/compiling.md shows"),
    (["run", RECURSE.with_suffix(".ll")], "with ll2w, as docs/compiling.md shows"),
])
def test_a_wrong_command_line_gets_advice_and_not_the_usage(arguments, advice):
    err = whydbg(*arguments, status=2).err
    assert advice in err and len(err.splitlines()) <= 2


@pytest.mark.parametrize("command, advice", [
    ("checkpoint", "monitor bookmark NAME"), ("bookmark", "monitor bookmark NAME"),
    ("record", "History is always on"), ("record full", "History is always on"),
    ("gcore", "save recording FILE"),
])
def test_a_gdb_command_that_cannot_work_points_to_one_that_does(command, advice):
    text = debug_with_extension(RECURSE, "break factorial", "continue", command, "print n")
    assert advice in text and "Traceback" not in text and values(text) == ["10"]


@pytest.mark.parametrize("run", [debug, debug_with_extension])
@pytest.mark.parametrize("argument, advice", [
    ('"hi"', "a string argument needs a malloc"), ("1.5", "a call cannot pass a float")])
def test_a_call_that_cannot_be_made_says_why_and_changes_nothing(run, argument, advice):
    state = "print {(long) $pc, (long) $sp, $a0, $instructions}"
    text = run(HELLO, "stepi", state, f"print print({argument})", state, "continue")
    before, after = values(text)
    assert advice in text and before == after and "exited normally" in text


def test_the_advice_about_a_string_works(source):
    program = source("#text\n%data\n@buffer; %8b 0\n%code\n@main; :: first; <halt>\n"
                     "@first; [$a0] -> $r0 /b; ret\n")
    text = debug(program, 'set {char[3]} &buffer = "hi"', "print/c first(&buffer)")
    assert values(text) == ["104 'h'"]


def test_a_message_starts_on_a_line_of_its_own(source):
    program = source("#text\n'H' -> $t0; <prc $t0>; 1 -> $t1; 2 -> $t1; -1 -> $t2; [$t2] -> $t2\n")
    text = debug(program, "monitor watch $t1", "continue", "continue", "continue")
    assert "H\nwhydbg: $t1 changed" in text and "\n\nwhydbg: " not in text
    assert "H\nwhydbg: read from" in debug(program, "continue")


@pytest.mark.parametrize("address, value", [
    ("$sp-8", "$sp - 8"), ("&calls", "&calls"), ("factorial + 0x10 - 8", "(long) factorial + 8")])
def test_a_monitor_command_takes_a_sum_for_an_address(address, value):
    text = debug(RECURSE, f"print/x (long) ({value.replace('$sp', '(long) $sp')})",
                 f"monitor walk {address}")
    assert f"\n{values(text)[0]} is not mapped" in text


@pytest.mark.parametrize("address", ["$sp-", "-", "calls+nothing", "&"])
def test_an_unfinished_sum_is_refused(address):
    assert "Give an address" in debug(RECURSE, f"monitor walk {address}")


@pytest.mark.parametrize("statement, advice, remedy", [
    (": main if $t0 != 0", "as in `: label if $t0`", "$t0 == 5 -> $t1; : main if $t1"),
    (":: main if $t0 < $t1", "compare into a register first", "$t0 < $t1 -> $t2; :: main if $t2"),
    ("$t0 * 2 -> $t1", "and then `$lo -> $t1`", "$t0 * 2; $lo -> $t1"),
    ("$t0 * $t2 -> $t1", "goes to $hi and $lo", "$t0 * $t2; $lo -> $t1"),
])
def test_the_assembler_names_the_idiom(source, statement, advice, remedy):
    assert advice in whydbg("run", source(f"#text\n@main\n{statement}\n<halt>\n"), status=1).err
    whydbg("run", source(f"#text\n@main\n{remedy}\n<halt>\n"), status=0)


def check(source, script, status):
    path = source("break factorial\ncontinue\n" + script, "one.check")
    return whydbg("check", RECURSE, path, status=status).out


def test_an_expectation_with_a_hexadecimal_number_shows_hexadecimal_values(source):
    assert "left:  0xa\n#   right: 0x10008\n" in check(source, "expect $a0 == 0x10008\n", 1)
    assert "n is 0xa" in check(source, "expect n == 0x1 || n == 2\n", 1)
    assert "left:  10\n" in check(source, "expect $a0 == 5\n", 1)


def test_an_expectation_may_have_a_comment(source):
    check(source, "expect-at factorial  # note\nexpect '#' == 35 # it's so\ndelete\ncontinue\n"
                  'expect-output "=3628800"  # "quoted"\nexpect-exit 0 # well\n', 0)


def test_a_no_break_space_is_a_space_except_in_a_string(source):
    check(source, "\u00a0expect\u00a0n\u00a0==\u00a010\n", 0)
    check(source, 'expect sizeof "\\"\u00a0" ==\u00a04\n', 0)


def test_coverage_finds_sources_that_have_moved_or_says_that_it_cannot(copy, tmp_path):
    def covered_files(folder):
        done = whydbg("run", tmp_path / "recurse.why", "--coverage", tmp_path / "info", cwd=folder)
        lines = (tmp_path / "info").read_text().splitlines()
        return done.err, [line[3:] for line in lines if line.startswith("SF:")]

    shutil.move(copy / "recurse.why", tmp_path)
    err, files = covered_files(copy)
    assert err == "" and len(files) == 2 and all(map(os.path.isfile, files))
    assert "cannot find 2 of the sources that it names" in covered_files(tmp_path)[0]
