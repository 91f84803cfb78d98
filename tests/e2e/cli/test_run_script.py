"""scripts/run shows the build's log only if the build fails.

It runs in a project whose build only talks, and then links to the binary that is under test.
"""

import shutil
import subprocess

from harness.support import EXAMPLES, PATIENCE, ROOT, WHYDBG

PROJECT = """cmake_minimum_required(VERSION 3.18)
project(talker NONE)
add_custom_target(whydbg COMMAND echo compiler-talk COMMAND {last_step})
"""


def run_script(folder, last_step):
    shutil.copytree(ROOT / "scripts", folder / "scripts")
    (folder / "examples").symlink_to(EXAMPLES)
    (folder / "CMakeLists.txt").write_text(PROJECT.format(last_step=last_step))
    return subprocess.run([folder / "scripts" / "run"], stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, timeout=PATIENCE)


def test_a_good_build_is_one_line_and_then_gdb_gives_its_tour(tmp_path):
    done = run_script(tmp_path, f'ln -s "{WHYDBG}" whydbg')
    assert done.returncode == 0 and "factorial (n=" in done.stdout
    assert done.stderr.startswith("Building whydbg")
    assert "compiler-talk" not in done.stdout + done.stderr


def test_a_failed_build_shows_its_log(tmp_path):
    done = run_script(tmp_path, "false")
    assert done.returncode == 1 and "compiler-talk" in done.stderr and not done.stdout
