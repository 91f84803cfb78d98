#include "why/instance.h"

#include "why/checker/checker.h"
#include "why/cpu/invalidation.h"
#include "why/cpu/transfers.h"
#include "why/system/interrupts.h"
#include "why/system/paging.h"
#include "why/system/stray.h"
#include "why/why.h"

/* As the bytes that copy in the same time. */
enum {
    SLOW_PATH_COST = 32,
    WATCHED_COST = 16, /* of an instruction under a register watch */
};

/* Until 2018 $g pointed at the data, which came first. Since then it marks the program's end. */
static uint64_t first_global(const struct image *image, bool is_2018)
{
    if (!is_2018)
        return image->bytes.size;
    return image->sections.count ? image->sections.items[0].address : 0;
}

bool why_start(struct machine *machine, uint64_t memory_size, struct report *report)
{
    struct why *cpu = why_of(machine);
    uint64_t frames_size = (memory_size / MEMORY_PAGE_SIZE + 1) * sizeof(struct why_frame);
    if (!machine_map_program(machine, memory_size, report) ||
        !machine_map(machine, &cpu->code.frames, frames_size, report))
        return false;
    why_forget_mapping(cpu);
    why_choose_addressing(cpu);

    cpu->revision = why_revision_of(machine->type);
    cpu->has_later_interrupts = machine->type == &why_2024;
    bool is_2018 = cpu->revision == WHY_2018;
    cpu->status_register = is_2018 ? WHY_HIDDEN_STATUS : WHY_ST;
    cpu->state.registers[WHY_SP] = is_2018 ? memory_size - WHY_WORD : memory_size;
    cpu->state.registers[WHY_G] = first_global(machine->image, is_2018);
    cpu->state.interrupts_on = true;
    why_find_tail_jumps(cpu);
    return true;
}

void why_finish(struct machine *machine)
{
    why_translator_free(&why_of(machine)->translator);
    why_code_free(&why_of(machine)->code);
    why_recognition_free(why_of(machine));
    vector_free(&why_of(machine)->probed.words);
    table_free(&why_of(machine)->tail_jumps.distances);
    vector_free(&why_of(machine)->pieces);
    vector_free(&why_of(machine)->watched.pieces);
    vector_free(&why_of(machine)->watched.spare);
}

void why_run(struct machine *machine, uint64_t budget)
{
    struct why *cpu = why_of(machine);
    uint64_t end = machine->instructions + min_u64(budget, INT32_MAX);
    why_revalidate(cpu);
    why_follow_probes(cpu);
    do {
        /* The instruction at whose end a device is due must take the slow path. */
        uint64_t due = why_devices_due(cpu);
        if (due > machine->instructions + 1)
            (why_is_checked(cpu) ? why_check_fast_path : why_run_fast_path)(
                cpu, min_u64(end, due - 1) - machine->instructions);
        /* A checker's finding must be seen before the guest next prints. */
        if (machine->instructions < end &&
            !(why_is_checked(cpu) && machine_slice_is_spent(machine)))
            (machine->probes->transfer ? why_run_with_transfers : why_run_slow_path)(cpu);
        machine_charge(machine, SLOW_PATH_COST);
    } while (machine->instructions < end && !machine->stop.reason &&
             !machine_slice_is_spent(machine));
    if (machine->stop.reason == STOP_FAULT)
        why_explain_stray_pc(cpu);
}

/* Of the registers that are not in the register file, ordinary instructions change only this. */
static bool is_count_watched(const struct probes *probes)
{
    vector_each (watch, &probes->registers) {
        if (watch->probe.register_number == WHY_INSTRUCTIONS)
            return true;
    }
    return false;
}

bool why_run_watched(struct machine *machine, uint64_t budget, uint64_t *last_pc)
{
    struct why *cpu = why_of(machine);
    uint64_t start = machine->instructions;
    uint64_t due = why_devices_due(cpu);
    if (due <= start + 1 || is_count_watched(machine->probes) || why_is_checked(cpu))
        return false;
    why_revalidate(cpu);
    why_follow_probes(cpu);
    cpu->watching.probes = machine->probes;
    why_run_fast_path(cpu, min_u64(min_u64(budget, due - 1 - start), SLICE_BUDGET / WATCHED_COST));
    cpu->watching.probes = NULL;
    if (machine->instructions == start)
        return false;
    machine_charge(machine, (machine->instructions - start) * WATCHED_COST);
    *last_pc = cpu->watching.last_pc;
    return true;
}

void why_run_logged(struct machine *machine, uint64_t budget)
{
    struct why *cpu = why_of(machine);
    uint64_t due = why_devices_due(cpu);
    if (due <= machine->instructions + 1 || why_is_checked(cpu))
        return;
    why_revalidate(cpu);
    why_follow_probes(cpu);
    why_run_fast_path(cpu, min_u64(budget, due - 1 - machine->instructions));
}

void why_saved(struct machine *machine)
{
    why_tlb_flush(&why_of(machine)->tlb, ACCESS_WRITE);
}

void why_restored(struct machine *machine)
{
    why_forget_mapping(why_of(machine));
    why_code_forget_decoded(&why_of(machine)->code);
    why_forget_matches(why_of(machine));
}

uint64_t why_get_register(struct machine *machine, unsigned number)
{
    const struct why_state *state = &why_of(machine)->state;
    switch (number) {
    case WHY_RING:
        return state->ring;
    case WHY_PAGING:
        return state->paging.is_on;
    case WHY_PAGE_TABLE:
        return state->paging.table;
    case WHY_INTERRUPTS:
        return state->interrupts_on;
    case WHY_INTERRUPT_TABLE:
        return state->interrupt_table;
    case WHY_INSTRUCTIONS:
        return machine->instructions;
    default:
        return state->registers[number];
    }
}

void why_set_register(struct machine *machine, unsigned number, uint64_t value)
{
    struct why_state *state = &why_of(machine)->state;
    why_faults_note_progress(&state->faults);
    if (why_is_checked(why_of(machine)))
        why_check_register_edit(why_of(machine), number);
    if (number == WHY_SP)
        why_pacing_note_move(why_of(machine));
    if (number == WHY_RING)
        state->ring = min_u64(value, WHY_USER_RING);
    else if (number == WHY_PAGING)
        state->paging.is_on = value != 0;
    else if (number == WHY_PAGE_TABLE)
        state->paging.table = value;
    else if (number == WHY_INTERRUPTS)
        state->interrupts_on = value != 0;
    else if (number == WHY_INTERRUPT_TABLE)
        why_set_interrupt_table(why_of(machine), value);
    else if (number != WHY_ZERO && number < WHY_REGISTER_COUNT)
        state->registers[number] = value;
}

/* The first piece of a debugger's access, which needs a page to be there and nothing more. */
static struct why_piece peek(const struct why *cpu, enum memory_view view, uint64_t address,
                             uint64_t size)
{
    struct why_walk walk = {.physical = address};
    if (view == VIEW_VIRTUAL && cpu->state.paging.is_on) {
        if (why_walk(cpu, address, &walk) != WHY_WALK_MAPPED)
            return (struct why_piece){0};
        size = min_u64(size, WHY_PAGE_SIZE - address % WHY_PAGE_SIZE);
    }
    return (struct why_piece){walk.physical,
                              memory_reach(&cpu->machine.memory, walk.physical, size), 0};
}

uint64_t why_get_space(const struct machine *machine)
{
    const struct why_paging *paging =
        &CONTAINER_OF(machine, const struct why, machine)->state.paging;
    return paging->is_on ? paging->table + 1 : 0;
}

uint64_t why_get_loaded_space(const struct machine *machine)
{
    const struct why_paging *paging =
        &CONTAINER_OF(machine, const struct why, machine)->state.paging;
    return paging->is_on || paging->table ? paging->table + 1 : 0;
}

bool why_look_up(const struct machine *machine, uint64_t space, uint64_t address,
                 uint64_t *physical)
{
    const struct why *cpu = CONTAINER_OF(machine, const struct why, machine);
    struct why_walk walk = {.physical = address};
    if (space && why_walk_from(cpu, space - 1, address, &walk) != WHY_WALK_MAPPED)
        return false;
    *physical = walk.physical;
    return walk.physical < machine->memory.size;
}

size_t why_read(struct machine *machine, enum memory_view view, uint64_t address, void *bytes,
                size_t size)
{
    size_t done = 0;
    while (done < size && address + done >= address) {
        struct why_piece piece = peek(why_of(machine), view, address + done, size - done);
        if (!piece.size)
            break;
        memcpy((uint8_t *)bytes + done, machine->memory.bytes + piece.physical, piece.size);
        done += piece.size;
    }
    return done;
}

size_t why_write(struct machine *machine, enum memory_view view, uint64_t address,
                 const void *bytes, size_t size)
{
    why_faults_note_progress(&why_of(machine)->state.faults);
    size_t done = 0;
    while (done < size && address + done >= address) {
        struct why_piece piece = peek(why_of(machine), view, address + done, size - done);
        if (!piece.size)
            break;
        if (why_is_checked(why_of(machine)))
            why_check_memory_edit(why_of(machine), piece.physical, piece.size);
        why_note_patch(why_of(machine), view == VIEW_VIRTUAL ? machine_space(machine) : 0,
                       address + done, (const uint8_t *)bytes + done, piece.size);
        memcpy(why_writable(why_of(machine), piece.physical, piece.size),
               (const uint8_t *)bytes + done, piece.size);
        done += piece.size;
    }
    return done;
}
