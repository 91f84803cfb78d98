/* Checking what the slow path runs, which is every system instruction, and the debugger's edits. */
#include "why/checker/checker.h"
#include "why/checker/leaks.h"
#include "why/checker/rules.h"
#include "why/system/paging.h"

enum {
    IO_READ = 3, /* the operations of <io> that use memory */
    IO_WRITE = 4,
    IO_GET_NAME = 7,
};

static bool locate_byte(const struct why *cpu, uint64_t address, bool is_write, uint64_t *physical)
{
    struct why_walk walk = {.physical = address};
    uint64_t needed =
        (is_write ? WHY_PAGE_WRITABLE : 0) | (cpu->state.ring == WHY_USER_RING ? WHY_PAGE_USER : 0);
    if (cpu->state.paging.is_on && (why_walk(cpu, address, &walk) != WHY_WALK_MAPPED ||
                                    (walk.entries[WHY_TABLE_LEVELS - 1] & needed) != needed))
        return false;
    *physical = walk.physical;
    return walk.physical < cpu->machine.memory.size;
}

bool locate_slowly(const struct why *cpu, struct guest_access access, uint64_t *physical)
{
    bool is_write = access.use == USE_WRITE;
    uint64_t last;
    if (!locate_byte(cpu, access.address, is_write, physical) ||
        !locate_byte(cpu, access.address + access.size - 1, is_write, &last))
        return false;
    if (last != *physical + access.size - 1)
        *physical = SPLIT_ACCESS;
    return true;
}

static void check_system(struct why_checker *checker, const struct why_slot *slot)
{
    uint64_t first = checker_value(checker, slot->rs);
    switch (slot->op) {
    case WHY_OP_ms:
        judge_unset(checker, slot->rs, UINT64_MAX, USE_BRANCH);
        if (first)
            judge_access(checker, (struct guest_access){slot->rd, checker_value(checker, slot->rd),
                                                        first, USE_WRITE});
        break;
    case WHY_OP_prc:
        judge_unset(checker, slot->rs, UINT8_MAX, USE_PRINT);
        break;
    case WHY_OP_prd:
    case WHY_OP_prx:
    case WHY_OP_prb:
        judge_unset(checker, slot->rs, UINT64_MAX, USE_PRINT);
        break;
    case WHY_OP_setpt:
    case WHY_OP_setpt_jump:
    case WHY_OP_translate:
        object_hide(checker, checker->registers[slot->rs].tag);
        break;
    case WHY_OP_io:
        checker->cpu->pieces.count = 0;
        break;
    default:
        break;
    }
}

void why_check_before(struct why *cpu)
{
    struct why_checker *checker = why_checker_of(cpu);
    uint64_t pc = cpu->machine.pc;
    struct why_slot *slot = &why_code_cached(&cpu->code, pc)->slots[why_slot_index(pc)];
    if (slot->op == WHY_OP_invalid)
        return;
    if (!(slot->mark & MARK_IS_QUIET))
        attend_site(checker, slot);
    struct why_run run = {
        .cpu = cpu,
        .flags = why_flags_from(cpu->state.registers[WHY_ST]),
        .is_slow_path = true,
    };
    if (slot->op >= WHY_FIRST_SYSTEM_OP)
        check_system(checker, slot);
    else
        apply_rule(&(struct step){checker, &run, slot, 1, cpu->machine.instructions + 1}, slot->op);
}

static void set_pieces(struct why_checker *checker)
{
    vector_each (piece, &checker->cpu->pieces)
        shadow_fill(&checker->memory, piece->physical, piece->size, 0);
}

static void hide_bytes(struct why_checker *checker, uint64_t physical, uint64_t size)
{
    for (uint64_t at = physical; at < physical + size; at++)
        object_hide(checker, shadow_of_byte(&checker->memory, at).tag);
}

/* A pointer that is written to a disk may be read back, and then has no tag. */
static void hide_pieces(struct why_checker *checker)
{
    vector_each (piece, &checker->cpu->pieces)
        hide_bytes(checker, piece->physical, piece->size);
}

static void follow_system(struct why_checker *checker, const struct why_slot *slot)
{
    uint64_t operation = checker_value(checker, WHY_A0);
    if (slot->op == WHY_OP_ms) {
        set_pieces(checker);
    } else if (slot->op == WHY_OP_io) {
        if (operation == IO_READ || operation == IO_GET_NAME)
            set_pieces(checker);
        else if (operation == IO_WRITE)
            hide_pieces(checker);
        checker->registers[WHY_R0] = checker->registers[WHY_E0] = (struct shadow){0};
    } else if (slot->op == WHY_OP_halt) {
        find_leaks(checker);
    } else if (why_has_operand(slot->op, 'd')) {
        checker->registers[slot->rd] = (struct shadow){0};
    }
}

void why_check_after(struct why *cpu, struct why_slot slot)
{
    struct why_checker *checker = why_checker_of(cpu);
    uint64_t space = machine_space(&cpu->machine);
    if (slot.op >= WHY_FIRST_SYSTEM_OP)
        follow_system(checker, &slot);
    if ((slot.flags & WHY_SLOT_LOADS_STACK) || space != checker->stack_space)
        stack_note_switch(checker, checker_value(checker, WHY_SP));
    checker->stack_space = space;
    checker->registers[WHY_ST] = (struct shadow){0};
}

/* A handler's own comparisons must not be taken for those of the code that it interrupts. */
void why_check_handler(struct why *cpu)
{
    struct why_checker *checker = why_checker_of(cpu);
    for (unsigned number = WHY_E0; number <= WHY_E0 + 2; number++) {
        object_hide(checker, checker->registers[number].tag);
        checker->registers[number] = (struct shadow){0};
    }
    checker->equality.unset = checker->order.unset = 0;
    checker->stack_limit = UINT64_MAX;
}

/* The debugger may put a pointer back later, as gdb does after a call, but its tag is then gone. */
void why_check_register_edit(struct why *cpu, unsigned number)
{
    struct why_checker *checker = why_checker_of(cpu);
    checker->stack_limit = UINT64_MAX;
    if (number >= WHY_REGISTER_COUNT)
        return;
    object_hide(checker, checker->registers[number].tag);
    checker->registers[number] = (struct shadow){0};
}

void why_check_memory_edit(struct why *cpu, uint64_t physical, uint64_t size)
{
    struct why_checker *checker = why_checker_of(cpu);
    hide_bytes(checker, physical, size);
    shadow_fill(&checker->memory, physical, size, 0);
}
