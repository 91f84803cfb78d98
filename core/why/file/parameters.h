/*
 * How many parameters each function has. No binary says so, but a parameter shows as an argument
 * register that the function may read before it has written it.
 */
#pragma once

#include "why/file/object.h"

/*
 * Sets the parameter count of every compiled function. One written in assembly gets none, since
 * people set its registers and call it with no arguments, which gdb would then refuse.
 */
void why_count_parameters(struct image *image, const struct why_object *object);
