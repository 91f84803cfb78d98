/* An assembler's names, in a hash table that also keeps their order. All zeros is empty. */
#pragma once

#include "asm/diagnostics.h"

struct asm_symbol {
    uint64_t value;
    uint64_t size;
    unsigned section; /* what these two mean is up to the machine */
    unsigned kind;
    bool is_defined;
    struct asm_place place; /* its definition; until then free for noting its first use */
    size_t index;           /* in `all` */
    uint64_t hash;
    size_t length;
    char name[];
};

struct asm_symbols {
    VECTOR(struct asm_symbol *) all; /* by first mention; a symbol never moves */
    struct asm_symbol **slots;
    size_t slot_count;
    bool ignores_case; /* a name keeps the spelling of its first mention */
};

void asm_symbols_free(struct asm_symbols *symbols);

/* Returns NULL if the name was never mentioned. */
struct asm_symbol *asm_find_symbol(const struct asm_symbols *symbols, const char *name,
                                   size_t length);

/* Finds the symbol, or adds it undefined. */
NEVER_NULL struct asm_symbol *asm_symbol(struct asm_symbols *symbols, const char *name,
                                         size_t length);

/* Gives the symbol its value, or reports that it has one already. */
bool asm_define(struct asm_symbol *symbol, uint64_t value, struct asm_place place,
                struct report *report);
