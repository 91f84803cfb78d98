#include "base/demangle.h"

#include <libiberty/demangle.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$"

/* A name can refer to its own parts, so a short one may spell out to gigabytes. */
enum {
    DEMANGLED_SIZE_LIMIT = 4096
};

struct demangler {
    struct buffer *out;
    size_t limit;
    jmp_buf escape; /* the library allocates nothing when it is given a callback */
};

static void take_piece(const char *piece, size_t size, void *context)
{
    struct demangler *demangler = context;
    if (demangler->out->size + size > demangler->limit)
        longjmp(demangler->escape, 1);
    buffer_add(demangler->out, piece, size);
}

static bool try_demangling(struct buffer *out, const char *name)
{
    struct demangler demangler = {.out = out, .limit = out->size + DEMANGLED_SIZE_LIMIT};
    if (setjmp(demangler.escape))
        return false;
    return cplus_demangle_v3_callback(name, DMGL_PARAMS | DMGL_ANSI, take_piece, &demangler);
}

static void add_word(struct buffer *out, const char *word, size_t length)
{
    size_t start = out->size;
    char *name = strncmp(word, "_Z", 2) == 0 ? string_copy_n(word, length) : NULL;
    if (!name || !try_demangling(out, name)) {
        buffer_truncate(out, start);
        buffer_add(out, word, length);
    }
    free(name);
}

void demangle_text(struct buffer *text, size_t start)
{
    if (!strstr(buffer_text(text) + start, "_Z"))
        return;
    char *old = string_copy(buffer_text(text) + start);
    buffer_truncate(text, start);
    for (size_t at = 0, length; old[at]; at += length) {
        length = max_u64(1, strspn(old + at, NAME_CHARACTERS));
        add_word(text, old + at, length);
    }
    free(old);
}

char *demangle(const char *name)
{
    struct buffer text = {0};
    add_word(&text, name, strlen(name));
    return buffer_release(&text);
}
