"""Programs that a kernel runs, over its own addresses and over each other's, in gdb."""

import re

import pytest

from harness.checking import run_check
from harness.gdb_interfaces import MachineInterface
from harness.processes import system
from harness.support import (WHYDBG, assert_in_order, debug, debug_with_extension, frames, values)

HINT = "start whydbg with --symbols FILE"
LOADERS = pytest.mark.parametrize("loader", ["loader", "big-loader"])


@pytest.fixture(params=["plain", "extension", "threads"])
def session(request):
    def run(kernel_and_options, *commands):
        kernel, options = kernel_and_options
        door = debug if request.param == "plain" else debug_with_extension
        threads = ["--threads"] * (request.param == "threads")
        return door(kernel, "set breakpoint pending off", *commands, options=options + threads)
    return run


def stops(text):
    """The functions in which breakpoints were hit."""
    return re.findall(r"[Bb]reakpoint [\d.]+, (?:0x\w+ in )?(\S+) \(", text)


def functions(text):
    return [name for name in frames(text) if name != "task_start"]


def test_a_kernels_breakpoint_does_not_stop_in_a_process(session):
    text = session(system("kern", "user", named=()), "break panic", "continue")
    assert not stops(text) and "exited normally" in text and HINT not in text


def test_code_with_no_image_has_no_name_but_takes_breakpoints(session):
    text = session(system("kern", "user", named=()), "break on_system", "continue", "backtrace",
                   "up", "break *$pc", "delete 1", "continue", "continue", "reverse-continue",
                   "info symbol $pc", "x/gx $pc", "x/gx (long) $pc & 0xffffffff")
    assert functions(text)[:3] == ["on_system", "??", "??"] and text.count(HINT) == 1
    assert stops(text) == ["on_system", "??", "??", "??"] and "No symbol matches $pc" in text
    shown, true = re.findall(r":\t(0x\w{16})$", text, re.M)
    assert shown == true


def test_a_program_over_the_kernel_has_its_own_names(session):
    text = session(system("kern", "user"), "break panic", "break bump", "info line bump",
                   "continue", "backtrace", "continue", "reverse-continue", "continue", "continue")
    assert stops(text) == ["bump"] * 4 and "exited normally" in text
    assert functions(text)[:3] == ["bump", "umain", "_start"] and HINT not in text
    assert re.search(r'Line \d+ of ".*user.wasm"', text)


def test_a_breakpoint_stops_in_only_one_of_two_programs(session):
    text = session(system("os", "a", "b"), "break b_work", "continue", "continue", "backtrace",
                   "reverse-continue", "reverse-continue", "delete", "break a_work", "continue",
                   "backtrace", "continue", "continue", "continue")
    assert stops(text) == ["b_work"] * 3 + ["a_work"] * 3
    assert functions(text)[:4] == ["b_work", "main", "a_work", "main"]
    assert_in_order(text, "No more reverse-execution history", "exited normally")


@LOADERS
def test_a_relocated_program_has_names_lines_and_variables(session, loader):
    text = session(system(loader, "primes"), "list cross", "break cross if p == 7", "continue",
                   "backtrace", "delete", "finish", "print n", "next", "next", "reverse-next",
                   "reverse-step", "reverse-finish", "print n")
    assert "void cross(long p)" in text and "cross (p=7) at primes.c:9" in text
    assert functions(text)[:3] == ["cross", "count", "main"] and values(text) == ["7", "7"]
    assert "housekeeping" not in text and "??" not in text


def test_a_program_that_overlaps_nothing_is_at_its_true_addresses(session):
    text = session(system("loader", "primes"), "break cross", "continue", "print/x $pc",
                   "info symbol $rt", "print (long) cross", "break on_call", "disable 1",
                   "continue", "print (long) cross", "info breakpoints")
    pc, inside, outside = (int(value, 0) for value in values(text))
    assert 0x110000 <= inside == outside < pc < 0x111000 and "count + " in text
    assert "MULTIPLE" not in text


@LOADERS
@pytest.mark.parametrize("door", [debug, debug_with_extension])
def test_advance_reaches_a_program_that_has_not_run(door, loader):
    kernel, options = system(loader, "primes")
    assert functions(door(kernel, "advance count", "backtrace", options=options))[0] == "count"


@LOADERS
def test_one_backtrace_leads_from_a_system_call_into_the_process(session, loader):
    text = session(system(loader, "primes"), "monitor catch SYSTEM", "continue", "backtrace")
    assert functions(text)[:3] == ["on_call", "leave", "main"]


def test_steps_cross_between_a_process_and_its_kernel(session):
    where = "backtrace 1"
    text = session(system("kern", "user"), "tbreak bump", "continue", "next 3", "step", where,
                   "finish", where, "reverse-step", where, "reverse-finish", where,
                   "next", where, "reverse-next", where, "step", "next 4", where)
    assert functions(text) == ["on_system", "bump", "on_system", "bump", "bump", "bump", "bump"]


@LOADERS
def test_a_process_function_can_be_called_only_where_it_is_mapped(session, loader):
    text = session(system(loader, "primes"), "print count()", "tbreak main", "continue",
                   "print count()", "backtrace 1", "continue")
    assert "not mapped" in text and values(text) == ["25"] and functions(text) == ["main"]
    assert "primes: 50" in text


def test_a_kernel_function_is_not_called_at_a_process_address(session):
    text = session(system("kern", "user"), "tbreak bump", "continue", "print panic()", "continue")
    assert "not mapped" in text and "kernel panic" not in text and "exited normally" in text


def test_main_is_the_kernels_though_its_programs_have_one(source):
    kernel, options = system("os", "a", "b")
    text = debug_with_extension(source(kernel.read_text().replace("boot", "main")), "start",
                                "print/x $pc", "print (long) main", "break b_work", "continue",
                                "backtrace", options=options)
    assert values(text) == ["0x48", "72"] and frames(text) == ["b_work", "main"]


def test_a_backtrace_ends_at_each_programs_main():
    kernel, options = system("loader", "primes", named=("a", "primes"))
    text = debug_with_extension(kernel, "break count", "continue", "backtrace",
                                "set backtrace past-main on", "backtrace 3", options=options)
    assert frames(text) == ["count", "main", "count", "main", "_start"]
    assert " in _start ()\n" in text


def test_a_breakpoint_follows_its_program_through_a_new_run():
    kernel, options = system("loader", "primes")
    text = debug_with_extension(kernel, "break cross", "continue", "run", options=options)
    assert stops(text) == ["cross", "cross"]


def test_the_disassembly_of_each_image_is_its_own():
    kernel, options = system("kern", "user")
    text = debug_with_extension(kernel, "x/i bump", "tbreak bump", "continue", "x/i $pc",
                                "x/i load_user", options=options)
    assert text.count("<bump>:\t[ucount] -> $t0") == 2 and "<load_user>:\t0 -> $a1" in text


def test_a_pointer_in_a_process_does_not_get_the_kernels_name():
    kernel, options = system("kern", "user")
    text = debug_with_extension(kernel, "tbreak bump", "continue", "print (long *) 0x48",
                                "print $rt", options=options)
    assert values(text) == ["(long *) 0x48", "0x70"]


@LOADERS
def test_an_ide_stops_in_a_process(loader):
    kernel, options = system(loader, "primes")
    ide = MachineInterface([WHYDBG, "debug", *options, kernel, "--"])
    try:
        assert "^done" in ide.run("break primes.c:18")
        assert re.search(r'breakpoint-hit.*func="count".*line="18"', ide.run("continue"))
    finally:
        ide.close()


@LOADERS
def test_a_check_stops_in_a_process(tmp_path, loader):
    kernel, options = system(loader, "primes")
    run_check(tmp_path, "break cross\ncontinue\nexpect p == 2\ncontinue\nexpect p == 3\n",
              program=kernel, options=options, status=0)
