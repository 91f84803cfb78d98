#include "why/checker/findings.h"

#include "why/checker/heap.h"

enum {
    TRACE_LIMIT = 8192, /* past this, a new backtrace keeps only its first frame */
};

static struct occasion occasion_of(struct frame_cursor cursor, uint64_t position, unsigned limit)
{
    struct occasion occasion = {.position = position};
    struct frame frame;
    while (!occasion.has_more_frames && frames_next(&cursor, &frame)) {
        if (occasion.frame_count < limit)
            occasion.frames[occasion.frame_count++] = frame;
        else
            occasion.has_more_frames = true;
    }
    return occasion;
}

static struct occasion occasion_of_call(const struct machine *machine, unsigned limit)
{
    struct frame_cursor cursor = frames_begin(machine, NULL);
    cursor.left--;
    return occasion_of(cursor, machine->instructions - 1, limit);
}

uint32_t trace_of_call(struct why_checker *checker)
{
    const struct machine *machine = &checker->cpu->machine;
    uint64_t depth = machine->calls.state.depth;
    struct trace_key key = {place_here(machine, machine->pc).image,
                            .space = machine_space(machine)};
    for (size_t i = 0; i < min_u64(depth, COUNT_OF(key.returns)); i++)
        key.returns[i] = calls_at(&machine->calls, depth - 1 - i)->return_address;
    const struct trace *trace = table_find(&checker->traces, &key);
    unsigned limit = FINDING_FRAMES;
    if (!trace && checker->traces.count >= TRACE_LIMIT) {
        key = (struct trace_key){key.image, .returns = {key.returns[0]}};
        trace = table_find(&checker->traces, &key);
        limit = 1;
    }
    if (!trace)
        trace = table_add(&checker->traces, (struct trace){key, occasion_of_call(machine, limit)});
    return (uint32_t)(trace - checker->traces.items);
}

static struct occasion traced(const struct why_checker *checker, uint32_t trace, uint64_t position)
{
    struct occasion occasion = checker->traces.items[trace].occasion;
    occasion.position = position;
    return occasion;
}

static struct frame frame_of_site(const struct site *site, uint64_t space)
{
    struct place place = {site->image, site->address, .space = space};
    const struct line *line = place_line(place);
    return (struct frame){
        .pc = site->address,
        .place = place,
        .name = place_function(place)->name,
        .file = line ? site->image->files.items[line->file] : NULL,
        .line = line ? line->number : 0,
    };
}

static struct finding_object describe(const struct why_checker *checker,
                                      const struct object *object)
{
    struct finding_object described = {object->kind, object->address, .size = object->size};
    if (object->kind == OBJECT_BLOCK) {
        described.made = traced(checker, object->maker, object->made_at);
        if (object->is_dead)
            described.freed = traced(checker, object->freer, object->freed_at);
        return described;
    }
    const struct site *site = &checker->sites.items[object->maker];
    described.name = site->name;
    if (object->kind == OBJECT_LOCAL)
        described.made = (struct occasion){
            object->made_at, {frame_of_site(site, object->space)}, .frame_count = 1};
    return described;
}

/* Code with no source line is told apart by its address, which no line's key has. */
static struct finding_key key_of_frame(const struct frame *frame, enum finding_kind kind)
{
    return (struct finding_key){
        frame->place.image,
        {(uintptr_t)frame->file, frame->file ? frame->line : frame->place.address},
        kind,
    };
}

static bool is_new_place(struct why_checker *checker, struct finding_key key)
{
    if (table_find(&checker->places, &key))
        return false;
    table_add(&checker->places, key);
    return true;
}

/* Adds to the leak that has this key, if any. If not, the next one to be added has the key. */
static bool joins_group(struct why_checker *checker, struct finding_key key, uint64_t size)
{
    finding_list *findings = &checker->checker.findings;
    const struct known_finding *known = table_find(&checker->leaks, &key);
    if (!known) {
        table_add(&checker->leaks, (struct known_finding){key, findings->count});
        return false;
    }
    findings->items[known->index].count++;
    findings->items[known->index].size += size;
    return true;
}

/* The slice ends, so that the finding can be shown in order with the guest's output. */
static void add(struct why_checker *checker, const struct finding *finding)
{
    vector_push(&checker->checker.findings, *finding);
    machine_charge(&checker->cpu->machine, SLICE_BUDGET);
}

static void report(struct why_checker *checker, struct finding *finding, uint32_t tag)
{
    const struct object *object = checker_object(checker, tag);
    if (!is_new_place(checker, key_of_frame(&finding->at.frames[0], finding->kind)))
        return;
    if (object->kind)
        finding->object = describe(checker, object);
    add(checker, finding);
}

/* A prologue has the line of its function's brace, but is better known by the function's own. */
static void prefer_declaration(struct frame *frame)
{
    const struct image *image = frame->place.image;
    const struct symbol *function = place_function(frame->place);
    const struct subprogram *subprogram =
        function ? variables_subprogram_at(&image->variables, function->address) : NULL;
    if (frame->file && subprogram && subprogram->declared.number &&
        place_line(frame->place) == image_line_at(image, function->address)) {
        frame->file = image->files.items[subprogram->declared.file];
        frame->line = subprogram->declared.number;
    }
}

void report_here(struct why_checker *checker, struct finding finding, uint32_t tag)
{
    const struct machine *machine = &checker->cpu->machine;
    struct place place = place_here(machine, machine->pc);
    bool is_excused = finding.kind != FINDING_STACK_OVERFLOW && heap_is_running(checker);
    if (!place_is_code(place) || is_excused ||
        !is_new_place(checker, (struct finding_key){place.image, {1, place.address}, finding.kind}))
        return;
    finding.at = occasion_of(frames_begin(machine, NULL), machine->instructions, FINDING_FRAMES);
    if (finding.kind == FINDING_STACK_OVERFLOW)
        prefer_declaration(&finding.at.frames[0]);
    report(checker, &finding, tag);
}

void report_at_call(struct why_checker *checker, struct finding finding, uint32_t tag)
{
    finding.at = occasion_of_call(&checker->cpu->machine, FINDING_FRAMES);
    report(checker, &finding, tag);
}

/* Every `new` calls malloc() from one line, so those leaks are told apart by operator new's caller.
 */
static const struct frame *frame_of_leak(const struct occasion *made)
{
    const struct frame *frame = made->frames;
    for (unsigned i = 0; i + 1 < made->frame_count && i < 3; i++) {
        const char *name = made->frames[i].name;
        if (name && (strncmp(name, "_Znw", 4) == 0 || strncmp(name, "_Zna", 4) == 0))
            frame = &made->frames[i + 1];
    }
    return frame;
}

void report_leak(struct why_checker *checker, uint32_t number)
{
    const struct object *block = checker_object(checker, number);
    const struct occasion *made = &checker->traces.items[block->maker].occasion;
    if (joins_group(checker, key_of_frame(frame_of_leak(made), FINDING_LEAK), block->size))
        return;
    struct finding_object object = describe(checker, block);
    add(checker, &(struct finding){FINDING_LEAK, object.made, .address = block->address,
                                   .size = block->size, .object = object, .count = 1});
}
