#include "history/run_control.h"

#include "machine/tasks.h"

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
    return stop_set(&machine_of(control)->stop, reason);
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
    return pc >= control->request.range_start && pc < control->request.range_end &&
           machine_space(machine_of(control)) == control->space;
}

bool run_control_is_in_other_task(const struct run_control *control)
{
    return control->request.task && control->request.task != machine_of(control)->calls.state.task;
}

static const struct task *parked_task(const struct run_control *control)
{
    return tasks_find(&machine_of(control)->calls, control->request.task);
}

bool run_control_has_lost_task(const struct run_control *control)
{
    return run_control_is_in_other_task(control) && !parked_task(control) &&
           control->request.task <= machine_of(control)->calls.state.newest_task;
}

static bool gives_up_task(const struct run_control *control)
{
    return control->request.ends_at_switch || run_control_has_lost_task(control);
}

static enum stop_reason step(struct run_control *control);
static enum stop_reason decide_step(struct run_control *control);

static enum stop_reason end_step_outside_range(struct run_control *control)
{
    control->advance = step;
    return control->has_yet_to_step || is_in_range(control) ? STOP_NONE
                                                            : finish(control, STOP_STEPPED);
}

static enum stop_reason sit_out_handler(struct run_control *control)
{
    const struct machine *machine = machine_of(control);
    enum stop_reason reason = run_to(control, control->deadline);
    if (reason)
        return reason;
    if (run_control_is_in_other_task(control)) {
        control->deadline = machine->instructions + HANDLER_PATIENCE;
        return gives_up_task(control) ? finish(control, STOP_STEPPED) : STOP_NONE;
    }
    if (machine->calls.state.interrupted_at != control->handler_began ||
        is_in_handler_begun_at(machine, control->handler_began))
        return machine->instructions < control->deadline ? STOP_NONE
                                                         : finish(control, STOP_STEPPED);
    return end_step_outside_range(control);
}

static enum stop_reason await_task(struct run_control *control)
{
    if (gives_up_task(control))
        return finish(control, STOP_STEPPED);
    enum stop_reason reason = run_on(control);
    return reason ? reason : decide_step(control);
}

/* Chooses how a step goes on from the instruction that has just run. */
static enum stop_reason decide_step(struct run_control *control)
{
    const struct machine *machine = machine_of(control);
    if (run_control_is_in_other_task(control)) {
        control->advance = await_task;
    } else if (!control->request.enters_handlers &&
               is_in_handler_begun_at(machine, machine->instructions)) {
        control->handler_began = machine->instructions;
        control->deadline = machine->instructions + HANDLER_PATIENCE;
        control->advance = sit_out_handler;
    } else {
        return end_step_outside_range(control);
    }
    return STOP_NONE;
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
        control->has_yet_to_step = false;
        reason = decide_step(control);
        if (control->advance != step || machine_slice_is_spent(machine))
            break;
    }
    return reason;
}

static enum stop_reason advance_once(struct run_control *control)
{
    struct moment now = history_now(control->history);
    struct moment end = now.edits == AFTER_EDITS ? (struct moment){now.position + 1, 0}
                                                 : after_edits_at(now.position);
    enum stop_reason reason = run_to_moment(control, end);
    return reason ? reason : finish(control, STOP_STEPPED);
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
        machine->ignored.everywhere = PROBES_THAT_STOP;
        enum stop_reason reason = is_last_leg ? run_to_moment(control, control->destination)
                                              : run_to(control, control->mark_at);
        machine->ignored.everywhere = 0;
        if (reason)
            return reason;
    }
    if (has_reached(control, control->destination)) {
        stop_copy(&machine->stop, &control->outcome);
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
        stop_set(&control->outcome, STOP_HISTORY_START);
    }
    if (moment_is_before(control->destination, history_now(control->history)))
        history_rewind(control->history, control->destination);
    plan_mark(control);
    control->advance = approach;
    return STOP_NONE;
}

/*
 * Keeps what the search has met at a moment, in case that proves to be the latest: the hits of
 * these kinds, and a break instruction if `reason` says so.
 */
static void keep_candidate(struct run_control *control, struct moment moment, unsigned kinds,
                           enum stop_reason reason)
{
    const struct stop *stop = &machine_of(control)->stop;
    struct stop *outcome = &control->outcome;
    struct moment earliest = outcome->reason ? control->destination : control->floor;
    if (moment_is_before(moment, earliest) || !moment_is_before(moment, control->origin) ||
        (!(stop_kinds(stop) & kinds) && reason != STOP_BREAK))
        return;
    if (moment_is_before(earliest, moment))
        stop_set(outcome, STOP_NONE);
    control->destination = moment;
    kinds &= ~stop_kinds(outcome); /* the edits between two intervals are replayed in both */
    vector_each (hit, &stop->hits) {
        if (hit->probe.kind & kinds)
            stop_add_hit(outcome, *hit);
    }
    if (reason == STOP_BREAK) {
        outcome->reason = STOP_BREAK;
        memcpy(outcome->message, stop->message, sizeof outcome->message);
    }
}

/* Going back, a change stops before its instruction, and all else where it does going forward. */
static void note_candidates(struct run_control *control)
{
    struct machine *machine = machine_of(control);
    unsigned kinds = stop_kinds(&machine->stop);
    keep_candidate(control, control->history->before_access, PROBES_OF_CHANGE, STOP_HIT);
    keep_candidate(control, history_now(control->history), PROBES_THAT_STOP & ~PROBES_OF_CHANGE,
                   machine->stop.reason);
    if (kinds & PROBES_BEFORE)
        machine_ignore_here(machine, kinds & PROBE_EXIT ? PROBES_BEFORE : PROBE_EXECUTE);
}

static enum stop_reason search_earlier_interval(struct run_control *control);

/* A catch or a break stops the machine at a position, but comes from the instruction before that.
 */
static bool may_meet_catches(const struct machine *machine)
{
    return machine->probes->catches.count || machine->has_met_break;
}

static bool may_meet_stops(const struct machine *machine)
{
    const struct probes *probes = machine->probes;
    return probes->sites.count || probes->memory.count || probes->registers.count ||
           may_meet_catches(machine);
}

static bool is_search_over(const struct run_control *control)
{
    const struct machine *machine = machine_of(control);
    uint64_t earliest = (control->outcome.reason ? control->destination : control->floor).position;
    return control->interval_start <= history_start(control->history) || !may_meet_stops(machine) ||
           control->interval_start < earliest + !may_meet_catches(machine);
}

static enum stop_reason end_search(struct run_control *control)
{
    if (!control->outcome.reason) {
        bool is_step = control->request.kind == RESUME_REVERSE_STEP && control->origin.position > 0;
        control->destination = after_edits_at(control->floor.position);
        is_step |= control->floor.position > 0;
        stop_set(&control->outcome, is_step ? STOP_STEPPED : STOP_HISTORY_START);
    }
    return seek(control);
}

static enum stop_reason search_interval(struct run_control *control)
{
    if (has_reached(control, after_edits_at(control->interval_end))) {
        control->advance = search_earlier_interval;
        return STOP_NONE;
    }
    enum stop_reason reason = run_to(control, control->interval_end);
    if (reason != STOP_HIT && reason != STOP_BREAK)
        return reason;
    note_candidates(control);
    return STOP_NONE;
}

static enum stop_reason search_earlier_interval(struct run_control *control)
{
    struct machine *machine = machine_of(control);
    if (is_search_over(control))
        return end_search(control);
    control->interval_end = control->interval_start;
    history_rewind(control->history, after_edits_at(control->interval_end - 1));
    control->interval_start = machine->instructions;
    machine_ignore_here(machine, 0);
    control->advance = search_interval;
    return STOP_NONE;
}

/*
 * The position after the instruction that a step back undoes, or 0 if its task has none. That lies
 * before a whole handler, and before other tasks' turns, if a step forward would have skipped them.
 */
static uint64_t end_of_last_step(const struct run_control *control)
{
    const struct resume_request *request = &control->request;
    const struct calls *calls = &machine_of(control)->calls;
    const struct calls_state *state = &calls->state;
    uint64_t now = control->origin.position;
    if (run_control_is_in_other_task(control)) {
        const struct task *task = parked_task(control);
        if (!task)
            return 0;
        const struct call *top = tasks_top(calls, task);
        bool was_preempted = !request->enters_handlers && call_kind(top) == CALL_INTERRUPT;
        return was_preempted ? call_position(top) : task->left_at;
    }
    bool has_just_arrived = request->task && state->arrived_at == now;
    if (has_just_arrived && !state->left_at)
        return 0;
    if (!request->enters_handlers && state->resumed_at == now &&
        (request->task || now - state->interrupted_at <= HANDLER_PATIENCE))
        return state->interrupted_at;
    return has_just_arrived ? state->left_at : now;
}

static enum stop_reason stay_at_birth(struct run_control *control)
{
    return finish(control, STOP_HISTORY_START);
}

static void begin_reverse_step(struct run_control *control)
{
    uint64_t end = end_of_last_step(control);
    if (!end && control->request.task && control->origin.position) {
        control->advance = stay_at_birth;
        return;
    }
    control->floor = after_edits_at(end - (end > 0));
    control->advance = search_earlier_interval;
    /* A breakpoint alone adds nothing to the end of one instruction's step, so none is sought. */
    const struct machine *machine = machine_of(control);
    if (control->floor.position + 1 == control->origin.position && !may_meet_catches(machine) &&
        !machine->probes->memory.count && !machine->probes->registers.count &&
        !control->history->edits.entries.size)
        control->interval_start = control->floor.position;
}

void run_control_begin(struct run_control *control, struct history *history, uint64_t limit,
                       struct resume_request request)
{
    struct machine *machine = history->snapshots.machine;
    run_control_free(control);
    *control = (struct run_control){
        .request = request,
        .history = history,
        .limit = limit,
        .space = machine_space(machine),
        .origin = history_now(history),
        .interval_start = machine->instructions,
    };
    machine_ignore_here(machine, request.ignored);
    switch (request.kind) {
    case RESUME_CONTINUE:
        control->advance = run_on;
        break;
    case RESUME_STEP:
        control->has_yet_to_step = run_control_is_in_other_task(control) && parked_task(control);
        control->advance = run_control_is_in_other_task(control) ? await_task : step;
        break;
    case RESUME_REVERSE_CONTINUE:
        if (request.destination)
            control->floor = after_edits_at(request.destination);
        control->advance = search_earlier_interval;
        break;
    case RESUME_REVERSE_STEP:
        begin_reverse_step(control);
        break;
    case RESUME_ADVANCE:
        control->advance = advance_once;
        break;
    case RESUME_SEEK:
        control->destination = after_edits_at(request.destination);
        control->outcome.reason = STOP_STEPPED;
        control->advance = seek;
        break;
    }
}

void run_control_free(struct run_control *control)
{
    vector_free(&control->outcome.hits);
}

/* The instruction that was undone proves to be the one that switched to the task. */
static enum stop_reason step_back_further(struct run_control *control)
{
    struct machine *machine = machine_of(control);
    stop_set(&machine->stop, STOP_NONE);
    machine_ignore_here(machine, 0);
    if (machine_probe_pc(machine))
        return STOP_HIT;
    run_control_begin(control, control->history, control->limit, control->request);
    return STOP_NONE;
}

enum stop_reason run_control_advance(struct run_control *control)
{
    struct machine *machine = machine_of(control);
    const struct resume_request *request = &control->request;
    machine->gives_way_at_switch = request->task && request->kind == RESUME_STEP;
    enum stop_reason reason = control->advance(control);
    if (reason == STOP_STEPPED && request->kind == RESUME_REVERSE_STEP &&
        run_control_is_in_other_task(control))
        reason = step_back_further(control);
    machine->gives_way_at_switch = false;
    return reason;
}

static enum stop_reason end_step(struct run_control *control)
{
    return finish(control, STOP_STEPPED);
}

void run_control_go_on(struct run_control *control)
{
    if (run_control_is_step(control) && !run_control_is_in_other_task(control))
        control->advance = end_step;
    else if (run_control_is_reverse(control))
        run_control_begin(control, control->history, control->limit, control->request);
}

bool run_control_may_end(const struct run_control *control)
{
    return !run_control_is_reverse(control) ||
           (control->advance == search_earlier_interval && !control->outcome.reason);
}

bool run_control_has_moved(const struct run_control *control)
{
    struct moment now = history_now(control->history);
    return moment_is_before(now, control->origin) || moment_is_before(control->origin, now);
}

bool run_control_is_outside_step(const struct run_control *control)
{
    return run_control_is_step(control) && (control->advance != step || !is_in_range(control));
}
