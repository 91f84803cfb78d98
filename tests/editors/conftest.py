"""These tests need editors that scripts/test does not install. They share tests/e2e's harness."""

import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))


@pytest.fixture(autouse=True)
def private_home(tmp_path, monkeypatch):
    """The editors and gdb read none of the user's settings, and leave nothing among them."""
    home = tmp_path / "home"
    home.mkdir()
    monkeypatch.setenv("HOME", str(home))
    for kind in ("CACHE", "CONFIG", "DATA", "STATE"):
        monkeypatch.delenv(f"XDG_{kind}_HOME", raising=False)
    monkeypatch.delenv("DEBUGINFOD_URLS", raising=False)
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)  # gdb would split its replies
