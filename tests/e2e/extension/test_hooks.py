"""The extension changes neither what gdb's hooks and breakpoint commands do, nor their order."""

import re
import subprocess

import pytest

from harness.support import (EXAMPLES, EXTENSION, PATIENCE, Server, corpus, debug,
                             debug_with_extension, frames, gdb, values, whydbg)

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


RECURSE = EXAMPLES / "recurse" / "recurse.why"

OWN_HOOK = """define {name}
  if 1
    echo [mine]\\n
  else
    echo [not this]\\n
  end
  python
for word in ["café"]:
    print("[mine too]", len(word))
  end
end
"""
SAID = "[mine]\n[mine too] 4\n"


def with_own_hook(source, name, option, *commands):
    """`-ix` defines the hook before the extension is loaded, as .gdbinit does, and `-x` after."""
    script = source(OWN_HOOK.format(name=name), "mine.gdb")
    words = [word for command in commands for word in ("-ex", command)]
    done = whydbg("debug", RECURSE, "--", "-nx", "-batch", option, script, *words)
    assert done.out.count(SAID) == 1 and "not this" not in done.out, done.out + done.err
    return done


@pytest.mark.parametrize("option", ["-ix", "-x"])
@pytest.mark.parametrize("name, command, expression, expected", [
    ("hookpost-return", "return 77", "$r0", "77"),
    ("hookpost-monitor", "monitor goto 100", "$instructions", "100")])
def test_the_users_hook_and_the_extensions_both_run(source, option, name, command, expression,
                                                    expected):
    done = with_own_hook(source, name, option, "break inner", "continue", f"output {expression}",
                         "echo \\n", command, f"print {expression}")
    assert values(done.out) == [expected]


@pytest.mark.parametrize("option", ["-ix", "-x"])
@pytest.mark.parametrize("name, command", [("hook-checkpoint", "checkpoint"),
                                           ("record hook-goto", "record goto")])
def test_the_users_hook_runs_before_a_refusal(source, option, name, command):
    assert f"whydbg has no `{command}`" in with_own_hook(source, name, option, command).err


def test_a_hook_is_not_taken_for_one_with_a_longer_name(source):
    done = with_own_hook(source, "hook-stepi", "-ix", "stepi", "step")
    assert not done.err
    with_own_hook(source, "hook-starti", "-ix", "starti", "start")


def test_a_hook_that_python_defines_is_joined_at_the_prompt():
    lines = [r"python gdb.execute('define hookpost-monitor\necho [mine]\\n\nend')",
             "print $instructions", "monitor goto 100", "print $instructions"]
    done = whydbg("debug", RECURSE, "--", "-nx", input="\n".join([*lines, ""]).encode())
    assert re.findall(r"\$\d = (\d+)|\[mine]", done.out) == ["0", "", "100"]


FAILING_HOOK = "define target hookpost-extended-remote\nremote get /proc/1/maps /dev/null\nend\n"


def test_a_failing_hook_of_target_is_only_a_warning(source):
    script = source(FAILING_HOOK, "init.gdb")
    done = whydbg("debug", RECURSE, "--", "-nx", "-batch", "-ix", script, "-ex", "break inner",
                  "-ex", "continue", "-ex", "print x", status=0)
    assert "warning: your hook" in done.err and values(done.out) == ["4"]
    with Server(RECURSE) as server:
        text = gdb(f"source {script}", f"source {EXTENSION}",
                   f"whydbg target extended-remote :{server.port}", "print $instructions")
    assert "warning: your hook" in text and values(text) == ["0"]


@pytest.mark.parametrize("command", ["monitor state", "monitor view physical", "monitor nosuch"])
def test_a_monitor_command_keeps_the_selected_frame(command):
    text = debug_with_extension(RECURSE, "break inner", "continue", "up", command, "frame")
    assert frames(text) == ["middle", "middle"]


def test_the_frame_that_hook_stop_selects_stays(source):
    script = source("define hook-stop\nup-silently\nend\n", "up.gdb")
    commands = ("break inner", f"source {script}", "continue", "frame")
    assert frames(debug_with_extension(RECURSE, *commands))[-1] == "middle"
    assert frames(debug(RECURSE, *commands))[-1] == "middle"


def test_a_bare_break_after_goto_means_the_new_place():
    text = debug_with_extension(RECURSE, "break inner", "continue", "up", "monitor goto 100",
                                "break", "print/x $pc", "frame")
    assert f"Breakpoint 2 at {values(text)[0]}:" in text and frames(text)[-1] == "factorial"


@pytest.mark.parametrize("command", ["trace", "ftrace", "strace"])
def test_a_tracepoint_is_refused_before_it_can_crash_gdb(source, command):
    script = source(f"{command} factorial\nactions\ncollect n\nend\n", "trace.gdb")
    text = debug_with_extension(RECURSE, f"source {script}", "print 6 * 7")
    assert f"whydbg has no `{command}`. " in text and "`info calls FUNCTION`" in text
    assert values(text) == ["42"]
