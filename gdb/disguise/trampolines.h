/*
 * A debugger looks a caller up by the byte before its return address. Code that was interrupted
 * made no call, so that byte may belong to another line or function. Unix has the same problem
 * with signals, and debuggers know its solution: the handler returns to a trampoline, whose unwind
 * rule marks a signal frame, and the frame after that one is looked up by its own pc.
 *
 * So the call table shows an interrupt's handler as returning to a trampoline. That is a made-up
 * address, which the machine never reaches. Each interrupted frame gets one of its own when the
 * debugger first unwinds to it, and keeps it while the debugger is connected. A breakpoint there,
 * such as that of `finish`, is hit when that very frame goes on, and a write of the address to the
 * pc means the interrupted pc.
 */
#pragma once

#include "base/table.h"

#define TRAMPOLINES_NAME "<signal handler called>"

/* Where the interrupted code goes on. */
struct trampoline {
    uint64_t pc;
    uint64_t cursor; /* its R12, which tells its task and its depth; see call_table.h */
};

/* All zeros is empty. */
struct trampolines {
    TABLE(struct trampoline, sizeof(struct trampoline)) all;
    uint64_t slide; /* the latest that was not 0 */
};

/* `slide` is how far the debugger has moved the symbol file, and with it the unwind rule. */
uint64_t trampolines_address_of(struct trampolines *trampolines, struct trampoline trampoline,
                                uint64_t slide);

/* The trampoline that has this address, or NULL. */
const struct trampoline *trampolines_at(const struct trampolines *trampolines, uint64_t address);

void trampolines_free(struct trampolines *trampolines);
