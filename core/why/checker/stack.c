#include "why/checker/stack.h"

#include "why/checker/findings.h"
#include "why/checker/objects.h"
#include "why/checker/sites.h"

static uint32_t latest_local(const struct why_checker *checker)
{
    uint32_t tag = checker->registers[WHY_FP].tag;
    return tag_sort(tag) == TAG_FRAME ? tag_number(tag) : 0;
}

void stack_note_frame(struct why_checker *checker)
{
    const struct object *local = checker_object(checker, latest_local(checker));
    if (UNLIKELY(local->is_dead) && object_is_original(checker, local))
        checker->restored_at = checker->cpu->machine.instructions;
}

bool stack_may_be_restored(struct why_checker *checker, const struct object *local)
{
    stack_note_frame(checker);
    return local->made_at < checker->restored_at;
}

uint32_t stack_make_local(struct why_checker *checker, uint32_t site)
{
    uint64_t address = checker_value(checker, WHY_SP);
    uint64_t room = checker->sites.items[site].room;
    uint32_t number =
        object_create(checker, OBJECT_LOCAL, address, checker->sites.items[site].size, site);
    /* A loop that makes a local and gives its room back must not lengthen the list. */
    uint32_t previous = latest_local(checker);
    while (previous && checker_object(checker, previous)->address < address + room)
        previous = checker_object(checker, previous)->previous;
    checker_object(checker, number)->previous = previous;
    checker->registers[WHY_FP] = (struct shadow){.tag = TAG_FRAME + number};
    /* Most locals are one word, which lies in one page. */
    uint64_t physical = checker_object(checker, number)->physical;
    if (room == WHY_WORD && physical % WHY_WORD == 0)
        shadow_store(&checker->memory, physical, WHY_WORD,
                     (struct shadow){UINT64_MAX, TAG_ORIGIN + number});
    else
        checker_fill(checker, address, room, TAG_ORIGIN + number);
    return number;
}

/* A label for a stack's top is the address of whatever lies next, and so has that object's tag. */
static void drop_foreign_tag(struct why_checker *checker, uint64_t stack_pointer)
{
    struct shadow *shadow = &checker->registers[WHY_SP];
    const struct object *object = checker_object(checker, shadow->tag);
    if (shadow->tag &&
        (!tag_is_pointer(shadow->tag) || stack_pointer - 1 - object->address >= object->size)) {
        object_hide(checker, shadow->tag);
        *shadow = (struct shadow){0};
    }
}

void stack_note_switch(struct why_checker *checker, uint64_t stack_pointer)
{
    drop_foreign_tag(checker, stack_pointer);
    checker->stack_limit = UINT64_MAX;
}

/* The frame's tags are cleared, so that what is left on the stack hides no leak. */
void stack_close_frame(struct why_checker *checker)
{
    uint64_t bottom = checker_value(checker, WHY_SP);
    uint64_t top = checker_value(checker, WHY_FP);
    uint32_t number = latest_local(checker);
    stack_note_frame(checker);
    if (number && !object_is_original(checker, checker_object(checker, number)))
        number = 0;
    while (number) {
        struct object *local = checker_object(checker, number);
        object_kill(local);
        number = local->previous;
        local->previous = 0;
    }
    drop_foreign_tag(checker, top);
    if (top - bottom < checker->cpu->machine.memory.size)
        checker_fill(checker, bottom, top - bottom, 0);
}

/* The object that serves as the stack, or 0. */
static uint32_t find_stack(struct why_checker *checker, struct place pc, uint64_t top)
{
    uint32_t tag = checker->registers[WHY_SP].tag;
    const struct object *object = checker_object(checker, tag);
    if (tag_is_pointer(tag) && object->kind && top - object->address < object->size)
        return tag;
    bool is_loaded = pc.image == checker->cpu->machine.image && !pc.placement.data;
    uint64_t linked = is_loaded ? checker_physical(checker, top) : top - pc.placement.data;
    size_t rank = pc.image ? vector_rank(&pc.image->symbols, linked) : 0;
    const struct symbol *symbol = rank ? &pc.image->symbols.items[rank - 1] : NULL;
    if (!symbol || symbol->kind != SYMBOL_DATA || linked - symbol->address >= symbol->size)
        return 0;
    tag = global_of_symbol(checker, pc.image, symbol, top - (linked - symbol->address));
    return tag == TAG_UNCHECKED ? 0 : tag;
}

/* Where the main image would end if the stack's mapping went on down, or 0 if it is not below. */
static uint64_t find_image_end(const struct why_checker *checker, struct place pc, uint64_t top)
{
    uint64_t physical = checker_physical(checker, top);
    uint64_t end = checker->images[0].end;
    if (pc.image != checker->cpu->machine.image || physical == UINT64_MAX || physical < end)
        return 0;
    return physical - end <= top ? top - (physical - end) : 0;
}

void judge_stack_growth(struct why_checker *checker, uint64_t amount)
{
    const struct machine *machine = &checker->cpu->machine;
    struct place pc = place_here(machine, machine->pc);
    uint64_t before = checker_value(checker, WHY_SP);
    uint64_t limit = checker->stack_limit;
    bool is_known = limit != UINT64_MAX && before >= limit;
    uint32_t stack = find_stack(checker, pc, is_known ? max_u64(before - 1, limit) : before - 1);
    if (stack)
        limit = checker_object(checker, stack)->address;
    else if (!is_known)
        limit = find_image_end(checker, pc, before - 1);
    bool overflows = before - min_u64(amount, before) < limit;
    checker->stack_limit = overflows ? 0 : limit;
    if (overflows && place_is_compiled(pc) &&
        (stack || checker_physical(checker, limit - 1) == checker->images[0].end - 1))
        report_here(checker, (struct finding){FINDING_STACK_OVERFLOW, .address = before - amount},
                    stack);
}
