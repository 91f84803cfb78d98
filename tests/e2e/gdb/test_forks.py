"""A forked child has the calls that its parent had at the fork, however late it first runs."""

import pytest

from harness.support import PROGRAMS, debug, frames

FORK = (PROGRAMS / "processes" / "fork.wasm").read_text()
PARENT = "@parent\n\t:: yield\n"

VARIANTS = {
    "as it is": FORK,
    "the parent makes many other calls first":
        FORK.replace("\t: do_fork if", "\t: ignore if $a0 == 3\n\t: do_fork if")
        .replace("@do_fork\n", "@ignore\n\t$e0 += 8; : $e0\n@do_fork\n")
        .replace(PARENT, "@parent\n\t100 -> $s0\n@busy\n\t3 -> $a0; %int 1; $s0--\n"
                         "\t: busy if $s0\n\t:: yield\n"),
    "both system calls go through one function":
        FORK.replace("\t%int 1\n", "\t:: trap\n")
        .replace("%data", "%type trap function\n@trap\n\t%int 1\n\t: $rt\n%data"),
}


@pytest.mark.parametrize("options", [[], ["--threads"]], ids=["plain", "threads"])
@pytest.mark.parametrize("variant", VARIANTS)
def test_a_child_has_the_calls_of_the_fork(source, variant, options):
    text = debug(source(VARIANTS[variant]), "break child_work", "continue", "backtrace", "continue",
                 options=options)
    assert frames(text) == ["child_work", "spawn", "shell", "boot"]


def test_a_child_is_not_shown_in_its_parents_later_call(source):
    path = source(VARIANTS["both system calls go through one function"])
    text = debug(path, "break child_work", "continue", "break *trap+8", "reverse-continue",
                 "backtrace")
    assert frames(text) == ["trap", "fork", "spawn", "shell", "boot"]


def test_a_stack_with_other_bytes_is_no_fork(source):
    changed = FORK.replace("\t%page on\n\t$e0 += 8", "\t$0 -> [0x3fff8]; %page on\n\t$e0 += 8")
    text = debug(source(changed), "break child_work", "continue", "backtrace")
    assert frames(text) == ["child_work", "spawn", "task_start"]
