"""lldb's `memory region`, on which lldb-dap's `writeMemory` depends."""

import base64
import re

from harness.ide import DapClient, documented_configuration
from harness.lldb_client import LLDB_DAP, VERSION
from harness.support import EXAMPLES, PROGRAMS, Server

PROCESSES = PROGRAMS / "processes"


def regions(text):
    return [(int(start, 16), int(end, 16), rights)
            for start, end, rights in re.findall(r"^\[(0x\w+)-(0x\w+)\) (...)", text, re.M)]


def test_regions_follow_the_page_table(lldb):
    with lldb.debugging(PROCESSES / "loader.wasm", "--disk", PROCESSES / "primes.img",
                        "--private-disks", "--memory", "8M"):
        assert regions(lldb.run("memory region $sp-8")) == [(0, 8 << 20, "rwx")]
        lldb.run("breakpoint set --name on_call", "continue")
        assert regions(lldb.run("memory region $sp-8")) == [(0x1f0000, 0x200000, "rw-")]
        assert regions(lldb.run("memory region --all"))[:3] == [
            (0, 0x10000, "rwx"), (0x10000, 0x110000, "---"), (0x110000, 0x120000, "r-x")]


def test_lldb_dap_writes_memory():
    with Server(EXAMPLES / "recurse" / "recurse.why") as server, \
            DapClient([LLDB_DAP], None) as adapter:
        configuration = documented_configuration("lldb-dap", server.port)
        attaching = adapter.send(configuration["request"], **configuration, stopOnEntry=True)
        adapter.event("initialized")
        adapter.ask("configurationDone")
        adapter.response(attaching)
        adapter.event("stopped")
        data = base64.b64encode(b"written").decode()
        adapter.ask("writeMemory", memoryReference="0x100000", data=data)
        assert adapter.ask("readMemory", memoryReference="0x100000", count=7)["data"] == data


test_lldb_dap_writes_memory.__test__ = VERSION >= 22  # the request is newer than lldb-dap 19
