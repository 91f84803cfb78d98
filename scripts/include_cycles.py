#!/usr/bin/env python3
"""Fails if the folders of a layer include each other in a cycle, and names the includes.

A folder counts together with the folders inside it. The files at the top of a layer count as one
more folder, unless the layer is given as --shared-top.
"""
from __future__ import annotations

import argparse
import graphlib
import re
import sys
from pathlib import Path
from typing import Iterator

INCLUDE = re.compile(r'\s*#\s*include\s*"([^"]+)"')


def includes(layer: Path) -> Iterator[tuple[Path, int, Path]]:
    """Each file and line that includes a header of the same layer, with that header."""
    for file in sorted(layer.rglob("*.[ch]")):
        for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
            if match := INCLUDE.match(line):
                found = [base / match[1] for base in (file.parent, layer)
                         if (base / match[1]).is_file()]
                if found:
                    yield file, number, found[0]


def folder_of(layer: Path, file: Path) -> Path:
    return layer if file.parent == layer else layer / file.relative_to(layer).parts[0]


def find_cycle(layer: Path, is_top_shared: bool) -> list[str]:
    """A line for each include along one cycle, or none."""
    uses: dict[Path, dict[Path, list[str]]] = {}
    for file, number, header in includes(layer):
        user, used = folder_of(layer, file), folder_of(layer, header)
        if user != used and not (is_top_shared and layer in (user, used)):
            uses.setdefault(user, {}).setdefault(used, []).append(
                f"{file}:{number}: {user}/ includes {header}")
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1]
        return [line for used, user in zip(cycle, cycle[1:]) for line in uses[user][used]]
    return []


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("layers", nargs="*", type=Path, metavar="LAYER")
    parser.add_argument("--shared-top", action="append", default=[], type=Path, metavar="LAYER",
                        help="a layer whose top-level files use its folders and are used by them")
    options = parser.parse_args()
    status = 0
    for layer in options.layers + options.shared_top:
        if not layer.is_dir():
            parser.error(f"{layer} is not a folder")
        if cycle := find_cycle(layer, layer in options.shared_top):
            print(*cycle, f"lint: the folders of {layer}/ form a cycle", sep="\n", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
