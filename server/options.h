/* What the user has asked for. cli/command_line.h fills it in. */
#pragma once

#include "target.h"

enum disk_mode {
    DISK_EXCLUSIVE,    /* a disk does not open while another process has its lock */
    DISK_READ_IF_BUSY, /* then it opens, and its writes are refused */
    DISK_PRIVATE,
};

struct options {
    VECTOR(const char *) operands;
    size_t plain_operand_count; /* those before a `--` */
    VECTOR(char *) for_server;  /* the given options that `serve` takes too, each as one word */
    bool wants_help;

    struct target_options target;
    VECTOR(const char *) debug_info;          /* which the target's options point into */
    VECTOR(const char *) symbols;             /* likewise */
    VECTOR(struct allocator_name) allocators; /* likewise */
    VECTOR(const char *) disks;
    enum disk_mode disk_mode;
    const char *input;
    const char *packet_log;
    const char *record;
    const char *record_folder;

    const char *listen;
    bool admits_any_user;
    bool uses_stdio;
    bool serves_once;
    bool is_per_connection;
    bool lacks_console; /* the guest does not get our standard streams */
    bool skips_waits;
    uint64_t connection_limit;

    const char *gdb;
    const char *lldb;
    const char *junit;
    uint64_t timeout; /* in milliseconds; 0 for none */

    bool checks_memory;
    const char *coverage;
    const char *profile;
    const char *timeline;
    const char *trace;
    const char *state;
    const char *output;
};
