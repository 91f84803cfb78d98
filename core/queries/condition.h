/*
 * A condition in C, on the variables that are visible at one instruction. The server judges it, so
 * that a second run need not stop. It has C's operators on integers and pointers, but for `?:`,
 * `sizeof` and those that assign or call. It also has $REGISTER and gdb's $_streq().
 */
#pragma once

#include "queries/subject.h"

struct condition;

/* Returns NULL, and adds a clause that says why, if the text has no meaning at that place. */
struct condition *condition_create(const char *text, struct place place, struct buffer *problem);

/* NULL is ignored. */
void condition_destroy(struct condition *condition);

/* The scope is the running frame's. Returns false, and leaves `holds` alone, if it has no value. */
bool condition_evaluate(const struct condition *condition, struct machine *machine,
                        const struct scope *scope, bool *holds);
