"""Emacs, Vim's Termdebug and cgdb, started under tmux as docs/ides.md says, and typed at."""

import os
import re
import subprocess
import tempfile
from pathlib import Path

import pytest

from harness.guests import KEYS, line_of
from harness.support import PATIENCE, WHYDBG, Server, wait_until

FAULT = """@main
    <p "hello\\n">
    $t0 / $0 -> $t1
"""

DOUBLER = """
    syscall r1 r0 SYS_IO_RD_INT
    add r1 r1 r1
    syscall r1 r0 SYS_IO_WR_INT
    ret r0
"""


class Editor:
    """An editor in a tmux server of its own, debugging a program in the current folder."""

    def __init__(self):
        self.folder = tempfile.TemporaryDirectory()  # a socket's path must be short

    def tmux(self, *words):
        return subprocess.run(["tmux", "-u", "-f", os.devnull, "-S", f"{self.folder.name}/socket",
                               *words], check=True, stdout=subprocess.PIPE, text=True,
                              timeout=PATIENCE).stdout

    def open(self, *command):
        self.tmux("new-session", "-d", "-x", "200", "-y", "120", *command)

    def close(self):
        print(self.screen())  # pytest shows it after a failure
        self.tmux("kill-server")
        self.folder.cleanup()

    def screen(self):
        return self.tmux("capture-pane", "-p")

    def press(self, *keys):
        self.tmux("send-keys", *keys)

    def enter(self, line):
        self.press("-l", line + "\r")

    def expect(self, pattern):
        wait_until(lambda: re.search(pattern, self.screen(), re.M))
        assert not re.search("Traceback|Python Exception", self.screen())


class Emacs(Editor):
    def start(self, *arguments):
        self.open("emacs", "-Q", "-nw")
        self.expect(r"\*scratch\*")
        self.press("M-x")
        self.enter("gdb")
        self.expect("Run gdb")
        self.press("C-a", "C-k")
        self.enter(f"whydbg debug {' '.join(arguments)} -- -i=mi")
        self.expect(r"^\(gdb\)")

    def visit(self, buffer):
        self.press("M-:")
        self.enter(f"(progn (pop-to-buffer {buffer}) (goto-char (point-max)))")

    def command(self, line):
        self.visit("gud-comint-buffer")
        self.enter(line)

    def type_at_guest(self, line):
        self.visit("(gdb-get-buffer 'gdb-inferior-io)")
        self.enter(line)

    def interrupt(self):
        self.visit("gud-comint-buffer")
        self.press("C-c", "C-c")

    def expect_arrow(self, _number, text):
        """Whether Emacs has also drawn the breakpoint's B depends on when it opened the file."""
        self.expect(rf"^(B )?=>\s*{text}")


class Vim(Editor):
    def start(self, *arguments):
        # Termdebug complains if gdb takes some seconds to start, and then goes on.
        self.open("vim", "--clean", "-c", "packadd termdebug",
                  "-c", f"let g:termdebugger = {['whydbg', 'debug', *arguments, '--']}",
                  "-c", "silent! Termdebug")
        self.expect(r"New UI allocated\n(.*\n)*\(gdb\)")

    def visit(self, window):
        self.press("C-w")
        self.enter(f":{window}")

    def command(self, line):
        self.visit("Gdb")
        self.enter(line)

    def type_at_guest(self, line):
        self.visit("Program")
        self.enter(line)

    def interrupt(self):
        self.visit("Stop")

    def expect_arrow(self, _number, text):
        self.press("C-w")
        self.enter(":echo 'at' getbufline(winbufnr(3), sign_getplaced(winbufnr(3), "
                   "#{group: '*'})[0].signs[0].lnum)[0]")
        self.expect(rf"^at\s+{text}")


class Cgdb(Editor):
    def start(self, *arguments):
        self.open("whydbg", "debug", "--gdb", "cgdb", *arguments)
        self.expect(r"New UI allocated\n(.*\n)*\(gdb\)")

    def command(self, line):
        self.enter(line)

    def type_at_guest(self, line):
        self.enter(line)

    def interrupt(self):
        self.press("C-c")

    def expect_arrow(self, number, text):
        self.expect(rf"^ *{number}\S*>\s*{text}")


@pytest.fixture(params=[Emacs, Vim, Cgdb])
def gdb_on(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(WHYDBG).parent}:{os.environ['PATH']}")
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    editor = request.param()

    def gdb_on(text, *options, name="p.wasm"):
        Path(name).write_text(text)
        editor.start(*options, name)
        return editor
    yield gdb_on
    editor.close()


def test_output_a_faults_reason_and_monitor_replies_are_shown(gdb_on):
    editor = gdb_on(FAULT)
    editor.command("monitor position")
    editor.expect("At instruction 0,")
    editor.command("continue")
    editor.expect(r"hello *\n.*whydbg: division of 0 by zero")
    editor.expect("SIGFPE")
    editor.command("monitor frobnicate")
    editor.expect('Unknown command "frobnicate"')
    assert len(re.findall(r"hello(?!\\n)", editor.screen())) == 1


def test_the_guest_gets_keys_and_can_be_interrupted(gdb_on):
    editor = gdb_on(KEYS)
    editor.command("continue")
    editor.expect(r"ready(?! \")")
    editor.interrupt()
    editor.expect("SIGINT")
    editor.command("continue")
    editor.expect(r"Continuing\.(.*\n)+.*Continuing\.")
    editor.type_at_guest("xy")
    editor.expect("78 79 a")
    editor.expect("exited normally")


def test_a_warning_about_the_program_does_no_harm(gdb_on):
    editor = gdb_on(FAULT + "    :: missing\n", "--allow-undefined")
    editor.command("continue")
    editor.expect("division of 0 by zero")
    assert "wasn't specified" not in editor.screen()


def test_the_guest_gets_a_line(gdb_on):
    editor = gdb_on(DOUBLER, name="p.risc")
    editor.command("continue")
    editor.expect("Continuing")
    editor.type_at_guest("1234")
    editor.expect("2468")


def test_with_an_input_file_the_output_is_still_shown_and_the_source_followed(gdb_on):
    Path("keys").write_text("x\n")
    editor = gdb_on(KEYS, "--input", "keys")
    editor.command(f"break p.wasm:{line_of(KEYS, '<halt>')}")
    editor.expect("Breakpoint 1 at")
    editor.command("continue")
    editor.expect("ready 78 a")
    editor.expect("Breakpoint 1, ")
    editor.expect_arrow(line_of(KEYS, "<halt>"), "<halt>")


def test_with_a_separate_server_python_can_show_a_monitor_reply(gdb_on):
    editor = gdb_on(FAULT)
    with Server("p.wasm") as server:
        editor.command("disconnect")
        editor.expect("Ending remote debugging")
        editor.command(f"target remote :{server.port}")
        editor.expect(r"Remote debugging using :(.*\n)+.*main \(\) at")
        editor.command("continue")
        editor.expect("SIGFPE")
        assert server.output == b"hello\n"
        editor.command('python print(gdb.execute("monitor position", to_string=True))')
        editor.expect(r"At instruction \d")
