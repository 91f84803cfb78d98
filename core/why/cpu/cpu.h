/*
 * One Why machine: its state, and the caches that make it fast.
 *
 * Instructions run in two ways, from the same decoded slots. The fast path, why_run_fast_path(),
 * is the interpreter and, for code that runs often, host code. It runs instructions for as long as
 * each is ordinary and every cache hits. At anything else (a miss, a trap, a breakpoint, a watched
 * address) it returns with that instruction untouched. The slow path, why_run_slow_path(), then
 * runs that one instruction with every check, and refills the caches.
 *
 * A trap is an exception that the guest's own handler takes. A fault stops the machine instead.
 */
#pragma once

#include "why/cpu/code_cache.h"
#include "why/cpu/flags.h"
#include "why/cpu/patches.h"
#include "why/cpu/place_cache.h"
#include "why/cpu/probed_code.h"
#include "why/cpu/recognition.h"
#include "why/cpu/tail_jumps.h"
#include "why/cpu/tlb.h"
#include "why/system/faults.h"
#include "why/system/pacing.h"
#include "why/translator/translator.h"

enum {
    WHY_INSTRUCTIONS_PER_MICROSECOND = 100,
    WHY_USER_RING = 3,
    WHY_PAGING_STACK_SIZE = 16,

    /* Two places after the registers: for writes to $0, and for 2018's flags, which nobody sees. */
    WHY_DISCARD = WHY_REGISTER_COUNT,
    WHY_HIDDEN_STATUS,
    WHY_REGISTER_FILE_SIZE,
};

struct why_paging {
    uint64_t table;
    bool is_on;
};

struct why_jump {
    uint64_t from;
    uint64_t to;
    uint64_t position; /* after it; 0 if there was none */
};

struct why_state {
    uint64_t registers[WHY_REGISTER_FILE_SIZE];
    uint64_t ring;

    struct why_paging paging;
    struct why_paging paging_stack[WHY_PAGING_STACK_SIZE];
    unsigned paging_stack_depth;

    bool has_interrupt_table;
    bool interrupts_on;
    bool off_for_handler; /* it was a handler's entry that turned interrupts off */
    bool has_timer;
    bool has_warned_of_eval;
    uint64_t interrupt_table;
    uint64_t timer_due; /* this and key_due are instruction counts */
    uint64_t timer_microseconds;
    uint64_t key_due;
    uint64_t idle_time; /* spent in <sleep> and <rest>, in instructions */
    struct why_pacing pacing;
    struct why_faults faults;

    size_t undefined_load; /* which of the image's undefined uses was last loaded, from 1; or 0 */
    struct why_jump stray_jump; /* the last that left the program's code; see stray.h */

    struct why_patches patches;

    uint64_t disk_cursors[HOST_DISK_LIMIT];
};

/* A part of an access that is contiguous in physical memory. */
struct why_piece {
    uint64_t physical;
    uint64_t size;
    uint64_t entry; /* the address of its page's entry, with paging on */
};

/* What the latest <io> wrote, besides its status. */
struct why_io_effect {
    uint64_t stored; /* how many bytes of the machine's `pieces` */
    uint64_t offset; /* from which it read them, if it read a disk */
    unsigned disk;
    bool is_read;
    bool has_result;
};

/* See watchpoints.h. */
struct why_watched {
    watched_pieces pieces;
    watched_pieces spare;     /* room for the next ones, which are compared with these */
    uint64_t mapping_version; /* what they were found under */
    uint64_t memory_version;
    bool is_writing; /* they were found before a write of the present instruction */
};

/* What the interpreter and host code hand to each other, besides the pc. */
struct why_fast_path {
    int64_t left; /* of the budget */
    struct why_flags flags;
};

/* With watches, the fast path only interprets, and compares their registers as it goes. */
struct why_watching {
    struct probes *probes;
    uint64_t last_pc; /* of the instruction that it began last */
};

/*
 * What the instruction on the slow path has asked for so far. It is cleared for each one, which
 * takes only a few stores while it is this small.
 */
struct why_slow_path {
    uint64_t next_pc;
    uint64_t key;
    uint64_t result;
    struct why_fault fault; /* that the trap is for */
    unsigned trap;
    unsigned marked_count;
    bool is_trapped; /* tested together with the next, in one load that overlaps no other flag */
    bool left_handler;
    bool allows_key; /* a poll at its end may bring typeahead */
    bool has_key;
    bool is_woken_by_key; /* it is a <rest>, and took the key */
    bool has_result;      /* it set the flags from `result` */
};

struct why {
    struct machine machine;
    struct why_state state;
    struct why_fast_path fast_path;

    enum why_revision revision;
    bool has_later_interrupts; /* they turn paging off, and TIMER leaves $e2 alone */
    unsigned status_register;
    struct why_slow_path slow_path;
    uint64_t marked[4]; /* accessed bits that it set, to be cleared if it turns out not to run */
    VECTOR(struct why_piece) pieces;
    struct why_watched watched;
    struct why_watching watching;
    struct why_translator translator;
    struct why_code code;
    struct why_tlb tlb;
    struct why_recognition recognition;
    struct why_place_cache places;
    struct why_probed_code probed;
    struct why_tail_jumps tail_jumps;
    struct why_io_effect io_effect;
};

static inline struct why *why_of(struct machine *machine)
{
    return CONTAINER_OF(machine, struct why, machine);
}

/* Besides memory and the patches, this is all of the state that a place depends on. */
static inline bool why_may_have_processes(const struct why *cpu)
{
    return image_count(cpu->machine.image) > 1 || cpu->state.paging.table;
}

/* A threshold of 1 asks for every translation, however little it is worth. Tests depend on that. */
static inline bool why_is_translation_forced(const struct why *cpu)
{
    return cpu->machine.translation.threshold == 1;
}

/* With less than this left, the fast path only interprets, and counts no jumps. */
static inline int64_t why_least_budget_for_blocks(const struct why *cpu)
{
    if (!cpu->machine.translation.cache_size || cpu->translator.is_refused || cpu->watching.probes)
        return INT64_MAX;
    return why_is_translation_forced(cpu) ? 1 : WHY_LONGEST_BLOCK;
}

/* Runs at most `budget` instructions, and perhaps none. */
void why_run_fast_path(struct why *cpu, uint64_t budget);

/*
 * The fast path's interpreter, which counts the jumps that arrive at each slot. It needs a budget
 * to be left, and returns true if it stopped only because it arrived at a hot one.
 */
bool why_interpret(struct why *cpu);

void why_run_slow_path(struct why *cpu);
