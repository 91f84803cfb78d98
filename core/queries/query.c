#include "queries/query.h"

static void go_on(struct query *query, unsigned ignored)
{
    run_resume(&query->second.run,
               (struct resume_request){.kind = RESUME_CONTINUE, .ignored = ignored});
}

bool query_start(struct query *query, const struct run *first, struct report *report)
{
    query->first = first;
    query->start = second_run_earliest(first);
    query->end = first->io.frontier;
    if (!second_run_start(&query->second, first, query->start, 0, report))
        return false;
    while (run_advance(&query->second.run) == STOP_NONE)
        continue; /* It is at the start already, and only replays the edits that were made there. */
    if (!query->type->attach(query, report))
        return false;
    go_on(query, 0);
    return true;
}

bool query_replay(struct query *query)
{
    struct run *run = &query->second.run;
    enum stop_reason reason = run_advance(run);
    query->examined = run->machine->instructions - query->start;
    if (reason == STOP_HIT)
        go_on(query, stop_kinds(&run->machine->stop) & PROBES_BEFORE);
    return reason == STOP_NONE || reason == STOP_HIT || reason == STOP_BREAK;
}

bool query_advance(struct query *query, struct buffer *out)
{
    const struct query_type *type = query->type;
    query->is_complete = !(type->advance ? type->advance(query, out) : query_replay(query));
    return !query->is_complete;
}

void query_show_progress(const struct query *query, struct buffer *out)
{
    uint64_t total = query->end - query->start;
    buffer_printf(out, "Examined %" PRIu64 " of %" PRIu64 " instructions (%.0f%%).\n",
                  query->examined, total,
                  100 * (double)query->examined / (double)max_u64(total, 1));
}

void query_answer(struct query *query, struct buffer *out)
{
    query->type->answer(query, out);
    if (query->start)
        buffer_printf(out,
                      "The history begins at instruction %" PRIu64
                      ", so nothing before that is included. A larger --history keeps more.\n",
                      query->start);
    if (!query->is_complete) {
        buffer_add_text(out, "Interrupted. ");
        query_show_progress(query, out);
    }
}

void query_destroy(struct query *query)
{
    if (!query)
        return;
    if (query->type->finish)
        query->type->finish(query);
    second_run_free(&query->second);
    free(query);
}
