"""Translation to host code changes no result, keeps to its memory, and can be refused."""

import ctypes
import errno
import mmap
import os
import re
import resource
import shutil
import struct
from pathlib import Path

import pytest

from harness.support import IS_SANITIZED, PROGRAMS, WHYDBG, Server, corpus, gdb, values, whydbg

MODES = [["--translate-after=1"], ["--translate-after=1", "--code-cache=8K"], []]
QUICK = sorted(name for name in os.listdir(PROGRAMS / "why") if not name.startswith("bench_"))
MMAP, MPROTECT, MEMFD_CREATE = 9, 10, 319

COUNT_DOWN = "#text\n100000 -> $t0\n@again; $t1 += $t0; $t0--; +: again\n@end; <prd $t1>; <halt>\n"

# The loop adds 1 until it is hot. Then its own store makes it add 2, and so on up to 9.
REWRITES = """#text
1 -> $t2; &patched -> $t4
@change; $t2 -> [$t4] /b; 1000 -> $t3
@patched; $t0 += 1; $t3--; +: patched
$t2++; $t2 ~ 10; -: change
<prd $t0>; <halt>
"""


def outcome(program, folder, *options):
    disks = [f"--disk={shutil.copy(disk, folder)}" for disk in program.parent.glob("disk0.img")]
    done = whydbg("run", program, "--state", folder / "state", *disks, *options)
    return done.returncode, done.stdout, (folder / "state").read_text()


@pytest.mark.parametrize("program", [*map(corpus, QUICK), *PROGRAMS.glob("why-2018/*/*.why")],
                         ids=lambda path: path.stem)
def test_programs_end_as_they_do_when_interpreted(program, tmp_path):
    interpreted = outcome(program, tmp_path, "--code-cache=0")
    assert [outcome(program, tmp_path, *mode) for mode in MODES] == [interpreted] * len(MODES)


@pytest.mark.parametrize("limit", [1_000_000, 1_000_001, 1_000_077])
@pytest.mark.parametrize("name", ["bench_calls", "bench_matrix", "bench_sieve"])
def test_host_code_stops_at_the_very_instruction(name, limit, tmp_path):
    option = f"--max-instructions={limit}"
    interpreted = outcome(corpus(name), tmp_path, option, "--code-cache=0")
    assert f'"instructions": {limit},' in interpreted[2]
    assert outcome(corpus(name), tmp_path, option) == interpreted


@pytest.mark.parametrize("mode", MODES)
def test_hot_code_that_is_overwritten_is_not_run_again(source, mode):
    assert whydbg("run", source(REWRITES), *mode, status=0).out == "45000"


@pytest.mark.parametrize("mode", MODES)
def test_a_hot_load_notices_a_pointer_that_was_left_undefined(source, mode):
    scan = source("""%data; @table; %fill 8000 0; %8b gone; %code
                     &table -> $t0; 1001 -> $t2
                     @scan; [$t0] -> $t1; $t0 += 8; $t2--; +: scan; :: $t1""")
    done = whydbg("run", "--allow-undefined", scan, *mode)
    assert "pointer to the undefined symbol 'gone'" in done.err


def test_breakpoints_and_watchpoints_stop_code_that_was_translated_before():
    with Server(corpus("bench_matrix")) as server:
        text = server.gdb("break multiply", "ignore 1 2", "continue", "delete",
                          "rwatch left[5 * 32 + 7]", "continue", "print {i, j, k}", "delete",
                          "break bench_matrix.c:17 if i == 30", "continue", "print {i, j}",
                          "delete", "watch product[9 * 32 + 3]", "reverse-continue", "print {i, j}")
    assert values(text) == ["{5, 0, 7}", "{30, 0}", "{9, 3}"]


def test_an_emulated_host_runs_no_stale_host_code():
    """That is how an x86-64 container runs on ARM. Each breakpoint makes all the host code anew."""
    emulator = "" if IS_SANITIZED else f"qemu-{os.uname().machine}"  # ASan cannot run under it
    text = gdb(f"target remote | {emulator} {WHYDBG} serve --stdio {corpus('bench_matrix')}",
               "break multiply", "ignore 1 1", "continue", "delete",
               "break bench_matrix.c:17 if i == 30", "continue", "print {i, j}", "delete",
               "continue")
    assert values(text) == ["{30, 0}"]
    assert "digest=153287" in text


def code_mappings(server):
    """The permissions and size of each mapping of host code, once the guest has got hot."""
    maps = Path(f"/proc/{server.process.pid}/maps").read_text()
    assert " rwx" not in maps
    return sorted((permissions, int(end, 16) - int(start, 16)) for start, end, permissions
                  in re.findall(r"^(\w+)-(\w+) (\S+) .*whydbg-code", maps, re.M))


def run_hot_loop(source, *options, **popen_options):
    """Twice, so that the second time the code buffer is used again."""
    with Server(source(COUNT_DOWN), *options, **popen_options) as server:
        assert code_mappings(server) == []
        text = server.gdb("break end", "continue", "break *_start", "reverse-continue", "continue",
                          "print $t1", "disconnect")
        assert values(text) == ["5000050000"]
        return code_mappings(server)


@pytest.mark.parametrize("size", [64 << 10, 16 << 20])
def test_host_code_is_bounded_and_never_writable_where_it_runs(source, size):
    views = [("r-xs", size), ("rw-s", size)] if os.uname().machine == "x86_64" else []
    assert run_hot_loop(source, f"--code-cache={size}") == views


def test_no_code_cache_maps_nothing(source):
    assert run_hot_loop(source, "--code-cache=0") == []


def refuse(call, *argument_bits):
    """A seccomp filter that fails an x86-64 system call if its arguments have all these bits."""
    load, jump_if_equal, jump_if_set, answer = 0x20, 0x15, 0x45, 0x06
    refusal, allow = 0x50000 | errno.EACCES, 0x7fff0000
    tests = [(0, jump_if_equal, call),
             *((16 + 8 * index, jump_if_set, bit) for index, bit in argument_bits)]
    steps = [(answer, 0, 0, refusal), (answer, 0, 0, allow)]
    for offset, jump, value in reversed(tests):
        steps[:0] = [(load, 0, 0, offset), (jump, 0, len(steps) - 1, value)]
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *step) for step in steps))
    prctl = ctypes.CDLL(None).prctl
    set_no_new_privileges, set_seccomp, mode_filter = 38, 22, 2
    assert prctl(set_no_new_privileges, *map(ctypes.c_ulong, [1, 0, 0, 0])) == 0
    assert prctl(set_seccomp, ctypes.c_ulong(mode_filter),
                 struct.pack("HP", len(steps), ctypes.addressof(code))) == 0


REFUSALS = {
    "mmap": lambda: refuse(MMAP, (2, mmap.PROT_EXEC), (3, mmap.MAP_SHARED)),
    "memfd_create": lambda: refuse(MEMFD_CREATE),
    "file size": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1 << 20, 1 << 20)),
}


@pytest.mark.parametrize("refusal", REFUSALS)
def test_a_host_that_refuses_executable_memory_interprets(source, refusal):
    assert run_hot_loop(source, preexec_fn=REFUSALS[refusal]) == []


def test_a_host_that_lets_nothing_become_executable_gets_a_new_buffer(source):
    views = run_hot_loop(source, preexec_fn=lambda: refuse(MPROTECT, (2, mmap.PROT_EXEC)))
    assert views == run_hot_loop(source)


@pytest.mark.parametrize("count", ["0", "256", "often"])
def test_a_bad_threshold_is_refused(source, count):
    done = whydbg("run", source(COUNT_DOWN), "--translate-after", count, status=2)
    assert "a number from 1 to 255" in done.err
