"""lldb shows the frames and the variables that gdb shows."""

import itertools
import json
import re

import pytest

from harness.guests import KERNEL, MIDDLE, SHARED_FUNCTION
from harness.support import EXAMPLES, PROGRAMS, corpus, debug

GDB_WALK = """set backtrace past-main on
set backtrace past-entry on
python
import json
for _ in range({count}):
    stack, frame = [], gdb.newest_frame()
    while frame and frame.name() != "task_start":
        stack.append([frame.pc(), frame.find_sal().line])
        frame = frame.older()
    print("stack", json.dumps(stack))
    gdb.execute("stepi", to_string=True)
end
"""

# lldb has no `@` and no `::` in C, and finds neither a template's static nor a bare enumerator.
BEYOND_LLDB = re.compile(r"@|^::|next_ticket::|Ring<|GREEN")


@pytest.mark.parametrize("program, count", [
    (corpus("recurse"), 1200), (PROGRAMS / "tasks" / "yielding.wasm", 500),
    (PROGRAMS / "variables" / "tuned" / "tuned.why", 300),
    (PROGRAMS / "risc" / "factorial.risc", 60), (SHARED_FUNCTION, 150),
], ids=["recurse", "kernel", "optimized", "risc", "interrupts"])
def test_stacks_equal_gdbs_at_every_instruction(lldb, source, program, count):
    program = source(program) if isinstance(program, str) else program
    script = source(GDB_WALK.format(count=count), "walk.gdb")
    text = debug(program, "monitor step-interrupts on", f"source {script}")
    expected = [json.loads(row) for row in re.findall(r"^stack (.*)", text, re.M)]
    assert len(expected) == count and max(map(len, expected)) > 1
    with lldb.debugging(program):
        lldb.monitor("step-interrupts on")
        shown = lldb.ask("walk", count)
    assert shown == expected


def numbers_and_names(text):
    """The scalars of a value as gdb prints it, with characters as their codes."""
    text = re.sub(r", static \w+ = \d+|<No data fields>|(?:<[\w:]+>|\w+) = | '(?:\\\d+|.)'", "",
                  text)
    scalars = []
    for string, word in re.findall(r'"(.*?)"|([\w:-]+)', text):
        scalars += [word.split("::")[-1]] if word else map(str, unescape(string))
    return scalars


def unescape(text):
    return text.encode().decode("unicode_escape").encode("latin-1")


def plain(leaf):
    return str(unescape(leaf[1:-1])[0]) if leaf.startswith("'") else leaf


def agrees(leaves, value):
    """gdb leaves out the last zero of a string, and shows a comparison in C as a number."""
    shown, wanted = [*map(plain, leaves)], numbers_and_names(value)
    if '"' in value:
        shown, wanted = ([each for each in scalars if each != "0"] for scalars in (shown, wanted))
    return shown == wanted or (shown, wanted) == (["true"], ["1"])


@pytest.mark.parametrize("folder", sorted(PROGRAMS.glob("variables/*")), ids=lambda path: path.name)
def test_every_recorded_value_holds(lldb, folder):
    entries = [entry for entry in json.loads((folder / "variables.json").read_text())
               if not BEYOND_LLDB.search(entry["print"])]
    wrong = []
    for (place, hit), group in itertools.groupby(entries, lambda e: (e["break"], e["hit"])):
        with lldb.debugging(folder / f"{folder.name}.why"):
            lldb.run(f"b {place}", *["continue"] * hit)
            for entry in group:
                lldb.run(f"frame select {entry['frame']}")
                leaves = lldb.ask("evaluate", entry["print"])
                if not (agrees(leaves, entry["value"]) if leaves
                        else entry.get("may_be_optimized_out")):
                    wrong.append((entry, leaves))
    assert len(entries) > 5 and wrong == []


def test_a_local_can_be_changed_and_watched_in_an_outer_frame(lldb):
    with lldb.debugging(PROGRAMS / "variables" / "records" / "records.why") as server:
        lldb.run("b bump", "b span", "continue", "up", "watchpoint set variable ticks", "continue")
        assert (lldb.functions[0], lldb.value("*place")) == ("bump", 41)
        lldb.run("watchpoint delete -f", "breakpoint disable 1", "continue", "up",
                 "expression line.x1 = 101", "continue")
        assert b"span=109" in server.output


@pytest.fixture
def two_spaces(source):
    """Two tasks run `factorial` on stacks at one address. Raising SYSTEM switches them."""
    compiled = corpus("recurse")
    for suffix in (".c", ".ll"):
        source(compiled.with_suffix(suffix).read_text(), f"recurse{suffix}")
    source(compiled.with_suffix(".wasm").read_text(), "recurse.wasm")
    kernel = ((PROGRAMS / "tasks" / "spaces.wasm").read_text()
              .replace("$e0 + 8 -> $k4", "$e0 -> $k4")
              .replace(":: first_work", "5 -> $a0; :: factorial")
              .replace(":: second_work", "9 -> $a0; :: factorial"))
    return source('#include\n"recurse.wasm"\n' + kernel)


def test_a_parked_tasks_locals_are_read_through_its_own_page_table(lldb, two_spaces):
    def arguments(thread):
        return re.findall(r"factorial\(n=(.*?)\)", lldb.run(f"thread select {thread}", "bt"))

    with lldb.debugging(two_spaces, "--threads"):
        for n in (3, 7):
            lldb.run(f"breakpoint set -f recurse.c -l 11 -c 'n == {n}'", "continue",
                     "breakpoint delete -f")
            if n == 3:
                lldb.monitor("raise SYSTEM")
                lldb.run("stepi")
        assert (arguments(2), arguments(1)) == (["7", "8", "9"], ["3", "4", "5"])
        lldb.run("frame select 1", "expression n = 44")
        assert lldb.attempt("watchpoint set variable n")[0]
        assert (arguments(2), arguments(1)) == (["7", "8", "9"], ["3", "44", "5"])


def test_optimized_code_shows_the_recorded_arguments(lldb):
    with lldb.debugging(PROGRAMS / "variables" / "tuned" / "tuned.why"):
        text = lldb.run("b tuned.c:20", "continue", "bt")
        assert all(f"climb(n={n}, bonus={12 - 2 * n})" in text for n in (1, 2, 3))


def test_return_from_compiled_code_restores_the_callers_registers(lldb):
    with lldb.debugging(EXAMPLES / "recurse" / "recurse.why") as server:
        lldb.run("breakpoint set -n factorial -c 'n == 8'", "continue", "next", "thread return 2",
                 "continue")
        assert b"factorial(10)=180\n" in server.output


def test_text_among_the_code_is_read_from_the_machine(lldb, source):
    with lldb.debugging(source('#text\n@main\n\t<halt>\n@greeting\n%stringz "hello there"\n')):
        assert "hello there" in lldb.run("expression (char *) $pc + 8")


def test_a_kernels_symbols_can_be_moved_to_its_alias(lldb, source):
    with lldb.debugging(source(KERNEL.replace("0x1234567812345678", hex(MIDDLE)))):
        path = lldb.run("image list -f").split("] ")[1].strip()
        lldb.run(f"target modules load --file {path} --slide {MIDDLE:#x}", "b add",
                 "continue")
        assert lldb.functions == ["add", "kmain"] and lldb.stack[0].pc > MIDDLE
        lldb.run("finish")
        assert lldb.functions == ["kmain"]


def test_code_outside_the_program_has_its_callers(lldb, source):
    text = """#text
@main
    [code] -> $t0
    $t0 -> [0x40000]
    0x40000 -> $t1
    :: outer
    <halt>
%type outer function
@outer
    $rt -> $s0
    :: $t1
    : $s0
@code
    : $rt
"""
    with lldb.debugging(source(text)):
        lldb.run("b 0x40000", "continue")
        assert lldb.functions[1:] == ["outer", "main"]
        lldb.run("finish")
        assert lldb.functions == ["outer", "main"]
