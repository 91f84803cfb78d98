"""`info calls`, `info writes` and `info printed`, and their monitor forms."""

import itertools
import re

from harness.checking import run_check
from harness.lists import count, rows, texts
from harness.support import (EXAMPLES, PROGRAMS, Server, assert_in_order, corpus, debug,
                             debug_with_extension, values, whydbg)

RECURSE = corpus("recurse")
LEDGER = PROGRAMS / "lists" / "ledger.wasm"
TUNED = PROGRAMS / "variables" / "tuned" / "tuned.wasm"
SYSTEM = EXAMPLES / "processes"
POST = "post(Entry&, Kind, int, unsigned int, char)"


def answers(program, *commands, door=debug_with_extension, **how):
    """What each command that begins with `?` printed."""
    script = [line for command in commands
              for line in (["echo <<<\\n", command[1:], "echo >>>\\n"] if command[0] == "?"
                           else [command])]
    return re.findall(r"<<<\n(.*?)>>>\n", door(program, *script, **how), re.S)


def changes(text):
    return [rest.rpartition(": ")[2] for rest in texts(text)]


def no_addresses(text):
    return re.sub(r"0x\w+ ", "", text)


def test_a_row_leads_to_its_moment_and_the_user_stays():
    calls, writes, prints, where = answers(
        RECURSE, "break inner", "continue", "?info calls factorial if n == 7", "?info writes calls",
        "?info printed calls=", "?bt 1")
    assert texts(calls) == ["factorial (n=7) = 5040, from recurse.c:11 in factorial"]
    assert changes(writes) == [f"{number} -> {number + 1}" for number in range(10)]
    assert re.fullmatch(r"out.h:\d+ in put_char, .*from recurse.c:54 in main", texts(prints)[0])
    assert "inner (x=4)" in where
    returned_at = re.search(r"returned at (\d+)", calls)[1]
    text = debug_with_extension(RECURSE, f"monitor goto {rows(calls)[0][0]}", "print n",
                                f"monitor goto {returned_at}", "print $r0",
                                f"monitor goto {rows(writes)[5][0]}", "print calls", "stepi",
                                "print calls")
    assert values(text) == ["7", "5040", "5", "6"]


def test_values_have_their_own_types_even_after_the_exit():
    rename, post, twice, wide, entry, level, text = map(no_addresses, answers(
        LEDGER, "continue", "?info calls rename", "?info calls post", "?info calls twice",
        "?info calls sum", "?info writes entries[0]", "?info writes entries[0].level",
        "?info writes entries[0].next->name[3]"))
    assert '(entry=<entries+40>, name="pay\\n") = <entries+56> "pay\\n", from' in rename
    assert texts(post)[3].startswith(f"{POST} (entry=@<entries>, kind=CREDIT, amount=2, "
                                     "count=4294967295, tag=100 'd') = true, from ledger.cpp:51")
    assert_in_order(twice, "2 calls", "twice(int) (number=-4) = -8",
                    "twice(char) (letter=99 'c') = 101 'e'")
    assert "(a=1, b=2, c=3, d=4, e=5, f=6, g=7, h=8) = 36" in wide
    assert_in_order(entry, ".next -> <entries+40>", ".name[0] 0 '\\000' -> 114 'r'",
                    ".amount 0 -> -7", ".level 0 -> -7", ".kind DEBIT -> CREDIT",
                    ".count 2 -> 4294967295")
    assert changes(level) == ["0 -> 0", "0 -> -7", "-7 -> -7", "-7 -> 2"]
    assert changes(text) == ["0 '\\000' -> 10 '\\n'"]


CONDITIONS = [
    "amount < 0", "count > 1", "amount < count", "amount < (long) count - 8", "count - 1 > 5",
    "kind == CREDIT && entry.level < 0", "!entry.is_open || tag == 'e'", "entry.next != 0",
    "amount / 2 == -3 || amount % 3 == 2", "amount >> 1 == -2", "~amount & 2 ^ kind | 0",
    "&entry - entries == 1", "(&entry)[0].name[1] == 'a'", "*entry.name", "mark + 1 == tag",
    "(unsigned char) amount > 250", "-amount * 2 + 1 >= 9", "1 << tag - 'a' <= 0x8",
    "((Entry *) $a0)->amount < -1", "entries + 2 == &entry", '$_streq(entry.name, "rent")',
    "amount == $limit",
]


def test_a_condition_means_what_it_does_to_gdb():
    """gdb's own evaluation at each call is the oracle. Its $_streq() would read past the text."""
    oracle = [each.replace("$_streq(entry.name", "$_streq(&entry.name[0]") for each in CONDITIONS]
    at_each_call = ["continue", *(f"print ({condition}) != 0" for condition in oracle)]
    text = debug_with_extension(LEDGER, "set $limit = -4", "break *post", *at_each_call * 6,
                                "info calls post",
                                *(f"info calls post if {each}" for each in CONDITIONS))
    truths = [value in ("true", "1") for value in values(text)]
    everything, *chosen = re.split(r"^(?=\w+ calls? of )", text, flags=re.M)[1:]
    assert len(truths) == 6 * len(chosen) == 6 * len(CONDITIONS)
    for index, answer in enumerate(chosen):
        expected = list(itertools.compress(rows(everything), truths[index::len(chosen)]))
        assert rows(answer) == expected and 0 < len(expected) < 6, answer


def test_overloads_methods_and_conditions_with_no_value():
    one, some, method, divided = answers(
        LEDGER, "continue", "?info calls twice(char)", "?info calls twice if letter",
        "?info calls Entry::scaled if amount > 0 && by != 4", "?info calls scaled if 6 / by == 2")
    assert count(one) == count(some) == 1 and "twice(int) is left out" in some
    assert re.findall(r"by=(\d)\) = (\d+)", method) == [("3", "6"), ("5", "40")]
    assert re.findall(r"by=(\d)", divided) == ["0", "3"] and "That includes 1 for which" in divided


def test_calls_that_end_in_unusual_ways():
    names = ["even", "odd", "count_down", "escape", "throw", "yield", "stop"]
    found = answers(PROGRAMS / "lists" / "jumps.wasm", "continue",
                    *(f"?info calls {name}" for name in names))
    ends = [re.findall(r"\$a0=(\d).*\)(?: = (\d))?, from .*, (returned|never)", text)
            for text in found]
    assert dict(zip(names, ends)) == {
        "even": [("3", "7", "returned"), ("1", "7", "returned")],
        "odd": [("2", "7", "returned"), ("0", "7", "returned")],
        "count_down": [("3", "9", "returned")],
        "escape": [("0", "", "never")],
        "throw": [("0", "", "never")],
        "yield": [("0", "5", "returned"), ("0", "", "never")],
        "stop": [("0", "", "never")],
    }


def test_the_present_may_be_a_calls_first_instruction_or_just_after_it():
    entered, returned = answers(RECURSE, "break *inner", "continue", "?info calls inner", "finish",
                                "?info calls inner")
    assert texts(entered) == ["inner (x=4), from recurse.c:38 in middle, has not returned"]
    assert texts(returned) == ["inner (x=4) = 17, from recurse.c:38 in middle"]


def test_optimized_code():
    climb, inlined, register, local, printed = answers(
        TUNED, "break halve", "continue", "?info calls climb if bonus > 8", "?info calls put_char",
        "?info writes value", "up", "?info writes range", "?info printed 162")
    assert [text.partition(", from")[0] for text in texts(climb)] == [
        "climb (n=1, bonus=10) = 22", "climb (n=0, bonus=12) = 12"]
    assert "inlined everywhere" in inlined and "in the register $a0" in register
    assert changes(local) == [".low 0 -> 10", ".high 0 -> 20", ".low 10 -> 6", ".high 20 -> 24"]
    assert texts(printed)[0].endswith("from tuned.c:40 in main")


def test_a_local_means_its_own_call_even_with_the_future_known():
    own, every, by_name = answers(
        RECURSE, "break recurse.c:40", *["continue"] * 3, "reverse-continue", "?info writes b",
        "?info writes -all b", "?monitor writes b")
    assert "1 write to b in this call of middle." in own and changes(own)[0].endswith("-> 37")
    assert rows(own) == rows(by_name) and rows(own)[0] in rows(every)
    assert_in_order(every, "-> 26", "-> 37", "-> 50")


def test_a_local_is_found_after_many_other_uses_of_its_bytes(source):
    program = source("#text\n%code\n@main; 1000 -> $s0\n@again; :: other; $s0--; : again if $s0\n"
                     ":: own; <halt>\n%type other function\n@other; [ $s0; ] $s0; : $rt\n"
                     "%type own function\n@own; 7 -> $t0; [ $t0; [count] -> $t1\n"
                     "@here; ] $t0; : $rt\n%data\n@count\n%8b 3\n")
    own, calls = answers(program, "break *here", "continue", "?info writes *(long *) $sp",
                         "?info calls other if $s0 <= count")
    assert changes(own) == ["1 -> 7"] and count(calls) == 3


def test_the_debuggers_edits_and_calls_are_listed():
    writes, calls = answers(RECURSE, "set var calls = 5", "break inner", "continue",
                            "set var calls = 70", "set var calls = 80", "print factorial(1)",
                            "?info writes calls", "?info calls -count 1 factorial")
    assert rows(writes)[0] == (0, "by the debugger: 0 -> 5")
    assert texts(writes)[-3:] == ["by the debugger: 15 -> 70", "by the debugger: 70 -> 80",
                                  "recurse.c:8 in factorial: 80 -> 81"]
    assert texts(calls) == ["factorial (n=1) = 1, from the debugger"] and count(calls) == 11


SYSTEM_OPTIONS = ["--private-disks", *(word for name in ("sum", "product") for word in (
    "--disk", SYSTEM / f"{name}.img", "--symbols", SYSTEM / f"{name}.wasm"))]


def test_a_kernels_global_is_the_kernels_from_within_a_process():
    found = answers(SYSTEM / "entry.wasm", "break add", "continue", "?info writes tickets",
                    "?monitor writes tickets", options=SYSTEM_OPTIONS)
    assert [changes(text) for text in found] == [["0 -> 1", "1 -> 2"]] * 2


def test_processes_and_disks():
    total, ticket, added, mains, loaded, printed = answers(
        SYSTEM / "entry.wasm", "break add", "continue", "continue", "next", "?info writes total",
        "up", "?info writes ticket", "delete", "continue", "?info calls add if total > 0",
        "?info calls main", "monitor view physical", "?monitor writes 0x10000 8",
        "?info printed sum", options=SYSTEM_OPTIONS)
    assert "in a page table: <not mapped> -> 0" in texts(total)[0]
    assert texts(total)[1:] == ["sum.c:7 in add: 0 -> 1", "sum.c:7 in add: 1 -> 4"]
    assert texts(ticket)[-1] == "kernel.c:62 in give_ticket: 0 -> 3"
    assert re.findall(r"ticket=(\d)", added) == ["3", "5"]
    assert count(mains) == 2 and count(loaded) == 1 and "in read_disk: 0 -> " in loaded
    assert texts(printed)[0].endswith("from sum.c:17 in main")


def test_a_plain_gdb_has_the_monitor_forms():
    calls, writes, printed, tracing = answers(
        LEDGER, "break sum", "continue", "?monitor calls post if kind == DEBIT",
        "?monitor writes -count 1 entries", "?monitor printed x", "trace post", "?tstart",
        door=debug)
    assert count(calls) == 3 and changes(writes) == ["[2].level -1 -> 8"] and count(printed) == 0
    assert "This is row 41" in writes and "`monitor calls`" in tracing


def test_checks_and_recordings_can_ask(tmp_path):
    recording = tmp_path / "run.whyrec"
    whydbg("run", "--record", recording, RECURSE, status=0)
    assert count(answers(recording, "?info calls inner")[0]) == 6
    run_check(tmp_path, """break outer
continue
python answer = gdb.execute("info calls is_odd", to_string=True)
python gdb.set_convenience_variable("rows", answer.count("returned at"))
expect $rows == 5
""", status=0)
    assert "no such function" in run_check(tmp_path, "info calls nothing\nexpect 1\n", status=1)


def test_a_long_list_takes_no_more_memory(source):
    program = source("#text\n%code\n@main; :: f; : main\n%type f function\n@f\n"
                     "$a0++; $a0 -> [0x8000]; <prc $a1>; : $rt\n")
    with Server(program, "--history", "1M") as server, server.connect() as client:
        client.monitor("goto 600")
        client.monitor("calls f")
        client.monitor("goto 1200000")
        before = server.resident_bytes()
        for question in ("calls f", "writes 0x8000", "printed \\0"):
            text = client.monitor(question)
            assert count(text) == 200000 and len(rows(text)) == 20
        assert server.resident_bytes() < before + (8 << 20)


BAD_QUESTIONS = {
    "calls": "Give a function", "calls post if": "Give a function",
    "calls mark": "no such function",
    "calls post if amount = 1": "cannot have `= 1`", "calls post if (tag": "ends too soon",
    "calls post if entry": "only integers and pointers", "calls post if *tag": "only a pointer",
    "calls post if entry.none": "no member `none`", "calls post if $none": "no register",
    'calls rename if name == "a"': "$_streq", "calls post if " + "(" * 2000: "more than 1024 bytes",
    "calls -count 0 post": "from 1 to", "calls -before x post": "-before takes",
    "calls -x post": "no option -x", "writes": "Give a variable", "writes none": "is no number",
    "writes 8 0": "at least 1", "writes 0x7000000000": "outside memory", "writes $a0": "register",
    "writes 0 0x10000000": "too large", "writes 0xffffffffffffffff 2": "past the last address",
    "writes -type m1 8": "malformed", "writes -frame 8 mark": "no such frame",
    "printed": "Give a text", "printed \\q": "Unknown escape", "printed " + "a" * 1025: "1 to 1024",
}


def test_a_bad_question_gets_its_cause():
    with Server(LEDGER) as server, server.connect() as client:
        for question, cause in BAD_QUESTIONS.items():
            assert cause in client.monitor(question, result="E01")


def test_an_expression_with_effects_is_refused():
    text = debug_with_extension(RECURSE, "break inner", "continue", "info writes calls++",
                                "info writes *(long *) factorial(2)", "print calls")
    assert text.count("neither assign nor call") == 2 and values(text) == ["10"]


def test_static_functions_of_one_name_each_see_their_own_file():
    both, one, chosen = answers(PROGRAMS / "native" / "file-statics" / "p.wasm", "continue",
                                "?info calls step", "?info calls disk/util.c:step",
                                "?info calls step if state > 150")
    assert {text[:7] for text in texts(both)} == {"step (n", "step (k"}
    assert rows(one) == rows(chosen) == [row for row in rows(both) if "(k=" in row[1]]


def test_a_refusal_is_the_error_of_the_command():
    text = debug_with_extension(LEDGER, "info calls none", "echo next\\n", "info printed \\q")
    assert text.count("none: there is no such function") == 1
    assert "no such function\nnext\nUnknown escape" in text


def test_a_struct_that_is_passed_is_shown_and_can_be_judged():
    volume, kept, dropped = answers(
        PROGRAMS / "frames" / "openings.why", "continue", "?info calls volume",
        "?info calls width if pair.high == 12", "?info calls width if pair.high == 5")
    assert texts(volume)[0].startswith("volume (size={.x = 2, .y = 3, .z = 4}, scale=10) = 240")
    assert texts(kept)[0].startswith("width (pair={.low = 5, .high = 12}) = 7")
    assert count(dropped) == 0


def test_a_variable_of_a_process_is_known_after_the_exit():
    total, = answers(SYSTEM / "entry.wasm", "continue", "?info writes total",
                     options=SYSTEM_OPTIONS)
    assert changes(total)[1:] == ["0 -> 1", "1 -> 4", "4 -> 9"]


def test_a_name_may_lack_its_outer_scopes():
    full, *short, part = answers(
        PROGRAMS / "variables" / "queue" / "queue.wasm", "continue",
        "?info calls post::Parcel::cost", "?info calls Parcel::cost", "?info calls cost(long)",
        "?info calls arcel::cost")
    assert rows(full) and all(rows(text) == rows(full) for text in short)
    assert "no such function" in part
