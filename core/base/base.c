#include "base/base.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *checked(void *block)
{
    if (!block) {
        fputs("whydbg: out of memory\n", stderr);
        exit(2);
    }
    return block;
}

void *allocate(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size));
}

void *allocate_aligned(size_t size)
{
    return checked(aligned_alloc(size, size));
}

void *reallocate(void *block, size_t count, size_t size)
{
    return checked(reallocarray(block, count ? count : 1, size));
}

char *string_copy(const char *text)
{
    return checked(strdup(text));
}

char *string_copy_n(const char *text, size_t length)
{
    return checked(strndup(text, length));
}

char *string_format(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return checked(length < 0 ? NULL : text);
}
