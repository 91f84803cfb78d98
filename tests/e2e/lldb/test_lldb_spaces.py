"""lldb reads a variable through the page table of its own frame or process."""

from harness.support import PROGRAMS

FOLDER = PROGRAMS / "processes"


def test_each_task_has_its_own_copy_of_a_global(lldb):
    with lldb.debugging(FOLDER / "copies.wasm", "--threads"):
        lldb.run("b second_work", "continue")
        assert "222" in lldb.run("v mine")
        lldb.run("thread select 1")
        for command in "v mine", "target variable mine", "p mine":
            assert "111" in lldb.run(command)


def test_a_process_has_its_variables_under_a_handler(lldb):
    with lldb.debugging(FOLDER / "loader.wasm", "--machine", "why-2024", "--private-disks",
                        "--disk", FOLDER / "primes.img", "--symbols", FOLDER / "primes.wasm"):
        lldb.monitor("catch SYSTEM")
        lldb.run("continue")
        lldb.run(f"frame select {lldb.functions.index('main')}")
        assert "total = 25" in lldb.run("v total")
        assert "last = 97" in lldb.run("v tally")
