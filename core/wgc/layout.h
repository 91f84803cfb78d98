/*
 * Where things lie in WGC's address space. The machine counts in 64-bit words, and so does every
 * address under wgc/ unless its name says bytes. The image, the pc and gdb count in bytes.
 *
 *   scratch | data | code | call stack | stack ->   <- high stack, heap | nothing | system
 */
#pragma once

#include "base/bytes.h"
#include "program/image.h"

enum {
    WGC_WORD = 8,
    WGC_SEGMENT_BITS = 20,
    WGC_SEGMENT = 1 << WGC_SEGMENT_BITS,
    WGC_INDEX_MASK = 0xfff,
    WGC_LAYOUT_WORDS = 6,

    /* The scratch segment begins with a guard against null pointers. */
    WGC_HANDLERS = 512,
    WGC_MOVE_STORAGE = 768, /* for movesh and movehs */
    WGC_VARIABLES = 1024,
    WGC_DATA = WGC_SEGMENT,
};

enum wgc_device {
    WGC_DEVICE_INPUT,
    WGC_DEVICE_OUTPUT,
    WGC_DEVICE_ERROR,
};

#define WGC_SYSTEM ((uint64_t)WGC_INDEX_MASK << WGC_SEGMENT_BITS)

/* An image's bytes begin with these as little-endian words, and recordings hold those bytes. */
struct wgc_layout {
    uint64_t code;
    uint64_t code_size; /* of the program, not of the region */
    uint64_t calls;
    uint64_t stack;
    uint64_t heap;
    uint64_t end;
};

static inline struct wgc_layout wgc_lay_out(uint64_t data_size, uint64_t code_size,
                                            uint64_t heap_size)
{
    struct wgc_layout layout = {.code_size = code_size};
    layout.code = WGC_DATA + round_up(max_u64(data_size, 1), WGC_SEGMENT);
    layout.calls = layout.code + round_up(max_u64(code_size, 1), WGC_SEGMENT);
    layout.stack = layout.calls + WGC_SEGMENT;
    layout.end = layout.stack + WGC_SEGMENT + round_up(heap_size, WGC_SEGMENT);
    layout.heap = layout.end - heap_size;
    return layout;
}

static inline struct wgc_layout wgc_layout_of(const struct image *image)
{
    uint64_t words[WGC_LAYOUT_WORDS];
    for (size_t i = 0; i < COUNT_OF(words); i++)
        words[i] = load_little(image->bytes.bytes + i * WGC_WORD, WGC_WORD);
    return (struct wgc_layout){.code = words[0],
                               .code_size = words[1],
                               .calls = words[2],
                               .stack = words[3],
                               .heap = words[4],
                               .end = words[5]};
}

static inline void wgc_layout_add(const struct wgc_layout *layout, struct buffer *out)
{
    uint64_t words[WGC_LAYOUT_WORDS] = {layout->code,  layout->code_size, layout->calls,
                                        layout->stack, layout->heap,      layout->end};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        buffer_add_little(out, WGC_WORD, words[i]);
}
