#include "base/base.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The heap is the whole process's, and so is this. */
static struct {
    allocation_rescuer *function;
    void *context;
} rescuer;

void allocation_set_rescuer(allocation_rescuer *function, void *context)
{
    rescuer.function = function;
    rescuer.context = context;
}

/* Returns only if it is worth trying again. */
static void make_room(size_t size)
{
    if (rescuer.function && rescuer.function(rescuer.context, size))
        return;
    fputs("whydbg: out of memory\n", stderr);
    exit(2);
}

void *allocate(size_t count, size_t size)
{
    void *block;
    while (!(block = calloc(count ? count : 1, size)))
        make_room(count * size);
    return block;
}

void *allocate_aligned(size_t size)
{
    void *block;
    while (!(block = aligned_alloc(size, size)))
        make_room(size);
    return block;
}

void *reallocate(void *block, size_t count, size_t size)
{
    void *moved;
    while (!(moved = reallocarray(block, count ? count : 1, size)))
        make_room(count * size);
    return moved;
}

char *string_copy(const char *text)
{
    return string_copy_n(text, strlen(text));
}

char *string_copy_n(const char *text, size_t length)
{
    char *copy;
    while (!(copy = strndup(text, length)))
        make_room(length);
    return copy;
}

char *string_format(const char *format, ...)
{
    for (;;) {
        char *text;
        va_list arguments;
        va_start(arguments, format);
        int length = vasprintf(&text, format, arguments);
        va_end(arguments);
        if (length >= 0)
            return text;
        make_room(0);
    }
}
