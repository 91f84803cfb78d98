#include "disguise/variable_spaces.h"

#include "base/bytes.h"
#include "disguise/call_table.h"
#include "disguise/frame_shift.h"
#include "machine/backtrace.h"
#include "protocol.h"

#define NO_SPACE UINT64_MAX

enum {
    WORD = sizeof(uint64_t),
    POINTER_REACH = 64 * KIB, /* how far past a pointer a read is taken to follow it */
    NEAR_POINTER_REACH =
        512, /* the same in a plain gdb, where the read may be of a typed address */
    POINTERS_PER_READ = NOTED_SPAN_LIMIT / 4,
    SEARCHED_FRAMES = 4096,
    SEARCHED_FRAMES_ELSEWHERE = 16, /* in each other task, from its outermost */
};

/* A frame, as machine/backtrace.h counts them. */
struct frame_id {
    const struct task *task;
    uint64_t depth;
};

static struct frame_id innermost_frame(const struct machine *machine, const struct task *task)
{
    return (struct frame_id){task, task ? task->depth - 1 : machine->calls.state.depth};
}

/* lldb selects a thread only for its registers, so there the thread is the one of the named frame.
 */
static struct frame_id selected_frame(const struct session *session)
{
    const struct variable_spaces *spaces = &session->stop.variable_spaces;
    uint64_t named = spaces->selected_thread ? spaces->selected_thread : threads_running(session);
    struct thread thread = session->dialect->selects_memory_by_thread ? threads_selected(session)
                                                                      : threads_get(session, named);
    struct frame_id frame = innermost_frame(session_machine(session), thread.task);
    if (spaces->selected_thread == thread.id)
        frame.depth = min_u64(frame.depth, spaces->selected_depth);
    return frame;
}

uint64_t variable_spaces_selected(const struct session *session)
{
    struct frame_id frame = selected_frame(session);
    return frame_space(session_machine(session), frame.task, frame.depth);
}

static bool is_in_image(const struct machine *machine, struct frame_id frame,
                        const struct image *image, struct place *place)
{
    *place = frame_place(machine, frame.task, frame.depth);
    return place->image == image;
}

/* The nearest frame of the same task that runs the image, looking outward first. */
static bool find_in_task(const struct machine *machine, struct frame_id from,
                         const struct image *image, struct place *place)
{
    uint64_t count = innermost_frame(machine, from.task).depth + 1;
    for (uint64_t i = 0; i < min_u64(count, SEARCHED_FRAMES); i++) {
        uint64_t depth = i <= from.depth ? from.depth - i : i;
        if (is_in_image(machine, (struct frame_id){from.task, depth}, image, place))
            return true;
    }
    return false;
}

static bool find_in_outer_frames(const struct machine *machine, const struct task *task,
                                 const struct image *image, struct place *place)
{
    uint64_t last = min_u64(innermost_frame(machine, task).depth, SEARCHED_FRAMES_ELSEWHERE);
    for (uint64_t depth = 0; depth <= last; depth++) {
        if (is_in_image(machine, (struct frame_id){task, depth}, image, place))
            return true;
    }
    return false;
}

/* Another task's process is meant only if there is no second one of the same program. */
static bool find_only_process(const struct machine *machine, const struct image *image,
                              struct place *place)
{
    bool is_found = find_in_outer_frames(machine, NULL, image, place);
    for (const struct task *task = NULL; (task = tasks_next_listed(&machine->calls, task));) {
        struct place other;
        if (!find_in_outer_frames(machine, task, image, &other))
            continue;
        if (is_found &&
            (other.space != place->space || other.placement.data != place->placement.data))
            return false;
        *place = other;
        is_found = true;
    }
    return is_found;
}

/*
 * Finds the process whose globals a frame means, as a place in its code. Where no frame runs the
 * main image, its globals are where they were loaded.
 */
static bool find_process(const struct machine *machine, struct frame_id from,
                         const struct image *image, struct place *place)
{
    if (find_in_task(machine, from, image, place))
        return true;
    *place = (struct place){.image = image};
    return !image->number || find_only_process(machine, image, place);
}

static bool is_at_alias(struct place process)
{
    return !process.image->number && process.placement.code && !process.placement.data;
}

static bool translate(const struct machine *machine, uint64_t space, uint64_t address,
                      uint64_t *physical)
{
    return space != NO_SPACE && machine->type->translate(machine, space, address, physical);
}

/* A kernel may give the addresses at which it was linked to a process, or to nothing. */
static uint64_t space_of_global(const struct machine *machine, struct place process,
                                uint64_t address)
{
    uint64_t physical;
    bool is_unmapped =
        !process.image->number && !translate(machine, process.space, address, &physical);
    return is_at_alias(process) || is_unmapped ? 0 : process.space;
}

static const struct image *image_of_slot(const struct machine *machine, uint64_t slot)
{
    uint64_t number = (slot - WINDOW_GLOBALS) / WINDOW_SLOT_SIZE;
    return machine->type->translate && number < image_count(machine->image)
               ? image_numbered(machine->image, (unsigned)number)
               : NULL;
}

/*
 * update_watchpoint() looks a global up again at every resume, and would lose the watchpoint if
 * that failed. So a program that has gone out of sight keeps its latest address, but not its value.
 * If it has none, it gets one that leads nowhere and names the image, since with none gdb would
 * abort.
 */
size_t variable_spaces_read_slot(const struct session *session, uint64_t address, uint8_t *bytes,
                                 size_t size)
{
    const struct machine *machine = session_machine(session);
    const struct image *image = image_of_slot(machine, address);
    struct place process;
    if (!image || size != WORD)
        return 0;
    if (!find_process(machine, selected_frame(session), image, &process)) {
        const struct data_offset *latest =
            table_find(&session->process.data_offsets, &(uint64_t){image->number});
        process.placement.data =
            latest ? latest->offset : WINDOW_NOWHERE + image->number * WINDOW_SLOT_SIZE;
    }
    store_little(bytes, WORD, process.placement.data);
    return WORD;
}

unsigned variable_spaces_unstarted_image(const struct session *session, uint64_t address)
{
    const struct machine *machine = session_machine(session);
    uint64_t number = (address - WINDOW_NOWHERE) / WINDOW_SLOT_SIZE;
    if (number >= image_count(machine->image))
        return 0;
    uint64_t first_run = machine->first_runs[number];
    return !first_run || machine->instructions < first_run ? (unsigned)number : 0;
}

static uint64_t shift_for_lldb(const struct machine *machine, uint64_t selected,
                               struct place process)
{
    uint64_t offset = is_at_alias(process) ? process.placement.code : process.placement.data;
    vector_each (section, &process.image->sections) {
        if (section->is_code)
            continue;
        uint64_t start = section->address + offset;
        uint64_t space =
            is_at_alias(process) ? process.space : space_of_global(machine, process, start);
        return offset + span_shift(machine, selected, space, start, section->size, section->size);
    }
    return offset;
}

/* A kernel that no frame runs has no space of its own, and so fits any that maps its globals. */
static uint64_t word_for_lldb(const struct session *session, struct frame_id frame, uint64_t word)
{
    const struct machine *machine = session_machine(session);
    uint64_t selected = variable_spaces_selected(session);
    if (word == FRAME_WORD_POINTERS)
        return frame_space(machine, frame.task, frame.depth) == selected;
    uint64_t number = (word - FRAME_WORD_GLOBALS) / 2;
    bool is_flag = (word - FRAME_WORD_GLOBALS) % 2;
    struct place process;
    if (number >= image_count(machine->image))
        return 0;
    if (!find_process(machine, frame, image_numbered(machine->image, (unsigned)number), &process))
        return is_flag ? 0 : WINDOW_NOWHERE;
    uint64_t shift = shift_for_lldb(machine, selected, process);
    return is_flag ? process.space == selected || (!number && !process.space && !shift) : shift;
}

static bool find_frame_word(const struct machine *machine, uint64_t address, struct frame_id *frame,
                            uint64_t *word)
{
    uint64_t in_entry = address % CALL_TABLE_ENTRY_SIZE;
    *word = (address - WINDOW_FRAMES) >> 56 << 2 | in_entry / WORD;
    return machine->type->translate && address % WORD == 0 &&
           call_table_frame_at(machine, (address << 8 >> 8) - in_entry, &frame->task,
                               &frame->depth);
}

/* lldb reads whole lines of its cache, so the words of frames that do not exist read as zeros. */
size_t variable_spaces_read_frames(const struct session *session, uint64_t address, uint8_t *bytes,
                                   size_t size)
{
    const struct machine *machine = session_machine(session);
    bool has_frame = false;
    size = min_u64(size, MEMORY_PAGE_SIZE) / WORD * WORD;
    for (size_t done = 0; done < size; done += WORD) {
        struct frame_id frame;
        uint64_t word, value = 0;
        if (find_frame_word(machine, address + done, &frame, &word)) {
            has_frame = true;
            value = word_for_lldb(session, frame, word);
        }
        store_little(bytes + done, WORD, value);
    }
    return has_frame ? size : 0;
}

static void note(struct variable_spaces *spaces, struct noted_span noted)
{
    spaces->notes[spaces->count++ % NOTED_SPAN_LIMIT] = noted;
}

static void note_pointer(struct variable_spaces *spaces, uint64_t pointer, uint64_t space)
{
    struct span span = {pointer, saturating_add(pointer, POINTER_REACH - 1)};
    note(spaces, (struct noted_span){span, space, .is_pointee = true, .has_pointers = true});
}

static void note_variable(struct session *session, uint64_t start, uint64_t size, uint64_t space,
                          bool has_pointers)
{
    struct variable_spaces *spaces = &session->stop.variable_spaces;
    struct span span = {start, saturating_add(start, size - 1)};
    note(spaces, (struct noted_span){span, space, .has_pointers = has_pointers});
    spaces->previous = (struct noted_span){0};
    spaces->latest = space;
    spaces->is_mixed |= space != variable_spaces_selected(session);
}

/* Says of the latest note which global it is. */
static void mark_global(struct session *session, uint64_t slot, uint64_t offset)
{
    struct variable_spaces *spaces = &session->stop.variable_spaces;
    spaces->notes[(spaces->count - 1) % NOTED_SPAN_LIMIT].global =
        (struct global_copy){slot, offset};
}

static void note_global(struct session *session, uint64_t slot, uint64_t offset)
{
    const struct machine *machine = session_machine(session);
    const struct image *image = image_of_slot(machine, slot);
    uint64_t address = slot % WINDOW_SLOT_SIZE;
    const struct symbol *symbol = image_symbol_at(image, address);
    uint64_t size = max_u64(symbol ? symbol->size : 0, 1);
    struct place process;
    if (!find_process(machine, selected_frame(session), image, &process)) {
        note_variable(session, address + offset, size, NO_SPACE, false);
        if (offset != WINDOW_NOWHERE + image->number * WINDOW_SLOT_SIZE)
            mark_global(session, slot, offset);
        return;
    }
    struct data_offset *latest =
        table_find(&session->process.data_offsets, &(uint64_t){image->number});
    if (!latest)
        latest = table_add(&session->process.data_offsets, (struct data_offset){image->number, 0});
    latest->offset = offset;
    note_variable(session, address + offset, size,
                  space_of_global(machine, process, address + offset), true);
    mark_global(session, slot, offset);
    if (is_at_alias(process)) /* gdb may have the symbols there too, and pointers lead there */
        note_variable(session, address + process.placement.code, size, process.space, true);
}

static const struct call *call_of(const struct machine *machine, const struct task *task,
                                  uint64_t index)
{
    return task ? tasks_call_at(&machine->calls, task, index) : calls_at(&machine->calls, index);
}

static void note_local(struct session *session, struct frame_id frame, bool has_pointers)
{
    struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    uint64_t space = frame_space(machine, frame.task, frame.depth);
    struct call own = {.stack_pointer = type->get_register(machine, type->roles.stack_pointer),
                       .frame_pointer = type->get_register(machine, type->roles.frame_pointer)};
    if (frame.task || frame.depth < machine->calls.state.depth)
        own = *call_of(machine, frame.task, frame.depth);
    uint64_t size = own.frame_pointer - own.stack_pointer;
    note_variable(session, own.stack_pointer, (size > FRAME_SIZE_LIMIT ? 0 : size) + ARGUMENT_ROOM,
                  space, has_pointers);
}

static void select_frame(struct session *session, struct frame_id frame)
{
    struct variable_spaces *spaces = &session->stop.variable_spaces;
    variable_spaces_forget(spaces);
    spaces->selected_thread = frame.task ? frame.task->id : threads_running(session);
    spaces->selected_depth = frame.depth;
}

static void note_frame_word(struct session *session, uint64_t address)
{
    struct frame_id frame;
    uint64_t word;
    if (!find_frame_word(session_machine(session), address, &frame, &word))
        return;
    if (word == FRAME_WORD_LOCAL || word == FRAME_WORD_POINTERS)
        note_local(session, frame, word == FRAME_WORD_POINTERS);
    else if (word == FRAME_WORD_SELECTED)
        select_frame(session, frame);
}

bool variable_spaces_note_write(struct session *session, uint64_t address)
{
    struct frame_id frame;
    uint64_t word;
    if (address < WINDOW_FRAMES || address >= WINDOW_FRAMES_END ||
        !find_frame_word(session_machine(session), address, &frame, &word) ||
        word != FRAME_WORD_SELECTED)
        return false;
    select_frame(session, frame);
    return true;
}

static bool vouches_for(const struct session *session, const struct noted_span *noted,
                        uint64_t address)
{
    return session->features.has_extension ||
           (!noted->is_spent &&
            (!noted->is_pointee || address - noted->span.first < NEAR_POINTER_REACH));
}

/*
 * The latest note of an address says its space. Returns the index of one that also vouches for it,
 * or else of that latest one, or NOTED_SPAN_LIMIT.
 */
static size_t find_note(const struct session *session, uint64_t address)
{
    const struct variable_spaces *spaces = &session->stop.variable_spaces;
    size_t latest = NOTED_SPAN_LIMIT;
    for (size_t age = 1; age <= min_u64(spaces->count, NOTED_SPAN_LIMIT); age++) {
        size_t index = (spaces->count - age) % NOTED_SPAN_LIMIT;
        const struct noted_span *noted = &spaces->notes[index];
        if (!span_has(noted->span, address))
            continue;
        latest = latest < NOTED_SPAN_LIMIT ? latest : index;
        if (noted->space == spaces->notes[latest].space && vouches_for(session, noted, address))
            return index;
    }
    return latest;
}

struct global_copy variable_spaces_global_at(const struct variable_spaces *spaces, uint64_t address)
{
    for (size_t age = 1; age <= min_u64(spaces->count, NOTED_SPAN_LIMIT); age++) {
        const struct noted_span *noted = &spaces->notes[(spaces->count - age) % NOTED_SPAN_LIMIT];
        if (noted->global.slot && span_has(noted->span, address))
            return noted->global;
    }
    return (struct global_copy){0};
}

/* gdb reads a string or the units of `x` piece by piece, and `x += 1` writes what it has read. */
static bool continues_read(const struct variable_spaces *spaces, uint64_t address)
{
    return spaces->previous.span.last && span_has(spaces->previous.span, address);
}

/* The span that was read is noted again, so that the pointers in it do not override it. */
static void note_guest_read(struct session *session, uint64_t address, const uint8_t *bytes,
                            size_t size)
{
    struct variable_spaces *spaces = &session->stop.variable_spaces;
    size_t index = find_note(session, address);
    struct noted_span holder = spaces->previous;
    if (index < NOTED_SPAN_LIMIT && vouches_for(session, &spaces->notes[index], address)) {
        spaces->notes[index].is_spent = true;
        holder = spaces->notes[index];
    } else if (!continues_read(spaces, address)) {
        return;
    }
    for (size_t i = 0; holder.has_pointers && i < min_u64(size / WORD, POINTERS_PER_READ); i++)
        note_pointer(spaces, load_little(bytes + i * WORD, WORD), holder.space);
    note(spaces, holder);
    spaces->previous = holder;
    spaces->previous.span = (struct span){address, saturating_add(address, size)};
}

/* Optimized code's variables are in the record of the call to it, or in the frame's registers. */
static bool is_outside_memory(uint64_t address)
{
    return call_table_is_argument(address) ||
           (address >= WINDOW_REGISTERS && address < WINDOW_REGISTERS_END);
}

void variable_spaces_note_read(struct session *session, uint64_t address, const uint8_t *bytes,
                               size_t size)
{
    struct variable_spaces *spaces = &session->stop.variable_spaces;
    if (!session->dialect->selects_memory_by_thread)
        return; /* lldb keeps what it has read, so its reads say nothing */
    if (size == WORD && address >= WINDOW_GLOBALS && address < WINDOW_GLOBALS_END) {
        if (image_of_slot(session_machine(session), address))
            note_global(session, address, load_little(bytes, WORD));
    } else if (size == WORD && address >= WINDOW_FRAMES && address < WINDOW_FRAMES_END) {
        note_frame_word(session, address);
    } else if (size == WORD && is_outside_memory(address)) {
        if (spaces->count && spaces->notes[(spaces->count - 1) % NOTED_SPAN_LIMIT].has_pointers)
            note_pointer(spaces, load_little(bytes, WORD), spaces->latest);
    } else if (spaces->is_mixed) {
        note_guest_read(session, address, bytes, size);
    }
}

void variable_spaces_forget(struct variable_spaces *spaces)
{
    spaces->count = spaces->selected_thread = 0;
    spaces->previous = (struct noted_span){0};
    spaces->is_mixed = false;
}

/*
 * A kernel on its own has no slots. So under a process's frame, an address among the kernel's
 * globals is the kernel's if the process has nothing there, and otherwise could be either's.
 */
static bool find_without_slot(const struct session *session, uint64_t address, uint64_t *space)
{
    const struct machine *machine = session_machine(session);
    const struct section *section = *space ? image_section_at(machine->image, address) : NULL;
    struct place place;
    uint64_t physical;
    if (!section || section->is_code || image_count(machine->image) > 1 ||
        is_in_image(machine, selected_frame(session), machine->image, &place))
        return true;
    if (translate(machine, *space, address, &physical))
        return physical == address;
    *space = 0;
    return true;
}

bool variable_spaces_find(const struct session *session, uint64_t address, uint64_t *space)
{
    const struct machine *machine = session_machine(session);
    const struct variable_spaces *spaces = &session->stop.variable_spaces;
    *space = variable_spaces_selected(session);
    if (!spaces->is_mixed)
        return find_without_slot(session, address, space);
    size_t index = find_note(session, address);
    const struct noted_span *noted = index < NOTED_SPAN_LIMIT ? &spaces->notes[index] : NULL;
    bool is_certain = noted && vouches_for(session, noted, address);
    if (!is_certain && continues_read(spaces, address)) {
        noted = &spaces->previous;
        is_certain = true;
    }

    uint64_t here, there, other = noted ? noted->space : spaces->latest;
    bool is_here = translate(machine, *space, address, &here);
    bool is_there = translate(machine, other, address, &there);
    if (!noted && (!is_there || is_here))
        return (!is_there || here == there) && find_without_slot(session, address, space);
    if (other == NO_SPACE)
        return false;
    *space = other;
    return is_certain || !is_here || (is_there && here == there);
}
