"""What differs on an ARM host, whose plain gdb knows no x86-64. scripts/test-arm64 runs this."""

import os
import subprocess

import pytest

from harness.support import ROOT, Server, corpus, values, whydbg

RECURSE = corpus("recurse")
ADVICE = "this gdb knows no x86-64, which whydbg needs; install gdb-multiarch"


@pytest.fixture(scope="module")
def arm_gdb():
    folder = subprocess.check_output([ROOT / "scripts" / "debugger", "gdb-arm64"], text=True)
    return f"{folder.strip()}/gdb"


def test_the_server_tells_it_what_to_install_and_serves_the_next(arm_gdb):
    with Server(RECURSE) as server:
        assert ADVICE in server.gdb(program=arm_gdb)
        assert values(server.gdb("print factorial(5)")) == ["120"]


def test_serve_names_the_gdb_that_will_do():
    with Server(RECURSE) as server:
        assert "\ngdb-multiarch " in server.messages


def test_debug_says_what_to_install(arm_gdb):
    done = whydbg("debug", RECURSE, "--gdb", arm_gdb, "--", "-nx", status=2)
    assert ADVICE in done.err and "Traceback" not in done.err


def test_check_says_what_to_install(arm_gdb, tmp_path):
    script = tmp_path / "a.check"
    script.write_text("expect 1 == 1\n")
    assert ADVICE in whydbg("check", RECURSE, script, "--gdb", arm_gdb, status=1).out


def test_debug_prefers_gdb_multiarch(arm_gdb, tmp_path):
    """Under qemu-user the real one could not start our server, so this one only shows up."""
    stand_in = tmp_path / "gdb-multiarch"
    stand_in.write_text('#!/bin/sh\necho multiarch "$@"\n')
    stand_in.chmod(0o755)
    path = f"{os.path.dirname(arm_gdb)}:{tmp_path}:{os.environ['PATH']}"
    done = whydbg("debug", RECURSE, env={**os.environ, "PATH": path}, status=0)
    assert done.out.startswith("multiarch -q -x ")
