/* Memory as the debugger sees it: a thread's own, with the windows of windows.h laid over it. */
#pragma once

#include "base/buffer.h"

struct session;

struct window {
    uint64_t start;
    uint64_t end;
    /* Returns how many bytes it reached. Where that is none, the guest's memory shows through. */
    size_t (*read)(const struct session *session, uint64_t address, uint8_t *bytes, size_t size);
    bool holds_words; /* aligned and of 64 bits, which the debugger gets in its own byte order */
};

/* They are in ascending order and do not overlap. The last row has no function. */
extern const struct window memory_windows[];

/* Returns how many bytes it reached, which is none where the guest's memory shows through. */
size_t session_read_window(const struct session *session, uint64_t address, uint8_t *bytes,
                           size_t size);

/* Reads as the running thread does. Returns how many bytes it reached. */
size_t session_read(const struct session *session, uint64_t address, void *bytes, size_t size);

/* The same for a packet, which means the thread that the debugger has selected. */
size_t session_read_selected(const struct session *session, uint64_t address, void *bytes,
                             size_t size);

/* The address space in which a packet means an address. */
uint64_t session_space_of(const struct session *session, uint64_t address);

/* Whether all of a range is the guest's memory in the selected thread. */
bool session_can_write(const struct session *session, uint64_t address, size_t size);

/* Edits such a range. On failure, it adds the cause. */
bool session_write(struct session *session, uint64_t address, const struct buffer *data,
                   struct buffer *cause);
