"""A variable is read through the page table of its own frame or process, at its true address."""

import re

import pytest

from harness.loading import relocated_disk
from harness.support import PROGRAMS, assert_in_order, debug, debug_with_extension, values

FOLDER = PROGRAMS / "processes"
BOTH = pytest.mark.parametrize("run", [debug, debug_with_extension])


def options(*disks, symbols=()):
    return ["--machine", "why-2024", "--private-disks",
            *(word for disk in disks for word in ("--disk", FOLDER / disk)),
            *(word for name in symbols for word in ("--symbols", FOLDER / name))]


@pytest.fixture
def in_system_call(tmp_path):
    """Runs commands in the handler of lists.c's system call, where paging is off."""
    disk = relocated_disk(FOLDER / "lists.wasm", tmp_path)
    return lambda run, *commands: run(
        FOLDER / "big-loader.wasm", "monitor catch SYSTEM", "continue", *commands,
        options=options(disk, symbols=["lists.wasm"]))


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


@BOTH
def test_a_process_has_its_locals_under_a_handler(run):
    text = run(FOLDER / "loader.wasm", "monitor catch SYSTEM", "continue", "frame function main",
               "print total", "print tally", options=options("primes.img", symbols=["primes.wasm"]))
    assert values(text) == ["25", "{found = 25, last = 97}"]


@BOTH
def test_its_pointers_lead_through_its_page_table(in_system_call, run):
    text = in_system_call(run, "frame function inspect", "print *count", "print list->next->value",
                          "print *list->name@2", "print *list->next->name@3", "print first->value",
                          "print large[2999]", "print large", "print list->value + last.value")
    assert values(text) == ["2", "30", '"hi"', '"end"', "10", "7",
                            "{0 <repeats 2999 times>, 7}", "40"]


@BOTH
def test_a_pointer_equals_the_address_of_its_variable(in_system_call, run):
    text = in_system_call(run, "frame function main", "print first == &head",
                          "print head.next == &last", "print head.name == name",
                          "print (long) &last >> 16")
    assert values(text) == ["1", "1", "1", str(0x12)]


@BOTH
def test_a_pointer_to_what_the_process_has_not_mapped_gives_no_value(in_system_call, run):
    text = in_system_call(run, "print *(long *) 0x40000", "frame function inspect",
                          "print *nowhere")
    assert len(values(text)) == 1 and "Cannot access memory at address 0x40000" in text


@BOTH
def test_an_assignment_goes_through_the_frames_page_table(in_system_call, run):
    text = in_system_call(run, "frame function inspect", "set var *count = 5",
                          "set var last.value = 6", "up", "print count", "print head.next->value")
    assert values(text) == ["5", "6"]


def test_a_bare_address_follows_the_selected_frame(in_system_call):
    read = "print *(long *) $address"
    text = in_system_call(debug_with_extension, "set $address = (long) &last", "backtrace", read,
                          "up 3", read, "down 3", read)
    kernels, own, again = values(text)
    assert own == "30" and kernels == again != own


@pytest.mark.parametrize("looks", [
    ["backtrace"], ["frame function main", "print last.value", "print count", "frame 0"],
    ["frame function inspect", "print list->next->value", "print *count", "frame 0"]])
def test_a_plain_gdb_never_gets_a_process_value_for_a_kernel_address(in_system_call, looks):
    last = 0x125dd0  # where the process has that variable
    reads = [f"x/gd {address:#x}" for address in (last, last + 0x400, 0x48)]
    text = in_system_call(debug, *reads, *looks, *reads)
    answers = re.findall(r"^0x\w+(?: <.*>)?:\t(.*)$", text, re.M)
    assert len(answers) == 6 and "Cannot" not in "".join(answers[:3])
    for true, later in zip(answers, answers[3:]):
        assert later == true or later.startswith("Cannot access memory")


@BOTH
def test_a_value_that_takes_several_reads_stays_in_its_space(in_system_call, run):
    text = in_system_call(run, "frame function inspect", "print *count += 3", "print last.value++",
                          "print *count * *count + last.value", "x/2gd list->next", "x/s last.name",
                          "print *list")
    assert values(text)[:3] == ["5", "30", "56"]
    assert_in_order(text, ":\t31\t0", '"end"', '"hi"')


@BOTH
def test_a_condition_in_the_kernel_may_name_a_process_global(run):
    text = run(FOLDER / "kern.wasm", "break on_system if ucount == 111", "continue", "print ticks",
               options=options("user.img", symbols=["user.wasm"]))
    assert values(text) == ["1"] and "condition failed" not in text


@BOTH
def test_a_parked_programs_globals_are_its_own(run):
    text = run(FOLDER / "os.wasm", "break b_work", "ignore 1 2", "continue", "print a_total",
               "print b_total", options=["--private-disks", *options(
                   "a.img", "b.img", symbols=["a.wasm", "b.wasm"])[3:]])
    assert values(text) == ["3", "200"]


@BOTH
def test_a_program_that_is_not_loaded_has_no_values(run):
    text = run(FOLDER / "loader.wasm", "print limit",
               options=options("primes.img", symbols=["primes.wasm"]))
    assert not values(text) and re.search("Cannot access memory", text)
