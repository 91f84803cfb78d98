"""Places where gdb and the server could each think that a stop is the other's to report."""

import re

import pytest

from harness.guests import (CLEARING, INTERRUPTED, SHARED_FUNCTION, STORES, TICKING, TWO_TASKS,
                            line_of)
from harness.support import (EXAMPLES, Server, assert_in_order, debug, debug_with_extension, frame,
                             values, whydbg)

RECURSE = EXAMPLES / "recurse" / "recurse.why"
both_gdbs = pytest.mark.parametrize("run", [debug, debug_with_extension],
                                    ids=["plain", "extension"])

ONE_CALL = """#text
@main
    :: work
@back
    <>
@later
    <>
    <halt>
%type work function
@work
    1 -> $r0
    : $rt
%data
@word
%8b 0
"""

# `walk` goes twice round a loop that calls `walk`, until $a0 is 0. The first call is a jump.
RECURSIVE_LOOP = """#text
@main
    0x10000 -> $sp; 2 -> $a0; &end -> $rt
%type walk function
@walk
    [ $rt; [ $s0; 2 -> $s0
@again
    : inner if $a0
    : next
@inner
    $a0--; :: walk; $a0++
@next
    $s0--; : again if $s0
    ] $s0; ] $rt; : $rt
@end
    <halt>
"""


def hits(text):
    return [int(count) for count in re.findall(r"already hit (\d+) time", text)]


def new_values(text):
    return re.findall(r"^New value = (.*)", text, re.M)


@pytest.mark.parametrize("setting", ["echo", "set breakpoint always-inserted on",
                                     "set trust-readonly-sections on"])
@pytest.mark.parametrize("commands", [
    ("break factorial if $a0 == 8", "continue", "next", "next", "step"),
    ("tbreak main", "continue", "break *0x1a8 if $a0 == 12345", "next"),
    ("tbreak factorial", "continue", "break *0x1a8 if $a0 == 12345", "finish"),
    ("tbreak *0x1148", "continue", "break *0x1148 if $a0 == 12345", "up 3", "finish"),
    ("tbreak *0x10d0", "continue", "break *0x10d0 if $a0 == 12345", "advance *0x10d0"),
    ("break factorial if $a0 == 12345", "advance factorial"),
    ("tbreak *0x2a8", "continue", "break *outer if $a0 == 12345", "reverse-next"),
], ids=lambda commands: commands[-1])
def test_a_false_condition_hides_no_breakpoint_of_gdbs_own(setting, commands):
    judged, plain = (values(debug(RECURSE, setting, f"set breakpoint condition-evaluation {place}",
                                  *commands, "print $instructions"))[-1]
                     for place in ("target", "host"))
    assert judged == plain != "0"


@both_gdbs
@pytest.mark.parametrize("start", [["tbreak *again", "continue"],
                                   ["tbreak *again if $a0 == 1", "continue"]],
                         ids=["outermost", "called"])
def test_until_the_pc_outlasts_false_conditions_in_inner_calls(run, source, start):
    judged, plain = (values(run(source(RECURSIVE_LOOP), *start, "print $a0",
                                f"set breakpoint condition-evaluation {place}",
                                "set breakpoint always-inserted on",
                                "break *again if $a0 == 12345", "until *again",
                                "print $a0", "print $s0", "print $instructions"))
                     for place in ("target", "host"))
    assert judged == plain and judged[1:3] == [judged[0], "1"]


def test_false_conditions_still_cost_no_stop_each(tmp_path):
    debug(RECURSE, "break factorial if $a0 == 12345", "break is_even if $a0 == 12345", "continue",
          options=("--packet-log", tmp_path / "log"))
    assert (tmp_path / "log").read_text().count("vCont;") == 2  # the query, and one resume


@pytest.mark.parametrize("text", [TWO_TASKS, SHARED_FUNCTION], ids=["tasks", "function"])
def test_a_breakpoint_is_hit_in_handlers_that_run_while_gdb_steps_over_it(source, text):
    shown = debug(source(text), "break *work", "ignore 1 100000", "tbreak *done", "continue",
                  "print $s0", "info breakpoints", "delete", "break *work", "ignore 3 100000",
                  "reverse-continue", "info breakpoints")
    assert hits(shown) == [int(values(shown)[0])] * 2


def test_jumping_to_the_breakpoint_at_the_pc_hits_it(source):
    text = debug(source(ONE_CALL), "break *work", "continue", "jump *$pc", "info breakpoints")
    assert hits(text) == [2]


@both_gdbs
@pytest.mark.parametrize("forward, backward", [("continue", "reverse-continue"),
                                               ("stepi", "reverse-stepi")])
def test_a_store_that_changes_only_the_second_of_two_watched_values(source, run, forward, backward):
    text = run(source(CLEARING), "tbreak *clear", "continue", "watch a", "watch b", forward,
               "print $pc == &cleared", backward, "print $pc == &clear")
    assert new_values(text) == ["0", "7"] and values(text) == ["1", "1"]


def test_a_store_that_changes_two_watched_values_gives_two_stops_and_one_breakpoint_hit(source):
    text = debug(source(CLEARING), "tbreak *clear", "continue", "watch b", "watch c",
                 "break *cleared", "break *done", "continue", "continue", "print $pc == &cleared",
                 "continue", "info breakpoints")
    assert hits(text) == [1, 1, 1, 1] and values(text) == ["1"]


def test_turning_round_cancels_the_second_stop(source):
    text = debug(source(CLEARING), "tbreak *clear", "continue", "watch b", "watch c", "continue",
                 "reverse-stepi", "print $pc == &clear", "reverse-stepi", "print $pc == &clear")
    assert new_values(text) == ["0", "7"] and values(text) == ["1", "0"]


def test_the_second_stop_goes_with_its_watchpoint(source):
    text = debug(source(CLEARING), "tbreak *clear", "continue", "awatch b", "awatch c", "continue",
                 "delete", "stepi", "awatch b", "continue")
    assert "exited normally" in text


def test_a_store_of_the_same_value_is_no_read(source):
    text = debug(source(CLEARING), "watch a", "rwatch a", "continue")
    assert "exited normally" in text and "Value =" not in text


@both_gdbs
@pytest.mark.parametrize("way_back", ["monitor goto 0", "monitor reset"])
def test_a_watchpoint_after_the_machine_has_moved_behind_gdbs_back(source, run, way_back):
    text = run(source(STORES), "watch word", "continue", way_back,
               "maintenance flush register-cache", "continue", "continue")
    changes = re.findall(r"Old value = (\d+)\nNew value = (\d+)", text)
    expected = [("1", "0"), ("0", "1")] if run is debug else [("0", "1"), ("1", "2")]
    assert changes == [("0", "1"), *expected]


def test_a_watchpoint_that_was_set_just_before_such_a_move(source):
    text = debug(source(STORES), "stepi 3", "watch word", "monitor goto 0",
                 "maintenance flush register-cache", "continue", "continue")
    assert new_values(text) == ["0", "1"]


@pytest.mark.parametrize("leave", [("return 7",), ("return 7", "stepi"),
                                   ("tbreak *later", "jump *later"),
                                   ("disable 1", "print work()", "enable 1", "return", "stepi")],
                         ids=str)
def test_a_breakpoint_that_was_left_by_an_edit_is_hit_again_both_ways(source, leave):
    text = debug(source(ONE_CALL), "break *work", "continue", *leave, "reverse-continue",
                 "print $pc == work", "monitor goto 0", "maintenance flush register-cache",
                 "continue", "print $pc == work")
    assert values(text)[-2:] == ["1", "1"]


def test_going_on_from_such_a_stop_repeats_the_edit(source):
    text = debug(source(ONE_CALL), "break *work", "continue", "return 7", "stepi",
                 "reverse-continue", "print $r0", "stepi", "print $r0", "print $pc == &back")
    assert values(text) == ["0", "7", "1"]


def test_a_watchpoint_sees_the_debuggers_earlier_write(source):
    text = debug(source(ONE_CALL), "stepi", "set var word = 5", "stepi 2", "watch word",
                 "reverse-continue", "print $instructions", "continue", "print $instructions")
    assert new_values(text) == ["0", "5"] and values(text) == ["1", "1"]


@pytest.mark.parametrize("name, text", [
    ("div.wasm", "#text\n@main\n    $t0 / $0 -> $t2\n    <halt>\n"),
    ("div.risc", "addi 1 0 1\ndiv 1 1 0\nret 0\n")])
class TestFaults:
    def test_one_that_gdb_passes_on_unseen_ends_the_guest(self, source, name, text):
        shown = debug(source(text, name), "handle SIGFPE nostop noprint pass", "continue")
        assert "terminated with signal SIGFPE" in shown and shown.count("whydbg:") == 1

    def test_one_that_was_shown_can_be_run_again(self, source, name, text):
        shown = debug(source(text, name), "continue", "continue", "print $pc != 1")
        assert shown.count("received signal SIGFPE") == 2 and values(shown) == ["1"]


@both_gdbs
@pytest.mark.parametrize("place, function, part", [("here", "main", "3 -> $t0"),
                                                   ("work", "work", "$t1++")])
@pytest.mark.parametrize("leave", ["finish", "return"])
def test_an_interrupted_frame_is_on_the_line_that_runs_next(source, run, place, function, part,
                                                            leave):
    text = run(source(INTERRUPTED), f"tbreak *{place}", "continue", "monitor raise TIMER",
               "maintenance flush register-cache", "backtrace", leave,
               "maintenance flush register-cache" if leave == "return" and run is debug else "echo",
               f"print $pc == &{place}", "stepi", f"print (char *) $pc - (char *) &{place}")
    line = line_of(INTERRUPTED, part)
    assert re.search(rf"^#2 .* {function} \(\) at program.wasm:{line}$", text, re.M)
    assert values(text)[-2:] == ["1", "8"]


@pytest.mark.parametrize("other", ["echo", "break *work if $s0 < 0"])
def test_finishing_a_handler_that_runs_the_code_that_it_interrupted(source, other):
    text = debug(source(SHARED_FUNCTION), "tbreak on_timer if $e0 == work", "continue", other,
                 "finish", "print $pc == work", "backtrace")
    assert values(text)[-1] == "1" and "#1" in text and "on_timer" not in text.split("#0")[-1]


def test_finishing_a_handler_loses_no_hit_where_it_returns_to(source):
    text = debug(source(SHARED_FUNCTION), "tbreak on_timer if $e0 == work", "continue", "print $s0",
                 "break *work", "ignore 2 1000", "finish", "tbreak *done", "continue", "print $s0",
                 "info breakpoints")
    assert hits(text) == [int(values(text)[-1]) - int(values(text)[0])]


def test_a_breakpoint_set_from_an_interrupted_frame_lasts(source):
    program = source(SHARED_FUNCTION)
    text = debug_with_extension(program, "tbreak on_timer if $e0 == work", "continue", "print $s0",
                                "up 2", "x/i $pc", "break", "ignore 2 1000", "tbreak *done",
                                "continue", "print $s0", "info breakpoints")
    before, after = map(int, values(text))
    assert hits(text) == [after - before] and "$s0 + 1 -> $s0" in text


@pytest.mark.parametrize("commands", [
    ("break *again", "continue", "monitor catch TIMER", "continue"),
    ("monitor catch TIMER", "next 5"),
    ("monitor catch TIMER", "break *on_timer if $k0 < 0", "continue")])
def test_a_caught_interrupt_ends_whatever_gdb_was_doing(source, commands):
    text = debug(source(TICKING), *commands, "print $pc == on_timer")
    assert values(text) == ["1"] and text.count("caught interrupt") == 1


def test_a_caught_halt_under_a_false_condition(source):
    text = debug(source(CLEARING), "set breakpoint condition-evaluation host", "monitor catch halt",
                 "break *done if $t0 == 0", "continue", "print $pc == &done", "continue")
    assert_in_order(text, "about to halt", "$1 = 1", "exited normally")


def test_gdb_goes_on_after_passing_a_breakpoint_at_the_start_of_the_history(source):
    text = debug(source(CLEARING), "stepi 3", "break *main", "ignore 1 5", "reverse-continue",
                 "continue")
    assert_in_order(text, "No more reverse-execution history", "exited normally")


def test_a_call_that_was_stopped_midway_on_a_machine_with_no_frame_pointer(source):
    program = source("addi 30 0 4000\nbsr f\nret 0\nf: addi 1 0 7\nret 31\n", "call.risc")
    text = debug(program, "stepi", "tbreak f", "print f()", "backtrace", "continue", "print $pc")
    assert "<function called from gdb>" in text and "0x4 <" in values(text)[-1]


def test_next_stops_at_the_next_line_after_a_passing_stop_in_a_handler(source):
    text = debug(source(TICKING), "tbreak *again", "continue", "break on_timer if $k0 < 0",
                 "next", "print $t1", "next", "print $t1")
    assert values(text) == ["0", "1"]


def test_an_interrupted_reverse_run_has_passed_no_hit(source):
    program = source("#text\n@main\n 3000000 -> $t0\n@spin\n $t0--\n : spin if $t0\n <>\n"
                     "@mark\n 9 -> $t0\n@again\n $t0--\n : again if $t0\n@done\n <halt>\n")
    with Server(program) as server, server.connect() as client:
        mark, done = client.address_of("mark"), client.address_of("done")
        assert client.ask(f"Z0,{done:x},1") == "OK" and client.ask("c").startswith("T05")
        assert client.ask(f"Z0,{mark:x},1") == "OK"
        end, position = client.position(), client.position() - 19
        for _ in range(200):  # the interrupt comes at all kinds of moments
            client.monitor(f"goto {end}")
            client.send("bc")
            client.interrupt()
            client.reply()
            assert client.position() >= position


def test_many_breakpoints_and_watchpoints_in_any_order(source):
    """A list that is kept in order takes minutes over this, well past the tests' patience."""
    addresses = range(0x100000 + 8 * 250000, 0x100000, -8)
    packets = [f"{verb}{kind},{address:x},8" for kind in (0, 2)
               for verb, order in (("Z", addresses), ("z", addresses[::-1])) for address in order]
    done = whydbg("serve", "--stdio", source(ONE_CALL),
                  input=b"".join(map(frame, [*packets, "m0,0"])), status=0)
    assert done.out.count("$OK#") == len(packets)


def test_calls_that_never_move_the_stack_pointer_do_not_slow_jumps(source):
    """Searching all of these calls at each jump takes hours."""
    program = source("#text\n@main\n 1000000 -> $t0\n@deeper\n $t0--\n :: deeper if $t0\n"
                     " 1000000 -> $t0\n &hop -> $t1\n@again\n : $t1\n@hop\n $t0--\n"
                     " : again if $t0\n <prd $t0>\n <halt>\n")
    assert_in_order(whydbg("run", program, status=0).out, "0")
