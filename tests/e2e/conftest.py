import contextlib
import os
from pathlib import Path

import pytest

pytest.register_assert_rewrite("support")


@pytest.fixture(autouse=True, scope="session")
def ir_is_no_newer_than_its_program():
    """git keeps no times, and whydbg warns of a `.ll` that was written after its program."""
    root = Path(__file__).resolve().parents[2]
    for path in [*root.glob("tests/programs/*/*/*.ll"), *root.glob("examples/*/*.ll")]:
        oldest = min(other.stat().st_mtime for other in path.parent.iterdir())
        os.utime(path, (oldest, oldest))


@pytest.fixture(autouse=True)
def private_cache(tmp_path_factory, monkeypatch):
    """Generated listings stay out of the user's own cache folder."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))


@pytest.fixture
def source(tmp_path):
    """Saves a program's text, and returns its path."""
    def save(text, name="program.wasm"):
        path = tmp_path / name
        path.write_text(text)
        return path
    return save


@pytest.fixture(scope="module")
def lldb():
    from lldb_client import Lldb  # which needs lldb to be installed
    with contextlib.closing(Lldb()) as client:
        yield client
