import contextlib

import pytest

pytest.register_assert_rewrite("harness")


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
    from harness.lldb_client import Lldb  # which needs lldb to be installed
    with contextlib.closing(Lldb()) as client:
        yield client
