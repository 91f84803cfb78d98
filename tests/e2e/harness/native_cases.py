"""The programs in tests/programs/native, which clang can also compile for the host."""

import json
import shutil
from pathlib import Path

from harness.support import PROGRAMS

NATIVE = PROGRAMS / "native"
DUMP = Path(__file__).with_name("variable_dump.py")


def program_of(case):
    return next(path for path in sorted((NATIVE / case).glob("*.wasm")) if path.stem != "fast")


def project(case, folder):
    """A copy that looks as if it had been compiled where it is."""
    if case == "source-folders":
        shutil.copytree(NATIVE / "file-statics", folder)
    shutil.copytree(NATIVE / case, folder, dirs_exist_ok=True)
    for path in [*folder.rglob("*.ll"), *folder.rglob("*.wasm")]:
        path.write_text(path.read_text().replace("@HERE@", str(folder)))
    return folder


def dump(run, start, names, path):
    text = run(f"source {DUMP}", f"python dump({str(path)!r}, {start!r}, {names!r})")
    assert path.exists(), text[-2000:]
    return json.loads(path.read_text())
