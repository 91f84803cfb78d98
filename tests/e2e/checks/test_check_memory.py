"""`check --check-memory`: all that a script has run is checked, whatever it did afterwards."""

from xml.etree import ElementTree

import pytest

from harness.checking import run_check
from harness.guests import POOL
from harness.support import EXAMPLES, PROGRAMS, assert_in_order, whydbg

OVERRUN = "pool.c:24: global-out-of-bounds: "
SPOIL = "tbreak work\ncontinue\nset var count = 5\n"
END = "continue\nexpect-exit 0\n"


def check(folder, *scripts, status, options=(), program=POOL):
    return run_check(folder, *scripts, program=program, options=["--check-memory", *options],
                     status=status)


def test_a_report_fails_its_script_alone_in_tap_and_junit(tmp_path):
    out = check(tmp_path, SPOIL + END, END, status=1, options=["--junit", "out.xml"])
    assert_in_order(out, f"not ok 1 - 1.check\n# {OVERRUN}", "'slots'", "pool.c:37",
                    "\nok 2 - 2.check\n")
    assert out.endswith("ok 2 - 2.check\n")
    [failure] = ElementTree.parse(tmp_path / "out.xml").iter("failure")
    assert failure.get("message").startswith(OVERRUN) and "pool.c:37" in failure.text


@pytest.mark.parametrize("afterwards", [
    pytest.param("monitor goto 0\nexpect 1\n", id="it ends in the past"),
    pytest.param("monitor goto 0\nset var count = 3\n" + END, id="it changes the past"),
    pytest.param("monitor goto 0\nmonitor keys a\n" + END, id="it types in the past"),
    pytest.param("run\nexpect-exit 0\n", id="it runs again"),
    pytest.param("monitor reset\n" + END, id="it resets"),
    pytest.param("reverse-continue\nkill\nexpect 1\n", id="it kills in the past"),
    pytest.param("reverse-continue\ncontinue\nexpect-exit 0\n", id="it replays"),
    pytest.param("reverse-stepi\nset var used = 1\n" + END, id="two runs share it"),
    pytest.param("expect 1\nquit\n", id="it quits"),
])
def test_an_error_is_reported_once(tmp_path, afterwards):
    out = check(tmp_path, SPOIL + "tbreak take\ncontinue\n" + afterwards, status=1)
    assert f"not ok 1 - 1.check\n# {OVERRUN}" in out and out.count(OVERRUN) == 1


def test_what_a_debugger_does_is_no_error(tmp_path):
    at_fill = "tbreak fill\ncontinue\n"
    check(tmp_path, *(at_fill + script + END for script in [
        "expect fill(slots, 4) == 4\n",
        'expect initial("text") == 116\n',
        "set var array[0] = 1\nset var array[1] = 2\nreturn 2\n",
        "finish\nreverse-continue\nset var count = 3\n",
        "set var array = array + 1\nset var length = 1\n",
        "run\nreverse-continue\n",
    ]), status=0)


def test_a_variable_is_set_even_by_the_value_that_it_had_by_chance(tmp_path):
    program = PROGRAMS / "memory" / "wrong" / "unset_field.wasm"
    out = check(tmp_path, END, "tbreak 10\ncontinue\nset var mode = mode\n" + END, program=program,
                status=1)
    assert_in_order(out, "not ok 1 ", ": uninitialized: ", "\nok 2 ")


def test_an_error_in_a_function_that_the_script_calls_is_reported(tmp_path):
    assert OVERRUN in check(tmp_path, SPOIL + "expect work() == 4\n", status=1)


def test_a_script_that_ends_early_passes_with_a_note(tmp_path):
    out = check(tmp_path, SPOIL + "expect count == 5\n", status=0)
    assert out.endswith("# 1.check: leaks were not looked for, as the program did not exit\n")


@pytest.mark.parametrize("ending", [END, "monitor catch halt\ncontinue\nexpect 1\n"])
def test_leaks_are_found_at_the_exit(tmp_path, ending):
    assert ": leak: " in check(tmp_path, "set var leaks = 1\n" + ending, status=1)


def test_a_failed_expectation_comes_first(tmp_path):
    out = check(tmp_path, SPOIL + "continue\nexpect-exit 1\n", status=1)
    assert_in_order(out, "1.check:5: failed", OVERRUN)


def test_no_history_is_needed(tmp_path):
    assert OVERRUN in check(tmp_path, SPOIL + END, status=1, options=["--history", "0"])


def test_other_allocators_can_be_named(tmp_path):
    options = ["--allocator", "malloc=take", "--allocator", "free=give"]
    assert "pool.c:48: use-after-free: " in check(tmp_path, END, status=1, options=options)


def test_a_recording_is_checked_from_its_start(tmp_path):
    recording = tmp_path / "list.whyrec"
    whydbg("run", EXAMPLES / "memory" / "list.wasm", "--record", recording, status=0)
    assert "list.c:35: use-after-free: " in check(tmp_path, "expect 1\n", status=1,
                                                  program=recording)


def test_a_run_that_is_not_checked_in_time_fails(tmp_path):
    script = "set var spins = 1L << 60\nexpect 1\ncontinue\n"
    out = check(tmp_path, script, status=1, options=["--timeout", "1"])
    assert "1.check: memory was not checked for the whole run before --timeout" in out


def test_a_program_that_cannot_be_checked_is_refused_before_any_script(tmp_path):
    assert check(tmp_path, "expect 1\n", status=2, program=EXAMPLES / "risc" / "sort.risc") == ""
