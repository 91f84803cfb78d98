"""gdb's own debug adapter, with the shipped configuration. gdb 13 has none."""

import subprocess
from pathlib import Path

import pytest

from harness.ide import DapClient, Workspace, documented_configuration
from harness.support import PATIENCE, WHYDBG


@pytest.fixture
def workspace(tmp_path):
    return Workspace(tmp_path)


@pytest.fixture
def server(workspace):
    """Runs the task that starts the server, on a port that the system picks."""
    _, task = workspace.find("gdb-dap")
    arguments = [word.replace("1234", "0") if word.isdigit() else word for word in task["args"]]
    with subprocess.Popen([task["command"], *arguments], stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        server.port = server.stderr.readline().rpartition(":")[2].strip()
        yield server
        server.kill()


def test_a_session_from_attach_to_exit(workspace, server):
    launch, _ = workspace.find("gdb-dap")
    launch["target"] = launch["target"].replace("1234", server.port)
    documented = documented_configuration("gdb-dap", server.port)
    assert {**launch, **documented, "name": launch["name"]} == launch
    (Path.home() / ".gdbinit").write_text(f"source {WHYDBG}.py\n")
    with DapClient(["gdb", "-i", "dap"], workspace) as session:
        attach = session.send(launch["request"], **launch)
        source = dict(path=str(workspace.folder / "recurse/recurse.c"))
        session.ask("setBreakpoints", source=source, breakpoints=[dict(line=39)])
        session.ask("configurationDone")
        session.response(attach)
        assert session.stop("attach")[0][0] == "_start"

        assert session.go("continue", "breakpoint") == [("middle", 39), ("outer", 47), ("main", 56)]
        assert session.variables("Locals")["a"] == "17"
        assert session.evaluate("calls") == "10"
        code = session.ask("disassemble", instructionCount=4,
                           memoryReference=session.frames[0]["instructionPointerReference"])
        assert [each["instruction"] for each in code["instructions"]] == [
            "[$t6] -> $t0", "$t0 + 1 -> $t2", "[ $a0", "$t2 -> $a0"]
        assert session.go("stepIn", "step")[0] == ("inner", 32)
        assert session.variables("Arguments") == {"x": "5"}

        session.ask("evaluate", expression="reverse-continue", context="repl")
        assert session.stop("breakpoint")[0] == ("middle", 39)

        session.ask("setBreakpoints", source=source, breakpoints=[])
        session.ask("continue", threadId=1)
        assert session.event("exited")["exitCode"] == 0
        assert "Exception" not in session.output()
    assert server.communicate(timeout=PATIENCE)[0].count("outer(4)=193\n") == 1
