/*
 * Which bytes a memory probe watches on a machine with paging. Its span holds addresses, and its
 * binding says where they lead. An access to those physical bytes fires it, by whatever address. So
 * does a write to a page table that makes the addresses lead elsewhere.
 *
 * A probe with no binding was set before paging was first on. It follows the page table that is
 * loaded, but a variable of the main image stays that image's while another program is mapped over
 * it. One that is larger than memory, as the trace's is, watches addresses and not bytes.
 */
#pragma once

#include "machine/probes.h"

/* A probe's addresses within one page. */
struct watched_piece {
    struct probe probe;
    uint64_t space; /* in which they were looked up */
    struct span addresses;
    bool is_mapped;
    uint64_t physical; /* of the first, or 0 if it is not mapped */
};

typedef VECTOR(struct watched_piece) watched_pieces;

/* As the translate() of a machine's type. */
typedef bool address_translator(struct machine *machine, uint64_t space, uint64_t address,
                                uint64_t *physical);

/* The binding for a new probe on these addresses of a space. */
struct probe_binding watched_bytes_bind(struct machine *machine, uint64_t space, struct span span);

/* Whether machine_note_access() fires the probe. Every other probe has pieces. */
bool watched_bytes_are_addresses(const struct machine *machine, const struct probe *probe);

/* Whether any probe may have pieces. */
bool watched_bytes_are_paged(const struct machine *machine);

/*
 * Replaces `pieces` with those of all probes. A machine that keeps them passes a `translate` that
 * guards the entries which it reads. NULL stands for the type's own.
 */
void watched_bytes_find(struct machine *machine, address_translator *translate,
                        watched_pieces *pieces);

/* The addresses of a piece that lead into a physical span. Returns whether there are any. */
bool watched_piece_overlap(const struct watched_piece *piece, struct span physical,
                           struct span *addresses);

/*
 * Reads as a probe sees memory, and returns how many bytes it reached. `space` is that of its hit,
 * and matters only if it has no binding.
 */
size_t watched_bytes_read(struct machine *machine, const struct probe *probe, uint64_t space,
                          uint64_t address, void *bytes, size_t size);
