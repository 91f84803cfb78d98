#include "why/variables/locations.h"

#include "machine/call_stack.h"
#include "why/file/lines.h"
#include "why/registers.h"

/* Far beyond what a compiler makes. They keep the work in proportion to the function's size. */
enum {
    STEP_LIMIT = 64,
    EPILOGUE_LIMIT = 16,
};

/* The register of the location lies `height` bytes above the frame pointer. */
static void add_steps(const struct why_function *function, const struct why_alloca *alloca,
                      struct location location, uint64_t height, struct variable *variable)
{
    location.range.end = min_u64(location.range.end, function->frame_lost);
    if (location.range.start >= location.range.end || alloca->step_count > STEP_LIMIT)
        return;
    for (size_t i = 0; i < alloca->step_count; i++)
        vector_push(&location.steps, function->steps.items[i]);
    vector_push(&location.steps, (struct frame_step){alloca->offset, 1});
    location.steps.items[0].offset -= (int64_t)height;
    vector_push(&variable->locations, location);
}

static struct address_range overlap(struct address_range range, uint64_t start, uint64_t end)
{
    return (struct address_range){max_u64(range.start, start), min_u64(range.end, end)};
}

/*
 * gdb's update_watchpoint evaluates an expression at every stop, and fails for good if a variable
 * has no value. So an alloca keeps its place in an epilogue, where it lies below $sp. But it does
 * so only in the innermost frame, since an interrupt's handler may have written over it.
 */
static void add_released(const struct why_function *function, const struct why_alloca *alloca,
                         const struct why_epilogue *epilogue, struct address_range range,
                         struct variable *variable)
{
    uint64_t popped = epilogue->frame_pointer_popped;
    struct location location = {overlap(range, epilogue->range.start, popped), LOCATION_RELEASED,
                                .value = WHY_FP};
    add_steps(function, alloca, location, 0, variable);
    location.value = WHY_SP;
    for (uint64_t at = popped; popped && at < epilogue->range.end; at += WHY_WORD) {
        location.range = overlap(range, at, at + WHY_WORD);
        add_steps(function, alloca, location, function->pushed_size - WHY_WORD + (at - popped),
                  variable);
    }
}

void why_locate_in_alloca_over(const struct why_function *function, size_t alloca,
                               struct address_range range, struct variable *variable)
{
    const struct why_alloca *place = &function->allocas.items[alloca];
    uint64_t from = place->made;
    for (size_t i = 0; i <= function->epilogues.count && i < EPILOGUE_LIMIT; i++) {
        const struct why_epilogue *next =
            i < function->epilogues.count ? &function->epilogues.items[i] : NULL;
        struct location location = {overlap(range, from, next ? next->range.start : range.end),
                                    .kind = LOCATION_FRAME};
        add_steps(function, place, location, 0, variable);
        if (next) {
            add_released(function, place, next, range, variable);
            from = next->range.end;
        }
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
