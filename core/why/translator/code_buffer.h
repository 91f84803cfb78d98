/*
 * Memory for host code. It is mapped twice, so that no address is both writable and executable,
 * and costs nothing until it is touched. All zeros is an unmapped one.
 */
#pragma once

#include "base/base.h"

struct code_buffer {
    uint8_t *writable;
    const uint8_t *executable;
    size_t size;
};

/*
 * Maps a buffer, or readies a mapped one of the same size to be written over. Fails, and leaves it
 * unmapped, if the host refuses, as a sandbox or a hardened kernel may.
 */
bool code_buffer_reset(struct code_buffer *buffer, size_t size);
void code_buffer_unmap(struct code_buffer *buffer);
