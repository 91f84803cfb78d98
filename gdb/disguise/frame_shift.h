/* The shift that the call table holds for each frame; lldb/parked_frames.h says what it is for. */
#pragma once

#include "machine/machine.h"
#include "machine/tasks.h"

/* The shift for the frame from which a parked task made this call. */
uint64_t frame_shift(const struct machine *machine, const struct task *task,
                     const struct call *call);
