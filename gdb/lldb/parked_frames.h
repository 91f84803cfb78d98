/*
 * lldb takes all threads to have the same memory, and caches it by address. But a parked task, or
 * code that a handler has interrupted, may be under another page table. So lldb adds to a
 * variable's address a shift that it reads for each frame. For such a frame, that leads into a
 * window onto physical memory. Otherwise it is 0.
 *
 * A pointer cannot be shifted, so a variable that holds one has no value in such a frame. When the
 * user selects the frame, whydbg_lldb.py names it to the stub, and its space becomes lldb's memory.
 */
#pragma once

#include "base/base.h"

struct session;

/* If an address is in the window, which only lldb sees, turns it into the physical one. */
bool parked_frame_unshift(const struct session *session, uint64_t *address);

/* Reads the window, and returns how many bytes it reached. */
size_t parked_frame_read(const struct session *session, uint64_t address, uint8_t *bytes,
                         size_t size);
