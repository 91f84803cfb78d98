"""Why's assembler and linker. unit/test_why_toolchain.c compares the corpus byte for byte."""

import re
import shutil

import pytest

from harness.support import PROGRAMS, ROOT, assert_in_order, corpus, debug, values, whydbg
from harness.why_files import (dump, final_registers, instructions, kinds, lines, split, symbol,
                               symbols_of, words)

LINKED = PROGRAMS / "why" / "linked"


@pytest.fixture
def assemble(source):
    def build(text, name="program"):
        path = source(text, f"{name}.wasm")
        whydbg("asm", path, "-o", path.with_suffix(".why"), status=0)
        return path.with_suffix(".why")
    return build


def output_of(path):
    return whydbg("run", path, status=0).out


@pytest.mark.parametrize("name", ["alu", "flow", "format", "memory", "modern", "newops", "recurse",
                                  "shapes", "traps", "twofile"])
def test_a_source_runs_in_place_of_its_binary(name):
    binary = corpus(name)
    assert (whydbg("run", binary.with_suffix(".wasm"), status=0).stdout
            == binary.with_name("expected.stdout").read_bytes())


@pytest.mark.parametrize("main", ["linked_main.obj.why", "linked.wasm", "ours"])
@pytest.mark.parametrize("library", ["linked_lib.obj.why", "linked_lib.wasm", "ours"])
def test_objects_and_sources_link_in_any_mixture(tmp_path, main, library):
    def choose(choice, stem):
        if choice != "ours":
            return LINKED / choice
        whydbg("asm", LINKED / f"{stem}.wasm", "-o", tmp_path / f"{stem}.why", status=0)
        return tmp_path / f"{stem}.why"
    program = tmp_path / "program.why"
    whydbg("link", choose(main, "linked"), choose(library, "linked_lib"), "-o", program, status=0)
    assert output_of(program) == (LINKED / "expected.stdout").read_text()
    assert instructions(program) == instructions(corpus("linked"))
    without_ir = shutil.copy(corpus("linked"), tmp_path)
    assert lines(without_ir).items() <= lines(program).items()


def test_the_example_in_the_manual_runs(source):
    example = re.search(r"```\n(.*?)```", (ROOT / "docs" / "assembly.md").read_text(), re.S)[1]
    assert output_of(source(example)) == "Hello!\n"


@pytest.mark.parametrize("written, meaning", [
    ("$t0 += $t1; $t0 >>>= 2", "$t0 + $t1 -> $t0; $t0 >>> 2 -> $t0"),
    ("$t0 ~x= 3; $t0 x= $t1; $t0 !xx= $t1",
     "$t0 ~x 3 -> $t0; $t0 x $t1 -> $t0; $t0 !xx $t1 -> $t0"),
    ("$t0 %= $t1 /u; $t0 !&&= $t1", "$t0 % $t1 -> $t0 /u; $t0 !&& $t1 -> $t0"),
    ("$t10++; $t0--", "$t10 + 1 -> $t10; $t0 - 1 -> $t0"),
    ("~$t0.; !$t1.", "~$t0 -> $t0; !$t1 -> $t1"),
    ("ret; !ret", ": $rt; : $rt"),
    ("[ $a0 $a1; ] $a1 $a0", "[ $a0; [ $a1; ] $a1; ] $a0"),
    ("$t0 > $t1 -> $t2; $t0 >= $t1 -> $t2 /u", "$t1 < $t0 -> $t2; $t1 <= $t0 -> $t2 /u"),
    (": $t2 if $t0 == $t1", "$t0 == $t1 -> $m7; : $t2 if $m7"),
    ("@here :: here if $t0 == -1", "$t0 == -1 -> $m7; :: here if $m7"),
    ("<p $t0>; <prc 'a'>", "<prd $t0>; 97 -> $m7; <prc $m7>"),
    ('<p "aab">', "97 -> $m7; <prc $m7>; <prc $m7>; 98 -> $m7; <prc $m7>"),
    ("<io getname>; <io>; <eval $t0>", "7 -> $a0; <io>; <io>; <eval $t0>"),
    ("'\\n'->$t0;0x10->$t0;0b11->$t0;0xffffffff->$t0", "10 -> $t0; 16 -> $t0; 3 -> $t0; -1 -> $t0"),
    ('@x x -> $t0; &x -> $t0; "x" -> $t0', "&x -> $t0; &x -> $t0; &x -> $t0"),
    ("@if @memset : if if $t0; memset -> $t0", ": if if $t0; &if -> $t0"),
    ('@"a \\"b\\"" :: "a \\"b\\""', ':: "a \\"b\\""'),
    ("@a.b_$`c : a.b_$`c", ": a.b_$`c"),
    ("@a b - a -> $t0; @b [a + 8] -> $t0", "8 -> $t0; [b] -> $t0"),
    ("$t0 /* ; */ -> $t1 // ; <halt>", "$t0 -> $t1"),
])
def test_what_a_form_means(source, written, meaning):
    assert "; ".join(instructions(source(written))) == meaning


def test_a_sized_pop_writes_the_register_that_it_names(source):
    assert final_registers(source("0x1234 -> $t0; [:2 $t0; ]:2 $t1; <halt>"))["t1"] == 0x1234


@pytest.mark.parametrize("text, data", [
    (r'%string "\n\r\t\a\b\e\\\'\"\x80"; %stringz "é"', b"\n\r\t\a\b\x1b\\'\"\x80\xc3\xa9\0\0\0\0"),
    ("%8b 18446744073709551615; %8b -9223372036854775808", words(-1, 2**63)),
    ("%4b -1; %2b 65535; %1b 'a'; %1b (1 + 2) * 3 << 1 | 1", b"\xff" * 6 + b"a\x13"),
    ("%1b 1; %align 4; %fill 2 7; %fill 2 -1", b"\1\0\0\0\7\7\xff\xff"),
    ("%8b .; @a %8b . + 1; %8b b - a; @b %8b . - a", words(0x50, 0x59, 16, 16)),
    ("@a %8b a - 8; %4b a; %4b 0", words(0x48, 0x50)),
])
def test_what_a_directive_adds(assemble, text, data):
    assert split(assemble(f"<halt>\n%data\n{text}"))["data"] == data


def test_a_large_alignment_holds_for_the_address_even_after_linking(assemble, tmp_path):
    main = assemble("&table -> $r0; <halt>; %data; %1b 1", "main")
    tables = assemble("%data; %1b 2; %align 65536; @table %8b 3", "tables")
    whydbg("link", main, tables, "-o", tmp_path / "a.why", status=0)
    assert final_registers(tmp_path / "a.why")["r0"] % 65536 == 0


def test_end_is_the_size_of_the_program(assemble):
    path = assemble(".end -> $r0; lui: .end -> $r0; <halt>")
    size = 8 * len(path.read_text().split())
    assert final_registers(path)["r0"] == size
    assert (".end", 0, size) in symbols_of(split(path)["symbols"])


def test_symbols_are_written_as_the_original_tools_read_them(assemble):
    parts = split(assemble(":: far; @near <halt>; %data; %8b 0; @variable %8b near"))
    assert parts["symbols"].endswith(
        symbol("far", 0, 0) + symbol("near", 4, 8) + symbol("variable", 3, 8))
    assert parts["code"][:8] == words(0x00f0100200000000)
    assert sorted(parts["relocations"][at:at + 24] for at in (0, 24)) == [
        words(1 << 3 | 4, 0, 0), words(2 << 3 | 1, 0, 8)]


def test_metadata_has_defaults_and_short_headings(assemble):
    assert split(assemble("<halt>"))["meta"] == b"0" * 16 + b"?\0?\0?\0\0\0"
    path = assemble('#m\nname = "n"; orcid: "0000-0001-0002-000X"\n#dbg\n#t\n<halt>')
    assert split(path)["meta"] == b"000000010002000Xn\0?\0?\0\0\0"


def test_type_and_size_reach_the_debugger(source):
    path = source("@a <>; @b <halt>; %type b function; %type a instruction\n"
                  "%data; @v %4b 7; %size v . - v; %4b 9; %type v object")
    assert kinds(path) == {"a": "function", "b": "function", "v": "data"}
    assert values(debug(path, "print v", "print sizeof v")) == ["7", "4"]


def test_a_mark_covers_any_number_of_instructions(assemble):
    path = assemble('#debug\n1 "a.c"\n2 "f"\n3 0 4 1 1\n3 0 5 1 1\n#text\n@f\n'
                    + "<> !2\n" * 600 + "<> !3\n<> !2\n<>\n@own\n<halt>")
    assert list(lines(path).values()) == ["a.c:4 (body)", "a.c:5", "a.c:4", "program.wasm:612"]


@pytest.mark.parametrize("column", [1768713833, -559038737])
def test_the_arbitrary_column_that_ll2w_writes_for_none_is_ignored(assemble, column):
    path = assemble(f'#debug\n1 "a.c"\n2 "f"\n3 0 4 1 1\n3 0 5 {column} 1\n3 0 0 {column} 1\n'
                    "#text\n@f\n<> !2\n<> !3\n<halt> !4")
    assert list(lines(path).values())[:2] == ["a.c:4 (body)", "a.c:5"]


STEPPED = "@main\n\t:: work\n\t<halt>\n@work\n\t1 -> $t0\n\t<p \"ab\">\n\tret\n"


def test_assembly_lines_survive_in_a_binary_in_another_folder(source, tmp_path):
    source(STEPPED)
    (tmp_path / "out").mkdir()
    whydbg("asm", "program.wasm", "-o", "out/a.why", cwd=tmp_path, status=0)
    text = debug(tmp_path / "out" / "a.why", "break program.wasm:6", "break work", "continue",
                 "continue", "next", cwd="/")
    assert_in_order(text, "5\t\t1 -> $t0", '6\t\t<p "ab">', "7\t\tret")


def test_a_binary_finds_its_source_after_both_have_moved(tmp_path):
    (tmp_path / "old").mkdir()
    (tmp_path / "old" / "a.wasm").write_text(STEPPED)
    whydbg("asm", "a.wasm", "-o", "a.why", cwd=tmp_path / "old", status=0)
    shutil.move(tmp_path / "old", tmp_path / "new")
    assert "2\t\t:: work" in debug(tmp_path / "new" / "a.why", cwd="/")


def test_includes_are_relative_and_go_in_once(source, assemble, tmp_path):
    (tmp_path / "lib").mkdir()
    assemble('@two <p "2">; ret', "lib/two")
    source('#include "../main.wasm" "two.why"\n#text\n@one <p "1">; : two', "lib/one.wasm")
    main = source('#include\n"lib/one.wasm"\n"lib/two.why"\n#text\n:: one; <halt>', "main.wasm")
    assert output_of(main) == "12"


def test_a_dotted_name_belongs_to_its_file(source, tmp_path):
    text = "@{}\n[.str] -> $t0; <prd $t0>; {}\n%data\n@.str %8b {}"
    first = source(text.format("first", ": second", 1), "first.wasm")
    second = source(text.format("second", "<halt>", 2), "second.wasm")
    whydbg("link", first, second, "-o", tmp_path / "a.why", status=0)
    assert output_of(tmp_path / "a.why") == "12"


def test_the_linker_names_what_is_missing_or_doubled(assemble, tmp_path):
    first = assemble("@twice :: missing", "first")
    second = assemble("@twice ret", "second")
    assert whydbg("link", first, second, "-o", tmp_path / "a.why", status=1).err.splitlines() == [
        f"{second}: 'twice' is already defined, in {first}", f"{first}: 'missing' is not defined"]
    assert not (tmp_path / "a.why").exists()


def test_errors_show_place_line_and_caret_and_leave_the_old_output(source, tmp_path):
    source('#text\n\t/* é */ $t0 + $t99 -> $t1\n<halt>\n<prd 5>\n')
    (tmp_path / "a.why").write_text("old")
    assert whydbg("asm", "program.wasm", "-o", "a.why", cwd=tmp_path, status=1).err == (
        "program.wasm:2:16: there is no register $t99\n"
        "     /* é */ $t0 + $t99 -> $t1\n"
        "                   ^\n"
        "program.wasm:4:6: expected a register, found '5'\n"
        "    <prd 5>\n"
        "         ^\n"
        "program.wasm: note: read as why-2021 assembly; --machine chooses another dialect\n")
    assert (tmp_path / "a.why").read_text() == "old"


@pytest.mark.parametrize("text, message", [
    ("<>\n:: nowhere", "2:4: 'nowhere' is not defined"),
    ("@a\n@a", "2:2: 'a' is already defined, at "),
    ("@.end", "1:2: '.end' is a built-in name"),
    ("#text\nloop:", "2:1: a label is written @loop"),
    ("#text\nadd $t0, $t1", "2:1: no instruction begins with 'add'"),
    ("$t0 + $t1", "1:10: expected '->' before the end"),
    ("$t0 ? 3", "1:5: no instruction continues with '?'"),
    ("4294967296 -> $t0", "1:1: 4294967296 does not fit in 32 bits"),
    ("1x -> $t0", "1:1: malformed number"),
    ("%1b 256", "1:5: 256 does not fit in 8 bits"),
    ("@a %2b a", "1:8: an address needs 4 or 8 bytes"),
    ("@a %8b a * 2", "1:10: an address can only have"),
    ("@a <>; %data; @b %8b b - a", "1:24: both labels of a difference"),
    ("%8b 1 / 0", "1:7: division by zero"),
    ("%fill later 0; @later", "1:7: this must be a number"),
    ("%align 0", "1:8: an alignment must be from 1"),
    ("%1b 1\n<halt>", "2:1: an instruction must start at a multiple of 8"),
    ("%word 1", "1:1: there is no directive or instruction %word"),
    ('%string "a', "1:9: the closing quote is missing"),
    ('@""', "1:2: a name must have"),
    ("<io reed>", "1:5: expected devcount"),
    ("/* <halt>", "1:1: this comment never ends"),
    ("#txet\n<halt>", "1:1: there is no section #txet"),
    ('#meta\norcid: "1"', "2:8: an ORCID has 16 digits"),
    ("<halt> !0", "1:1: the mark !0 names no position"),
    ('#debug\n2 "f"\n3 0 1 1 0', "3:1: entry 0 of #debug is not a file"),
    ('#include "absent.wasm"', "1:10: cannot include"),
    ('#include "."', "1:10: cannot include"),
    ("%data; <halt>", " there is no code to run"),
    ("%fill 1152921504606846976 0", "1:1: with this, the code and data pass the limit of 100 MiB"),
    pytest.param("%8b " + "(" * 100_000, "1:205: the expression nests more than 200", id="deep"),
    pytest.param("[ " + "$t0 " * 100_000, "1:3999: a statement may have at most", id="long"),
    pytest.param("?\n" * 100_000, " too many errors", id="many"),
])
def test_a_mistake_is_named(source, text, message):
    assert f"program.wasm:{message}" in whydbg("run", source(text), status=1).err


def test_a_nul_in_a_source_is_named(source):
    assert "byte 0xa is a NUL" in whydbg("run", source("#text\n<>; \0<halt>"), status=2).err


@pytest.mark.parametrize("command", ["asm", "link", "elf"])
def test_the_output_never_replaces_an_input(source, command):
    path = source("<halt>")
    done = whydbg(command, path, "-o", path.name, cwd=path.parent, status=2)
    assert "would replace an input" in done.err and path.read_text() == "<halt>"


def test_includes_nest_only_so_deep(source):
    paths = [source(f'#include "{i + 1}.wasm"\n#text\n<halt>', f"{i}.wasm") for i in range(65)]
    source("<halt>", "65.wasm")
    assert "64.wasm:1:10: includes nest more than 64 deep" in whydbg("run", paths[0], status=1).err
    whydbg("run", paths[1], status=0)


def test_a_large_program_assembles_and_loads(assemble):
    count = 50_000
    path = assemble("".join(f"@l{i}\n$r0++\n: l{i + 1}\n" for i in range(count))
                    + f"@l{count} <halt>")
    assert final_registers(path)["r0"] == count


SAVED = '#meta\nauthor: "Zoë"\n#text\n// déjà vu\n@début\n\t<p "é☃">\n\t0XfF -> $t0\n\t<halt>\n'


@pytest.mark.parametrize("content", [
    SAVED.replace("\n", "\r\n").encode(), SAVED.replace("\n", "\r").encode(),
    SAVED.encode("utf-8-sig"), SAVED.encode("utf-16"), f"\ufeff{SAVED}".encode("utf-32-be"),
    SAVED.encode("utf-32"), SAVED.replace("\n", " \t\n").encode(), SAVED.rstrip().encode(),
    SAVED.replace(" ", "\u00a0").replace("t0", "t0\u00a0").encode(),
    SAVED.encode().replace("é".encode() + b"j", b"\xe9j"),
], ids=["crlf", "cr", "bom", "utf-16", "utf-32-be", "utf-32", "blanks", "no final newline",
        "no-break space", "latin-1 comment"])
def test_a_source_means_the_same_however_it_was_saved(source, tmp_path, content):
    plain = source(SAVED, "naïve 100%.WASM")
    (tmp_path / "l'été ☃").mkdir()
    path = tmp_path / "l'été ☃" / plain.name
    path.write_bytes(content)
    assert output_of(path) == "é☃"
    assert {**dump(path), "Program": None} == {**dump(plain), "Program": None}


@pytest.mark.parametrize("expression, value", [
    ("64 / .", 8), (". * 3", 24), ("(. + 8) % 5", 1), ("20 - .", 12), (". + .", 16),
    ("(. - v + 1) * .", 8), ("v + . - v", 8),
])
def test_dot_is_an_offset_where_an_address_cannot_be(source, expression, value):
    path = source(f"%data; %8b 1; @v %8b {expression}\n%code; [v] -> $t0; <prd $t0>; <halt>")
    assert whydbg("run", path, status=0).out == str(value)


def test_the_program_ends_at_one_address_however_it_was_built(tmp_path):
    outputs = set()
    for folder in (tmp_path, tmp_path / ("a long name " * 9)):
        (folder / "lib").mkdir(parents=True)
        (folder / "lib" / "f.wasm").write_text("@f ret")
        (folder / "p.wasm").write_text(
            '#include\n"lib/f.wasm"\n#text\n'
            ':: f; <prd $g>; <p " ">; &.end -> $t0; <prd $t0>; <halt>')
        whydbg("asm", folder / "p.wasm", "-o", tmp_path / "p.why", status=0)
        whydbg("link", tmp_path / "p.why", "-o", tmp_path / "q.why", status=0)
        for program in (folder / "p.wasm", tmp_path / "p.why", tmp_path / "q.why"):
            outputs.add(whydbg("run", program, status=0).out)
    (g, end), = (output.split() for output in outputs)
    assert g == end
