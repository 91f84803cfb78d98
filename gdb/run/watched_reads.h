/*
 * The debugger reads a watched value again after a hit, perhaps in a handler that has paging off.
 * While it may be doing that, its reads are answered from the watched bytes.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct session;

/* Whether the debugger may now be checking its watchpoints. */
bool watched_reads_are_checks(const struct session *session);

/*
 * Puts the watched bytes into a read of `size` bytes, of which `reached` have been read. Returns
 * how many have been read then.
 */
size_t watched_reads_amend(struct session *session, uint64_t address, uint8_t *bytes, size_t size,
                           size_t reached);
