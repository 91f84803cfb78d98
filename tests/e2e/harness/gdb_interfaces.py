"""A gdb on pipes, used as a person does or as an IDE does. Both take the console's commands."""

import ast
import re
import select
import subprocess

from harness.seeded import SET_UP, Failure
from harness.support import PATIENCE

SETTINGS = [*SET_UP, "set width 0", "set startup-with-shell off", "set breakpoint pending off"]


class Console:
    """Commands may be sent ahead of their answers. `script` gathers what would repeat them."""

    PROMPT = "(gdb) "
    OPTIONS = []

    def __init__(self, command, *first_commands):
        options = [word for setting in SETTINGS for word in ("-iex", setting)]
        options += [word for first in first_commands for word in ("-ex", first)]
        self.command = [*map(str, command), "-nx", "-q", *self.OPTIONS, *options]
        self.process = subprocess.Popen(self.command, bufsize=0, stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.unread = b""
        self.script = []
        self.read_until(self.PROMPT)

    def close(self):
        """A server ends when its pipe closes, and the system kills a native program."""
        with self.process:
            self.process.kill()

    def write(self, line):
        try:
            self.process.stdin.write(f"{line}\n".encode())
        except BrokenPipeError:
            raise Failure(f"gdb has died, after `{self.script[-1]}`") from None

    def read_until(self, mark):
        output = self.process.stdout
        while mark.encode() not in self.unread:
            more = select.select([output], [], [], PATIENCE)[0] and output.read(1 << 16)
            if not more:
                raise Failure(f"gdb has died or hangs, after printing {self.unread[-500:]}")
            self.unread += more
        text, _, self.unread = self.unread.partition(mark.encode())
        return text.decode()

    def send(self, command):
        self.script.append(command)
        self.write(command)

    def receive(self):
        """Returns all that gdb printed for the oldest command that is not answered yet."""
        return self.read_until(self.PROMPT)

    def run(self, command):
        self.send(command)
        return self.receive()


class MachineInterface(Console):
    """It uses MI's own command wherever there is one."""

    OPTIONS = ["--interpreter=mi"]
    COMMANDS = {r"(step|next|finish|until|continue)\b(.*)": r"-exec-\1\2",
                r"reverse-(\w+)": r"-exec-\1 --reverse",
                r"break (.*)": r"-break-insert \1",
                r"tbreak (.*)": r"-break-insert -t \1",
                r"watch (.*)": r"-break-watch \1",
                r"output (.*)": r'-data-evaluate-expression "\1"'}

    def send(self, command):
        for pattern, replacement in self.COMMANDS.items():
            if found := re.fullmatch(pattern, command):
                command = found.expand(replacement)
        self.script.append(command)
        self.write(f"{command}\n1-list-target-features")

    def receive(self):
        """Returns the result, the stop and the text, without the notifications."""
        records = self.read_until("\n1^done").splitlines()
        return "".join(ast.literal_eval(record[1:]) if record[0] in "~@&" else f"{record}\n"
                       for record in records if record.startswith((*"~@&^", "*stopped")))
