"""C++ names are shown as people write them, in every message."""

import pytest

from harness.guests import AREA
from harness.support import PROGRAMS, debug, debug_with_extension, whydbg


def test_a_fault_names_the_function(source):
    assert "<geo::area(long)>" in whydbg("run", source(AREA), status=136).err


def test_a_lambda_has_a_dollar_sign_in_its_name(source):
    program = source(AREA.replace("_ZN3geo4areaEl", "_ZZ4mainENK3$_0clEv"))
    assert "<main::$_0::operator()() const>" in whydbg("run", program, status=136).err


def test_monitor_replies_and_disassembly(source):
    commands = ("monitor disassemble main 1", "stepi", "monitor position", "monitor state",
                "monitor registers", "monitor disassemble geo::area 1")
    text = debug(source(AREA), *commands)
    assert ":: geo::area(long)" in text and text.count("<geo::area(long)>") == 4


@pytest.mark.parametrize("name, typed", [
    ("_ZNSsC1Ev", "std::basic_string::basic_string"), ("_ZN3geo3BoxD1Ev", "geo::Box::~Box"),
    ("_ZN3geo3BoxclEv", "geo::Box::operator()"), ("_Z4areaIiElv", "long area<int>()"),
    ("_ZN12_GLOBAL__N_14areaEv", "(anonymous namespace)::area"),
    ("_ZThn8_N3geo4areaEv", "non-virtual thunk to geo::area()")])
def test_a_name_is_found_by_words_that_its_mangled_form_lacks(source, name, typed):
    program = source(f"#text\n@main\n<halt>\n@{name}\n$t1++\n")
    text = debug(program, f"monitor disassemble {typed} 1")
    assert text.endswith(":\t$t1 + 1 -> $t1\n")


def test_undefined_symbols(source):
    program = source(AREA.replace("@_ZN3geo4areaEl", "@other"))
    assert "geo::area(long)" in whydbg("run", program, status=1).err.splitlines()[0]
    done = whydbg("run", "--allow-undefined", program)
    assert done.err.count("geo::area(long)") == 2 and "_ZN" not in done.err


def test_the_backtrace_of_a_check_that_is_cut_short(source):
    program = source(AREA.replace("$a0 / $0 -> $r0", ": _ZN3geo4areaEl"))
    script = source("continue\n", "spin.check")
    done = whydbg("check", program, script, "--max-instructions", 100, status=1)
    assert "in geo::area(long)" in done.out


def test_a_name_that_would_spell_out_to_gigabytes_stays_mangled(source):
    digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    name = "_Z1f1a1bIS_S_E" + "".join(f"S0_IS{digit}_S{digit}_E" for digit in digits[1:])
    assert f"<{name}>" in whydbg("run", source(AREA.replace("_ZN3geo4areaEl", name))).err


FILL = "_ZN3geo3BoxIiLi3EE4fillEl"  # geo::Box<int, 3>::fill(long)


@pytest.mark.parametrize("name, shown", [
    (FILL, "geo::Box::fill(long)"),
    ("_ZN3geo4makeINS_3BoxIiLi3EEEEEPT_S3_", "geo::make(geo::Box)"),
    ("_ZN3geo3BoxIPFvNS0_IiLi3EEEELi1EE4fillEl", "geo::Box::fill(long)"),
    ("_ZN3geo3BoxIiLi3EEgtES1_", "geo::Box::operator>(geo::Box)"),
    ("_ZN3geo3BoxIiLi3EEltIiEEbT_", "geo::Box::operator<(int)"),
    ("_ZN3geo3BoxIiLi3EErsIiEEvT_", "geo::Box::operator>>(int)"),
    ("_ZN3geo3BoxIiLi3EEptEv", "geo::Box::operator->()"),
    ("_ZN3geo10cooperatorIiE1fEv", "geo::cooperator::f()"),
    ("_ZN3geo5checkILi4EEEvNS_2IfIXgtT_Li1EEEENS1_IXltT_Li9EEEENS1_IXgeT_Li2EEEE",
     "geo::check(geo::If, geo::If, geo::If)"),
    ("_Z1fI" + "9long_name" * 80 + "EvT_" + "1bI" + "S_" * 100 + "E", "f(long_name, b)"),
], ids=lambda text: text[:30])
def test_a_name_is_shown_without_template_arguments(source, name, shown):
    assert f"<{shown}>" in whydbg("run", source(AREA.replace("_ZN3geo4areaEl", name))).err


def test_no_reply_has_template_arguments(source):
    text = debug_with_extension(
        source(AREA.replace("_ZN3geo4areaEl", FILL)), "x/i main", "monitor disassemble main 1",
        "stepi", "echo --\\n", "monitor position", "monitor state", "monitor tasks")
    calls, _, replies = text.partition("--\n")
    assert calls.count(":: geo::Box::fill(long)\n") == 2
    assert replies.count("geo::Box::fill(long)") == 3 and "Box<" not in replies


def test_a_threads_name_has_no_template_arguments(source):
    program = source((PROGRAMS / "tasks" / "preempted.wasm").read_text().replace("second", FILL))
    text = debug(program, f"break {FILL}", "continue", "info threads", options=["--threads"])
    assert '"geo::Box::fill(long)"' in text


def test_an_undefined_symbol_is_named_in_full(source):
    program = source(AREA.replace(":: _ZN3geo4areaEl", f":: {FILL}"))
    assert "'geo::Box<int, 3>::fill(long)'" in whydbg("run", program, status=1).err


def test_a_trace_keeps_the_mangled_name(source, tmp_path):
    whydbg("run", source(AREA.replace("_ZN3geo4areaEl", FILL)), "--trace", tmp_path / "trace")
    assert f":: {FILL}" in (tmp_path / "trace").read_text()


@pytest.mark.parametrize("typed, instruction", [
    (FILL, "$t1++"), ("geo::Box::fill", "$t1++"), ("geo::Box::fill(long)", "$t1++"),
    ("geo::Box<long, 3>::fill", "$t2++"), ("geo::Box<long, 3>::fill(long) + 8", "$t3++"),
    ("geo::make<geo::Box<int, 3> >", "$t3++"),
    ("geo::Box<int, 3>* geo::make<geo::Box<int, 3> >(geo::Box<int, 3>)", "$t3++")])
def test_a_name_is_accepted_in_every_form(source, typed, instruction):
    program = source(f"#text\n@main\n<halt>\n@{FILL}\n$t1++\n@_ZN3geo3BoxIlLi3EE4fillEl\n$t2++\n"
                     "@_ZN3geo4makeINS_3BoxIiLi3EEEEEPT_S3_\n$t3++\n")
    text = debug(program, f"monitor disassemble {typed} 1")
    assert text.endswith(f":\t{instruction.replace('++', ' + 1 -> ')}{instruction[:3]}\n")
