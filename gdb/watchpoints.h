/*
 * Which watchpoint gdb hears of, and when. A stop reply names one address, and gdb looks only at
 * the watchpoints that cover it. It shows a write only if the value differs from the one that it
 * last saw. So a hit is lost if one instruction sets off two watchpoints, or if the machine moves
 * behind gdb's back and a store then brings the remembered value again.
 *
 * The session therefore keeps track of what gdb has seen. A hit that it has yet to hear of is
 * owed, and is the answer to the next resume, which then runs nothing.
 */
#pragma once

#include "base/table.h"
#include "machine/machine.h"

struct session;

struct watched_value {
    struct watchpoint watchpoint;
    uint64_t checksum; /* of its bytes when gdb last looked */
    uint64_t address;  /* to name in the reply */
    bool is_known;     /* the checksum is that of what gdb holds */
    bool is_owed;
    bool is_reverse;   /* the run that made the hit */
    bool is_from_jump; /* and not from a run */
};

struct watched_values {
    TABLE(struct watched_value, WATCHPOINT_KEY_SIZE) all;
    bool has_jumped; /* a monitor command has changed the machine since the latest resume */
};

/* Call before a resume. Returns true, with the stop to report instead, if one is owed. */
bool watchpoints_before_resume(struct session *session, bool is_step, struct stop *stop);

/*
 * Call at every stop. For a watchpoint's, this chooses the hit to report. It returns false if
 * there is none: the store changed nothing, and gdb would take it for a read.
 */
bool watchpoints_after_stop(struct session *session, struct stop *stop);

/* gdb has read every watched value anew. */
void watchpoints_forget(struct session *session);
