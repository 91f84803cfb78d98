/*
 * How whydbg.py has an instruction disassembled while there is a process. It cannot send a packet
 * then: that empties gdb's frame cache, and gdb 13 crashes if it was printing a frame. Reading
 * memory is harmless, so the question is put as reads of two windows that no guest uses:
 *
 *     one byte at HIGH + the address's upper half, unless that is 0
 *     the answer at LOW + its lower half
 */
#pragma once

#include "protocol.h"

/* Returns false if the address is in neither window. Otherwise adds exactly `size` bytes. */
bool extension_read(struct session *session, uint64_t address, size_t size, struct buffer *out);
