/* A host that lives in memory: it keeps the output, feeds scripted input and holds the disks. */
#pragma once

#include "machine/host.h"

enum {
    FAKE_DISK_SIZE_LIMIT = 64 << 20 /* a write past this fails with ENOSPC */
};

struct fake_disk {
    const char *name;
    struct buffer content;
    int error; /* if not 0, the errno with which every operation fails */
};

struct fake_host {
    struct host host;
    struct buffer output;
    struct buffer errors;
    struct buffer input;   /* typed, and not yet handed over */
    bool keeps_input_open; /* otherwise the input ends once it has all been handed over */
    bool holds_time;       /* an idle guest is told to wait */
    uint64_t idle_microseconds;
    uint64_t disk_writes;
    struct fake_disk disks[HOST_DISK_LIMIT];
};

void fake_host_init(struct fake_host *fake);
void fake_host_free(struct fake_host *fake);

void fake_host_type(struct fake_host *fake, const char *text);

/* The content is copied; the name is not. */
struct fake_disk *fake_host_add_disk(struct fake_host *fake, const char *name, const void *bytes,
                                     size_t size);
