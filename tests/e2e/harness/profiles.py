"""Reads what `--profile` and `--timeline` write, and what `info profile` shows."""

import collections
import json
import re
import subprocess
from pathlib import Path

from harness.support import PATIENCE, ROOT


class Profile:
    """A file in callgrind's format. Functions are known by their names, less any program's."""

    def __init__(self, path):
        self.lines = collections.Counter()  # by function and line
        self.calls = collections.Counter()  # by caller and callee
        self.inclusive = collections.Counter()
        self.objects = collections.Counter()  # by the name of the program's file
        names, now, count = {}, {}, None
        for row in Path(path).read_text().splitlines():
            if found := re.fullmatch(r"(c?(ob|fn)|c?f[lie])=\((\d+)\)(?: (.*?)(?: in \S+)?)?",
                                     row):
                now[found[1]] = names.setdefault((found[2], found[3]), found[4])
            elif found := re.fullmatch(r"calls=(\d+) \d+", row):
                count = int(found[1])
            elif (found := re.fullmatch(r"(\d+) (\d+)", row)) and count:
                self.calls[now["fn"], now["cfn"]] += count
                self.inclusive[now["cfn"]] += int(found[2])
                count = None
            elif found:
                self.lines[now["fn"], int(found[1])] += int(found[2])
                self.objects[Path(now["ob"]).name] += int(found[2])
            elif found := re.fullmatch(r"summary: (\d+)", row):
                self.total = int(found[1])
        self.own = collections.Counter()
        for (function, _), count in self.lines.items():
            self.own[function] += count


def annotate(path, *options):
    """What the real callgrind_annotate prints. It runs above the sources, as users' does."""
    done = subprocess.run(["callgrind_annotate", "--threshold=100", "--show-percs=no", *options,
                           Path(path).resolve()],
                          cwd=ROOT, capture_output=True, text=True, timeout=PATIENCE, check=True)
    assert not done.stderr, done.stderr
    return done.stdout


def annotated_functions(path, *options):
    """Its counts, by `FILE:FUNCTION` with only the last part of the file's path."""
    rows = re.findall(r"^ *([\d,]+) +(?:\S*/)?(\S+?:.*) \[", annotate(path, "--auto=no", *options),
                      re.M)
    return {name: int(count.replace(",", "")) for count, name in rows}


def spans(path):
    """A timeline's events, less those that only name a process."""
    return [event for event in json.loads(Path(path).read_text())["traceEvents"]
            if event["ph"] == "X"]


def stacks(events):
    """The names of the spans around each instruction, outermost first."""
    around = [[] for _ in range(max(event["ts"] + event["dur"] for event in events))]
    for event in events:
        for position in range(event["ts"], event["ts"] + event["dur"]):
            around[position].append(event["name"])
    return around


def table(text):
    """The rows of `info profile`: each function's own count, inclusive count and calls."""
    rows = re.findall(r"^ +(\d+) +[\d.]+% +(\d+) +[\d.]+% +(\d+)  (.*)$", text, re.M)
    return {name: tuple(map(int, counts)) for *counts, name in rows}
