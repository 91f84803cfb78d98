#include "support/path_digest.h"

void path_digest_add(struct path_digest *digest, uint64_t address, uint64_t depth)
{
    digest->hash = checksum((uint64_t[]){digest->hash, address, depth}, 3 * sizeof(uint64_t));
}

static bool follow(void *owner, struct machine *machine, const struct hit *hit)
{
    struct path_digest *digest = owner;
    for (size_t i = 0; i < hit->path->count; i++) {
        struct stretch stretch = hit->path->stretches[i];
        unsigned span = stretch_span(stretch);
        for (unsigned step = 0; step < span * stretch.repeats; step++) {
            if (!(stretch.ran >> step % span & 1))
                continue;
            path_digest_add(
                digest, stretch.address + (uint64_t)(step % span) * machine->type->instruction_size,
                digest->depth);
            digest->logged += !hit->path->is_step;
        }
        digest->depth += stretch.ending == STRETCH_CALLS;
        digest->depth -= stretch.ending == STRETCH_RETURNS;
    }
    /* A log that is wrong about its last call or return must spoil the digest too. */
    if (hit->path->count && !hit->path->is_step && digest->depth != machine->calls.state.depth)
        digest->hash++;
    digest->depth = machine->calls.state.depth;
    return false;
}

void path_digest_attach(struct path_digest *digest, struct probes *probes)
{
    probes_add(probes, (struct probe){WHOLE_SPAN, PROBE_PATH, .on_hit = follow, .owner = digest});
}
