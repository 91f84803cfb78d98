"""What is particular to WGC, through the real binary and a real gdb."""

import pytest

from harness.support import (EXAMPLES, IS_SANITIZED, Server, assert_in_order, debug, frames,
                             memory_cap, values, whydbg)

HANOI = EXAMPLES / "wgc" / "hanoi.wgc"
MANDELBROT = EXAMPLES / "wgc" / "mandelbrot.wgc"
MIB = 1 << 20
CAP = memory_cap(200 * MIB)


@pytest.fixture
def source(tmp_path):
    def write(text):
        path = tmp_path / "program.wgc"
        path.write_text(text)
        return path
    return write


def test_hanoi():
    def solve(count, start, goal, spare):
        if not count:
            return ""
        return (solve(count - 1, start, spare, goal) + f"{start} -> {goal}\n" +
                solve(count - 1, spare, goal, start))
    assert whydbg("run", HANOI, status=0).out == solve(4, "A", "C", "B") + "15 moves\n"


def test_mandelbrot():
    def shade(c):
        z, depth = 0, 0
        while depth < 15 and abs(z) <= 2:
            z, depth = z * z + c, depth + 1
        return " ...,,:;-=+*%#@M"[depth]
    picture = ["".join(shade(complex(-2.1 + x * 2.8 / 63, -1.2 + y * 2.4 / 20)) for x in range(64))
               for y in range(21)]
    assert whydbg("run", MANDELBROT, status=0).out.splitlines() == [*picture, "ticks: 6"]


def test_input_reaches_the_output_and_the_status(source):
    program = source("""
        @copy: read_ch 0 [gp0]
               cmplt [gp0] 0
               cond err
               write_ch 1 [gp0]
               adjust [arg] 1
               jmp @copy""")
    assert whydbg("run", program, input="naïve\n".encode(), status=7).out == "naïve\n"


def test_output_writes_one_word_and_leaves_the_stack(source):
    program = source("""
        push 5
        output
        false
        cond output
        output @text
        pop [arg]
        err
        @text: %"abcdefgh"
        """)
    assert whydbg("run", program, status=5).stdout == (5).to_bytes(8, "big") + b"abcdefgh"


def test_examine_shows_true_words(source):
    program = source("""
        @word: .var 0102030405060708h
        @far:  .heap 4
        push *@word
        add 1
        pop *@far
        push -2
        halt""")
    text = debug(program, "stepi 4", "x/gx &word", "x/gx $lma", "x/gx $sp", "x/gx &far",
                 "print $sv", "print $flag")
    assert_in_order(text, "<word>:\t0x0102030405060708", ":\t0x0102030405060709",
                    ":\t0xfffffffffffffffe", ":\t0x0102030405060709")
    assert values(text) == ["-2", "[ ]"]


def test_both_stacks_are_shown(source):
    program = source("push 1\npush -2\nhpush 30\nhalt")
    text = debug(program, "monitor stacks", "stepi 3", "monitor stacks", "monitor stacks 1",
                 "monitor stacks many")
    assert_in_order(text, "stack: empty", "high stack: empty",
                    "stack: 2 words", "0xfffffffffffffffe  -2", "0x0000000000000001  1",
                    "high stack: 1 word,", "0x000000000000001e  30",
                    "  -2\n  and 1 more", "must be a number")


def test_a_handler_is_called_by_the_code_that_it_interrupts():
    text = debug(MANDELBROT, "break tick", "continue", "backtrace", "monitor interrupts",
                 "continue", "print ticks", "reverse-continue", "print ticks")
    assert frames(text) == ["tick", "escape_time", "main"]
    assert "@__timer_fired__: 0x" in text
    assert values(text) == ["1", "0"]


def test_going_back_repeats_the_clock_and_random_numbers(source):
    program = source("wait_us 1000\nrandom\npush [clock_frac]\nhalt")
    look = ["stepi 4", "print $psv", "print $sv"]
    first, again, reseeded = zip(*[iter(values(debug(
        program, *look, "reverse-continue", *look, "reverse-continue", "set $seed = 5",
        *look)))] * 2)
    assert first == again and first[1] == "1002"
    assert reseeded[0] != first[0]


def test_a_small_program_is_small_even_with_a_vast_heap(source):
    program = source("@heap: .heap 4,000,000,000\nset *@heap 1\nset *@heap+3,999,999,999 2\nhalt")
    with Server(program) as server, server.connect() as client:
        assert client.ask("s").startswith("T05") and client.ask("s").startswith("T05")
        # The sanitizer's own bookkeeping is larger than the whole allowance.
        assert server.resident_bytes() < (128 if IS_SANITIZED else 16) * MIB


def test_it_runs_in_little_address_space():
    assert whydbg("run", HANOI, status=0, preexec_fn=CAP).out.endswith("15 moves\n")


def test_a_heap_that_cannot_be_had_is_refused(source):
    program = source(".heap 1,000,000,000\nhalt")
    assert "raise --memory" in whydbg("run", "--memory", "1G", program, status=2).err
    if not IS_SANITIZED:
        assert "cannot map" in whydbg("run", program, status=2, preexec_fn=CAP).err


def test_errors_give_file_line_and_cause(source):
    errors = whydbg("run", source("push 1\npop 2\njmp @nowhere\n"), status=1).err
    assert_in_order(errors, "program.wgc:2:5: this operand is written",
                    "program.wgc:3:5: '@nowhere' is not defined")


def test_a_fault_gives_its_cause(source):
    errors = whydbg("run", source("push 1\nidiv 0\n"), status=128 + 8).err
    assert "division by zero; @__div_by_zero__ has no handler" in errors


@pytest.mark.parametrize("text, cause", [
    ("macro m\nm\nend\nm", "nest more than 64 deep"),
    ("macro m0\nnop\nend\n" + "".join(f"macro m{i + 1}\nm{i}\nm{i}\nend\n" for i in range(60)) +
     "m60", "expand to more than 8 MiB"),
], ids=["recursive", "doubling"])
def test_runaway_macros_are_refused(source, text, cause):
    assert cause in whydbg("run", source(text), status=1, preexec_fn=CAP).err
