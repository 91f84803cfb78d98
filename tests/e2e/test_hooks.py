"""The extension changes neither what gdb's hooks and breakpoint commands do, nor their order."""

import re
import subprocess

import pytest

from support import EXAMPLES, PATIENCE, Server, corpus, gdb, values, whydbg
from test_extension import EXTENSION

THREE_ROUNDS = """#text
%type main function
@main
    $a0++
@each
    $a0 ~ 3
    -: main
@done
    <halt>
"""

SESSION = """define hook-stop
{in_hook}
echo [hook]\\n
end
break each
commands
{in_commands}
echo [commands]\\n
continue
end
break done
continue
"""

ORDER = ["[hook]", "[commands]"] * 3 + ["[hook]"]


def marks(text):
    return [line for line in text.splitlines() if line in ORDER]


@pytest.fixture
def session(source):
    def run(*setup, in_hook="", in_commands=""):
        script = source(SESSION.format(in_hook=in_hook, in_commands=in_commands), "script.gdb")
        with Server(source(THREE_ROUNDS)) as server:
            return server.gdb(*setup, f"source {script}", mode="extended-remote")
    return run


@pytest.mark.parametrize("place", ["in_hook", "in_commands"])
@pytest.mark.parametrize("command", ["info registers a0", "info registers general pc",
                                     "symbol-file target:/whydbg/program.wasm.elf"])
def test_a_session_is_the_same_as_without_the_extension(session, place, command):
    text = session(f"source {EXTENSION}", **{place: command})
    assert marks(text) == ORDER and text == session(**{place: command})


@pytest.mark.parametrize("place", ["in_hook", "in_commands"])
@pytest.mark.parametrize("command", [
    "info registers", "x/2i $pc", "display/i $pc", "backtrace", "monitor position",
    "expect $a0 > 0", "expect-at main"])
def test_the_extensions_commands_keep_the_order(session, place, command):
    text = session(f"source {EXTENSION}", **{place: command})
    assert marks(text) == ORDER and "rror" not in text and "failed" not in text


@pytest.mark.parametrize("expectation, status", [
    ('expect-output "factorial(10)"', 0), ("expect calls == 10", 0), ("expect calls == 3", 1)])
def test_a_check_counts_an_expectation_in_hook_stop(source, expectation, status):
    script = source(f"define hook-stop\n{expectation}\nend\nbreak inner\ncontinue\n", "a.check")
    done = whydbg("check", corpus("recurse"), script, status=status)
    assert (f"failed: {expectation}" in done.out) == bool(status)


def test_what_had_to_wait_for_breakpoint_commands_is_done_at_the_prompt(source):
    script = source(SESSION.format(in_hook="", in_commands=""), "script.gdb")
    with Server(source(THREE_ROUNDS)) as server:
        connect, show = f"target extended-remote :{server.port}", "show overload-resolution"
        lines = [f"source {EXTENSION}", connect, f"source {script}", "disconnect", show,
                 f"python gdb.execute('{connect}'); gdb.execute('{show}')", show]
        text = subprocess.run(["gdb", "-nx", "-q", "-iex", "set confirm off"], timeout=PATIENCE,
                              input="\n".join(lines) + "\n", text=True, capture_output=True).stdout
    assert re.findall(r"functions is (\w+)", text) == ["on", "on", "off"]


NAMED = ["pc sp $fp RIP", "general", "all", "float", "vec", "sys", "pc nosuch", "$", "EFLAGS"]


@pytest.mark.parametrize("program", ["recurse/recurse.why", "risc/sort.risc", "wgc/hanoi.wgc",
                                     "why-2018/hanoi.wasm"])
@pytest.mark.parametrize("setting", ["echo", "set output-radix 16", "up"])
def test_named_registers_and_groups_look_as_gdb_shows_them(program, setting):
    def transcript(command):
        with Server(EXAMPLES / program) as server:
            return server.gdb(f"source {EXTENSION}", "stepi 30", setting,
                              *(f"{command} {names}" for names in NAMED))
    text = transcript("info registers")
    assert "\nST0 " in text and text == transcript("info all-registers")


def test_another_target_keeps_its_registers_after_a_whydbg():
    with Server(corpus("recurse")) as server:
        text = server.gdb(f"source {EXTENSION}", "disconnect", "file /bin/true", "starti",
                          "set $st0 = 1.5", "echo --\\n", "info registers", "info registers all",
                          "echo --\\n", "info all-registers general all")
    _, ours, gdbs = text.split("--\n")
    assert "\neflags " in ours and "1.5 " in ours and ours == gdbs


def test_gdbs_own_command_stays_until_a_whydbg_is_met():
    ask = "python print('$1 =', 'by family' in gdb.execute('help info registers', to_string=True))"
    with Server(corpus("recurse")) as server:
        text = gdb(f"source {EXTENSION}", ask, f"target remote :{server.port}", ask)
    assert values(text) == ["False", "True"]
