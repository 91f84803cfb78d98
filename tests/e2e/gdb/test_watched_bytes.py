"""A watchpoint watches the bytes that the user meant, whichever address space reaches them."""

import re

import pytest

from harness.processes import system
from harness.support import EXAMPLES, PROGRAMS, assert_in_order, debug, debug_with_extension, values

WATCHES = PROGRAMS / "watches"
WORD = "*(long *) 0x120000"
GONE = "<unreadable>"


@pytest.fixture(params=[(debug, ()), (debug_with_extension, ("--threads",))],
                ids=["plain", "extension-threads"])
def run(request, tmp_path):
    """Runs commands on a program, whose disk holds the number 4."""
    debugger, options = request.param
    disk = tmp_path / "disk"
    disk.write_bytes((4).to_bytes(8, "little"))

    def run(program, *commands):
        machine = "why-2021" if program == "fork.wasm" else "why-2024"
        return debugger(WATCHES / program, *commands,
                        options=("--machine", machine, "--disk", disk, *options))
    return run


def seen(text):
    """The value that each watchpoint's stop shows."""
    return [int(value) if value.isdigit() else value
            for value in re.findall(r"^(?:New value|Value) = (.*)", text, re.M)]


def go_to(label):
    return f"tbreak *&{label}", "continue"


@pytest.mark.parametrize("command, forward, back", [
    ("watch", [1, 2, 3, 4, GONE], [4, 3, 2, 1, 0]),
    ("rwatch", [2, 4], [4, 2]),
    ("awatch", [1, 2, 2, 3, 4, 4, GONE], [4, 4, 3, 2, 2, 1, 0])])
def test_every_way_to_the_bytes_fires_it_and_no_other(run, command, forward, back):
    text = run("spaces.wasm", *go_to("first"), f"{command} {WORD}", "break *&done",
               *["continue"] * (len(forward) + (command == "rwatch")), "delete 3",
               *["reverse-continue"] * len(back))
    assert seen(text) == forward + back


def test_a_system_calls_store_is_found_from_either_side(run):
    text = run("syscall.wasm", *go_to("process"), f"watch {WORD}", "continue")
    assert seen(text) == [42] and "$e0 += 8" in text
    text = run("syscall.wasm", *go_to("done"), f"watch {WORD}", "reverse-continue")
    assert seen(text) == [0] and "$k1 -> [0x310000]" in text


def test_another_processs_store_is_no_hit(run):
    text = run("fork.wasm", *go_to("spawn"), "watch *(long *) 0xfff00", "break child_work",
               "break parent_work", "continue", "continue", "reverse-continue")
    assert seen(text) == [] and re.findall(r"Breakpoint \d, (\w+)", text) == [
        "child_work", "parent_work", "child_work"]


@pytest.mark.parametrize("start", [(), go_to("ready")], ids=["before-paging", "after"])
def test_a_page_tables_edit_is_a_hit(run, start):
    text = run("remap.wasm", *start, "watch *(long *) 0xf0000", *["continue"] * 5,
               *["reverse-continue"] * 4)
    assert seen(text) == [1, 77, 78, 79, GONE, 79, 78, 77, 1]
    assert "0x30003 -> $t0; $t0 -> [0x12878]" in text.rpartition("New value")[2]


def test_a_stop_in_another_space_leaves_the_binding(run):
    text = run("spaces.wasm", *go_to("first"), f"watch {WORD}", "continue", *go_to("shared"),
               f"print {WORD}", "print ((long (*)(long)) build_tables)(0x8000)", "continue")
    assert seen(text) == [1, 2] and values(text)[0] == "100" and "Old value = 1\n" in text


def test_the_binding_outlasts_the_exit():
    text = debug_with_extension(WATCHES / "spaces.wasm", *go_to("first"), f"rwatch {WORD}",
                                *["continue"] * 3, *["reverse-continue"] * 2)
    assert seen(text) == [2, 3, 3, 2] and "exited normally" in text


def test_one_that_is_set_in_a_handler_is_on_physical_memory(run):
    text = run("spaces.wasm", *go_to("on_call"), "watch *(long *) 0x310000", f"watch {WORD}",
               *["reverse-continue"] * 3)
    assert seen(text) == [1, 0] and "No more reverse-execution history" in text


def test_one_that_is_set_before_paging_sees_a_handlers_store(run):
    assert seen(run("syscall.wasm", f"watch {WORD}", "continue")) == [42]


def test_one_in_the_physical_view_is_on_physical_memory(run):
    text = run("spaces.wasm", *go_to("first"), "monitor view physical", "watch *(long *) 0x310000",
               "continue", "monitor view virtual", "continue")
    assert seen(text) == [1, 2]


def test_a_pointer_is_followed_in_its_own_space(run):
    text = run("spaces.wasm", *go_to("first"), "watch **(long **) 0x120100", *go_to("second"),
               *["continue"] * 4)
    assert seen(text) == [11, 12, 0, 14]


@pytest.mark.parametrize("edit", ["*(long *) 0x310000 = 7", "*(long *) 0x22890 = 0x4000b"],
                         ids=["value", "table"])
def test_the_debuggers_own_edit_is_a_hit_in_a_replay(run, edit):
    text = run("spaces.wasm", *go_to("members"), f"set var {edit}", *go_to("unmapped"),
               f"watch {WORD}", "reverse-continue", "print $pc == &members")
    assert seen(text) == [4] and values(text) == ["1"]


@pytest.mark.parametrize("spoil, expected", [("$0 -> [$t0]", [1, 2, 3]), ("<>", [1, 100, 3])],
                         ids=["another-program", "copy"])
def test_a_kernels_variable_under_what_is_mapped_over_it(source, spoil, expected):
    program = source((WATCHES / "overlap.wasm").read_text().replace("// spoil", spoil))
    assert seen(debug(program, "watch *(long *) &ticks", *["continue"] * 4)) == expected


def with_threads(*commands):
    return debug_with_extension(WATCHES / "fork.wasm", *commands, options=("--threads",))


def test_it_is_bound_in_the_thread_where_it_was_set():
    text = with_threads(*go_to("parent_work"), "thread 2", "watch *(long *) 0xfff00", "thread 1",
                        "reverse-continue")
    assert seen(text) == [0] and "child_work ()" in text


def test_a_new_one_on_the_same_address_is_bound_anew():
    text = with_threads(*go_to("spawn"), "watch *(long *) 0xfff00", *go_to("child_work"), "delete",
                        "watch *(long *) 0xfff00", "continue")
    assert seen(text) == [7]


def test_a_monitor_command_leaves_gdb_with_the_bound_value():
    text = debug_with_extension(WATCHES / "spaces.wasm", *go_to("shared"), "monitor bookmark there",
                                "break *&first", "reverse-continue", f"watch {WORD}",
                                "monitor goto there", "continue")
    assert "Old value = 1\nNew value = 2" in text


def test_a_restart_forgets_the_page_table():
    text = debug_with_extension(WATCHES / "spaces.wasm", *go_to("second"), f"watch {WORD}",
                                "continue", "run")
    assert seen(text) == [100, 1]


@pytest.mark.parametrize("loader", ["loader", "big-loader"])
@pytest.mark.parametrize("door, threads", [(debug, []), (debug_with_extension, ["--threads"])])
def test_a_processs_global_can_be_watched_before_it_starts(door, threads, loader):
    kernel, options = system(loader, "primes")
    text = door(kernel, "watch tally.found", "break count", *["continue"] * 3, "delete 2",
                "disable 1", "monitor catch SYSTEM", "continue", "watch tally.last",
                "reverse-continue", "reverse-continue", options=options + threads)
    assert_in_order(text, "count () at", "Old value = 0\nNew value = 1\n")
    assert seen(text) == [1, 2, 89, 83] and "not running" not in text


def example_running(*names):
    folder = EXAMPLES / "processes"
    return folder / "entry.wasm", [
        "--private-disks", *(f"--disk={folder / name}.img" for name in names),
        *(f"--symbols={folder / name}.wasm" for name in dict.fromkeys(names))]


@pytest.mark.parametrize("door", [debug, debug_with_extension])
def test_each_of_two_programs_is_watched_from_its_start(door):
    kernel, options = example_running("sum", "product")
    text = door(kernel, "watch total", "watch product", *["continue"] * 4, options=options)
    assert seen(text) == [1, 2, 4, 8] and "unreadable" not in text


def test_a_global_that_could_be_either_of_two_processes_is_refused():
    kernel, options = example_running("sum", "sum")
    text = debug_with_extension(kernel, "break add", "continue", "continue", "delete", "thread 1",
                                "watch total", "continue", options=[*options, "--threads"])
    assert "program is not running" in text and "Could not insert hardware watchpoint 2" in text


def test_a_read_of_a_global_with_a_slot_is_shown_once():
    kernel, options = system("kern", "user")
    text = debug_with_extension(kernel, "rwatch ticks", "rwatch ucount", *["continue"] * 2,
                                options=options)
    assert seen(text) == [100, 0]
