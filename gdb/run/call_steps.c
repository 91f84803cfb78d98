#include "run/call_steps.h"

#include "protocol.h"
#include "run/gdb.h"

/* Returns NULL if the task has no such call. */
static const struct call *find_call(const struct calls *calls, uint64_t id, uint64_t index)
{
    if (id == calls->state.task)
        return index < calls->state.depth ? calls_at(calls, index) : NULL;
    const struct task *task = tasks_find(calls, id);
    return task && index < task->depth ? tasks_call_at(calls, task, index) : NULL;
}

/* An interrupt that arrives just after the return stands for the call, as it returns there too. */
static bool is_call_open(const struct calls *calls, const struct call_step *step)
{
    const struct call *call = find_call(calls, step->task, step->index);
    return call && call->return_address == step->call.return_address;
}

/* A parked thread is shown in the function that made its innermost call. */
static uint64_t depth_of(const struct calls *calls, struct thread thread)
{
    if (thread.state == THREAD_RUNNING)
        return calls->state.depth;
    return thread.task ? thread.task->depth - 1 : 0;
}

static uint64_t task_of(const struct calls *calls, struct thread thread)
{
    return thread.state == THREAD_RUNNING ? calls->state.task : thread.id;
}

static void set_probe(struct session *session, struct probe probe)
{
    struct probe *old = &session->process.call_step.probe;
    if (probe_equals(old, &probe))
        return;
    if (old->kind)
        probes_remove(&session->target->probes, *old);
    if (probe.kind)
        probes_add(&session->target->probes, probe);
    *old = probe;
}

void call_steps_forget(struct session *session)
{
    set_probe(session, (struct probe){0});
    session->process.call_step = (struct call_step){0};
}

static struct call_step *begin(struct session *session, uint64_t task, uint64_t index)
{
    struct call_step *step = &session->process.call_step;
    call_steps_forget(session);
    step->task = task;
    step->index = index;
    step->call = *find_call(&session_machine(session)->calls, task, index);
    return step;
}

/* Awaits the innermost of a task's first `depth` calls that returns to an address, if one does. */
static bool await_return(struct session *session, uint64_t task, uint64_t depth, uint64_t address)
{
    const struct calls *calls = &session_machine(session)->calls;
    for (uint64_t index = depth; index-- > 0;) {
        const struct call *call = find_call(calls, task, index);
        if (call && call->return_address == address) {
            begin(session, task, index)->awaits_return = true;
            return true;
        }
    }
    return false;
}

/* Where the machine is when it comes to a shown address. */
static uint64_t true_address(const struct session *session, uint64_t address)
{
    const struct trampoline *trampoline = trampolines_at(session->trampolines, address);
    return trampoline ? trampoline->pc : libraries_guess(session->libraries, address);
}

static bool note_return_breakpoint(struct session *session, struct thread thread, uint64_t address)
{
    const struct calls *calls = &session_machine(session)->calls;
    return await_return(session, task_of(calls, thread), depth_of(calls, thread),
                        true_address(session, address));
}

void call_steps_note_breakpoint(struct session *session, uint64_t address)
{
    note_return_breakpoint(session, threads_selected(session), address);
}

/* An address that the function has passed on its way to the pc, or else would have. */
static void note_breakpoint_behind(struct session *session, struct thread thread, uint64_t address,
                                   bool is_return)
{
    const struct machine *machine = session_machine(session);
    uint64_t pc = thread_pc(session, thread);
    uint64_t depth = depth_of(&machine->calls, thread);
    struct place place = thread_place(session, thread);
    uint64_t own_pc = place.address;
    const struct symbol *function = place_function(place);
    if (!depth || !function || address >= pc || pc - address > own_pc - function->address)
        return;
    bool is_entry = pc - address == own_pc - function->address;
    bool is_past_prologue = !is_return && gdb_is_stop_unseen(session);
    if (!is_entry && !is_past_prologue)
        return;
    struct call_step *step = begin(session, task_of(&machine->calls, thread), depth - 1);
    step->entry = address;
    step->has_entry = is_entry;
    step->is_past_prologue = is_past_prologue;
    step->awaits_return = step->call.return_address == true_address(session, address);
}

/* gdb also reads the byte at the pc to unwind. */
void call_steps_note_byte_read(struct session *session, uint64_t address)
{
    struct call_step *step = &session->process.call_step;
    struct thread thread = threads_selected(session);
    bool is_unseen = gdb_is_stop_unseen(session);
    if (session->stop.reply.cause == CAUSE_NEW_LIBRARY) /* it creates the user's breakpoints anew */
        return;
    if (step->is_told && step->has_entry && !is_unseen && address < thread_pc(session, thread))
        step->entry = address;
    if (is_unseen ? address == thread_pc(session, thread) : session->features.has_extension)
        return;
    bool is_return = note_return_breakpoint(session, thread, address);
    note_breakpoint_behind(session, thread, address, is_return);
}

/* If gdb is at the entry already, it will create no breakpoint there. */
void call_steps_expect(struct session *session, uint64_t thread_id, uint64_t count)
{
    const struct calls *calls = &session_machine(session)->calls;
    struct thread thread = threads_get(session, thread_id);
    uint64_t depth = depth_of(calls, thread);
    call_steps_forget(session);
    if (!count || count > depth)
        return;
    struct call_step *step = begin(session, task_of(calls, thread), depth - count);
    step->is_told = step->awaits_return = true;
    step->entry = thread_pc(session, thread);
}

void call_steps_expect_reverse(struct session *session, uint64_t free_address)
{
    struct call_step *step = &session->process.call_step;
    step->has_entry = step->is_told;
    step->free_address = free_address;
}

/* Going forward */

/* A trap's handler may return to the instruction that trapped, to have it tried again. */
static bool on_jump(void *owner, struct machine *machine, const struct hit *hit)
{
    struct call_step *step = owner;
    if (!step->awaits_return || is_call_open(&machine->calls, step))
        return false;
    uint64_t retry = call_kind(&step->call) == CALL_TRAP ? machine->type->instruction_size : 0;
    bool has_returned = machine->calls.state.task == step->task &&
                        step->call.return_address - hit->jump.to <= retry;
    step->awaits_return = has_returned && hit->jump.to == step->call.return_address;
    return !has_returned;
}

/* The debugger's own breakpoints have no condition. */
static bool has_return_breakpoint(const struct session *session, uint64_t address)
{
    vector_each (breakpoint, &session->breakpoints) {
        const struct trampoline *trampoline = &breakpoint->trampoline;
        if ((trampoline->cursor
                 ? trampoline->pc
                 : libraries_guess(session->libraries, breakpoint->address)) == address &&
            !breakpoint->conditions.size)
            return true;
    }
    return false;
}

/* If gdb goes on from the return, it waits for an outer call that returns to the same address. */
static void plan_forward(struct session *session)
{
    struct call_step *step = &session->process.call_step;
    const struct machine *machine = session_machine(session);
    uint64_t address = step->call.return_address;
    if (step->awaits_return && !is_call_open(&machine->calls, step) &&
        !(machine->pc == address && await_return(session, step->task, step->index, address)))
        step->awaits_return = false;
    if (!has_return_breakpoint(session, address))
        set_probe(session, (struct probe){0});
    else if (step->awaits_return)
        set_probe(session,
                  (struct probe){WHOLE_SPAN, PROBE_JUMP, .on_hit = on_jump, .owner = step});
}

bool call_steps_skip_run(struct session *session, struct stop_reply *reply)
{
    const struct call_step *step = &session->process.call_step;
    if (!step->is_past_prologue || !breakpoints_at(session, step->entry))
        return false;
    call_steps_forget(session);
    console_notice(session, "the call has landed in the middle of a function\n");
    *reply = (struct stop_reply){CAUSE_EVENT, GDB_NO_SIGNAL, .kinds = PROBE_EXECUTE};
    return true;
}

/* Going back */

/*
 * The latest time that the task ran this instruction at the caller's depth, it made the call. A
 * task that a fork began has its parent's calls.
 */
static bool on_call(void *owner, struct machine *machine, UNUSED const struct hit *hit)
{
    const struct call_step *step = owner;
    const struct calls_state *state = &machine->calls.state;
    if (step->task <= state->newest_task)
        return state->task == step->task && state->depth == step->index;
    return machine->type->get_register(machine, machine->type->roles.stack_pointer) ==
           step->call.stack_pointer;
}

/*
 * With no extension, the step from the entry is known by the `bc` before it, and is no step-over.
 * gdb makes no `bc` while it checks a software watchpoint after each instruction.
 */
static bool is_last_step(const struct session *session)
{
    const struct call_step *step = &session->process.call_step;
    const struct resume *resume = &session->resume;
    struct thread thread = threads_get(session, resume->thread);
    return resume->request.kind == RESUME_REVERSE_STEP &&
           thread_pc(session, thread) == step->entry &&
           (!session_machine(session)->has_threads || thread.id == step->task) &&
           (step->is_told || (step->has_run_back && !resume->is_for_one_thread));
}

/* The call's absence would prove nothing, since a task that seemed to have ended may resume. */
static bool has_undone_call(struct machine *machine, struct call_step *step)
{
    if (call_kind(&step->call) == CALL_INTERRUPT)
        return machine->instructions < call_position(&step->call);
    return machine->pc + machine->type->instruction_size == step->call.return_address &&
           on_call(step, machine, NULL);
}

/* A call that gdb made has no instruction, and returns to where none begins. */
static void plan_back(struct session *session)
{
    struct call_step *step = &session->process.call_step;
    struct resume_request *request = &session->resume.request;
    struct machine *machine = session_machine(session);
    uint64_t size = machine->type->instruction_size;
    step->is_past_prologue = false;
    step->has_entry &= !has_undone_call(machine, step) && step->call.return_address % size == 0;
    step->is_lengthened = step->has_entry && is_last_step(session);

    const struct breakpoint *breakpoint = breakpoints_at(session, step->entry);
    bool runs_to_entry = step->has_entry && request->kind == RESUME_REVERSE_CONTINUE &&
                         breakpoint && !breakpoint->conditions.size;
    struct probe probe = {0};
    if (call_kind(&step->call) == CALL_INTERRUPT) {
        if (step->is_lengthened)
            request->destination = call_position(&step->call) - 1;
    } else if (step->is_lengthened || runs_to_entry) {
        uint64_t address = step->call.return_address - size;
        probe = (struct probe){{address, address}, PROBE_EXECUTE, .on_hit = on_call, .owner = step};
    }
    set_probe(session, probe);
    step->has_run_back = runs_to_entry;
    if (step->is_lengthened) {
        request->kind = RESUME_REVERSE_CONTINUE;
        request->task = 0;
    }
}

void call_steps_plan(struct session *session)
{
    struct call_step *step = &session->process.call_step;
    step->is_lengthened = step->has_shown_entry; /* then our hit is pending, and answers the step */
    step->has_shown_entry = false;
    if (!step->task || step->is_lengthened)
        return;
    if (resume_is_reverse(session->resume.request.kind))
        plan_back(session);
    else
        plan_forward(session);
}

/* Whether a hit before the pc is pending: that of our probe, or else that of any other. */
static bool has_hit(const struct session *session, bool is_ours)
{
    vector_each (hit, &session->process.pending.stop.hits) {
        if (hit->probe.kind == PROBE_EXECUTE && (hit->probe.on_hit == on_call) == is_ours)
            return true;
    }
    return false;
}

bool call_steps_withholds(const struct session *session, uint64_t address)
{
    const struct call_step *step = &session->process.call_step;
    return address && address == step->free_address && address == step->entry &&
           step->has_run_back && step->probe.kind == PROBE_EXECUTE;
}

bool call_steps_show_entry(struct session *session, struct stop_reply *reply)
{
    struct call_step *step = &session->process.call_step;
    if (!call_steps_withholds(session, step->entry) || !has_hit(session, true))
        return false;
    step->has_shown_entry = true;
    step->has_run_back = false;
    *reply = (struct stop_reply){CAUSE_BREAKPOINT, GDB_SIGTRAP,
                                 .pc_bias = step->entry - session_pc(session)};
    return true;
}

/* gdb takes a SIGTRAP in a step for the step's end, and passes over an unknown breakpoint's. */
void call_steps_amend(const struct session *session, struct stop_reply *reply)
{
    const struct call_step *step = &session->process.call_step;
    bool is_at_call = reply->cause == CAUSE_BREAKPOINT && step->probe.kind == PROBE_EXECUTE &&
                      !has_hit(session, false);
    if (is_at_call)
        reply->cause = step->is_lengthened ? CAUSE_STEP : CAUSE_EVENT;
    if (reply->cause == CAUSE_EVENT &&
        (is_at_call || step->is_lengthened || (reply->kinds & PROBE_JUMP)))
        reply->signal = GDB_NO_SIGNAL;
}
