"""What every machine must do under a real lldb, with the programs of test_conformance.py."""

import re

from harness.lldb_client import needs_reverse

pytest_plugins = ["harness.conformance"]


def break_at(program, mark):
    return f"breakpoint set -f {program.path.name} -l {program.lines[mark]}"


def line(program, mark):
    return int(program.lines[mark])


def test_steps_follow_the_source(lldb, program):
    total = program.registers["sum"]
    with lldb.debugging(program.path):
        assert "<<second>>" in lldb.run(break_at(program, "second"), "continue")
        assert (lldb.line, lldb.reason) == (line(program, "second"), "breakpoint 1.1")
        lldb.run("next")
        assert (lldb.line, lldb.value(total)) == (line(program, "sum"), 0)
        lldb.run("step")
        assert lldb.value(total) == 12


def test_registers_are_the_machines_and_can_be_written(lldb, program):
    first = program.registers["first"][1:]
    with lldb.debugging(program.path):
        text = lldb.run(break_at(program, "sum"), "continue", "register read")
        assert re.search(rf" {first} = 0x0*7\b", text) and "RAX" not in text
        lldb.run(f"register write {first} 100", "stepi")
        assert lldb.value(program.registers["sum"]) == 105


def test_memory_shows_the_real_code(lldb, program):
    with lldb.debugging(program.path) as server:
        pc = lldb.stack[0].pc
        shown = lldb.run(f"memory read -f x -s 1 -c 8 {pc}").split(":")[1]
        lldb.run("process kill")
        with server.connect() as client:
            assert bytes(int(byte, 16) for byte in shown.split()) == client.read(pc, 8)


def test_the_program_runs_to_its_end(lldb, program):
    with lldb.debugging(program.path) as server:
        lldb.run("continue")
        assert (lldb.exit_status, server.output.decode()) == (0, program.output)


def test_backtrace_and_finish(lldb, caller):
    with lldb.debugging(caller.path):
        lldb.run(break_at(caller, "test") + " -i 3", "continue", "breakpoint disable")
        assert lldb.functions == 4 * ["triangle"] + ["main"]
        assert ([frame.line for frame in lldb.stack]
                == [line(caller, mark) for mark in ("test", *3 * ["recurse"], "call")])
        text = lldb.run(*4 * ["finish"])
        assert re.findall(r"Return value: .* = (\d+)", text) == ["0", "1", "3", "6"]


def test_the_backtrace_is_right_at_every_instruction(lldb, caller):
    with lldb.debugging(caller.path):
        lldb.run(break_at(caller, "call"), "continue", "step")
        depths = []
        while (functions := lldb.functions) != ["main"]:
            assert set(functions[:-1]) == {"triangle"} and functions[-1] == "main"
            depths += [len(functions)] if depths[-1:] != [len(functions)] else []
            lldb.run("stepi")
        assert depths == [2, 3, 4, 5, 4, 3, 2] and lldb.line == line(caller, "after")


def test_next_passes_over_a_call(lldb, caller):
    with lldb.debugging(caller.path):
        lldb.run(break_at(caller, "call"), "continue", "next")
        assert (lldb.line, lldb.value("calls")) == (line(caller, "after"), 3)


def test_conditions_read_registers_and_variables(lldb, caller):
    n = caller.registers["test"]
    with lldb.debugging(caller.path):
        lldb.run(break_at(caller, "test") + " -c 'calls == 1'", "continue")
        assert lldb.value(n) == 2
        lldb.run(break_at(caller, "test") + f" -c '{n} == 0'", "continue")
        assert lldb.value("calls") == 3


def test_watchpoints_stop_after_the_access(lldb, caller):
    with lldb.debugging(caller.path):
        for kind, seen in [("modify", 1), ("write", 2), ("read", 2), ("read_write", 3)]:
            lldb.run(f"watchpoint set variable -w {kind} calls", "continue")
            assert (lldb.reason[:10], lldb.value("calls")) == ("watchpoint", seen)
            assert (lldb.line > line(caller, "store")) == (kind != "read")
            lldb.run("watchpoint delete -f")


def test_a_variable_can_be_written(lldb, caller):
    with lldb.debugging(caller.path):
        lldb.run(break_at(caller, "after"), "expression calls = 0x1fe", "continue")
        assert lldb.value("calls") == 0x201 and "= 513" in lldb.run("target variable calls")


def test_return_gives_a_value_to_the_caller(lldb, caller):
    with lldb.debugging(caller.path) as server:
        lldb.run("breakpoint set -n triangle -K false -o true", "continue", "thread return 8")
        assert lldb.functions == ["main"]
        lldb.run("continue")
        assert (lldb.exit_status, server.output) == (0, b"8\n")


def test_a_call_is_refused_and_harms_nothing(lldb, caller):
    with lldb.debugging(caller.path) as server:
        lldb.run(break_at(caller, "call"), "continue")
        position = lldb.position
        assert not lldb.attempt("expression triangle()")[0]
        assert (lldb.position, lldb.line) == (position, line(caller, "call"))
        lldb.run("continue")
        assert (lldb.exit_status, server.output) == (0, b"6\n")


@needs_reverse
def test_a_register_written_in_the_past_starts_a_new_future(lldb, program):
    first, total = program.registers["first"], program.registers["sum"]
    with lldb.debugging(program.path):
        lldb.run(break_at(program, "sum"), "continue", "next", "process continue -R")
        assert (lldb.line, lldb.value(total)) == (line(program, "sum"), 0)
        lldb.run(f"register write {first[1:]} 100", "next")
        assert lldb.value(total) == 105
        lldb.run("breakpoint disable", "process continue -R")
        assert (lldb.reason, lldb.position, lldb.value(first)) == ("history boundary", 0, 0)


@needs_reverse
def test_a_watchpoint_stops_before_the_store_when_going_back(lldb, caller):
    with lldb.debugging(caller.path) as server:
        lldb.monitor("catch halt")
        lldb.run("continue", "watchpoint set variable calls")
        for calls in (2, 1, 0):
            lldb.run("process continue -R")
            assert (lldb.line, lldb.value("calls")) == (line(caller, "store"), calls)
        lldb.run("watchpoint delete -f", "process continue -F")
        assert (lldb.value("calls"), server.output) == (3, b"6\n")
