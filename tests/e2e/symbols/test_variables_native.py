"""Variables have the values that gdb shows when the same source is compiled natively."""

import itertools
import json
import re
import subprocess

import pytest

from harness.native_cases import dump
from harness.support import PATIENCE, PROGRAMS, debug, gdb


@pytest.mark.parametrize("folder", sorted(PROGRAMS.glob("variables/*")), ids=lambda path: path.name)
@pytest.mark.parametrize("suffix", [".why", ".wasm"])
def test_every_recorded_value_holds(folder, suffix):
    entries = json.loads((folder / "variables.json").read_text())
    commands = []
    for (place, hit), group in itertools.groupby(entries, lambda e: (e["break"], e["hit"])):
        commands += ["delete", "reverse-continue", f"break {place}", *["continue"] * hit]
        for entry in group:
            commands += [f"frame {entry['frame']}", "echo <<", f"output {entry['print']}",
                         "echo >>\\n"]
    text = debug(folder / (folder.name + suffix), *commands)
    shown = re.findall(r"<<(.*?)\n?>>$", text, re.M | re.S)
    assert len(shown) == len(entries) > 10, text
    assert [(entry, value) for entry, value in zip(entries, shown) if value != entry["value"]
            and not (entry.get("may_be_optimized_out") and "optimized out" in value)] == []


def compile_natively(folder, filling, tmp_path):
    subprocess.run(["gcc", "-O0", "-g", "-w", "-fno-builtin", f"-ftrivial-auto-var-init={filling}",
                    *folder.glob("*.c"), "-o", tmp_path / filling], check=True, timeout=PATIENCE)
    return tmp_path / filling


def global_names(folder):
    return [name for path in folder.glob("*.ll")
            for name in re.findall(r"^@(\w+) = .*!dbg", path.read_text(), re.M)]


@pytest.mark.parametrize("name", ["variables/records", "variables/scopes", "why/recurse",
                                  "why/shapes", "why/format", "why/twofile", "why/linked"])
def test_stepping_shows_what_native_stepping_shows(name, tmp_path):
    """What was never assigned is left out: it differs between two ways of filling new locals."""
    folder = PROGRAMS / name
    names = global_names(folder)
    zero, pattern = (
        dump(lambda *commands: gdb("set debug-file-directory",
                                   f"file {compile_natively(folder, filling, tmp_path)}",
                                   *commands),
             "run", names, tmp_path / f"{filling}.json") for filling in ("zero", "pattern"))
    ours = dump(lambda *commands: debug(folder / f"{folder.name}.why", *commands), "continue",
                names, tmp_path / "ours.json")

    # The compilers do not give quite the same lines code, so some stops have no partner.
    shared = [place for place in ours
              if len(ours[place]) == len(zero.get(place, ())) == len(pattern.get(place, ()))]
    assert len(shared) > 0.8 * len(ours)
    compared = [(place, path, value, our_stop.get(path)) for place in shared
                for our_stop, zero_stop, pattern_stop
                in zip(ours[place], zero[place], pattern[place])
                for path, value in zero_stop.items() if pattern_stop.get(path) == value]
    assert len(compared) > 100
    assert [row for row in compared if row[2] != row[3]] == []
