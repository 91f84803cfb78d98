"""A compiled program ends with what its `main` returns."""

import re

import pytest

from harness.lldb_client import LLDB
from harness.support import PROGRAMS, corpus, debug, debug_with_extension, values, whydbg

FOLDER = PROGRAMS / "native" / "main-returns"
RETURNS = FOLDER / "returns.wasm"
START_UP = ":: main\n<halt>\n"


def changed(program, old, new):
    text = program.read_text()
    assert old in text
    return text.replace(old, new)


def test_run_needs_no_ir_and_no_source(tmp_path):
    whydbg("run", RETURNS, status=3)
    whydbg("asm", RETURNS, "-o", tmp_path / "alone.why", status=0)
    whydbg("run", tmp_path / "alone.why", status=3)


def test_the_newest_compiler_s_code(source):
    program = corpus("modern").with_suffix(".wasm")
    whydbg("run", source(changed(program, "\t0 -> $r0", "\t42 -> $r0")), status=42)


@pytest.mark.parametrize("result, status", [(0, 0), (-1, 255), (256, 0), (0x7fffff02, 2)])
def test_gdb_sees_the_low_byte(result, status):
    text = debug(RETURNS, f"set var result = {result}", "continue", "print $_exitcode")
    assert values(text) == [str(status)]


def test_a_forced_return_counts():
    text = debug_with_extension(RETURNS, "break identity", "continue", "up", "return 7", "continue",
                                "print $_exitcode")
    assert values(text) == ["7"]


def test_lldb():
    done = whydbg("debug", "--lldb", LLDB, RETURNS, "--", "-x", "-b", "-o", "continue")
    assert "exited with status = 3 " in done.out


@pytest.mark.parametrize("expected, verdict", [(0, 1), (3, 0)])
def test_a_check(source, expected, verdict):
    whydbg("check", RETURNS, source(f"continue\nexpect-exit {expected}\n", "a.check"),
           status=verdict)


def test_a_void_main_gives_0():
    text = debug(FOLDER / "void.wasm", "monitor catch halt", "continue", "print $r0", "continue",
                 "print $_exitcode")
    assert values(text) == ["5", "0"]


def test_a_halt_within_main_gives_0():
    assert values(debug(RETURNS, "set var result = 1000", "continue", "print $_exitcode")) == ["0"]


def test_a_hand_written_main_gives_0(source):
    whydbg("run", source(f"#text\n{START_UP}@main\n5 -> $r0\n: $rt\n"), status=0)
    with_frame = re.sub(r"__main_label", "part", RETURNS.read_text())
    whydbg("run", source(with_frame), status=0)


@pytest.mark.parametrize("start_up, status", [
    (":: identity\n:: main\n<p \"done\">\n%di\n<halt>\n", 3),
    (":: main\n9 -> $a0\n:: identity\n<halt>\n", 0),
    (":: main\n9 -> $r0\n<halt>\n", 0),
    ("9 -> $r0\n: done if $r0\n:: main\n@done\n<halt>\n", 0),
], ids=["more-work", "another-call", "another-value", "never-called"])
def test_start_up_code_of_one_s_own(source, start_up, status):
    whydbg("run", source(changed(RETURNS, START_UP, start_up)), status=status)


def test_a_recording_keeps_its_status(tmp_path):
    new, old = tmp_path / "new.whyrec", tmp_path / "old.whyrec"
    whydbg("run", RETURNS, "--record", new, status=3)
    whydbg("run", new, status=3)
    # Version 1 ignored the result, and saving such a run again must not change it.
    whydbg("run", PROGRAMS / "recordings" / "v1" / "returns.whyrec", "--record", old, status=0)
    whydbg("run", old, status=0)
