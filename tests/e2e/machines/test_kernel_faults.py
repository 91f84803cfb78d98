"""A kernel's faults explain themselves: at a catch, and when a handler faults for ever."""

import re
import signal

import pytest

from harness.support import PROGRAMS, assert_in_order, debug, debug_with_extension, frames, whydbg

SEGV = 128 + signal.SIGSEGV
LIMIT = ["--max-instructions", "100000"]
FAULT = "[0x500000] -> $t0"


def kernel(work=FAULT, handler="[ $k0; : $e0", other="<halt>", boot="", rights=7, extra=()):
    """Maps page 0 with these rights, and page 2 read-only. The stack is not mapped. All faults lead
    to `handler`, and the interrupts in `extra` to `other`."""
    vectors = "; ".join(f"%8b {'other' if n in extra else 'handler' if 3 <= n <= 6 else 0}"
                        for n in range(32))
    return f"""#text
%code
@boot
    %rit vectors
    0x10000 -> $a0; 5 -> $t1
@link
    $a0 + 0x801 -> $t0; $t0 -> [$a0]; $a0 += 0x800; $t1--
    : link if $t1
    {rights} -> $t0; $t0 -> [0x12800]; 0x10003 -> $t0; $t0 -> [0x12808]
    0x20001 -> $t0; $t0 -> [0x12810]
    {boot}
    0x10000 -> $t0; %setpt $t0; %page on
    :: work
    <halt>
%type work function
@work
    {work}
    <p "done">; <halt>
%type handler function
@handler
    {handler}
%type other function
@other
    {other}
%data
@saved %8b 0
@vectors {vectors}
"""


@pytest.mark.parametrize("handler", [
    "[ $k0", "%di; $sp -> $k1; [ $k0", "$e0 -> [saved]; [ $k0",
    '<p "fault">; [ $k0', "!$k1 -> $k1; [ $k0", "$k1++; $k1 %= 5; [ $k0"])
@pytest.mark.parametrize("mode", [[], ["--translate-after=1"]])
def test_a_handler_that_faults_for_ever_is_a_fault_that_names_both(source, handler, mode):
    err = whydbg("run", *LIMIT, *mode, source(kernel(handler=handler)), status=SEGV).err
    assert re.search(r"the PFAULT handler faults for ever: write to 0x7fffff8, which is not mapped;"
                     r" the first fault was an attempt to read from 0x500000, at 0x\w+ <work> "
                     r"\(at 0x\w+ <handler", err), err


@pytest.mark.parametrize("parts, options, cause", [
    (dict(handler="$0 -> [0x20000]"), [], "BWRITE handler faults for ever: write to 0x20000"),
    (dict(rights=3), [], "which is not executable (--ignore-execute-bit"),
    (dict(handler="$0 -> [0x20000]", other=FAULT, extra=[6]), [], "handler faults for ever"),
    (dict(handler="%page on; [ $k0"), ["--machine", "why-2024"], "PFAULT handler faults for ever"),
    (dict(boot="%time 100000", extra=[2]), [], "PFAULT handler faults for ever"),
    (dict(handler="%di; [ $k0", extra=[7]), [], "PFAULT handler faults for ever"),
])
def test_other_endless_faults(source, parts, options, cause):
    assert cause in whydbg("run", *LIMIT, *options, source(kernel(**parts)), status=SEGV).err


GIVE_UP = '\n@give_up <p "done">; <halt>'


@pytest.mark.parametrize("parts", [
    dict(handler="$k1++; $k1 == 300 -> $k2; : give_up if $k2; [ $k0" + GIVE_UP),
    dict(handler="[saved] -> $k1; $k1++; $k1 -> [saved]; $k1 == 300 -> $k2; : give_up if $k2;"
                 "0 -> $k1; $0 ~ 0; [ $k0" + GIVE_UP),
    dict(handler="<>; [ $k0", boot="%time 20", extra=[2], other=GIVE_UP),
    dict(handler="$e0 += 8; : $e0", work=f"300 -> $t1; @again {FAULT}; $t1--; : again if $t1"),
    dict(handler=": $e0", boot="%time 20", extra=[2],
         other="0x30003 -> $k0; $k0 -> [0x12a80]; : $e0"),
], ids=["counts", "counts in memory", "awaits the timer", "skips", "retries"])
def test_a_kernel_that_gets_further_is_left_alone(source, parts):
    assert whydbg("run", *LIMIT, source(kernel(**parts)), status=0).out == "done"


def test_gdb_shows_the_first_fault_and_can_mend_the_second(source):
    path = source(kernel(handler='[ $k0; <p "mended">; <halt>'))
    text = debug(path, "continue", "backtrace", "continue", "set $sp = 0x8000", "continue")
    assert_in_order(text, "for ever", "SIGSEGV", "for ever", "SIGSEGV", "mended", "exited normally")
    assert frames(text)[-2:] == ["work", "boot"]


@pytest.mark.parametrize("name, work, cause", [
    ("PFAULT", FAULT, "read from 0x500000, which is not mapped, at 0x"),
    ("PFAULT", "%ring 3", "which is not a user page, at 0x"),
    ("BWRITE", "$0 -> [0x20008]", "write to 0x20008, which is read-only, at 0x"),
    ("INEXEC", ": 0x20000", "jump to 0x20000, which is not executable"),
    ("PROTEC", "%ring 1; %di", "ring 1 may not turn interrupts on or off, at 0x"),
])
def test_a_catch_gives_the_address_and_the_reason_both_ways(source, name, work, cause):
    text = debug(source(kernel(work, "<>; <>; <halt>")), f"monitor catch {name}", "continue",
                 "stepi 2", "reverse-continue")
    forward, back = re.findall(rf"caught interrupt \d {name}: (.*)", text)
    assert forward == back and cause in forward
    assert name == "INEXEC" or "<work" in forward


def test_a_catch_of_a_system_call_has_no_reason(source):
    text = debug(source(kernel("%int 1", extra=[1])), "monitor catch SYSTEM", "continue")
    assert "caught interrupt 1 SYSTEM\n" in text


def test_the_execute_bit_can_be_ignored_and_a_recording_keeps_that(source, tmp_path):
    path = source(kernel("<>", rights=3).replace("%rit vectors", ""))
    recording = tmp_path / "a.whyrec"
    assert "--ignore-execute-bit" in whydbg("run", path, status=SEGV).err
    assert whydbg("run", "--ignore-execute-bit", "--record", recording, path).out == "done"
    assert whydbg("run", recording, status=0).out == "done"


def test_the_option_leaves_the_other_bits_alone(source):
    path = source(kernel("$0 -> [0x20000]", rights=3).replace("%rit vectors", ""))
    assert "read-only" in whydbg("run", "--ignore-execute-bit", path, status=SEGV).err


@pytest.mark.parametrize("name, ending", [("fault-loop", "limit"), ("address", "symbol 'handle'")])
def test_a_run_of_version_1_keeps_its_rules_when_it_is_saved_again(tmp_path, name, ending):
    copy = tmp_path / "copy.whyrec"
    debug_with_extension(PROGRAMS / "recordings" / "v1" / f"{name}.whyrec",
                         f"save recording {copy}")
    err = whydbg("run", copy).err
    assert copy.read_bytes()[8] > 1 and ending in err and "departs" not in err


def test_a_catch_on_wgc_gives_the_reason_too(tmp_path):
    path = tmp_path / "p.wgc"
    path.write_text("set *[err]+@__div_by_zero__ @handler\npush 1\nidiv 0\n@handler:\nhalt\n")
    assert ": division by zero\n" in debug(path, "monitor catch all", "continue")
