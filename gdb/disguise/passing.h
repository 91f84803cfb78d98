/*
 * Which calls gdb can make. It passes arguments by x86's rules, and inferior_call.c can move them
 * into place only if they are the same words that the machine's compiler would pass.
 */
#pragma once

#include "program/types.h"

enum {
    PASSING_REGISTER_COUNT = 6, /* as many as x86 has for arguments */
    PASSING_WORD_LIMIT = 16,    /* in all, for a function that takes a struct by value */
};

/* How many words a value takes as an argument; 0 if gdb may pass it in another way. */
uint64_t passing_words(const struct type *type);

bool passing_has_record(const struct type *function); /* among its parameters */

/* Whether gdb passes what the function expects, and finds its result. */
bool passing_allows_call(const struct type *function);
