"""C++ names are shown as people write them, in every message."""

from support import debug, whydbg

AREA = """#text
@main
    :: _ZN3geo4areaEl
    <halt>
@_ZN3geo4areaEl
    $a0 / $0 -> $r0
    : $rt
"""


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
