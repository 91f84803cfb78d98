"""Why as it was in 2018, and its draft of 2017."""

import signal
import struct

import pytest

from harness.support import (EXAMPLES, PROGRAMS, assert_in_order, corpus, debug, frames, values,
                             whydbg)
from harness.why_files import dump, final_registers, instructions, save

HANOI = EXAMPLES / "why-2018" / "hanoi.wasm"
PRODUCT = EXAMPLES / "why-2017" / "product.wasm"
MASK = 2**64 - 1


def machine_of(path):
    return dict(row[:2] for row in dump(path)["Program"])["machine"]


@pytest.mark.parametrize("name", ["gcd", "reverse"])
def test_the_corpus_runs_and_assembles_to_the_same_file(tmp_path, name):
    folder = PROGRAMS / "why-2018" / name
    for program in (folder / f"{name}.why", folder / f"{name}.wasm"):
        assert machine_of(program) == "why-2018"
        assert whydbg("run", program, status=0).out == (folder / "expected.stdout").read_text()
    whydbg("asm", folder / f"{name}.wasm", "-o", tmp_path / "a.why", status=0)
    assert (tmp_path / "a.why").read_text() == (folder / f"{name}.why").read_text()


@pytest.mark.parametrize("text, machine", [
    ("#meta\n#code\n<halt>", "why-2018"),
    ("#d\nv 1\n#c\n[v] -> [$t0]", "why-2018"),
    ("#meta\n#text\n<halt>", "why-2021"),
    ("#debug\n#code\n<halt>", "why-2021"),
    ("/*\n#code\n*/ [$t0] -> [$t1]", "why-2021"),
    ("[ $t0; [$t0 < $t1] -> $t2", "why-2021"),
    ("// draft\n[$t0 * $t1]", "why-2017"),
    ("#data\nv: 1\n#code\n@start la $t0, v", "why-2017"),
    ("add t0, t1, t2", "why-2017"),
])
def test_a_source_shows_its_year_whatever_its_name(source, text, machine):
    assert machine_of(source(text)) == machine_of(source(text, "program.txt")) == machine


def test_a_binary_is_not_run_on_another_years_machine():
    old = PROGRAMS / "why-2018" / "gcd" / "gcd.why"
    assert "is for why-2018" in whydbg("run", "--machine", "why-2021", old, status=2).err
    assert "is for why-2021" in whydbg("run", "--machine", "why-2018", corpus("alu"), status=2).err


def test_a_cut_binary_of_2018_is_refused(source):
    text = (PROGRAMS / "why-2018" / "gcd" / "gcd.why").read_text()[:-17]
    assert "cut short: it holds 416 bytes" in whydbg("run", source(text, "a.why"), status=2).err


DATA = '#data\nv: 5\nw 0x0102030405060708\nn: -2\nf: 2.75\ns: "12345678"\nafter: 1\n#code\n'


@pytest.mark.parametrize("code, result", [
    ("$sp -> $r0", 128 * 2**20 - 8),
    ("[$g] -> $r0", 5),
    ("7 -> $t0; $sp -> $t1; [ $t0; [$t1] -> $r0", 7),
    ("7 -> $t0; [ $t0 $z; ] $t1 $r0", 7),
    ("-1 -> $r0; lui: 1 -> $r0", 2**32),
    ("9 -> $k10; $0 + 0 -> $t0; $k10 -> $r0", 9),
    ("1 -> $0; $0 -> $r0", 0),
    ("1 -> $t0; $t0 - 2 -> $r0 /u; $r0 += $t0 /u; $r0 -= $t0 /u", -1),
    ("-1 -> $t0; $t0 * 2 /u; $hi -> $r0", 1),
    ("1 -> $t0; 2 -> $t1; $t0 && $t1 -> $r0", 1),
    (":: 0 if $0; $r -> $r0; $r0 |= $<", 0),
    ("$* - $s -> $r0", 0),
    ("[w] -> $r0 /b", 1),
    ("[w] -> [$sp]; [$sp] -> $r0 /b", 1),
    ("*n -> $r0", -2),
    ("*f -> $r0", 2),
    ("after - s -> $r0", 16),
    ("*v + *n -> *f; *f -> $r0", 3),
    ("*v + 1 -> $r0", 6),
    ("*v++; ++*v; *v <<= 1; [v] -> $r0", 14),
    ("*v > 4 -> $r0", 1),
    ("*v > 5 -> $r0", 0),
    ("*v >= 5 -> $r0", 1),
    ("*n > 5 -> $r0 /u", 1),
    ("*n -> $t0; $t0 > $0 -> $r0 /u", 1),
    (": same if *v == 5; <halt>; @same 1 -> $r0", 1),
    (": same if *v == *n; <halt>; @same 1 -> $r0", 0),
    ("&f2 -> $t0; :: $t0; <2>; @f2 4 -> $r0; ret", 4),
    ("@a {3}; @b b - a -> $r0", 24),
    ("g(*v, 3, &v); <halt>; sub g() { [$a2] -> $r0; $r0 *  $a1; $lo + $a0 -> $r0 }", 20),
    ("1 -> $a0; 5 -> $a1; g($a1, $a0); $r0 += $a0; <halt>\nsub g\n{ $a0 - $a1 -> $r0 }", 5),
    ("3 -> $s0; g(); $s0 -> $r0; <halt>; sub g($s0, $s1) { 9 -> $s0; done; <halt> }", 3),
])
def test_what_2018_computes(source, code, result):
    assert final_registers(source(f"{DATA}{code}\n<halt>")).get("r0", 0) == result & MASK


def test_printing_in_2018(source):
    path = source('#meta\nlibrary\n#handlers\ndbz: &x\n#include\n"unused"\n#code\n'
                  '@x -255 -> $t1; <prs "aa">; <p $t1>; 2 -> $t1; <print $t1>; <halt>')
    assert whydbg("run", path, status=0).out == "aa-255$t1: 0x2 / 2\n"


@pytest.mark.parametrize("code, number", [("<eval $t0>", signal.SIGILL),
                                          ("$t0 % $0 -> $t0", signal.SIGFPE)])
def test_faults_in_2018(source, code, number):
    whydbg("run", source(f"#code\n{code}"), status=128 + number)


@pytest.mark.parametrize("text, message", [
    ("#c\n$t0 / 2 -> $t0", "2:5: no instruction continues with '/'"),
    ("#c\n+: 8", "2:1: no instruction begins with '+'"),
    ("#code\ndone", "2:1: 'done' is outside any sub"),
    ("#code\nsub f() {\n<halt>", "2:1: this sub has no closing '}'"),
    ("#code\nsub f() {\nsub g() {\n}", "3:1: the sub of line 2 is still open"),
    ("#code\n}", "2:1: this '}' closes no sub"),
    ("#code\nf(1 2)", "2:5: expected ',' or ')'"),
    ("#code\nf(1,", "2:5: expected a register, a number"),
    ("#code\nf(" + "1, " * 16 + "1)", "2:51: a call may have at most 16 arguments"),
    ("#code\nf()", "2:1: 'f' is not defined"),
    ("#code\n<7>", "2:2: expected print, halt"),
    ("#data\nv:\n#code\n<halt>", "2:3: expected a number or a label"),
    ("add $t0, $t10, $t1", "1:10: there is no register $t10"),
    ("[$hi -> $t0]", "1:2: there is no register $hi"),
    ("mfhi $t0\n<halt>", "2:1: no instruction begins with '<'"),
])
def test_a_mistake_is_named(source, text, message):
    assert f"program.wasm:{message}" in whydbg("run", source(text), status=1).err


def test_sources_of_2018_link_but_its_binaries_do_not(source, tmp_path):
    main = source("#data\nv: 6\n#code\nshow(*v); <halt>", "main.wasm")
    library = source("#data\nw: 1\n#code\nsub show() { <prd $a0>; <prd *w> }", "library.wasm")
    whydbg("link", main, library, "-o", tmp_path / "a.why", status=0)
    assert whydbg("run", tmp_path / "a.why", status=0).out == "61"
    done = whydbg("link", main, tmp_path / "a.why", "-o", tmp_path / "b.why", status=2)
    assert "no relocations" in done.err


def test_the_example_of_2018_runs():
    assert whydbg("run", HANOI, status=0).out == (
        "A to C\nA to B\nC to B\nA to C\nB to A\nB to C\nA to C\n7 moves\n")


def test_gdb_shows_big_endian_globals_and_subs():
    text = debug(HANOI, "watch moves", "continue", "backtrace", "print discs", "print moves",
                 "set var moves = 100", "delete", "continue")
    assert values(text) == ["3", "1"]
    assert frames(text) == ["move", "move", "move", "main"]
    assert "106 moves" in text


def test_a_binary_of_2018_is_debugged_by_its_listing():
    text = debug(PROGRAMS / "why-2018" / "gcd" / "gcd.why", "break sub_138", "continue", "step",
                 "backtrace")
    assert_in_order(text, "[ $s0", "$a0 -> $r0")
    assert frames(text) == ["sub_138", "_start"]


A, B = 0x0123456789abcdef, -0x1100000011


@pytest.mark.parametrize("mnemonic, bracketed, result", [
    ("add $r0, $t0, $t1", "[$t0 + $t1 -> $r0]", A + B),
    ("sub r0, t0, t1", "[$t0 - $t1 -> $r0]", A - B),
    ("mult $t0, $t1; mfhi $r0", "[$t0 * $t1]; [%hi -> $r0]", A * B >> 64),
    ("mult $t0, $t1; mflo $r0", "[$t0 * $t1]; [%lo -> $r0]", A * B),
    ("and $r0, $t0, $t1", "[$t0 & $t1 -> $r0]", A & B),
    ("nand $r0, $t0, $t1", "[$t0 ~& $t1 -> $r0]", ~(A & B)),
    ("or $r0, $t0, $t1", "[$t0 | $t1 -> $r0]", A | B),
    ("nor $r0, $t0, $t1", "[$t0 ~| $t1 -> $r0]", ~(A | B)),
    ("xor $r0, $t0, $t1", "[$t0 x $t1 -> $r0]", A ^ B),
    ("xnor $r0, $t0, $t1", "[$t0 ~x $t1 -> $r0]", ~(A ^ B)),
    ("not $r0, $t0", "[~$t0 -> $r0]", ~A),
    ("andi $r0, $t0, 60", "[$t0 & 60 -> $r0]", A & 60),
    ("nandi $r0, $t0, 60", "[$t0 ~& 60 -> $r0]", ~(A & 60)),
    ("ori $r0, $t0, 60", "[$t0 | 60 -> $r0]", A | 60),
    ("nori $r0, $t0, 60", "[$t0 ~| 60 -> $r0]", ~(A | 60)),
    ("xori $r0, $t0, -60", "[$t0 x -60 -> $r0]", A ^ -60),
    ("xnori $r0, $t0, 60", "[$t0 ~x 60 -> $r0]", ~(A ^ 60)),
    ("andi $r0, $t0, 0xffffffff", "[$t0 & 0xffffffff -> $r0]", A & 0xffffffff),
    ("andi $r0, $t0, -16", "[$t0 & -16 -> $r0]", A & -16),
    ("nandi $r0, $t0, 0x80000000", "[$t0 ~& 0x80000000 -> $r0]", ~(A & 2**31)),
    ("ori $r0, $t0, 0xf0000000", "[$t0 | 0xf0000000 -> $r0]", A | 0xf0000000),
    ("nori $r0, $t0, 0xf0000000", "[$t0 ~| 0xf0000000 -> $r0]", ~(A | 0xf0000000)),
    ("xori $r0, $t0, 0xf0000000", "[$t0 x 0xf0000000 -> $r0]", A ^ 0xf0000000),
    ("xnori $r0, $t0, 0xf0000000", "[$t0 ~x 0xf0000000 -> $r0]", ~(A ^ 0xf0000000)),
    ("li $r0, 1; lui $r0, 2", "[1 -> $r0]; [lui: 2 -> $r0]", 2 << 32),
    ("li $r0, 0xffffffff", "[0xffffffff -> $r0]", 0xffffffff),
    ("li $r0, 0x7fffffffffffffff", "[0x7fffffffffffffff -> $r0]", 2**63 - 1),
    ("mv $r0, $t1", "[$t1 -> $r0]", B),
    ("la $r0, w; sub $r0, $r0, $gp", "[&w -> $r0]; [$r0 - $gp -> $r0]", 8),
])
def test_both_notations_of_2017(source, mnemonic, bracketed, result):
    for code in (mnemonic, bracketed):
        path = source(f"#data\nv: 1\nw: 2\n#code\nli $t0, {A}\n[{B} -> $t1]\n{code}")
        assert final_registers(path)["r0"] == result & MASK


def test_the_drafts_64_registers_are_distinct(source):
    names = [f"{family}{i:x}" for family, count in zip("ratskmf", (4, 8, 16, 16, 8, 3, 4))
             for i in range(count)] + ["gp", "sp", "fp", "ra"]
    numbered = {name: i + 1 for i, name in enumerate(names)}
    path = source("".join(f"li ${name}, {number}\n" for name, number in numbered.items()))
    assert len(names) == 63 and final_registers(path) == numbered
    assert instructions(path)[-2:] == ["li $ra, 63", "<halt>"]


def test_gdb_shows_the_draft_under_its_own_names():
    text = debug(PRODUCT, "set $ra = 8", "break _end", "continue",
                 "print/x $r0", "print $hi", "print/x $ra", "print $t10")
    product = 0x123456789abcdef0 * 1000
    assert values(text) == [hex(product & MASK), str(product >> 64), "0x8", "void"]


def test_li_is_the_drafts_lui_and_ori(source, tmp_path):
    path = source("li $t0, 0x123456789abcdef0\nlui $t1, 0x12345678\nori $t1, $t1, 0x9abcdef0")
    assert instructions(path)[:2] == ["lui $t0, 305419896", "ori $t0, $t0, 0x9abcdef0"]
    whydbg("asm", path, "-o", tmp_path / "a.why", status=0)
    for program in (path, tmp_path / "a.why"):
        registers = final_registers(program)
        assert registers["t0"] == registers["t1"] == 0x123456789abcdef0


def with_handlers(count, unit=1):
    """Prints the 7 at $g. The header counts in `unit`s of bytes."""
    data = 56 + 8 * count
    header = [address // unit for address in (56, data, data + 8, data + 32)]
    load, print_it, halt = 0x0120005380000001, 0x01f009c000000005, 0x01f0000000000002
    return (struct.pack(">4Q", *header) + b"0" * 16 + b"?\0?\0?\0\0\0" + bytes(8 * count) +
            struct.pack(">4Q", 7, load, print_it, halt))


@pytest.mark.parametrize("count", [0, 1, 256])
def test_a_binary_may_have_any_number_of_handler_words(tmp_path, count):
    assert whydbg("run", save(tmp_path / "a.why", with_handlers(count)), status=0).out == "7"


def test_a_header_in_words_is_refused_for_that(tmp_path):
    path = save(tmp_path / "a.why", with_handlers(256, unit=8))
    assert "word addresses" in whydbg("run", path, status=2).err


def test_big_endian_memory_can_be_read_at_any_address(source):
    path = source("#data\nanswer: 42\nnext: -2\n#code\n<halt>")
    text = debug(path, "print *(int64_t *) &answer@2", "print *(uint16_t *) ((char *) &next + 6)",
                 "set var *(uint64_t *) &answer = 43", "monitor words answer 2",
                 "monitor words $g 0", "monitor words $sp 2")
    assert values(text) == ["{42, -2}", "65534"]
    assert_in_order(text, "<answer>:  0x000000000000002b  43", "<next>:  0xfffffffffffffffe  -2",
                    "Give an address", "0x7fffff8:  0x0", "There is no word at 0x8000000")
