/*
 * gdb refuses an architecture it does not know, so every machine is shown to it as an x86-64 with
 * extra registers. The protocol numbers them in this order:
 *
 *     the machine's own registers | the 57 that gdb expects of x86-64 | its system registers
 *
 * Some of the x86 registers are views of the machine's, chosen so that gdb's idea of calls holds.
 * R12 points into the table of call_table.h.
 */
#pragma once

#include "machine/machine.h"

enum {
    X86_TRAP_BYTE = 0xcc,
    DISGUISE_REGISTER_LIMIT = 256, /* no machine has more, with those of x86 */
};

/* In gdb's order. */
enum x86_register {
    X86_RAX,
    X86_RBX,
    X86_RCX,
    X86_RDX,
    X86_RSI,
    X86_RDI,
    X86_RBP,
    X86_RSP,
    X86_R8,
    X86_R9,
    X86_R12 = 12,
    X86_RIP = 16,
    X86_EFLAGS,
    X86_ST0 = 24,
    X86_FCTRL = 32,
    X86_XMM0 = 40,
    X86_MXCSR = 56,
    X86_REGISTER_COUNT,
};

/* What a protocol number stands for. */
struct view {
    enum {
        VIEW_NOTHING, /* reads as zero */
        VIEW_IGNORED, /* RBP where there is no frame pointer; writing to it is no error */
        VIEW_REGISTER,
        VIEW_PC,
        VIEW_CALL_CURSOR,
    } kind;
    unsigned number; /* the machine's, for VIEW_REGISTER */
    unsigned size;   /* in bytes; 0 if there is no such protocol number */
    bool is_x86;
};

unsigned disguise_register_count(const struct machine_type *type);
unsigned disguise_number_of(const struct machine_type *type, enum x86_register x86);
unsigned disguise_x86_size(enum x86_register x86);

/* Which of x86's a protocol number is; X86_REGISTER_COUNT for one of the machine's own. */
enum x86_register disguise_x86_of(const struct machine_type *type, unsigned number);

struct view disguise_view(const struct machine_type *type, uint64_t number);
uint64_t disguise_get(struct machine *machine, struct view view);

/* What RBP shows in a frame at `pc`, given the machine's own frame pointer there, if it has one. */
uint64_t disguise_frame_pointer(const struct machine_type *type, uint64_t pc, uint64_t own);
