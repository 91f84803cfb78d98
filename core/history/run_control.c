#include "history/run_control.h"

enum {
    STEPS_AT_ONCE = 1024,
    /* A handler that switches to another task may never come back. */
    HANDLER_PATIENCE = 50 * 1000 * 1000,
    /* A seek leaves snapshots ever closer to its end, since one step back tends to bring more. */
    APPROACH_RATIO = 16,
    CLOSE_ENOUGH = 4096,
};

static struct machine *machine_of(const struct motion *motion)
{
    return motion->history->snapshots.machine;
}

static enum stop_reason finish(struct motion *motion, enum stop_reason reason)
{
    return machine_of(motion)->stop.reason = reason;
}

static struct moment after_edits_at(uint64_t position)
{
    return (struct moment){position, AFTER_EDITS};
}

static bool has_reached(const struct motion *motion, struct moment moment)
{
    return !moment_is_before(history_now(motion->history), moment);
}

static enum stop_reason run_to_moment(struct motion *motion, struct moment end)
{
    struct moment limit = after_edits_at(motion->limit);
    if (has_reached(motion, limit))
        return finish(motion, STOP_LIMIT);
    return history_run_to(motion->history, moment_is_before(end, limit) ? end : limit);
}

static enum stop_reason run_to(struct motion *motion, uint64_t position)
{
    return run_to_moment(motion, after_edits_at(position));
}

static enum stop_reason run_on(struct motion *motion)
{
    return run_to(motion, UINT64_MAX);
}

static bool is_in_handler_begun_at(const struct machine *machine, uint64_t position)
{
    const struct calls *calls = &machine->calls;
    return calls->state.depth &&
           calls_at(calls, calls->state.depth - 1)->origin == call_origin(CALL_INTERRUPT, position);
}

static bool is_in_range(const struct motion *motion)
{
    uint64_t pc = machine_of(motion)->pc;
    return pc >= motion->request.range_start && pc < motion->request.range_end;
}

static enum stop_reason end_step_outside_range(struct motion *motion)
{
    return is_in_range(motion) ? STOP_NONE : finish(motion, STOP_STEPPED);
}

static enum stop_reason step(struct motion *motion);

static enum stop_reason sit_out_handler(struct motion *motion)
{
    const struct machine *machine = machine_of(motion);
    uint64_t deadline = motion->handler_began + HANDLER_PATIENCE;
    enum stop_reason reason = run_to(motion, deadline);
    if (reason)
        return reason;
    if (machine->calls.state.interrupted_at != motion->handler_began ||
        is_in_handler_begun_at(machine, motion->handler_began))
        return machine->instructions < deadline ? STOP_NONE : finish(motion, STOP_STEPPED);
    motion->advance = step;
    return end_step_outside_range(motion);
}

static enum stop_reason step(struct motion *motion)
{
    const struct machine *machine = machine_of(motion);
    enum stop_reason reason = STOP_NONE;
    for (unsigned i = 0; i < STEPS_AT_ONCE && !reason; i++) {
        uint64_t before = machine->instructions;
        uint64_t pc = machine->pc; /* which a replayed edit changes with no instruction */
        reason = run_to(motion, before + 1);
        if (reason || (machine->instructions == before && machine->pc == pc))
            break;
        if (!motion->request.enters_handlers &&
            is_in_handler_begun_at(machine, machine->instructions)) {
            motion->handler_began = machine->instructions;
            motion->advance = sit_out_handler;
            break;
        }
        reason = end_step_outside_range(motion);
        if (machine_is_tired(machine))
            break;
    }
    return reason;
}

static void plan_mark(struct motion *motion)
{
    uint64_t end = motion->destination.position;
    uint64_t distance = end - machine_of(motion)->instructions;
    motion->mark_at = end - (distance > CLOSE_ENOUGH ? distance / APPROACH_RATIO : 0);
}

static enum stop_reason approach(struct motion *motion)
{
    struct machine *machine = machine_of(motion);
    bool is_last_leg = motion->mark_at == motion->destination.position;
    if (!has_reached(motion, motion->destination)) {
        machine->traps->muted = true;
        enum stop_reason reason = is_last_leg ? run_to_moment(motion, motion->destination)
                                              : run_to(motion, motion->mark_at);
        machine->traps->muted = false;
        if (reason)
            return reason;
    }
    if (has_reached(motion, motion->destination)) {
        machine->stop = motion->outcome;
        return machine->stop.reason;
    }
    if (machine->instructions == motion->mark_at) {
        history_mark(motion->history);
        plan_mark(motion);
    }
    return STOP_NONE;
}

static enum stop_reason seek(struct motion *motion)
{
    if (motion->destination.position < history_start(motion->history)) {
        motion->destination = after_edits_at(history_start(motion->history));
        motion->outcome.reason = STOP_HISTORY_START;
    }
    if (moment_is_before(motion->destination, history_now(motion->history)))
        history_rewind(motion->history, motion->destination);
    plan_mark(motion);
    motion->advance = approach;
    return STOP_NONE;
}

/* Keeps a stop that the search met, in case it proves to be the latest. */
static void note_candidate(struct motion *motion)
{
    struct machine *machine = machine_of(motion);
    /* Backwards, a watchpoint stops before the access. */
    bool is_access = machine->stop.reason == STOP_WATCHPOINT;
    struct moment moment =
        is_access ? motion->history->before_access : history_now(motion->history);
    if (!is_access)
        machine->passing = moment.position;
    if (!moment_is_before(moment, motion->floor) && moment_is_before(moment, motion->origin)) {
        motion->destination = moment;
        motion->outcome = machine->stop;
    }
}

static enum stop_reason search_earlier_stretch(struct motion *motion);

static enum stop_reason search_stretch(struct motion *motion)
{
    if (has_reached(motion, after_edits_at(motion->stretch_end))) {
        motion->advance = motion->outcome.reason ? seek : search_earlier_stretch;
        return STOP_NONE;
    }
    enum stop_reason reason = run_to(motion, motion->stretch_end);
    if (reason != STOP_BREAKPOINT && reason != STOP_WATCHPOINT && reason != STOP_CAUGHT)
        return reason;
    note_candidate(motion);
    return STOP_NONE;
}

static bool has_traps(const struct traps *traps)
{
    return traps->breakpoints.count || traps->watchpoints.count || traps->caught_interrupts ||
           traps->has_caught;
}

static enum stop_reason search_earlier_stretch(struct motion *motion)
{
    struct machine *machine = machine_of(motion);
    uint64_t start = max_u64(motion->floor.position, history_start(motion->history));
    if (motion->stretch_start <= start || !has_traps(machine->traps)) {
        bool is_step = motion->request.kind == MOTION_REVERSE_STEP && motion->origin.position > 0;
        motion->destination = after_edits_at(motion->floor.position);
        motion->outcome.reason = is_step ? STOP_STEPPED : STOP_HISTORY_START;
        return seek(motion);
    }
    motion->stretch_end = motion->stretch_start;
    history_rewind(motion->history, after_edits_at(motion->stretch_end - 1));
    motion->stretch_start = machine->instructions;
    machine->passing = UINT64_MAX;
    motion->advance = search_stretch;
    return STOP_NONE;
}

/* Where one step back ends: before a whole handler, if a step forward would have skipped it. */
static uint64_t step_back_position(const struct motion *motion)
{
    const struct calls_state *calls = &machine_of(motion)->calls.state;
    uint64_t now = motion->origin.position;
    bool skips_handler = !motion->request.enters_handlers && calls->resumed_at == now &&
                         now - calls->interrupted_at <= HANDLER_PATIENCE;
    uint64_t position = skips_handler ? calls->interrupted_at : now;
    return position - (position > 0);
}

static void begin_reverse_step(struct motion *motion)
{
    motion->floor = after_edits_at(step_back_position(motion));
    motion->advance = search_earlier_stretch;
    /* Over one instruction only a watchpoint or an edit can add a stop, so mostly none is sought.
     */
    if (motion->floor.position + 1 == motion->origin.position &&
        !machine_of(motion)->traps->watchpoints.count && !motion->history->edits.entries.size)
        motion->stretch_start = motion->floor.position;
}

void motion_begin(struct motion *motion, struct history *history, uint64_t limit,
                  struct motion_request request)
{
    struct machine *machine = history->snapshots.machine;
    *motion = (struct motion){
        .request = request,
        .history = history,
        .limit = limit,
        .origin = history_now(history),
        .stretch_start = machine->instructions,
    };
    machine->passing = request.passes_breakpoint ? machine->instructions : UINT64_MAX;
    switch (request.kind) {
    case MOTION_CONTINUE:
        motion->advance = run_on;
        break;
    case MOTION_STEP:
        motion->advance = step;
        break;
    case MOTION_REVERSE_CONTINUE:
        motion->advance = search_earlier_stretch;
        break;
    case MOTION_REVERSE_STEP:
        begin_reverse_step(motion);
        break;
    case MOTION_SEEK:
        motion->destination = after_edits_at(request.destination);
        motion->outcome.reason = STOP_STEPPED;
        motion->advance = seek;
        break;
    }
}

enum stop_reason motion_advance(struct motion *motion)
{
    return motion->advance(motion);
}

bool motion_may_end(const struct motion *motion)
{
    return !motion_is_reverse(motion) || motion->advance == search_earlier_stretch;
}

bool motion_has_moved(const struct motion *motion)
{
    return machine_of(motion)->instructions != motion->origin.position;
}

bool motion_is_stepping_over(const struct motion *motion)
{
    return motion_is_step(motion) && (motion->advance != step || !is_in_range(motion));
}
