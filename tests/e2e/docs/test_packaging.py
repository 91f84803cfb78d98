"""The man page and the bash completion say what --help says."""

import re
import subprocess

import pytest

from harness.support import ROOT, WHYDBG, listed, whydbg

MANUAL = ROOT / "packaging" / "whydbg.1.in"
COMPLETION = ROOT / "packaging" / "whydbg.bash"
COMMANDS = listed("Commands")


def manual_entries():
    """The bold names that head the entries, under each section or subsection."""
    sections = re.split(r"^\.S[HS] (.*)$", MANUAL.read_text().replace("\\-", "-"), flags=re.M)
    return {heading: re.findall(r'^\.TP\n\.B\w? (?:-\w ", " )?(\S+)', text, re.M)
            for heading, text in zip(sections[1::2], sections[2::2])}


def complete(*words):
    """What bash offers for the last word."""
    script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
              'read -r _ _ _ _ function _ < <(complete -p whydbg); '
              '$function "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}"')
    done = subprocess.run(["bash", "-c", script, COMPLETION, WHYDBG, *words],
                          capture_output=True, text=True)
    assert done.stderr == ""
    return done.stdout.split()


def test_the_manual_has_every_command_and_machine():
    entries = manual_entries()
    assert sorted(entries["COMMANDS"]) == sorted(COMMANDS)
    assert sorted(entries["MACHINES"]) == sorted(listed("Machines"))
    assert set(entries["OPTIONS"]) >= set(listed("Options"))


@pytest.mark.parametrize("command", COMMANDS)
def test_the_manual_gives_a_command_exactly_its_options(command):
    described = {option for heading, options in manual_entries().items() for option in options
                 if heading == "OPTIONS" or re.match(rf"For.* {command}\b", heading)}
    assert described - {"--version"} == set(listed("Options", command))


def test_the_manual_has_the_defaults():
    defaults = {value for command in COMMANDS
                for value in re.findall(r"\(default: (\d\w*)\)", whydbg(command, "--help").out)}
    assert defaults == set(re.findall(r"The default is (\d\w*)\.", MANUAL.read_text()))


def test_the_manual_formats_without_a_warning():
    done = subprocess.run(["groff", "-man", "-ww", "-Tutf8", MANUAL], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


def test_commands_and_machines_are_completed():
    assert complete("") == COMMANDS + listed("Options")
    assert complete("d") == ["debug", "dump"]
    assert complete("run", "--machine", "") == listed("Machines")
    assert complete("run", "--machine", "=", "r") == ["risc"]


@pytest.mark.parametrize("command", COMMANDS)
def test_options_are_completed(command):
    assert complete(command, "program", "--") == listed("Options", command)


def test_a_debugger_is_completed_from_the_commands():
    assert "gdb" in complete("debug", "--gdb", "")
    assert "bash" in complete("debug", "--lldb", "bas")


def test_files_and_the_arguments_of_gdb_are_left_to_bash():
    assert complete("run", "r") == []
    assert complete("debug", "program", "--", "--") == []
