"""A kernel that runs at other addresses than it was loaded at."""

import re

import pytest

from harness.guests import KERNEL, MIDDLE, TOP
from harness.support import assert_in_order, debug, debug_with_extension, frames, values, whydbg

ADD_SYMBOLS = "add-symbol-file target:/whydbg/program.wasm.elf -o {:#x}"


@pytest.fixture(params=[MIDDLE, TOP], ids=hex)
def offset(request):
    return request.param


@pytest.fixture
def kernel(source, offset):
    def save(*changes):
        text = KERNEL.replace("0x1234567812345678", hex(offset))
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return source(text)
    return save


@pytest.mark.parametrize("first", ["echo", ADD_SYMBOLS], ids=["alone", "add-symbol-file"])
def test_an_alias_has_symbols_lines_and_frames(kernel, offset, first):
    text = debug_with_extension(kernel(), first.format(offset), "break add", "continue",
                                "backtrace", "x/2i $pc", "finish", "next", "backtrace",
                                "print/x &total")
    assert frames(text) == ["add", "kmain", "kmain"]
    assert re.search(rf"=> {offset >> 16:#x}\w{{4}} <add>:\t&total -> \$t1", text)
    assert values(text) == ["1", hex(int(values(text)[1], 16) | offset)]
    assert "?? ()" not in text and "task_start" not in text and "add-symbol-file" not in text


def test_a_plain_gdb_ends_the_backtrace_at_the_start_of_the_task(kernel, offset):
    text = debug(kernel(), "break add", "continue", "backtrace")
    assert frames(text) == ["add", "kmain", "task_start"]
    assert "Backtrace stopped" not in text


@pytest.mark.parametrize("step", ["stepi", "step"])
def test_a_step_into_the_alias_runs_no_further(kernel, offset, step):
    text = debug_with_extension(kernel(), "break leap", "continue", step, "x/i $pc", "stepi",
                                "monitor disassemble $pc 1")
    assert re.search(rf"=> {offset >> 16:#x}\w{{4}} <kmain>:", text)
    assert_in_order(text, ":\t65280 -> $sp", "<kmain+8>:\t$sp + $s0 -> $sp")


@pytest.mark.parametrize("commands", [["advance add"], ["break *add", "continue", "continue"]])
def test_a_breakpoint_with_only_the_low_address_stops_at_the_alias(kernel, offset, commands):
    text = debug(kernel(), *commands, "backtrace 2", "print/x $pc", "print total")
    pc, total = values(text)
    assert frames(text) == ["add", "kmain"] and int(pc, 16) > offset
    assert int(total) == commands.count("continue") // 2


def test_a_watchpoint_is_shown_at_the_alias_by_name(kernel):
    text = debug(kernel(), "watch total", "continue", "backtrace 1")
    assert "New value = 1" in text and frames(text) == ["add"]


def test_a_jump_in_time_finds_the_alias(kernel):
    text = debug_with_extension(kernel(), "break add", "continue", "monitor position")
    position = re.search(r"At instruction (\d+)", text)[1]
    text = debug_with_extension(kernel(), f"monitor goto {position}", "backtrace")
    assert frames(text) == ["add", "kmain"]
    text = debug(kernel(), "monitor goto 1", f"monitor goto {position}", "sharedlibrary",
                 "maintenance flush register-cache", "maintenance flush dcache", "backtrace 2")
    assert text.count("To refresh") == 2 and text.count(", and sharedlibrary\n") == 1
    assert frames(text) == ["add", "kmain"]


@pytest.mark.parametrize("door", [debug, debug_with_extension])
@pytest.mark.parametrize("resume, function", [("continue", "add"), ("reverse-continue", "boot")])
def test_the_user_may_catch_the_alias_while_gdb_steps_over_a_breakpoint(kernel, door, resume,
                                                                        function):
    text = door(kernel(), "break leap", "continue", "catch load", "continue", "break add",
                resume, "backtrace 1")
    assert "Inferior loaded" in text and "signal" not in text and frames(text) == [function]


def test_the_user_may_catch_the_alias_and_turn_round(kernel):
    text = debug(kernel(), "catch load", "continue", "break leap", "reverse-continue", "delete",
                 "break add", "continue", "backtrace 1")
    assert_in_order(text, "Inferior loaded", "Breakpoint 2.1, ", "Breakpoint 3.2, ")
    assert frames(text) == ["add"]


STORES = {"high": (), "low": [("$t1 + $s0 -> $t1", "<>")],
          "unmapped": [("// unmap", "0x10000 -> $t0; $0 -> [$t0]")]}


@pytest.mark.parametrize("stores, place", [("high", "boot"), ("high", "kmain"), ("low", "boot"),
                                           ("low", "kmain")])
def test_a_watchpoint_sees_stores_through_any_alias(kernel, offset, stores, place):
    arrive = ("tbreak kmain", "continue") if place == "kmain" else ()
    text = debug(kernel(*STORES[stores]), *arrive, "watch total",
                 *["continue"] * 3, *["reverse-continue"] * 3)
    assert re.findall(r"New value = (\d+)", text) == ["1", "3", "6", "3", "1", "0"]


def test_globals_are_found_high_once_the_low_addresses_are_gone(kernel, offset):
    text = debug(kernel(*STORES["unmapped"]), "tbreak add", "continue",
                 "x/g 0x100", "watch total", "continue", "continue", "print total")
    assert "Cannot access memory at address 0x100" in text and values(text) == ["3"]


def test_a_read_watchpoint_sees_loads_through_an_alias(kernel):
    text = debug(kernel(), "rwatch total", *["continue"] * 4)
    assert re.findall(r"^Value = (\d+)", text, re.M) == ["0", "1", "3"]


def test_messages_and_coverage_know_the_alias(kernel, tmp_path):
    program = kernel(("<halt>", "$t0 / $0 -> $t0"))
    done = whydbg("run", program, "--coverage", tmp_path / "lcov", status=136)
    assert re.search(r"0xffff\w+ <kmain\+\d+>, program.wasm:\d+", done.err)
    assert "FNDA:3,add" in (tmp_path / "lcov").read_text()
