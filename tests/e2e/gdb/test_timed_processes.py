"""Three processes under a timer: worker.c at two addresses, and logger.c over the first.

The kernel and both programs each have a global named `total`.
"""

import re

import pytest

from harness.support import (PROGRAMS, assert_in_order, debug, debug_with_extension, frames, values,
                             whydbg)

FOLDER = PROGRAMS / "processes" / "timed"
BOTH = pytest.mark.parametrize("run", [debug, debug_with_extension])
IN_FIRST = "tbreak work", "continue"
IN_SECOND = "tbreak work if pid == 2", "continue"
IN_LOGGER = "tbreak note", "continue"
LIST_ALL = *IN_LOGGER, "reverse-continue"


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    folder = tmp_path_factory.mktemp("disks")
    common = ["--private-disks"]
    for name in "worker", "logger":
        whydbg("asm", FOLDER / f"{name}.wasm", "-o", folder / f"{name}.why", status=0)
        (folder / name).write_bytes(bytes.fromhex((folder / f"{name}.why").read_text()))
        common += ["--symbols", FOLDER / f"{name}.wasm"]
    for name in "worker", "worker", "logger":
        common += ["--disk", folder / name]
    return lambda run, *commands, options=(): run(FOLDER / "entry.wasm", *commands,
                                                  options=[*common, *options])


def changes(text):
    return [(int(old), int(new))
            for old, new in re.findall(r"Old value = (\d+)\nNew value = (\d+)", text)]


@BOTH
def test_a_watched_global_stays_the_kernels_when_processes_start(session, run):
    text = session(run, "watch total", *["continue"] * 6)
    assert changes(text) == [(n, n + 1) for n in range(100, 105)] and "exited normally" in text


@BOTH
def test_a_watched_global_stays_its_processs_when_another_starts(session, run):
    text = session(run, *IN_FIRST, "watch total", *["continue"] * 4)
    assert changes(text) == [(0, 1), (1, 2), (2, 3)] and "exited normally" in text


@BOTH
def test_a_process_that_starts_under_a_watchpoint_can_be_stepped(session, run):
    text = session(run, "watch *(long *) 0x500000", *IN_SECOND, "delete", "finish", "next", "next",
                   "backtrace", "print pid", "print total")
    assert frames(text)[0] == "main" and values(text) == ["2", "4"]


@BOTH
@pytest.mark.parametrize("expression", ["total", "current->rounds"])
def test_it_stays_so_across_a_stop_in_another_process_of_that_program(session, run, expression):
    text = session(run, *LIST_ALL, *IN_FIRST, f"watch {expression}", *IN_SECOND, "stepi",
                   "continue", *IN_SECOND, "continue", "continue", "continue")
    assert changes(text) == [(0, 1), (1, 2), (2, 3)] and "exited normally" in text


@BOTH
def test_the_other_processs_reads_do_not_stop(session, run):
    text = session(run, *LIST_ALL, *IN_SECOND, "rwatch total", "tbreak work if pid == 1",
                   *["continue"] * 3, "print pid", "continue", "print pid", "continue")
    assert values(text) == ["2", "2"] and "exited normally" in text


@pytest.mark.parametrize("between", [(), ("stepi",)])
def test_two_programs_globals_at_one_address_are_both_watched(session, between):
    text = session(debug_with_extension, *IN_LOGGER, "watch seen", "print &seen", *between,
                   "thread 1", "watch pid", "print &pid == $1", "thread 3", "continue", "continue",
                   *["reverse-continue"] * 3, options=["--threads"])
    assert values(text)[1] == "1" and changes(text) == [(0, 1), (1, 2), (2, 1), (1, 0), (1, 0)]
    assert re.findall(r"hit Hardware watchpoint \d: (\w+)", text) == ["seen"] * 4 + ["pid"]


def test_a_deleted_watchpoint_lends_no_value_to_the_next_at_its_address(session):
    text = session(debug_with_extension, *IN_LOGGER, "thread 1", "watch pid", "thread 3", "stepi",
                   "delete", "watch *(long *) 0x120008", "continue", "continue",
                   options=["--threads"])
    assert changes(text) == [(0, 1), (1, 2)]


@BOTH
def test_a_global_that_is_watched_early_outlasts_another_programs_start(session, run):
    text = session(run, "watch note::seen", *["continue"] * 3)
    assert changes(text) == [(0, 1), (1, 2)] and "Error" not in text


@BOTH
def test_a_watched_local_outlasts_the_start_of_another_process(session, run):
    text = session(run, *IN_FIRST, "up", "watch round", *["continue"] * 4)
    assert changes(text) == [(0, 1), (1, 2), (2, 3)]


def test_it_outlasts_another_processs_return_to_its_caller(session):
    text = session(debug_with_extension, *IN_SECOND, "watch spin if spin == 30", "continue",
                   "print pid", "continue", "print pid")
    assert changes(text) == [(29, 30)] and "left the block" in text and values(text) == ["2", "2"]


@pytest.mark.parametrize("order", [1, -1])
def test_a_breakpoint_at_that_return_still_stops_the_other_process(session, order):
    both = ["watch spin if spin == 30", "break *$back"][::order]
    text = session(debug_with_extension, *IN_SECOND, "set $back = $rt", *both, "continue",
                   "print pid")
    assert values(text) == ["1"]


def test_a_global_is_watched_in_the_thread_where_that_was_asked(session):
    text = session(debug_with_extension, *IN_SECOND, "thread 1", "watch total", "thread 2",
                   *["continue"] * 4, options=["--threads"])
    assert changes(text) == [(0, 1), (1, 2), (2, 3)] and "exited normally" in text


def test_watched_names_keep_their_meanings_after_a_jump_in_time(session):
    text = session(debug_with_extension, *IN_LOGGER, "watch total", "watch seen",
                   "monitor goto 1", *["continue"] * 8)
    assert changes(text)[-4:] == [(0, 1), (50, 100), (1, 2), (100, 200)]


def test_they_keep_them_on_the_way_back_from_the_exit(session):
    text = session(debug_with_extension, *IN_LOGGER, "watch total", *["continue"] * 3,
                   "reverse-continue")
    assert changes(text) == [(50, 100), (100, 200), (200, 100)]


def test_they_keep_them_when_a_program_that_was_watched_early_starts(session):
    text = session(debug_with_extension, *IN_FIRST, "watch total", "watch note::seen",
                   *["continue"] * 6)
    assert sorted(changes(text)) == [(0, 1), (0, 1), (1, 2), (1, 2), (2, 3)]
    assert "exited normally" in text


def test_the_kernels_keeps_its_meaning_then_too(session):
    text = session(debug_with_extension, "watch total", "watch hook", *["continue"] * 6)
    assert changes(text) == [(n, n + 1) for n in range(100, 105)] and "exited normally" in text


def test_they_keep_them_at_run(session):
    text = session(debug_with_extension, *IN_LOGGER, "watch total", "watch seen", "run",
                   *["continue"] * 4)
    assert changes(text) == [(0, 1), (50, 100), (1, 2), (100, 200)] and "exited normally" in text


def test_they_keep_them_when_enabled_in_another_program(session):
    text = session(debug_with_extension, "watch total", "disable 1", *IN_LOGGER, "up", "enable 1",
                   "frame", "continue")
    (old, new), = changes(text)
    assert new == old + 1 > 100 and frames(text)[-1] == "main"


def test_a_stop_in_another_task_says_why_a_watched_local_goes(session):
    text = session(debug_with_extension, *IN_FIRST, "up", "watch round", *IN_SECOND, "continue")
    assert_in_order(text, "in another task", "`watch -l`", "Watchpoint 2 deleted")
    assert text.count("in another task") == 1


def test_another_programs_code_at_a_pointer_is_said_to_be_that(session):
    text = session(debug_with_extension, *IN_LOGGER, "x/i thrice",
                   "set var hook = 0x110100", "x/i hook", "disassemble hook,+16", "x/gx &hook",
                   "info symbol hook")
    assert len(re.findall(r"other code than this. .* 0xbd0002\w+ <", text)) == 2
    assert text.endswith("another program's. `x/i` says so for code.\n")


def test_the_exit_names_a_program_that_never_matched(session, source):
    stale = source((FOLDER / "logger.wasm").read_text().replace("@thrice\n", "@thrice\n$t0++\n"))
    text = session(debug, "continue", options=["--symbols", stale])
    assert re.findall(r"no code that matches (.*)\. If", text) == [str(stale)]


@pytest.mark.parametrize("resume", ["continue", "stepi"])
def test_catch_load_may_stop_gdb_while_it_steps_a_parked_thread(session, resume):
    text = session(debug_with_extension, "watch note::seen", "break entry.wasm:71 if turn == 2",
                   "continue", "catch load", resume, "delete 2 3", "continue",
                   options=["--threads"])
    assert "Inferior loaded" in text and changes(text) == [(0, 1)]


@BOTH
def test_the_guest_gets_a_functions_true_address(session, run):
    text = session(run, *IN_LOGGER, "print (long) thrice >> 48", "print apply(thrice, 5)",
                   "set var hook = thrice", "set $s9 = thrice", "print $s9 == (long) hook",
                   "finish", "print total")
    assert values(text) == [str(0xbd), "15", "1", "150"]


def test_a_process_is_a_thread_with_its_programs_name(session):
    text = session(debug, *IN_LOGGER, "info threads", options=["--threads"])
    assert re.findall(r'^[* ] \d .*?"(.*)"', text, re.M) == ["worker.wasm"] * 2 + ["logger.wasm"]
