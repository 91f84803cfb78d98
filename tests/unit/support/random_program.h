/*
 * Random Why programs that never end and that do everything awkward: every instruction, the
 * compiler's idioms, calls, code that rewrites itself, page-table edits, rings, timers, keys and
 * disks. Their handlers skip an instruction that traps. Now and then one faults.
 */
#pragma once

#include "support/rig.h"

enum {
    RANDOM_PROGRAM_MEMORY = 10 << 16
};

struct image *random_program(struct random *random);

/* Gives a host the disk and the keys that the programs expect. They are the same every time. */
void random_program_equip(struct fake_host *fake);

/* An address that the programs often touch, and one of a program's instructions. */
uint64_t random_program_data(struct random *random);
uint64_t random_program_code(struct random *random, const struct image *image);

/* Where the pc should go to carry on after a fault. */
uint64_t random_program_recovery(const struct machine *machine);
