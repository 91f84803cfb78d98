"""lldb finds names by their scope and file, inlined calls, and sources in other folders."""

import re

from harness.ide import DapClient, documented_configuration
from harness.lldb_client import LLDB_DAP
from harness.native_cases import program_of, project
from harness.support import Server, assert_in_order


def test_lldb_finds_a_member_through_a_lambdas_this(lldb):
    with lldb.debugging(program_of("lldb-lambda-this")):
        lldb.run("b p.cpp:9", "c")
        assert re.search(r"\(long\) (\$0 = )?10\b", lldb.run("p sum"))


def test_lldb_shows_inlined_calls_and_each_files_statics(lldb):
    with lldb.debugging(program_of("inline-frames")):
        lldb.run("b twice", "c", "c")
        assert_in_order(lldb.run("bt"), "twice(n=8)", "caller(n=3) at p.c:13")
    with lldb.debugging(program_of("file-statics")):
        lldb.run("b step", "c")
        assert re.search(r"\b100\b", lldb.run("p state"))
        lldb.run("c")
        assert re.search(r"\b200\b", lldb.run("p state"))


def test_lldb_dap_binds_a_breakpoint_by_its_absolute_path(tmp_path):
    root = project("out-folder", tmp_path / "project")
    with Server(root / "out" / "a.wasm") as server, DapClient([LLDB_DAP], None) as adapter:
        configuration = documented_configuration("lldb-dap", server.port)
        adapter.send(configuration["request"], **configuration)
        adapter.event("initialized")
        [point] = adapter.ask("setBreakpoints", source=dict(path=str(root / "src" / "a.c")),
                              breakpoints=[dict(line=4)])["breakpoints"]
        assert point["verified"] and point["line"] == 4
