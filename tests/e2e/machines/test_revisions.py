"""Which of Why's revisions a program is taken for, and what whydbg says about that."""

import pytest

from harness.support import whydbg
from harness.why_files import HALT, dump, final_registers, join, save, words

# Prints whether paging is on after a handler that does nothing about it.
PAGED_TRAP = """
%data
%align 2048
@tables %fill 12288 0
@vectors %8b 0; %8b on_call; %fill 240 0
%code
    %rit vectors
    &tables -> $t0; 5 -> $t1
@chain
    $t0 + 2049 -> $t2; $t2 -> [$t0]
    $t0 += 2048; $t1--
    : chain if $t1
    7 -> $t2; $t2 -> [$t0]
    &tables -> $t0; %setpt $t0; %page on
    %int 1
    %page -> $t0; <prd $t0>
    <halt>
@on_call $e0 += 8; : $e0
"""

TIMER = """
%data
@vectors %fill 16 0; %8b on_timer; %fill 232 0
%code
    %rit vectors; %time 3000; <rest>
@on_timer <prd $e2>; <halt>
"""

EARLY = ["sext8 $t0 -> $t0", "sext16 $t0 -> $t0", "translate $t0 -> $t0", ": %setpt $t0 $t1"]
LATER = ["[ %page", "] %page", "%ring -> $t0", "%time -> $t0", "[$fp - 8] -> $t0",
         "$t0 -> [$fp - 8]", "ctlb"]


@pytest.mark.parametrize("program, before", [(PAGED_TRAP, "1"), (TIMER, "3")],
                         ids=["paging", "timer"])
@pytest.mark.parametrize("unreached", ["", *EARLY, *LATER, f"{EARLY[0]}; {LATER[0]}"])
def test_an_instruction_brings_only_the_rules_of_its_time(source, program, before, unreached):
    done = whydbg("run", source(program + unreached), status=0)
    assert done.out == (before if unreached in ["", *EARLY] else "0")
    assert done.err.count("note: taken for why-2021-12") == (unreached in EARLY)
    assert len(done.err.splitlines()) == (unreached in EARLY)


@pytest.mark.parametrize("machine, result",
                         [("why-2021", "1"), ("why-2021-12", "1"), ("why-2024", "0")])
def test_a_named_machine_is_no_guess(source, machine, result):
    done = whydbg("run", "--machine", machine, source(PAGED_TRAP + EARLY[0]), status=0)
    assert (done.out, done.err) == (result, "")


def test_sext8_came_with_the_mended_sext32(source):
    path = source("1 -> $r0; lui: 1 -> $r0; sext32 $r0 -> $r0\n" + TIMER + EARLY[0])
    assert ["machine", "why-2021-12"] in dump(path)["Program"]
    assert final_registers(path)["r0"] == 1


def test_a_code_heading_may_be_2021s(source):
    done = whydbg("run", source("#code\n6 -> $t0; $t0 / 2 -> $t0; <prd $t0>; <halt>"), status=0)
    assert (done.out, done.err) == ("3", "")


@pytest.mark.parametrize("code, difference", [
    ("lui: 5 -> $t0", "lui keeps"),
    ("$g -> $t0", "$g is"),
    ("[ $t0; [$sp] -> $t1", "$sp points"),
    ("<print $t0>", "<print>"),
    ("$t0 -> [4096]; [4096] -> $t0 /b", "words are little-endian"),
    ("[ $t0; $t0 + 1 -> $t1; ] $t0", None),
    ("lui: 5 -> $t0; {2}", None),
    ("lui: 5 -> $t0; <halt>\n#data\nv: 1\n#code", None),
])
def test_a_source_that_fits_two_years_gets_a_note_if_they_differ(source, tmp_path, code,
                                                                 difference):
    path = source(f"#code\n{code}\n<halt>")
    for command in (["run"], ["asm", "-o", tmp_path / "a.why"]):
        notes = whydbg(*command, path, status=0).err.splitlines()
        assert [f"for why-2021, where {difference}" in note for note in notes] == (
            [True] if difference else [])
        assert whydbg(*command, "--machine", "why-2018", path, status=0).err == ""


@pytest.mark.parametrize("text, dialect", [
    ("#text\n<prd 5>; <prd 6>", "why-2021"),
    ("#code\n$t0 / 2 -> $t0\n<prd 5>", "why-2021"),
    ("#code\n<prd 5>", "why-2018"),
    ("#data\nv: 1\n#code\n: nowhere", "why-2018"),
    ("add $t0, $t1", "why-2017"),
])
def test_an_error_names_the_dialect_once(source, text, dialect):
    path = source(text)
    errors = whydbg("run", path, status=1).err
    assert errors.count("note:") == 1 and errors.endswith(
        f"{path}: note: read as {dialect} assembly; --machine chooses another dialect\n")


@pytest.mark.parametrize("text", ["#data\nv: 5\n#code\n&v -> $t0\n[$t0] -> $t1 /h",
                                  '#data\nv: 5\n#debug\n1 "a.c"\n#code\n<halt>'])
def test_the_dialect_between_2018_and_2021_is_named(source, text):
    assert "the dialect of 2019 to 2021" in whydbg("run", source(text), status=1).err


def test_the_typed_isa_is_refused_by_name(source, tmp_path):
    text = source("#text\n7{sl} -> $t0{sl}\n<prd $t0{sl}>\n<halt>")
    code = (words(0x0150002700000007) + bytes.fromhex("0cf80c00") +
            words(0x01f009c000000005) + bytes.fromhex("f80cf800") +
            words(HALT) + bytes.fromhex("f8f8f800") + bytes(12))
    binary = save(tmp_path / "typed.why", join(code=code))
    for command in (["run"], ["link", "-o", tmp_path / "a.why"]):
        for path, status in ((text, 1), (binary, 2)):
            errors = whydbg(*command, path, status=status).err
            assert errors.count(f"{path}:") == 1 and '"typed" ISA, with 12-byte' in errors


def test_immediates_that_look_like_opcodes_are_not_typed(source):
    path = source("1 -> $t0; 2 -> $t1; 0x01500000 -> $t2; <halt>")
    assert final_registers(path)["t2"] == 0x01500000
