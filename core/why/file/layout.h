/*
 * The outside of a binary: its text form, and the header that says where its parts lie. There is
 * no magic number, so a layout is known by the shape of its header.
 *
 *   since 2021, little-endian:  code, data, symbols, debug, relocations, size; ORCID; strings
 *   2018, big-endian:           handlers, data, code, size; ORCID; strings
 */
#pragma once

#include "why/file/object.h"

enum why_header_word {
    WHY_HEADER_CODE,
    WHY_HEADER_DATA,
    WHY_HEADER_SYMBOLS,
    WHY_HEADER_DEBUG,
    WHY_HEADER_RELOCATIONS,
    WHY_HEADER_SIZE,
    WHY_HEADER_WORDS,
};

enum why_2018_header_word {
    WHY_2018_HEADER_HANDLERS,
    WHY_2018_HEADER_DATA,
    WHY_2018_HEADER_CODE,
    WHY_2018_HEADER_SIZE,
    WHY_2018_HEADER_WORDS,
};

/* A symbol's entry begins with a word of three parts: ID, type, and the name's length in words. */
enum why_symbol_type {
    WHY_TYPE_UNDEFINED = 0, /* as are 1 and 2 */
    WHY_TYPE_DATA = 3,
    WHY_TYPE_CODE = 4,
};

enum {
    WHY_LOCATION_ENTRY = 3, /* the first byte of a debug entry, unless it is a name's kind */
    WHY_LOCATION_SIZE = 3 * WHY_WORD,
    WHY_RELOCATION_SIZE = 3 * WHY_WORD,
};

struct why_header {
    bool is_2018;
    size_t count;
    uint64_t words[WHY_HEADER_WORDS]; /* each is where a part begins, and the one before ends */
    const char *const *parts;         /* their names */
};

/* Whether a file is to be read as a binary, sound or not, rather than as source. */
bool why_is_binary(const struct program_file *file);

/* How much the file looks like a binary of 2018, or else like any other. */
enum confidence why_binary_confidence(const struct program_file *file, bool of_2018);

/* Adds the bytes that the file stands for, whether it holds them as hex text or as they are. */
bool why_read_words(const struct program_file *file, struct buffer *bytes, struct report *report);

/* Adds the text form. */
void why_write_words(const struct buffer *bytes, struct buffer *text);

/* Succeeds only if every part lies inside the bytes. */
bool why_read_header(const char *path, const struct buffer *bytes, struct why_header *header,
                     struct report *report);

uint32_t why_symbol_id(const char *name, size_t length);
