/*
 * gdb and lldb send the same packets, but mean different things by them, and need different
 * replies. A dialect holds all that a session does differently for one of them.
 */
#pragma once

#include "disguise/call_table.h"
#include "run/breakpoints.h"
#include "run/reply.h"
#include "threads.h"

struct dialect {
    /* Works out what the debugger means by the session's resume, and completes its request. */
    void (*plan)(struct session *session);

    /*
     * Chooses the reply to the resume. It is called before the machine runs, and whenever that
     * stops. It returns false only if nothing is pending, and then the machine runs.
     */
    bool (*choose)(struct session *session, struct stop_reply *reply);

    /* Adds the fields of a `T` reply that give its cause. */
    void (*add_cause)(struct session *session, const struct stop_reply *reply, struct buffer *out);

    /* Whether the breakpoint at the pc stops the machine now. */
    bool (*stops_at)(struct session *session, struct breakpoint *breakpoint);

    /* Optional: the debugger has inserted a breakpoint, or is about to remove one. */
    void (*note_breakpoint)(struct session *session, uint64_t address, bool is_inserted);

    uint64_t (*shown_pc)(const struct session *session, struct thread thread);
    struct call_table_reader (*call_table_reader)(const struct session *session);
    void (*write_target_xml)(const struct machine_type *type, struct buffer *out);

    /* Says how to see what a monitor command has done to the machine. */
    void (*explain_change)(struct session *session);

    const char *first_stop_news;      /* fields for the reply to `?` */
    const char *kill_reply;           /* the reply to `k`, or NULL if none is awaited */
    const char *unavailable_register; /* the reply to `p` for one, or NULL for the usual x's */
    bool lists_libraries_in_stop;     /* and needs no event of its own; see library_event.h */
    bool selects_memory_by_thread;
    bool knows_big_endian;          /* it takes the byte order from the symbol file */
    bool restores_cached_registers; /* after a call; see disguise/register_cache.h */
    bool skips_trap_bytes; /* it takes 0xCC at the pc for an x86 trap, and jumps over that byte */
};

extern const struct dialect gdb_dialect;
extern const struct dialect lldb_dialect;
