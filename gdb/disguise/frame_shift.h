/* The shifts by which lldb finds variables of other spaces; lldb/parked_frames.h says why. */
#pragma once

#include "machine/machine.h"

/* How far a frame's variables are taken to reach. */
enum {
    FRAME_SIZE_LIMIT = 16 * MIB,
    ARGUMENT_ROOM = 256, /* above the frame pointer, unless the stack ends sooner */
};

/*
 * What to add to an address from `start` on, so that in the `selected` space it leads to the bytes
 * that it has in `space`. The first `needed` bytes must be mapped, and the rest of `size` may be.
 */
uint64_t span_shift(const struct machine *machine, uint64_t selected, uint64_t space,
                    uint64_t start, uint64_t needed, uint64_t size);

/* The same for the frame that made this call. */
uint64_t frame_shift(const struct machine *machine, uint64_t selected, uint64_t space,
                     const struct call *call);
