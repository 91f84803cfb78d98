"""gdb reads and writes the big-endian machines in their own byte order."""

import re

import pytest

from harness.support import (EXAMPLES, PROGRAMS, Server, assert_in_order, debug,
                             debug_with_extension, frames, gdb, values, whydbg)

HANOI = EXAMPLES / "why-2018" / "hanoi.wasm"
GCD = PROGRAMS / "why-2018" / "gcd" / "gcd.why"

SUMS = """#data
answer: 42
next: -2
pointer: 0
text: "hello there"
#code
@main
    &text -> $t0
    $t0 -> [pointer]
    1000 -> $s0
@loop
    add(*answer, $s0)
    *answer += 1
    $s0 - 1 -> $s0
    : loop if $s0
    <halt>
sub add() {
    $a0 + $a1 -> $r0
}
sub last() {
    : some if $a0
    done
@some
    $a1 + $a6 -> $r0
}
"""


@pytest.fixture(params=[debug, debug_with_extension])
def run(request):
    return request.param


@pytest.mark.parametrize("program", [HANOI, EXAMPLES / "why-2017" / "product.wasm"])
def test_x_shows_what_monitor_words_does(run, program):
    text = run(program, "x/gx $pc", "x/gx", "monitor words $pc 2")
    words = re.findall(r">:\s+(0x\w{16})", text)
    assert len(words) == 4 and words[:2] == words[2:]


def test_x_shows_the_words_of_the_file(run):
    shown = re.findall(r"\t0x(\w{16})", run(GCD, "x/40gx 0"))
    assert shown == GCD.read_text().lower().split()[:40]


def test_every_type_reads_and_writes_memory_rightly(run, source):
    text = run(source(SUMS), "tbreak add", "continue", "print *(long *) &next",
               "print {int} ((char *) &answer + 4)", "print *(char **) &pointer",
               "print *(const char **) &pointer", "print *(void **) &pointer",
               "print **(uint64_t **) &pointer >> 56", "print sizeof (&answer) + sizeof (&text)",
               "set var *(long *) &next = 0x102", "x/2bx (char *) &next + 6",
               "find /g &answer, +32, 0x102")
    assert values(text) == ["-2", "42", *['0x58 <text> "hello there"'] * 2, "(void *) 0x58 <text>",
                            str(ord("h")), "16"]
    assert_in_order(text, "0x01\t0x02", "<next>\n1 pattern found")


def test_a_pointer_to_a_function_is_a_word_under_the_extension(source):
    text = debug_with_extension(source(SUMS), "set var pointer = &add",
                                "print *(long (**)()) &pointer", "show architecture")
    assert values(text)[0].endswith("<add>") and 'set to "auto"' in text


def test_registers_and_frames_are_right_in_both_directions(run, source):
    text = run(source(SUMS), "tbreak add", "continue", "backtrace", "print $a1", "set $a1 = 0x102",
               "monitor registers arguments", "finish", "tbreak add", "continue", "return 7",
               "stepi", "print $r0", "watch answer", "reverse-continue", "print answer")
    assert frames(text)[:2] == ["add", "main"] and " a1=0x102 " in text
    assert values(text) == ["1000", str(42 + 0x102), "7", "42"]


def test_a_call_gets_its_arguments(run, source):
    text = run(source(SUMS), "print add(3, 4)", "print add(-3, 0x500000001)",
               "print add(&answer, 'a')", "print last(1, -2, 0, 0, 0, 0, -30)",
               "print last(1, 0x123456789, 0, 0, 0, 0, 0x100000000)", "continue")
    assert values(text) == [str(value) for value in
                            (7, 0x500000001 - 3, 0x40 + ord("a"), -32, 0x223456789)]
    assert "exited normally" in text


def test_an_argument_that_could_be_two_values_gets_a_note(source):
    assert "whydbg:" not in debug_with_extension(source(SUMS), "print add(3L, -4L)")
    text = debug_with_extension(source(SUMS), "print add(1L, 0x300000000)")
    assert "argument 2 is taken for 3L. If you meant 0x300000000, set $a1 instead" in text


@pytest.mark.parametrize("condition", ["answer == 900", "*(int *) ((char *) &answer + 4) == 900",
                                       "$a0 == 900"])
def test_the_server_evaluates_conditions(source, tmp_path, condition):
    log = tmp_path / "packets"
    text = debug(source(SUMS), f"break add if {condition}", "continue", "print $a1",
                 options=["--packet-log", log])
    assert values(text) == [str(1000 - (900 - 42))]
    assert log.read_text().count("swbreak:") == 1


def test_an_exported_symbol_file_gives_the_byte_order(tmp_path):
    whydbg("elf", HANOI, "-o", tmp_path / "a.elf", status=0)
    with Server(HANOI) as server:
        text = gdb(f"file {tmp_path / 'a.elf'}", "print discs", "set sysroot /",
                   f"target remote :{server.port}", "tbreak move", "continue", "print/c $a1")
    assert values(text) == ["3", "65 'A'"]


def test_a_call_that_stops_is_a_frame(run, source):
    text = run(source(SUMS), "break add", "continue", "print add(1, 2)", "backtrace", "delete",
               "finish", "print $a1", "continue")
    assert_in_order(text, "#0  add", "#1  <function called from gdb>", "#2  add", " in main")
    assert values(text) == ["3", "1000"] and "exited normally" in text


def test_a_register_that_was_set_reaches_a_call_unchanged(source):
    text = debug(source(SUMS), "set $a1 = 0x100000000", "set $a6 = 1", "print last(1)")
    assert values(text) == [str(0x100000001)]
