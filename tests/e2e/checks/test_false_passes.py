"""A check passes only if it checked: scripts that gdb runs to their end, and that must fail."""

from xml.etree import ElementTree

import pytest

from harness.checking import SCORES, assert_fails, run_check
from harness.support import PROGRAMS, corpus, whydbg

AT_MAIN = "tbreak main\ncontinue\n"
NEVER = "this expectation can never run: "
DIVIDES = '#text\n@main\n1 -> $t0\n$t0 / $t2 -> $t1\n<p "done">\n<halt>\n'


@pytest.mark.parametrize("script, message", [
    ("expect 1\nbreak inner\ncommands\nsilent\ncontinue\nexpect 0", ":3: this `commands` has no"),
    ("expect 1\nif calls\nwhile 1\nend\nexpect 0", ":2: this `if` has no `end`"),
    ("expect 1\npython\npass\n#end", ":2: this `python` has no `end`"),
    ("expect 1\nif 1\nelse\nelse\nexpect 0\nend", ":4: this `else` has no `if`"),
    ("# in C:\\work\\\nexpect 0\nexpect 1", ":2: this line can never run, because the backslash"),
    ("expect 1 # in C:\\\nexpect 0", ":2: this line can never run"),
    ("expect 1\nquit\nif 1\nexpect 0\nend", f":4: {NEVER}`quit` on line 2"),
    ("expect 1\nq\nframe apply 1 expect 0", f":3: {NEVER}`q` on line 2"),
    ("define bye\nquit\nend\nexpect 1\nbye\nexpect 0", f":6: {NEVER}`bye` on line 5"),
    ("expect 1\npython gdb.execute('quit')\nexpect 0", f":3: {NEVER}`python` on line 2"),
    ("define sane\nexpect 1\nend\nsane\nquit\nsane", f":6: {NEVER}`quit`"),
    ("while 1\nloop_break\nexpect 0\nend\nexpect 1", f":3: {NEVER}`loop_break`"),
    ("break outer\ncommands\nfinish\nexpect $r0 == 999\nend\ncontinue\nexpect 1",
     f":4: {NEVER}`finish` on line 3 resumes the guest"),
    ("break inner if 0\ncommands\nc\nexpect 0\nend\ncontinue\nexpect 1", f":4: {NEVER}`c`"),
    ("define go\nnext\nend\nbreak outer\ncommands\ngo\nexpect 0\nend\ncontinue\nexpect 1",
     f":7: {NEVER}`go` on line 6"),
    ("break inner\ncommands\nexpect 0\nend\nexpect 1", f":3: {NEVER}the guest does not run after"),
    ("break inner\ncommands\nexpect 0\nend\ndelete\ncontinue\nexpect 1", f":3: {NEVER}the guest"),
    ("break inner\ncommands\nexpect 0\nend\ncommands\necho\nend\ncontinue\nexpect 1",
     f":3: {NEVER}the guest"),
    ("expect 1\npython\ngdb.execute('quit')\ngdb.execute('expect 0')\nend", ":2: an expectation"),
    ("define sane\nexpect 0\nend\nexpect 1", f":2: {NEVER}nothing calls `sane`"),
    ("break inner\ncommands\nexpect x == 5\nend\nif 1\ncontinue\ncontinue\nend",
     ":2: gdb ran these commands at 1 of the breakpoint's 2 hits"),
    ("break outer\ncommands\ncontinue\nend\nbreak outer\ncommands\nexpect 0\nend\ncontinue\n"
     "expect-exit 0", ":6: gdb ran these commands at 0 of"),
    ("define hook-stpo\nexpect 0\nend\ncontinue\nexpect 1", ": warning: Your new `hook-stpo'"),
])
def test_an_expectation_that_cannot_run(tmp_path, script, message):
    assert_fails(tmp_path, script, message)


def test_what_a_branch_or_a_breakpoint_left_unrun_is_listed(tmp_path):
    out = run_check(tmp_path, """break inner if x == 99
        commands
          expect 0
        end
        if calls == 0
          expect calls < 1
        else
          expect-at main
        end
        break outer
        commands
          expect x == 4
          quit
        end
        continue
        expect-exit 3
        """, options=["--junit", "out.xml"], status=0)
    notes = ["1.check:3: did not run: expect 0", "1.check:8: did not run: expect-at main",
             "1.check:16: did not run: expect-exit 3"]
    assert out.splitlines()[2:] == ["ok 1 - 1.check", *(f"# {note}" for note in notes)]
    output = ElementTree.parse(tmp_path / "out.xml").findtext(".//system-out")
    assert output.splitlines()[-3:] == notes


def test_gdbs_blocks_work_as_they_do_in_gdb(tmp_path):
    (tmp_path / "shared.gdb").write_text("define unused\nexpect 0\nend\n"
                                         "define is\nexpect $arg0 == $arg1\nend\n")
    out = run_check(tmp_path, r'''
        source shared.gdb
        document is
        if this is text
        end
        python
text = """a

if b"""
        end
        python assert text == "a\n\nif b"
        set $hits = 0
        break factorial
        comm
          silent
          expect n == 10 - $hits++
          if n > 1
            continue
          end
        end
        ignore 1 0
        break factorial if 0
        commands
          expect 0
        end
        continue
        # a comment \
        # that goes on
        is $hits \
           10
        frame apply 2 \
          expect n < 3
        shell false
        is $_shell_exitcode 1
        ''', status=0)
    assert out.endswith("\nok 1 - 1.check\n# 1.check:24: did not run: expect 0\n")


PROBE = "python\nclass P(gdb.Breakpoint):\n  def stop(self): assert False, 'no'\nP('inner')\nend\n"
BAD = "*(long *) 0x7777777777"


@pytest.mark.parametrize("script, message", [
    (f"break inner if {BAD}\ncontinue", ":2: error in the condition of breakpoint 1: Cannot acc"),
    ("break inner if $misspelt == 1\npython gdb.execute('continue', to_string=True)",
     ":2: error in the condition"),
    (f"break inner if is_even(2) && {BAD}\ncontinue", ": Error in testing .*:\n#   Cannot access"),
    (f"watch calls if {BAD}\ncontinue", ":2: error in the condition"),
    (PROBE + "continue", ":6: error in Python: AssertionError: no"),
    ("python gdb.events.stop.connect(lambda event: 1 / 0)\nstepi", ":2: error in Python: Zero"),
    ("set python print-stack message\n" + PROBE + "continue", ": Python Exception <"),
    ("source raises.py", ":1: error in Python: ValueError: no"),
    ("source missing.gdb", ":1: missing.gdb: No such file"),
    ("if 1\nso missing.py\nend", ":2: missing.py: No such file"),
    ("python gdb.execute('source missing.gdb')", ": warning: missing.gdb: No such file"),
    ("define hook-stop\nprint nosuch\nend\nstepi", ".*No symbol \"nosuch\""),
    ("while 1\nprint nosuch\nprint 1\nend", ":2: No symbol \"nosuch\""),
    ("define f\nprint nosuch\nend\nf", ":2: No symbol .*\n#   reached from 1.check:4: f\n"),
    ("shell exit 3", ":1: the shell command failed with status 3"),
    ("pipe backtrace | grep nosuch", ":1: the shell command failed with status 1"),
    ("commands 7\nexpect 0\nend\ncontinue", ":1: there is no such breakpoint"),
    ("monitor nosuch", ":1: "),
    ("monitor goto nosuch", ":1: "),
    ('eval "shell exit %d", 3', ":1: the shell command failed with status 3"),
    ("continue\nif calls != 0\nexpect 0\nend", ":3: failed: expect 0"),
    ("continue\nexpect-exit calls", ":2: failed: .*\n.*exited with status 0"),
    ("expect (calls == 99, calls == 0)", ":1: failed: .*\n.*a comma discards"),
    ("expect calls == 0 && factorial", ":1: failed: .*\n.*always true"),
])
def test_an_error_anywhere(tmp_path, script, message):
    (tmp_path / "raises.py").write_text("raise ValueError('no')\n")
    assert_fails(tmp_path, script + "\nexpect 1\n", message)


def test_a_sourced_script_is_held_to_the_same_rules(tmp_path):
    (tmp_path / "open.gdb").write_text("print 1\nif 0\nexpect 0\n")
    (tmp_path / "wrong.gdb").write_text("print 1\nexpect 0\n")
    out = run_check(tmp_path, "expect 1\nsource -v open.gdb", "source wrong.gdb", status=1)
    assert "# open.gdb:2: this `if` has no `end`" in out and "# wrong.gdb:2: failed: " in out


def test_sound_scripts_that_look_like_unsound_ones(tmp_path):
    run_check(tmp_path,
              "tbreak outer\ncontinue\nbreak middle\nignore 2 1\ncommands\nexpect x > 4\nend\n"
              "next 2\nstep\ncontinue\nexpect x == 5",
              "set $expected = 0\necho not \\\nexpected\nexpect calls == \\\n$expected",
              "expect calls < 4 == calls < 5", status=0)


def test_a_literal_ends_at_its_first_nul_as_for_strcmp(tmp_path):
    assert_fails(tmp_path, 'tbreak total_score\ncontinue\nexpect first->name != "Cy\\0"',
                 ":3: failed", program=SCORES)


def test_the_guest_may_print_what_looks_like_an_error(tmp_path, source):
    program = source('#text\n@main\n<p "Error in testing breakpoint condition:\\n">\n<halt>\n')
    run_check(tmp_path, "continue\nexpect-exit 0\n", program=program, status=0)


class TestFaults:
    @pytest.mark.parametrize("script, message", [
        ("continue\nexpect $t0 == 1", ":1: the guest faulted with SIGFPE: division of 1 by zero"),
        ("continue\nexpect-exit 0", ":2: failed: .*\n# 1.check:1: the guest faulted with SIGFPE"),
        ("continue\nset $t2 = 1\ncontinue\nexpect-exit 0", ":1: the guest faulted"),
        ("handle SIGFPE nostop noprint\ncontinue\nrun\nexpect 1", ":2: the guest faulted"),
        ("catch signal\ncontinue\nexpect 1", ":2: the guest faulted"),
        ("monitor goto 100\nmonitor goto 0\nexpect 1", ":1: the guest faulted"),
        ("continue\nexpect-fault SIGSEGV", ":2: failed: .*faulted with SIGFPE"),
        ("stepi\nexpect-fault", ":2: failed: .*not at a fault"),
        ("continue\nreverse-stepi\nexpect-fault", ":3: failed: .*not at a fault"),
    ])
    def test_one_that_is_not_expected(self, tmp_path, source, script, message):
        assert_fails(tmp_path, script, message, program=source(DIVIDES))

    def test_one_that_is_expected(self, tmp_path, source):
        run_check(tmp_path, "continue\nexpect $t0 == 1\nexpect-fault\nset $pc = main",
                  "continue\nexpect-fault SIGFPE\nset $t2 = 1\ncontinue\nexpect-exit 0",
                  "define hook-stop\nexpect-fault fpe\nend\ncontinue\ncontinue",
                  "handle SIGFPE nostop\ncontinue\nexpect-fault SIGFPE",
                  program=source(DIVIDES), status=0)

    def test_a_recording_is_known_to_have_its_last_fault_and_no_other(self, tmp_path, source):
        recording = tmp_path / "run.whyrec"
        whydbg("run", source(DIVIDES), "--record", recording)
        run_check(tmp_path, "expect $t0 == 1", "expect-fault SIGFPE", program=recording, status=0)
        assert_fails(tmp_path, "set $pc = 0x7777777770\ncontinue\nexpect 1", ":2: the guest fau",
                     program=recording)


def test_a_failing_main_is_no_success(tmp_path):
    program = PROGRAMS / "checks" / "t.wasm"
    assert_fails(tmp_path, "continue\nexpect-exit 0", ":2: failed: .*exited with status 1",
                 program=program)


def test_an_abandoned_future_has_printed_nothing(tmp_path):
    again = (AT_MAIN + "monitor bookmark start\nmonitor catch halt\ncontinue\nmonitor goto start\n"
             'expect-output "60"\nbreak total_score\ncontinue\nset var players[0].score = 1\n'
             "continue\n")
    assert_fails(tmp_path, again + 'expect-output "60"', ':12: failed: .*the output is "31\\\\n"',
                 program=SCORES)
    run_check(tmp_path, "break outer\ncontinue\nbreak is_odd\nreverse-continue\nreturn 1\ndelete\n"
              'continue\nexpect-output -exact "factorial(10)=3628800\\ncalls=10\\nis_even(9)=1\\n"'
              ' "outer(4)=193\\n"', program=corpus("recurse"), status=0)
