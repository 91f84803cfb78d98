"""Every relative link in the README and the manual leads to a file, and to a heading in it."""

import re

import pytest

from harness.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def prose(page):
    return re.sub(r"^ *```.*?^ *```$", "", page.read_text(), flags=re.S | re.M)


def links(page):
    text = re.sub(r"`[^`]*`", "code", prose(page))
    return re.findall(r"\]\(([^)\s]+)\)", text)


def anchors(page):
    """As GitHub makes them from the headings."""
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)$", prose(page), re.M)}


def resolves(page, link):
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    return target.exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_resolves(page):
    assert [link for link in links(page) if "://" not in link and not resolves(page, link)] == []


def test_the_readme_links_to_every_page_or_to_one_that_does():
    def linked_from(page):
        return {(page.parent / link.partition("#")[0]).resolve() for link in links(page)}

    listed = linked_from(PAGES[0]) & set(PAGES)
    assert set(PAGES[1:]) - listed.union(*map(linked_from, listed)) == set()


def test_the_pages_that_messages_and_comments_name_exist():
    named = {name for folder in ("core", "gdb", "server", "packaging")
             for path in (ROOT / folder).rglob("*") if path.suffix in (".c", ".h", ".py", ".in")
             for name in re.findall(r"docs/[\w-]+\.md", path.read_text())}
    assert named and [name for name in named if not (ROOT / name).exists()] == []
