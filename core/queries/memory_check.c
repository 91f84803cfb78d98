#include "queries/memory_check.h"

#include "base/text.h"
#include "queries/findings.h"

static struct memory_check *check_of(struct query *query)
{
    return CONTAINER_OF(query, struct memory_check, query);
}

static bool attach(struct query *query, struct report *report)
{
    struct memory_check *check = check_of(query);
    if (query->start)
        return report_error(report, query->first->image->path,
                            "memory can be checked only from the start of a run, and the history "
                            "begins at instruction %" PRIu64 "; a larger --history keeps more",
                            query->start);
    second_run_include_ending(&query->second, query->first);
    check->checker = checker_create(query->second.run.machine, &check->options, report);
    return check->checker != NULL;
}

static bool advance(struct query *query, struct buffer *out)
{
    struct memory_check *check = check_of(query);
    const finding_list *findings = &check->checker->findings;
    bool has_more = query_replay(query);
    while (check->told < findings->count)
        finding_add_report(&findings->items[check->told++], query->second.run.image, out);
    return has_more;
}

static void answer(struct query *query, struct buffer *out)
{
    size_t count = check_of(query)->told;
    text_add_count(out, count, "memory error");
    buffer_printf(out, " in %" PRIu64 " instructions.%s\n", query->examined,
                  count ? " `monitor goto NUMBER` goes to just before an instruction." : "");
    if (query->is_complete && !run_has_exited(&query->second.run))
        buffer_add_text(out, "Leaks are looked for only once the program has exited.\n");
}

static void finish(struct query *query)
{
    checker_destroy(check_of(query)->checker);
}

static const struct query_type checking = {attach, advance, answer, finish};

struct memory_check *memory_check_create(struct checker_options options)
{
    struct memory_check *check = allocate(1, sizeof *check);
    *check = (struct memory_check){.query.type = &checking, .options = options};
    return check;
}

bool memory_check_is_possible(const struct image *image, uint64_t memory_size,
                              const struct checker_options *options, struct report *report)
{
    struct io io = {0};
    struct probes probes = {0};
    struct machine *machine = machine_create(image, memory_size, &io, &probes, report);
    struct checker *checker = machine ? checker_create(machine, options, report) : NULL;
    bool is_possible = checker != NULL;
    checker_destroy(checker);
    machine_destroy(machine);
    probes_free(&probes);
    return is_possible;
}

bool allocator_name_parse(const char *text, struct allocator_name *allocator)
{
    static const char *const prefixes[] = {
        [ALLOCATOR_MALLOC] = "malloc=",
        [ALLOCATOR_CALLOC] = "calloc=",
        [ALLOCATOR_REALLOC] = "realloc=",
        [ALLOCATOR_FREE] = "free=",
    };
    for (enum allocator_role role = 0; role < COUNT_OF(prefixes); role++) {
        size_t length = strlen(prefixes[role]);
        if (strncmp(text, prefixes[role], length) == 0 && text[length]) {
            *allocator = (struct allocator_name){role, text + length};
            return true;
        }
    }
    return false;
}
