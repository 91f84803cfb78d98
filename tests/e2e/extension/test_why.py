"""`why`, on each kind of variable, ending and session. seeded/ compares it with the trace."""

import random
import re

import pytest

from harness.guests import KEYS, READER, line_of
from harness.support import (EXAMPLES, PROGRAMS, Server, assert_in_order, debug,
                             debug_with_extension, run_to, values, whydbg)

SCORES = EXAMPLES / "tutorial" / "scores.wasm"
REGISTERS = PROGRAMS / "native" / "registers"

# The value is made on line 3, and each call saves it and uses its register in a long loop.
SAVED = """#text
@main
    1234 -> $s0
    {calls} -> $s1
@again
    :: work
    $s1--
    : again if $s1
@done
    <halt>
%type work function
@work
    [ $s0
    {turns} -> $s0
@turn
    $s0--
    : turn if $s0
@leave
    ] $s0
    : $rt
"""


def lines(text):
    return re.findall(r"^ +\d+  (\S+:\d+)", text, re.M)


def ask(program, label, *questions, options=()):
    with Server(program, *options) as server, server.connect() as client:
        run_to(client, label)
        return "".join(client.monitor(question) for question in questions)


def test_it_follows_each_part_and_moves_nothing():
    text = debug_with_extension(SCORES, "continue", "monitor position", "why player",
                                "monitor position", "monitor goto 735", "print i")
    assert_in_order(text, "player is 0x724a2077656d.\n", "scores.c:33 in total_score\n",
                    "Bytes 0 to 5:\n", " 735  scores.c:17 in set_name, the last of 6 stores\n",
                    "initial data at 0x930 <.str.1+8>", "Byte 6:\n", "scores.c:18", "a constant",
                    "Byte 7:\n", "scores.c:25", "scores.c:27", "scores.c:23", "the result of")
    before, after, _ = re.findall(r"^At instruction .*", text, re.M)
    assert before == after and values(text) == ["13"]


def test_arithmetic_shows_its_operands_and_can_be_followed_further():
    text = debug_with_extension(SCORES, "continue", "why total", "monitor goto 1075", "why $t4")
    assert_in_order(text, "total is 30.", "at instruction 1075, where $t5 was 10 and $t4 was 20.",
                    "$t4 is 20.", "scores.c:24", "scores.c:41", "a constant, from `20 -> $a1`")


def test_a_struct_names_its_members_and_an_outer_frame_has_its_own_variables():
    text = debug_with_extension(SCORES, "break 18", "continue", "why *player", "up", "why score")
    assert_in_order(text, "*player has 24 bytes.", "Bytes 0 to 2 (.name[0] to .name[2]):",
                    "Bytes 16 to 23 (.score):", "score is 30.", "scores.c:40 in main")


@pytest.mark.parametrize("program", ["O1.wasm", "mem2reg.wasm"])
def test_optimized_variables_are_followed_from_registers_and_from_where_callees_saved_them(program):
    text = debug_with_extension(REGISTERS / program, "break crowd", "continue", "break mark",
                                "ignore 2 50", "continue", "finish", "up", "why v7")
    assert_in_order(text, "v7 is 107.", "p.c:10 in mark", "the result of")
    assert len(lines(text)) == 1


def test_an_argument_that_optimized_code_has_dropped_is_followed_from_its_call():
    text = debug_with_extension(REGISTERS / "O1.wasm", "break sixth", "continue", "why v2",
                                "break mark", "continue", "continue", "up", "why v3")
    assert_in_order(text, "v2 is 202.", "in main", "`202 -> $a1`",
                    "v3 is 303.", "in main", "`303 -> $a2`")


def test_an_older_sign_extension_is_one_copy(source):
    program = source("#text\n@main\n200 -> $t0\n$t0 -> [cell] /b\n[cell] -> $t1 /b\n128 -> $m0\n"
                     "$t1 x $m0 -> $t2\n$t2 - $m0 -> $t2\n@done\n<halt>\n%data\n@cell\n%8b 0\n")
    text = ask(program, "done", "why $t2")
    assert "$t2 is -56." in text and lines(text) == ["program.wasm:4", "program.wasm:3"]


def test_a_mask_of_all_ones_is_a_copy(source):
    program = source("#text\n@main\n5 -> $t0\n$t0 + 2 -> $t1\n$t1 & -1 -> $t2\n@done\n<halt>\n")
    assert "`$t0 + 2 -> $t1` at instruction 1, where $t0 was 5." in ask(program, "done", "why $t2")


def test_a_push_is_shown_when_no_pop_took_its_value(source):
    program = source("#text\n@main\n5 -> $t0\n[ $t0\n] $t1\n$sp - 8 -> $t2\n[$t2] -> $t3\n"
                     "@done\n<halt>\n")
    assert lines(ask(program, "done", "why $t1")) == ["program.wasm:3"]
    assert lines(ask(program, "done", "why $t3")) == ["program.wasm:4", "program.wasm:3"]


@pytest.mark.parametrize("calls, turns", [(300, 20000), (30000, 2), (1, 5000000)])
def test_a_value_is_followed_through_any_number_of_saves(source, calls, turns):
    text = ask(source(SAVED.format(calls=calls, turns=turns)), "done", "why $s0")
    assert lines(text) == ["program.wasm:3"] and "`1234 -> $s0` at instruction 0." in text


def test_a_save_that_was_overwritten_among_many_is_found(source):
    program = SAVED.format(calls=300, turns=20000).replace(
        "@leave\n", "$s1 == 200 -> $t0; $t0 == 0 -> $t0; : leave if $t0\n"
                    "1234 -> $t0; $t0 -> [$sp]\n@leave\n")
    text = ask(source(program), "done", "why $s0")
    assert lines(text) == [f"program.wasm:{line_of(program, '-> [$sp]')}"]


@pytest.mark.parametrize("call", [200, 1])
def test_a_call_that_makes_the_same_value_and_restores_nothing_is_found(source, call):
    program = SAVED.format(calls=300, turns=20000).replace(
        "@leave\n", f"$s1 == {call} -> $t0; $t0 == 0 -> $t0; : leave if $t0\n"
                    "$sp += 8; 1234 -> $s0; : $rt\n@leave\n")
    text = ask(source(program), "done", "why $s0")
    assert lines(text) == [f"program.wasm:{line_of(program, '$sp += 8')}"]


def test_an_interrupted_search_says_how_far_it_got(source):
    with (Server(source(SAVED.format(calls=20000000, turns=1))) as server,
          server.connect() as client):
        run_to(client, "done")
        client.monitor("&why $s0", "MORE")
        assert_in_order(client.monitor("&stop"), "where the search ends", "Interrupted.")


def test_a_bit_field_has_its_own_value():
    text = debug_with_extension(PROGRAMS / "memory" / "right" / "bitfields.wasm",
                                "break bitfields.c:11", "continue", "why mode.level")
    assert_in_order(text, "mode.level is 9.", "bitfields.c:10 in main", "the result of")


def test_the_last_of_very_many_writes_is_found_long_after(source):
    program = source("#text\n@main\n1000000 -> $t0\n@fill\n$t0 -> [cell]\n$t0--\n: fill if $t0\n"
                     "3000000 -> $t0\n@idle\n$t0--\n: idle if $t0\n@done\n<halt>\n"
                     "%data\n@cell\n%8b 0\n")
    assert "  2999998  program.wasm:5" in ask(program, "done", "why cell")


def test_a_register_and_a_cell_that_the_value_passes_through_may_be_busy_in_between(source):
    program = source("""#text
@main
    1234 -> $t0; $t0 -> [0x8000]; 0x8000 -> $s1; 6 -> $s2
@again
    500000 -> $t0
@busy
    $t0 -> [0x9000]; $t0--; : busy if $t0
    [$s1] -> $t0; $t0 -> [0x9000]
    [0x9000] -> $t0; $s1 += 8; $t0 -> [$s1]
    $s2--; : again if $s2
@done
    <halt>
""")
    text = ask(program, "done", "why 0x8030")
    assert lines(text) == ["program.wasm:9", "program.wasm:8", "program.wasm:3"]
    assert text.count("the last of 6 stores") == 2


def test_a_key_is_input(source, tmp_path):
    (tmp_path / "keys").write_text("aa\n")
    with (Server(source(KEYS), "--input", tmp_path / "keys") as server,
          server.connect() as client):
        run_to(client, "on_key")
        client.ask("s")
        run_to(client, "on_key")
        assert_in_order(client.monitor("why $e2"), "$e2 is 97.",
                        f"input: a key that interrupted the program at instruction "
                        f"{client.position() - 1}.")


def test_a_disk_read_gives_its_offset(source, tmp_path):
    (tmp_path / "disk").write_text("hello")
    text = ask(source(READER), "done", "why 0x10001 8", options=["--disk", tmp_path / "disk"])
    assert_in_order(text, "Bytes 0 to 3:", "read from offset 1 of disk 0",
                    "Bytes 4 to 7:", "never written", "at 0x10005")


def test_the_debuggers_edits_end_a_chain_at_the_start_and_later():
    text = debug_with_extension(SCORES, "set var count = 1", "why count", "break 24", "continue",
                                "set var score = 7", "next", "why player->score",
                                "monitor goto 20", "why count")
    assert_in_order(text, "count is 1.", "what the debugger wrote at instruction 0.",
                    "player->score is 7.", "scores.c:24", "  by the debugger\n",
                    "count is 1.", "what the debugger wrote at instruction 0.")


def test_it_follows_a_value_from_the_kernel_into_a_process():
    folder = EXAMPLES / "processes"
    options = [word for name in ("sum", "product") for word in
               ("--disk", folder / f"{name}.img", "--symbols", folder / f"{name}.wasm")]
    text = debug_with_extension(folder / "entry.wasm", "break sum.c:7", "continue", "continue",
                                "why ticket", options=[*options, "--private-disks"])
    assert_in_order(text, "ticket is ", " in add\n", " in give_ticket\n", "the result of")


def test_it_works_after_the_exit_on_a_recording_and_in_a_check(tmp_path):
    program = EXAMPLES / "tutorial" / "fixed" / "scores.wasm"
    expected = ["players[2].score is 10.", "scores.c:24 in add_player", "scores.c:42 in main"]
    assert_in_order(debug_with_extension(program, "continue", "why players[2].score"),
                    "exited normally", *expected)
    whydbg("run", "--record", tmp_path / "run.whyrec", program, status=0)
    assert_in_order(debug_with_extension(tmp_path / "run.whyrec", "why players[2].score"),
                    *expected)
    script = tmp_path / "why.check"
    script.write_text("break total_score\ncontinue\nwhy players[2].score\nexpect count == 3\n")
    whydbg("check", program, script, status=0)


def test_a_plain_gdb_asks_by_name_and_a_big_endian_word_keeps_its_order(source):
    assert_in_order(debug(SCORES, "continue", "monitor why first"),
                    "first is 0x980 <players+48>.", "scores.c:27 in add_player")
    program = source("#code\n@main\n258 -> $t0\n$t0 -> [4096]\n[4103] -> $t2 /b\n@done\n<halt>\n")
    text = ask(program, "done", "why $t2", options=["--machine", "why-2018"])
    assert "$t2 is 2." in text and lines(text) == ["program.wasm:4", "program.wasm:3"]


def test_it_says_where_the_history_ends(source, tmp_path):
    """The guest reads more than a session keeps of its input."""
    (tmp_path / "disk").write_bytes(random.Random(0).randbytes(20 << 20))
    program = SAVED.format(calls=3, turns=200000).replace(
        "@again", "0x10000 -> $a2; 0x1400000 -> $a3; <io read>\n@again")
    text = ask(source(program), "done", "why $s0",
               options=["--history=0", "--disk", tmp_path / "disk"])
    assert_in_order(text, "where the search ends, that was already in $s0.",
                    "The history begins at instruction")


def test_what_cannot_be_followed_is_refused_with_the_reason():
    text = debug_with_extension(SCORES, "continue", "why", "why total + 1", "why *player",
                                "why *first@13", "why $ring", "why -count 3 total",
                                "why $pc")
    assert_in_order(text, "Usage: why EXPRESSION", "is not kept anywhere",
                    "there is no memory at 0x724a2077656d", "the limit is 256",
                    "no register that instructions copy to", "takes no options",
                    "The pc is not followed")
    assert "does not tell what its instructions copy" in debug(EXAMPLES / "risc" / "sort.risc",
                                                               "monitor why 0 4")
