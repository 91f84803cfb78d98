#include "queries/writes.h"

#include "base/demangle.h"
#include "machine/watched_bytes.h"
#include "queries/lifetime.h"
#include "queries/values.h"

enum {
    SIZE_LIMIT = 16 * MIB,
    WORD = sizeof(uint64_t),
    PARTS_SHOWN = 4,
    WINDOW_SIZE = (PARTS_SHOWN + 2) * WORD,
    STOPS_AT_ONCE = 256,
    INSTRUCTIONS_AT_ONCE = 1 << 16,
    STRAY_LIMIT = 256,
};

/* The bytes around the start of a write. */
struct window {
    uint8_t bytes[WINDOW_SIZE];
    bool is_mapped[WINDOW_SIZE];
};

struct write {
    uint64_t position;
    struct place place;
    bool is_edit;
    bool is_remapping;   /* it was to a page table, and the addresses now lead elsewhere */
    struct span touched; /* as offsets in the subject */
    struct window before;
    struct window after;
};

struct writes {
    struct query query;
    struct rows rows;
    struct subject subject;
    struct probe probe;

    /* The subject as it was before the write in hand. */
    uint8_t *bytes;
    bool *is_mapped;
    watched_pieces pieces;
    watched_pieces spare_pieces;

    /* A machine fires the probe before it stores, so an instruction's write waits for the stop. */
    struct write pending;
    uint64_t pending_space;
    bool has_pending;
    uint64_t edits_cursor; /* as the slice began */

    bool is_for_all;
    struct lifetime lifetime;
    uint64_t asked_at;
    bool has_life_ended;

    /* After too many writes by other calls, the probe is out until the local's life may begin. */
    unsigned strays;
    bool is_watching;
};

static struct machine *machine_of(const struct writes *writes)
{
    return writes->query.second.run.machine;
}

static void read_subject(struct writes *writes, uint64_t space, struct span offsets)
{
    struct machine *machine = machine_of(writes);
    uint64_t page_size = machine->type->page_size ? machine->type->page_size : MEMORY_PAGE_SIZE;
    for (uint64_t at = offsets.first, size; at <= offsets.last; at += size) {
        uint64_t address = writes->subject.address + at;
        size = min_u64(offsets.last - at + 1, page_size - address % page_size);
        size_t reached =
            watched_bytes_read(machine, &writes->probe, space, address, writes->bytes + at, size);
        memset(writes->is_mapped + at, true, reached);
        memset(writes->is_mapped + at + reached, false, size - reached);
    }
}

/* A scalar that the write touches may begin before it. */
static uint64_t window_start(const struct write *write)
{
    return write->touched.first - min_u64(write->touched.first, WORD);
}

static void copy_window(const struct writes *writes, uint64_t start, struct window *window)
{
    size_t size = min_u64(WINDOW_SIZE, writes->subject.size - start);
    memcpy(window->bytes, writes->bytes + start, size);
    memcpy(window->is_mapped, writes->is_mapped + start, size);
}

/* Returns whether the subject's addresses lead elsewhere than when this was last called. */
static bool find_pieces(struct writes *writes)
{
    if (!probe_is_bound(&writes->probe))
        return false;
    watched_pieces before = writes->pieces;
    writes->pieces = writes->spare_pieces;
    writes->spare_pieces = before;
    watched_bytes_find(machine_of(writes), NULL, &writes->pieces);
    bool has_moved = false;
    for (size_t i = 0; i < before.count; i++)
        has_moved |= before.items[i].physical != writes->pieces.items[i].physical;
    return has_moved;
}

static void complete(struct writes *writes, struct write *write, uint64_t space)
{
    write->is_remapping = find_pieces(writes);
    copy_window(writes, window_start(write), &write->before);
    read_subject(writes, space, write->touched);
    copy_window(writes, window_start(write), &write->after);
    struct write *row = writes->has_life_ended ? NULL : rows_add(&writes->rows, write->position);
    if (row)
        *row = *write;
}

static bool on_write(void *owner, struct machine *machine, const struct hit *hit)
{
    struct writes *writes = owner;
    uint64_t address = writes->subject.address;
    struct write write = {
        machine->instructions,
        place_here(machine, machine->pc),
        .is_edit = writes->query.second.run.history.edits.cursor != writes->edits_cursor,
        .touched = {hit->touched.first - address, hit->touched.last - address},
    };
    if (writes->lifetime.depth && write.position > writes->asked_at)
        writes->has_life_ended |= !lifetime_is_on(&writes->lifetime, machine);
    else if (writes->lifetime.depth)
        writes->strays += lifetime_is_off(&writes->lifetime, machine);
    if (write.is_edit) {
        complete(writes, &write, hit->space);
        return false;
    }
    if (writes->has_pending) { /* it crosses a page */
        write.touched.first = min_u64(write.touched.first, writes->pending.touched.first);
        write.touched.last = max_u64(write.touched.last, writes->pending.touched.last);
    }
    writes->pending = write;
    writes->pending_space = hit->space;
    return writes->has_pending = true;
}

static bool on_entry(void *owner, struct machine *machine, UNUSED const struct hit *hit)
{
    struct writes *writes = owner;
    if (!lifetime_may_begin(&writes->lifetime, machine))
        return false;
    if (machine->instructions <= writes->asked_at)
        rows_clear(&writes->rows);
    else
        writes->has_life_ended = true;
    writes->strays = 0;
    return !writes->is_watching;
}

static void update_probe(struct writes *writes)
{
    bool is_wanted = writes->strays < STRAY_LIMIT;
    if (is_wanted == writes->is_watching)
        return;
    writes->is_watching = is_wanted;
    if (!is_wanted) {
        probes_remove(&writes->query.second.probes, writes->probe);
        return;
    }
    probes_add(&writes->query.second.probes, writes->probe);
    read_subject(writes, machine_space(machine_of(writes)),
                 (struct span){0, writes->subject.size - 1});
    find_pieces(writes);
}

/* query_start() has replayed the edits that were made at the start, which are writes too. */
static bool restart(struct query *query, struct report *report)
{
    second_run_free(&query->second);
    return second_run_start(&query->second, query->first, query->start, 0, report);
}

static bool check_subject(const struct subject *subject, struct machine *machine,
                          struct report *report)
{
    uint8_t byte;
    if (subject->kind == SUBJECT_CONSTANT)
        return report_error(report, subject->name, "the compiler has made it a constant here");
    if (subject->kind != SUBJECT_MEMORY)
        return report_error(report, subject->name,
                            "it is in the register $%s, and not in memory. `why` follows its "
                            "value, and `monitor watch` stops where a register changes",
                            machine->type->registers[subject->register_number].name);
    if (subject->size > SIZE_LIMIT || subject->size >= machine->memory.size)
        return report_error(report, subject->name, "it is too large; ask about a part of it");
    return subject->space || machine_has_paged(machine) ||
           space_read(machine, 0, subject->address, &byte, 1) ||
           report_error(report, subject->name, "0x%" PRIx64 " is outside memory", subject->address);
}

static bool attach(struct query *query, struct report *report)
{
    struct writes *writes = (struct writes *)query;
    const struct subject *subject = &writes->subject;
    struct machine *first = query->first->machine;
    if (!check_subject(subject, first, report) ||
        (query->second.run.history.edits.cursor && !restart(query, report)))
        return false;
    struct span span = {subject->address, subject->address + subject->size - 1};
    writes->probe = (struct probe){span, PROBE_WRITE, .on_hit = on_write, .owner = writes,
                                   .binding = watched_bytes_bind(first, subject->space, span)};
    writes->bytes = allocate(subject->size, 1);
    writes->is_mapped = allocate(subject->size, sizeof(bool));
    update_probe(writes);

    writes->asked_at = first->instructions;
    if (!writes->is_for_all)
        writes->lifetime = lifetime_of(first, subject);
    if (writes->lifetime.depth) {
        struct place function = writes->lifetime.function;
        struct probe entry =
            probe_in_image(PROBE_EXECUTE, function.image->number, function.address);
        entry.on_hit = on_entry;
        entry.owner = writes;
        probes_add(&query->second.probes, entry);
    }
    return true;
}

static bool advance(struct query *query, UNUSED struct buffer *out)
{
    struct writes *writes = (struct writes *)query;
    uint64_t began = query->examined;
    for (unsigned stops = 0; stops < STOPS_AT_ONCE; stops++) {
        writes->edits_cursor = query->second.run.history.edits.cursor;
        bool has_more = query_replay(query);
        bool has_stopped = writes->has_pending;
        if (has_stopped)
            complete(writes, &writes->pending, writes->pending_space);
        writes->has_pending = false;
        update_probe(writes);
        if (!has_more || writes->has_life_ended)
            return false;
        if (!has_stopped || query->examined - began > INSTRUCTIONS_AT_ONCE ||
            writes->pending.touched.last - writes->pending.touched.first > MEMORY_PAGE_SIZE)
            break;
    }
    return true;
}

struct row_text {
    const struct write *write;
    const struct image *image;
    struct buffer *out;
    unsigned shown;
    bool has_more;
};

static void add_part_value(const struct row_text *text, const struct value_part *part,
                           const struct window *window)
{
    uint64_t at = part->bytes.first - window_start(text->write);
    if (memchr(window->is_mapped + at, false, part->bytes.last - part->bytes.first + 1))
        buffer_add_text(text->out, "<not mapped>");
    else
        value_add(part->type,
                  value_part_load(part, window->bytes + at, text->image->type->is_big_endian),
                  text->image, text->out);
}

/* A bit-field is written with its neighbours, so of named ones only those that change are shown. */
static bool is_bystander(const struct write *write, const struct value_part *part)
{
    uint64_t at = part->bytes.first - window_start(write);
    return part->bit_size && *part->path &&
           memcmp(&write->before, &write->after, sizeof write->before) != 0 &&
           value_part_load(part, write->before.bytes + at, false) ==
               value_part_load(part, write->after.bytes + at, false);
}

static bool add_part(void *context, const struct value_part *part)
{
    struct row_text *text = context;
    if (text->shown == PARTS_SHOWN || part->bytes.last >= window_start(text->write) + WINDOW_SIZE)
        return !(text->has_more = true);
    if (is_bystander(text->write, part))
        return true;
    buffer_printf(text->out, "%s%s%s", text->shown++ ? ", " : "", part->path,
                  *part->path ? " " : "");
    add_part_value(text, part, &text->write->before);
    buffer_add_text(text->out, " -> ");
    add_part_value(text, part, &text->write->after);
    return true;
}

static void write_row(void *context, const void *row, struct buffer *out)
{
    const struct writes *writes = context;
    const struct write *write = row;
    const struct image *image = machine_of(writes)->image;
    struct row_text text = {write, write->place.image ? write->place.image : image, .out = out};
    uint64_t size = write->touched.last - write->touched.first + 1;
    if (write->is_edit)
        buffer_add_text(out, "by the debugger");
    else
        row_add_place(write->place, out);
    buffer_add_text(out, write->is_remapping ? ", in a page table: " : ": ");
    value_visit_parts(writes->subject.type, write->touched, add_part, &text);
    if (text.has_more)
        buffer_printf(out, ", and more (%" PRIu64 " bytes in all)", size);
    else if (!text.shown) /* padding, or a type that has no scalars */
        buffer_printf(out, "%" PRIu64 " byte%s at offset %" PRIu64, size, size == 1 ? "" : "s",
                      write->touched.first);
}

static void answer(struct query *query, struct buffer *out)
{
    struct writes *writes = (struct writes *)query;
    /* Until the replay reaches the present, the rows may be an earlier call's. */
    if (writes->lifetime.depth && machine_of(writes)->instructions < writes->asked_at) {
        buffer_printf(out, "The call that has %s was not reached.\n", writes->subject.name);
        return;
    }
    rows_add_count(&writes->rows, "write", out);
    buffer_printf(out, " to %s", writes->subject.name);
    if (writes->lifetime.depth) {
        char *name = demangle(place_function(writes->lifetime.function)->name);
        buffer_printf(out, " in this call of %s", name);
        free(name);
    }
    buffer_add_text(out, ".\n");
    rows_show(&writes->rows, write_row, writes, out);
}

static void finish(struct query *query)
{
    struct writes *writes = (struct writes *)query;
    rows_free(&writes->rows);
    subject_free(&writes->subject);
    free(writes->bytes);
    free(writes->is_mapped);
    vector_free(&writes->pieces);
    vector_free(&writes->spare_pieces);
}

static const struct query_type type = {attach, advance, answer, finish};

struct query *writes_create(struct subject subject, struct page page, bool is_for_all)
{
    struct writes *writes = allocate(1, sizeof *writes);
    writes->query.type = &type;
    writes->rows = (struct rows){page, .row_size = sizeof(struct write)};
    writes->subject = subject;
    writes->is_for_all = is_for_all;
    return &writes->query;
}
