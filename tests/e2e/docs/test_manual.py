"""The manual's transcripts are what whydbg and gdb print."""

import re
import shlex
import subprocess

import pytest

from harness.support import PATIENCE, ROOT, WHYDBG, transcript

PAGES = sorted((ROOT / "docs").glob("*.md"))
PROMPT = "(gdb) "
ONLY_AT_A_PROMPT = (PROMPT, "Continuing.", "Run till exit")


def transcripts():
    """Each block that shows a single whydbg command on one of the examples, with its output."""
    for page in PAGES:
        for block in re.findall(r"^```\w*\n(.*?)^```$", page.read_text(), re.S | re.M):
            command, *lines = block.splitlines()
            if (re.match(r"\$ whydbg (debug|run|check) .*\bexamples/", command)
                    and "--lldb" not in command and "\n$ " not in block):
                yield pytest.param(shlex.split(command)[2:], lines, id=page.stem)


def squeezed(lines):
    return "".join(" ".join(line.split()) + "\n" for line in lines if line.strip())


@pytest.mark.parametrize("arguments, lines", list(transcripts()))
def test_a_transcript_is_what_is_printed(arguments, lines):
    """A line of three dots stands for any number of lines."""
    typed = [line.removeprefix(PROMPT) for line in lines if line.startswith(PROMPT)]
    if arguments[0] == "debug":
        arguments = [*arguments, "--", "-nx", "-batch", *(f"-ex={line}" for line in typed)]
    done = subprocess.run([WHYDBG, *arguments], cwd=ROOT, timeout=PATIENCE,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT)
    printed = squeezed(transcript(done).splitlines())
    shown = squeezed(line for line in lines if not line.startswith(ONLY_AT_A_PROMPT))
    pieces = re.split(r"^(?:\.\.\.\n)+", shown, flags=re.M)
    assert re.fullmatch(r"(?:.*\n)*".join(map(re.escape, pieces)), printed), printed
