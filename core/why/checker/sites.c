#include "why/checker/sites.h"

#include "why/checker/accesses.h"
#include "why/checker/declared.h"
#include "why/checker/heap.h"
#include "why/checker/initial_pointers.h"
#include "why/checker/objects.h"
#include "why/checker/rules.h"
#include "why/checker/stack.h"
#include "why/why.h"

enum {
    INDEX_REACH = 64, /* how many instructions before its access an index is looked for */
};

/* As it was linked, whatever a loader or a debugger has made of it. */
static struct why_instruction instruction_at(const struct image *image, uint64_t address)
{
    const struct section *section = image_section_at(image, address);
    if (!section || !section->is_code || section->size - (address - section->address) < WHY_WORD)
        return (struct why_instruction){.op = WHY_OP_invalid};
    return why_decode(load_little(image_bytes_at(image, section, address), WHY_WORD),
                      why_revision_of(image->type));
}

static bool is_move(struct why_instruction instruction, unsigned from)
{
    return instruction.op == WHY_OP_or && instruction.rt == WHY_ZERO && instruction.rs == from;
}

bool function_is_compiled(const struct image *image, const struct symbol *function)
{
    static const uint8_t links[] = {WHY_RT, WHY_FP, WHY_FRAME_CHAIN};
    uint64_t at = function->address;
    struct why_instruction first = instruction_at(image, at);
    if (first.op == WHY_OP_addi && first.rd == WHY_VARIADIC_ARGUMENTS)
        at += WHY_WORD;
    for (size_t i = 0; i < COUNT_OF(links); i++, at += WHY_WORD) {
        struct why_instruction push = instruction_at(image, at);
        if (push.op != WHY_OP_spush || push.rs != links[i])
            return false;
    }
    return true;
}

bool place_is_compiled(struct place place)
{
    const struct symbol *function = place_function(place);
    return function && function_is_compiled(place.image, function);
}

static bool lowers_stack(struct why_instruction instruction, enum why_op op)
{
    return instruction.op == op && instruction.rs == WHY_SP && instruction.rd == WHY_SP;
}

/* The N of `$sp % A -> $m0; $sp - $m0 -> $sp; $sp - N -> $sp; $sp -> R`, given the last; or 0. */
static uint64_t room_of_local(const struct image *image, uint64_t address)
{
    if (!is_move(instruction_at(image, address), WHY_SP))
        return 0;
    struct why_instruction amount = instruction_at(image, address -= WHY_WORD);
    if (lowers_stack(amount, WHY_OP_sub)) {
        unsigned number = amount.rt;
        amount = instruction_at(image, address -= WHY_WORD);
        if (amount.op != WHY_OP_set || amount.rd != number)
            return 0;
    } else if (!lowers_stack(amount, WHY_OP_subi)) {
        return 0;
    }
    struct why_instruction rounding = instruction_at(image, address - WHY_WORD);
    bool is_aligned = lowers_stack(rounding, WHY_OP_sub) && rounding.rt == WHY_M0;
    return is_aligned && amount.immediate > 0 ? (uint64_t)amount.immediate : 0;
}

bool function_has_locals(const struct image *image, const struct symbol *function)
{
    for (uint64_t offset = 0; offset < function->size; offset += WHY_WORD) {
        if (room_of_local(image, function->address + offset))
            return true;
    }
    return false;
}

bool function_stores_or_calls(const struct image *image, const struct symbol *function)
{
    for (uint64_t offset = 0; offset < function->size; offset += WHY_WORD) {
        struct rule rule = rule_of(instruction_at(image, function->address + offset).op);
        if ((rule.kind == RULE_STORE && rule.traits != AT_FRAME) || rule.kind == RULE_COPY ||
            (rule.traits & LINKS))
            return true;
    }
    return false;
}

/* A name that begins with two underscores and is in no IR is a marker, such as `__ctors_start`. */
static void describe_global(struct site *site, const struct symbol *symbol)
{
    struct why_declared declared = why_declared_global(site->image, symbol);
    bool is_marker = !declared.size && strncmp(symbol->name, "__", 2) == 0;
    site->name = declared.name ? declared.name : symbol->name;
    site->size = declared.size ? declared.size : symbol->size;
    site->symbol = symbol->address;
    site->effect = site->size && !is_marker ? SITE_NAMES_GLOBAL : SITE_NAMES_UNCHECKED;
}

/* Where several symbols share an address, nothing says which is meant. */
static void find_global(struct site *site, uint64_t address)
{
    const struct image *image = site->image;
    const struct symbol *symbol = image_symbol_at(image, address);
    site->effect = SITE_NAMES_UNCHECKED;
    if (symbol && symbol->kind == SYMBOL_DATA &&
        symbol == &image->symbols.items[vector_rank(&image->symbols, address) - 1])
        describe_global(site, symbol);
}

static void find_effect(struct site *site)
{
    struct why_instruction instruction = instruction_at(site->image, site->address);
    if (instruction.op == WHY_OP_set && instruction.linker_flag) {
        find_global(site, (uint64_t)instruction.immediate);
    } else if (is_move(instruction, WHY_FP) && instruction.rd == WHY_SP) {
        site->effect = SITE_CLOSES_FRAME;
    } else if (is_move(instruction, WHY_SP) && instruction.rd == WHY_FP) {
        site->effect = SITE_OPENS_FRAME;
    } else if ((site->room = room_of_local(site->image, site->address))) {
        struct why_declared declared = why_declared_local(site->image, site->address - WHY_WORD);
        site->effect = SITE_MAKES_LOCAL;
        site->name = declared.name;
        site->size = declared.size ? declared.size : site->room;
    }
}

static bool is_indexed_access(const struct image *image, uint64_t address)
{
    for (uint64_t back = 0; back <= INDEX_REACH * WHY_WORD; back += WHY_WORD) {
        const struct index_check *check = why_index_check_at(image, address - back);
        if (check && check->access == address)
            return true;
    }
    return false;
}

static uint32_t number_site(struct why_checker *checker, const struct site *site)
{
    const struct site *known = table_find(&checker->sites, site);
    return (uint32_t)((known ? known : table_add(&checker->sites, *site)) - checker->sites.items);
}

static uint32_t examine(struct why_checker *checker, const struct why_slot *slot)
{
    const struct machine *machine = &checker->cpu->machine;
    struct place place = place_here(machine, machine->pc);
    if (!place.image || instruction_at(place.image, place.address).op != slot->op)
        return MARK_PLAIN;
    struct site site = {
        .image = place.image,
        .address = place.address,
        .role = heap_role_at(checker, place),
        .is_entry = place.address == place.image->entry,
    };
    if (place_is_compiled(place)) {
        find_effect(&site);
        site.index = why_index_check_at(site.image, site.address);
        site.is_indexed_access = is_indexed_access(site.image, site.address);
    }
    bool is_quiet =
        site.role == HEAP_NONE && !site.is_entry && !site.index && !site.is_indexed_access;
    if (is_quiet && !site.effect)
        return MARK_PLAIN;
    return 2 * (1 + number_site(checker, &site)) + (is_quiet ? MARK_IS_QUIET : 0);
}

static uint32_t number_of_mark(uint32_t mark)
{
    return mark / 2 - 1;
}

/* An instruction that the interpreter leaves to the slow path comes here twice. */
void attend_site(struct why_checker *checker, struct why_slot *slot)
{
    uint64_t position = checker->cpu->machine.instructions;
    if (!slot->mark)
        slot->mark = examine(checker, slot);
    if ((slot->mark & MARK_IS_QUIET) || checker->attended == position + 1)
        return;
    checker->attended = position + 1;
    const struct site *site = &checker->sites.items[number_of_mark(slot->mark)];
    if (site->index)
        sample_index(checker, site->index);
    if (site->is_indexed_access && checker->bad_indexes.count)
        judge_indexed_access(checker, slot, site->address);
    if (site->is_entry) {
        checker->images[site->image->number].started_at = position;
        tag_initial_pointers(checker);
    }
    if (site->role != HEAP_NONE)
        heap_enter(checker, site->role, site->image);
}

static uint32_t global_of_site(struct why_checker *checker, uint32_t number, uint64_t address)
{
    const struct site *site = &checker->sites.items[number];
    struct global_key key = {site->image, site->symbol, address,
                             checker_physical(checker, address)};
    const struct known_global *known = table_find(&checker->globals, &key);
    if (known)
        return known->number;
    uint32_t global = object_create(checker, OBJECT_GLOBAL, address, site->size, number);
    table_add(&checker->globals, (struct known_global){key, global});
    return global;
}

/* The symbol's own address serves as its site's, since no instruction lies there. */
uint32_t global_of_symbol(struct why_checker *checker, const struct image *image,
                          const struct symbol *symbol, uint64_t address)
{
    struct site site = {image, symbol->address, .role = HEAP_NONE};
    describe_global(&site, symbol);
    return site.effect == SITE_NAMES_GLOBAL
               ? global_of_site(checker, number_site(checker, &site), address)
               : TAG_UNCHECKED;
}

static uint32_t name_global(struct why_checker *checker, uint32_t number, uint64_t address)
{
    struct site *site = &checker->sites.items[number];
    uint64_t version = checker->cpu->tlb.mapping_version;
    if (!site->global || site->mapping_version != version ||
        checker_object(checker, site->global)->address != address) {
        site->global = global_of_site(checker, number, address);
        site->mapping_version = version;
    }
    return site->global;
}

bool apply_site(struct why_checker *checker, const struct why_slot *slot)
{
    uint32_t number = number_of_mark(slot->mark);
    uint32_t tag = 0;
    switch (checker->sites.items[number].effect) {
    case SITE_PLAIN:
        return false;
    case SITE_CLOSES_FRAME:
        stack_close_frame(checker);
        return true;
    case SITE_OPENS_FRAME:
        stack_note_frame(checker);
        break;
    case SITE_MAKES_LOCAL:
        tag = stack_make_local(checker, number);
        break;
    case SITE_NAMES_GLOBAL:
        tag = name_global(checker, number, (uint64_t)slot->immediate);
        break;
    case SITE_NAMES_UNCHECKED:
        tag = TAG_UNCHECKED;
        break;
    }
    checker->registers[slot->rd] = (struct shadow){.tag = tag};
    return true;
}
