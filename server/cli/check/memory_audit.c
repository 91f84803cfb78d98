#include "cli/check/memory_audit.h"

#include "queries/findings.h"

static void add_check(struct memory_audit *audit)
{
    struct memory_check *check = memory_check_create(audit->target->options.checker);
    if (query_start(&check->query, &audit->target->run, &audit->obstacles))
        vector_push(&audit->waiting, check);
    else
        query_destroy(&check->query);
}

static void before_forgetting(void *observer, uint64_t kept)
{
    struct memory_audit *audit = observer;
    const struct run *run = &audit->target->run;
    if (!audit->obstacles.errors &&
        (run->io.frontier > max_u64(kept, audit->covered) || run_is_about_to_end(run))) {
        add_check(audit);
        audit->covered = run->io.frontier;
    }
    audit->covered = min_u64(audit->covered, kept);
}

void memory_audit_begin(struct memory_audit *audit, struct target *target)
{
    *audit = (struct memory_audit){.target = target};
    target->before_forgetting = before_forgetting;
    target->observer = audit;
}

void memory_audit_close(struct memory_audit *audit)
{
    before_forgetting(audit, 0);
    audit->target->before_forgetting = NULL;
}

/* Checks that begin alike make the same findings. */
static bool is_new(struct memory_audit *audit, const struct finding *finding)
{
    uint64_t key[1 + 2 * FINDING_FRAMES] = {finding->kind};
    for (unsigned i = 0; i < finding->at.frame_count; i++) {
        struct place place = finding->at.frames[i].place;
        key[1 + 2 * i] = place.image ? place.image->number : UINT64_MAX;
        key[2 + 2 * i] = place.address;
    }
    uint64_t sum = checksum(key, sizeof key);
    size_t rank = vector_rank(&audit->seen, sum);
    if (rank && audit->seen.items[rank - 1] == sum)
        return false;
    vector_insert(&audit->seen, rank, sum);
    return true;
}

static void take_findings(struct memory_audit *audit, const struct memory_check *check)
{
    const struct run *run = &check->query.second.run;
    vector_each (finding, &check->checker->findings) {
        if (is_new(audit, finding))
            finding_add_report(finding, run->image, &audit->reports);
    }
    audit->has_seen_exit |= run_has_exited(run);
    if (run->machine->instructions < check->query.end)
        report_error(&audit->obstacles, run->image->path,
                     "the checker got to instruction %" PRIu64 " of %" PRIu64,
                     run->machine->instructions, check->query.end);
}

bool memory_audit_advance(struct memory_audit *audit)
{
    if (!audit->waiting.count)
        return false;
    struct memory_check *check = audit->waiting.items[0];
    if (!query_replay(&check->query)) {
        take_findings(audit, check);
        query_destroy(&check->query);
        vector_remove(&audit->waiting, 0);
    }
    return true;
}

void memory_audit_conclude(struct memory_audit *audit, const char *script, struct buffer *failure,
                           struct buffer *notes)
{
    if (audit->waiting.count)
        take_findings(audit, audit->waiting.items[0]);
    buffer_add(failure, buffer_text(&audit->reports), audit->reports.size);
    if (audit->waiting.count || audit->obstacles.errors)
        buffer_printf(failure, "%s: memory was not checked for the whole run%s\n%s", script,
                      audit->waiting.count ? " before --timeout" : "",
                      buffer_text(&audit->obstacles.text));
    if (failure->size)
        buffer_truncate(notes, 0);
    else if (!audit->has_seen_exit)
        buffer_printf(notes, "%s%s: leaks were not looked for, as the program did not exit\n",
                      notes->size ? "\n" : "", script);
}

void memory_audit_free(struct memory_audit *audit)
{
    vector_each (check, &audit->waiting)
        query_destroy(&(*check)->query);
    vector_free(&audit->waiting);
    vector_free(&audit->seen);
    buffer_free(&audit->reports);
    report_free(&audit->obstacles);
}
