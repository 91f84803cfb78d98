/*
 * The translator turns hot code into x86-64 code, a superblock at a time. Host code does only what
 * the interpreter would have done. Where it cannot go on, it leaves with every register exact and
 * that instruction untouched. docs/architecture.md has the design.
 */
#pragma once

#include "why/cpu/code_cache.h"
#include "why/translator/code_buffer.h"
#include "why/translator/x86.h"

enum {
    WHY_LONGEST_BLOCK = 128 /* in instructions */
};

/* What host code may assume about addresses. */
enum why_addressing {
    WHY_ADDRESSING_PAGED = -1, /* nothing */
    WHY_ADDRESSING_PHYSICAL,   /* paging is off */
    WHY_ADDRESSING_FLAT,       /* and all of memory can be read with nobody needing to know */
};

enum why_exit {
    WHY_EXIT_ARRIVED,   /* at a slot for which it found no block */
    WHY_EXIT_INTERPRET, /* the instruction at the pc is more than it can do */
};

/* The labels of the code that all blocks share; see stubs.h. */
struct why_stubs {
    uint32_t exits[2]; /* by enum why_exit */
    uint32_t entry;
    uint32_t refills[2]; /* for loads, and for stores */
};

struct why_translator {
    struct code_buffer buffer;
    bool is_refused; /* this host cannot run what we make */
    enum why_addressing addressing;
    struct why_stubs stubs;
    struct x86_code hot;  /* the blocks' own paths */
    struct x86_code cold; /* their exits */
    unsigned next_inline_cache[2];
};

void why_translator_free(struct why_translator *translator);

/*
 * Sets the block of a hot slot, unless it is not worth it or there is no room. Making room empties
 * every page.
 */
void why_translate_block(struct why *cpu, struct why_page *page, struct why_slot *head);

/* Runs from a block to the next for as long as it can, on the state in cpu->fast_path. */
enum why_exit why_run_block(struct why *cpu, uint32_t block);
