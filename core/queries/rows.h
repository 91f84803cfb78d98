/*
 * The rows of a list, in the order of the run. All are counted, but only those of one page are
 * kept, so a list of any length takes the same memory.
 */
#pragma once

#include "machine/backtrace.h"

enum {
    PAGE_USUAL_COUNT = 20,
    PAGE_COUNT_LIMIT = 10000,
};

/* The part of an answer that the user has asked for: the latest `count` rows before a position. */
struct page {
    uint64_t before;
    size_t count;
};

#define USUAL_PAGE ((struct page){UINT64_MAX, PAGE_USUAL_COUNT})

/* The owner sets the first two members. A row is any struct that begins with its position. */
struct rows {
    struct page page;
    size_t row_size;

    uint64_t total;
    uint64_t added; /* those that lie before page.before; they are numbered from 0 */
    uint8_t *ring;
};

void rows_free(struct rows *rows);

/* Starts the list again. */
void rows_clear(struct rows *rows);

/* Counts a row. Returns it, zeroed but for its position, or NULL if it lies after the page. */
void *rows_add(struct rows *rows, uint64_t position);

/* Returns NULL if that row has made way for later ones. */
void *rows_find(const struct rows *rows, uint64_t number);

/* Adds what follows a row's instruction number, without the end of the line. */
typedef void row_writer(void *context, const void *row, struct buffer *out);

/* Adds a line for each row of the page, and then how to see any others. */
void rows_show(const struct rows *rows, row_writer *write, void *context, struct buffer *out);

/* Adds "No calls", "1 call" or "12 calls". */
void rows_add_count(const struct rows *rows, const char *noun, struct buffer *out);

/*
 * Adds "scores.c:17 in main" for an instruction, or "0x1a8 <main+16>" if it has no line. In a call
 * that was inlined, the name is the inlined function's.
 */
void row_add_place(struct place place, struct buffer *out);
void row_add_frame(const struct frame *frame, struct buffer *out);
