/*
 * The recorded calls, shown to gdb as read-only memory for the unwind rule of dwarf_frames.c.
 * R12 is a cursor that points at the innermost call's entry:
 *
 *     R12 ->  +0 return address   +8 caller's sp   +16 caller's fp   +24 lldb's shift
 *     CFA -> +32 the caller's entry, and so the caller's R12
 *
 * The call's argument number k lies at R12 + (k + 1) * CALL_TABLE_ARGUMENT_STRIDE. The frame's own
 * pc lies one stride after the last argument, at R12 + CALL_TABLE_PC.
 *
 * The machine's register number k, as the frame has it, lies at R12 plus k + 1 in the top byte.
 * The word after it is 1, or 0 if the calls that the frame has made may have lost it.
 *
 * The table grows down from a fixed address, so that a frame keeps its identity. That address is
 * CALL_TABLE_TOP for task 1, and each further task has its table CALL_TABLE_TASK_STRIDE lower.
 * After some five million tasks the window is full, and their tables begin again below task 1's.
 */
#pragma once

#include "disguise/libraries.h"
#include "disguise/trampolines.h"
#include "machine/machine.h"
#include "machine/tasks.h"
#include "windows.h"

/*
 * gdb ends a backtrace in silence only at `main`, at the entry point, or where the unwind rule has
 * no return address. So the outermost frame returns into a made-up function that has such a rule.
 */
#define TASK_START_NAME "task_start"
#define TASK_START (CALL_TABLE_TOP + 2 * KIB)

/*
 * To pass a string, gdb calls the guest's malloc. A program with none gets a made-up one, so that
 * the stub can refuse that call in words that help.
 */
#define MADE_UP_MALLOC (TASK_START + TASK_START_SIZE / 2)

enum {
    CALL_TABLE_ENTRY_SIZE = 32,
    CALL_TABLE_SHIFT = 24, /* see lldb/parked_frames.h */
    CALL_TABLE_ARGUMENT_STRIDE = 1 << 26,
    CALL_TABLE_PC = (CALL_ARGUMENT_COUNT + 1) * CALL_TABLE_ARGUMENT_STRIDE,
    CALL_TABLE_REGISTER_SHIFT = 56,
    CALL_TABLE_REGISTER_IS_KNOWN = 8,
    TASK_START_SIZE = 16,
};

uint64_t call_table_cursor(const struct machine *machine);

/* A parked task is shown in the function that made its innermost call. NULL has no frames. */
uint64_t call_table_parked_cursor(const struct task *task);

/* Finds the depth of calls at which R12 has this value. Fails unless it is a present one. */
bool call_table_depth_at(const struct machine *machine, uint64_t cursor, uint64_t *depth);

/* Finds the frame whose R12 has this value, in any task, as machine/backtrace.h counts frames. */
bool call_table_frame_at(const struct machine *machine, uint64_t cursor, const struct task **task,
                         uint64_t *depth);

/* Whether an address is among the recorded arguments of some task's calls. */
bool call_table_is_argument(uint64_t address);

struct call_table_reader {
    struct trampolines *trampolines; /* which gains one for each interrupt that is read */
    struct libraries *libraries;     /* which say where code is shown */
    uint64_t selected_space;         /* from which lldb's shifts lead */
    bool omits_trampoline; /* the running task's innermost call has none, for the time being */
    bool reads_words_only; /* any longer read of the entries fails */
    bool is_lldb;
};

/* Returns how many bytes it reached: 0 outside the table. */
size_t call_table_read(struct machine *machine, struct call_table_reader reader, uint64_t address,
                       void *bytes, size_t size);
