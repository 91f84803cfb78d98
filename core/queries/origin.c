/*
 * The search goes back a window at a time, and scans each one's transfer log from its end. A byte
 * that stays where it is needs only the writes to that address, so its windows run at full speed,
 * and double. When a byte comes from an address that the log does not cover, the search traces
 * every instruction just before, since copies come in bursts.
 *
 * A value that each call saves and restores has no end of hops, but between few addresses. So the
 * log also follows those that the value keeps coming back to, and one window serves many hops.
 */
#include "queries/origin.h"

#include "base/bytes.h"
#include "machine/backtrace.h"
#include "queries/origin_tree.h"
#include "queries/transfer_log.h"
#include "queries/values.h"

enum {
    VISIT_LIMIT = 64,
    PATIENCE = 4,          /* an address is followed for this many of its longest absences */
    SCAN_BUDGET = 1 << 15, /* for one slice, in entries times bytes */
};

/* One byte of the value, as it was at the point that the search has reached. */
struct tracked_byte {
    size_t offset; /* in the value */
    uint64_t address;
    uint64_t moved_at; /* the position of the instruction that took it from there */
    size_t node;       /* the end of its chain so far */
    bool was_restored; /* so a save that put it there is of no interest */
};

/* A register, or bytes of memory, that the value has been in. */
struct visit {
    struct span span;
    uint64_t position; /* of the earliest */
    uint64_t absence;  /* the longest time between two, or 0 if there was only one */
};

struct origin {
    struct query query;
    struct subject subject;
    uint8_t value[ORIGIN_SIZE_LIMIT];
    VECTOR(struct tracked_byte) bytes; /* those whose chains go on */
    struct followed_call call;
    VECTOR(struct visit) visits; /* the one that the search has met last comes last */
    struct origin_tree tree;

    struct transfer_log log;
    uint64_t position; /* all writes from here on are accounted for */
    uint64_t floor;    /* the log covers the bytes back to here */
    size_t unscanned;  /* of its entries */
    bool is_scanning;
    bool has_missed;
    struct report failure;
};

static struct origin *origin_of(struct query *query)
{
    return CONTAINER_OF(query, struct origin, query);
}

static struct span whole_register(uint64_t address)
{
    uint64_t first = register_bytes(register_holding(address));
    return (struct span){first, first + sizeof(uint64_t) - 1};
}

static struct visit *find_visit(struct origin *origin, uint64_t address)
{
    vector_each (visit, &origin->visits) {
        if (span_has(visit->span, address))
            return visit;
    }
    return NULL;
}

static void note_visit(struct origin *origin, struct span span, uint64_t position)
{
    struct visit visit = {is_in_register(span.first) ? whole_register(span.first) : span,
                          .position = position};
    const struct visit *known = find_visit(origin, span.first);
    if (known) {
        visit.span = (struct span){known->span.first, max_u64(known->span.last, span.last)};
        visit.absence = max_u64(known->absence, known->position - position);
    }
    size_t replaced = known ? (size_t)(known - origin->visits.items) : 0;
    if (known || origin->visits.count == VISIT_LIMIT)
        vector_remove(&origin->visits, replaced);
    vector_push(&origin->visits, visit);
}

/* Choosing a window */

static void follow_byte(struct transfer_log *log, uint64_t address)
{
    vector_each (followed, &log->followed) {
        if (span_has(followed->span, address))
            return;
    }
    struct followed *last = log->followed.count ? vector_last(&log->followed) : NULL;
    if (is_in_register(address))
        vector_push(&log->followed, (struct followed){.span = whole_register(address)});
    else if (last && !last->is_intermittent && last->span.last + 1 == address)
        last->span.last++;
    else
        vector_push(&log->followed, (struct followed){.span = {address, address}});
}

static void choose_followed(struct origin *origin)
{
    struct transfer_log *log = &origin->log;
    log->followed.count = 0;
    log->call = NULL;
    vector_each (visit, &origin->visits) {
        if (log->was_shortened && visit->position >= log->end)
            visit->absence = 0; /* It may be what crowded the window, and it was of no use there. */
        if (!log->is_complete && (visit->position - origin->position) / PATIENCE < visit->absence)
            vector_push(&log->followed, (struct followed){visit->span, .is_intermittent = true});
    }
    vector_each (byte, &origin->bytes) {
        if (byte->address >= ARGUMENT_BYTES)
            log->call = &origin->call;
        else if (!log->is_complete)
            follow_byte(log, byte->address);
    }
}

static bool begin_window(struct origin *origin, struct report *report)
{
    struct transfer_log *log = &origin->log;
    log->is_complete = origin->has_missed;
    origin->is_scanning = origin->has_missed = false;
    choose_followed(origin);
    return transfer_log_begin(log, origin->position, report);
}

/* Scanning it */

/* Ends the scan at a position, unless the log has the writes to this address before it. */
static void require_cover(struct origin *origin, const struct logged_transfer *reader,
                          uint64_t address, uint64_t position)
{
    if (transfer_log_covers(&origin->log, reader, address))
        return;
    origin->has_missed = true;
    origin->floor = position;
}

static void add_node(struct origin *origin, struct tracked_byte *byte, enum origin_node_kind kind,
                     const struct transfer *transfer, uint64_t source)
{
    byte->node = origin_tree_add(&origin->tree, byte->node, byte->offset, kind, transfer, source);
}

static void move_back(struct origin *origin, struct tracked_byte *byte,
                      const struct logged_transfer *entry)
{
    const struct transfer *transfer = &entry->transfer;
    bool is_only_saved = transfer->kind == TRANSFER_SAVE && byte->was_restored;
    byte->address = transfer_source(transfer, byte->address);
    byte->moved_at = transfer->position;
    byte->was_restored = transfer->kind == TRANSFER_RESTORE;
    if (!is_in_register(transfer->to) && !is_only_saved)
        add_node(origin, byte, ORIGIN_STORE, transfer, byte->address);
    require_cover(origin, entry, byte->address, transfer->position);
}

/* The upper bytes of a value that was widened tell nothing, if its lower bytes are followed. */
static bool is_only_widening(struct origin *origin, const struct transfer *transfer)
{
    vector_each (byte, &origin->bytes) {
        if (transfer->kind == TRANSFER_EXTENSION && byte->moved_at == transfer->position)
            return true;
    }
    return false;
}

static bool writes(const struct transfer *transfer, const struct tracked_byte *byte)
{
    return byte->address - transfer->to < transfer->size &&
           (byte->moved_at != transfer->position || transfer->kind == TRANSFER_EDIT);
}

static void scan_copy(struct origin *origin, const struct logged_transfer *entry)
{
    struct span sources = {UINT64_MAX, 0};
    vector_each (byte, &origin->bytes) {
        if (!writes(&entry->transfer, byte))
            continue;
        move_back(origin, byte, entry);
        sources = (struct span){min_u64(sources.first, byte->address),
                                max_u64(sources.last, byte->address)};
    }
    if (sources.first <= sources.last)
        note_visit(origin, sources, entry->transfer.position);
}

static void scan_maker(struct origin *origin, const struct transfer *transfer)
{
    bool is_shown = !is_only_widening(origin, transfer);
    size_t kept = 0;
    vector_each (byte, &origin->bytes) {
        if (!writes(transfer, byte))
            origin->bytes.items[kept++] = *byte;
        else if (is_shown)
            add_node(origin, byte, ORIGIN_MAKER, transfer,
                     transfer_source(transfer, byte->address));
    }
    origin->bytes.count = kept;
}

/* A register that the log has let go of with the value in it must be held in the next window. */
static void begin_scan(struct origin *origin)
{
    origin->is_scanning = true;
    origin->floor = origin->log.start;
    vector_each (byte, &origin->bytes) {
        struct visit *visit = find_visit(origin, byte->address);
        if (visit && !transfer_log_covers(&origin->log, NULL, byte->address))
            visit->absence = 0;
        require_cover(origin, NULL, byte->address, origin->log.end);
    }
    origin->unscanned = origin->has_missed ? 0 : origin->log.entries.count;
}

/* Returns whether any of the window is left. */
static bool scan(struct origin *origin)
{
    for (uint64_t work = 0; origin->unscanned && origin->bytes.count; work += origin->bytes.count) {
        const struct logged_transfer *entry = &origin->log.entries.items[origin->unscanned - 1];
        uint64_t position = entry->transfer.position;
        if (position < origin->floor)
            break;
        if (work >= SCAN_BUDGET && position < origin->position)
            return true;
        if (transfer_is_copy(&entry->transfer))
            scan_copy(origin, entry);
        else
            scan_maker(origin, &entry->transfer);
        origin->position = position;
        origin->unscanned--;
    }
    origin->position = origin->floor;
    return false;
}

static bool has_reached_start(const struct origin *origin)
{
    return origin->is_scanning && !origin->has_missed && origin->position == origin->query.start;
}

static bool advance(struct query *query, UNUSED struct buffer *out)
{
    struct origin *origin = origin_of(query);
    if (!origin->bytes.count)
        return false;
    if (origin->is_scanning) {
        bool has_more = scan(origin);
        query->examined = query->end - origin->position;
        return has_more || (origin->bytes.count && !has_reached_start(origin) &&
                            begin_window(origin, &origin->failure));
    }
    enum log_progress progress = transfer_log_advance(&origin->log);
    if (progress == LOG_FINISHED)
        begin_scan(origin);
    return progress != LOG_FAILED ||
           report_error(&origin->failure, "why",
                        "the replay stopped early, at instruction %" PRIu64,
                        query->second.run.machine->instructions);
}

/* The question */

static void track(struct origin *origin, uint64_t address)
{
    size_t offset = origin->bytes.count;
    vector_push(&origin->bytes, (struct tracked_byte){offset, address, .moved_at = UINT64_MAX});
}

static void place_in_register(struct origin *origin, uint64_t address, uint64_t value)
{
    store_little(origin->value, sizeof value, value);
    for (size_t offset = 0; offset < origin->subject.size; offset++)
        track(origin, address + offset);
}

/* With a stride of -1, the bytes are taken from the last to the first. */
static bool place_in_memory(struct origin *origin, uint64_t space, uint64_t address, int stride,
                            struct report *report)
{
    const struct machine *machine = origin->query.first->machine;
    for (size_t offset = 0; offset < origin->subject.size; offset++) {
        uint64_t at = address + offset * (uint64_t)stride;
        uint64_t physical;
        if (!machine->type->translate(machine, space, at, &physical))
            return report_error(report, "why", "there is no memory at 0x%" PRIx64, at);
        origin->value[offset] = machine->memory.bytes[physical];
        track(origin, physical);
    }
    return true;
}

static bool place_frames_register(struct origin *origin, const struct task *task,
                                  struct report *report)
{
    struct machine *machine = origin->query.first->machine;
    const struct subject *subject = &origin->subject;
    unsigned number = subject->register_number;
    uint64_t slot;
    if (machine->type->registers[number].is_system)
        return report_error(report, "why", "%s is no register that instructions copy to",
                            subject->name);
    enum register_fate fate = frame_find_register(machine, task, subject->depth, number, &slot);
    if (fate == REGISTER_LOST)
        return report_error(report, "why", "%s is optimized out in that frame", subject->name);
    if (fate == REGISTER_KEPT) {
        place_in_register(origin, register_bytes(number),
                          machine->type->get_register(machine, number));
        return true;
    }
    bool is_big = machine->type->is_big_endian;
    uint64_t lowest = slot + (is_big ? machine->type->word_size - 1 : 0);
    if (!place_in_memory(origin, machine_space(machine), lowest, is_big ? -1 : 1, report))
        return false;
    vector_each (byte, &origin->bytes)
        byte->was_restored = true;
    return true;
}

static bool place_argument(struct origin *origin, const struct task *task, struct report *report)
{
    const struct machine *machine = origin->query.first->machine;
    const struct subject *subject = &origin->subject;
    struct place place = scope_of(machine, task, subject->depth).place;
    bool is_running = !task && subject->depth == machine->calls.state.depth;
    const struct symbol *function = place_function(place);
    if (!function || !subject->depth)
        return report_error(report, "why", "the call that passed %s is not known", subject->name);

    const struct call *call = task ? tasks_call_at(&machine->calls, task, subject->depth - 1)
                                   : calls_at(&machine->calls, subject->depth - 1);
    size_t index = 0;
    while (machine->type->roles.arguments[index] != subject->register_number)
        index++;
    bool is_at_entry = is_running && place.address == function->address;
    place.address = function->address;
    origin->call =
        (struct followed_call){place, subject->task, subject->depth, subject->register_number};
    place_in_register(origin,
                      is_at_entry ? register_bytes(subject->register_number) : ARGUMENT_BYTES,
                      call->arguments[index]);
    return true;
}

static bool place_subject(struct origin *origin, struct report *report)
{
    const struct calls *calls = &origin->query.first->machine->calls;
    const struct subject *subject = &origin->subject;
    if (subject->kind == SUBJECT_CONSTANT) {
        store_little(origin->value, sizeof subject->address, subject->address);
        return true;
    }
    if (subject->kind == SUBJECT_MEMORY)
        return place_in_memory(origin, subject->space, subject->address, 1, report);
    const struct task *task =
        subject->task == calls->state.task ? NULL : tasks_find(calls, subject->task);
    return subject->kind == SUBJECT_REGISTER ? place_frames_register(origin, task, report)
                                             : place_argument(origin, task, report);
}

static bool attach(struct query *query, struct report *report)
{
    struct origin *origin = origin_of(query);
    const struct machine *machine = query->first->machine;
    if (!machine->type->has_transfers)
        return report_error(report, "why",
                            "the machine %s does not tell what its instructions copy; `info "
                            "writes` or `monitor writes` finds the last store",
                            machine->type->name);
    if (origin->subject.size > ORIGIN_SIZE_LIMIT)
        return report_error(report, "why",
                            "%s has %" PRIu64 " bytes, and the limit is %d; ask about a part of it",
                            origin->subject.name, origin->subject.size, ORIGIN_SIZE_LIMIT);
    if (!place_subject(origin, report))
        return false;
    origin->position = query->end = machine->instructions;
    origin->log.first = query->first;
    origin->log.second = &query->second;
    origin->has_missed = true;
    return !origin->bytes.count || begin_window(origin, report);
}

static bool take_first_part(void *context, const struct value_part *part)
{
    struct value_part *whole = context;
    if (!*part->path)
        *whole = *part;
    return false;
}

/* A scalar is its own only part, and so is a bit-field. */
static void add_value(const struct origin *origin, struct buffer *out)
{
    const struct subject *subject = &origin->subject;
    const struct image *image = origin->query.first->image;
    struct value_part whole = {0};
    value_visit_parts(subject->type, (struct span){0, subject->size - 1}, take_first_part, &whole);
    if (!whole.type) {
        buffer_printf(out, "%s has %" PRIu64 " byte%s.\n", subject->name, subject->size,
                      subject->size == 1 ? "" : "s");
        return;
    }
    bool is_big = subject->kind == SUBJECT_MEMORY && image->type->is_big_endian;
    buffer_printf(out, "%s is ", subject->name);
    value_add(whole.type, value_part_load(&whole, origin->value + whole.bytes.first, is_big), image,
              out);
    buffer_add_text(out, ".\n");
}

static void answer(struct query *query, struct buffer *out)
{
    struct origin *origin = origin_of(query);
    bool is_start = query->is_complete && has_reached_start(origin) && !query->start;
    add_value(origin, out);
    if (origin->subject.kind == SUBJECT_CONSTANT) {
        buffer_add_text(out, "  That is a constant that the compiler knew, and kept nowhere.\n");
    } else if (origin->bytes.count && origin->bytes.items->address >= ARGUMENT_BYTES) {
        buffer_add_text(out, "  That is an argument of a call that the search did not reach.\n");
    } else {
        vector_each (byte, &origin->bytes)
            add_node(origin, byte, is_start ? ORIGIN_START : ORIGIN_UNKNOWN,
                     &(struct transfer){.position = origin->position}, byte->address);
        origin_tree_show(&origin->tree, query->first->image, &origin->subject, out);
    }
    buffer_add(out, buffer_text(&origin->failure.text), origin->failure.text.size);
}

static void finish(struct query *query)
{
    struct origin *origin = origin_of(query);
    subject_free(&origin->subject);
    vector_free(&origin->bytes);
    vector_free(&origin->visits);
    vector_free(&origin->tree.nodes);
    transfer_log_free(&origin->log);
    report_free(&origin->failure);
}

static const struct query_type origin_type = {attach, advance, answer, finish};

struct query *origin_create(struct subject subject)
{
    struct origin *origin = allocate(1, sizeof *origin);
    origin->query.type = &origin_type;
    origin->subject = subject;
    return &origin->query;
}
