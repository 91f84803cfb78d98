"""Stops agree with the trace: gdb counts exactly the hits that `run --trace` implies, both ways.

The trace is made with no breakpoints and no gdb, so it shares none of the shortcuts that a session
takes. seeded.py says how to try more seeds.
"""

import itertools

from harness.points import HITS_EACH, choose_breakpoint, choose_watchpoint, telling_positions
from harness.random_programs import generate
from harness.seeded import Failure, search
from harness.traces import Trace


def choose_points(random, program, trace):
    """A few breakpoints and watchpoints, by name. Those with too many hits are passed over."""
    def some(count, candidates):
        return itertools.islice((point for point in candidates
                                 if len(point.hits(False)) <= HITS_EACH), count)

    lists = telling_positions(program, trace)
    breakpoints = (choose_breakpoint(random, program, trace, random.choice(random.choice(lists)))
                   for _ in range(20))
    watchpoints = (choose_watchpoint(random, program, trace) for _ in range(20))
    points = [*some(random.randint(1, 3), breakpoints), *some(random.randint(0, 3), watchpoints)]
    return {f"point{index}": point for index, point in enumerate(points)}


def tasks_by_position(program, trace):
    """Which task runs each instruction, told by its stack. It is None in the code that switches."""
    functions = program.functions()
    return [None if step.pc in functions["on_timer"] or step.pc in functions["boot"]
            else sum(step.registers["sp"] <= top for top in program.stacks)
            for step in trace.steps]


def check_run(session, points, tasks, end, has_jumped=False):
    """Continues from the present to the position `end`, and compares the hits on the way.

    After a jump, gdb may first stop where it is, to show what the jump did to a watched value.
    """
    start = session.state.position
    is_reverse = end < start
    command = "reverse-continue" if is_reverse else "continue"
    way = range(start - 1, end - 1, -1) if is_reverse else range(start + 1, end + 1)
    expected = {name: sorted((hit for hit in point.hits(is_reverse) if hit[0] in way),
                             reverse=is_reverse) for name, point in points.items()}
    seen = {name: [] for name in points}

    # Every stop but the last has a hit to show for it.
    for _ in range(sum(map(len, expected.values())) + len(points) + 1):
        before, after = session.state, session.require(command)
        if after.position is None:
            raise Failure(f"`{command}` from instruction {before.position} ran to the exit")
        for name, point in points.items():
            count = after.hits[name] - before.hits[name]
            if count and not (has_jumped and after.position == start):
                seen[name] += [(after.position, point.evidence(session))] * count
        if tasks and after.position != start and tasks[after.position] not in (None, after.task):
            raise Failure(f"the trace has task {tasks[after.position]} running at {after}")
        if after.position == end or after.hits == before.hits:
            break

    for name, point in points.items():
        for wanted, got in itertools.zip_longest(expected[name], seen[name]):
            if wanted != got:
                raise Failure(f"under `{command}`, the trace has `{point.command}` hit at "
                              f"{wanted}, and gdb at {got}; it ended at {session.state}")
    if session.state.position != end:
        raise Failure(f"`{command}` stopped for no reason at {session.state}")


def check(seed):
    seed.program = generate(seed.random, seed.folder, seed.has_threads)
    trace = Trace(seed.program, seed.folder)
    points = choose_points(seed.random, seed.program, trace)
    tasks = seed.has_threads and seed.program.stacks and tasks_by_position(seed.program, trace)
    if seed.random.random() < 0.2:
        seed.settings["breakpoint condition-evaluation"] = "host"
    with seed.session("session", limit=len(trace.steps) + 1) as session:
        session.require("monitor catch halt")
        for name, point in points.items():
            session.require(point.command, name)
        check_run(session, points, tasks, end=len(trace.steps) - 1)
        check_run(session, points, tasks, end=0)
        if seed.random.random() < 0.5:
            session.require(f"monitor goto {seed.random.randrange(1, len(trace.steps) - 1)}")
            session.require("maintenance flush register-cache")
            check_run(session, points, tasks, seed.random.choice([0, len(trace.steps) - 1]),
                      has_jumped=True)


def test_stops_agree_with_the_trace(tmp_path):
    search(check, tmp_path, range(30))


def test_stops_agree_with_the_trace_under_threads(tmp_path):
    search(check, tmp_path, range(20), has_threads=True)
