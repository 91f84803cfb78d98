"""A compiler's listing in a real gdb: its functions, frames and stepping, at every instruction."""

import json
import re
from typing import NamedTuple

import pytest

from harness.support import PROGRAMS, assert_in_order, debug, frames, values, whydbg

CLOSURES = PROGRAMS / "risc" / "closures.risc"

# Runs in gdb. It notes the frames at each instruction, and where each command leads from there.
SURVEY = """
import json, re

def run(command):
    return gdb.execute(command, to_string=True)

def stack(frame):
    return [[frame.name(), frame.pc()]] + stack(frame.older()) if frame else []

def position_after(command, start):
    run(f"monitor goto {start}")
    run("maintenance flush register-cache")
    run("maintenance flush dcache")
    run(command)
    return int(re.search(r"At instruction (\\d+)", run("monitor position"))[1])

stacks = [stack(gdb.newest_frame())]
while stacks[-1][0][1] != LAST:
    run("stepi")
    stacks.append(stack(gdb.newest_frame()))
starts = range(len(stacks) - 1)
stops = {command: [position_after(command, start) for start in starts]
         for command in ("step", "next")}
stops["finish"] = [position_after("finish", start) for start in starts if len(stacks[start]) > 1]
print("survey:", json.dumps([stacks, stops]))
"""


class Word(NamedTuple):
    function: str
    role: str


def read_words(listing):
    """What the comments say of each address."""
    words, function = {}, None
    for address, role, name in re.findall(r"^/\* (\d+) \*/[^/\n]*(?:// (\w+) ?(\w*))?",
                                          listing.read_text(), re.M):
        function = name or function
        words[int(address)] = Word(function, role)
    return words


def true_stacks(words, path):
    callers = []
    for pc in path:
        yield [[words[address].function, address] for address in [pc, *reversed(callers)]]
        if words[pc].role == "call":
            callers.append(pc + 4)
        elif words[pc].role == "return":
            callers.pop()


def in_whydbg_debug(program, *commands):
    options = [word for command in commands for word in ("-ex", command)]
    done = whydbg("debug", program, "--", "-nx", "-batch", *options)
    return done.out + done.err


def test_the_listing_runs():
    assert whydbg("run", CLOSURES, status=0).out.split() == ["6", "0", "1", "17", "42"]


def test_every_function_is_found_and_no_other():
    found = re.findall(r"^\d+:\s.* (\w+)\(void\);", debug(CLOSURES, "info functions"), re.M)
    assert sorted(found) == sorted({word.function for word in read_words(CLOSURES).values()})


@pytest.mark.parametrize("debugger", [debug, in_whydbg_debug])
def test_frames_and_stepping_are_right_at_every_instruction(debugger, source):
    words = read_words(CLOSURES)
    script = source(SURVEY.replace("LAST", str(max(words))), "survey.py")
    text = debugger(CLOSURES, f"source {script}")
    assert "survey:" in text, text[-2000:]
    stacks, stops = json.loads(re.search(r"survey: (.*)", text)[1])
    assert stacks == list(true_stacks(words, [stack[0][1] for stack in stacks]))

    depths = [len(stack) for stack in stacks]
    starts = range(len(depths) - 1)
    assert max(depths) == 4

    def next_at_most(depth, start):
        return next(at for at in range(start + 1, len(depths)) if depths[at] <= depth)

    assert stops["step"] == [start + 1 for start in starts]
    assert stops["next"] == [next_at_most(depths[start], start) for start in starts]
    assert stops["finish"] == [next_at_most(depths[start] - 1, start)
                               for start in starts if depths[start] > 1]


@pytest.mark.parametrize("options", [[], ["--machine", "risc"]])
def test_a_result_in_r29_is_shown_and_can_be_set(options):
    text = debug(CLOSURES, "break sub_56", "continue", "continue", "delete", "finish", "return 77",
                 "maintenance flush register-cache", "print $r29", options=options)
    assert values(text) == ["2", "77"]


def test_top_level_code_after_the_functions_is_main(source):
    program = source("""addi 30 0 4000
                        beq 0 7
                        addi 5 0 65
                        syscall 5 0 6
                        ret 31
                        addi 5 0 66
                        syscall 5 0 6
                        ret 31
                        addi 7 0 20
                        addi 31 0 44
                        ret 7
                        addi 7 0 8
                        addi 31 0 56
                        ret 7
                        ret 0""", "p.risc")
    text = debug(program, "break 6", "continue", "backtrace", "finish", "next", "next", "step")
    assert frames(text) == ["sub_20", "main"]
    assert_in_order(text, "main () at p.risc:12", "sub_8 () at p.risc:3")
