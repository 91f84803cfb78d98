/* The machine as a debugger sees it: in bytes, without permissions, and with no side effects. */
#pragma once

#include "machine/machine.h"

uint64_t wgc_get_register(struct machine *machine, unsigned number);
void wgc_set_register(struct machine *machine, unsigned number, uint64_t value);
size_t wgc_read_bytes(struct machine *machine, enum address_space space, uint64_t address,
                      void *bytes, size_t size);
size_t wgc_write_bytes(struct machine *machine, enum address_space space, uint64_t address,
                       const void *bytes, size_t size);
