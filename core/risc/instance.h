/* RISC's side of the machine interface: starting and running it, and the debugger's access. */
#pragma once

#include "risc/cpu/cpu.h"

bool risc_start(struct machine *machine, uint64_t memory_size, struct report *report);
void risc_finish(struct machine *machine);
void risc_run(struct machine *machine, uint64_t budget);
void risc_restored(struct machine *machine);
uint64_t risc_get_register(struct machine *machine, unsigned number);
void risc_set_register(struct machine *machine, unsigned number, uint64_t value);
size_t risc_read(struct machine *machine, enum memory_view view, uint64_t address, void *bytes,
                 size_t size);
size_t risc_write(struct machine *machine, enum memory_view view, uint64_t address,
                  const void *bytes, size_t size);
void risc_link(struct machine *machine, uint64_t return_address);
