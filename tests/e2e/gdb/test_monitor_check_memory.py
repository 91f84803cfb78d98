"""`monitor check-memory`, in a plain gdb and with the extension."""

import contextlib
import re

import pytest

from harness.guests import POOL
from harness.support import (EXAMPLES, WHYDBG, Server, assert_in_order, debug,
                             debug_with_extension, values, whydbg)
from harness.terminal import PROMPT, Terminal

LIST = EXAMPLES / "memory" / "list.wasm"
REPORT = "list.c:35: use-after-free: "
LONG_RUN = ["set var spins = 1L << 60", "monitor goto 2000000000"]


def number_in(report):
    return int(re.search(r"\n .*instruction (\d+)", report)[1])


@pytest.fixture(scope="module")
def reports():
    """What `run` says, but for its last line."""
    return "".join(whydbg("run", "--check-memory", LIST).err.splitlines(keepends=True)[:-1])


def test_after_the_exit_goto_leads_to_just_before_the_access(reports):
    text = debug_with_extension(LIST, "continue", "monitor check-memory",
                                f"monitor goto {number_in(reports)}", "frame", "print list->value",
                                "rwatch -location list->next", "stepi")
    assert_in_order(text, "exited normally", reports, "1 memory error in", "list.c:35", "$1 = 1",
                    "\nValue = (struct node *)")
    assert "Leaks are" not in text


def test_a_plain_gdb_gets_the_same_reports_after_the_exit(reports):
    with Server(LIST) as server:
        assert reports in server.gdb("continue", "monitor check-memory", mode="extended-remote")


def test_it_covers_the_future_and_leaves_the_user_and_the_history_alone():
    text = debug(LIST, "break 37", "continue", "monitor goto 20", "monitor position",
                 "monitor check-memory", "monitor position")
    before, after = re.findall(r"At instruction 20,.*\nThe history.*", text)
    assert before == after
    assert_in_order(text, REPORT, "Leaks are looked for only once the program has exited.")


def test_it_stops_at_what_has_run():
    assert "\n0 memory errors in " in debug(LIST, "break free", "continue", "monitor check-memory")


def test_a_recording_needs_no_preparation(tmp_path, reports):
    whydbg("run", LIST, "--record", tmp_path / "a.whyrec", status=0)
    assert reports in debug_with_extension(tmp_path / "a.whyrec", "monitor check-memory")


def test_the_instruction_that_faults_is_checked_too():
    text = debug(POOL, "set var count = 1", "break 37", "continue", "break 24", "continue",
                 "delete", "set var i = 1L << 40", "set var length = 1L << 41", "continue",
                 "print $instructions", "monitor check-memory")
    assert_in_order(text, "SIGSEGV", "pool.c:24: global-out-of-bounds: ")
    assert number_in(text.partition("pool.c:24: global")[2]) == int(values(text)[0])


def test_allocators_come_from_the_option_and_from_arguments():
    text = debug(POOL, "break 49", "continue", "monitor check-memory",
                 "monitor check-memory free=give", "monitor check-memory give",
                 "monitor check-memory free=nothing", "monitor position",
                 options=["--allocator", "malloc=take"])
    assert_in_order(text, "0 memory errors", "pool.c:48: use-after-free: ",
                    '"give" is not ROLE=FUNCTION', "nothing", "At instruction")


def test_another_machine_is_refused():
    assert "not for risc" in debug(EXAMPLES / "risc" / "sort.risc", "monitor check-memory")


def test_progress_shows_and_ctrl_c_ends_it():
    command = [WHYDBG, "debug", POOL, "--", "-nx", "-iex", "set pagination off",
               *(f"-ex={line}" for line in ["set var count = 5", *LONG_RUN])]
    with contextlib.closing(Terminal(command)) as gdb:
        gdb.expect(PROMPT)
        gdb.type("monitor check-memory\r")
        gdb.expect("global-out-of-bounds", "Examined ", " of 2000000000 instructions (")
        gdb.type("\x03")
        gdb.expect("Quit", PROMPT)
        assert "At instruction 2000000000," in gdb.command("monitor position")


def test_others_are_served_meanwhile_and_a_client_may_vanish():
    """Under the sanitizers, leaving the server shows any leak."""
    with Server(POOL, "--per-connection") as server, server.connect() as other:
        with server.connect() as client:
            assert client.ask(f"M{client.address_of('spins'):x},8:{'7f' * 8}") == "OK"
            client.monitor("goto 2000000000")
            client.send("qRcmd," + b"check-memory".hex())
            assert bytes.fromhex(client.take_packet()[1:]).startswith(b"Examined ")
            assert other.position() == 0
        server.wait_until_asleep()
