#include "history/run_control.h"

enum {
    STEPS_AT_ONCE = 1024,
    /* A handler that switches to another task may never come back. */
    HANDLER_PATIENCE = 50 * 1000 * 1000,
    /* A seek leaves snapshots ever closer to its end, since one step back tends to bring more. */
    APPROACH_RATIO = 16,
    CLOSE_ENOUGH = 4096,
};

static struct machine *machine_of(const struct run_control *control)
{
    return control->history->snapshots.machine;
}

static enum stop_reason finish(struct run_control *control, enum stop_reason reason)
{
    return machine_of(control)->stop.reason = reason;
}

static struct moment after_edits_at(uint64_t position)
{
    return (struct moment){position, AFTER_EDITS};
}

static bool has_reached(const struct run_control *control, struct moment moment)
{
    return !moment_is_before(history_now(control->history), moment);
}

static enum stop_reason run_to_moment(struct run_control *control, struct moment end)
{
    struct moment limit = after_edits_at(control->limit);
    if (has_reached(control, limit))
        return finish(control, STOP_LIMIT);
    return history_run_to(control->history, moment_is_before(end, limit) ? end : limit);
}

static enum stop_reason run_to(struct run_control *control, uint64_t position)
{
    return run_to_moment(control, after_edits_at(position));
}

static enum stop_reason run_on(struct run_control *control)
{
    return run_to(control, UINT64_MAX);
}

static bool is_in_handler_begun_at(const struct machine *machine, uint64_t position)
{
    const struct calls *calls = &machine->calls;
    return calls->state.depth &&
           calls_at(calls, calls->state.depth - 1)->origin == call_origin(CALL_INTERRUPT, position);
}

static bool is_in_range(const struct run_control *control)
{
    uint64_t pc = machine_of(control)->pc;
    return pc >= control->request.range_start && pc < control->request.range_end;
}

static enum stop_reason end_step_outside_range(struct run_control *control)
{
    return is_in_range(control) ? STOP_NONE : finish(control, STOP_STEPPED);
}

static enum stop_reason step(struct run_control *control);

static enum stop_reason sit_out_handler(struct run_control *control)
{
    const struct machine *machine = machine_of(control);
    uint64_t deadline = control->handler_began + HANDLER_PATIENCE;
    enum stop_reason reason = run_to(control, deadline);
    if (reason)
        return reason;
    if (machine->calls.state.interrupted_at != control->handler_began ||
        is_in_handler_begun_at(machine, control->handler_began))
        return machine->instructions < deadline ? STOP_NONE : finish(control, STOP_STEPPED);
    control->advance = step;
    return end_step_outside_range(control);
}

static enum stop_reason step(struct run_control *control)
{
    const struct machine *machine = machine_of(control);
    enum stop_reason reason = STOP_NONE;
    for (unsigned i = 0; i < STEPS_AT_ONCE && !reason; i++) {
        uint64_t before = machine->instructions;
        uint64_t pc = machine->pc; /* which a replayed edit changes with no instruction */
        reason = run_to(control, before + 1);
        if (reason || (machine->instructions == before && machine->pc == pc))
            break;
        if (!control->request.enters_handlers &&
            is_in_handler_begun_at(machine, machine->instructions)) {
            control->handler_began = machine->instructions;
            control->advance = sit_out_handler;
            break;
        }
        reason = end_step_outside_range(control);
        if (machine_slice_is_spent(machine))
            break;
    }
    return reason;
}

static void plan_mark(struct run_control *control)
{
    uint64_t end = control->destination.position;
    uint64_t distance = end - machine_of(control)->instructions;
    control->mark_at = end - (distance > CLOSE_ENOUGH ? distance / APPROACH_RATIO : 0);
}

static enum stop_reason approach(struct run_control *control)
{
    struct machine *machine = machine_of(control);
    bool is_last_leg = control->mark_at == control->destination.position;
    if (!has_reached(control, control->destination)) {
        machine->breakpoints->muted = true;
        enum stop_reason reason = is_last_leg ? run_to_moment(control, control->destination)
                                              : run_to(control, control->mark_at);
        machine->breakpoints->muted = false;
        if (reason)
            return reason;
    }
    if (has_reached(control, control->destination)) {
        machine->stop = control->outcome;
        return machine->stop.reason;
    }
    if (machine->instructions == control->mark_at) {
        history_mark(control->history);
        plan_mark(control);
    }
    return STOP_NONE;
}

static enum stop_reason seek(struct run_control *control)
{
    if (control->destination.position < history_start(control->history)) {
        control->destination = after_edits_at(history_start(control->history));
        control->outcome.reason = STOP_HISTORY_START;
    }
    if (moment_is_before(control->destination, history_now(control->history)))
        history_rewind(control->history, control->destination);
    plan_mark(control);
    control->advance = approach;
    return STOP_NONE;
}

/* Keeps a stop that the search met, in case it proves to be the latest. */
static void note_candidate(struct run_control *control)
{
    struct machine *machine = machine_of(control);
    /* Backwards, a watchpoint stops before the access. */
    bool is_access = machine->stop.reason == STOP_WATCHPOINT;
    struct moment moment =
        is_access ? control->history->before_access : history_now(control->history);
    if (!is_access)
        machine->passing = moment.position;
    if (!moment_is_before(moment, control->floor) && moment_is_before(moment, control->origin)) {
        control->destination = moment;
        control->outcome = machine->stop;
    }
}

static enum stop_reason search_earlier_interval(struct run_control *control);

static enum stop_reason search_interval(struct run_control *control)
{
    if (has_reached(control, after_edits_at(control->interval_end))) {
        control->advance = control->outcome.reason ? seek : search_earlier_interval;
        return STOP_NONE;
    }
    enum stop_reason reason = run_to(control, control->interval_end);
    if (reason != STOP_BREAKPOINT && reason != STOP_WATCHPOINT && reason != STOP_CAUGHT)
        return reason;
    note_candidate(control);
    return STOP_NONE;
}

static bool has_breakpoints(const struct breakpoints *breakpoints)
{
    return breakpoints->by_address.count || breakpoints->watchpoints.count ||
           breakpoints->caught_interrupts || breakpoints->has_caught;
}

static enum stop_reason search_earlier_interval(struct run_control *control)
{
    struct machine *machine = machine_of(control);
    uint64_t start = max_u64(control->floor.position, history_start(control->history));
    if (control->interval_start <= start || !has_breakpoints(machine->breakpoints)) {
        bool is_step = control->request.kind == RESUME_REVERSE_STEP && control->origin.position > 0;
        control->destination = after_edits_at(control->floor.position);
        control->outcome.reason = is_step ? STOP_STEPPED : STOP_HISTORY_START;
        return seek(control);
    }
    control->interval_end = control->interval_start;
    history_rewind(control->history, after_edits_at(control->interval_end - 1));
    control->interval_start = machine->instructions;
    machine->passing = UINT64_MAX;
    control->advance = search_interval;
    return STOP_NONE;
}

/* Where one step back ends: before a whole handler, if a step forward would have skipped it. */
static uint64_t step_back_position(const struct run_control *control)
{
    const struct calls_state *calls = &machine_of(control)->calls.state;
    uint64_t now = control->origin.position;
    bool skips_handler = !control->request.enters_handlers && calls->resumed_at == now &&
                         now - calls->interrupted_at <= HANDLER_PATIENCE;
    uint64_t position = skips_handler ? calls->interrupted_at : now;
    return position - (position > 0);
}

static void begin_reverse_step(struct run_control *control)
{
    control->floor = after_edits_at(step_back_position(control));
    control->advance = search_earlier_interval;
    /* Over one instruction only a watchpoint or an edit can add a stop, so mostly none is sought.
     */
    if (control->floor.position + 1 == control->origin.position &&
        !machine_of(control)->breakpoints->watchpoints.count &&
        !control->history->edits.entries.size)
        control->interval_start = control->floor.position;
}

void run_control_begin(struct run_control *control, struct history *history, uint64_t limit,
                       struct resume_request request)
{
    struct machine *machine = history->snapshots.machine;
    *control = (struct run_control){
        .request = request,
        .history = history,
        .limit = limit,
        .origin = history_now(history),
        .interval_start = machine->instructions,
    };
    machine->passing = request.passes_breakpoint ? machine->instructions : UINT64_MAX;
    machine->passes_exit = !request.stops_at_exit || run_control_is_reverse(control);
    switch (request.kind) {
    case RESUME_CONTINUE:
        control->advance = run_on;
        break;
    case RESUME_STEP:
        control->advance = step;
        break;
    case RESUME_REVERSE_CONTINUE:
        control->advance = search_earlier_interval;
        break;
    case RESUME_REVERSE_STEP:
        begin_reverse_step(control);
        break;
    case RESUME_SEEK:
        control->destination = after_edits_at(request.destination);
        control->outcome.reason = STOP_STEPPED;
        control->advance = seek;
        break;
    }
}

enum stop_reason run_control_advance(struct run_control *control)
{
    return control->advance(control);
}

bool run_control_may_end(const struct run_control *control)
{
    return !run_control_is_reverse(control) || control->advance == search_earlier_interval;
}

bool run_control_has_moved(const struct run_control *control)
{
    return machine_of(control)->instructions != control->origin.position;
}

bool run_control_is_stepping_over(const struct run_control *control)
{
    return run_control_is_step(control) && (control->advance != step || !is_in_range(control));
}
