/*
 * A running WGC machine. The interpreter, wgc_interpret(), is the fast path: it runs the common
 * instructions from the code cache. It leaves whatever is rare, watched or about to go wrong to the
 * slow path, wgc_run_slow_path(), which can run any one instruction with every check.
 *
 * The guest cannot see its call stack, so the record that every machine keeps for backtraces
 * serves as the real one. The hidden memory holds the flags of interrupted code, by call depth.
 */
#pragma once

#include "base/bytes.h"
#include "wgc/cpu/code_cache.h"
#include "wgc/cpu/flags.h"
#include "wgc/layout.h"

enum {
    WGC_PAGE_BITS = MEMORY_PAGE_BITS - 3,
    WGC_PAGE = 1 << WGC_PAGE_BITS,
    WGC_CALL_LIMIT = CALLS_DEPTH_LIMIT - 16, /* the rest is for the overflow's handler */
    WGC_MICROSECONDS = 1000000,
};

enum wgc_timer_kind {
    WGC_TIMER_CLOCK,
    WGC_TIMER_CYCLES,
    WGC_TIMER_COUNT,
};

/* An instruction takes a microsecond, so both kinds of timer count in the time of wgc_now(). */
struct wgc_timer {
    uint64_t due;
    uint8_t interrupt;
    bool is_set;
};

struct wgc_state {
    uint64_t registers[WGC_REGISTER_COUNT]; /* those that are not worked out when read */
    struct wgc_flags flags;
    struct wgc_timer timers[WGC_TIMER_COUNT];
    uint64_t idle_time;
    uint64_t cycle_origin; /* the instruction count at which [ccnt] was 0 */
    uint64_t polled_size;  /* see io_available() */
    bool is_handling;      /* from an interrupt until `handle` */
    bool is_code_locked;   /* by @noselfmodify */
};

/* What the instruction in wgc_run_slow_path() has decided so far. */
struct wgc_slow_path {
    uint64_t next; /* the address of the instruction to follow */
    bool has_raised;
    uint8_t interrupt;
    char cause[120];
};

struct wgc {
    struct machine machine;
    struct wgc_state state;
    struct wgc_layout layout;
    struct wgc_slow_path slow_path;
    struct wgc_code code;

    /* A page is open to the kinds of access that the interpreter may make there with no check. */
    struct memory open;
    VECTOR(uint64_t) open_pages;
    uint64_t memory_version;
};

static inline struct wgc *wgc_of(struct machine *machine)
{
    return CONTAINER_OF(machine, struct wgc, machine);
}

static inline uint64_t wgc_now(const struct wgc *cpu)
{
    return cpu->machine.instructions + cpu->state.idle_time;
}

/* A word that exists, with no checks and no side effects. */
static inline uint64_t wgc_peek(const struct wgc *cpu, uint64_t address)
{
    return load_little(cpu->machine.memory.bytes + address * WGC_WORD, WGC_WORD);
}

void wgc_run_slow_path(struct wgc *cpu);
void wgc_interpret(struct wgc *cpu, uint64_t budget);

/*
 * The instructions, by topic. An instruction that fails returns false. Until then it may have
 * changed the stack pointers and the flags, which wgc_run_slow_path() puts back, and nothing else.
 */
bool wgc_run_block(struct wgc *cpu, enum wgc_operation operation, uint64_t a, uint64_t b);
bool wgc_run_device(struct wgc *cpu, const struct wgc_instruction *instruction);
bool wgc_run_control(struct wgc *cpu, enum wgc_operation operation, uint64_t a, uint64_t b);
