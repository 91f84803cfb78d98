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

/* lldb selects a thread only for its registers, and takes all to have the same memory. */
static struct frame_id selected_frame(const struct session *session)
{
    const struct variable_spaces *spaces = &session->stop.variable_spaces;
    struct thread thread = session->dialect->selects_memory_by_thread
                               ? threads_selected(session)
                               : threads_get(session, threads_running(session));
    struct frame_id frame = innermost_frame(session_machine(session), thread.task);
    if (spaces->selected_thread == thread.id)
        frame.depth = min_u64(frame.depth, spaces->selected_depth);
    return frame;
}

static uint64_t selected_space(const struct session *session)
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
 * One that has yet to run has an address that leads nowhere, since with none gdb would abort.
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
        process.placement.data = latest ? latest->offset : WINDOW_NOWHERE;
    }
    store_little(bytes, WORD, process.placement.data);
    return WORD;
}

static uint64_t shift_for_lldb(const struct machine *machine, struct frame_id frame,
                               const struct image *image)
{
    struct place process;
    if (!find_process(machine, frame, image, &process))
        return WINDOW_NOWHERE;
    uint64_t offset = is_at_alias(process) ? process.placement.code : process.placement.data;
    vector_each (section, &image->sections) {
        if (section->is_code)
            continue;
        uint64_t start = section->address + offset;
        uint64_t space =
            is_at_alias(process) ? process.space : space_of_global(machine, process, start);
        return offset + span_shift(machine, space, start, section->size, section->size);
    }
    return offset;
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
            if (word - FRAME_WORD_GLOBALS < image_count(machine->image))
                value = shift_for_lldb(
                    machine, frame,
                    image_numbered(machine->image, (unsigned)word - FRAME_WORD_GLOBALS));
        }
        store_little(bytes + done, WORD, value);
    }
    return has_frame ? size : 0;
}

static void note(struct variable_spaces *spaces, uint64_t start, uint64_t size, uint64_t space)
{
    spaces->notes[spaces->count++ % NOTED_SPAN_LIMIT] =
        (struct noted_span){{start, saturating_add(start, size - 1)}, space};
}

static void note_variable(struct session *session, uint64_t start, uint64_t size, uint64_t space)
{
    struct variable_spaces *spaces = &session->stop.variable_spaces;
    note(spaces, start, size, space);
    spaces->latest = space;
    spaces->is_mixed |= space != selected_space(session);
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
        note_variable(session, address + offset, size, NO_SPACE);
        return;
    }
    struct data_offset *latest =
        table_find(&session->process.data_offsets, &(uint64_t){image->number});
    if (!latest)
        latest = table_add(&session->process.data_offsets, (struct data_offset){image->number, 0});
    latest->offset = offset;
    note_variable(session, address + offset, size,
                  space_of_global(machine, process, address + offset));
    if (is_at_alias(process)) /* gdb may have the symbols there too, and pointers lead there */
        note_variable(session, address + process.placement.code, size, process.space);
}

static const struct call *call_of(const struct machine *machine, const struct task *task,
                                  uint64_t index)
{
    return task ? tasks_call_at(&machine->calls, task, index) : calls_at(&machine->calls, index);
}

/* Optimized code's parameters are not in its frame, but in the record of the call to it. */
static void note_local(struct session *session, struct frame_id frame)
{
    struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    uint64_t space = frame_space(machine, frame.task, frame.depth);
    struct call own = {.stack_pointer = type->get_register(machine, type->roles.stack_pointer),
                       .frame_pointer = type->get_register(machine, type->roles.frame_pointer)};
    if (frame.task || frame.depth < machine->calls.state.depth)
        own = *call_of(machine, frame.task, frame.depth);
    for (size_t i = 0; frame.depth && i < CALL_ARGUMENT_COUNT; i++)
        note(&session->stop.variable_spaces,
             call_of(machine, frame.task, frame.depth - 1)->arguments[i], POINTER_REACH, space);
    uint64_t size = own.frame_pointer - own.stack_pointer;
    note_variable(session, own.stack_pointer, (size > FRAME_SIZE_LIMIT ? 0 : size) + ARGUMENT_ROOM,
                  space);
}

static void note_frame_word(struct session *session, uint64_t address)
{
    struct variable_spaces *spaces = &session->stop.variable_spaces;
    struct frame_id frame;
    uint64_t word;
    if (!find_frame_word(session_machine(session), address, &frame, &word))
        return;
    if (word == FRAME_WORD_LOCAL) {
        note_local(session, frame);
    } else if (word == FRAME_WORD_SELECTED) {
        variable_spaces_forget(spaces);
        spaces->selected_thread = frame.task ? frame.task->id : threads_running(session);
        spaces->selected_depth = frame.depth;
    }
}

static const struct noted_span *find_note(const struct variable_spaces *spaces, uint64_t address)
{
    for (size_t age = 1; age <= min_u64(spaces->count, NOTED_SPAN_LIMIT); age++) {
        const struct noted_span *noted = &spaces->notes[(spaces->count - age) % NOTED_SPAN_LIMIT];
        if (span_has(noted->span, address))
            return noted;
    }
    return NULL;
}

/* The span that was read is noted again, since gdb may read on in it. */
static void note_pointers(struct variable_spaces *spaces, struct noted_span holder,
                          const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < min_u64(size / WORD, POINTERS_PER_READ); i++)
        note(spaces, load_little(bytes + i * WORD, WORD), POINTER_REACH, holder.space);
    spaces->notes[spaces->count++ % NOTED_SPAN_LIMIT] = holder;
}

void variable_spaces_note_read(struct session *session, uint64_t address, const uint8_t *bytes,
                               size_t size)
{
    struct variable_spaces *spaces = &session->stop.variable_spaces;
    if (size == WORD && address >= WINDOW_GLOBALS && address < WINDOW_GLOBALS_END) {
        if (image_of_slot(session_machine(session), address))
            note_global(session, address, load_little(bytes, WORD));
    } else if (size == WORD && address >= WINDOW_FRAMES && address < WINDOW_FRAMES_END) {
        note_frame_word(session, address);
    } else if (size == WORD && address >= WINDOW_REGISTERS && address < WINDOW_REGISTERS_END) {
        note(spaces, load_little(bytes, WORD), POINTER_REACH, spaces->latest);
    } else if (spaces->is_mixed) {
        const struct noted_span *holder = find_note(spaces, address);
        if (holder)
            note_pointers(spaces, *holder, bytes, size);
    }
}

void variable_spaces_forget(struct variable_spaces *spaces)
{
    spaces->count = spaces->selected_thread = 0;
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
    *space = selected_space(session);
    if (!spaces->is_mixed)
        return find_without_slot(session, address, space);
    const struct noted_span *noted = find_note(spaces, address);
    if (noted && noted->space != NO_SPACE)
        *space = noted->space;
    if (noted)
        return noted->space != NO_SPACE;

    uint64_t here, there;
    if (!translate(machine, spaces->latest, address, &there))
        return find_without_slot(session, address, space);
    if (translate(machine, *space, address, &here))
        return here == there && find_without_slot(session, address, space);
    *space = spaces->latest;
    return true;
}
