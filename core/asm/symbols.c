#include "asm/symbols.h"

#include <strings.h>

void asm_symbols_free(struct asm_symbols *symbols)
{
    vector_each (symbol, &symbols->all)
        free(*symbol);
    vector_free(&symbols->all);
    free(symbols->slots);
    *symbols = (struct asm_symbols){0};
}

/* FNV-1a, with the well-mixed upper half folded into the bits that choose a slot. */
static uint64_t hash_name(const struct asm_symbols *symbols, const char *name, size_t length)
{
    unsigned fold = symbols->ignores_case ? 0x20 : 0;
    uint64_t hash = 0xcbf29ce484222325;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ ((uint8_t)name[i] | fold)) * 0x100000001b3;
    return hash ^ hash >> 32;
}

/* The slot that holds the name, or the empty one where it belongs. */
static struct asm_symbol **find_slot(const struct asm_symbols *symbols, const char *name,
                                     size_t length, uint64_t hash)
{
    for (uint64_t i = hash;; i++) {
        struct asm_symbol **slot = &symbols->slots[i & (symbols->slot_count - 1)];
        if (!*slot)
            return slot;
        if ((*slot)->hash != hash || (*slot)->length != length)
            continue;
        if (symbols->ignores_case ? strncasecmp((*slot)->name, name, length) == 0
                                  : memcmp((*slot)->name, name, length) == 0)
            return slot;
    }
}

static void grow(struct asm_symbols *symbols)
{
    free(symbols->slots);
    symbols->slot_count = symbols->slot_count ? 4 * symbols->slot_count : 64;
    symbols->slots = allocate(symbols->slot_count, sizeof *symbols->slots);
    vector_each (symbol, &symbols->all)
        *find_slot(symbols, (*symbol)->name, (*symbol)->length, (*symbol)->hash) = *symbol;
}

struct asm_symbol *asm_find_symbol(const struct asm_symbols *symbols, const char *name,
                                   size_t length)
{
    if (!symbols->slot_count)
        return NULL;
    return *find_slot(symbols, name, length, hash_name(symbols, name, length));
}

struct asm_symbol *asm_symbol(struct asm_symbols *symbols, const char *name, size_t length)
{
    if (2 * symbols->all.count >= symbols->slot_count)
        grow(symbols);
    uint64_t hash = hash_name(symbols, name, length);
    struct asm_symbol **slot = find_slot(symbols, name, length, hash);
    if (*slot)
        return *slot;

    struct asm_symbol *symbol = allocate(1, sizeof *symbol + length + 1);
    symbol->index = symbols->all.count;
    symbol->hash = hash;
    symbol->length = length;
    memcpy(symbol->name, name, length);
    vector_push(&symbols->all, symbol);
    *slot = symbol;
    return symbol;
}

bool asm_define(struct asm_symbol *symbol, uint64_t value, struct asm_place place,
                struct report *report)
{
    if (symbol->is_defined && !symbol->place.file)
        return asm_error(report, place, "'%s' is a built-in name", symbol->name);
    if (symbol->is_defined)
        return asm_error(report, place, "'%s' is already defined, at %s:%" PRIu32, symbol->name,
                         symbol->place.file->path, symbol->place.line);
    symbol->value = value;
    symbol->is_defined = true;
    symbol->place = place;
    return true;
}
