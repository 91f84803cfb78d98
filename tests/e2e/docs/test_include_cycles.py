"""The lint's check for cycles among a layer's folders finds them, and nothing else."""

import subprocess

import pytest

from harness.support import ROOT


def check(tmp_path, includes, *options):
    for name, header in includes.items():
        file = tmp_path / "layer" / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f'#pragma once\n#include "{header}"\n')
    return subprocess.run([ROOT / "scripts/include_cycles.py", *options, "layer"], cwd=tmp_path,
                          capture_output=True, text=True)


def test_a_cycle_of_three_folders_is_named_though_no_file_is_in_a_cycle(tmp_path):
    result = check(tmp_path, {"a/a.c": "b/b.h", "b/deep/b.c": "c/c.h", "c/c.c": "a/a.h",
                              "a/a.h": "other.h", "b/b.h": "other.h", "c/c.h": "other.h"})
    assert result.returncode == 1
    assert sorted(result.stderr.splitlines()) == [
        "layer/a/a.c:2: layer/a/ includes layer/b/b.h",
        "layer/b/deep/b.c:2: layer/b/ includes layer/c/c.h",
        "layer/c/c.c:2: layer/c/ includes layer/a/a.h",
        "lint: the folders of layer/ form a cycle"]


def test_includes_that_run_one_way_pass(tmp_path):
    result = check(tmp_path, {"top.c": "a/a.h", "a/a.h": "b/b.h", "b/b.h": "top.h",
                              "b/top.h": "b/deep/b.h", "b/deep/b.h": "other.h", "top.h": "a/a.h"})
    assert (result.returncode, result.stderr) == (0, "")


@pytest.mark.parametrize("options, status", [([], 1), (["--shared-top"], 0)])
def test_the_top_of_a_layer_is_a_folder_unless_it_is_shared(tmp_path, options, status):
    assert check(tmp_path, {"top.h": "a/a.h", "a/a.h": "top.h"}, *options).returncode == status
