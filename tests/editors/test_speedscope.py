"""A timeline in speedscope itself, in a headless Chromium. scripts/test-vscode installs it."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import profiles
from harness.support import EXAMPLES, PATIENCE, WHYDBG, whydbg

INSTALLED = Path(WHYDBG).with_name("vscode")
SCRIPT = Path(__file__).with_name("vscode") / "speedscope.js"
UNITS = {"ns": 0.001, "µs": 1, "ms": 1000}


def instructions(cell):
    """speedscope shows each as a microsecond, and rounds to two decimals of its unit."""
    number, unit = re.match(r"([\d.]+)(\w+)", cell).groups()
    return pytest.approx(float(number) * UNITS[unit], abs=0.0051 * UNITS[unit])


def test_it_adds_a_kernel_s_timeline_up_to_its_profile(tmp_path):
    folder = EXAMPLES / "processes"
    whydbg("run", folder / "entry.wasm", "--private-disks",
           *(f"--{option}={folder / name}.{kind}" for name in ("sum", "product")
             for option, kind in (("disk", "img"), ("symbols", "wasm"))),
           "--profile=profile", "--timeline=timeline.json", cwd=tmp_path, status=0)
    seen = json.loads(subprocess.run(
        ["node", SCRIPT, shutil.which("chromium"), tmp_path / "timeline.json",
         INSTALLED / "timeline.png"],
        env={**os.environ, "NODE_PATH": str(INSTALLED / "node_modules")}, check=True,
        stdout=subprocess.PIPE, timeout=5 * PATIENCE).stdout)
    print(seen)

    assert seen["complaints"] == []
    rows = {name: (instructions(total), instructions(own)) for total, own, name in seen["rows"]}
    profile = profiles.Profile(tmp_path / "profile")
    assert {"(task 1)", "(task 2)", "(trap)"} <= set(rows)
    assert {name: rows[name] for name in profile.own} == {
        name: (profile.inclusive[name], own) for name, own in profile.own.items()}
