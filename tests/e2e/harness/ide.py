"""What the tests of IDE clients share: the shipped configurations, in a copy of the checkout."""

import json
import queue
import re
import shutil
import subprocess
import threading
from pathlib import Path

from harness.support import EXAMPLES, PATIENCE, ROOT, WHYDBG

SPIN = """#text
%data
@turns
%8b 0
%code
@main
    [turns] -> $t0
    $t0++
    $t0 -> [turns]
    : main
@never
    <halt>
"""


def install_cdt_adapter():
    """Installs the pinned adapter in the build tree, once for each version of the lock file."""
    package = Path(__file__).with_name("adapter")
    folder = Path(WHYDBG).with_name("adapter")
    lock = (package / "package-lock.json").read_bytes()
    stamp = folder / "installed.json"
    if not stamp.exists() or stamp.read_bytes() != lock:
        shutil.copytree(package, folder, dirs_exist_ok=True)
        subprocess.run(["npm", "ci"], cwd=folder, check=True)
        stamp.write_bytes(lock)
    return (folder / "node_modules" / ".bin" / "cdtDebugTargetAdapter").resolve()


def documented_configuration(kind, port):
    blocks = re.findall(r"```json\n(.*?)```", (ROOT / "docs" / "ides.md").read_text(), re.S)
    [block] = [block for block in blocks if json.loads(block)["type"] == kind]
    return json.loads(block.replace("1234", str(port)))


class Workspace:
    """examples/ as VS Code has it open.

    With `source`, it is a project of the user's own, whose program is that text. Its paths are
    changed as the table in docs/ides.md says, to absolute ones.
    """

    def __init__(self, root, source=None):
        self.folder = Path(shutil.copytree(EXAMPLES, root / "my checkout" / "examples"))
        if source:
            (self.folder / "program.wasm").write_text(source)
            self.change("${workspaceFolder}/recurse/recurse.why", self.folder / "program.wasm")
            self.change("${workspaceFolder}/../build/whydbg.py", Path(WHYDBG).with_suffix(".py"))
            self.change("${workspaceFolder}/../build/whydbg", WHYDBG)
            self.change("${workspaceFolder}/../build/example.elf", root / "symbols.elf")
            return
        build = self.folder.with_name("build")
        build.mkdir()
        for name in ("whydbg", "whydbg.py"):
            (build / name).symlink_to(Path(WHYDBG).with_name(name))

    def change(self, old, new):
        for path in (self.folder / ".vscode").iterdir():
            path.write_text(path.read_text().replace(old, str(new)))

    def read(self, name):
        text = (self.folder / ".vscode" / name).read_text()
        return json.loads(text.replace("${workspaceFolder}", str(self.folder)))

    def find(self, kind):
        """Returns the configuration for a kind of adapter, and the task that comes before it."""
        [launch] = [each for each in self.read("launch.json")["configurations"]
                    if each["type"] == kind]
        [task] = [each for each in self.read("tasks.json")["tasks"]
                  if each["label"] == launch["preLaunchTask"]]
        return launch, task

    def prepare(self, kind):
        """Does what VS Code does before it starts an adapter, and returns the configuration."""
        launch, task = self.find(kind)
        subprocess.run([task["command"], *task["args"]], cwd=task["options"]["cwd"], check=True)
        return launch


class Peer:
    """A process whose messages are waited for one by one, in any order."""

    def __init__(self, command, **options):
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        **options)
        self.arrivals = queue.Queue()
        self.unclaimed = []
        self.seen = []
        self.number = 0
        threading.Thread(target=self.listen, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()

    def read_message(self):
        raise NotImplementedError

    def listen(self):
        while message := self.read_message():
            self.arrivals.put(message)
        self.arrivals.put(None)

    def write(self, data):
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def wait_for(self, is_wanted):
        while not (found := next(filter(is_wanted, self.unclaimed), None)):
            try:
                message = self.arrivals.get(timeout=PATIENCE)
            except queue.Empty:
                message = None
            assert message, f"nothing more came after {self.seen[-10:]}"
            self.unclaimed.append(message)
            self.seen.append(message)
        self.unclaimed.remove(found)
        return found


class DapClient(Peer):
    """Speaks the Debug Adapter Protocol to an adapter, as VS Code does."""

    def __init__(self, adapter, workspace):
        super().__init__(adapter, cwd="/")
        self.workspace = workspace
        self.ask("initialize", adapterID="test", linesStartAt1=True, columnsStartAt1=True,
                 pathFormat="path", supportsMemoryReferences=True)

    def read_message(self):
        header = self.process.stdout.readline()
        self.process.stdout.readline()
        return header and json.loads(self.process.stdout.read(int(header.split(b":")[1])))

    def send(self, command, /, **arguments):
        self.number += 1
        body = json.dumps(dict(seq=self.number, type="request", command=command,
                               arguments=arguments)).encode()
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        return self.number

    def ask(self, command, /, **arguments):
        return self.response(self.send(command, **arguments))

    def response(self, number):
        response = self.wait_for(lambda message: message.get("request_seq") == number)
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

    def variables(self, scope_name):
        [scope] = [each for each in self.ask("scopes", frameId=self.frames[0]["id"])["scopes"]
                   if each["name"] == scope_name]
        variables = self.ask("variables", variablesReference=scope["variablesReference"])
        return {each["name"]: each["value"] for each in variables["variables"]}

    def output(self):
        return "".join(message["body"]["output"] for message in self.seen
                       if message.get("event") == "output")


class MiClient(Peer):
    def __init__(self, *arguments, cwd):
        super().__init__(["gdb", "-nx", *arguments], cwd=cwd, stderr=subprocess.STDOUT)

    def read_message(self):
        return self.process.stdout.readline().decode(errors="replace")

    def ask(self, command):
        self.number += 1
        self.write(f"{self.number}{command}\n".encode())
        result = self.wait_for(lambda line: line.startswith(f"{self.number}^"))
        assert "^error" not in result, f"{command}: {result}"
        return result

    def stop(self):
        return self.wait_for(lambda line: line.startswith("*stopped"))

    def go(self, command):
        self.ask(command)
        return self.stop()

    def value(self, expression):
        return field(self.ask(f'-data-evaluate-expression "{expression}"'), "value")

    def leave(self):
        self.write(b"-gdb-exit\n")
        assert self.process.wait(PATIENCE) == 0
        complaints = [line for line in self.seen
                      if re.search(r"warning|mismatch|y or n|Exception", line, re.I)]
        assert all("'set target-async'" in line for line in complaints), complaints


def field(record, name):
    return re.search(rf'\b{name}="(.*?)"', record)[1]
