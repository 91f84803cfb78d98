/*
 * Where probes fire. A machine's slow path calls these functions, and they add the hits to its
 * stop. Its fast paths need only keep away from what probes.h says is probed.
 */
#pragma once

#include "machine/stop.h"
#include "machine/watched_bytes.h"

/* The kinds of probes that do not fire in the present resume. */
struct ignored_probes {
    unsigned everywhere;
    unsigned at_position; /* such as the breakpoint that the resume starts from */
    uint64_t position;
};

/* Ignores these kinds, and no others, until the machine has run an instruction. */
void machine_ignore_here(struct machine *machine, unsigned kinds);

/* Whether any of these kinds can fire now. */
bool machine_heeds(const struct machine *machine, unsigned kinds);

/* Whether a probe of kind PROBE_EXECUTE is on the code at an address of a space. */
bool probe_is_at(const struct machine *machine, const struct probe *probe, uint64_t space,
                 uint64_t address);

/*
 * Fires the probes of kind PROBE_EXECUTE at the pc, and returns whether one stops the machine. Call
 * it with the state up to date, before running an instruction whose address has probes, and before
 * finding fault with the pc itself.
 */
bool machine_probe_pc(struct machine *machine);

/* For path.c, which follows any machine. */
void machine_note_path(struct machine *machine, const struct path_piece *piece);

/* Call for an access that is made. After a hit the instruction still completes. */
void machine_note_access(struct machine *machine, enum access access, uint64_t address,
                         uint64_t size);

/* A machine with paging also calls this for each watched piece, with the bytes that it reaches. */
void machine_note_piece(struct machine *machine, enum access access,
                        const struct watched_piece *piece, struct span physical);

/* Call with the pieces as they were before a write and as they are after it. */
void machine_note_remapping(struct machine *machine, const watched_pieces *before,
                            const watched_pieces *after);

/* Call on entering a handler. The cause says what an instruction did wrong, or is empty. */
void machine_note_interrupt(struct machine *machine, uint64_t number, const char *cause);

/* Call once the call stack has followed a jump. */
void machine_probe_jump(struct machine *machine, struct stray_jump jump);

/* Returns whether the exiting instruction ran, and so counts. It does not if a probe stops it. */
bool machine_exit(struct machine *machine, int status);

/* Whether registers must be compared after each instruction. */
bool machine_watches_registers(const struct machine *machine);

/* As the type's run(), for a machine that watches registers. */
void machine_run_watched(struct machine *machine, uint64_t budget);

/* Call these before and after the debugger's edits are replayed, which fire probes likewise. */
void machine_sample_registers(struct machine *machine);
void machine_note_edited_registers(struct machine *machine);
