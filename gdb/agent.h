/*
 * Agent expressions: the bytecode in which gdb hands a breakpoint's condition to the stub. It is a
 * stack machine of 64-bit integers. Floating point, tracing and printf are not supported.
 */
#pragma once

#include "base/base.h"

enum {
    AGENT_STACK_LIMIT = 128,
    AGENT_STEP_LIMIT = 4096, /* gdb's own jumps go only forwards, so it needs one for each byte */
};

/* What an expression can see. Registers go by their numbers in the protocol. */
struct agent_access {
    void *context;
    bool (*get_register)(void *context, unsigned number, uint64_t *value);
    bool (*read)(void *context, uint64_t address, void *bytes, size_t size);
    bool is_big_endian; /* the order in which loads take the bytes that are read */
};

/* Returns NULL if the code is well formed and supported, or else the cause. */
const char *agent_check(const uint8_t *code, size_t size);

/* Returns NULL, or the cause of failure; the code need not have been checked. */
const char *agent_evaluate(const uint8_t *code, size_t size, const struct agent_access *access,
                           uint64_t *result);
