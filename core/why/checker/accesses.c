#include "why/checker/accesses.h"

#include "why/checker/declared.h"
#include "why/checker/findings.h"
#include "why/checker/objects.h"
#include "why/checker/rules.h"
#include "why/checker/sites.h"
#include "why/checker/stack.h"

enum {
    BAD_INDEX_LIMIT = 64,
};

static struct finding finding_of(enum finding_kind kind, struct guest_access access)
{
    return (struct finding){kind, .use = access.use, .address = access.address,
                            .size = access.size};
}

/* An image that was moved has nothing at 0, and finds there no page or the main image's header. */
static bool is_near_zero(const struct why_checker *checker, struct place pc, uint64_t address)
{
    const struct machine *machine = &checker->cpu->machine;
    const struct section *section = image_section_at(pc.image, address);
    uint64_t physical = checker_physical(checker, address);
    if (address >= checker->images[pc.image->number].code_end || (section && !section->is_code))
        return false;
    if (physical == UINT64_MAX)
        return address < MEMORY_PAGE_SIZE || !pc.placement.code;
    if (!pc.placement.code)
        return !section || place_here(machine, address).image == pc.image;
    return physical == address &&
           (pc.image == machine->image || (!section && !image_section_at(machine->image, address)));
}

static bool is_null(const struct why_checker *checker, uint64_t address)
{
    const struct machine *machine = &checker->cpu->machine;
    struct place pc = place_here(machine, machine->pc);
    return pc.image && is_near_zero(checker, pc, address) && place_is_compiled(pc);
}

/* A string function reads whole aligned words, of which the last may pass the object's end. */
static bool is_last_word(const struct object *object, struct guest_access access)
{
    return access.use == USE_READ && access.size == WHY_WORD && access.address % WHY_WORD == 0 &&
           access.address - object->address < object->size;
}

static bool is_gone(struct why_checker *checker, const struct object *object)
{
    return object->is_dead && object_is_original(checker, object) &&
           !(object->kind == OBJECT_LOCAL && stack_may_be_restored(checker, object));
}

static bool judge_pointer(struct why_checker *checker, struct guest_access access, uint32_t tag)
{
    static const enum finding_kind overruns[] = {
        [OBJECT_LOCAL] = FINDING_STACK_OUT_OF_BOUNDS,
        [OBJECT_GLOBAL] = FINDING_GLOBAL_OUT_OF_BOUNDS,
        [OBJECT_BLOCK] = FINDING_HEAP_OUT_OF_BOUNDS,
    };
    const struct object *object = checker_object(checker, tag);
    uint64_t offset = access.address - object->address;
    enum finding_kind kind = overruns[object->kind];
    if (is_gone(checker, object))
        kind = object->kind == OBJECT_LOCAL ? FINDING_USE_AFTER_RETURN : FINDING_USE_AFTER_FREE;
    else if (object->is_dead || object->kind == OBJECT_NONE ||
             (offset < object->size && access.size <= object->size - offset) ||
             is_last_word(object, access) ||
             object_has_alias(checker, object, access.address, access.size))
        return false;
    report_here(checker, finding_of(kind, access), tag);
    return true;
}

bool judge_access(struct why_checker *checker, struct guest_access access)
{
    struct shadow *base = &checker->registers[access.base];
    if (base->unset) {
        report_here(checker, finding_of(FINDING_UNINITIALIZED, access), base->tag);
        *base = (struct shadow){.tag = TAG_UNCHECKED};
        return true;
    }
    if (tag_is_pointer(base->tag))
        return judge_pointer(checker, access, base->tag);
    if (access.address >= checker->null_limit || !is_null(checker, access.address))
        return false;
    report_here(checker, finding_of(FINDING_NULL, access), 0);
    return true;
}

void judge_unset(struct why_checker *checker, unsigned number, uint64_t mask, enum finding_use use)
{
    struct shadow *shadow = &checker->registers[number];
    if (!(shadow->unset & mask))
        return;
    report_here(checker, (struct finding){FINDING_UNINITIALIZED, .use = use}, shadow->tag);
    *shadow = (struct shadow){0};
}

void judge_null_call(struct why_checker *checker)
{
    const struct machine *machine = &checker->cpu->machine;
    if (place_is_compiled(place_here(machine, machine->pc)) &&
        !place_is_code(place_here(machine, 0)))
        report_here(checker, (struct finding){FINDING_NULL, .use = USE_CALL}, 0);
}

struct shadow load_mixed(struct why_checker *checker, uint64_t physical, unsigned size)
{
    struct shadow shadow = {.tag = shadow_of_byte(&checker->memory, physical).tag};
    bool is_uniform = true;
    uint32_t origin = 0;
    for (unsigned i = size; i--;) {
        struct shadow byte = shadow_of_byte(&checker->memory, physical + i);
        shadow.unset = shadow.unset << 8 | byte.unset;
        origin = byte.unset ? byte.tag : origin;
        is_uniform &= byte.tag == shadow.tag;
    }
    for (unsigned i = 0; !is_uniform && i < size; i++)
        object_hide(checker, shadow_of_byte(&checker->memory, physical + i).tag);
    return is_uniform ? shadow : (struct shadow){shadow.unset, origin};
}

/* An interrupt may come between the halves, so several tasks can have a bad index in hand. */
void sample_index(struct why_checker *checker, const struct index_check *check)
{
    uint64_t index = checker_value(checker, check->index_register) + (uint64_t)check->addend;
    if (index < check->length || checker->registers[check->index_register].unset)
        return;
    if (checker->bad_indexes.count == BAD_INDEX_LIMIT)
        vector_remove(&checker->bad_indexes, 0);
    vector_push(&checker->bad_indexes,
                (struct bad_index){checker->cpu->machine.calls.state.task,
                                   check->access,
                                   {(int64_t)index, check->length, check->array}});
}

/* An index that also leaves the whole object is reported as that object's overrun. */
void judge_indexed_access(struct why_checker *checker, const struct why_slot *slot,
                          uint64_t linked_address)
{
    struct rule rule = rule_of(slot->op);
    struct guest_access access = rule.kind == RULE_LOAD ? read_of(checker->cpu, rule, slot)
                                                        : write_of(checker->cpu, rule, slot);
    for (size_t i = 0; i < checker->bad_indexes.count;) {
        struct bad_index bad = checker->bad_indexes.items[i];
        if (bad.task != checker->cpu->machine.calls.state.task || bad.access != linked_address) {
            i++;
            continue;
        }
        vector_remove(&checker->bad_indexes, i);
        if (judge_access(checker, access))
            continue;
        struct finding finding = finding_of(FINDING_INDEX_OUT_OF_BOUNDS, access);
        uint32_t tag = checker->registers[access.base].tag;
        finding.index = bad.index;
        report_here(checker, finding, tag_is_pointer(tag) ? tag : 0);
    }
}
