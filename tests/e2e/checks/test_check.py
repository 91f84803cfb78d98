"""`whydbg check`, and coverage."""

import functools
import os
import re
import shutil
import signal
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from harness.checking import run_check
from harness.support import (EXAMPLES, PATIENCE, WHYDBG, assert_in_order, corpus,
                             debug_with_extension, frames, is_alive, wait_until, whydbg)

RECURSE = corpus("recurse")
PASSING = (EXAMPLES / "recurse" / "factorial.check").read_text()
AT_FACTORIAL = "tbreak factorial if $a0 == 8\ncontinue\n"
SPIN = "#text\n%code\n@main\n:: spin\n@spin\n: spin\n"


@pytest.fixture
def check(tmp_path):
    return functools.partial(run_check, tmp_path)


def test_the_report_is_tap_and_each_script_gets_a_fresh_machine(check):
    assert check(PASSING, PASSING, status=0) == (
        "TAP version 13\n1..2\nok 1 - 1.check\nok 2 - 2.check\n")


def test_a_failure_gives_the_line_both_values_and_the_backtrace(check):
    out = check(AT_FACTORIAL + "expect calls == $a0 + 1\nexpect 0\n", PASSING, status=1)
    assert_in_order(out, "not ok 1 - 1.check\n# 1.check:3: failed: expect calls == $a0 + 1\n"
                    "#   left:  2\n#   right: 9\n", "\nok 2 - 2.check\n")
    assert frames(out.replace("\n# ", "\n")) == ["factorial"] * 3 + ["main"]


def test_expectations_that_hold(check):
    check(AT_FACTORIAL + r'''
        expect calls
        expect calls < 3 && $a0 >= 8
        expect (calls == 1) == 0
        expect calls << 1 == 4
        expect (calls & 1) != 1
        expect $a0 == 8 ? 1 : 0
        expect $a0 == 9 || '=' == 61
        expect $pc > factorial
        expect &calls != 0
        expect-at factorial
        expect-at recurse.c:8
        expect-at recurse/recurse.c:8
        up 3
        expect-at main
        expect factorial(3) == 6
        expect calls == 5
        continue
        expect-output "=3628800\ncalls=13\x0a"
        expect-exit 1 - 1
        expect $_exitcode == 0x0 && $_isvoid($unset) && $_streq("a", "a")
        run
        expect-output "calls=10"
        quit
        ''', status=0)


@pytest.mark.parametrize("commands, message", [
    ("expect calls == 2 && $a0 == 1", ":3: failed: .*calls is 2\n#   \\$a0 is 8\n"),
    ("expect factorial(1) == 0 || factorial(1) == calls", ":3: failed: .*calls is 4\n"),
    ("expect 1 || nosuch", ':3: failed: .*No symbol "nosuch"'),
    ("expect &calls == 0", ":3: failed: .*&calls is 0x"),
    ("expect calls & 1", ":3: failed: .*calls & 1 is 0"),
    ("expect $misspelt", ":3: failed: .*is void"),
    ("expect $misspelt == 0", ":3: failed: .*is void"),
    ("expect !$misspelt", ":3: failed: .*is void"),
    ("continue\nexpect calls == 0", ":4: failed: .*left:  10"),
    ("continue\nexpect *0x100000 == 0", ":4: failed: .*Cannot access memory"),
    ("expect calls = 2", ":3: failed: .*write =="),
    ("expect nosuch == 1", ':3: failed: .*No symbol "nosuch"'),
    ("expect", ":3: failed: .*needs an argument"),
    ("expect-at main", ":3: failed: .*the guest is in factorial at recurse.c:8"),
    ("expect-at recurse.c:9", ":3: failed: .*recurse.c:8"),
    ("expect-at curse.c:8", ":3: failed"),
    ("continue\nexpect-at main", ":4: failed: .*has exited with status 0"),
    ('expect-output "x"', ":3: failed: .*printed nothing"),
    ("expect-output x", ":3: failed: .*double quotes"),
    ('continue\nexpect-output "\\x"', ":4: failed: .*escape"),
    ('continue\nexpect-output "é"', ':4: failed: .*the output is "factorial\\(10\\)=3628800\\\\n'),
    ('continue\nstarti\nexpect-output "calls"', ":5: failed: .*printed nothing"),
    ("expect-exit 0", ":3: failed: .*has not exited"),
    ("continue\nexpect-exit 1", ":4: failed: .*exited with status 0"),
    ("continue\nstarti\nkill\nexpect-exit 0", ":6: failed: .*left no status"),
    ("expect 1\nbreak nosuch", ':4: Function "nosuch" not defined'),
    ("expect 1\nnosuch", ':4: Undefined command: "nosuch"'),
    ("expect 1\nquit 3", ": gdb exited with status 3"),
    ("print 1", ": the script expects nothing"),
    ("quit", ": the script expects nothing"),
    ("if 0\nexpect 1\nend", ": the script expects nothing"),
    ("while 1\n  expect calls < 4\n  next\nend", ":4: failed: expect calls < 4"),
    ("break inner\ncommands\nexpect $a0 == 0\nend\ncontinue", ":5: failed: .*left:  4"),
    ("expect 1\npython\ntry: gdb.execute('expect 0')\nexcept gdb.error: pass\nend", ":4: failed"),
    ("expect 1\npython import os; os._exit(0)", ": gdb gave no verdict"),
])
def test_everything_else_fails(check, commands, message):
    out = check(AT_FACTORIAL + commands, status=1)
    assert re.search("not ok 1 - 1.check\n# 1.check" + message, out, re.S), out


def test_a_label_is_a_place(check, source):
    program = source("#text\n%code\n@main\n1 -> $t0\n@again\n2 -> $t0\n<halt>\n")
    out = check("until again\nexpect-at again\n", "expect-at again\n", program=program, status=1)
    assert_in_order(out, "\nok 1", "\nnot ok 2")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_scripts_may_be_saved_on_windows(check, encoding):
    script = ("\ufeff" if encoding == "utf-16-be" else "") + PASSING + "expect 1 == 2"
    assert "1.check:11: failed" in check(script.replace("\n", "\r\n").encode(encoding), status=1)


@pytest.mark.parametrize("option", [["--timeout", "3"], ["--max-instructions", "1000"]])
def test_a_guest_that_runs_on_fails_with_its_backtrace(check, source, option):
    out = check("continue\nexpect 1\n", program=source(SPIN), options=option, status=1)
    assert f"not ok 1 - 1.check\n# 1.check: stopped by {option[0]}" in out
    if option[0] != "--timeout":  # which may strike before a busy host has started gdb
        assert_in_order(out, "after 1000 instructions", "spin () at program.wasm:6",
                        "main () at program.wasm:4")


def test_the_backtrace_names_the_function_that_an_interrupt_came_before(check, source):
    program = source("""#text\n%code\n@main\n%rit vectors\n%time 1\n: victim
        %type innocent function\n@innocent\n<halt>\n%type victim function\n@victim\n: victim
        %type on_timer function\n@on_timer\n: on_timer
        %data\n@vectors\n%fill 16 0\n%8b on_timer\n%fill 232 0\n""")
    out = check("continue\n", program=program, options=["--max-instructions", 5000], status=1)
    assert frames(out.replace("\n# ", "\n")) == ["on_timer", "victim"]


def test_a_check_ends_though_it_inherits_blocked_signals(source):
    done = whydbg("check", RECURSE, source(PASSING, "a.check"), status=0,
                  preexec_fn=lambda: signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGCHLD]))
    assert "\nok 1" in done.out


@pytest.mark.parametrize("locale", [{}, {"LC_ALL": "C"}, {"LANG": "xx_XX.ISO-8859-1"}])
def test_the_locale_does_not_matter(tmp_path, locale):
    folder = Path(shutil.copytree(EXAMPLES / "recurse", tmp_path / "josé"))
    (folder / "é.check").write_text('expect-output -absent "café"\n' + AT_FACTORIAL
                                    + 'expect-at josé/recurse.c:8\nexpect-output "café"\n')
    environment = {name: value for name, value in os.environ.items()
                   if not name.startswith(("LANG", "LC_"))}
    out = whydbg("check", "recurse.why", "factorial.check", "é.check", cwd=folder, status=1,
                 env={**environment, **locale}).out
    assert_in_order(out, "\nok 1", '# é.check:5: failed: expect-output "café"\n#   the guest has')


def test_expectations_work_at_the_prompt_with_no_locale(tmp_path, monkeypatch):
    folder = Path(shutil.copytree(EXAMPLES / "recurse", tmp_path / "josé"))
    for name in ("LANG", "LC_ALL", "LC_CTYPE"):
        monkeypatch.delenv(name, raising=False)
    text = debug_with_extension(folder / "recurse.why", "tbreak inner", "continue", "echo <",
                                "expect-at recurse.c:32", 'expect-output -absent "é"', "echo >")
    assert text.endswith("<>")


def test_a_check_opens_no_port_and_its_socket_is_private(tmp_path):
    """The stand-in for gdb looks around while the check waits for gdb to connect."""
    temporary = tmp_path / ("a long name, with a colon: " * 5)
    temporary.mkdir()
    stand_in = tmp_path / "gdb"
    stand_in.write_text('#!/bin/sh\nls -l /proc/$PPID/fd > descriptors\ncat /proc/net/unix > unix\n'
                        'stat -c %a "$TMPDIR"/* > modes\nexec gdb "$@"\n')
    stand_in.chmod(0o755)
    (tmp_path / "a.check").write_text('shell ls "$TMPDIR" > left\nexpect 1\n')
    whydbg("check", RECURSE, "a.check", "--gdb", stand_in, cwd=tmp_path, status=0,
           env={**os.environ, "TMPDIR": str(temporary)})
    sockets = set(re.findall(r"socket:\[(\d+)\]", (tmp_path / "descriptors").read_text()))
    assert sockets and sockets <= set((tmp_path / "unix").read_text().split())
    assert (tmp_path / "modes").read_text() == "700\n" and not (tmp_path / "left").read_text()
    assert "/nosuch: cannot make a folder" in whydbg(
        "check", RECURSE, tmp_path / "a.check", env={**os.environ, "TMPDIR": "/nosuch"},
        status=2).err


def test_a_wait_for_input_that_has_ended_is_a_stop(check, source):
    program = source("#text\n%data\n@vectors\n%fill 56 0\n%8b on_key\n%fill 192 0\n%code\n@main\n"
                     "%rit vectors\n@idle\n<rest>\n: idle\n@on_key\n<prc $e2>\n: $e0\n")
    options = ["--input", source("hi\n", "keys")]
    check('continue\nexpect-output -exact "hi\\n"\nmonitor keys x\nmonitor goto 1000000\n'
          'next\nexpect-output -exact "hi\\nx"\n', program=program, options=options, status=0)
    assert_in_order(debug_with_extension(program, "continue", "echo end", options=options),
                    "hi\nwhydbg: the guest is waiting, and no input", "Program stopped.", "end")


def test_what_a_script_starts_ends_with_it(check, tmp_path):
    check("shell sleep 1000 & echo $! > pid\nexpect 1\n", status=0)
    wait_until(lambda: not is_alive(int((tmp_path / "pid").read_text())))
    assert "stopped by --timeout" in check("shell yes", options=["--timeout", "1.5"], status=1)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_gdb_does_not_outlive_a_check_that_is_stopped(tmp_path, number):
    script = "shell echo $PPID > new; mv new pid\nwhile 1\nset $turns = 1\nend\n"
    (tmp_path / "stuck.check").write_text(script)
    with subprocess.Popen([WHYDBG, "check", RECURSE, "stuck.check", "--junit", "out.xml"],
                          cwd=tmp_path, stdout=subprocess.PIPE) as process:
        wait_until((tmp_path / "pid").exists)
        process.send_signal(number)
        out = process.communicate(timeout=PATIENCE)[0]
    wait_until(lambda: not is_alive(int((tmp_path / "pid").read_text())))
    assert not (tmp_path / "out.xml").exists()
    if number != signal.SIGKILL:
        assert process.returncode == (-number if number == signal.SIGINT else 128 + number)
        assert out.endswith(b"Bail out!\n")


def test_sleeping_takes_no_real_time(check, source):
    program = source("#text\n%code\n@main\n1000000000 -> $t0\n$t0 * 1000\n<sleep $lo>\n<halt>\n")
    check("continue\nexpect-exit 0\n", program=program, status=0)


def test_each_script_has_its_own_view_of_the_disks(check, tmp_path):
    disk = Path(shutil.copy(corpus("disk").with_name("disk0.img"), tmp_path))
    before = disk.read_bytes()
    output = corpus("disk").with_name("expected.stdout").read_text().replace("\n", "\\n")
    script = f'continue\nexpect-output "{output}"\n'
    check(script, script, program=corpus("disk"), options=["--disk", disk], status=0)
    assert disk.read_bytes() == before


@pytest.mark.parametrize("program", ["risc/sort.risc", "wgc/hanoi.wgc", "why-2018/hanoi.wasm"])
def test_other_machines(check, tmp_path, program):
    (tmp_path / "input").write_text("2\n1\n0\n")
    check("continue\nexpect-exit 0\n", program=EXAMPLES / program,
          options=["--coverage", "c", "--input", "input"], status=0)
    assert re.search(r"^DA:\d+,1$", (tmp_path / "c").read_text(), re.M)


def test_with_no_input_file_the_input_has_ended(check):
    out = check("continue\nexpect-exit 0\n", program=EXAMPLES / "risc" / "sort.risc", status=1)
    assert "the input has ended" in out


def test_checks_run_side_by_side():
    command = [WHYDBG, "check", RECURSE, EXAMPLES / "recurse" / "factorial.check"]
    processes = [subprocess.Popen(command, stdout=subprocess.DEVNULL) for _ in range(4)]
    assert [process.wait(PATIENCE) for process in processes] == [0] * 4


def test_names_and_output_stay_text(tmp_path):
    name = "a <b> & \"c\" 'd' # SKIP\nok 9\x1b.check"
    (tmp_path / name).write_text('echo \\001\\377]]>\\357\\277\\277\\nok 8\\n\nexpect 1 < 0')
    (tmp_path / "good.check").write_text(PASSING)
    out = whydbg("check", RECURSE, name, "good.check", "--junit", "out.xml", cwd=tmp_path,
                 status=1).out
    assert [line[:8] for line in out.splitlines()[2:] if line[0] != "#"] == ["not ok 1", "ok 2 - g"]
    assert "\\# SKIP" in out and "\x1b" not in out

    suite = ElementTree.parse(tmp_path / "out.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    bad, good = suite
    assert bad.get("name") == "a <b> & \"c\" 'd' # SKIP\\x0aok 9\\x1b.check"
    assert "failed: expect 1 < 0\n  left:  1" in bad.find("failure").text
    assert "\\x01\\xff]]>" in bad.find("system-out").text
    assert good.find("failure") is None


def test_unusable_files_are_named(check, tmp_path):
    script = EXAMPLES / "recurse" / "factorial.check"
    for arguments, message in [
        ([RECURSE, script, "nosuch.check"], "nosuch.check: "),
        ([RECURSE, WHYDBG], "not text"),
        ([RECURSE], "needs PROGRAM SCRIPT"),
        ([RECURSE, script, "--timeout", "-1"], "number of seconds"),
        ([RECURSE, script, "--gdb", "/nosuch/gdb"], "/nosuch/gdb: cannot run"),
        ([RECURSE, script, "--disk", "nosuch.img"], "nosuch.img: "),
        ([RECURSE, script, "--junit", "/dev/full"], "/dev/full: "),
        ([RECURSE, script, "--coverage", "/nosuch/c"], "/nosuch/c: "),
    ]:
        assert message in whydbg("check", *arguments, status=2).err


def test_coverage_adds_up_and_a_replay_counts_nothing_twice(check, tmp_path):
    whydbg("run", RECURSE, "--coverage", tmp_path / "run", status=0)
    there_and_back = "break outer\ncontinue\nreverse-continue\ndelete\ncontinue\nexpect-exit 0\n"
    check(PASSING, there_and_back, options=["--coverage", "check"], status=0)
    once = (tmp_path / "run").read_text()
    assert "FNDA:10,factorial\n" in once and "DA:19,0\n" in once
    twice = re.sub(r"(?m)(?<=^FNDA:)\d+|(?<=,)\d+$", lambda count: str(2 * int(count[0])), once)
    assert (tmp_path / "check").read_text() == twice


def test_an_instruction_that_waits_for_input_counts_once(source, tmp_path):
    program = source("write_ch 1 63\nread_ch 0 [gp0]\nhalt\n", "ask.wgc")
    with subprocess.Popen([WHYDBG, "run", program, "--coverage", tmp_path / "c"],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout.read(1) == b"?"
        process.communicate(b"x", PATIENCE)
    assert "DA:1,1\nDA:2,1\nDA:3,1\n" in (tmp_path / "c").read_text()


def test_a_binary_without_lines_is_covered_by_its_listing(tmp_path):
    whydbg("run", corpus("modern"), "--coverage", tmp_path / "c", status=0)
    subprocess.run(["genhtml", "--quiet", "c", "-o", "html"], cwd=tmp_path, check=True)
    assert "FNDA:1,main" in (tmp_path / "c").read_text()


def test_the_ctest_example(tmp_path):
    subprocess.run(["cmake", "-S", EXAMPLES / "ci", "-B", tmp_path, f"-DWHYDBG={WHYDBG}"],
                   check=True)
    assert b"0 tests failed out of 3" in subprocess.check_output(["ctest"], cwd=tmp_path)


def test_the_workflow_example(tmp_path):
    """Runs the steps that are about checks, in a checkout that is built and has a failing one."""
    workflow = (EXAMPLES / "ci" / "checks.yml").read_text()
    steps = re.findall(r"name: .*\n(?: +if: (.*)\n)? +run: \|\n((?:.+\n)+)", workflow)
    (_, checks), (condition, pages) = steps[1:]
    shutil.copytree(EXAMPLES / "recurse", tmp_path / "examples" / "recurse")
    (tmp_path / "examples" / "recurse" / "wrong.check").write_text("expect 0\n")
    (tmp_path / "build").symlink_to(Path(WHYDBG).parent)
    assert subprocess.run(["bash", "-ec", checks], cwd=tmp_path, timeout=PATIENCE).returncode == 1
    assert "!cancelled()" in condition  # without which GitHub skips a step after a failure
    subprocess.run(["bash", "-ec", pages], cwd=tmp_path, check=True, timeout=PATIENCE)
    assert len(ElementTree.parse(tmp_path / "results" / "junit.xml").findall("*/testcase")) == 4
    page = next((tmp_path / "results" / "coverage").rglob("recurse.c.gcov.html")).read_text()
    assert "calls++" in page
