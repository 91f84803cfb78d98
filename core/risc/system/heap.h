/*
 * The RISC machine's garbage collector: first fit, with conservative mark and sweep. Blocks have
 * no header. Two bitmaps in the machine's hidden memory, with a bit for each word, say which words
 * are in use and which begin a block.
 */
#pragma once

#include "machine/machine.h"

enum {
    RISC_SIZE_CLASSES = 64
};

/* Places are indices of words. */
struct risc_heap {
    bool exists;
    uint32_t first;
    uint32_t end;
    uint32_t stack_register; /* 0 if there is no stack */
    uint32_t used;
    uint64_t collections;

    /* No free range of n + 1 words starts before search_from[n]. */
    uint32_t search_from[RISC_SIZE_CLASSES];
};

struct risc;

/* How much hidden memory the bitmaps need. */
uint64_t risc_heap_hidden_size(const struct risc *cpu);

/* The two system calls. Each returns false on a fault, which changes nothing. */
bool risc_heap_start(struct risc *cpu, uint32_t address, uint32_t description);
bool risc_heap_allocate(struct risc *cpu, int32_t size, uint32_t *address);

void risc_heap_describe(struct machine *machine, struct buffer *out);

/* A monitor command. */
bool risc_heap_list(struct machine *machine, const char *arguments, struct buffer *out);
