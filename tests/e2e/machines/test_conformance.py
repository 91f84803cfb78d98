"""What every machine must do under a real gdb. docs/adding-a-machine.md describes the programs."""

import json
import re
import subprocess
import xml.etree.ElementTree as ElementTree

import pytest

from harness.conformance import MACHINES, STRAIGHT_LINE, Program
from harness.support import PROGRAMS, ROOT, Server, assert_in_order, frames, gdb, values, whydbg

pytest_plugins = ["harness.conformance"]

# Its calls go on a stack that nothing else may write to, so gdb cannot make one.
NO_CALLS_FROM_GDB = {"wgc"}

EXTENSION = f"source {ROOT / 'gdb' / 'whydbg.py'}"
LINE = "python print('$0 =', gdb.selected_frame().find_sal().line)"
EXITED = "exited normally"


def tool(*command):
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, ""), done.stdout
    return done.stdout


def test_every_program_belongs_to_a_machine():
    assert sorted(path.stem for path in (PROGRAMS / "conformance").iterdir()) == sorted(MACHINES)


# With no debugger


def test_run_detects_the_machine_and_leaves_the_state(program, tmp_path):
    done = whydbg("run", program.path, "--state", tmp_path / "state.json", status=0)
    state = json.loads((tmp_path / "state.json").read_text())
    assert (done.out, done.err) == (program.output, "")
    assert (state["machine"], state["stop"]) == (program.machine, "halt")
    assert state["registers"][program.registers["sum"][1:]] == "0xc"

    whydbg("run", program.path, "--machine", program.machine, "--trace", tmp_path / "trace",
           status=0)
    assert len((tmp_path / "trace").read_text().splitlines()) == state["instructions"]
    whydbg("run", program.path, "--max-instructions", state["instructions"], status=0)
    whydbg("run", program.path, "--max-instructions", state["instructions"] - 1, status=124)


@pytest.mark.parametrize("encoding, newline", [("utf-8-sig", "\r\n"), ("utf-16", "\r")])
def test_source_means_the_same_however_it_was_saved(program, tmp_path, encoding, newline):
    path = tmp_path / "dossier d'été" / program.path.name
    path.parent.mkdir()
    text = program.text.rstrip().replace("<<", "é <<").replace("\n", " " + newline)
    path.write_bytes(text.encode(encoding))
    assert (whydbg("dump", path.name, cwd=path.parent, status=0).out
            == whydbg("dump", path.name, cwd=program.path.parent, status=0).out)


def test_a_mistake_has_its_file_line_and_column(program, source):
    lines = program.text.splitlines()
    lines[int(program.lines["second"]) - 1] = "  ) ) )"
    path = source("\n".join(lines), program.path.name)
    done = whydbg("run", path, "--machine", program.machine, status=1)
    assert re.match(rf"{re.escape(str(path))}:{program.lines['second']}:3: \w+", done.err)


def test_dump_shows_the_machine_and_the_lines(program):
    text = whydbg("dump", program.path, status=0).out
    assert_in_order(text, program.machine, "Symbols", "Lines",
                    *(program.at(mark) for mark in ("first", "second", "sum")), "Disassembly")


def test_the_symbol_file_satisfies_other_readers(program, tmp_path):
    elf = tmp_path / "program.elf"
    whydbg("elf", program.path, "-o", elf, status=0)
    assert program.path.name in tool("readelf", "--all", "--wide", "--debug-dump", elf)
    assert "No errors" in tool("llvm-dwarfdump", "--verify", elf)
    with Server(program.path) as server:
        text = gdb(f"file {elf}", f"target remote :{server.port}", "compare-sections")
    assert "matched" in text and "MIS-MATCHED" not in text and "warning" not in text, text


def test_coverage_counts_lines_and_functions(caller, tmp_path):
    whydbg("run", caller.path, "--coverage", tmp_path / "info", status=0)
    rows = (tmp_path / "info").read_text().splitlines()
    assert {"FNDA:4,triangle", f"DA:{caller.lines['store']},3"} <= set(rows)


# In gdb


def test_the_target_description_matches_the_registers(program):
    with Server(program.path) as server, server.connect() as client:
        reply = client.ask("qXfer:features:read:target.xml:0,10000")
        registers = list(ElementTree.fromstring(reply[1:]).iter("reg"))
        assert [int(each.get("regnum")) for each in registers] == list(range(len(registers)))
        alone = [client.ask(f"p{number:x}") for number in range(len(registers))]
        assert [4 * len(text) for text in alone] == [int(each.get("bitsize")) for each in registers]
        assert client.ask("g") == "".join(alone)
    names = ["$" + each.get("name") for each in registers if each.get("name")]  # not counters
    assert len(set(names)) == len(names) and program.registers["sum"] in names


def test_steps_follow_the_source_both_ways(program):
    total = program.registers["sum"]
    text = program.debug(f"break {program.at('second')}", "continue", LINE, "next", LINE,
                         f"print {total}", "step", f"print {total}", "delete", "reverse-step", LINE,
                         f"print {total}", "reverse-next", LINE, "reverse-stepi", LINE,
                         "stepi", LINE)
    first, second, last = program.lines_of("first", "second", "sum")
    assert values(text) == [second, last, "0", "12", last, "0", second, first, second]
    assert "<<second>>" in text


def test_a_register_written_in_the_past_starts_a_new_future(program):
    first, total = program.registers["first"], program.registers["sum"]
    text = program.debug(f"break {program.at('sum')}", "continue", "next", f"print {total}",
                         "reverse-continue", f"set var {first} = 100", "next", f"print {total}",
                         "delete", "reverse-continue", f"print {first}", "continue")
    assert values(text) == ["12", "105", "0"]
    assert "No more reverse-execution history" in text


def test_every_view_of_the_code_agrees(program):
    text = program.debug(EXTENSION, f"break {program.at('sum')}", "continue", "x/i $pc",
                         "monitor disassemble $pc 1", "disassemble", "info registers")
    line = program.text.splitlines()[int(program.lines["sum"]) - 1]
    instruction = re.split("//|;", line)[0].strip()
    assert re.findall(r"^=> .*?:\t(.+)$", text, re.M) == 3 * [instruction]
    assert instruction in whydbg("dump", program.path).out
    assert f"{program.registers['first'][1:]}=7" in text and "RAX" not in text


def test_the_program_runs_to_its_end_and_again(program):
    with Server(program.path) as server:
        text = server.gdb("continue", f"break {program.at('sum')}", "run",
                          f"print {program.registers['first']}", "continue", mode="extended-remote")
        assert_in_order(text, EXITED, "<<sum", "$1 = 7", EXITED)
        assert server.output.decode() == 2 * program.output


def test_functions_and_variables_have_symbols(caller):
    text = caller.debug("info functions triangle", "info variables calls", "info symbol &calls",
                        "break triangle", "continue", "info symbol $pc")
    assert_in_order(text, " triangle(", " calls;", "calls in section", "Breakpoint 1, triangle ()")


@pytest.mark.parametrize("setup", ["echo", EXTENSION], ids=["plain", "extension"])
def test_backtrace_and_finish(caller, setup):
    text = caller.debug(setup, f"break {caller.at('test')}", "ignore 1 3", "continue", "backtrace",
                        "up", LINE, "up 3", LINE, "frame 0", "delete", *4 * ["finish"])
    assert frames(text)[:5] == 4 * ["triangle"] + ["main"] and "#5" not in text
    assert values(text)[:2] == caller.lines_of("recurse", "call")
    assert re.findall(r"Value returned is \$\d+ = (\d+)", text) == ["0", "1", "3", "6"]


def test_the_backtrace_is_right_at_every_instruction(caller, source):
    script = source("while $_any_caller_is(\"triangle\", 0)\nbacktrace\nstepi\nend\n", "walk.gdb")
    text = caller.debug(f"break {caller.at('call')}", "continue", "step", f"source {script}", LINE)
    traces = [frames("#0" + trace) for trace in text.split("#0")[1:]]
    assert all(set(trace[:-1]) == {"triangle"} and trace[-1] == "main" for trace in traces)
    depths = [len(trace) for trace in traces]
    changes = [depth for depth, before in zip(depths, [0] + depths) if depth != before]
    assert changes == [2, 3, 4, 5, 4, 3, 2]
    assert values(text) == caller.lines_of("after")


def test_next_passes_over_a_call_and_step_enters_it(caller):
    text = caller.debug(f"tbreak {caller.at('call')}", "continue", "next", LINE, "print calls",
                        "reverse-next", LINE, "print calls", "step", "backtrace 1",
                        "reverse-finish", LINE)
    after, call = caller.lines_of("after", "call")
    assert values(text) == [after, "3", call, "0", call]
    assert frames(text) == ["triangle"]


@pytest.mark.parametrize("judge", ["host", "target"])
def test_conditions_read_registers_and_variables(caller, judge):
    n = caller.registers["test"]
    text = caller.debug(f"set breakpoint condition-evaluation {judge}",
                        f"break {caller.at('test')} if {n} == 1", "continue", "print calls",
                        "condition 1 calls == 1", "reverse-continue", f"print {n}", "continue")
    assert values(text) == ["2", "2"] and EXITED in text


def test_watchpoints_stop_at_the_access_both_ways(caller):
    text = caller.debug("watch calls", "continue", "continue", "reverse-continue", LINE,
                        "print calls", "delete", "rwatch calls", "continue", "delete",
                        "awatch calls", "continue")
    assert_in_order(text, "Hardware watchpoint", "Old value = 0\nNew value = 1",
                    "Old value = 1\nNew value = 2", "Old value = 2\nNew value = 1",
                    "Hardware read watchpoint", "Value = 2", "Old value = 2\nNew value = 3")
    assert values(text) == [caller.lines["store"], "1"]


def test_a_variable_can_be_written(caller):
    text = caller.debug(f"break {caller.at('after')}", "set var calls = 0x1fe", "continue",
                        "print/x calls")
    assert values(text) == ["0x201"]


def test_return_gives_a_value_to_the_caller(caller):
    with Server(caller.path) as server:
        text = server.gdb("break *triangle", "continue", "delete", "return 8", "continue")
        assert EXITED in text and server.output == b"8\n"


def test_the_extension_shows_what_return_wrote(caller):
    text = caller.debug(EXTENSION, "break *triangle", "continue", "return 8", "info registers")
    assert re.search(r"=8\b", text), text


@pytest.mark.parametrize("machine", sorted(set(MACHINES) - STRAIGHT_LINE - NO_CALLS_FROM_GDB))
def test_gdb_calls_a_function(machine):
    caller = Program(machine)
    n = caller.registers["test"]
    text = caller.debug(f"break {caller.at('call')}", "continue", f"set var {n} = 4",
                        "print triangle()", "print calls", LINE, "backtrace", "continue")
    assert values(text) == ["10", "4", caller.lines["call"]]
    assert len(frames(text)) == 1 and EXITED in text


@pytest.mark.parametrize("machine", sorted(NO_CALLS_FROM_GDB))
def test_a_call_that_cannot_be_made_harms_nothing(machine):
    caller = Program(machine)
    with Server(caller.path) as server:
        text = server.gdb(f"break {caller.at('call')}", "continue", "print triangle()", LINE,
                          "print calls", "continue")
        assert values(text) == [caller.lines["call"], "0"]
        assert EXITED in text and server.output == b"6\n"


def test_output_is_not_printed_again_in_a_replay(caller):
    with Server(caller.path) as server:
        text = server.gdb("monitor catch halt", "continue", "reverse-continue", "print calls",
                          "continue", "print calls")
        assert values(text) == ["0", "3"] and server.output == b"6\n"


def test_check_judges_a_script(program, source):
    start = f"break {program.at('sum')}\ncontinue\nexpect-at {program.at('sum')}\nnext\n"
    good = source(f"{start}expect {program.registers['sum']} == 12\ncontinue\nexpect-exit 0\n",
                  "good.gdb")
    bad = source(f"{start}expect {program.registers['sum']} == 13\n", "bad.gdb")
    text = whydbg("check", program.path, good, bad, status=1).out
    assert_in_order(text, "\nok 1", "\nnot ok 2", "bad.gdb:5", "12", "13")
