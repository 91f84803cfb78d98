#include "why/system/system.h"

#include <signal.h>

#include "why/cpu/access.h"
#include "why/cpu/invalidation.h"
#include "why/system/disks.h"
#include "why/system/interrupts.h"

#define SEMANTICS(name) static bool run_##name(UNUSED struct why *cpu, UNUSED struct why_slot slot)
#define RS (cpu->state.registers[slot.rs])
#define RT (cpu->state.registers[slot.rt])
#define RD (cpu->state.registers[slot.rd])
#define IMMEDIATE ((uint64_t)slot.immediate)

static bool require_ring(struct why *cpu, int64_t ring, const char *action)
{
    if ((int64_t)cpu->state.ring <= ring)
        return true;
    return why_raise_fault(cpu, WHY_PROTEC, (struct why_fault){.action = action},
                           cpu->state.registers[WHY_E0 + 2]);
}

static bool put(uint64_t *place, uint64_t value)
{
    *place = value;
    return true;
}

/* Memory */

/* Clearing memory that was never written touches none of it, and so takes no time or room. */
static void fill(struct why *cpu, uint64_t physical, uint64_t size, uint8_t value)
{
    uint64_t length;
    for (uint64_t at = physical; at < physical + size; at += length) {
        length = min_u64(physical + size - at, MEMORY_PAGE_SIZE - at % MEMORY_PAGE_SIZE);
        if (value || cpu->machine.memory.is_used[at / MEMORY_PAGE_SIZE])
            memset(why_writable(cpu, at, length), value, length);
    }
}

SEMANTICS(ms)
{
    if (!why_resolve(cpu, ACCESS_WRITE, RD, RS))
        return false;
    vector_each (piece, &cpu->pieces)
        fill(cpu, piece->physical, piece->size, (uint8_t)RT);
    return true;
}

SEMANTICS(qm)
{
    return put(&RD, cpu->machine.memory.size);
}

/* Externals */

SEMANTICS(printr)
{
    const char *name = slot.rs == WHY_ZERO ? "0" : why_registers[slot.rs].name;
    if (cpu->revision == WHY_2018)
        io_printf(cpu->machine.io, STREAM_OUTPUT, "$%s: 0x%" PRIx64 " / %" PRId64 "\n",
                  slot.rs == WHY_ST ? "k10" : name, RS, (int64_t)RS);
    else
        io_printf(cpu->machine.io, STREAM_ERROR, "$%s: %" PRId64 "\n", name, (int64_t)RS);
    return true;
}

SEMANTICS(prc)
{
    io_print(cpu->machine.io, STREAM_OUTPUT, &(uint8_t){(uint8_t)RS}, 1);
    return true;
}

SEMANTICS(prd)
{
    io_printf(cpu->machine.io, STREAM_OUTPUT, "%" PRId64, (int64_t)RS);
    return true;
}

SEMANTICS(prx)
{
    io_printf(cpu->machine.io, STREAM_OUTPUT, "%" PRIx64, RS);
    return true;
}

SEMANTICS(prb)
{
    char digits[64];
    for (size_t i = 0; i < sizeof digits; i++)
        digits[i] = RS >> (63 - i) & 1 ? '1' : '0';
    io_print(cpu->machine.io, STREAM_OUTPUT, digits, sizeof digits);
    return true;
}

/* Whether the pc is in the start-up code, and `main` is the last function to have returned. */
static bool has_main_returned(const struct why *cpu)
{
    const struct machine *machine = &cpu->machine;
    const struct image *image = machine->image;
    struct place caller = place_for_calls(machine, cpu->state.registers[WHY_RT]);
    return image->main_return && caller.image == image && caller.address == image->main_return &&
           place_function(place_for_calls(machine, machine->pc)) == place_function(caller);
}

SEMANTICS(halt)
{
    uint8_t status = has_main_returned(cpu) ? (uint8_t)cpu->state.registers[WHY_R0] : 0;
    cpu->slow_path.next_pc = cpu->machine.pc;
    return machine_exit(&cpu->machine, status);
}

SEMANTICS(eval)
{
    if (cpu->revision == WHY_2018)
        return machine_fault(&cpu->machine, SIGILL, "<eval> is not implemented");
    if (!cpu->state.has_warned_of_eval)
        io_printf(cpu->machine.io, STREAM_ERROR, "warning: <eval> at 0x%" PRIx64 " does nothing\n",
                  cpu->machine.pc);
    cpu->state.has_warned_of_eval = true;
    return true;
}

SEMANTICS(sleep)
{
    return why_sleep(cpu, RS);
}

SEMANTICS(rest)
{
    return why_rest(cpu);
}

SEMANTICS(io)
{
    return require_ring(cpu, 2, "use disks") && why_run_io(cpu);
}

/* Interrupts and the timer */

SEMANTICS(int)
{
    if (!cpu->state.has_interrupt_table)
        return true;
    if (IMMEDIATE >= WHY_INTERRUPT_COUNT)
        return machine_fault(&cpu->machine, SIGILL, "there is no interrupt %d; the last is %d",
                             slot.immediate, WHY_INTERRUPT_COUNT - 1);
    if (IMMEDIATE == WHY_TIMER && !require_ring(cpu, 0, "raise TIMER"))
        return false;
    return !why_trap(cpu, (unsigned)IMMEDIATE);
}

SEMANTICS(rit)
{
    uint64_t physical;
    if (cpu->state.ring != 0)
        return machine_fault(&cpu->machine, SIGILL, "ring %" PRIu64 " may not use %%rit",
                             cpu->state.ring);
    if (!why_translate(cpu, IMMEDIATE, &physical))
        return false;
    why_set_interrupt_table(cpu, physical);
    return true;
}

static bool switch_interrupts(struct why *cpu, bool on)
{
    if (!require_ring(cpu, 0, "turn interrupts on or off"))
        return false;
    cpu->state.interrupts_on = on;
    cpu->state.off_for_handler &= !on;
    return true;
}

SEMANTICS(di)
{
    return switch_interrupts(cpu, false);
}

SEMANTICS(ei)
{
    return switch_interrupts(cpu, true);
}

static bool start_timer(struct why *cpu, uint64_t microseconds)
{
    if (!require_ring(cpu, 0, "set the timer"))
        return false;
    why_set_timer(cpu, microseconds);
    return true;
}

SEMANTICS(time)
{
    return start_timer(cpu, RS);
}

SEMANTICS(timei)
{
    return start_timer(cpu, IMMEDIATE);
}

SEMANTICS(svtime)
{
    return require_ring(cpu, 0, "read the timer") && put(&RD, why_timer_microseconds_left(cpu));
}

/* Rings */

static bool enter_ring(struct why *cpu, int64_t ring)
{
    if (ring > WHY_USER_RING)
        return machine_fault(&cpu->machine, SIGILL, "there is no ring %" PRId64, ring);
    return require_ring(cpu, ring, "enter a lower ring") && put(&cpu->state.ring, (uint64_t)ring);
}

SEMANTICS(ring)
{
    return enter_ring(cpu, (int64_t)RS);
}

SEMANTICS(ringi)
{
    return enter_ring(cpu, slot.immediate);
}

SEMANTICS(svring)
{
    return put(&RD, cpu->state.ring);
}

/* Paging */

static void change_paging(struct why *cpu, struct why_paging paging)
{
    uint64_t before = machine_space(&cpu->machine);
    cpu->state.paging = paging;
    if (machine_space(&cpu->machine) != before)
        calls_note_space_change(&cpu->machine.calls, before, machine_space(&cpu->machine),
                                cpu->machine.instructions + 1);
}

static bool set_paging(struct why *cpu, uint64_t table, bool is_on)
{
    if (!require_ring(cpu, 0, "change paging"))
        return false;
    change_paging(cpu, (struct why_paging){table, is_on});
    return true;
}

static bool jump_unless_zero(struct why *cpu, unsigned target_register)
{
    if (target_register != WHY_ZERO)
        why_jump_through(cpu, target_register);
    return true;
}

SEMANTICS(pgoff)
{
    return set_paging(cpu, cpu->state.paging.table, false);
}

SEMANTICS(pgon)
{
    return set_paging(cpu, cpu->state.paging.table, true);
}

SEMANTICS(setpt)
{
    return set_paging(cpu, RS, cpu->state.paging.is_on);
}

SEMANTICS(setpt_jump)
{
    return run_setpt(cpu, slot) && jump_unless_zero(cpu, slot.rt);
}

SEMANTICS(svpg)
{
    return put(&RD, cpu->state.paging.is_on);
}

SEMANTICS(ppush)
{
    if (!require_ring(cpu, 0, "push the paging state"))
        return false;
    why_push_paging(cpu);
    return true;
}

SEMANTICS(ppop)
{
    if (!require_ring(cpu, 0, "pop the paging state"))
        return false;
    if (cpu->state.paging_stack_depth)
        change_paging(cpu, cpu->state.paging_stack[--cpu->state.paging_stack_depth]);
    return jump_unless_zero(cpu, slot.rs);
}

SEMANTICS(translate)
{
    return why_translate(cpu, RS, &RD);
}

/* The caches notice every change by themselves. */
SEMANTICS(ctlb)
{
    return true;
}

bool why_run_system(struct why *cpu, struct why_slot slot)
{
    static bool (*const semantics[WHY_OP_COUNT])(struct why *, struct why_slot) = {
#define X(name, ...) [WHY_OP_##name] = run_##name,
        WHY_SYSTEM_OPCODES(X)
#undef X
    };
    return semantics[slot.op](cpu, slot);
}
