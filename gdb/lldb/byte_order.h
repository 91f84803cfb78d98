/*
 * lldb ignores the byte order of a type, and so would misread a big-endian machine's variables. It
 * is told that they lie in a window onto memory in which the bytes of each integer are swapped.
 * There is one such window for each size of integer and each offset from its alignment.
 */
#pragma once

#include "base/buffer.h"
#include "machine/probes.h"

struct session;

/* Whether an address is in one of the windows, which only lldb sees. */
bool byte_order_covers(const struct session *session, uint64_t address);

/* Reads a window, and returns how many bytes it reached. */
size_t byte_order_read(const struct session *session, uint64_t address, uint8_t *bytes,
                       size_t size);

/* Turns a write to a window into one to memory. Fails unless it is of whole integers. */
bool byte_order_swap(uint64_t *address, struct buffer *bytes);

/* Each gives the watchpoint on memory that one from the client stands for. */
struct probe byte_order_watch(struct session *session, struct probe watchpoint);
struct probe byte_order_unwatch(struct session *session, struct probe watchpoint);

/* The address at which the client has set a watchpoint on memory. */
uint64_t byte_order_watched_address(const struct session *session, struct probe watchpoint);
