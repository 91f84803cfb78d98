"""Three processes under a timer: worker.c at two addresses, and logger.c over the first.

The kernel and both programs each have a global named `total`.
"""

import re

import pytest

from harness.support import PROGRAMS, debug, whydbg

FOLDER = PROGRAMS / "processes" / "timed"
IN_LOGGER = "tbreak note", "continue"


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    folder = tmp_path_factory.mktemp("disks")
    common = ["--private-disks"]
    for name in "worker", "logger":
        whydbg("asm", FOLDER / f"{name}.wasm", "-o", folder / f"{name}.why", status=0)
        (folder / name).write_bytes(bytes.fromhex((folder / f"{name}.why").read_text()))
        common += ["--symbols", FOLDER / f"{name}.wasm"]
    for name in "worker", "worker", "logger":
        common += ["--disk", folder / name]
    return lambda run, *commands, options=(): run(FOLDER / "entry.wasm", *commands,
                                                  options=[*common, *options])


def test_a_process_is_a_thread_with_its_programs_name(session):
    text = session(debug, *IN_LOGGER, "info threads", options=["--threads"])
    assert re.findall(r'^[* ] \d .*?"(.*)"', text, re.M) == ["worker.wasm"] * 2 + ["logger.wasm"]
