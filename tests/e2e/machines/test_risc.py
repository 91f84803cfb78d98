"""What is particular to the RISC machine, through the binary and a real gdb."""

import subprocess

import pytest

from harness.support import (EXAMPLES, PROGRAMS, Server, assert_in_order, debug, frames, values,
                             whydbg)

CORPUS = PROGRAMS / "risc"
SORT = EXAMPLES / "risc" / "sort.risc"

# Allocates blocks of 4 to 32 bytes in a small heap for ever, keeping some in a table.
CHURN = """
main:   syscall 30 0 SYS_GET_TOTAL_MEM_SIZE
        addi 1 0 8192
        addi 2 0 200
        syscall 1 2 SYS_GC_INIT
next:   muli 5 5 75
        addi 5 5 74
        lshi 2 5 -8
        andi 2 2 31
        syscall 1 2 SYS_GC_ALLOC
        lshi 3 5 -16
        andi 3 3 28
        stw 1 3 4096
        add 6 6 1
        beq 0 next
"""


@pytest.mark.parametrize("name, status", [("factorial", 0), ("calc", 8)])
def test_the_corpus_gives_its_output_and_status(name, status):
    done = whydbg("run", CORPUS / f"{name}.risc", "--memory", "16K", status=status,
                  input=(CORPUS / "calc.stdin").read_bytes())
    assert done.stdout == (CORPUS / f"{name}.expected").read_bytes()


def test_the_example_sorts():
    assert whydbg("run", SORT, input=b"31\n-4\n15\n15\n0\n", status=0).out == "-4\n15\n15\n31\n"


def test_a_bare_listing_has_names_lines_and_a_backtrace():
    text = debug(CORPUS / "factorial.risc", "break sub_68", "ignore 1 3", "continue", "backtrace")
    assert frames(text) == ["sub_68", "sub_68", "_start"]
    assert_in_order(text, "factorial.risc:18", "/* 0068 */ psh 31 30 4", "factorial.risc:24")


def test_break_stops_in_gdb_and_ends_a_plain_run(source):
    program = source("addi 1 0 3\nbreak\nsyscall 1 0 19\n", "a.risc")
    assert_in_order(debug(program, "continue", "continue"), "SIGTRAP", "a.risc:3", "with code 03")
    assert "SIGTRAP: break instruction at 0x4" in whydbg("run", program, status=133).err


def test_break_also_stops_a_reverse_run(source):
    program = source("addi 1 0 3\nbreak\naddi 1 0 4\nsyscall 1 0 19\n", "a.risc")
    text = debug(program, "continue", "stepi", "reverse-continue", "print $r1")
    assert_in_order(text, "SIGTRAP", "SIGTRAP", "$1 = 3")


def test_a_failed_check_is_a_signal_with_the_values(source):
    program = source("addi 1 0 -2\nchki 1 10\nsyscall 1 0 19\n", "a.risc")
    cause = "bound check failed: r1 is -2, outside 0 <= r1 < 10"
    assert_in_order(whydbg("run", program, status=134).err, "SIGABRT", cause, "a.risc:2")
    text = debug(program, "continue", "set var $r1 = 5", "continue")
    assert_in_order(text, cause, "SIGABRT", "a.risc:2", "with code 05")


def test_conditions_in_the_target_see_signed_words(source):
    program = source("x: subi 1 1 1\nstw 1 0 v\nbeq 0 x\nv: dw 0\n", "a.risc")
    text = debug(program, "set breakpoint condition-evaluation target",
                 "break 3 if $r1 < -4 && v == -7", "continue", "print $r1",
                 options=["--max-instructions", 1000])
    assert values(text) == ["-7"]


def test_a_guest_that_waits_for_input_can_be_interrupted():
    with Server(SORT, stdin=subprocess.PIPE) as server, server.connect() as client:
        client.send("c")
        server.process.stdin.write(b"2")
        server.process.stdin.flush()
        server.wait_until_asleep()
        client.interrupt()
        assert client.reply().startswith("T02")
        assert "SYS_IO_RD_INT" in client.monitor("disassemble $pc 1")
        server.process.stdin.write(b"1\n0\n")
        server.process.stdin.close()
        assert client.ask("c").startswith("W00")
        assert server.output == b"21\n"


def test_input_is_replayed_up_to_a_bad_line(source):
    numbers = source("5\n3\nthree\n", "numbers")
    text = debug(SORT, "continue", "continue", "reverse-continue", "continue", "print *(int *)root",
                 options=["--input", numbers])
    assert text.count("not a 32-bit number in base 10: 'three'") == 3
    assert values(text) == ["5"]


def test_the_collector_goes_back_in_time(source):
    with Server(source(CHURN, "a.risc"), "--memory", "9K") as server, server.connect() as client:
        def visit(position):
            client.monitor(f"goto {position}")
            return client.monitor("heap"), client.ask("g"), client.read(4096, 5000)

        positions = [1000, 300001, 2000000, 6000007]
        states = [visit(position) for position in positions]
        assert "collections: 0" not in states[1][0] and states[1][0] != states[2][0]
        for index in (2, 0, 3, 1):
            assert visit(positions[index]) == states[index]


@pytest.mark.parametrize("size, cause", [("8", "do not fit"), ("1001", "a multiple of 4"),
                                         ("257M", "up to 256M")])
def test_an_unusable_memory_size_is_refused(size, cause):
    assert cause in whydbg("run", SORT, "--memory", size, status=2).err
