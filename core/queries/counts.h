/*
 * How often each instruction has run, from a machine's path. Coverage and profiles are made of it.
 *
 * Consecutive instructions take two additions in all, since a function keeps only how much each
 * instruction's count exceeds that of the one before.
 */
#pragma once

#include "machine/machine.h"

/* A function that has run, or code between two functions, or all the code that no image matches. */
struct counted_function {
    const struct image *image; /* NULL for the last kind */
    uint64_t address;          /* as it was linked */
    size_t length;             /* in instructions of the smallest size */
    const char *name;          /* NULL unless it is a function */
    uint64_t *differences;     /* one more than its length */
};

/* What was found out about an address at which a stretch began. */
struct count_site {
    uint64_t address;
    uint64_t piece; /* of the path, for which this is known to hold */
    const struct image *image;
    uint64_t linked;      /* the address in that image */
    uint64_t *difference; /* of this instruction */
    uint32_t function;
    uint32_t reach; /* so many instructions from here on are the function's */
};

enum {
    COUNT_SITES = 4096
};

struct counts {
    struct image *image;
    uint64_t instruction_size;
    TABLE(struct counted_function, offsetof(struct counted_function, name)) functions;
    uint64_t piece; /* counts the pieces, since the code at an address may change between two */
    struct count_site *sites;
};

void counts_init(struct counts *counts, struct image *image); /* retains the image */
void counts_free(struct counts *counts);

/* The same place in the counts' own images. A machine's are others once its program is reloaded. */
struct place counts_place(const struct counts *counts, struct place place);

/* The function at one of those places, or NULL if it has not been met. */
const struct counted_function *counts_find(const struct counts *counts, struct place place);

/* Its index. It is added if it is new. */
uint32_t counts_function_at(struct counts *counts, struct place place);

/* Each instruction's count, as an array to free. */
NEVER_NULL uint64_t *counts_in(const struct counted_function *function);

/* The sum of those. */
uint64_t counts_total_in(const struct counted_function *function);

void counts_look_up(struct counts *counts, struct count_site *site, const struct machine *machine,
                    const struct path_piece *piece, struct stretch stretch);

/* Is told of a stretch that lies in one function, and of how many instructions it stands for. */
typedef void stretch_visitor(void *context, const struct count_site *site, struct stretch stretch,
                             uint64_t count);

/* Counts a stretch that passes from one function into another, an instruction at a time. */
void counts_add_singly(struct counts *counts, const struct machine *machine,
                       const struct path_piece *piece, struct stretch stretch,
                       stretch_visitor *visit, void *context);

/* Returns false, and counts nothing, if it is such a stretch. */
ALWAYS_INLINE bool counts_try_add(struct counts *counts, const struct machine *machine,
                                  const struct path_piece *piece, struct stretch stretch,
                                  stretch_visitor *visit, void *context)
{
    struct count_site *site = &counts->sites[stretch.address / 4 % COUNT_SITES];
    if (UNLIKELY(site->address != stretch.address || site->piece != counts->piece ||
                 site->reach < stretch_span(stretch))) {
        counts_look_up(counts, site, machine, piece, stretch);
        if (site->reach < stretch_span(stretch))
            return false;
    }
    uint64_t *difference = site->difference;
    uint64_t firsts = stretch.ran & ~(stretch.ran << 1);
    uint64_t lasts = stretch.ran & ~(stretch.ran >> 1);
    uint64_t count = 0;
    for (; firsts; firsts &= firsts - 1, lasts &= lasts - 1) {
        unsigned first = (unsigned)__builtin_ctzll(firsts);
        unsigned end = (unsigned)__builtin_ctzll(lasts) + 1;
        difference[first] += stretch.repeats;
        difference[end] -= stretch.repeats;
        count += end - first;
    }
    if (visit)
        visit(context, site, stretch, count * stretch.repeats);
    return true;
}

/* Counts the first `count` stretches of a piece, and shows them in order to a visitor, if any. */
ALWAYS_INLINE void counts_add(struct counts *counts, const struct machine *machine,
                              const struct path_piece *piece, size_t count, stretch_visitor *visit,
                              void *context)
{
    const struct stretch *stretches = piece->stretches;
    counts->piece++;
    for (size_t i = 0; i < count; i++) {
        if (UNLIKELY(!counts_try_add(counts, machine, piece, stretches[i], visit, context)))
            counts_add_singly(counts, machine, piece, stretches[i], visit, context);
    }
}
