"""What the tests of IDE clients share: the shipped configurations, in a copy of the checkout."""

import json
import queue
import shutil
import subprocess
import threading
from pathlib import Path

from support import EXAMPLES, PATIENCE, WHYDBG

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


class Workspace:
    """examples/ as VS Code has it open. With `source`, that text is the program."""

    def __init__(self, root, source=None):
        self.folder = Path(shutil.copytree(EXAMPLES, root / "my checkout" / "examples"))
        build = self.folder.with_name("build")
        build.mkdir()
        for name in ("whydbg", "whydbg.py"):
            (build / name).symlink_to(Path(WHYDBG).with_name(name))
        self.program = "recurse/recurse.why"
        if source:
            self.program = "program.wasm"
            (self.folder / self.program).write_text(source)

    def read(self, name):
        text = (self.folder / ".vscode" / name).read_text()
        text = text.replace("recurse/recurse.why", self.program)
        return json.loads(text.replace("${workspaceFolder}", str(self.folder)))

    def prepare(self, kind):
        """Does what VS Code does before it starts an adapter, and returns the configuration."""
        [launch] = [each for each in self.read("launch.json")["configurations"]
                    if each["type"] == kind]
        [task] = [each for each in self.read("tasks.json")["tasks"]
                  if each["label"] == launch["preLaunchTask"]]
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
