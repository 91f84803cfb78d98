"""cdt-gdb-adapter, the real one, driven over the Debug Adapter Protocol as VS Code drives it."""

import base64
import json
import shutil
import subprocess
from pathlib import Path

import pytest

from ide import SPIN, Peer, Workspace
from support import WHYDBG, is_alive, wait_until

PACKAGE = Path(__file__).with_name("adapter")


@pytest.fixture(scope="module")
def adapter():
    """Installs the pinned adapter in the build tree, once for each version of the lock file."""
    folder = Path(WHYDBG).with_name("adapter")
    lock = (PACKAGE / "package-lock.json").read_bytes()
    stamp = folder / "installed.json"
    if not stamp.exists() or stamp.read_bytes() != lock:
        shutil.copytree(PACKAGE, folder, dirs_exist_ok=True)
        subprocess.run(["npm", "ci"], cwd=folder, check=True)
        stamp.write_bytes(lock)
    return ["node", folder / "node_modules" / ".bin" / "cdtDebugTargetAdapter"]


def children_of(pid):
    return [int(child) for task in Path(f"/proc/{pid}/task").iterdir()
            for child in (task / "children").read_text().split()]


class Session(Peer):
    def __init__(self, adapter, workspace):
        super().__init__(adapter, cwd="/")
        self.workspace = workspace
        self.ask("initialize", adapterID="gdbtarget", linesStartAt1=True, columnsStartAt1=True,
                 pathFormat="path", supportsMemoryReferences=True)
        self.ask("launch", **workspace.prepare("gdbtarget"))
        self.event("initialized")
        self.children = {Path(f"/proc/{child}/comm").read_text().strip(): child
                         for child in children_of(self.process.pid)}

    def read_message(self):
        header = self.process.stdout.readline()
        self.process.stdout.readline()
        return header and json.loads(self.process.stdout.read(int(header.split(b":")[1])))

    def ask(self, command, /, **arguments):
        self.number += 1
        body = json.dumps(dict(seq=self.number, type="request", command=command,
                               arguments=arguments)).encode()
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        response = self.wait_for(lambda message: message.get("request_seq") == self.number)
        assert response["success"], response
        return response.get("body")

    def event(self, name):
        return self.wait_for(lambda message: message.get("event") == name).get("body")

    def set_breakpoints(self, name, *breakpoints):
        source = dict(path=str(self.workspace.folder / name))
        answer = self.ask("setBreakpoints", source=source, breakpoints=breakpoints)
        assert [each["verified"] for each in answer["breakpoints"]] == [True] * len(breakpoints)

    def stop(self, reason):
        """Waits for a stop, and returns the stack as (function, line) pairs."""
        assert self.event("stopped")["reason"] == reason
        self.ask("threads")
        self.frames = self.ask("stackTrace", threadId=1)["stackFrames"]
        return [(frame["name"], frame["line"]) for frame in self.frames]

    def go(self, command, reason):
        self.ask(command, threadId=1)
        return self.stop(reason)

    def evaluate(self, expression):
        return self.ask("evaluate", expression=expression, frameId=self.frames[0]["id"],
                        context="watch")["result"]

    def registers(self):
        [scope] = [each for each in self.ask("scopes", frameId=self.frames[0]["id"])["scopes"]
                   if each["name"] == "Registers"]
        variables = self.ask("variables", variablesReference=scope["variablesReference"])
        return {each["name"]: each["value"] for each in variables["variables"]}

    def output(self):
        return "".join(message["body"]["output"] for message in self.seen
                       if message.get("event") == "output")

    def disconnect(self):
        self.ask("disconnect")
        assert sorted(self.children) == ["gdb", "whydbg"]
        wait_until(lambda: not is_alive(self.children["whydbg"]))
        # If the guest has just exited, the adapter leaves gdb until VS Code ends the adapter.
        self.process.kill()
        wait_until(lambda: not is_alive(self.children["gdb"]))
        assert "warning" not in self.output().lower() and "Exception" not in self.output()


def test_a_session_from_launch_to_exit(adapter, tmp_path):
    workspace = Workspace(tmp_path)
    with Session(adapter, workspace) as session:
        session.set_breakpoints("recurse/recurse.c", dict(line=8, condition="$a0 == 8"),
                                dict(line=38))
        session.ask("configurationDone")
        assert session.stop("breakpoint") == [
            ("factorial", 8), ("factorial", 11), ("factorial", 11), ("main", 53)]
        assert session.frames[0]["source"]["path"] == str(workspace.folder / "recurse/recurse.c")
        assert session.registers()["a0"] == "0x8"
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
        assert "factorial(10)=3628800\n" in session.output()
        assert "outer(4)=193\n" in session.output()


def test_a_running_guest_can_be_paused_given_a_breakpoint_and_left(adapter, tmp_path):
    with Session(adapter, Workspace(tmp_path, SPIN)) as session:
        session.ask("configurationDone")
        assert session.go("pause", "SIGINT")[0][0] == "main"
        session.ask("continue", threadId=1)
        session.ask("threads")  # the adapter answers `continue` before it notes that gdb runs
        session.set_breakpoints("program.wasm", dict(line=9))
        assert session.stop("breakpoint") == [("main", 9)]
        session.set_breakpoints("program.wasm")
        session.ask("continue", threadId=1)
        session.disconnect()
