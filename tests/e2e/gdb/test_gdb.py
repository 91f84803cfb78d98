"""Debugging compiled C and assembly from a stock gdb, over TCP, with no extension."""

import re
import subprocess

import pytest

from harness import guests
from harness.support import (EXAMPLES, Server, assert_in_order, corpus, debug, frames, gdb, values,
                             whydbg)

RECURSE = corpus("recurse")


def test_the_first_session():
    with Server(RECURSE) as server:
        text = gdb(f"target remote localhost:{server.port}", "break factorial", "continue", "list",
                   "info functions factorial", "info symbol $pc", "delete", "continue")
        assert_in_order(text, "Reading symbols from target:", "factorial (n=10) at recurse.c:8",
                        "8\t\tcalls++;", "long factorial(long n)", "long factorial(long);",
                        "factorial + ", "factorial(10)=3628800", "exited normally")
        assert server.output == RECURSE.with_name("expected.stdout").read_bytes()


def test_stepping_by_lines():
    text = debug(RECURSE, "break recurse.c:47", "continue", "delete", "step", "next", "step",
                 "finish", "up", "down", "advance 48", "advance main", "until")
    assert_in_order(text, "outer (x=4) at recurse.c:47", "middle (x=4) at recurse.c:38", "39\t",
                    "inner (x=5) at recurse.c:32", "Value returned is $1 = 26", "#1 ",
                    "outer (x=4)", "#0 ", "middle (x=4)", "outer (x=4) at recurse.c:47",
                    "main () at recurse.c:56")


def test_until_leaves_a_loop():
    text = debug(RECURSE, "tbreak 47", "continue", "next", "until", "print $r0")
    assert_in_order(text, "47\t", "46\t", "48\t\treturn total;")


def test_globals_can_be_printed_watched_and_set():
    text = debug(RECURSE, "watch calls", "continue", "continue", "delete", "set var calls = 100",
                 "print calls", "rwatch calls", "continue", "delete", "continue")
    assert_in_order(text, "Old value = 0\nNew value = 1", "Old value = 1\nNew value = 2",
                    "$1 = 100", "Value = 100", "calls=108")


def test_two_stores_in_a_row_give_two_stops(source):
    text = debug(source(guests.STORES), "watch word", "continue", "continue")
    assert_in_order(text, "Old value = 0\nNew value = 1", "Old value = 1\nNew value = 2")


def test_calls_from_gdb_leave_the_program_as_it_was():
    text = debug(RECURSE, "break inner", "continue", "delete", "monitor registers",
                 "print factorial(5)", "print middle(2) + is_even(4)", "monitor registers", "bt",
                 "continue")
    assert values(text) == ["120", "16"]
    before, after = re.findall(r"^pc .*?^system", text, re.M | re.S)
    assert before == after
    assert frames(text) == ["inner", "middle", "outer", "main"]
    assert "outer(4)=193" in text


def test_a_floating_point_argument_is_refused_and_changes_nothing():
    text = debug(RECURSE, "print factorial(1, 1.5)", "print factorial(3)", "continue")
    assert_in_order(text, "a call cannot pass a float", "$1 = 6", "outer(4)=193")


def test_a_call_from_gdb_can_stop_at_a_breakpoint():
    text = debug(RECURSE, "break main", "continue", "tbreak inner", "print middle(1)", "bt",
                 "continue", "bt", "continue")
    assert_in_order(text, "#0  inner", "#1 ", "middle", "#2  <function called from gdb>",
                    "#3  main", "#0  main", "outer(4)=193")


@pytest.mark.parametrize("commands, output", [
    (["tbreak factorial if $a0 == 8", "continue", "return 7"], "factorial(10)=630"),
    (["tbreak *factorial + 40 if $a0 == 8", "continue", "return 7"], "factorial(10)=630"),
    (["tbreak factorial if $a0 == 5", "continue", "up 3", "return 7"], "factorial(10)=630"),
    (["tbreak inner", "continue", "next", "return 1017"], "outer(4)=1193"),
])
def test_return_gives_the_caller_its_registers_back(commands, output):
    assert_in_order(debug(RECURSE, *commands, "continue"), output + "\n", "exited normally")


@pytest.mark.parametrize("name, place, stack, result", [
    ("twofile", "twofile_lib.c:15", ["partition", "quick_sort", "main"], None),
    ("twofile", "crc32_of", ["crc32_of", "main"], 0xcbf43926),
    ("linked", "gcd", ["gcd", "main"], 21),
    ("linked", "linked_lib.c:22", ["steps_taken", "main"], None),
])
def test_programs_of_several_files(name, place, stack, result):
    text = debug(corpus(name), f"tbreak {place}", "continue", "bt", "finish", "continue")
    assert frames(text) == stack
    assert f"{name}_lib.c:" in text and "exited normally" in text
    assert result is None or values(text) == [str(result)]


def test_the_backtrace_is_right_at_every_instruction(tmp_path):
    script = tmp_path / "walk.gdb"
    script.write_text("while $pc != &is_odd\nx/0i $pc\necho @\\n\nbt\nstepi\nend\n")
    text = debug(RECURSE, "tbreak main", "continue", "tbreak factorial if $a0 == 3", "continue",
                 f"source {script}")
    stacks = [frames(part) for part in text.split("@\n")[1:]]
    assert len(stacks) > 500 and {stack[-1] for stack in stacks} == {"main"}
    assert max(map(len, stacks)) == 11
    for before, after in zip(stacks, stacks[1:]):
        assert before in (after, after[1:]) or before[1:] == after


def test_registers_have_their_own_names_and_types():
    text = debug(RECURSE, "break inner", "continue", "print $rt", "set $st = 3L", "print $st",
                 "set $r8 = 8", "set $a4 = 4", "print $r8", "print $R8", "print $t10",
                 "print $zero", "print $ring", "print $sp == $RSP")
    assert re.fullmatch(r"\(void \(\*\)\(\)\) 0x\w+ <middle\+\d+>", values(text)[0])
    assert values(text)[1:] == ["[ Z N ]", "8", "4", "0", "0", "0", "1"]


def test_changed_code_is_decoded_again(source):
    text = debug(source(guests.SPIN), "stepi 4", "set *(int *) $pc = 100", "stepi", "print $t0")
    assert values(text) == ["102"]


def test_local_labels_are_not_calls():
    text = debug(EXAMPLES / "kernel" / "kernel.wasm", "tbreak link_table", "continue", "next 5",
                 "bt")
    assert frames(text) == ["build_tables", "boot"]


@pytest.mark.parametrize("code, signal, cause", [
    ("-8 -> $t0; [$t0] -> $t1", "SIGSEGV", "0xfffffffffffffff8"),
    ("$t0 / $t1 -> $t2", "SIGFPE", "zero"),
    ("%8b -1", "SIGILL", "0xffffffffffffffff"),
    ("3 -> $t0; : $t0", "SIGBUS", "multiple of 8"),
])
def test_a_fault_is_a_signal_with_a_reason(source, code, signal, cause):
    text = debug(source(f"#text\n@main\n{code}\n<halt>\n"), "continue", "print $pc", "continue",
                 "print $pc")
    assert_in_order(text, "whydbg: ", cause, signal, signal)
    assert len(set(values(text))) == 1


def test_the_instruction_limit_is_a_signal(source):
    text = debug(source(guests.SPIN), "continue", "print $instructions",
                 options=["--max-instructions", 1000])
    assert_in_order(text, "limit of 1000 instructions", "SIGXCPU", "$1 = 1000")


def test_find_and_compare_sections():
    text = debug(RECURSE, 'find &calls - 100, +2000, "outer(4)"', "compare-sections")
    assert "1 pattern found" in text and "matched" in text and "MIS-MATCHED" not in text


def test_a_local_symbol_file_raises_no_question(tmp_path):
    whydbg("elf", RECURSE, "-o", tmp_path / "local.elf", status=0)
    with Server(RECURSE) as server:
        text = gdb(f"file {tmp_path}/local.elf", f"target remote :{server.port}", "break inner",
                   "continue")
    assert "inner (x=4) at recurse.c:32" in text and "mismatch" not in text.lower()


class TestBytesThatLookLikeX86:
    """An instruction's first byte is its immediate's, so gdb meets every x86 opcode there."""

    @pytest.fixture
    def program(self, source):
        calls = "".join(f":: f{byte}\n" for byte in range(256))
        functions = "".join(f"@f{byte}\n$t0 + {byte} -> $t0\n$t0 + {byte} -> $t0\n: $rt\n"
                            for byte in range(256))
        return source(f"#text\n@main\n{calls}@done\n<halt>\n{functions}")

    BREAKS = ["set breakpoint always-inserted on"] + [f"break f{byte}" for byte in range(256)]
    SUMS = [str(byte * (byte - 1)) for byte in range(256)]

    def test_break_backtrace_and_continue(self, program):
        text = debug(program, *self.BREAKS, *["continue", "bt", "print $t0"] * 256)
        assert frames(text) == [name for byte in range(256) for name in (f"f{byte}", "main")]
        assert values(text) == self.SUMS

    @pytest.mark.parametrize("step", ["stepi", "next"])
    def test_stepping_off_a_breakpoint(self, program, step):
        text = debug(program, *self.BREAKS, *["continue", step, "bt", "print $t0"] * 256)
        assert frames(text) == [name for byte in range(256) for name in (f"f{byte}", "main")]
        assert values(text) == [str(byte * byte) for byte in range(256)]
        assert "SIGTRAP" not in text

    def test_reverse(self, program):
        text = debug(program, "tbreak done", "continue", *self.BREAKS,
                     *["reverse-continue", "print $t0"] * 256)
        assert values(text) == self.SUMS[::-1]
        text = debug(program, "tbreak done", "continue", *self.BREAKS,
                     *["reverse-continue", "reverse-stepi", "print $instructions"] * 256)
        assert values(text) == [str(4 * byte) for byte in reversed(range(256))]


class TestBacktraces:
    def test_through_a_trap_and_a_page_fault(self):
        text = debug(EXAMPLES / "kernel" / "kernel.wasm", "tbreak on_page_fault", "continue", "bt",
                     "tbreak print_string", "continue", "bt")
        assert frames(text) == ["on_page_fault", "await_tick", "task", "boot",
                                "on_system", "say", "task", "boot"]

    def test_through_an_interrupt_at_every_place(self, source):
        text = debug(source(guests.TICKING), "break on_timer", *["continue", "bt"] * 7)
        stacks = " ".join(frames(text)).split("on_timer")[1:]
        expected = ["main"] * 3 + ["work main"] * 2 + ["main"] * 2
        assert [stack.strip() for stack in stacks] == expected

    def test_after_a_tail_jump(self, source):
        program = source("#text\n@main\n:: first\n@back\n<halt>\n@first\n: second\n"
                         "%type second function\n@second\n7 -> $r0\n: $rt\n")
        text = debug(program, "break second", "continue", "bt", "finish", "bt")
        assert frames(text) == ["second", "main", "main"] and values(text) == ["7"]

    def test_after_a_longjmp(self, source):
        program = source("""#text
            @main; :: catcher; <halt>
            @catcher; [ $rt; $sp -> $s0; &landing -> $s1; :: middle
            @landing; :: leaf; ] $rt; : $rt
            @middle; [ $rt; :: thrower
            @thrower; [ $rt; $s0 -> $sp; : $s1
            @leaf; : $rt
            """.replace(";", "\n"))
        text = debug(program, "break thrower", "break leaf", "continue", "bt", "continue", "bt")
        assert frames(text) == ["thrower", "middle", "catcher", "main", "leaf", "catcher", "main"]

    def test_across_a_switch_of_stacks(self, source):
        program = source("""#text
            @main; 0x100000 -> $s0; &task -> $t0; $t0 -> [$s0]; :: ping; <halt>
            @ping; :: switch
            @in_ping; : ping
            %type task function
            @task; :: pong
            @pong; :: switch
            @in_pong; : pong
            @switch; [ $rt; $sp -> $t0; $s0 -> $sp; $t0 -> $s0; ] $rt; : $rt
            """.replace(";", "\n"))
        text = debug(program, "break in_ping", "break in_pong", *["continue", "bt 2"] * 4)
        assert frames(text) == ["ping", "main", "pong", "task"] * 2

    def test_a_hundred_thousand_deep(self, source):
        program = source("""#text
            @main; 100000 -> $a0; :: descend; <halt>
            @descend; [ $rt; $a0--; *:: descend
            @bottom; ] $rt; : $rt
            """.replace(";", "\n"))
        text = debug(program, "break bottom", "continue", "bt -2")
        assert re.search(r"#99999 .* descend .*\n#100000 .* main ", text), text


class TestFastTimer:
    def test_steps_make_progress_in_the_stepped_code(self, source):
        text = debug(source(guests.TICKING), "tbreak again", "continue", "stepi 2", "print $t1",
                     "next 6", "print $t2", "print $k0 > 5", "bt")
        assert values(text) == ["1", "2", "1"] and frames(text) == ["main"]

    def test_a_breakpoint_in_the_handler_still_stops_a_step(self, source):
        text = debug(source(guests.TICKING), "stepi 3", "break on_timer", "stepi", "bt")
        assert frames(text) == ["on_timer", "main"]

    def test_steps_can_enter_handlers(self, source):
        text = debug(source(guests.TICKING), "stepi 3", "monitor step-interrupts on", "stepi", "bt")
        assert frames(text) == ["on_timer", "main"]

    def test_a_step_back_undoes_a_step(self, source):
        text = debug(source(guests.TICKING), "stepi 3", "print $instructions", "stepi 4",
                     "reverse-stepi 4", "print $instructions")
        assert len(values(text)) == 2 and len(set(values(text))) == 1

    def test_time_stands_still_at_a_stop(self):
        text = debug(EXAMPLES / "kernel" / "kernel.wasm", "tbreak task", "continue",
                     "monitor state", "shell sleep 0.05", "monitor state")
        first, second = re.findall(r"timer: \d+ of 1000 .*\ntime: .*", text)
        assert first == second


@pytest.mark.parametrize("offset", [0x40000, 0xffff800000000000])
def test_the_symbol_file_loads_again_where_the_code_is_mapped(source, offset):
    program = source("#text\n@main\n:: leaf\n<halt>\n@leaf\n7 -> $r0\n: $rt\n")
    text = debug(program, f"add-symbol-file target:/whydbg/program.wasm.elf -o {offset:#x}",
                 f"info line *($pc + 16 + {offset:#x})")
    assert f'Line 6 of "program.wasm" starts at address {offset + 0x58:#x} <leaf>' in text
    assert "rror" not in text


def test_a_compiled_function_with_a_byte_like_ret_keeps_its_frames(tmp_path):
    text = corpus("recurse").with_suffix(".wasm").read_text()
    program = tmp_path / "recurse.wasm"
    program.write_text(text.replace("$t5 + 1 -> $t6 !14", "$t5 + 195 -> $t6 !14"))
    text = debug(program, "tbreak factorial", "continue", "stepi", "bt", "stepi 2", "print calls",
                 "tbreak middle", "continue", "step", "bt")
    assert values(text) == ["195"] and "inner (a0=4) at recurse.c:32" in text
    assert frames(text) == ["factorial", "main", "inner", "middle", "outer", "main"]


@pytest.mark.parametrize("name", ["recurse", "twofile", "linked", "modern", "shapes", "traps"])
def test_other_tools_find_nothing_wrong_with_the_symbol_file(name, tmp_path):
    whydbg("elf", corpus(name), "-o", tmp_path / "elf", status=0)
    for command in ["readelf", "--all", "--debug-dump"], ["llvm-dwarfdump", "--verify"]:
        done = subprocess.run([*command, tmp_path / "elf"], capture_output=True, text=True)
        assert (done.returncode, done.stderr) == (0, "") and "warning" not in done.stdout.lower()
