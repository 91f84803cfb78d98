/*
 * lldb takes all threads to have the same memory, but a parked task's stack may be under another
 * page table. So lldb adds to a local's address a shift that the call table holds for each frame.
 * For such a task, that leads into a window onto physical memory. Otherwise it is 0.
 */
#pragma once

#include "machine/machine.h"
#include "machine/tasks.h"
#include "windows.h"

struct session;

/* An address, or a shift, that leads to no memory. */
#define PARKED_NOWHERE (WINDOW_PHYSICAL_END - (UINT64_C(1) << 40))

/* The shift for the frame from which a parked task made this call. */
uint64_t parked_frame_shift(const struct machine *machine, const struct task *task,
                            const struct call *call);

/* If an address is in the window, which only lldb sees, turns it into the physical one. */
bool parked_frame_unshift(const struct session *session, uint64_t *address);

/* Reads the window, and returns how many bytes it reached. */
size_t parked_frame_read(const struct session *session, uint64_t address, uint8_t *bytes,
                         size_t size);
