"""Once the guest has exited, gdb shows no false value, and can go back from the end."""

import re

import pytest

from harness.guests import writer
from harness.support import (EXAMPLES, EXTENSION, Server, assert_in_order, debug_with_extension,
                             frames, gdb, values, whydbg)

RECURSE = EXAMPLES / "recurse" / "recurse.why"
EXITED = "exited normally"
ATTACH = "attach 99999999"

# A source line for each instruction, and a function directly after the one that halts.
HALTS_IN_A_CALL = {
    "why.wasm": """#text
%type main function
@main
    1 -> $a0
    :: leave
%type leave function
@leave
    2 -> $a0
    <halt>
%type unused function
@unused
    : $rt
""",
    "risc.risc": """main: addi r1 r0 1
    bsr leave
    bsr unused
leave: addi r1 r0 2
    ret r0
unused: ret r31
"""}


def plainly(program, *commands, options=()):
    with Server(program, *options) as server:
        return server.gdb(*commands, mode="extended-remote")


class TestValues:
    def test_each_exit_has_its_own_final_values(self):
        text = debug_with_extension(
            RECURSE, "continue", "print calls", "tbreak inner", "reverse-continue",
            "set var calls = 50", "continue", "print calls", "expect calls == 50", "start",
            "print calls", "set var calls = 100", "continue", "print calls")
        assert values(text) == ["10", "50", "0", "110"] and "failed" not in text

    def test_they_are_not_loaded_into_the_next_run(self):
        text = debug_with_extension(RECURSE, "continue", "x/8gx (char *) &calls - 56", "starti",
                                    "compare-sections .data", "load", "print calls")
        assert "matched" in text and "MIS-MATCHED" not in text and values(text) == ["0"]

    @pytest.mark.parametrize("mode", ["remote", "extended-remote"])
    @pytest.mark.parametrize("end", ["continue", "kill"])
    def test_a_plain_gdb_gets_none(self, mode, end):
        with Server(RECURSE) as server:
            text = server.gdb("tbreak inner", "continue", end, "print calls", mode=mode)
        assert not values(text) and "Cannot access memory" in text

    def test_an_expectation_is_refused_with_a_local_symbol_file(self, tmp_path):
        whydbg("elf", RECURSE, "-o", tmp_path / "local.elf", status=0)
        with Server(RECURSE) as server:
            text = gdb(f"source {EXTENSION}", f"file {tmp_path}/local.elf",
                       f"target extended-remote :{server.port}", "continue", "expect calls == 0")
        assert "so its memory is gone" in text


class TestGoingBack:
    @pytest.mark.parametrize("options", [[], ["--threads"]])
    @pytest.mark.parametrize("run, attach", [(debug_with_extension, []), (plainly, [ATTACH])])
    def test_to_a_watchpoint_and_on_to_a_second_exit(self, run, attach, options):
        text = run(RECURSE, "continue", *attach, "watch calls", "reverse-continue", "delete",
                   "continue", "print $_exitcode", "run", options=options)
        assert_in_order(text, EXITED, "Old value = 10\nNew value = 9\n", "factorial (n=1)", EXITED,
                        "$1 = 0", "calls=10", EXITED)

    @pytest.mark.parametrize("name", HALTS_IN_A_CALL)
    def test_every_reverse_command_starts_from_the_end(self, source, name):
        commands = {"reverse-stepi": 3, "reverse-nexti": 3, "reverse-finish": 1,
                    "reverse-continue": 0, "monitor goto 2": 2}
        text = debug_with_extension(
            source(HALTS_IN_A_CALL[name], name),
            *(line for command in commands for line in ("continue", command, "monitor position")),
            "continue", "set exec-direction reverse", "stepi", "monitor position")
        positions = re.findall(r"At instruction (\d+).*\nThe history", text)
        assert list(map(int, positions)) == [*commands.values(), 3], text

    @pytest.mark.parametrize("name, line", [("why.wasm", 9), ("risc.risc", 5)])
    def test_a_breakpoint_on_the_halt_is_hit(self, source, name, line):
        text = debug_with_extension(source(HALTS_IN_A_CALL[name], name), "continue",
                                    f"break {name}:{line}", "reverse-continue")
        assert_in_order(text, EXITED, f"Breakpoint 1, leave () at {name}:{line}")

    def test_reverse_step_enters_main(self):
        assert_in_order(debug_with_extension(RECURSE, "continue", "reverse-step"), EXITED,
                        "main () at recurse.c")

    def test_a_breakpoint_that_was_deleted_after_the_exit_is_gone(self):
        text = debug_with_extension(RECURSE, "break inner", "ignore 1 99", "continue", "delete",
                                    "reverse-continue")
        assert_in_order(text, EXITED, "No more reverse-execution history")

    def test_a_plain_gdb_is_told_to_attach_after_goto(self):
        text = plainly(RECURSE, "continue", "monitor goto 100", ATTACH, "backtrace")
        assert ATTACH in text and frames(text) == ["factorial"] * 3 + ["main"]

    def test_from_a_fatal_fault(self):
        text = debug_with_extension(
            RECURSE, "handle SIGSEGV nostop", "tbreak inner", "continue", "set $pc = 1L << 40",
            "continue", "break outer", "reverse-continue")
        assert_in_order(text, "terminated with signal SIGSEGV", "Breakpoint 2, outer")

    def test_not_after_a_kill(self):
        text = debug_with_extension(RECURSE, "stepi 9", "kill", "reverse-stepi", "monitor goto 1")
        assert_in_order(text, "not being run", "was killed")

    def test_the_command_that_serve_prints_stays_connected(self):
        with Server(RECURSE) as server:
            text = gdb(f"source {EXTENSION}", f"whydbg target remote :{server.port}", "continue",
                       "break inner", "reverse-continue")
        assert_in_order(text, EXITED, "Breakpoint 1, inner")


class TestLeaving:
    def test_quitting_keeps_the_disk_writes(self, source, tmp_path):
        disk = tmp_path / "disk.img"
        disk.write_text("first\n")
        text = debug_with_extension(source(writer()), "continue", "reverse-continue",
                                    options=["--disk", disk])
        assert "No more reverse-execution history" in text
        assert disk.read_text() == "first\nAAAAAAA\n"

    def test_a_server_keeps_the_status(self, source):
        program = source("addi r1 r0 7\nsyscall r1 r0 19\n", "status.risc")
        with Server(program, "--once") as server:
            server.gdb("continue", ATTACH, "reverse-continue", mode="extended-remote")
            assert server.process.wait() == 7

    @pytest.mark.parametrize("change, printed", [
        ([], "calls=10"), (["set var calls = 100", "continue"], "calls=110")])
    def test_the_recording_has_the_whole_of_the_last_run(self, tmp_path, change, printed):
        file = tmp_path / "run.whyrec"
        debug_with_extension(RECURSE, "continue", "tbreak main", "reverse-continue", *change,
                             options=["--record", file])
        assert_in_order(whydbg("run", file, status=0).out, printed, "outer(4)=193")
        text = debug_with_extension(file, "continue", "print calls", "tbreak main",
                                    "reverse-continue", "print calls")
        assert values(text) == [printed[len("calls="):], "100" if change else "0"]
