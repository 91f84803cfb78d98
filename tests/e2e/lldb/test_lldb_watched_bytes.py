"""In lldb too, a watchpoint watches the bytes that the user meant."""

import re

import pytest

from harness.lldb_client import CAN_REVERSE
from harness.support import PROGRAMS

WATCHES = PROGRAMS / "watches"


def go_to(lldb, label):
    program = lldb.run("image list -b").split()[-1].partition(".")[0] + ".wasm"
    line = (WATCHES / program).read_text().splitlines().index(f"@{label}") + 2
    lldb.run(f"breakpoint set -o true -f {program} -l {line}", "continue")


def watch(lldb, address, kind="modify"):
    lldb.run(f"watchpoint set expression -w {kind} -s 8 -- (long){address:#x}")


def hit(lldb, resume="continue"):
    """The line of the next hit, and the value that lldb shows unless it watches only reads."""
    text = lldb.run(resume)
    assert lldb.reason.startswith("watchpoint"), text
    shown = re.search(r"new value: (\d+)", lldb.run("watchpoint list"))
    return lldb.line, shown and int(shown[1])


@pytest.mark.parametrize("options", [(), ("--threads",)], ids=["alone", "threads"])
@pytest.mark.parametrize("kind, forward, back", [
    ("modify", [(27, 1), (33, 2), (46, 3), (46, 4)], [(46, 3), (45, 2), (32, 1), (26, 0)]),
    ("read", [(34, None), (39, None)], [(37, None), (33, None)]),
    ("read_write", [(27, 1), (33, 2), (34, 2), (46, 3), (46, 4), (39, 4)],
     [(37, 4), (46, 3), (45, 2), (33, 2), (32, 1), (26, 0)])], ids=["modify", "read", "both"])
def test_every_way_to_the_bytes_fires_it_and_no_other(lldb, tmp_path, options, kind, forward, back):
    disk = tmp_path / "disk"
    disk.write_bytes((4).to_bytes(8, "little"))
    with lldb.debugging(WATCHES / "spaces.wasm", "--machine", "why-2024", "--disk", disk, *options):
        go_to(lldb, "first")
        watch(lldb, 0x120000, kind)
        assert [hit(lldb) for _ in forward] == forward
        if CAN_REVERSE:
            assert [hit(lldb, "process continue -R") for _ in back] == back


def test_a_page_tables_edit_is_a_hit(lldb):
    with lldb.debugging(WATCHES / "remap.wasm"):
        go_to(lldb, "ready")
        watch(lldb, 0xf0000)
        assert [hit(lldb) for _ in range(4)] == [(18, 1), (21, 77), (25, 78), (26, 79)]
        lldb.run("continue")
        assert (lldb.reason, lldb.line) == ("watchpoint 1", 27)


def test_another_processs_store_is_no_hit(lldb):
    with lldb.debugging(WATCHES / "fork.wasm", "--threads"):
        go_to(lldb, "spawn")
        watch(lldb, 0xfff00, "write")
        go_to(lldb, "parent_work")
        assert lldb.functions[0] == "parent_work"


def test_a_new_one_on_the_same_address_is_bound_anew(lldb):
    with lldb.debugging(WATCHES / "fork.wasm", "--threads"):
        go_to(lldb, "spawn")
        watch(lldb, 0xfff00)
        go_to(lldb, "child_work")
        lldb.run("watchpoint delete 1")
        watch(lldb, 0xfff00)
        assert hit(lldb)[1] == 7


def test_a_parked_tasks_local_is_watched_at_the_address_that_lldb_has_for_it(lldb):
    with lldb.debugging(WATCHES / "fork.wasm", "--threads"):
        go_to(lldb, "spawn")
        watch(lldb, 0x00bf000000000000 + 0x3ff00)
        assert hit(lldb)[1] == 7 and lldb.functions[0] == "child_work"
