"""Who can read the files that whydbg writes, and what it takes care not to replace."""

import os
import re
import shutil
import stat
import subprocess
from pathlib import Path

import pytest

from harness.guests import writer
from harness.lldb_client import debug_with_lldb
from harness.support import EXAMPLES, PATIENCE, WHYDBG, corpus, whydbg
from harness.users import UNPRIVILEGED

RECURSE = EXAMPLES / "recurse" / "recurse.why"
HALT = "#text\n@main\n    <halt>\n"
GDB = ["--", "-nx", "-batch", "-ex"]

PRIVATE = {
    "run --record": ["run", RECURSE, "--record", "out"],
    "debug --record": ["debug", RECURSE, "--record", "out", *GDB, "stepi"],
    "save recording": ["debug", RECURSE, *GDB, "save recording out"],
    "--packet-log": ["debug", RECURSE, "--packet-log", "out", *GDB, "stepi"],
    "--trace": ["run", RECURSE, "--trace", "out"],
    "--state": ["run", RECURSE, "--state", "out"],
    "--junit": ["check", RECURSE, RECURSE.with_name("factorial.check"), "--junit", "out"],
}
SHARED = {
    "asm": ["asm", "program.wasm", "-o", "out"],
    "link": ["link", "program.wasm", "-o", "out"],
    "elf": ["elf", RECURSE, "-o", "out"],
    "--coverage": ["run", RECURSE, "--coverage", "out"],
    "--profile": ["run", RECURSE, "--profile", "out"],
    "--timeline": ["run", RECURSE, "--timeline", "out"],
}
ALL = PRIVATE | SHARED


@pytest.fixture
def out(source, tmp_path, monkeypatch):
    source(HALT)
    monkeypatch.chdir(tmp_path)
    return tmp_path / "out"


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def run_under(words, arguments):
    return subprocess.run([*words, WHYDBG, *map(str, arguments)], stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, timeout=PATIENCE)


@pytest.mark.parametrize("name", PRIVATE)
def test_what_may_hold_the_guests_input_is_private(out, name):
    whydbg(*PRIVATE[name], status=0, umask=0)
    assert mode(out) == 0o600
    out.chmod(0o644)
    whydbg(*PRIVATE[name], status=0)
    assert mode(out) == 0o600


@pytest.mark.parametrize("name", SHARED)
def test_other_outputs_follow_the_umask_or_the_file_that_they_replace(out, name):
    whydbg(*SHARED[name], status=0, umask=0o002)
    assert mode(out) == 0o664
    out.chmod(0o750)
    whydbg(*SHARED[name], status=0)
    assert mode(out) == 0o750


def test_a_packet_log_on_a_standard_stream_leaves_its_file_alone(out):
    with open(out, "w") as file:
        out.chmod(0o644)
        subprocess.run([WHYDBG, "debug", RECURSE, "--packet-log", "/dev/stderr", *GDB, "stepi"],
                       stderr=file, check=True, timeout=PATIENCE)
    assert "qSupported" in out.read_text() and mode(out) == 0o644


def test_the_cache_is_private(out):
    whydbg("run", RECURSE, "--record", out, status=0)
    for program in (out, corpus("modern")):
        whydbg("elf", program, "-o", "a.elf", status=0, umask=0)
    debug_with_lldb(RECURSE)
    paths = [*Path(os.environ["XDG_CACHE_HOME"]).rglob("*")]
    assert {"recurse.c", "modern.why.lst", "recurse.why"} <= {path.name for path in paths}
    assert not [path for path in paths if mode(path) & 0o077]


@pytest.mark.parametrize("name", ALL)
def test_a_read_only_file_is_not_replaced(out, name):
    out.touch(0o444)
    done = run_under(UNPRIVILEGED, ALL[name])
    assert done.returncode and re.search("Permission denied|it is read-only", done.stderr)
    assert out.read_bytes() == b"" and mode(out) == 0o444


@pytest.mark.parametrize("name", [name for name in ALL if name != "--packet-log"])
def test_the_bytes_are_on_the_disk_before_the_name(out, name, monkeypatch):
    monkeypatch.setenv("ASAN_OPTIONS", "detect_leaks=0")  # which does not work under strace
    run_under(["strace", "-fy", "-o", "calls", "-e", "trace=fsync,/^rename"], ALL[name])
    calls = Path("calls").read_text()
    assert re.search(r'fsync\(\d+<\S*/(\.whydbg-\w+)>.*rename\w*\([^\n]*\1", [^\n]*out"', calls,
                     re.S), calls


def test_a_guests_disk_is_synced_at_the_end_and_a_failure_is_told(out, source, monkeypatch):
    monkeypatch.setenv("ASAN_OPTIONS", "detect_leaks=0")
    out.touch()
    strace = ["strace", "-o", "calls", "-e", "inject=fdatasync:error=EIO"]
    done = run_under(strace, ["run", source(writer()), "--disk", "out"])
    assert (done.returncode, done.stderr) == (2, "out: cannot write: Input/output error\n")


@pytest.mark.parametrize("command", ["run", "dump"])
def test_an_edited_source_gets_the_warning_that_debug_gives(tmp_path, command):
    program = shutil.copy(RECURSE, tmp_path)
    os.utime(program, (0, 0))
    assert whydbg(command, program, status=0).err == ""
    shutil.copy(RECURSE.with_suffix(".c"), tmp_path)
    assert "recurse.c is newer, so the lines shown may be wrong" in whydbg(command, program).err
