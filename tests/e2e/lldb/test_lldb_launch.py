"""Starting lldb: `whydbg debug --lldb`, lldb-dap, and the file that gives it its symbols."""

import contextlib
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

import pytest

from harness.guests import KEYS, SPIN
from harness.ide import DapClient, documented_configuration
from harness.lldb_client import LIBRARIES, LLDB, LLDB_DAP, debug_with_lldb, symbol_file
from harness.support import (EXAMPLES, PATIENCE, PROGRAMS, WHYDBG, Server, assert_in_order,
                             debug_with_extension, is_alive, wait_until, whydbg)
from harness.terminal import Terminal

RECURSE = EXAMPLES / "recurse" / "recurse.why"


def test_debug_gives_symbols_whys_instructions_and_monitor_commands():
    text = debug_with_lldb(RECURSE, "b factorial", "continue", "dis", "dis main 1", "monitor",
                           "monitor position")
    assert_in_order(text, "factorial(n=10) at recurse.c:8", "=> 0x10c8 <factorial+184>:", "<main>:",
                    "bookmark [NAME]", "At instruction")


def test_monitor_shows_only_the_reply_and_refreshes_lldbs_view():
    text = debug_with_lldb(RECURSE, "b factorial", "continue", "monitor bookmark first", "continue",
                           "monitor goto first", "p n", "continue", "p n + 100")
    assert_in_order(text, "(n=9)", "(lldb) monitor goto", "(n=10)", "(long) 10\n", "(long) 109\n")
    assert "qRcmd" not in text and "refresh" not in text


def test_monitor_selects_the_task_that_is_then_running():
    text = debug_with_lldb(PROGRAMS / "tasks" / "preempted.wasm", "b third", "continue",
                           "monitor goto 5", "bt", options=["--threads"])
    assert re.search(r"\(lldb\) bt\n\* thread #1.*\n.*frame #0: .*`boot", text), text


def test_run_starts_the_guest_over():
    text = debug_with_lldb(RECURSE, "b factorial", "run", "continue", "r", "p calls",
                           "breakpoint disable", "continue")
    assert_in_order(text, "(n=10)", "(n=9)", "(n=10)", "(long) 0\n", "exited with status = 0")


def test_a_monitor_command_that_fails_is_an_error():
    done = whydbg("debug", "--lldb", LLDB, RECURSE, "--", "-x", "-b", "-o", "monitor nonsense",
                  status=1)
    assert 'error: Unknown command "nonsense"' in done.err


def test_the_commands_are_found_in_a_folder_of_any_name(tmp_path):
    folder = tmp_path / 'it\'s "a" `b` \\ é'
    folder.mkdir()
    for name in ("whydbg", "whydbg.py", "whydbg_lldb.py"):
        shutil.copy(Path(WHYDBG).with_name(name), folder)
    text = subprocess.check_output([folder / "whydbg", "debug", "--lldb", LLDB, RECURSE, "--", "-x",
                                    "-b", "-o", "dis"], text=True, timeout=PATIENCE)
    assert ":: main" in text


def test_an_lldb_that_is_missing_is_named():
    done = whydbg("debug", "--lldb", "/nonexistent/lldb", RECURSE, status=2)
    assert done.err == "/nonexistent/lldb: cannot run: No such file or directory\n"


def server_of(pid):
    [child] = [child for task in Path(f"/proc/{pid}/task").iterdir()
               for child in (task / "children").read_text().split()]
    return int(child)


def has_interrupted(terminal):
    """lldb swallows a Ctrl-C that comes before it has done with `continue`."""
    terminal.read()
    if "signal SIGINT" in terminal.shown:
        return True
    terminal.type("\x03")
    time.sleep(0.2)
    return False


@pytest.mark.parametrize("start, ending", [("continue", "quit"), ("run", "kill")])
def test_on_a_terminal_output_shows_and_ctrl_c_stops_the_guest(source, start, ending):
    program = source(SPIN.replace("@main\n", '@start\n    <p "spinning\\n">\n@main\n', 1))
    command = [WHYDBG, "debug", "--lldb", LLDB, program, "--", "-x", "-O",
               "settings set auto-confirm true", "-o", "script print(6 * 7)"]
    with contextlib.closing(Terminal(command)) as terminal:
        terminal.expect("42", "(lldb)")
        server = server_of(terminal.process.pid)
        terminal.type(f"{start}\r")
        terminal.expect("spinning")
        wait_until(lambda: has_interrupted(terminal))
        terminal.type("monitor position\r")
        terminal.expect("At instruction")
        terminal.type("monitor goto 0\r")
        terminal.expect("At instruction 0", "frame #0", "start")
        if ending == "quit":
            terminal.type("quit\r")
        else:
            terminal.process.kill()
        terminal.wait_for_exit()
        wait_until(lambda: not is_alive(server))


def test_on_a_terminal_ctrl_c_ends_a_long_monitor_command(source):
    program = source(SPIN.replace("@main\n", '@start\n    <p "spinning\\n">\n@main\n', 1))
    command = [WHYDBG, "debug", "--lldb", LLDB, program, "--", "-x", "-o", "script 6 * 7"]
    with contextlib.closing(Terminal(command)) as terminal:
        terminal.expect("42", "(lldb)")
        terminal.type("monitor goto 999999999999999\r")
        terminal.expect("spinning")
        terminal.type("\x03")
        reached = re.search(r"At instruction (\d+)", terminal.expect("Interrupted.", "frame #0"))[1]
        terminal.type("monitor position\r")
        terminal.expect(f"At instruction {reached},", "The history reaches")


def test_on_a_terminal_the_guest_waits_for_monitor_keys(source):
    command = [WHYDBG, "debug", "--lldb", LLDB, source(KEYS), "--", "-x", "-o", "script 6 * 7"]
    with contextlib.closing(Terminal(command)) as terminal:
        terminal.expect("42", "(lldb)")
        terminal.type("monitor keys Z\r")
        terminal.expect("(lldb)")
        terminal.type("continue\r")
        terminal.expect("5a")


def test_python_files_in_the_working_folder_are_not_run(source, tmp_path, monkeypatch):
    modules = ["whydbg", "whydbg_lldb", "lldb", "gdb", "os", "re", "struct", "socket", "typing"]
    for module in modules:
        source(f"open({str(tmp_path / 'ran')!r}, 'w')\n", f"{module}.py")
    monkeypatch.chdir(tmp_path)
    assert "At instruction 0" in debug_with_lldb(RECURSE, "monitor position")
    assert "Saved the run" in debug_with_extension(RECURSE, "save recording a.whyrec")
    whydbg("check", RECURSE, source("expect 1\n", "a.check"), status=0)
    assert not (tmp_path / "ran").exists()


def test_lldbs_packets_reach_no_path_of_its_choosing(source, tmp_path):
    kept, new = source("kept", "kept"), tmp_path / "new"
    with Server(RECURSE) as server:
        published = symbol_file(server)
        with server.connect() as client:
            client.ask("qHostInfo")
            for path in (kept, new, published):
                name = str(path).encode().hex()
                for packet in (f"vFile:open:{name},0,0", f"vFile:open:{name},601,1b6",
                               f"vFile:unlink:{name}", f"vFile:size:{name}", f"vFile:MD5:{name}",
                               f"vFile:exists:{name}", f"qPlatform_mkdir:1ff,{name}",
                               f"qModuleInfo:{name};", f"qSaveCore;path-hint:{name}",
                               f"QSetSTDIN:{name}", f"QSetSTDOUT:{name}", f"vRun;{name}",
                               f"A{len(name)},0,{name}", f"qXfer:libraries-svr4:read:{path}:0,99"):
                    assert re.fullmatch(r"|F-1,\w+|E.*", client.ask(packet)), packet
    assert [*tmp_path.iterdir()] == [kept] and kept.read_text() == "kept" and published.exists()


def test_no_file_is_written_for_gdb():
    with Server(RECURSE) as server, server.connect() as client:
        assert "<library " not in client.ask(LIBRARIES)
    assert not [*Path(os.environ["XDG_CACHE_HOME"]).iterdir()]


def test_a_name_with_markup_in_it_has_symbols(lldb, source):
    with lldb.debugging(source(SPIN, "<a> & \"é\".wasm")):
        assert lldb.functions == ["main"]


def test_a_cache_that_cannot_be_written_is_explained(source, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(source("", "file")))
    text = debug_with_lldb(RECURSE, "continue")
    assert_in_order(text, "lldb has no symbols", "Not a directory", "factorial(10)=3628800")


def await_stop(adapter, reason):
    """lldb-dap may also tell of the stop that it finds on attaching, at times with no reason."""
    adapter.wait_for(lambda message: message.get("event") == "stopped"
                     and message["body"].get("reason") == reason)
    return adapter.ask("stackTrace", threadId=1)["stackFrames"]


def test_lldb_dap_with_the_documented_configuration():
    with Server(RECURSE) as server, DapClient([LLDB_DAP], None) as adapter:
        configuration = documented_configuration("lldb-dap", server.port)
        attaching = adapter.send(configuration["request"], **configuration)
        adapter.event("initialized")
        source = dict(path=str(RECURSE.with_suffix(".c")))
        [point] = adapter.ask("setBreakpoints", source=source,
                              breakpoints=[dict(line=11, condition="n == 8")])["breakpoints"]
        assert point["verified"]
        adapter.ask("configurationDone")
        adapter.response(attaching)

        frames = await_stop(adapter, "breakpoint")
        assert [frame["line"] for frame in frames[:4]] == [11, 11, 11, 53]
        [locals_, *_] = adapter.ask("scopes", frameId=frames[1]["id"])["scopes"]
        variables = adapter.ask("variables", variablesReference=locals_["variablesReference"])
        assert [(each["name"], each["value"]) for each in variables["variables"]] == [("n", "9")]
        adapter.ask("stepIn", threadId=1)
        [frame, *_] = await_stop(adapter, "step")
        assert "7" in adapter.ask("evaluate", expression="n", frameId=frame["id"],
                                  context="watch")["result"]
        adapter.ask("continue", threadId=1)
        assert adapter.event("exited")["exitCode"] == 0
        adapter.wait_for(lambda message: "factorial(10)=3628800" in str(message))
