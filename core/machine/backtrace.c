#include "machine/backtrace.h"

#include "base/demangle.h"

static bool is_unnamed(const struct machine *machine, struct place place)
{
    uint64_t physical;
    return place.space && !place.image && place.address % machine->type->instruction_size == 0 &&
           machine->type->translate(machine, place.space, place.address, &physical);
}

bool frames_have_unnamed_code(const struct machine *machine)
{
    enum {
        LEVEL_LIMIT = 32
    };
    uint64_t depth = machine->calls.state.depth;
    for (uint64_t level = 0; level <= min_u64(depth, LEVEL_LIMIT); level++) {
        if (is_unnamed(machine, frame_place(machine, NULL, depth - level)))
            return true;
    }
    return false;
}

struct frame_cursor frames_begin(const struct machine *machine, const struct task *task)
{
    return (struct frame_cursor){machine, task,
                                 .left = task ? task->depth : machine->calls.state.depth + 1};
}

/* The call that a frame is making, or NULL if that frame is running. */
static const struct call *call_of(const struct machine *machine, const struct task *task,
                                  uint64_t depth)
{
    const struct calls *calls = &machine->calls;
    if (task)
        return tasks_call_at(calls, task, depth);
    return depth < calls->state.depth ? calls_at(calls, depth) : NULL;
}

static const struct space_change *change_after(const struct machine *machine,
                                               const struct task *task, uint64_t depth)
{
    return call_spaces_find(task ? &task->spaces : &machine->calls.state.spaces, depth);
}

static uint64_t innermost_space(const struct machine *machine, const struct task *task)
{
    return task ? task->left_in : machine_space(machine);
}

static uint64_t pc_of(const struct machine *machine, const struct task *task, uint64_t depth)
{
    const struct call *call = call_of(machine, task, depth);
    return call ? call->return_address : machine->pc;
}

static bool is_mapped(const struct machine *machine, uint64_t space, uint64_t address)
{
    uint64_t physical;
    return !space || machine->type->translate(machine, space, address, &physical);
}

/* A kernel may take down the page table that it made a call under, and go on under another. */
uint64_t frame_space(const struct machine *machine, const struct task *task, uint64_t depth)
{
    const struct space_change *change = change_after(machine, task, depth);
    if (!change)
        return innermost_space(machine, task);
    bool is_gone = call_kind(call_of(machine, task, change->depth - 1)) == CALL_PLAIN &&
                   !is_mapped(machine, change->space, pc_of(machine, task, depth));
    const struct space_change *next = change_after(machine, task, change->depth);
    return !is_gone ? change->space : next ? next->space : innermost_space(machine, task);
}

/* Whether the innermost frame in the same space as this one runs at an alias of the main image. */
static bool is_under_alias(const struct machine *machine, const struct task *task, uint64_t depth,
                           uint64_t space)
{
    const struct space_change *change = change_after(machine, task, depth);
    uint64_t inner = change ? change->depth - 1
                     : task ? task->depth - 1
                            : machine->calls.state.depth;
    struct place place = place_at(machine, space, pc_of(machine, task, inner));
    return place.image == machine->image && place.placement.code;
}

/* What follows a call may be another function, or no code at all. Interrupted code made no call. */
static struct place site_of(const struct machine *machine, const struct task *task, uint64_t depth)
{
    const struct call *call = call_of(machine, task, depth);
    uint64_t site = pc_of(machine, task, depth) - (call && call_kind(call) != CALL_INTERRUPT);
    uint64_t space = frame_space(machine, task, depth);
    /* A kernel that has moved to an alias may unmap the addresses at which it was loaded. */
    bool was_loaded_there =
        call && !is_mapped(machine, space, site) && is_under_alias(machine, task, depth, space);
    struct place place = place_at(machine, was_loaded_there ? 0 : space, site);
    place.space = space;
    return place;
}

struct place frame_place(const struct machine *machine, const struct task *task, uint64_t depth)
{
    struct place place = site_of(machine, task, depth);
    place.address = pc_of(machine, task, depth) - place.placement.code;
    return place;
}

enum register_fate frame_find_register(struct machine *machine, const struct task *task,
                                       uint64_t depth, unsigned number, uint64_t *address)
{
    enum {
        SEARCH_LIMIT = 1024 /* of calls, since lldb asks for many registers at once */
    };
    uint64_t innermost = task ? task->depth - 1 : machine->calls.state.depth;
    if (frame_space(machine, task, depth) != machine_space(machine))
        return REGISTER_LOST;
    for (uint64_t caller = depth; caller < innermost; caller++) {
        if (caller - depth >= SEARCH_LIMIT || !machine->type->find_saved)
            return REGISTER_LOST;
        enum register_fate fate =
            machine->type->find_saved(machine, call_of(machine, task, caller),
                                      pc_of(machine, task, caller + 1), number, address);
        if (fate != REGISTER_KEPT)
            return fate;
    }
    return task ? REGISTER_LOST : REGISTER_KEPT;
}

/* The inlined call at `site` that directly holds `inner`; for NULL, the innermost one. Or NULL. */
static const struct block *inlined_around(const struct image *image, const struct symbol *function,
                                          uint64_t site, const struct block *inner)
{
    const struct subprogram *subprogram =
        function ? variables_subprogram_at(&image->variables, function->address) : NULL;
    const struct block *around = NULL;
    for (const struct block *next = subprogram ? block_inlined_at(&subprogram->body, site) : NULL;
         next != inner; next = block_inlined_at(next, site))
        around = next;
    return around;
}

static const char *callee_name(const struct image *image, const struct block *inlined)
{
    const struct subprogram *callee = &image->variables.inlined.items[inlined->callee - 1];
    return callee->linkage_name ? callee->linkage_name : callee->name;
}

static struct source_line line_at(struct place site)
{
    const struct line *line = place_line(site);
    return line ? (struct source_line){line->file, line->number} : (struct source_line){0};
}

bool frames_next(struct frame_cursor *cursor, struct frame *frame)
{
    if (!cursor->left)
        return false;
    const struct machine *machine = cursor->machine;
    struct place site = site_of(machine, cursor->task, cursor->left - 1);
    const struct image *image = site.image;
    const struct symbol *function = place_function(site);
    const struct block *inlined = inlined_around(image, function, site.address, cursor->inlined);
    struct source_line line = cursor->inlined ? cursor->inlined->call : line_at(site);

    *frame = (struct frame){cursor->level++, pc_of(machine, cursor->task, cursor->left - 1), site,
                            .line = line.number};
    if (function)
        frame->name = inlined ? callee_name(image, inlined) : function->name;
    if (line.number)
        frame->file = image->files.items[line.file];
    cursor->inlined = inlined;
    cursor->left -= !inlined;
    return true;
}

struct frame frames_outermost(const struct machine *machine, const struct task *task)
{
    struct frame_cursor cursor = {machine, task, .left = 1};
    struct frame frame = {0};
    while (frames_next(&cursor, &frame))
        continue;
    return frame;
}

void frame_describe(const struct frame *frame, struct buffer *out)
{
    char *name = demangle(frame->name ? frame->name : "??");
    buffer_printf(out, "#%-2" PRIu64 " 0x%" PRIx64 " in %s", frame->level, frame->pc, name);
    free(name);
}
