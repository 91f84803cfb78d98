"""A mangled name can refer to its own parts, and so keep a demangler busy for years."""

import pytest

from harness.guests import AREA
from harness.lldb_client import debug_with_lldb
from harness.support import debug_with_extension, frames, whydbg

DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
PARTS = [f"S{digit}_" for digit in DIGITS] + [f"S1{digit}_" for digit in DIGITS[:4]]

NAMES = {
    "pack": "_Z1fDp1AI" + "S_I" * 40 + "iiE" + "".join(f"{part}E" for part in PARTS),
    "conversion": "_ZN1Acv" + "T_I" * 60 + "i" + "E" * 60 + "Ev",
    "long": "_Z1f1a1bIS_S_E" + "".join(f"S0_I{part}{part}E" for part in PARTS[1:]),
}


@pytest.fixture(params=NAMES)
def name(request):
    return NAMES[request.param]


def test_the_name_is_shown_mangled(source, name):
    program = source(AREA.replace("_ZN3geo4areaEl", name))
    assert f"<{name}>" in whydbg("run", program, status=136).err


def test_gdb_and_lldb_get_a_name_that_they_do_not_demangle(source, name):
    program = source(AREA.replace("_ZN3geo4areaEl", name))
    text = debug_with_extension(program, "continue", "backtrace")
    assert frames(text) == [f"mangled{name}", "main"]
    assert f"`mangled{name}" in debug_with_lldb(program, "continue")


def test_thousands_of_them_do_not_take_the_limit_each(source):
    names = [NAMES["pack"].replace("1f", f"5f{number:04}") for number in range(3000)]
    program = source(AREA + "".join(f"@{name}\n    : $rt\n" for name in names))
    assert frames(debug_with_extension(program, "continue", "backtrace")) == ["geo::area", "main"]
