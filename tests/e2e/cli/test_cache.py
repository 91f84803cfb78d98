"""The cache of listings, recorded sources and lldb's symbol files stays within its bounds."""

import os
from pathlib import Path

import pytest

from harness.lldb_client import symbol_file
from harness.support import EXAMPLES, Server, corpus, whydbg

MIB = 1 << 20
RECURSE = EXAMPLES / "recurse" / "recurse.why"


@pytest.fixture
def cache():
    return Path(os.environ["XDG_CACHE_HOME"]) / "whydbg"


def fill(cache, count, size=0):
    """Makes entries that were last used long ago, and returns them, the oldest first."""
    entries = [cache / f"{number:024x}" for number in range(count)]
    for age, entry in enumerate(entries):
        (entry / "inner").mkdir(parents=True)
        with open(entry / "inner" / "file", "w") as file:
            file.truncate(size)
        os.utime(entry, (1000 + age, 1000 + age))
    return entries


def add_listing(tmp_path):
    whydbg("elf", corpus("modern"), "-o", tmp_path / "a.elf", status=0)


def add_sources(tmp_path):
    whydbg("run", RECURSE, "--record", tmp_path / "a.whyrec", status=0)
    whydbg("elf", tmp_path / "a.whyrec", "-o", tmp_path / "a.elf", status=0)


def add_symbols(_tmp_path):
    with Server(RECURSE) as server:
        assert symbol_file(server).read_bytes()[:4] == b"\x7fELF"


@pytest.mark.parametrize("add", [add_listing, add_sources, add_symbols])
@pytest.mark.parametrize("count, size, kept", [(210, 0, 199), (5, 100 * MIB, 2)])
def test_a_new_entry_pushes_out_the_oldest(cache, tmp_path, add, count, size, kept):
    entries = fill(cache, count, size)
    add(tmp_path)
    assert [entry for entry in entries if entry.exists()] == entries[-kept:]
    assert len([*cache.iterdir()]) == kept + 1


def test_using_an_entry_makes_it_the_newest(cache, tmp_path):
    add_listing(tmp_path)
    [listing] = cache.glob("*/*.lst")
    os.utime(listing.parent, (0, 0))
    fill(cache, 210)
    add_listing(tmp_path)
    add_sources(tmp_path)
    assert listing.exists()


def test_only_entries_are_removed(cache, tmp_path, source):
    kept = source("kept", "kept")
    oldest = fill(cache, 210)[0]
    (oldest / "link").symlink_to(tmp_path)
    (cache / ("f" * 24)).symlink_to(tmp_path)
    (cache / "notes").mkdir()
    for path in (oldest, cache / "notes", cache / ("f" * 24)):
        os.utime(path, (0, 0), follow_symlinks=False)
    add_listing(tmp_path)
    assert not oldest.exists() and kept.exists() and (cache / "notes").exists()


def test_a_file_that_was_changed_is_written_again(cache, tmp_path):
    add_listing(tmp_path)
    [listing] = cache.glob("*/*.lst")
    text = listing.read_text()
    listing.write_text(text.swapcase())
    add_listing(tmp_path)
    assert listing.read_text() == text
