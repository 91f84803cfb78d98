"""The sessions that the tutorial and the README show are typed at a terminal, and must match."""

import contextlib
import re
from pathlib import Path

import pytest

from harness.support import EXAMPLES, ROOT, WHYDBG
from harness.terminal import Terminal

TUTORIAL = ROOT / "docs" / "tutorial.md"
SHELL_PROMPT = "shell> "


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


def exchanges(page):
    """Each line that is typed, with the output and the prompt that follow it."""
    session = "".join(blocks(page, "console"))
    _, _, *parts = re.split(r"(^\$ |^\(gdb\) |\(y or n\) )(.*)\n", session, flags=re.M)
    prompts = [SHELL_PROMPT if prompt == "$ " else prompt for prompt in parts[2::3]]
    return list(zip(parts[0::3], parts[1::3], [*prompts, SHELL_PROMPT]))


def matches(shown, printed):
    """Spacing does not count, and a line of three dots stands for any text."""
    pieces = ("".join(piece.split()) for piece in re.split(r"^\.\.\.$", shown, flags=re.M))
    return re.fullmatch(".*".join(map(re.escape, pieces)), "".join(printed.split()))


@pytest.mark.parametrize("page, last_prompt", [(TUTORIAL, SHELL_PROMPT),
                                               (ROOT / "README.md", "(gdb) ")])
def test_a_session_goes_as_shown(page, last_prompt, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(EXAMPLES)
    (tmp_path / "build").symlink_to(Path(WHYDBG).parent)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("PATH", str(Path(WHYDBG).parent), prepend=":")
    *steps, last = exchanges(page)
    assert len(steps) >= 5
    with contextlib.closing(Terminal(["sh"])) as terminal:
        terminal.expect(SHELL_PROMPT)
        for line, shown, prompt in [*steps, (*last[:2], last_prompt)]:
            terminal.type(line + "\r")
            terminal.expect(line + "\n")
            printed = terminal.expect(prompt).removesuffix(prompt)
            assert matches(shown, printed), f"{line} printed:\n{printed}"


@pytest.mark.parametrize("language, name", [("c", "scores.c"), ("gdb", "links.check")])
def test_the_tutorial_shows_its_files_as_they_are(language, name):
    assert blocks(TUTORIAL, language) == [(EXAMPLES / "tutorial" / name).read_text()]
