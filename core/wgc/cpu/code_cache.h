/*
 * WGC's code cache: a slot for each word of the program, which tells the interpreter how to run the
 * instruction there. A slot is filled when the slow path first runs its instruction. One with a
 * breakpoint stays empty, and so costs the others nothing.
 */
#pragma once

#include "machine/probes.h"
#include "wgc/opcodes.h"

/* clang-format off */

/* The operands that wgc_interpret() can reach. */
#define WGC_KINDS(X, ...) \
    X(REGISTER, __VA_ARGS__)    /* a register that is stored as it is read */ \
    X(STACK, __VA_ARGS__)       /* %P */ \
    X(HIGH, __VA_ARGS__)        /* %H */ \
    X(TOP, __VA_ARGS__)         /* [SV] or [PSV] */ \
    X(AT_REGISTER, __VA_ARGS__) /* *[register] */ \
    X(AT_STACK, __VA_ARGS__)    /* *%P */ \
    X(AT_SP, __VA_ARGS__)       /* *[SP] */

enum wgc_kind {
#define X(name, ...) WGC_KIND_##name,
    WGC_KINDS(X, )
#undef X
    WGC_KIND_COUNT,
};

/* clang-format on */

/* The pairs of kinds for which each integer operation has a handler of its own. */
enum wgc_form {
    WGC_FORM_STACK_STACK,
    WGC_FORM_STACK_REGISTER,
    WGC_FORM_REGISTER_REGISTER,
    WGC_FORM_COUNT,
};

enum wgc_handler {
    WGC_HANDLER_LEAVE,    /* the slot is empty */
    WGC_HANDLER_BACK_OUT, /* the instruction is one for wgc_run_slow_path() */
    WGC_HANDLER_PREFIX,   /* tests the condition, and moves on to the slot that has the rest */
    WGC_HANDLER_WIDE,     /* the same with no condition */
    WGC_HANDLER_GOTO,     /* to the slot `offsets[0]` away... */
    WGC_HANDLER_BRANCH, /* ...if the condition flag equals `bases[0]`, or else `offsets[1]` away */
    WGC_HANDLER_JMP,
    WGC_HANDLER_TRANSFER,
    WGC_HANDLER_RETURN,
    WGC_HANDLER_SWAP,
    WGC_HANDLER_DROP,
    WGC_HANDLER_CALCULATE,
    WGC_HANDLER_FIRST_SET,
    WGC_HANDLER_FIRST_INTEGER = WGC_HANDLER_FIRST_SET + WGC_KIND_COUNT * WGC_KIND_COUNT,
    WGC_HANDLER_COUNT = WGC_HANDLER_FIRST_INTEGER + WGC_FMATH * WGC_FORM_COUNT,
};

#define WGC_SET_HANDLER(target, source) \
    (WGC_HANDLER_FIRST_SET + WGC_KIND_COUNT * (target) + (source))
#define WGC_INTEGER_HANDLER(operation, form) \
    (WGC_HANDLER_FIRST_INTEGER + WGC_FORM_COUNT * (operation) + (form))

/*
 * A wide instruction keeps its operands in the slot of its second word, so that every handler
 * can go on to the slot after its own without first loading a size.
 */
struct wgc_slot {
    uint64_t offsets[2];
    uint16_t handler;
    uint16_t inner; /* the handler that follows a prefix */
    uint16_t operation;
    uint8_t bases[2];
    uint8_t kinds[2];
    uint8_t condition;
    bool is_wide;
    bool is_second;
    bool is_known;
};

struct wgc_code {
    struct wgc_slot *slots; /* one more than `count`: the last stays empty */
    uint64_t count;
    uint64_t base;  /* the address of the first slot's word */
    uint64_t first; /* the filled slots lie in [first, end) */
    uint64_t end;
    uint64_t sites_version;
};

/* Keeps the decoded form of an instruction, unless it has a breakpoint. */
void wgc_code_fill(struct wgc_code *code, const struct probes *probes, uint64_t address,
                   const struct wgc_instruction *instruction);

/* For a write of `count` words, `index` words into the code. */
void wgc_code_overwrite(struct wgc_code *code, uint64_t index, uint64_t count);
void wgc_code_forget(struct wgc_code *code);
