#include "queries/profile.h"

#include "machine/backtrace.h"

enum {
    FRAMES_AT_DEPTH_0 = 2, /* the root, and the function that no call led to */
    PUSHES_IN_ONE_STEP = 2 /* a call, and an interrupt after it */
};

void profile_init(struct profile *profile, struct image *image)
{
    *profile = (struct profile){0};
    counts_init(&profile->counts, image);
}

void profile_free(struct profile *profile)
{
    counts_free(&profile->counts);
    table_free(&profile->arcs);
    vector_free(&profile->frames);
    vector_free(&profile->open_frames);
}

__attribute__((noinline)) static uint32_t find_arc(struct profile *profile,
                                                   struct profile_arc wanted)
{
    while (profile->open_frames.count <= wanted.callee)
        vector_push(&profile->open_frames, 0);
    const struct profile_arc *arc = table_find(&profile->arcs, &wanted);
    if (!arc)
        arc = table_add(&profile->arcs, wanted);
    return (uint32_t)(arc - profile->arcs.items);
}

ALWAYS_INLINE void close_function(struct profile *profile, const struct profile_frame *frame)
{
    if (frame->function == PROFILE_ROOT)
        return;
    if (!--profile->open_frames.items[frame->function])
        profile->arcs.items[frame->arc].instructions += profile->now - frame->start;
    timeline_add(profile->timeline, TIMELINE_CALL, frame->function, frame->start, profile->now);
}

/* Makes the innermost frame this function's. */
ALWAYS_INLINE void open_function(struct profile *profile, uint32_t function)
{
    struct profile_frame *frame = vector_last(&profile->frames);
    close_function(profile, frame);
    uint32_t caller = frame[-1].function;
    uint32_t *recent = &profile->recent_arcs[frame->site / 4 % PROFILE_RECENT_ARCS];
    const struct profile_arc *arc = profile->arcs.count ? &profile->arcs.items[*recent] : NULL;
    if (UNLIKELY(!arc || arc->site != frame->site || arc->caller != caller ||
                 arc->callee != function))
        *recent = find_arc(profile, (struct profile_arc){frame->site, caller, .callee = function});
    profile->arcs.items[*recent].calls += frame->is_new;
    profile->open_frames.items[function]++;
    frame->function = function;
    frame->arc = *recent;
    frame->start = profile->now;
    frame->is_new = true;
}

ALWAYS_INLINE void push_frame(struct profile *profile, struct profile_frame frame)
{
    frame.function = PROFILE_ROOT;
    frame.entered_at = profile->now;
    vector_push(&profile->frames, frame);
}

ALWAYS_INLINE void pop_frame(struct profile *profile)
{
    const struct profile_frame *frame = &profile->frames.items[--profile->frames.count];
    close_function(profile, frame);
    if (UNLIKELY(frame->origin))
        timeline_add(profile->timeline, TIMELINE_HANDLER,
                     call_kind(&(struct call){.origin = frame->origin}), frame->entered_at,
                     profile->now);
}

void profile_end_run(struct profile *profile)
{
    if (!profile->frames.count)
        return;
    while (profile->frames.count)
        pop_frame(profile);
    timeline_add(profile->timeline, TIMELINE_TASK, profile->task, profile->frames.items->entered_at,
                 profile->now);
}

static inline void follow_stretch(void *context, const struct count_site *site,
                                  struct stretch stretch, uint64_t count)
{
    struct profile *profile = context;
    if (site->function != vector_last(&profile->frames)->function)
        open_function(profile, site->function);
    profile->now += count;
    if (stretch.ending == STRETCH_CALLS) {
        uint64_t size = profile->counts.instruction_size;
        uint64_t end = stretch_span(stretch) * size;
        push_frame(profile,
                   (struct profile_frame){.site = site->image ? site->linked + end - size : 0,
                                          .return_address = stretch.address + end,
                                          .is_new = true});
    } else if (stretch.ending == STRETCH_RETURNS) {
        pop_frame(profile);
    }
}

/* Catching up with what the slow path or the debugger has done to the call stack */

static uint64_t handler_origin(const struct call *call)
{
    return call_kind(call) == CALL_PLAIN ? 0 : call->origin;
}

/* Whether the innermost frame was made by the call that the machine has at its depth. */
static bool is_current(const struct profile *profile, const struct calls *calls)
{
    size_t depth = profile->frames.count - FRAMES_AT_DEPTH_0;
    if (!depth || depth > calls->state.depth)
        return !depth;
    const struct call *call = calls_at(calls, depth - 1);
    const struct profile_frame *frame = vector_last(&profile->frames);
    return frame->return_address == call->return_address && frame->origin == handler_origin(call);
}

/* Adds the frame of the machine's call with this index. */
static void adopt_call(struct profile *profile, const struct machine *machine, uint64_t index,
                       bool is_new)
{
    struct counts *counts = &profile->counts;
    const struct call *call = calls_at(&machine->calls, index);
    struct place site = counts_place(counts, frame_place(machine, NULL, index));
    if (call_kind(call) != CALL_INTERRUPT)
        site.address -= counts->instruction_size;
    if (vector_last(&profile->frames)->function == PROFILE_ROOT)
        open_function(profile, counts_function_at(counts, site));

    /* A call from the debugger, or an interrupt after a tail jump, returns to some other code. */
    const struct counted_function *caller =
        &counts->functions.items[vector_last(&profile->frames)->function];
    bool is_in_caller = caller->image && site.image == caller->image &&
                        site.address - caller->address < caller->length * counts->instruction_size;
    push_frame(profile, (struct profile_frame){
                            .site = is_in_caller ? site.address : caller->address,
                            .return_address = call->return_address,
                            .origin = handler_origin(call),
                            .is_new = is_new || call->origin == call_origin(CALL_INTERRUPT,
                                                                            machine->instructions),
                        });
}

static void follow_calls(struct profile *profile, const struct machine *machine)
{
    const struct calls *calls = &machine->calls;
    bool has_switched = !profile->frames.count || profile->task != calls->state.task;
    if (has_switched) {
        profile_end_run(profile);
        profile->task = calls->state.task;
        bool is_born =
            !calls->state.left_at && calls->state.arrived_at == machine->instructions &&
            (!calls->state.depth || call_position(calls_at(calls, 0)) == calls->state.arrived_at);
        push_frame(profile, (struct profile_frame){0});
        push_frame(profile, (struct profile_frame){.is_new = is_born});
    }
    while (!is_current(profile, calls))
        pop_frame(profile);
    uint64_t known = profile->frames.count - FRAMES_AT_DEPTH_0;
    bool are_new = !has_switched && calls->state.depth - known <= PUSHES_IN_ONE_STEP;
    for (uint64_t index = known; index < calls->state.depth; index++)
        adopt_call(profile, machine, index, are_new);
}

static bool follow(void *owner, struct machine *machine, const struct hit *hit)
{
    struct profile *profile = owner;
    counts_add(&profile->counts, machine, hit->path, hit->path->count, follow_stretch, profile);
    follow_calls(profile, machine);
    return false;
}

void profile_attach(struct profile *profile, struct probes *probes)
{
    probes_add(probes, (struct probe){WHOLE_SPAN, PROBE_PATH, .on_hit = follow, .owner = profile});
}
