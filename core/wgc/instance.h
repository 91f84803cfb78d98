/* WGC's side of the machine interface: starting and running it, and the debugger's access. */
#pragma once

#include "wgc/cpu/cpu.h"

bool wgc_is_laid_out(const struct image *image);
bool wgc_start(struct machine *machine, uint64_t memory_size, struct report *report);
void wgc_finish(struct machine *machine);
void wgc_run(struct machine *machine, uint64_t budget);
void wgc_saved(struct machine *machine);
void wgc_restored(struct machine *machine);

/* The debugger sees the machine in bytes, without permissions, and with no side effects. */
uint64_t wgc_get_register(struct machine *machine, unsigned number);
void wgc_set_register(struct machine *machine, unsigned number, uint64_t value);
size_t wgc_read_bytes(struct machine *machine, enum memory_view view, uint64_t address, void *bytes,
                      size_t size);
size_t wgc_write_bytes(struct machine *machine, enum memory_view view, uint64_t address,
                       const void *bytes, size_t size);
