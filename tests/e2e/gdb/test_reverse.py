"""Reverse execution from a real gdb. unit/test_history.c checks its exactness at random."""

import re

from harness import guests
from harness.support import (EXAMPLES, IS_SANITIZED, Server, assert_in_order, corpus, debug, frames,
                             values)

RECURSE = corpus("recurse")

LATE_CRASH = """#text
@main
    &main -> $t0
    $t0 -> [pointer]
@again
    $t1++
    $t1 -> [counter]
    $t1 ~ 3000000
    0:: spoil
    $t1 ~ 17000000
    *: again
    [pointer] -> $t0
    [$t0] -> $t0
@spoil
    -1 -> $t0
    $t0 -> [pointer]
    : $rt
%data
@pointer
%8b 0
@counter
%8b 0
"""

# Writes a word on each page of 16 MiB, again and again.
CHURN = """#text
@main
    0x100000 -> $t0
    $t1++
@again
    $t1 -> [$t0]
    $t0 += 4096
    $t0 ~ 0x1100000
    *: again
    : main
"""

# Appends each of three digits to the disk, and prints it.
APPEND = """#text
@main
    '1' -> $s0
@again
    $s0 -> [digit] /b
    &digit -> $a2
    1 -> $a3
    <io write>
    <prc $s0>
@written
    $s0++
    $s0 ~ '4'
    -: again
@done
    <halt>
%data
@digit
%8b 0
"""


def test_watch_and_reverse_continue_find_the_bad_store(source):
    text = debug(source(LATE_CRASH), "continue", "print $instructions > 100000000",
                 "watch pointer", "reverse-continue", "bt", "print counter")
    line = guests.line_of(LATE_CRASH, "-1 -> $t0") + 1
    assert_in_order(text, "SIGSEGV", "$1 = 1", "Old value = -1", f"program.wasm:{line}",
                    "$2 = 3000000")
    assert frames(text) == ["spoil", "main"]


def test_reverse_commands_by_line():
    text = debug(RECURSE, "tbreak 40", "continue", "reverse-next", "reverse-step", "reverse-step",
                 "reverse-finish", "reverse-stepi", "bt", "reverse-continue",
                 "print $instructions")
    assert_in_order(text, "40\t", "39\t", "inner (x=4) at recurse.c:3",
                    "middle (x=4) at recurse.c:38", "No more reverse-execution history", "$1 = 0")
    assert frames(text) == ["middle", "outer", "main"]


def test_breakpoints_and_conditions_in_reverse():
    text = debug(RECURSE, "tbreak outer", "continue", "break factorial if $a0 % 4 == 0",
                 *["reverse-continue", "print calls"] * 3, "continue", "print calls")
    assert values(text) == ["6", "2", "0", "2"]


def test_output_is_not_printed_twice():
    with Server(RECURSE) as server:
        text = server.gdb("tbreak outer", "continue", "reverse-continue", "continue")
        assert text.count("calls=10") == 1
        assert server.output == RECURSE.with_name("expected.stdout").read_bytes()


def test_a_change_in_the_past_starts_a_new_future():
    text = debug(RECURSE, "tbreak outer", "continue", "tbreak factorial", "reverse-continue",
                 "set var calls = 50", "continue")
    assert_in_order(text, "calls=10", "calls=51", "exited normally")


def test_earlier_changes_are_part_of_the_history():
    text = debug(RECURSE, "tbreak is_even", "continue", "set var calls = 50", "print factorial(3)",
                 "break outer", "continue", "print $instructions", "reverse-continue",
                 "print calls", "continue", "print calls", "print $instructions")
    result, first, at_start, again, second = values(text)
    assert (result, at_start, again, second) == ("6", "0", "53", first)


def test_steps_pass_over_functions_that_gdb_called():
    text = debug(RECURSE, "tbreak 39", "continue", "print factorial(3) + factorial(2)", "next",
                 "reverse-next 2", "bt", "print calls", "next", "bt", "print calls")
    assert frames(text) == ["middle", "outer", "main"] * 2 and values(text) == ["8", "10", "15"]
    assert re.findall(r"^#0 .*:(\d+)", text, re.M) == ["38", "39"]


def test_disks_are_not_written_twice_and_follow_a_new_future(source, tmp_path):
    disk = tmp_path / "disk.img"
    disk.write_bytes(b"x")
    show = f"shell cat {disk}; echo :disk"
    for private, expected in (False, ["123", "123", "1", "13"]), (True, ["13"] * 4):
        options = ["--disk", disk] + ["--private-disks"] * private
        text = debug(source(APPEND), "break done", "continue", show, "reverse-continue",
                     "tbreak written", "continue", show, "set $s0 = '2'", show, "continue", show,
                     options=options)
        assert re.findall(r"^(\d+):disk", text, re.M) == expected


def test_keys_are_replayed(source, tmp_path):
    (tmp_path / "keys").write_text("abc")
    text = debug(source(guests.KEYS), "break on_key", *["continue", "print/c $e2"] * 3,
                 *["reverse-continue", "print/c $e2"] * 2, "set $t0 = 1",
                 *["continue", "print/c $e2"] * 2, options=["--input", tmp_path / "keys"])
    assert "".join(value[-2] for value in values(text)) == "abcbabc"


def test_replay_is_exact_under_paging_and_timers():
    text = debug(EXAMPLES / "kernel" / "kernel.wasm", "break kill_task", "continue",
                 "monitor registers", "bt", "reverse-continue", "continue", "monitor registers",
                 "bt")
    first, second = re.findall(r"^pc .*?boot", text, re.M | re.S)
    assert first == second and text.count("tick 3") == 2


def test_goto_and_bookmarks():
    with Server(RECURSE) as server, server.connect() as client:
        assert "maintenance flush register-cache" in client.monitor("goto 1000")
        registers = client.ask("g")
        client.monitor("bookmark here")
        client.monitor("goto 2000")
        client.monitor("bookmark later")
        client.monitor("goto 10")
        assert "At instruction 10," in client.monitor("position")
        assert "from 0 to 2000" in client.console
        client.monitor("goto here")
        assert client.ask("g") == registers
        assert re.findall(r"\d+", client.monitor("bookmark")) == ["1000", "2000"]
        client.ask("M100000,1:01")
        assert "no instruction number or bookmark" in client.monitor("goto later", "E01")
        assert "not a number" in client.monitor("bookmark 12", "E01")
        assert_in_order(client.monitor("goto 99999"), "ends here", "At instruction 3824")
        assert client.ask("bs").startswith("T05")
        assert client.ask("c") == "W00"


def test_with_no_history_gdb_is_told_why():
    text = debug(RECURSE, "stepi 5", "reverse-stepi", "print $instructions",
                 options=["--history", "0"])
    assert_in_order(text, "--history 0", "No more reverse-execution history", "$1 = 5")


def test_the_budget_holds_for_a_guest_that_rewrites_its_memory(source):
    with Server(source(CHURN), "--history", "8M") as server, server.connect() as client:
        client.monitor("goto 3000000")
        assert IS_SANITIZED or server.resident_bytes() < (16 + 8 + 8) << 20
        used = int(re.search(r"(\d+) of 8192 KiB", client.monitor("position"))[1])
        assert used <= 8192
        assert "replaylog:begin" in client.ask("bc")
        start = int(re.search(r"begins at instruction (\d+)", client.console)[1])
        assert 0 < start == client.position()
        assert "history begins" in client.monitor("goto 0", "E01")
        client.monitor("goto 3000000")
        assert client.register(guests.T0 + 1) == 3000000 // (4 * 4096 + 3) + 1


def test_a_long_reverse_run_can_be_interrupted_and_blocks_nobody(source):
    with Server(source(guests.SPIN), "--per-connection") as server, server.connect() as client:
        client.monitor("goto 100000000")
        assert client.ask(f"Z0,{client.pc():x},1;X3,220027") == "OK"  # never true
        client.send("bc")
        with server.connect() as other:
            assert other.ask("s").startswith("T05")
        client.interrupt()
        assert client.reply().startswith("T02")
        assert client.register(guests.T0) == (client.position() + 1) // 2 > 0


def test_next_over_a_long_loop_is_one_resume(source, tmp_path):
    program = source("#text\n@main\n<>\n@again; $t0++; $t0 ~ 1000000; -: again\n<halt>\n")
    log = tmp_path / "packets"
    text = debug(program, "stepi", "next", "print $t0", options=["--packet-log", log])
    assert values(text) == ["1000000"]
    assert len(re.findall(r"^> vCont;", log.read_text(), re.M)) == 2


def test_code_that_a_deep_recursion_has_overwritten_keeps_its_name():
    text = debug(corpus("recurse"), "tbreak inner", "continue", "print is_even(100000000)",
                 "backtrace 1", "reverse-step")
    assert frames(text) == ["factorial"] and "Cannot find bounds" not in text
