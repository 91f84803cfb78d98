"""gdb's machine interface in async mode, driven as cppdbg and Native Debug drive it."""

import re
import shlex
import subprocess

from harness.ide import SPIN, MiClient, Workspace, field
from harness.support import PATIENCE


def place(record):
    return field(record, "func"), int(field(record, "line"))


def start_native_debug(workspace):
    launch = workspace.prepare("gdb")
    gdb = MiClient("-q", "--interpreter=mi2", *launch["debugger_args"], launch["executable"],
                   cwd=launch["cwd"])
    gdb.ask("-gdb-set target-async on")
    gdb.ask("-list-features")
    gdb.ask(f'-environment-directory "{launch["cwd"]}"')
    gdb.go(f"-target-select remote {launch['target']}")
    return gdb


def start_cppdbg_server(launch):
    """The shipped port is fixed, so this swaps in one that the system picks."""
    arguments = shlex.split(launch["debugServerArgs"])
    port = launch["miDebuggerServerAddress"].split(":")[1]
    arguments[arguments.index(port)] = "0"
    server = subprocess.Popen([launch["debugServerPath"], *arguments], stdin=subprocess.DEVNULL,
                              stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    line = server.stderr.readline()
    assert launch["filterStderr"] and re.search(launch["serverStarted"], line)
    return server, launch["miDebuggerServerAddress"].replace(port, line.split(":")[-1].strip())


def connect_as_cppdbg(gdb, launch, address):
    gdb.ask("-gdb-set mi-async on")
    for command in launch["setupCommands"]:
        gdb.ask(f'-interpreter-exec console "{command["text"]}"')
    gdb.ask('-interpreter-exec console "set pagination off"')
    gdb.ask("-gdb-set stop-on-solib-events 1")
    gdb.ask(f'-environment-cd "{launch["cwd"]}"')
    gdb.ask(f'-file-exec-and-symbols "{launch["program"]}"')
    assert "done" in gdb.ask('-interpreter-exec console "show architecture"')
    gdb.ask("-break-insert -f main")
    gdb.go(f"-target-select remote {address}")


def test_cppdbg(tmp_path):
    workspace = Workspace(tmp_path)
    launch = workspace.prepare("cppdbg")
    server, address = start_cppdbg_server(launch)
    try:
        with MiClient("--interpreter=mi", cwd="/") as gdb:
            connect_as_cppdbg(gdb, launch, address)
            gdb.ask('-break-insert -f "recurse.c:32"')
            assert place(gdb.go("-exec-continue")) == ("main", 53)
            assert field(gdb.go("-exec-continue"), "fullname") == str(
                workspace.folder / "recurse" / "recurse.c")
            assert field(gdb.ask("-thread-info"), "state") == "stopped"
            stack = gdb.ask("-stack-list-frames --thread 1 0 1000")
            assert re.findall(r'func="(\w+)"', stack) == ["inner", "middle", "outer", "main"]
            gdb.ask("-stack-list-arguments --thread 1 0 0 3")
            gdb.ask("-stack-list-variables --thread 1 --frame 2 0")
            assert field(gdb.ask('-var-create --thread 1 --frame 0 - * "calls"'), "value") == "10"
            assert '"a0"' in gdb.ask("-data-list-register-names")
            gdb.ask("-data-list-register-values --thread 1 --frame 1 x")
            assert "$t" in gdb.ask('-data-disassemble -s $pc -e "$pc + 32" -- 5')
            assert field(gdb.go("-exec-finish"), "return-value") == "17"
            gdb.leave()
        assert server.wait(PATIENCE) == 0
    finally:
        server.kill()


def test_native_debug_steps_back(tmp_path):
    with start_native_debug(Workspace(tmp_path)) as gdb:
        gdb.ask('-break-insert -f "recurse.c:39"')
        assert place(gdb.go("-exec-continue")) == ("middle", 39)
        assert place(gdb.go("-exec-next --reverse")) == ("middle", 38)
        assert place(gdb.go("-exec-step")) == ("inner", 32)
        assert place(gdb.go("-exec-finish --reverse")) == ("middle", 38)
        assert place(gdb.go("-exec-next")) == ("middle", 39)
        assert field(gdb.go("-exec-step --reverse"), "func") == "inner"
        gdb.ask("-break-delete")
        assert field(gdb.go("-exec-continue --reverse"), "func") == "_start"
        assert gdb.value("calls") == "0"
        assert field(gdb.go("-exec-continue"), "reason") == "exited-normally"
        output = "".join(line[2:-2] for line in gdb.seen if line.startswith("@"))
        assert output == r"factorial(10)=3628800\ncalls=10\nis_even(9)=0\nouter(4)=193\n"
        gdb.leave()


def test_200_rounds_of_interrupt_insert_continue(tmp_path):
    with start_native_debug(Workspace(tmp_path, SPIN)) as gdb:
        turns = []
        for _ in range(200):
            gdb.ask("-exec-continue")
            assert field(gdb.go("-exec-interrupt"), "signal-name") == "SIGINT"
            gdb.ask("-break-insert -f never")
            turns.append(int(gdb.value("turns")))
        assert turns == sorted(turns) and turns[0] < turns[-1]
        gdb.ask('-break-insert -f "program.wasm:9"')
        assert field(gdb.go("-exec-continue"), "bkptno") == "201"
        assert sum(line.startswith("*stopped") for line in gdb.seen) == 202
        gdb.leave()
