/*
 * How whydbg.py has an instruction disassembled while there is a process. It cannot send a packet
 * then: that empties gdb's frame cache, and gdb 13 crashes if it was printing a frame. Reading
 * memory is harmless, so the question is put as reads of a window:
 *
 *     one byte at WINDOW_DISASSEMBLY_UPPER + the address's upper half, unless that is 0
 *     the answer at WINDOW_DISASSEMBLY + its lower half
 */
#pragma once

#include "protocol.h"

/* Reads the window, where zeros follow the answer. */
size_t extension_read(const struct session *session, uint64_t address, uint8_t *bytes, size_t size);

/* Call after any read that the debugger has asked for. */
void extension_note_read(struct session *session, uint64_t address);
