/*
 * How the slow path reaches memory, stacks, registers and operands. A function that returns
 * false has raised an interrupt. Checking is apart from doing, so that an instruction can do all of
 * its checks first.
 */
#pragma once

#include "wgc/cpu/cpu.h"

/* Somewhere that has been checked, and can be written. */
struct wgc_place {
    bool is_memory;
    uint64_t index; /* an address or a register */
};

bool wgc_check(struct wgc *cpu, enum access access, uint64_t address, uint64_t count);
bool wgc_check_jump(struct wgc *cpu, uint64_t address);

/* The machine type's find_region(), which counts in bytes. */
bool wgc_find_region(const struct machine *machine, uint64_t space, uint64_t address,
                     struct memory_region *region);

/* Each announces an access that has been checked, and returns the bytes. */
const uint8_t *wgc_readable(struct wgc *cpu, uint64_t address, uint64_t count);
uint8_t *wgc_writable(struct wgc *cpu, uint64_t address, uint64_t count);

bool wgc_load(struct wgc *cpu, uint64_t address, uint64_t *value);

/* Makes wgc_interpret() ask again before it touches any page. */
void wgc_close_pages(struct wgc *cpu);

/* Each moves the pointer of a stack, and gives the lowest address of the words concerned. */
bool wgc_grow(struct wgc *cpu, enum wgc_mode stack, uint64_t count, uint64_t *address);
bool wgc_shrink(struct wgc *cpu, enum wgc_mode stack, uint64_t count, uint64_t *address);

bool wgc_push(struct wgc *cpu, uint64_t value);
bool wgc_pop(struct wgc *cpu, uint64_t *value);

static inline bool wgc_is_mapped(enum wgc_register number)
{
    return number >= WGC_SV && number <= WGC_LMV;
}

uint64_t wgc_mapped_address(const struct wgc *cpu, enum wgc_register number);

/* A visible register that is not mapped to memory. */
uint64_t wgc_register_value(const struct wgc *cpu, enum wgc_register number);

/* An operand's value before any indirection, and after it. */
bool wgc_evaluate(struct wgc *cpu, const struct wgc_operand *operand, uint64_t *value);
bool wgc_read(struct wgc *cpu, const struct wgc_operand *operand, uint64_t *value);

bool wgc_locate(struct wgc *cpu, const struct wgc_operand *operand, struct wgc_place *place);
uint64_t wgc_get(struct wgc *cpu, struct wgc_place place);
void wgc_put(struct wgc *cpu, struct wgc_place place, uint64_t value);
