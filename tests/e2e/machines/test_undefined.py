"""Programs that were linked without some of their symbols."""

import signal

import pytest

from harness.support import PROGRAMS, assert_in_order, debug, frames, values, whydbg
from harness.why_files import HALT, join, save, symbol, words

FAULT = 128 + signal.SIGSEGV
POINTERS = "%data; @before %8b 5; @table %8b first; %8b second; @after %8b 6; %code\n"


def run(path, status):
    return whydbg("run", "--allow-undefined", path, status=status)


@pytest.mark.parametrize("is_reached", [False, True])
def test_a_binary_as_wasmc_links_it_loads_with_one_warning(tmp_path, is_reached):
    print_42 = [0x015000270000002a, 0x01f009c000000005]
    call_missing = 0x00f0100200000000
    path = save(tmp_path / "p.why", join(
        code=words(*print_42, 0 if is_reached else HALT, call_missing),
        symbols=symbol("missing", 0, 0), relocations=words(2 << 1, 0, 24)))
    done = whydbg("run", path, status=FAULT if is_reached else 0)
    warning, *rest = done.err.splitlines()
    assert done.out == "42"
    assert warning == f"{path}: warning: 'missing' is undefined; reaching it is a fault"
    assert ["undefined symbol 'missing'" in line for line in rest] == [True] * is_reached


def test_an_object_runs_up_to_its_first_missing_function():
    assert_in_order(whydbg("run", PROGRAMS / "why/linked/linked_main.obj.why", status=FAULT).err,
                    "warning: ", "use of the undefined symbol 'gcd'")


def test_one_warning_covers_many_symbols(source):
    calls = "".join(f":: f{i}; :: f{i}\n" for i in range(20))
    warning, = run(source("<halt>\n" + calls), 0).err.splitlines()
    assert "'f0', 'f1', 'f2', 'f3' and 16 more are undefined" in warning


def test_a_source_and_a_link_need_the_option(source, tmp_path):
    path, output = source("<prd $0>; <halt>; :: missing"), tmp_path / "a.why"
    for command in (["run"], ["dump"], ["elf", "-o", output], ["link", "-o", output]):
        assert "'missing' is not defined" in whydbg(*command, path, status=1).err
        done = whydbg(*command, "--allow-undefined", path, status=0)
        assert done.err.count("'missing' is undefined") == 1
    assert whydbg("run", output, status=0).out == "0"


@pytest.mark.parametrize("code", [
    ":: gone", ": gone", ": gone if $sp", "$0 ~ 0; 0: gone",
    "[gone + 8] -> $t0", "$t0 -> [gone] /b", "%rit gone", "#code\ngone(1)", "#code\n*gone -> $t0",
])
def test_every_jump_and_access_faults(source, code):
    assert "use of the undefined symbol 'gone'" in run(source(code), FAULT).err


@pytest.mark.parametrize("code", ["&gone -> $t0", "lui: gone -> $t0", "$0 + gone -> $t0"])
def test_an_address_that_is_only_taken_is_0_and_a_jump_to_it_names_it(source, code):
    done = run(source(f"<>; {code}; <prd $t0>; :: $t0"), FAULT)
    assert done.out == "0" and "pointer to the undefined symbol 'gone'" in done.err


def test_a_jump_that_is_not_taken_does_not_fault(source):
    run(source(": gone if $0; :: gone if $0; $0 ~ 1; 0: gone; +:: gone; <halt>"), 0)


def test_a_reference_faults_in_a_hot_loop(source):
    done = run(source("@loop $t0++; $t0 == 1000 -> $t1; : gone if $t1; : loop"), FAULT)
    assert "'gone'" in done.err.splitlines()[1]


@pytest.mark.parametrize("code, name", [
    ("[table] -> $t0; :: $t0", "first"),
    ("[table + 8] -> $t0; [ $t0; ] $t1; : $t1", "second"),
    ("[before] -> $t0; [after] -> $t0; &table -> $t0; [$t0] -> $t0; :: $t0", "first"),
    ("[table] -> $t0; $sp -= 8; [table + 8] -> [$sp]; ] $t0; :: $t0", "second"),
])
def test_a_jump_through_a_pointer_left_undefined_names_it(source, code, name):
    assert f"pointer to the undefined symbol '{name}'" in run(source(POINTERS + code), FAULT).err


def test_a_pointer_left_undefined_can_be_tested_and_replaced(source):
    code = """[table] -> $t0; <prd $t0>; :: $t0 if $t0
              &mine -> $t0; $t0 -> [table]; [table] -> $t1; :: $t1; <halt>
              @mine [after] -> $t0; <prd $t0>; ret"""
    assert run(source(POINTERS + code), 0).out == "06"


def test_another_null_pointer_is_not_blamed_on_a_symbol(source):
    done = whydbg("run", "--allow-undefined", source(POINTERS + "[after] -> $t0; :: $0"))
    assert done.returncode > 128 and "undefined symbol" not in done.err


def test_gdb_stops_at_the_reference_and_can_mend_it(source):
    path = source("@main :: f; <prd $r0>; <halt>\n@f [ $rt\n:: gone\n] $rt; ret\n"
                  "@spare 7 -> $r0; ret")
    text = debug(path, "continue", "backtrace", "print $rt == main + 8", "reverse-stepi",
                 "continue", "set *(int *) $pc = (long) &spare", "continue",
                 options=["--allow-undefined"])
    assert_in_order(text, "symbol 'gone'", "SIGSEGV", "program.wasm:3", "symbol 'gone'", "7",
                    "exited normally")
    assert frames(text) == ["f", "main"] and values(text) == ["1"]
