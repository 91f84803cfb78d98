#include "why/checker/heap.h"

#include "why/checker/accesses.h"
#include "why/checker/findings.h"
#include "why/checker/objects.h"

enum {
    CALL_LIMIT = 256,   /* past this, the oldest call is taken to have been abandoned */
    HANDLER_DEPTH = 64, /* a handler that goes deeper is taken for the code that it interrupted */
};

enum heap_role heap_role_at(const struct why_checker *checker, struct place place)
{
    vector_each (allocator, &checker->images[place.image->number].allocators) {
        if (allocator->address == place.address)
            return allocator->role;
    }
    return HEAP_NONE;
}

/* A handler that has interrupted the allocator is no part of it. */
static bool is_running(const struct calls *calls, const struct heap_call *call)
{
    if (call->task != calls->state.task || call->depth > calls->state.depth)
        return false;
    const struct call *made = calls_at(calls, call->depth - 1);
    if (made->return_address != call->return_address || made->stack_pointer != call->stack_pointer)
        return false;
    uint64_t searched = min_u64(calls->state.depth - call->depth, HANDLER_DEPTH);
    for (uint64_t index = calls->state.depth - searched; index < calls->state.depth; index++) {
        if (call_kind(calls_at(calls, index)) != CALL_PLAIN)
            return false;
    }
    return true;
}

static struct heap_call *running_call(const struct why_checker *checker)
{
    vector_each (call, &checker->heap_calls) {
        if (is_running(&checker->cpu->machine.calls, call))
            return call;
    }
    return NULL;
}

static void forget(struct why_checker *checker, const struct heap_call *call)
{
    size_t index = (size_t)(call - checker->heap_calls.items);
    vector_remove(&checker->heap_calls, index);
}

bool heap_is_running(const struct why_checker *checker)
{
    return running_call(checker);
}

/* The block that freeing this address frees, or 0. If that is in doubt, the block is no leak. */
static uint32_t live_block_at(struct why_checker *checker, uint64_t address)
{
    uint64_t physical = checker_physical(checker, address);
    const struct live_block *live = table_find(&checker->blocks, &physical);
    if (!live)
        return 0;
    if (object_is_original(checker, checker_object(checker, live->number)))
        return live->number;
    object_hide(checker, live->number);
    return 0;
}

static void release(struct why_checker *checker, uint32_t number, uint32_t trace, uint64_t position)
{
    struct object *block = checker_object(checker, number);
    struct live_block *live = table_find(&checker->blocks, &block->physical);
    if (live && live->number == number)
        table_remove(&checker->blocks, live);
    object_kill(block);
    block->freer = trace;
    block->freed_at = position;
}

/* A pointer into a global may be from a part of the allocator that has no name here. */
static bool may_be_allocated(const struct why_checker *checker, const struct object *object,
                             const struct image *image, uint64_t address)
{
    return object->is_arena || checker->images[image->number].has_inlined_malloc ||
           (object->kind == OBJECT_GLOBAL && !checker->has_allocated && address != object->address);
}

/* Whether the tag of a pointer that is given back says for certain what it points into. */
static bool is_conclusive(const struct why_checker *checker, uint32_t tag,
                          const struct image *image, uint64_t address)
{
    const struct object *object = checker_object(checker, tag);
    if (!tag_is_pointer(tag) || object->kind == OBJECT_NONE)
        return false;
    if (object->kind != OBJECT_BLOCK)
        return !may_be_allocated(checker, object, image, address);
    return object_is_original(checker, object) && (object->is_dead || !object->is_arena);
}

/* Returns the live block that is being given back, or 0. */
static uint32_t judge_release(struct why_checker *checker, const struct image *image)
{
    uint64_t address = checker_value(checker, WHY_A0);
    struct shadow shadow = checker->registers[WHY_A0];
    const struct object *object = checker_object(checker, shadow.tag);
    struct finding finding = {FINDING_INVALID_FREE, .use = USE_FREE, .address = address};
    if (shadow.unset) {
        finding.kind = FINDING_UNINITIALIZED;
    } else if (!address) {
        return 0;
    } else if (!is_conclusive(checker, shadow.tag, image, address)) {
        return live_block_at(checker, address);
    } else if (object->kind == OBJECT_BLOCK &&
               (address == object->address ||
                checker_physical(checker, address) == object->physical)) {
        if (!object->is_dead)
            return shadow.tag;
        finding.kind = FINDING_DOUBLE_FREE;
    }
    report_at_call(checker, finding, shadow.tag);
    return 0;
}

static void free_block(struct why_checker *checker, uint32_t number)
{
    if (!number)
        return;
    release(checker, number, trace_of_call(checker), checker->cpu->machine.instructions - 1);
    checker_fill(checker, checker_value(checker, WHY_A0), checker_object(checker, number)->size, 0);
}

static uint64_t size_asked(const struct why_checker *checker, enum heap_role role)
{
    uint64_t first = checker_value(checker, WHY_A0);
    uint64_t second = checker_value(checker, WHY_A0 + 1);
    return role == HEAP_MALLOC           ? first
           : role == HEAP_CALLOC         ? first * second
           : role == HEAP_POSIX_MEMALIGN ? checker_value(checker, WHY_A0 + 2)
                                         : second;
}

void heap_enter(struct why_checker *checker, enum heap_role role, const struct image *image)
{
    const struct machine *machine = &checker->cpu->machine;
    const struct calls *calls = &machine->calls;
    uint64_t first = checker_value(checker, WHY_A0);
    const struct heap_call *outer = running_call(checker);
    /* The same call is made again, so the earlier one was left by a longjmp or by the debugger. */
    if (outer && outer->role == role && outer->depth == calls->state.depth) {
        forget(checker, outer);
        outer = NULL;
    }
    if (outer && role == HEAP_FREE && outer->role != HEAP_REALLOC)
        free_block(checker, live_block_at(checker, first));
    if (outer || !calls->state.depth)
        return;

    const struct call *top = calls_at(calls, calls->state.depth - 1);
    const struct checked_image *checked = &checker->images[image->number];
    struct heap_call call = {
        .role = role,
        .task = calls->state.task,
        .depth = calls->state.depth,
        .return_address = top->return_address,
        .stack_pointer = top->stack_pointer,
        .position = machine->instructions - 1,
        .size = size_asked(checker, role),
        .argument = first,
        .is_hidden = !checked->has_free || checked->has_idle_free,
    };
    if (role == HEAP_FREE)
        free_block(checker, judge_release(checker, image));
    else if (role == HEAP_USABLE_SIZE)
        call.block = live_block_at(checker, first);
    else
        call.trace = trace_of_call(checker);
    if (role == HEAP_REALLOC)
        call.block = judge_release(checker, image);
    checker->registers[WHY_A0] = (struct shadow){0};
    if (checker->heap_calls.count == CALL_LIMIT)
        vector_remove(&checker->heap_calls, 0);
    vector_push(&checker->heap_calls, call);
}

/* `source` is the tag that the allocator's own pointer had. */
static uint32_t make_block(struct why_checker *checker, const struct heap_call *call,
                           uint64_t address, uint32_t source)
{
    /* A pool's blocks go all at once, with the block or the local that holds them. */
    bool is_pooled = false;
    if (tag_is_pointer(source)) {
        struct object *arena = checker_object(checker, source);
        is_pooled = arena->kind == OBJECT_LOCAL || (arena->kind == OBJECT_BLOCK && !arena->is_dead);
        arena->is_arena = arena->is_hidden = true;
    }
    uint32_t number = object_create(checker, OBJECT_BLOCK, address, call->size, call->trace);
    struct object *block = checker_object(checker, number);
    block->made_at = call->position;
    block->is_hidden = call->is_hidden || is_pooled;
    checker->has_allocated = true;
    if (block->physical == UINT64_MAX)
        return number;
    struct live_block *live = table_find(&checker->blocks, &block->physical);
    if (live)
        live->number = number;
    else
        table_add(&checker->blocks, (struct live_block){block->physical, number});
    return number;
}

/* Clears what a block that has moved leaves behind, where the new one does not lie over it. */
static void clear_old_bytes(struct why_checker *checker, uint64_t old, uint64_t old_size,
                            uint64_t address, uint64_t size)
{
    uint64_t old_end = saturating_add(old, old_size);
    uint64_t rest = max_u64(old, saturating_add(address, size));
    if (old < address)
        checker_fill(checker, old, min_u64(old_end, address) - old, 0);
    if (rest < old_end)
        checker_fill(checker, rest, old_end - rest, 0);
}

/* The allocator's own copying has carried the shadows. A block that stays keeps its pointers. */
static uint32_t resize(struct why_checker *checker, const struct heap_call *call, uint64_t address,
                       uint32_t source)
{
    struct object *old = checker_object(checker, call->block);
    uint64_t kept = old->size;
    uint32_t number = call->block;
    if (address == call->argument && !old->is_dead) {
        old->size = old->reach = call->size;
    } else {
        release(checker, call->block, call->trace, call->position);
        number = address ? make_block(checker, call, address, source) : 0;
    }
    clear_old_bytes(checker, call->argument, kept, address, call->size);
    if (call->size > kept)
        checker_fill(checker, address + kept, call->size - kept, TAG_ORIGIN + number);
    return number;
}

static uint32_t hand_out(struct why_checker *checker, const struct heap_call *call,
                         uint64_t address, uint32_t source)
{
    if (call->block && (address || !call->size))
        return resize(checker, call, address, source);
    if (!address)
        return 0;
    uint32_t number = make_block(checker, call, address, source);
    if (call->role != HEAP_REALLOC || !call->argument)
        checker_fill(checker, address, call->size,
                     call->role == HEAP_CALLOC ? 0 : TAG_ORIGIN + number);
    return number;
}

/* posix_memalign() gives its block through a pointer. */
static void hand_out_in_memory(struct why_checker *checker, const struct heap_call *call)
{
    const struct memory *memory = &checker->cpu->machine.memory;
    uint64_t physical = checker_physical(checker, call->argument);
    if ((uint32_t)checker_value(checker, WHY_R0) || call->argument % WHY_WORD ||
        memory_reach(memory, physical, WHY_WORD) < WHY_WORD)
        return;
    uint32_t number = hand_out(checker, call, load_little(memory->bytes + physical, WHY_WORD),
                               load_mixed(checker, physical, WHY_WORD).tag);
    shadow_store(&checker->memory, physical, WHY_WORD, (struct shadow){.tag = number});
}

/* A program that has asked malloc_usable_size() may use all that it was told of. */
static void grant(struct why_checker *checker, uint32_t number, uint64_t size)
{
    struct object *block = checker_object(checker, number);
    if (number && !block->is_dead && size > block->size)
        block->size = block->reach = size;
}

void heap_note_jump(struct why_checker *checker, uint64_t target)
{
    vector_each (call, &checker->heap_calls) {
        if (call->return_address != target ||
            call->stack_pointer != checker_value(checker, WHY_SP) ||
            call->task != checker->cpu->machine.calls.state.task)
            continue;
        struct shadow *result = &checker->registers[WHY_R0];
        if (call->role == HEAP_POSIX_MEMALIGN)
            hand_out_in_memory(checker, call);
        else if (call->role == HEAP_USABLE_SIZE)
            grant(checker, call->block, checker_value(checker, WHY_R0));
        else if (call->role != HEAP_FREE)
            *result = (struct shadow){
                .tag = hand_out(checker, call, checker_value(checker, WHY_R0), result->tag)};
        forget(checker, call);
        return;
    }
}
