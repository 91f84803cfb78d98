/* Short Why programs for tests, written in assembly, and checks of how they end. */
#pragma once

#include <signal.h>

#include "support/rig.h"

#define WHY_RIG_MEMORY (4 * MIB)

/* Defines and registers an interrupt table. Each argument is a label, or 0. */
#define VECTORS(system, timer, protec, pfault, inexec, bwrite, keybrd)                       \
    "%data; @vectors; %8b 0; %8b " #system "; %8b " #timer "; %8b " #protec "; %8b " #pfault \
    "; %8b " #inexec "; %8b " #bwrite "; %8b " #keybrd "; %fill 192 0; %code; %rit vectors\n"

/* The code becomes a #text section, with a <halt> after it. */
struct rig *why_rig(const char *type, const char *code);

/* Runs such a program, which must halt. */
struct rig *why_rig_halted(const char *type, const char *code);
void why_rig_finish(struct rig *rig);

#define assert_value(rig, text, value) assert_int_equal(rig_value(rig, text), (uint64_t)(value))
#define assert_same(rig, text, other) assert_int_equal(rig_value(rig, text), rig_value(rig, other))

/* The instruction labelled `here` must fault and change nothing. Frees the rig. */
void why_rig_expect_fault(struct rig *rig, int signal, const char *message);
