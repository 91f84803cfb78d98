/*
 * A type as the extension spells it, so that the server can show any expression's values. Words
 * with commas between them work on a stack, and leave one type there:
 *
 *     i4 u4 c1 h1 b1 f8 p8 r8   push a signed or unsigned integer or character, a boolean, a float,
 *                               a pointer or a reference, of that size
 *     s24 o8                    push a struct or a union, with no members so far
 *     a10                       makes the top an array's element
 *     e0                        makes the top an enumeration's base
 *     v5:NAME                   gives the top an enumerator
 *     m64:0:NAME                pops a member of what is below it, with its bit offset and bit size
 */
#pragma once

#include "program/types.h"

/* Returns NULL if it is malformed. Either way, what it has made is in `types`. */
const struct type *type_text_read(const char *text, struct types *types);
