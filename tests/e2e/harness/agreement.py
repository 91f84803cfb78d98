"""Judges a Walk by `run --trace`, which is made with no debugger and no breakpoint.

Each hit that the trace has on the way must be shown exactly once, at its position, and `continue`
must stop for nothing else. The hits of one position may come in any order, in one stop or in
several. Once the user has made an edit, the trace is that of the session's recording.
"""

import collections

from harness.causes import INTERRUPTS, Breakpoint, Catch, RegisterWatch, Watchpoint
from harness.random_programs import WhyWriter
from harness.seeded import Failure
from harness.traces import Trace
from harness.walks import THE_END


class Expected:
    """One cause's hits. Those that are `optional` may be shown, but once at most."""

    def __init__(self, hits):
        self.due = hits
        self.optional = []

    def take(self, *positions):
        taken = [hit for hit in self.due if hit[0] in positions]
        self.due = [hit for hit in self.due if hit[0] not in positions]
        return taken

    def excuse(self, *positions):
        self.optional += self.take(*positions)


class Judge:
    """Compares one run with the trace. `edits` are those that it made, or that came before it."""

    def __init__(self, walk, run, trace, edits):
        self.walk = walk
        self.run = run
        self.trace = trace
        self.edits = edits
        self.is_replay = bool(edits) and not run.edits
        self.moments = {at for edit in edits for at in (edit.position, edit.back) if at}
        self.way = (range(run.end, run.start) if run.is_reverse
                    else range(run.start + 1, run.end + 1))

    def take_arrival(self, expected, cause, edit):
        """Returns the hits that came just before an edit. The trace has only the pc after it."""
        at = edit.position
        if isinstance(cause, Breakpoint):
            return [(at, cause.address)] * cause.is_hit(edit.arrival)
        hits = expected.take(at)
        if isinstance(cause, Catch):
            expected.take(edit.back)
            return [(at, cause.handler)] * (edit.arrival.pc == cause.address)
        return hits

    def amend_for_jump(self, expected, cause, edit):
        """A breakpoint's hit that had yet to be shown goes stale, and the others do not."""
        arrived = self.take_arrival(expected, cause, edit)
        if not isinstance(cause, Breakpoint):
            expected.due += arrived
            return
        expected.optional += arrived
        leaving = [stop for stop in self.run.stops if stop.start == edit.position < stop.position]
        # A step may pass a breakpoint where it begins.
        if any(stop.is_step for stop in leaving) or self.walk.debugger.PASSES_WHERE_IT_BEGINS:
            expected.excuse(edit.position)

    def amend_for_call(self, expected, cause, edit):
        """gdb watches nothing until it shows a stop. Hits from before the call come after it."""
        arrived = self.take_arrival(expected, cause, edit)
        if isinstance(cause, Watchpoint | RegisterWatch):
            expected.take(*range(edit.position + 1, edit.end + 1))
        expected.take(edit.back)
        is_kept = edit.back == edit.end != self.run.end and cause not in edit.renewed
        (expected.due if is_kept else expected.optional).extend(arrived)

    def amend_for_replay(self, expected, cause, edit):
        """A breakpoint from which a call was made is hit where that call has returned."""
        arrived = self.take_arrival(expected, cause, edit) * (edit.position in self.way)
        is_put_off = isinstance(cause, Breakpoint) and edit.kind == "call"
        (expected.optional if is_put_off else expected.due).extend(arrived)
        if isinstance(cause, Breakpoint) and edit.kind == "jump":  # `jump *$pc` leaves no edit
            expected.due = list(dict.fromkeys(expected.due))

    def expect(self, cause):
        run = self.run
        expected = Expected([hit for hit in cause.hits(self.trace, run.is_reverse)
                             if hit[0] in self.way])
        for edit in self.edits:
            amend = (self.amend_for_replay if self.is_replay
                     else self.amend_for_call if edit.kind == "call" else self.amend_for_jump)
            amend(expected, cause, edit)
        expected.excuse(run.end)  # the run may have ended with more to show
        if cause in run.unsure and not run.follows_goto:
            expected.excuse(run.start - 1 if run.is_reverse else run.start + 1)
        return expected

    def unjudged_positions(self):
        """Where the trace cannot tell what should be shown."""
        run = self.run
        positions = {stop.position for stop in run.stops if stop.is_summary}
        if self.edits:  # a recording ends with the last instruction that ran
            positions.add(len(self.trace.steps))
        if run.follows_goto or run.start in self.moments:  # a value or the pc has changed there
            positions.add(run.start)
        for edit in run.edits:
            if edit.back != edit.end:  # a call that stopped on its way
                positions |= {edit.end, edit.back}
        return positions

    def mapping_positions(self, cause):
        """Where a watchpoint may stop as the boot maps its page. The trace has only addresses."""
        if not isinstance(cause, Watchpoint):
            return set()
        entry = WhyWriter.LAST_TABLE + 8 * ((cause.address + cause.size - 1) >> 16)
        first = list(self.trace.changes(entry, 8))[:1]
        return {position + (not self.run.is_reverse) for position, _, _ in first}

    def faults_of_cause(self, cause):
        expected = self.expect(cause)
        unjudged = self.unjudged_positions() | self.mapping_positions(cause)
        due, optional = collections.Counter(expected.due), collections.Counter(expected.optional)
        origins = {edit.back: edit.position for edit in self.run.edits if edit.back == edit.end}
        shown = collections.Counter((origins.get(position, position), evidence)
                                    for stop in self.run.stops
                                    for other, position, evidence in stop.hits if other == cause)
        for fault, hits in ("missed", due - shown), ("false or repeated", shown - due - optional):
            for position, evidence in hits:
                if position not in unjudged:
                    yield position, f"{fault} {cause} ({evidence})"

    def task_at(self, position):
        """The running task, told by its stack. It is None during a switch, and during a call.

        After a call gdb restores the registers in which the kernel keeps its parked tasks. So if
        the call was preempted, the tasks are no longer those that the stacks began with.
        """
        stacks, functions, steps = self.walk.program.stacks, self.walk.functions, self.trace.steps
        if not stacks or not self.walk.has_threads or position >= len(steps):
            return None
        ticks = self.trace.visits.get(functions["on_timer"].start, [])
        for call in self.edits:
            span = range(call.position, call.back or len(steps))
            is_spoiled = position in span or any(tick in span for tick in ticks)
            if call.kind == "call" and position >= call.position and is_spoiled:
                return None
        if steps[position].pc in functions["on_timer"] or steps[position].pc in functions["boot"]:
            return None
        return sum(steps[position].registers["sp"] <= top for top in stacks)

    def runs_away(self, stop):
        """A step of one instruction also runs a handler, other tasks or an old call on its way."""
        handlers = [self.walk.functions[name] for name in INTERRUPTS if name in self.walk.functions]
        return (stop.is_one_instruction and stop.position > stop.start + 1 and not self.is_replay
                and not any(step.pc in handler for handler in handlers
                            for step in self.trace.steps[stop.start:stop.start + 2]))

    def has_cause(self, stop):
        if stop.is_step or stop.is_summary or THE_END.search(stop.text) or stop.position == 0:
            return True
        if stop.position == self.run.start and self.run.follows_goto:
            return True
        if "by the debugger" in stop.text or any(edit.back == stop.position for edit in self.edits):
            return True
        return any(position == stop.position and getattr(cause, "stops", True)
                   for cause, position, _ in stop.hits)

    def faults_of_stop(self, stop):
        if self.runs_away(stop):
            yield stop.start, f"`{stop.command}` ran on to {stop.position}"
        if not self.has_cause(stop):
            yield stop.position, "a stop for no cause"
        has_run = stop.position != stop.start and not stop.is_step and not stop.is_summary
        if has_run and self.task_at(stop.position) not in (None, stop.task):
            yield stop.position, f"a stop in task {stop.task}, which is not the running one"

    def judge(self):
        run = self.run
        faults = [fault for cause in self.walk.causes for fault in self.faults_of_cause(cause)]
        faults += [fault for stop in run.stops for fault in self.faults_of_stop(stop)]
        if not faults:
            return
        position, fault = (max if run.is_reverse else min)(faults)
        edits = "".join(f"\n  a {edit.kind} was made at {edit.position}" for edit in self.edits)
        raise Failure(f"going {'back' if run.is_reverse else 'forward'} from {run.start} to "
                      f"{run.end}, at instruction {position}: {fault}{edits}")


def judge(walk):
    """The server must have ended, so that the recording is complete."""
    trace, edits = walk.trace, []
    for run in walk.runs:
        if run.edits:
            edits = run.edits
            trace = Trace.of_recording(walk.recording, walk.folder, walk.known_registers)
        Judge(walk, run, trace, edits).judge()
