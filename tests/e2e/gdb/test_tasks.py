"""A kernel's tasks: their backtraces and `monitor tasks`."""

import re

import pytest

from harness.support import PROGRAMS, assert_in_order, debug, frames

TASKS = PROGRAMS / "tasks"


def listed_tasks(text):
    """The functions in each backtrace of `monitor tasks`, by the task's number and state."""
    return {(int(number), state): re.findall(r" in (\S+)", rows) for number, state, rows
            in re.findall(r"^Task (\d+), (\w+) .*\n((?:  .*\n)*)", text, re.M)}


def test_a_task_that_a_system_call_starts_has_only_its_own_frames():
    text = debug(TASKS / "yielding.wasm", "break work2", "continue", "bt", "monitor tasks")
    assert frames(text) == ["work2", "task2", "task_start"]
    assert listed_tasks(text) == {(1, "parked"): ["give_way", "task", "boot"],
                                  (2, "running"): ["work2", "task2"]}
    assert text.count("page table 0x10000") == 2


def test_setting_the_stack_pointer_and_pc_resumes_a_task():
    text = debug(TASKS / "coroutines.wasm", "break b_work", "continue", "bt",
                 "set $sp = a_sp", "set $pc = a_pc", "bt")
    assert frames(text) == ["b_work", "task_b", "task_start", "a_inner", "a_outer", "main"]


def test_a_task_that_saves_nothing_has_ended():
    text = debug(TASKS / "coroutines.wasm", "monitor catch halt", "continue", "monitor tasks",
                 "monitor tasks 2", "monitor tasks x")
    assert listed_tasks(text) == {(1, "running"): ["main"]}
    assert_in_order(text, 'There is no task "2"', 'There is no task "x"')


def test_tasks_on_one_virtual_stack_are_told_apart_by_their_page_tables():
    text = debug(TASKS / "spaces.wasm", "break second_work", "continue", "continue",
                 "continue", "monitor tasks")
    assert listed_tasks(text) == {(1, "parked"): ["yield", "first_work", "first", "boot"],
                                  (2, "running"): ["second_work", "second"]}
    assert_in_order(text, "page table 0x10000", "page table 0x14000")


def test_past_the_limit_the_longest_parked_tasks_are_dropped():
    text = debug(TASKS / "crowd.wasm", "set var *(long *) &count = 4100", "break all_started",
                 "continue", "monitor tasks")
    numbers = [number for number, _ in listed_tasks(text)]
    assert numbers == [1, *range(7, 4102)]
    assert "Tasks dropped: 5, most recently task 6. At most 4096 parked tasks" in text


def edited(name, old, new, tmp_path):
    text = (TASKS / name).read_text()
    assert old in text
    (tmp_path / name).write_text(text.replace(old, new))
    return tmp_path / name


@pytest.mark.parametrize("start", ["%ei", "%di", "%ring 3"])
def test_a_system_call_starts_a_task_through_any_register(start, tmp_path):
    program = edited("system_call.wasm", ":: first", f"{start}; :: first", tmp_path)
    text = debug(program, "break second", "continue", "bt", "monitor tasks",
                 "break *back_in_first", "continue", "bt")
    assert frames(text) == ["second", "task_start", "first", "boot"]
    assert listed_tasks(text) == {(1, "parked"): ["first", "boot"], (2, "running"): ["second"]}


def test_a_system_call_that_saves_nothing_ends_its_task_and_starts_another(tmp_path):
    program = edited("system_call.wasm", "$sp -> $k2; ", "", tmp_path)
    text = debug(program, "break second", "continue", "monitor tasks")
    assert listed_tasks(text) == {(1, "running"): ["second"]}


def test_a_service_routine_that_goes_on_to_end_the_handler_is_no_task():
    text = debug(TASKS / "dispatch.wasm", "break service", "continue", "monitor tasks")
    assert listed_tasks(text) == {(1, "running"): ["service", "work", "boot"]}


def test_a_service_routine_whose_way_out_is_hidden_is_known_once_it_has_returned(tmp_path):
    program = edited("dispatch.wasm", ": leave", "&leave -> $k0; : $k0", tmp_path)
    text = debug(program, "break service", "continue", "continue", "monitor tasks")
    assert listed_tasks(text) == {(1, "running"): ["service", "work", "boot"]}
