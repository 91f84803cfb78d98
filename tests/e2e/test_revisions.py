"""Which of Why's revisions a program is taken for, and what whydbg says about that."""

import pytest

from support import whydbg
from why_files import dump, final_registers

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
