"""Reads the answers of the commands that list what has happened in a run."""

import re


def rows(text):
    """The instruction number and the rest of each row."""
    return [(int(number), rest) for number, rest in re.findall(r"^ +(\d+)  (.*)$", text, re.M)]


def texts(text):
    """The rows without their instruction numbers, and without when each call returned."""
    return [re.sub(r", returned at \d+$", "", rest) for _, rest in rows(text)]


def count(text):
    found = re.search(r"^(No|\d+) (?:call|write|print)s? (?:of|to) ", text, re.M)
    assert found, text
    return 0 if found[1] == "No" else int(found[1])
