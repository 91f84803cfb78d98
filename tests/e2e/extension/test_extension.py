"""`whydbg debug` and the gdb extension."""

import os
import re
import shutil
import signal
import subprocess
import uuid
from pathlib import Path

import pytest

from harness.support import (EXAMPLES, EXTENSION, WHYDBG, Server, assert_in_order, corpus,
                             debug_with_extension, frames, gdb, is_alive, values,
                             wait_until, whydbg)

RECURSE = corpus("recurse")
SPIN = "#text\n%code\n@main\n<prc '!'>\n@spin\n: spin\n"


def instructions(text):
    return re.findall(r"0x\w+(?: <.*?>)?:\s+(.*)", text)


@pytest.mark.parametrize("program", [
    "hello/hello.wasm", "recurse/recurse.why", "risc/sort.risc", "wgc/hanoi.wgc",
    "why-2017/product.wasm", "why-2018/hanoi.wasm"])
def test_every_machine_shows_its_own_instructions_and_registers(program):
    text = debug_with_extension(EXAMPLES / program, "stepi 3", "x/12i $pc", "echo --\\n",
                                "monitor disassemble $pc 12", "echo --\\n", "info registers",
                                "echo --\\n", "monitor registers", "echo --\\n", "backtrace")
    ours, stubs, registers, all_registers, backtrace = text.split("--\n")
    assert len(instructions(ours)) == 12 and instructions(ours) == instructions(stubs)
    assert re.findall(r"^\w+", registers, re.M) == re.findall(r"^\w+", all_registers, re.M)
    assert frames(backtrace) and "Exception" not in text and "??" not in backtrace


def test_all_the_ways_to_disassemble():
    text = debug_with_extension(RECURSE, "break factorial", "display/i $pc", "continue",
                                "disassemble", "set disassemble-next-line on", "stepi", "up",
                                "delete", "continue", "x/i factorial + 184")
    assert_in_order(text, "1: x/i $pc", "[calls] -> $t5", "Dump of assembler", ": $rt",
                    "End of assembler dump", "$t5 + 1 -> $t6", "in main ()", "exited normally",
                    "[calls] -> $t5")
    assert "%r" not in text


def test_disassembly_reaches_the_end_of_memory_and_no_further():
    text = debug_with_extension(RECURSE, "x/2i 0xffff8", options=["--memory", "1M"])
    assert_in_order(text, "0xffff8:\t<>", "Cannot access memory at address 0x100000")


def test_disassembly_takes_all_of_a_large_address():
    text = debug_with_extension(RECURSE, "x/i 0x100000060")
    assert "Cannot access memory at address 0x100000060" in text


def test_breakpoint_commands_wait_for_the_display(tmp_path):
    script = tmp_path / "script.gdb"
    script.write_text("display/i $pc\ntbreak inner\ncommands\ncontinue\nend\ncontinue\n")
    text = debug_with_extension(RECURSE, f"source {script}")
    assert_in_order(text, "inner (x=4)", "=> 0x", "exited normally")


def test_without_a_connection_nothing_is_shown_as_x86():
    with Server(RECURSE) as server:
        text = server.gdb(f"source {EXTENSION}", "continue", "x/i factorial")
    assert "gdb is not connected" in text


def test_registers_are_compact_and_the_named_ones_work_as_before():
    text = debug_with_extension(RECURSE, "break factorial", "continue", "info registers",
                                "i r a0 RDI", "info registers nosuch", "kill", "info registers")
    assert_in_order(text, "pc ", "<factorial+184>", "rt=0x1a8 <main+", "a0=0xa  a1..af=0",
                    "\na0 ", "0xa", "\nRDI ", "0xa", "Invalid register `nosuch'",
                    "The program has no registers now.")
    assert "RAX" not in text and "Exception" not in text


def test_stack_and_frame_pointers_are_right_in_outer_frames():
    text = debug_with_extension(RECURSE, "break factorial if $a0 == 5", "continue", "print $sp",
                                "up 2", "print $sp", "print $fp", "print $a0")
    inner, sp, fp, argument = values(text)
    assert inner != sp and argument == "<not saved>"
    later = debug_with_extension(RECURSE, "break factorial if $a0 == 5", "continue", "up", "delete",
                                 "finish", "print $sp", "print $fp")
    assert values(later)[-2:] == [sp, fp]


@pytest.mark.parametrize("program, commands", [
    (RECURSE, ["break inner", "continue", "bt", "next", "finish", "step", "step", "bt", "up",
               "print factorial(5)", "down", "delete", "return 7", "bt", "next", "reverse-next",
               "reverse-finish", "until", "advance 57", "bt", "run"]),
    (EXAMPLES / "kernel" / "kernel.wasm", ["monitor catch all", *["continue", "bt", "next"] * 4]),
])
def test_the_unwinder_changes_nothing_else(program, commands):
    def transcript(*setup):
        with Server(program) as server:
            return server.gdb(*setup, *commands, mode="extended-remote")
    plain = re.sub(r".* has disappeared; .*\n", "", transcript())
    assert transcript(f"source {EXTENSION}", f"source {EXTENSION}") == plain


def test_functions_of_a_cpp_program_can_be_called(source):
    program = source("#text\n@main\n:: _ZN3geo3addEll\n:: _ZN3geo3addEl\n:: plain\n<halt>\n"
                     "@_ZN3geo3addEll\n$a0 + $a1 -> $r0\nret\n"
                     "@_ZN3geo3addEl\n$a0 + 1 -> $r0\nret\n@plain\n$a0 -> $r0\nret\n")
    text = debug_with_extension(program, "print 'geo::add(long, long)'(3, 4)",
                                "print 'geo::add(long)'(3)", "print plain(5)", "break geo::add",
                                "continue", "bt", "disconnect", "show overload-resolution")
    assert values(text) == ["7", "4", "5"] and frames(text) == ["geo::add", "main"]
    assert "C++ functions is on" in text


def test_expectations_work_at_the_prompt():
    text = debug_with_extension(RECURSE, "break factorial", "continue", "expect $a0 == 10",
                                "expect $a0 == 3", "delete", "continue",
                                'expect-output "calls=10\\n"', "expect-exit 0", "echo end")
    assert text.count("failed") == 1
    assert_in_order(text, "failed: expect $a0 == 3\n  left:  10\n  right: 3\n", "end")


def test_gdb_sees_what_a_monitor_command_changed():
    text = debug_with_extension(RECURSE, "break inner", "continue", "monitor reset", "print calls",
                                "bt")
    assert values(text) == ["0"] and frames(text) == ["_start"] and "To refresh" not in text


def test_a_program_that_is_edited_and_run_again_shows_its_new_code(source):
    program = source("#text\n%code\n@main\n1 -> $t0\n<halt>\n")
    edited = source("#text\n%code\n@main\n:: fresh\n<halt>\n@fresh\n2 -> $t1\n: $rt\n", "new")
    text = debug_with_extension(program, f"shell cp {edited} {program}", "run", "break fresh",
                                "run", "x/i $pc", "bt")
    assert instructions(text)[-1] == "2 -> $t1" and frames(text) == ["fresh", "main"]


@pytest.mark.parametrize("start", ["run", "starti"])
def test_a_program_that_is_edited_and_run_again_shows_its_new_text(source, start):
    program = source("#text\n@main\n1 -> $t0\n<halt>\n")
    text = debug_with_extension(program, "break main", f"shell sed -i 's/^1/\\n\\n2/' {program}",
                                start)
    assert text.endswith("5\t2 -> $t0\n"), text


def test_a_users_sysroot_does_not_hide_the_symbols():
    text = debug_with_extension(RECURSE, "bt", gdb_options=["-iex", "set sysroot /"])
    assert frames(text) == ["_start"]


def test_a_users_python_cannot_break_the_extension():
    text = debug_with_extension(RECURSE, "python evaluate = re = None", "expect 1 == 2")
    assert "left:  1" in text


def test_other_targets_are_left_alone():
    text = gdb(f"source {EXTENSION}", "file /bin/true", "starti", "info registers", "x/i $pc")
    assert_in_order(text, "\nrax ", "\neflags ", "=> 0x", "%rsp")


def test_a_gdb_without_python_says_so_and_works(tmp_path):
    text = debug_with_extension(RECURSE, "break factorial", "continue", "bt",
                                gdb_options=[f"--data-directory={tmp_path}"])
    assert "this gdb has no Python" in text and frames(text) == ["factorial", "main"]


@pytest.mark.parametrize("removal, advice", [
    ("sys.modules['gdb.disassembler'] = None", "`monitor disassemble`."),
    ("sys.modules['gdb.disassembler'] = None; del gdb.RemoteTargetConnection",
     "`monitor disassemble` and `monitor registers`."),
])
def test_an_older_gdb_says_what_is_missing_and_the_rest_works(removal, advice):
    text = debug_with_extension(RECURSE, "break factorial", "continue", "expect $a0 == 9",
                                gdb_options=["-iex", "python import sys; " + removal])
    assert_in_order(text, "older than 13", advice, "left:  10")


def test_names_and_options_reach_the_server_unharmed(tmp_path):
    program = tmp_path / "it's \"$(touch x)\" `touch y`;\n%s.why"
    disk = tmp_path / "disk0.img"
    shutil.copy(corpus("disk"), program)
    shutil.copy(corpus("disk").with_name("disk0.img"), disk)
    text = debug_with_extension(program, "continue", options=["--disk", disk], cwd=tmp_path)
    assert corpus("disk").with_name("expected.stdout").read_text() in text
    assert sorted(tmp_path.iterdir()) == [disk, program]
    assert "limit of 50" in debug_with_extension(RECURSE, "continue",
                                                 options=["--max-instructions", "50"])


def test_mistakes_are_reported_before_gdb_starts(source):
    assert "program.wasm:3:" in whydbg("debug", source("#text\n%code\n$t0 ->\n"), status=1).err
    assert "nosuch.why: " in whydbg("debug", "nosuch.why", status=2).err
    assert "nosuch.img: " in whydbg("debug", RECURSE, "--disk", "nosuch.img", status=2).err
    assert "go after --" in whydbg("debug", RECURSE, "extra", status=2).err
    assert "--gdb" in whydbg("debug", RECURSE, "--gdb", "/nosuch/gdb", status=2).err


def test_the_extension_is_found_once_installed(tmp_path):
    (tmp_path / "bin").mkdir()
    binary = shutil.copy(WHYDBG, tmp_path / "bin")
    assert "cannot find the gdb extension" in debug_with_extension(RECURSE, binary=binary)
    (tmp_path / "share" / "whydbg").mkdir(parents=True)
    shutil.copy(EXTENSION, tmp_path / "share" / "whydbg")
    assert instructions(debug_with_extension(RECURSE, "x/i $pc", binary=binary)) == [":: main"]


class Tmux:
    """`whydbg debug` in a tmux of its own."""

    def __init__(self, program):
        self.tmux = ["tmux", "-f", "/dev/null", "-L", f"whydbg-{uuid.uuid4()}"]
        self.call("new-session", "-d", "-x", "120", "-y", "50", WHYDBG, "debug", program, "--",
                  "-nx")
        self.gdb = int(self.call("display-message", "-p", "#{pane_pid}"))
        self.wait_for("(gdb)")
        self.server = int(Path(f"/proc/{self.gdb}/task/{self.gdb}/children").read_text())

    def __enter__(self):
        return self

    def __exit__(self, *_):
        subprocess.run([*self.tmux, "capture-pane", "-p"])  # pytest shows it after a failure
        subprocess.run([*self.tmux, "kill-server"], capture_output=True)

    def call(self, *words):
        return subprocess.run([*self.tmux, *words], check=True, capture_output=True,
                              errors="replace").stdout

    def type(self, line, awaited):
        self.call("send-keys", "-l", line + "\n")
        self.wait_for(awaited)

    def wait_for(self, text):
        wait_until(lambda: text in self.call("capture-pane", "-p"))


def test_the_tui_shows_the_machine():
    with Tmux(RECURSE) as terminal:
        terminal.type("break factorial", "Breakpoint 1 at")
        terminal.type("continue", "calls++")
        terminal.type("layout asm", "[calls] -> $t5")
        terminal.type("layout machine", "a0=0xa  a1..af=0")
        terminal.type("continue", "a0=9  a1..af=0")
        terminal.type("frame 1", "only in the innermost frame")
        terminal.wait_for(":: factorial")
        terminal.type("layout regs", "Register")
        terminal.type("stepi", "RAX")
        terminal.type("print 6 * 7", "= 42")
        assert "error" not in terminal.call("capture-pane", "-p")


def test_the_tui_follows_a_monitor_command():
    with Tmux(EXAMPLES / "recurse" / "recurse.why") as terminal:
        terminal.type("break inner", "Breakpoint 1 at")
        terminal.type("continue", "long squared")
        terminal.type("layout src", "In: inner")
        terminal.type("monitor goto 109", "In: factorial")
        wait_until(lambda: re.search(r"> +8 +calls", terminal.call("capture-pane", "-p")))


def test_control_c_reaches_the_guest_and_nothing_outlives_gdb(source):
    with Tmux(source(SPIN)) as terminal:
        terminal.type("continue", "!")
        terminal.call("send-keys", "C-c")
        terminal.wait_for("SIGINT")
        terminal.type("print 6 * 7", "= 42")
        terminal.type("continue", "42\n(gdb) continue\nContinuing.")
        assert is_alive(terminal.server)
        os.kill(terminal.gdb, signal.SIGKILL)
        wait_until(lambda: not is_alive(terminal.server))
