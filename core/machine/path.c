#include "machine/path.h"

#include "machine/machine.h"

enum {
    STEP_COST = 128 /* of following one, as the bytes that copy in the same time */
};

/* Returns how much may be run. */
static uint64_t empty_log(struct machine *machine, uint64_t budget)
{
    struct path_log *log = &machine->path_log;
    if (!log->first)
        log->first = allocate(PATH_LOG_SIZE, sizeof *log->first);
    log->end = log->first;
    return min_u64(budget, PATH_LOG_SIZE);
}

/* Whatever a fast path logs meanwhile is dropped. */
static void run_unfollowed(struct machine *machine, uint64_t budget)
{
    budget = empty_log(machine, budget);
    if (machine_watches_registers(machine))
        machine_run_watched(machine, budget);
    else
        machine->type->run(machine, budget);
}

static void follow_fast_path(struct machine *machine, uint64_t budget)
{
    const struct path_log *log = &machine->path_log;
    machine->type->run_logged(machine, empty_log(machine, budget));
    if (log->end > log->first)
        machine_note_path(
            machine, &(struct path_piece){log->first, .count = (size_t)(log->end - log->first)});
}

static void follow_step(struct machine *machine)
{
    uint64_t position = machine->instructions;
    struct stretch stretch = {machine->pc, .ran = 1, .repeats = 1};
    struct path_piece piece = {&stretch, .is_step = true,
                               .is_first_try = machine->tried != position,
                               .place = place_here(machine, machine->pc)};
    run_unfollowed(machine, 1);
    machine_charge(machine, STEP_COST);
    piece.count = machine->instructions - position;
    if (!piece.count && (stop_kinds(&machine->stop) & PROBE_EXECUTE))
        return;
    machine->tried = piece.count ? UINT64_MAX : position;
    machine_note_path(machine, &piece);
}

static void replay(struct machine *machine, uint64_t end)
{
    do
        run_unfollowed(machine, end - machine->instructions);
    while (machine->instructions < end && !machine->stop.reason &&
           !machine_slice_is_spent(machine));
}

void machine_run_followed(struct machine *machine, uint64_t budget)
{
    uint64_t end = saturating_add(machine->instructions, budget);
    if (machine->instructions < machine->io->frontier) {
        replay(machine, min_u64(end, machine->io->frontier));
        return;
    }
    bool can_log = machine->type->run_logged && !machine_watches_registers(machine);
    machine_note_path(machine, &(struct path_piece){0});
    do {
        if (can_log && machine->tried != machine->instructions)
            follow_fast_path(machine, end - machine->instructions);
        if (machine->instructions < end)
            follow_step(machine);
    } while (machine->instructions < end && !machine->stop.reason &&
             !machine_slice_is_spent(machine));
}
