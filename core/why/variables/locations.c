#include "why/variables/locations.h"

#include "machine/call_stack.h"
#include "why/file/lines.h"

/* Far beyond what a compiler makes. They keep the work in proportion to the function's size. */
enum {
    STEP_LIMIT = 64,
    EPILOGUE_LIMIT = 16,
};

static void add_frame_location(const struct why_function *function, const struct why_alloca *alloca,
                               struct address_range range, struct variable *variable)
{
    range.end = min_u64(range.end, function->frame_lost);
    if (range.start >= range.end || alloca->step_count > STEP_LIMIT)
        return;
    struct location location = {.range = range, .kind = LOCATION_FRAME};
    for (size_t i = 0; i < alloca->step_count; i++)
        vector_push(&location.steps, function->steps.items[i]);
    vector_push(&location.steps, (struct frame_step){alloca->offset, 1});
    vector_push(&variable->locations, location);
}

void why_locate_in_alloca_over(const struct why_function *function, size_t alloca,
                               struct address_range range, struct variable *variable)
{
    const struct why_alloca *place = &function->allocas.items[alloca];
    uint64_t from = max_u64(range.start, place->made);
    for (size_t i = 0; i <= function->epilogues.count && i < EPILOGUE_LIMIT; i++) {
        struct address_range gap = {range.end, range.end};
        if (i < function->epilogues.count)
            gap = function->epilogues.items[i];
        add_frame_location(function, place,
                           (struct address_range){from, min_u64(gap.start, range.end)}, variable);
        from = max_u64(from, gap.end);
    }
}

void why_locate_in_alloca(const struct why_function *function, size_t alloca, uint64_t from,
                          struct variable *variable)
{
    why_locate_in_alloca_over(function, alloca, (struct address_range){from, function->range.end},
                              variable);
}

/*
 * The recorded call comes first. Unlike a register, it is still right in the frame below an
 * interrupt's handler or a call that the debugger made.
 */
void why_locate_in_argument(const struct why_function *function, size_t argument, uint64_t until,
                            struct variable *variable)
{
    if (function->is_variadic || argument >= WHY_GDB_ARGUMENT_COUNT)
        return;
    struct location location = {{function->range.start, until}, LOCATION_CALL, .value = argument};
    if (argument >= CALL_ARGUMENT_COUNT) {
        location.kind = LOCATION_REGISTER;
        location.range.end = min_u64(until, function->arguments[argument].overwritten);
    }
    if (location.range.start < location.range.end)
        vector_push(&variable->locations, location);
}

uint64_t why_place_breakpoint(const struct why_function *function, uint64_t address)
{
    if (!function->setup_end || address >= function->range.end)
        return 0;
    uint64_t base = function->analysis->object->sections[WHY_SECTION_CODE].address;
    return base + why_find_prologue_end(function->image, function->analysis,
                                        function->setup_end - base, address - base);
}
