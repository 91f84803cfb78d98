"""cdt-gdb-adapter, the real one, driven over the Debug Adapter Protocol as VS Code drives it."""

import base64
from pathlib import Path

import pytest

from harness.ide import SPIN, DapClient, Workspace, install_cdt_adapter
from harness.support import is_alive, wait_until


@pytest.fixture(scope="module")
def adapter():
    return ["node", install_cdt_adapter()]


def children_of(pid):
    return [int(child) for task in Path(f"/proc/{pid}/task").iterdir()
            for child in (task / "children").read_text().split()]


class CdtClient(DapClient):
    def __init__(self, adapter, workspace):
        super().__init__(adapter, workspace)
        launch = workspace.prepare("gdbtarget")
        self.ask(launch["request"], **launch)
        self.event("initialized")
        [self.gdb] = children_of(self.process.pid)
        [self.server] = children_of(self.gdb)

    def disconnect(self):
        self.ask("disconnect")
        wait_until(lambda: not is_alive(self.server))
        # If the guest has just exited, the adapter leaves gdb until VS Code ends the adapter.
        self.process.kill()
        wait_until(lambda: not is_alive(self.gdb))
        assert "warning" not in self.output().lower() and "Exception" not in self.output()


def test_a_session_from_launch_to_exit(adapter, tmp_path):
    workspace = Workspace(tmp_path)
    with CdtClient(adapter, workspace) as session:
        session.set_breakpoints("recurse/recurse.c", dict(line=8, condition="$a0 == 8"),
                                dict(line=38))
        session.ask("configurationDone")
        assert session.stop("breakpoint") == [
            ("factorial", 8), ("factorial", 11), ("factorial", 11), ("main", 53)]
        assert session.frames[0]["source"]["path"] == str(workspace.folder / "recurse/recurse.c")
        registers = session.variables("Registers")
        assert registers["a0"] == "0x8"
        assert list(registers).index("RAX") < list(registers).index("a0")  # as docs/ides.md warns
        assert session.evaluate("calls") == "2"

        address = session.evaluate("&calls").split()[0]
        memory = session.ask("readMemory", memoryReference=address, count=8)
        assert base64.b64decode(memory["data"]) == (2).to_bytes(8, "little")
        code = session.ask("disassemble", instructionOffset=-200, instructionCount=400,
                           memoryReference=session.frames[0]["instructionPointerReference"])
        assert [each["instruction"] for each in code["instructions"][198:203]] == [
            "$sp -> $t4", "$t1 -> [$t4]", "[calls] -> $t5", "$t5 + 1 -> $t6", "$t6 -> [calls]"]

        assert session.go("continue", "breakpoint")[0] == ("middle", 38)
        assert session.go("stepIn", "step")[:2] == [("inner", 32), ("middle", 38)]
        assert session.go("stepOut", "step")[0][0] == "middle"
        assert session.go("next", "step")[0] == ("middle", 39)
        assert session.go("next", "step")[0] == ("middle", 40)

        session.set_breakpoints("recurse/recurse.c")
        session.ask("continue", threadId=1)
        session.event("terminated")
        session.disconnect()
        assert session.output().count("factorial(10)=3628800\n") == 1
        assert session.output().count("outer(4)=193\n") == 1


def test_a_running_guest_can_be_paused_given_a_breakpoint_and_left(adapter, tmp_path):
    with CdtClient(adapter, Workspace(tmp_path, SPIN)) as session:
        session.ask("configurationDone")
        assert session.go("pause", "SIGINT")[0][0] == "main"
        session.ask("continue", threadId=1)
        session.ask("threads")  # the adapter answers `continue` before it notes that gdb runs
        session.set_breakpoints("program.wasm", dict(line=9))
        assert session.stop("breakpoint") == [("main", 9)]
        session.set_breakpoints("program.wasm")
        session.ask("continue", threadId=1)
        session.disconnect()
