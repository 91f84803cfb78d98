"""`run --check-memory`: where the reports go, and what they do to the status."""

import json
import re
import subprocess

import pytest

from harness.guests import POOL
from harness.support import EXAMPLES, PATIENCE, PROGRAMS, WHYDBG, whydbg

LIST = EXAMPLES / "memory" / "list.wasm"
SCORES = EXAMPLES / "tutorial" / "scores.wasm"
REPORT = "list.c:35: use-after-free: "


@pytest.mark.parametrize("options", [[], ["--trace", "trace"]], ids=["plain", "traced"])
def test_a_report_has_its_place_in_the_output(tmp_path, options):
    done = subprocess.run([WHYDBG, "run", "--check-memory", LIST, *options], cwd=tmp_path,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, timeout=PATIENCE)
    assert re.fullmatch(rf"1\n{REPORT}.*\n( .*\n)+2\n.*list.wasm: 1 memory error\n", done.stdout)


def test_checking_changes_no_other_output(tmp_path):
    def outputs(*options, status):
        names = ["trace", "coverage", "record"]
        done = whydbg("run", LIST, *options, *(f"--{name}={name}" for name in names),
                      "--state=state", cwd=tmp_path, status=status)
        state = json.loads((tmp_path / "state").read_text())
        assert state.pop("status") == status
        return [done.out, state, *((tmp_path / name).read_bytes() for name in names)]

    assert outputs("--check-memory", status=1) == outputs(status=0)


def test_a_recording_gets_the_same_reports(tmp_path):
    recording = tmp_path / "scores.whyrec"
    whydbg("run", SCORES, "--record", recording, status=139)
    live, replayed = (whydbg("run", "--check-memory", each, status=139).err.replace(str(each), "")
                      for each in [SCORES, recording])
    assert live == replayed and live.startswith("scores.c:17: index-out-of-bounds: ")


def test_a_correct_program_keeps_its_status_and_gets_no_message():
    for program, status in [(POOL, 0), (PROGRAMS / "native" / "main-returns" / "returns.wasm", 3)]:
        assert whydbg("run", "--check-memory", program, status=status).err == ""


def test_other_allocators_can_be_named():
    done = whydbg("run", "--check-memory", "--allocator=malloc=take", "--allocator=free=give", POOL,
                  status=1)
    assert done.err.startswith("pool.c:48: use-after-free: ")


def test_an_allocator_is_refused_if_nothing_would_be_checked():
    assert "needs --check-memory" in whydbg("run", "--allocator=free=give", POOL, status=2).err


@pytest.mark.parametrize("program, options, message", [
    (EXAMPLES / "risc" / "sort.risc", [], "not for risc"),
    (EXAMPLES / "wgc" / "hanoi.wgc", [], "not for wgc"),
    (EXAMPLES / "why-2018" / "hanoi.wasm", [], "not for why-2018"),
    (EXAMPLES / "hello" / "hello.wasm", [], "compiled"),
    (POOL, ["--allocator", "malloc=nothing"], "nothing"),
    (POOL, ["--allocator", "take"], "it needs ROLE=FUNCTION, where ROLE is malloc,"),
    (POOL, ["--allocator", "free="], "it needs ROLE=FUNCTION"),
])
def test_what_cannot_be_checked_is_refused_and_does_not_run(program, options, message):
    done = whydbg("run", "--check-memory", program, *options, status=2)
    assert message in done.err and done.out == ""


def test_only_a_compiled_programs_fault_suggests_the_option(source):
    assert whydbg("run", SCORES, status=139).err.endswith(", add --check-memory\n")
    assert "--check-memory" not in whydbg("run", "--check-memory", SCORES, status=139).err
    assert "--check-memory" not in whydbg("run", source("#text\n[-8] -> $t0\n"), status=139).err
