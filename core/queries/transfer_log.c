#include "queries/transfer_log.h"

#define SECOND_HISTORY (256 * MIB)

enum {
    COMPLETE_LENGTH = 2048,
    HEARD_LIMIT = 1 << 15, /* of transfers in one window */
    TRANSFER_COST = 1024,  /* as the bytes that copy in the same time */
    /* So many writes on the slow path take as long as it does to decode and translate again. */
    WRITES_BEFORE_LETTING_GO = 32,
};

static struct history *history_of(const struct transfer_log *log)
{
    return &log->second->run.history;
}

static const struct followed *find_followed(const struct transfer_log *log, uint64_t first,
                                            uint64_t size)
{
    vector_each (followed, &log->followed) {
        if (span_has(followed->span, first) || followed->span.first - first < size)
            return followed;
    }
    return NULL;
}

static bool is_let_go(const struct transfer_log *log, uint64_t address)
{
    return is_in_register(address) && address < ARGUMENT_BYTES &&
           !log->is_held[register_holding(address)];
}

bool transfer_log_covers(const struct transfer_log *log, const struct logged_transfer *reader,
                         uint64_t address)
{
    if (log->is_complete || address >= ARGUMENT_BYTES)
        return true;
    return find_followed(log, address, 1) &&
           !(reader ? reader->lacks_source : is_let_go(log, address));
}

static void add_entry(struct transfer_log *log, const struct transfer *transfer)
{
    bool lacks_source = transfer_is_copy(transfer) && is_let_go(log, transfer->from);
    vector_push(&log->entries, (struct logged_transfer){*transfer, lacks_source});
}

/* A change of what is probed takes effect in the next slice, so this ends the present one. */
static void update_hold(struct transfer_log *log, struct machine *machine, unsigned number,
                        bool is_restored)
{
    unsigned *writes = &log->other_writes[number];
    *writes = is_restored ? 0 : *writes + (*writes < WRITES_BEFORE_LETTING_GO);
    if (log->is_held[number] == (*writes < WRITES_BEFORE_LETTING_GO))
        return;
    log->is_held[number] = !log->is_held[number];
    log->has_changed_hold = true;
    machine_charge(machine, SLICE_BUDGET);
}

static bool copies_followed(const struct transfer_log *log, const struct transfer *transfer)
{
    uint64_t last = transfer_source(transfer, transfer->to + transfer->size - 1);
    uint64_t first = min_u64(transfer->from, last);
    return transfer_is_copy(transfer) && !is_let_go(log, first) &&
           find_followed(log, first, max_u64(transfer->from, last) - first + 1);
}

static void on_transfer(void *owner, struct machine *machine, const struct transfer *transfer)
{
    struct transfer_log *log = owner;
    const struct followed *target = find_followed(log, transfer->to, transfer->size);
    bool is_from_followed = copies_followed(log, transfer);
    machine_charge(machine, TRANSFER_COST);
    log->heard += target || is_from_followed;
    if (target || log->is_complete)
        add_entry(log, transfer);
    if (target && target->is_intermittent && is_in_register(transfer->to))
        update_hold(log, machine, register_holding(transfer->to), is_from_followed);
}

static bool on_call(void *owner, struct machine *machine, UNUSED const struct hit *hit)
{
    struct transfer_log *log = owner;
    const struct followed_call *call = log->call;
    log->heard++;
    if (machine->calls.state.task == call->task && machine->calls.state.depth == call->depth)
        add_entry(log, &(struct transfer){machine->instructions, call->entry, .to = ARGUMENT_BYTES,
                                          .size = sizeof(uint64_t), .stride = 1,
                                          .from = register_bytes(call->register_number)});
    return false;
}

/* A memory probe is there only to keep its accesses on the slow path. */
static bool on_access(UNUSED void *owner, UNUSED struct machine *machine,
                      UNUSED const struct hit *hit)
{
    return false;
}

static bool may_let_go(const struct transfer_log *log)
{
    vector_each (followed, &log->followed) {
        if (followed->is_intermittent && is_in_register(followed->span.first))
            return true;
    }
    return false;
}

static void follow(struct transfer_log *log, const struct followed *followed)
{
    if (is_in_register(followed->span.first)) {
        log->is_held[register_holding(followed->span.first)] = true;
        log->other_writes[register_holding(followed->span.first)] = 0;
        return;
    }
    bool may_restore = followed->is_intermittent && may_let_go(log);
    probes_add(&log->second->probes,
               (struct probe){followed->span, may_restore ? PROBE_ACCESS : PROBE_WRITE,
                              .on_hit = on_access, .owner = log,
                              .binding.home = followed->span.first + 1});
}

static void start_recording(struct transfer_log *log)
{
    struct probes *probes = &log->second->probes;
    memset(log->is_held, 0, log->first->machine->type->register_count);
    vector_each (followed, &log->followed)
        follow(log, followed);
    if (log->call) {
        struct place entry = log->call->entry;
        struct probe probe = probe_in_image(PROBE_EXECUTE, entry.image->number, entry.address);
        probe.on_hit = on_call;
        probe.owner = log;
        probes_add(probes, probe);
    }
    log->probe = (struct transfer_probe){on_transfer, log, log->is_complete ? NULL : log->is_held};
    probes_set_transfer(probes, &log->probe);
    log->is_recording = true;
}

static void stop_recording(struct transfer_log *log)
{
    probes_remove_owned(&log->second->probes, log, PROBE_ACCESS | PROBE_EXECUTE);
    probes_set_transfer(&log->second->probes, NULL);
    log->entries.count = log->heard = 0;
    log->is_recording = false;
}

/* Edits */

static void add_edit(struct transfer_log *log, const struct machine *machine, uint64_t to,
                     uint64_t size)
{
    add_entry(log, &(struct transfer){machine->instructions, place_here(machine, machine->pc),
                                      .kind = TRANSFER_EDIT, .to = to, .size = size});
}

static void add_memory_edit(struct transfer_log *log, const struct machine *machine,
                            const struct event *edit)
{
    const struct machine_type *type = machine->type;
    uint64_t space = edit->result == VIEW_VIRTUAL ? machine_space(machine) : 0;
    uint64_t physical;
    for (uint64_t done = 0, size;
         done < edit->size && type->translate(machine, space, edit->place + done, &physical);
         done += size) {
        size = min_u64(edit->size - done, type->page_size - physical % type->page_size);
        add_edit(log, machine, physical, size);
    }
}

/* Logs the edits of the machine's position that lie between two offsets. */
static void add_edits(struct transfer_log *log, const struct run *run, uint64_t offset,
                      uint64_t end)
{
    const struct event_log *edits = &run->history.edits;
    const struct event *edit;
    for (; offset < end && (edit = event_log_at(edits, offset)) &&
           edit->position == run->machine->instructions;
         offset = event_log_after(edits, offset)) {
        if (edit->kind == EDIT_MEMORY)
            add_memory_edit(log, run->machine, edit);
        else if (edit->kind == EDIT_REGISTER || edit->kind == EDIT_ASSIGN)
            add_edit(log, run->machine, register_bytes((unsigned)edit->place), sizeof(uint64_t));
    }
}

/* A `return`, a call or a monitor command changes registers that its edits do not name. */
static void replay_edits(struct transfer_log *log, struct moment end)
{
    struct run *run = &log->second->run;
    struct machine *machine = run->machine;
    const struct machine_type *type = machine->type;
    uint64_t *before = allocate(type->register_count, sizeof *before);
    for (unsigned number = 0; number < type->register_count; number++)
        before[number] = type->get_register(machine, number);
    add_edits(log, run, run->history.edits.cursor, end.edits);
    history_run_to(&run->history, end);
    for (unsigned number = 0; number < type->register_count; number++) {
        if (type->get_register(machine, number) != before[number])
            add_edit(log, machine, register_bytes(number), sizeof(uint64_t));
    }
    free(before);
}

/* Windows */

/* The first run may stand between two edits. Its log of them ends where the second's does. */
static struct moment end_of(const struct transfer_log *log)
{
    const struct history *first = &log->first->history;
    struct moment now = history_now(first);
    if (now.position != log->end || now.edits == AFTER_EDITS)
        return (struct moment){log->end, AFTER_EDITS};
    uint64_t to_come = event_log_end(&first->edits) - now.edits;
    return (struct moment){log->end, event_log_end(&history_of(log)->edits) - to_come};
}

/* A start copies all the memory that is in use, so it begins as far back as is worth that. */
static bool start_before(struct transfer_log *log, uint64_t position, struct report *report)
{
    const struct run *first = log->first;
    uint64_t kept = history_start(&first->history);
    uint64_t floor = position >= kept ? kept : 0;
    uint64_t worth = first->machine->memory.used_pages.count * MEMORY_PAGE_SIZE;
    second_run_free(log->second);
    return second_run_start(log->second, first, position - min_u64(worth, position - floor),
                            SECOND_HISTORY, report);
}

bool transfer_log_begin(struct transfer_log *log, uint64_t end, struct report *report)
{
    bool is_crowded = log->was_shortened || log->heard > HEARD_LIMIT / 4;
    uint64_t length = log->is_complete
                          ? COMPLETE_LENGTH
                          : (log->end - log->start) * (log->heard > HEARD_LIMIT / 2 ? 1 : 2);
    const struct run *first = log->first;
    if (!log->is_held) {
        log->is_held = allocate(first->machine->type->register_count, sizeof *log->is_held);
        log->other_writes = allocate(first->machine->type->register_count, sizeof(unsigned));
    }
    stop_recording(log);
    log->was_shortened = false;
    log->end = end;
    log->start = end - min_u64(length, end - second_run_earliest(first));
    struct history *history = history_of(log);
    if (log->start == first->machine->instructions)
        return true;
    if (history->budget && log->start >= history_start(history))
        history_rewind(history, (struct moment){log->start, AFTER_EDITS});
    else if (!start_before(log, log->start, report))
        return false;
    if (!log->is_complete && !is_crowded) /* The way from the snapshot must be run anyway. */
        log->start = log->second->run.machine->instructions;
    return true;
}

/* Only the latest writes matter, so a window with too many begins again, halfway to its end. */
static void shorten(struct transfer_log *log, uint64_t now)
{
    uint64_t left = log->end - now;
    stop_recording(log);
    log->was_shortened = true;
    log->start = left <= now - log->start ? now : now + left / 2;
}

static enum log_progress run_to(struct transfer_log *log, uint64_t position)
{
    enum stop_reason reason = history_run_to(history_of(log), (struct moment){position, 0});
    bool is_stuck = reason == STOP_FAULT || reason == STOP_WAITING ||
                    (reason == STOP_EXITED && log->second->run.machine->instructions < position);
    return is_stuck ? LOG_FAILED : LOG_UNFINISHED;
}

static enum log_progress record(struct transfer_log *log)
{
    struct history *history = history_of(log);
    struct moment now = history_now(history);
    struct moment end = end_of(log);
    if (!moment_is_before(now, end))
        return LOG_FINISHED;
    if (log->heard > HEARD_LIMIT && now.position < log->end) {
        shorten(log, now.position);
        return LOG_UNFINISHED;
    }
    if (now.edits != AFTER_EDITS) {
        replay_edits(log,
                     now.position < log->end ? (struct moment){now.position, AFTER_EDITS} : end);
        return LOG_UNFINISHED;
    }
    if (log->has_changed_hold)
        probes_set_transfer(&log->second->probes, &log->probe);
    log->has_changed_hold = false;
    const struct event *edit = event_log_at(&history->edits, history->edits.cursor);
    return run_to(log, min_u64(log->end, edit ? edit->position : UINT64_MAX));
}

enum log_progress transfer_log_advance(struct transfer_log *log)
{
    const struct run *first = log->first;
    if (log->start == first->machine->instructions) {
        /* No instruction can be replayed, and a second run would begin with these edits made. */
        add_edits(log, first, first->history.edits.start, first->history.edits.cursor);
        return LOG_FINISHED;
    }
    if (log->is_recording)
        return record(log);
    if (log->second->run.machine->instructions < log->start)
        return run_to(log, log->start);
    start_recording(log);
    return LOG_UNFINISHED;
}

void transfer_log_free(struct transfer_log *log)
{
    vector_free(&log->followed);
    vector_free(&log->entries);
    free(log->is_held);
    free(log->other_writes);
}
