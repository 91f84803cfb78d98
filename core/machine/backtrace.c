#include "machine/backtrace.h"

#include "base/demangle.h"

struct frame_cursor frames_begin(const struct machine *machine, const struct task *task)
{
    return (struct frame_cursor){machine, task,
                                 .left = task ? task->depth : machine->calls.state.depth + 1};
}

/* The call that the next frame is making, or NULL if that frame is running. */
static const struct call *call_of(const struct frame_cursor *cursor)
{
    const struct calls *calls = &cursor->machine->calls;
    uint64_t index = cursor->left - 1;
    if (cursor->task)
        return tasks_call_at(calls, cursor->task, index);
    return index < calls->state.depth ? calls_at(calls, index) : NULL;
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

static struct source_line line_at(const struct image *image, uint64_t site)
{
    const struct line *line = image_line_at(image, site);
    return line ? (struct source_line){line->file, line->number} : (struct source_line){0};
}

bool frames_next(struct frame_cursor *cursor, struct frame *frame)
{
    if (!cursor->left)
        return false;
    const struct machine *machine = cursor->machine;
    const struct image *image = machine->image;
    const struct call *call = call_of(cursor);
    uint64_t pc = call ? call->return_address : machine->pc;
    /* What follows a call may be another line's. Interrupted code has made no call. */
    uint64_t site = machine_unalias(machine, pc - (call && call_kind(call) != CALL_INTERRUPT));
    const struct symbol *function = image_function_at(image, site);
    const struct block *inlined = inlined_around(image, function, site, cursor->inlined);
    struct source_line line = cursor->inlined ? cursor->inlined->call : line_at(image, site);

    *frame = (struct frame){cursor->level++, pc, .line = line.number};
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
