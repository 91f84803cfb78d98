"""gdb's commands on parameters, locals and types, in outer frames and in reverse too."""

import re
import shutil
import subprocess

import pytest

from harness.support import (PATIENCE, PROGRAMS, Server, assert_in_order, corpus, debug,
                             debug_with_extension, gdb, values, whydbg)


def program(name):
    return PROGRAMS / "variables" / name / f"{name}.why"


RECORDS, SCOPES, QUEUE, RECURSE = (*map(program, ("records", "scopes", "queue")), corpus("recurse"))
VIRTUALS = PROGRAMS / "virtuals" / "virtuals.wasm"
BY_VALUE = PROGRAMS / "native" / "by-value" / "p.wasm"
TYPED = sorted(path for path in PROGRAMS.glob("*/*/*.why")
               if path.stem == path.parent.name and any(path.parent.glob("*.ll")))


@pytest.mark.parametrize("path", TYPED, ids=lambda path: path.stem)
def test_readers_find_nothing_wrong_in_the_exported_file(path, tmp_path):
    elf = tmp_path / "symbols.elf"
    assert whydbg("elf", path, "-o", elf, status=0).err == ""
    for command in (["llvm-dwarfdump", "--verify"], ["readelf", "--debug-dump", "--enable-checks"]):
        done = subprocess.run([*command, elf], capture_output=True, timeout=PATIENCE)
        assert (done.returncode, done.stderr) == (0, b""), done.stdout[-2000:]
    text = gdb("set complaints 100", f"file -readnow {elf}", "whatis main")
    assert "type = int (void)" in text and "During symbol reading" not in text


def test_the_exported_file_has_types_and_locals(tmp_path):
    whydbg("elf", RECORDS, "-o", tmp_path / "symbols.elf", status=0)
    text = gdb(f"file {tmp_path / 'symbols.elf'}", "print grid", "print BLUE + 0",
               "info scope sum_keys", "ptype struct mode")
    assert values(text) == ["{{1, 2, 3}, {4, 5, 6}}", "6"]
    assert_in_order(text, "Symbol node is", "Symbol seen is", "unsigned int code : 12;")


def test_arguments_and_locals_in_every_frame():
    text = debug(RECORDS, "break records.c:43", "continue", "continue", "info args", "info locals",
                 "backtrace full", "up", "info locals", "print nodes[0].next->next->key")
    assert_in_order(text, "\nnode = 0x", "\nseen = 1\ntotal = 30\n", "#0  sum_keys (node=0x",
                    "total = 30", "#1 ", "ticks = 41", "#1 ",
                    "\nline = {x0 = 1, y0 = 2, x1 = 8, y1 = 11}\n", "\ncolour = BLUE\n")
    assert values(text) == ["30"]


def test_break_stops_with_every_argument_in_place():
    text = debug(SCOPES, "break eight", "break total_of", "continue", "continue")
    assert_in_order(text, "eight (a=1, b=2, c=3, d=65 'A', e=5, f=6, g=7, h=200 '\\310')",
                    "total_of (count=3)")


def test_types():
    text = debug(RECORDS, "ptype segment", "ptype enum colour", "whatis handler", "whatis title",
                 "whatis bump", "ptype union word", "print sizeof (struct tag)")
    assert_in_order(text, "type = struct {\n    int x0;", "enum colour {RED, GREEN = 5, BLUE}",
                    "type = long (*)(struct node *)", "type = const char * const",
                    "type = void (long *)", "unsigned short halves[2];")
    assert values(text) == ["24"]


def test_classes():
    text = debug(QUEUE, "ptype post::Parcel", "ptype Ring<long, 3>", "break post::Parcel::cost",
                 "continue", "whatis this", "print id", "print post::Rank::high")
    assert_in_order(text, "struct post::Parcel : public post::Item {", "long cost(long) const;",
                    "class Ring<long, 3> [with T = long]", "private:", "T slots[3];", "public:",
                    "static T pushes;", "void push(const T &);",
                    "post::Parcel::cost (this=0x", ", rate=2)", "type = const post::Parcel *")
    assert values(text) == ["700", "post::Rank::high"]


def test_assignments_reach_the_program_and_can_be_gone_back_over():
    with Server(RECORDS) as server:
        text = server.gdb("break span", "continue", "up", "set var line.x1 = 101",
                          "set var mode.level = 2", "print mode", "down", "next", "next",
                          "set var dy = 5", "finish", "reverse-continue", "reverse-stepi", "up",
                          "print line.x1", "delete", "continue")
        assert values(text) == ["{ready = 1, level = 2, code = 1234, owner = 77}", "105", "8"]
        assert b"span=105" in server.output


def test_display_follows_a_parameter_both_ways():
    text = debug(RECURSE, "break factorial", "continue", "display n", "continue", "continue",
                 "reverse-continue", "info args", "up", "info args")
    assert re.findall(r"^1: n = (\d+)", text, re.M) == ["9", "8", "9"]
    assert re.findall(r"^n = (\d+)", text, re.M) == ["9", "10"]


def test_a_watchpoint_on_a_local_works_both_ways_and_ends_with_its_frame():
    text = debug(RECORDS, "tbreak records.c:42", "continue", "watch total", "continue", "continue",
                 "reverse-continue", *["continue"] * 3)
    assert re.findall(r"New value = (\d+)", text) == ["10", "30", "10", "30", "60"]
    assert "Hardware watchpoint 2: total" in text and "Watchpoint 2 deleted because" in text


def test_a_watchpoint_on_an_outer_frames_local():
    text = debug(RECORDS, "tbreak bump", "continue", "up", "watch ticks", "continue",
                 "reverse-continue")
    stops = re.findall(r"New value = (\d+)\n(?:0x\w+ in )?(\w+)", text)
    assert stops == [("41", "bump"), ("40", "bump")]


def test_with_the_extension_a_watchpoint_on_a_local_outlives_a_call():
    text = debug_with_extension(RECORDS, "tbreak records.c:42", "continue", "watch total",
                                "print next_colour(RED)", "print sum_keys(0)", "continue")
    assert values(text) == ["GREEN", "0"] and "New value = 10" in text and "deleted" not in text


@pytest.mark.parametrize("path, place, seen", [
    (RECURSE, "factorial if n == 3", "factorial (n=3)"),
    (RECURSE, "*factorial if n == 3", "factorial (n=3)"),
    (RECORDS, "records.c:43 if node->next == 0 && seen == 2", "<nodes+48>)"),
    (SCOPES, "scopes.c:62 if wide.right == 8 && before == 98", "aligned (depth=1)"),
    (QUEUE, "queue.cpp:21 if base == 48 && floor == 4", "rate=4)"),
])
def test_conditions_are_evaluated_in_the_server(path, place, seen):
    text = debug(path, f"break {place}", "set debug remote 1", "continue")
    assert text.count("Packet received: T") <= 1
    assert seen in re.sub(r" *\[remote\].*\n", "", text)


def test_a_condition_holds_in_reverse():
    text = debug(RECURSE, "tbreak inner", "continue", "break factorial if n == 4",
                 "reverse-continue", "print n", "up 2", "print n")
    assert values(text) == ["4", "6"]


@pytest.mark.parametrize("path, function, result", [
    (RECORDS, "next_colour", ["GREEN"]), (RECORDS, "bump", []), (SCOPES, "eight", ["289"]),
    (SCOPES, "total_of", ["60"]), (SCOPES, "gap", ["15"]), (QUEUE, "post::Parcel::cost", ["28"])])
def test_finish_shows_the_true_type(path, function, result):
    text = debug(path, f"break {function}", "continue", "finish", "backtrace")
    assert values(text) == result and re.search(r"^#0 .*main \(\)", text, re.M)


def test_a_large_result_is_neither_guessed_nor_asked_for():
    text = debug(SCOPES, "break make_box", "continue", "finish", "print make_box(1)")
    assert values(text) == []
    assert_in_order(text, "cannot determine its returned value", "Cannot call the function")


def test_calls_convert_their_arguments():
    text = debug(SCOPES, "tbreak next_ticket", "continue", "up", "print shadow(1.9)",
                 "print gap(pair)", "print eight(-1, -2, -3, 4, 5, 6, -7, 264)", "print eight(1)",
                 "continue")
    assert values(text) == ["62", "15", "10"]
    assert_in_order(text, "Too few arguments", "exited normally")


@pytest.mark.parametrize("has_types", [True, False])
def test_many_arguments_and_variadic_calls(has_types, tmp_path):
    text = debug(SCOPES if has_types else shutil.copy(SCOPES, tmp_path), "tbreak main", "continue",
                 "print eight(1, 2, 3, 4, 5, 6, -7, 8)", "print total_of(0)",
                 "print total_of(8, 1, 2, 3, 4, 5, 6, -7, 8L << 32)", "continue")
    assert values(text) == ["22", "0", str(14 + (8 << 32))] and "exited normally" in text


def test_assembly_gets_arguments_in_all_its_registers_and_then_on_the_stack(source):
    path = source("#text\n@main\n<halt>\n@seventh\n$a6 -> $r0\nret\n@sixteenth\n$af -> $r0\nret\n"
                  "@seventeenth\n[$sp] -> $r0\nret\n")
    many = ", ".join(map(str, range(1, 18)))
    text = debug(path, "print seventh(1, 2, 3, 4, 5, 6, 7L << 40)",
                 "print seventh(1, 2, 3, 4, 5, 6, -7)", f"print sixteenth({many})",
                 f"print seventeenth({many})", "call seventh(1.5)")
    assert values(text) == [str(7 << 40), "-7", "16", "17"]
    assert 'Could not write register "XMM0"' in text


def test_calls_with_pointers_and_enumerators():
    text = debug(RECORDS, "tbreak span", "continue", "up", "call bump(&ticks)", "print ticks",
                 "print next_colour(RED)", "print handler(&nodes[1])", "print span(&line)")
    assert values(text) == ["42", "GREEN", "52", "16"]


@pytest.mark.parametrize("run", [debug, debug_with_extension])
def test_cplusplus_calls(run):
    text = run(QUEUE, "tbreak queue.cpp:76", "continue", "print parcel.cost(10)",
               "call raise(parcel, 2)", "print parcel.floor", "print ring.size()",
               "show overload-resolution")
    assert values(text) == ["124", "6", "4"] and "C++ functions is on" in text


def test_expect_sees_locals(source):
    script = "break records.c:43\ncontinue\nexpect total == 10\nup\nexpect mode.code == {}\n"
    whydbg("check", RECORDS, source(script.format(1234), "a.check"), status=0)
    whydbg("check", RECORDS, source(script.format(1), "b.check"), status=1)


@pytest.mark.parametrize("offset", [0xffff800000000000, 0xffffffffffff0000], ids=hex)
def test_code_and_stack_at_a_high_alias(offset, tmp_path):
    """The kernel's first page holds `factorial` too, which it calls in place of `add`."""
    kernel = (PROGRAMS / "kernels" / "high.wasm").read_text()
    kernel = kernel.replace("0x1234567812345678", hex(offset)).replace("&add", "&factorial")
    (tmp_path / "kernel.wasm").write_text(kernel)
    compiled = RECURSE.with_suffix(".wasm")
    whydbg("link", tmp_path / "kernel.wasm", compiled, "-o", tmp_path / "high.why", status=0)
    text = debug(tmp_path / "high.why",
                 f"add-symbol-file target:/whydbg/high.why.elf -o {offset:#x}",
                 "break factorial if n == 3", "continue", "print/x &n", "print/x &calls", "print n",
                 "finish", options=["--debug-info", compiled.with_suffix(".ll")])
    local, counter, *rest = values(text)
    assert int(local, 16) > offset and int(counter, 16) > offset and rest == ["3", "6"], text


def test_a_function_with_a_byte_like_ret_has_variables_too(tmp_path):
    """It is in the other unit, whose location lists are hidden."""
    path, elf = tmp_path / "recurse.wasm", tmp_path / "symbols.elf"
    path.write_text(RECURSE.with_suffix(".wasm").read_text().replace("$t5 + 1 ->", "$t5 + 195 ->"))
    ir = tmp_path / "edited.ll"
    ir.write_text(RECURSE.with_suffix(".ll").read_text().replace("i64 %4, 1,", "i64 %4, 195,", 1))
    options = ["--debug-info", ir]
    text = debug(path, "tbreak factorial if n == 8", "set debug remote 1", "continue",
                 "set debug remote 0", "frame", "watch n", "set var n = 2", "print n",
                 "up", "print n", "down", "delete", "finish", "tbreak *inner", "continue",
                 "info locals", options=options)
    assert text.count("Packet received: T") == 1 and "(n=8) at recurse.c:8" in text
    assert values(text) == ["2", "9", "2"] and "squared = <optimized out>" in text
    whydbg("elf", *options, path, "-o", elf, status=0)
    assert b"DW_OP_call4" in subprocess.check_output(["llvm-dwarfdump", elf])
    subprocess.run(["llvm-dwarfdump", "--verify", "--quiet", elf], check=True)


def test_a_base_is_where_the_code_reaches_it():
    text = debug(program("hiding"), "break on_many_lines", "continue", "up", "print both.first",
                 "print both.second", "print with_table.second")
    assert values(text) == ["1", "3", "5"]


@pytest.mark.parametrize("is_recorded", [False, True])
def test_a_virtual_call_runs_the_method_of_the_objects_own_class(is_recorded, tmp_path):
    path, arrive = VIRTUALS, "continue"
    if is_recorded:
        whydbg("run", path, "--record", tmp_path / "run.whyrec", status=0)
        path, arrive = tmp_path / "run.whyrec", "reverse-continue"
    text = debug(path, "break look", arrive, "print shape->area()", "print same.area()",
                 "print shape->sides()", "print shape->scaled(2)", "print shape->plain()",
                 "set print object on", "print shape->width")
    assert values(text) == ["12", "12", "4", "24", "1", "3"]


def test_a_virtual_method_takes_a_large_struct():
    text = debug(VIRTUALS, "break look", "continue", "print shape->sum(triple)")
    assert values(text) == ["4"]


@pytest.mark.parametrize("call", ["to_maker->make()", "to_maker->Maker::make()"])
def test_a_method_that_returns_a_large_struct_is_refused_and_nothing_changes(call):
    state = "print {(long) $pc, (long) $sp, $a0, $instructions}"
    text = debug(BY_VALUE, "break stop", "continue", "up", state, f"print {call}", state,
                 "continue")
    before, after = values(text)
    assert before == after and "exited normally" in text


def test_a_method_that_cannot_be_called_still_has_its_name_and_type():
    text = debug(BY_VALUE, "break Maker::make", "ptype Maker", "info breakpoints",
                 "print 'Maker::make() const'")
    assert_in_order(text, "file p.cpp, line", "Row make(void) const;", "in Maker::make() const at",
                    "<Maker::make() const>")


def test_a_static_hides_other_variables_only_in_its_block():
    look = ("continue", "up", "print count", "print n", "print v")
    text = debug(program("hiding"), "break stop", *look, *look)
    assert values(text) == ["8", "61", "51", "100", "2", "1"]


def test_a_name_has_no_value_if_it_may_mean_a_static_of_an_unknown_block():
    text = debug(program("hiding"), "break hiding.cpp:26", "continue", "print count", "print n",
                 "print alone", "print ::count")
    assert values(text) == ["<optimized out>", "<optimized out>", "10", "100"]


def test_a_struct_of_doubtful_size_has_no_value_if_there_is_an_array_of_it():
    text = debug(program("doubts"), "break hidden", "continue", "up", "print one", "print *listed",
                 "print listed[1]")
    assert values(text) == ["<incomplete type>"] * 2 and "pointer math on incomplete type" in text


def test_nor_if_compiled_code_outside_its_module_may_index_it(tmp_path):
    folder = program("doubts").parent
    shutil.copy(folder / "doubts.why", tmp_path)
    ir = (folder / "doubts.ll").read_text()
    (tmp_path / "doubts.ll").write_text(re.sub(r"define [^\n]*@after\(.*?\n}", "", ir, flags=re.S))
    text = debug(tmp_path / "doubts.why", "break hidden", "continue", "up", "print size",
                 "print *first", "print first[1]")
    assert values(text) == ["16", "<incomplete type>"] and "pointer math on incomplete" in text


def test_a_static_in_a_block_with_no_code_is_not_shown_for_the_name_that_it_hides():
    text = debug(program("doubts"), "break doubts.c:27", "continue", "print count", "print v",
                 "next", "print count", "print v")
    assert values(text) == ["<optimized out>"] * 3 + ["1"]
