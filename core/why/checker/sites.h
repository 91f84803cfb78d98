/*
 * Sites are the instructions that make objects, end them, or begin the allocator. Each instruction
 * is examined when it first runs, and its slot then has a mark that says what was found.
 */
#pragma once

#include "why/checker/state.h"

/* A mark is 0 until the slot is examined. A site's is twice 1 + its number, and this may be added.
 */
enum {
    MARK_IS_QUIET = 1, /* nothing is to be done before the instruction */
    MARK_PLAIN = MARK_IS_QUIET,
};

/* Whether it lies in a function that opens as the compilers' functions do. */
bool place_is_compiled(struct place place);
bool function_is_compiled(const struct image *image, const struct symbol *function);

/* Whether a compiled function makes room for a local, as all with a parameter do at -O0. */
bool function_has_locals(const struct image *image, const struct symbol *function);

/* Saving a register in its own frame does not count. */
bool function_stores_or_calls(const struct image *image, const struct symbol *function);

/* Call before the instruction at the pc, unless its mark is quiet. */
void attend_site(struct why_checker *checker, struct why_slot *slot);

/* Sets the shadow that a move or a constant gives, if its site has an effect. Returns whether so.
 */
bool apply_site(struct why_checker *checker, const struct why_slot *slot);

/* The object of a symbol that lies at this address of the space in use, or TAG_UNCHECKED. */
uint32_t global_of_symbol(struct why_checker *checker, const struct image *image,
                          const struct symbol *symbol, uint64_t address);
