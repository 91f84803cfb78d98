"""A variable is read through the page table of its own frame or process, at its true address."""

import pytest

from harness.support import PROGRAMS, debug, debug_with_extension, values

FOLDER = PROGRAMS / "processes"
BOTH = pytest.mark.parametrize("run", [debug, debug_with_extension])


def options(*disks, symbols=()):
    return ["--machine", "why-2024", "--private-disks",
            *(word for disk in disks for word in ("--disk", FOLDER / disk)),
            *(word for name in symbols for word in ("--symbols", FOLDER / name))]


@BOTH
def test_a_kernels_global_is_its_own_while_a_process_has_that_address(run):
    text = run(FOLDER / "kern.wasm", "monitor catch SYSTEM", "continue", "continue", "stepi 6",
               "print ticks", "set var ticks = 40", "monitor catch halt", "continue", "print ticks",
               options=options("user.img", symbols=["user.wasm"]))
    assert values(text)[-2:] == ["2", "40"]


@BOTH
def test_without_the_processs_symbols_that_address_gives_no_value(run):
    text = run(FOLDER / "kern.wasm", "monitor catch SYSTEM", "continue", "print ticks", "stepi 6",
               "print ticks", options=options("user.img"))
    assert values(text) == ["0"] and "Cannot access memory" in text


@BOTH
def test_each_task_has_its_own_copy_of_a_global(run):
    text = run(FOLDER / "copies.wasm", "break second_work", "continue", "print mine", "thread 1",
               "print mine", options=["--threads"])
    assert values(text) == ["222", "111"]


def test_a_global_of_a_kernel_can_be_read_after_the_exit():
    text = debug_with_extension(FOLDER / "loader.wasm", "continue", "print vectors[0]",
                                options=options("primes.img", symbols=["primes.wasm"]))
    assert values(text) == ["0"]
