"""Takes a session forward, beside the native one, and then back along the same way."""

import re

from harness.seeded import Failure
from harness.side_by_side import difference, essence, parse_points, parse_stack

STOPS = 5
MOST_REPEATS = 2  # of a stop in one line, going back


class Stop:
    """Where a command left whydbg's guest. The position is its count of instructions."""

    def __init__(self, gdb, command, answer):
        self.command = command
        self.answer = answer
        self.position = int(re.search(r"At instruction (\d+)", gdb.run("monitor position"))[1])
        listing, backtrace = gdb.run("info breakpoints"), gdb.run("backtrace full")
        self.points = parse_points(listing)
        self.watch_hits = re.findall(r"hw watchpoint.*\n(?:\tbreakpoint already hit (\d+))?",
                                     listing)
        self.stack = parse_stack(backtrace)
        self.frames = re.split(r"(?m)^#\d+ +(?:0x\w+ in )?", backtrace)[1:]

    def __str__(self):
        return f"instruction {self.position}, " + " < ".join(frame.place for frame in self.stack)

    def require(self, is_right, expected):
        if not is_right:
            raise Failure(f"`{self.command}` stops at {self}, not at {expected}:\n{self.answer}")

    def require_frames_of(self, forward, inlined_functions):
        """Innermost frames that only one of the stops has entered must be inlined calls."""
        depth = min(len(self.stack), len(forward.stack))
        unentered = self.stack[:-depth] + forward.stack[:-depth]
        self.require(all(frame.function in inlined_functions for frame in unentered), forward)
        expected, found = forward.frames[-depth:], self.frames[-depth:]
        if found != expected:
            raise Failure(difference(f"after `{self.command}` (- going forward, + going back)",
                                     "".join(expected), "".join(found)))

    def changes(self):
        """The old and the new value of each watchpoint that gdb names. After a breakpoint that
        has a lower number, it names none."""
        return set(re.findall(r"Old value = (.*)\nNew value = (.*)", essence(self.answer)))


def go_forward(pair, command):
    return Stop(pair.ours, command, pair.run(command))


def go_back(pair, command):
    return Stop(pair.ours, f"reverse-{command}", pair.ours.run(f"reverse-{command}"))


def retrace_steps(pair, program, command):
    """`command` is `step` or `next`. Each step back undoes one step."""
    pair.delete(pair.points)
    stops = []
    while len(stops) <= STOPS and not pair.has_ended():
        stop = go_forward(pair, command)
        if command == "next" and stops and stop.stack[1:] != stops[-1].stack[1:]:
            stops = []  # the call has returned, and reverse-next would pass over all of it
        stops.append(stop)
    # A step that only enters an inlined call does not change the position.
    stops = list({stop.position: stop for stop in stops}.values())
    step, repeats = len(stops) - 1, 0
    while step > 0:
        stop = go_back(pair, command)
        is_repeat = stop.position >= stops[step].position and repeats < MOST_REPEATS
        step, repeats = (step, repeats + 1) if is_repeat else (step - 1, 0)
        forward = stops[step]
        if stop.position == forward.position:
            stop.require_frames_of(forward, program.inlined)
        else:
            earlier = stops[step - 1].position if step else 0
            later = stops[min(step + 1, len(stops) - 1)].position
            stop.require(stop.stack == forward.stack and earlier < stop.position < later, forward)


def retrace_hits(pair, program):
    """Going back meets the same breakpoints, and stops just before the same stores."""
    pair.delete(point for point, expression in pair.points.items()
                if expression.strip("*") in program.block_locals)
    stops = [go_forward(pair, "frame 0")]
    while len(stops) <= STOPS and not pair.has_ended():
        stop = go_forward(pair, "continue")
        # A point may have been temporary, or have gone with its frame.
        stops = [*stops, stop] if stop.points == stops[-1].points else [stop]
    # gdb notices that an inlined call has ended only as it resumes, and deletes its watchpoints.
    if "has left the block\nin which" in pair.native.run("stepi"):
        return
    stop = stops[-1]
    for earlier, forward in reversed(list(zip(stops, stops[1:]))):
        if forward is not stops[-1] and re.search(r"Breakpoint \d", forward.answer):
            stop = go_back(pair, "continue")
            stop.require(stop.position == forward.position, forward)
            stop.require_frames_of(forward, program.inlined)
        if forward.watch_hits != earlier.watch_hits:
            later, stop = stop, go_back(pair, "continue")
            undone = {(new, old) for old, new in forward.changes()}
            stop.require(stop.position == forward.position - 1 and undone <= stop.changes()
                         and stop.watch_hits != later.watch_hits,
                         f"the store before {forward}, with the changes {undone}")
    if stop.points != pair.points:
        raise Failure(f"going back has left the points {stop.points}, of {pair.points}")


def retrace_calls(pair, program, random, can_leave_outer_frames):
    """Steps into a call, and over some of those that it makes. Each reverse-finish then stops where
    the backtrace had the caller. Native gdb is no oracle here, as it goes astray in recursion."""
    pair.delete(pair.points)
    stops = [go_forward(pair, "frame 0")]
    while len(stops) == 1 or len(stops[-1].stack) <= len(stops[-2].stack):
        if pair.has_ended():
            return
        stops.append(go_forward(pair, "step"))
    stop = stops[-1]
    for _ in range(random.choice([0, random.randint(1, 6)])):
        if not pair.has_ended():
            stop = go_forward(pair, "next")
    while len(stop.stack) > 1:
        level = random.randrange(len(stop.stack) - 1) if can_leave_outer_frames else 0
        if stop.stack[level].function in program.inlined:
            level = 0
        left, *callers = stop.stack[level:]
        pair.ours.run(f"frame {level}")
        is_first_call = stop.position >= stops[-1].position and callers == stops[-1].stack[1:]
        stop = go_back(pair, "finish")
        if left.function in program.inlined:
            stop.require(stop.stack[1:] == callers[1:]
                         and stop.stack[0].function == callers[0].function, callers)
        else:
            stop.require(stop.stack == callers, callers)
            stop.require(not is_first_call or stops[-2].position <= stop.position, stops[-2])
