"""Monitor commands, and starting the program again."""

import re

import pytest

from harness import guests
from harness.support import EXAMPLES, Server, assert_in_order, corpus, debug, frames, gdb, values

KERNEL = EXAMPLES / "kernel" / "kernel.wasm"


@pytest.fixture
def kernel():
    """Stopped in user mode, with paging on."""
    with Server(KERNEL) as server, server.connect() as client:
        say = client.address_of("say")
        client.ask(f"Z0,{say:x},1")
        client.ask("c")
        client.ask(f"z0,{say:x},1")
        yield client


def test_every_listed_command_exists_and_is_documented(kernel):
    names = [line.split()[0] for line in kernel.monitor("help").splitlines()]
    manual = (EXAMPLES.parent / "docs" / "debugging.md").read_text()
    assert len(names) >= 16
    for name in names:
        kernel.console = ""
        kernel.ask("qRcmd," + name.encode().hex())
        assert kernel.console and "Unknown" not in kernel.console
        assert f"`{name}" in manual


@pytest.mark.parametrize("command, complaint", [
    ("frob\x1b", 'Unknown command "frob\\x1b"'), ("registers nobody", "No family"),
    ("disassemble nowhere", "no number"), ("disassemble 0 99999999", "at most"),
    ("view sideways", "virtual or physical"), ("keys \\q", "escape"), ("catch NOTHING", "NOTHING"),
    ("step-interrupts 2", "on or off"), ("raise KEYBRD", "no handler"), ("walk", "Give an address"),
])
def test_a_bad_command_fails_with_its_cause(kernel, command, complaint):
    assert complaint in kernel.monitor(command, "E01")


def test_showing_the_machine(kernel):
    assert_in_order(kernel.monitor("state"), "machine: why-2021", "<say>", "instructions: ",
                    "ring: 3", "paging: on", "interrupts: on", "timer: ")
    assert_in_order(kernel.monitor("registers"), "<say>", "sp=0x100000", "t16=0", "ring=0x3")
    assert kernel.monitor("registers kernel").startswith("kernel ")
    assert re.fullmatch(r"=> 0x\w+ <say>:\t0 -> \$a0\n   0x\w+ <say\+8>:\t%int 1\n",
                        kernel.monitor("disassemble $pc 2"))
    assert re.search(r"2 TIMER +0x\w+ <on_timer>", kernel.monitor("interrupts"))
    assert_in_order(kernel.monitor("walk 0xffff8"), "P0[", "P5[0x0f]", "-> 0x2fff8 rw-u")
    assert "is not mapped" in kernel.monitor("walk 0x50000")
    assert "0x00000000000f0000-0x00000000000fffff -> 0x20000" in kernel.monitor("mappings")


def test_gdb_sees_virtual_or_physical_memory(kernel):
    assert kernel.ask("Mf1000,2:abcd") == "OK"
    assert kernel.ask("m21000,2") == "E0e"
    assert len(kernel.read(0x1fffe, 8)) == 2
    kernel.monitor("view physical")
    assert kernel.read(0x21000, 2) == b"\xab\xcd"


def test_catching_interrupts_and_the_halt():
    text = debug(KERNEL, "monitor catch pfault halt", "continue", "bt", "continue", "continue",
                 "reverse-stepi", "continue", "continue")
    assert_in_order(text, "Catching: PFAULT halt", "caught interrupt 4 PFAULT", "#0  on_page_fault",
                    "caught interrupt 4", "about to halt", "about to halt", "exited normally")


def test_keys_reach_the_guest(source):
    text = debug(source(guests.KEYS), r'monitor keys "a \x15\ex\n"', "continue")
    assert re.search(r"ready 61 20 \w+75 \w+78 a ", text), text


def test_a_raised_interrupt_is_part_of_the_history():
    text = debug(KERNEL, "tbreak task", "continue", "monitor raise TIMER",
                 "maintenance flush register-cache", "bt", "break await_tick", "continue",
                 "reverse-continue", "continue", "print $kf")
    assert frames(text) == ["on_timer", "task", "boot"] and values(text) == ["1"]


def test_reset():
    text = debug(corpus("recurse"), "break outer", "continue", "monitor reset",
                 "maintenance flush register-cache", "print calls", "print $instructions",
                 "continue")
    assert values(text) == ["0", "0"] and text.count("outer (x=4) at") == 2


def test_run_and_start():
    with Server(corpus("recurse")) as server:
        text = server.gdb("run", "start", "print calls", "break outer", "run", "print calls",
                          "kill", "run", "detach", "attach 1", "attach 99999999", "bt",
                          mode="extended-remote")
    assert_in_order(text, "exited normally", "main () at", "$1 = 0", "outer (x=4) at", "$2 = 10",
                    "killed", "outer (x=4) at", "detached", "#0  outer")


def test_run_reads_the_program_again(source):
    program = source('#text\n@main\n:: greet\n<halt>\n@greet\n<p "old">\n: $rt\n')
    edited = source('#text\n@main\n<>\n:: extra\n<halt>\n@extra\n:: greet\n<halt>\n'
                    '@greet\n<p "new">\n: $rt\n', "edited")
    broken = source("#text\n@main\n: nowhere at all\n", "broken")
    with Server(program) as server:
        text = server.gdb("break greet", "run", f"shell cp {broken} {program}", "run",
                          f"shell cp {edited} {program}", "run", "bt", "continue", "run", "bt",
                          mode="extended-remote")
    assert_in_order(text, "program.wasm:6", "program.wasm:3:", "exited with code 01",
                    "program.wasm:10", "new")
    assert frames(text) == ["greet", "extra", "main"] * 2


def test_run_starts_the_input_over(source, tmp_path):
    (tmp_path / "keys").write_text("a\n")
    with Server(source(guests.KEYS), "--input", tmp_path / "keys") as server:
        assert server.gdb("run", "run", mode="extended-remote").count("ready 61 a") == 2


def test_load_puts_the_program_back():
    with Server(corpus("recurse")) as server:
        text = gdb(f"target remote :{server.port}", "break inner", "continue", "load",
                   "print calls", "continue", "bt")
    assert values(text) == ["0"] and frames(text) == ["inner", "middle", "outer", "main"]
