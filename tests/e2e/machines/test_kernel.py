"""The example kernel, and guests that ask for far too much."""

import pytest

from harness.support import (EXAMPLES, IS_SANITIZED, Server, assert_in_order, debug, frames, values,
                             whydbg)

KERNEL = EXAMPLES / "kernel" / "kernel.wasm"


def test_the_kernel_runs_its_task():
    assert whydbg("run", KERNEL, status=0).out.splitlines() == [
        "kernel: starting the task",
        "kernel: mapped a stack page for 0xffff8",
        "task: tick 1",
        "task: tick 2",
        "task: tick 3",
        "task: reading the page tables at tick 3",
        "kernel: killed the task after 3 ticks",
    ]


def test_a_backtrace_leads_from_a_handler_into_the_task():
    text = debug(KERNEL, "break on_page_fault", "continue", "bt", "print $e1", "print/x $e2",
                 "delete", "break kill_task", "continue", "bt", "print/x $e2")
    assert frames(text) == ["on_page_fault", "await_tick", "task", "boot",
                            "kill_task", "task", "boot"]
    assert values(text) == ["3", "0xffff8", "0x10000"]


def test_the_stack_page_comes_and_goes_with_time():
    text = debug(KERNEL, "break say", "continue", "monitor mappings", "monitor walk 0xffff8",
                 "break on_page_fault", "reverse-continue", "monitor walk 0xffff8")
    assert_in_order(text, "0x0000000000000000-0x000000000000ffff -> 0x0          r-xu",
                    "0x0000000000010000-0x000000000001ffff -> 0x10000      rw--",
                    "0x00000000000f0000-0x00000000000fffff -> 0x20000      rw-u",
                    "0xffff8 -> 0x2fff8 rw-uam",
                    "0xffff8 is not mapped: the P5 entry is not present.")


@pytest.mark.parametrize("code, reply", [
    ("memset $a3 x $a3 -> $a2", "T0b"),
    ("<io read>", "T0b"),
    ("<io write>", "T0b"),
    ("0x7000000 -> $a3; memset $a3 x $0 -> $a2", "W00"),
])
def test_a_huge_operation_leaves_the_server_small(source, tmp_path, code, reply):
    disk = tmp_path / "sparse.img"
    with disk.open("wb") as file:
        file.truncate(1 << 36)
    program = source(f"#text\n0x100000 -> $a2; lui: 0x10000000 -> $a3; {code}; <halt>\n")
    with Server(program, "--disk", disk) as server, server.connect() as client:
        assert client.ask("c").startswith(reply)
        assert server.resident_bytes() < (64 if IS_SANITIZED else 16) << 20
    assert disk.stat().st_blocks == 0
