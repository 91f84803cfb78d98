#include "queries/findings.h"

#include "base/demangle.h"
#include "base/text.h"

enum {
    NAME_SHOWN = 200, /* bytes */
};

const char *finding_kind_name(enum finding_kind kind)
{
    static const char *const names[] = {
        [FINDING_STACK_OUT_OF_BOUNDS] = "stack-out-of-bounds",
        [FINDING_GLOBAL_OUT_OF_BOUNDS] = "global-out-of-bounds",
        [FINDING_HEAP_OUT_OF_BOUNDS] = "heap-out-of-bounds",
        [FINDING_INDEX_OUT_OF_BOUNDS] = "index-out-of-bounds",
        [FINDING_USE_AFTER_RETURN] = "use-after-return",
        [FINDING_USE_AFTER_FREE] = "use-after-free",
        [FINDING_DOUBLE_FREE] = "double-free",
        [FINDING_INVALID_FREE] = "invalid-free",
        [FINDING_UNINITIALIZED] = "uninitialized",
        [FINDING_NULL] = "null",
        [FINDING_STACK_OVERFLOW] = "stack-overflow",
        [FINDING_LEAK] = "leak",
    };
    return names[kind];
}

/* It is cut between two characters. */
static void add_at_most(struct buffer *out, const char *text, size_t most)
{
    size_t size = strnlen(text, most);
    while (size && ((uint8_t)text[size] & 0xc0) == 0x80)
        size--;
    text_add_printable(out, text, size);
    buffer_add_text(out, text[size] ? "..." : "");
}

static void add_name(struct buffer *out, const char *name)
{
    char *shown = demangle(name);
    add_at_most(out, shown, NAME_SHOWN);
    free(shown);
}

static void add_quoted(struct buffer *out, const char *name)
{
    buffer_add_byte(out, '\'');
    add_name(out, name);
    buffer_add_byte(out, '\'');
}

static void add_line_of(struct buffer *out, const struct frame *frame)
{
    add_at_most(out, frame->file, IMAGE_NAME_SHOWN);
    buffer_printf(out, ":%" PRIu32, frame->line);
}

static void add_owner(struct buffer *out, const struct finding_object *local)
{
    const char *name = local->made.frame_count ? local->made.frames[0].name : NULL;
    add_name(out, name ? name : "a function with no name");
}

static bool is_literal(const struct finding_object *global)
{
    return symbol_is_literal(&(struct symbol){.name = (char *)global->name, .kind = SYMBOL_DATA});
}

/* Adds "'squares' (40 bytes, local to main)", "a block of 12 bytes" and the like. */
static void add_object(struct buffer *out, const struct finding_object *object)
{
    bool is_local = object->kind == OBJECT_LOCAL;
    if (object->name && (is_local || !is_literal(object))) {
        add_quoted(out, object->name);
        buffer_add_text(out, " (");
        text_add_count(out, object->size, "byte");
        buffer_add_text(out, is_local ? ", local to " : ", global");
        if (is_local)
            add_owner(out, object);
        buffer_add_byte(out, ')');
        return;
    }
    const char *noun = is_local                       ? "local"
                       : object->kind == OBJECT_BLOCK ? "block"
                       : object->name                 ? "constant"
                                                      : "global";
    buffer_printf(out, "a %s of ", noun);
    text_add_count(out, object->size, "byte");
    if (is_local) {
        buffer_add_text(out, " in ");
        add_owner(out, object);
    }
}

/* Adds where the used bytes lie, and the object. */
static void add_position(struct buffer *out, const struct finding *finding)
{
    const struct finding_object *object = &finding->object;
    uint64_t offset = finding->address - object->address;
    if ((int64_t)offset < 0) {
        buffer_add_text(out, "that starts ");
        text_add_count(out, -offset, "byte");
        buffer_add_text(out, " before ");
    } else if (offset == object->size) {
        buffer_add_text(out, "just past ");
    } else if (offset > object->size) {
        buffer_add_text(out, "that starts ");
        text_add_count(out, offset - object->size, "byte");
        buffer_add_text(out, " past ");
    } else if (finding->size > object->size - offset) {
        buffer_printf(out, "from offset %" PRIu64 " over the end of ", offset);
    } else {
        buffer_printf(out, "at offset %" PRIu64 " of ", offset);
    }
    add_object(out, object);
}

static const char *use_name(enum finding_use use)
{
    static const char *const names[] = {
        [USE_NONE] = "use",  [USE_READ] = "read",     [USE_WRITE] = "write", [USE_CALL] = "call",
        [USE_FREE] = "free", [USE_BRANCH] = "branch", [USE_PRINT] = "print",
    };
    return names[use];
}

static void add_use(struct buffer *out, const struct finding *finding)
{
    buffer_add_text(out, use_name(finding->use));
    if (finding->size) {
        buffer_add_text(out, " of ");
        text_add_count(out, finding->size, "byte");
    }
}

static void describe_access(struct buffer *out, const struct finding *finding)
{
    add_use(out, finding);
    buffer_add_byte(out, ' ');
    add_position(out, finding);
    if (finding->kind == FINDING_USE_AFTER_FREE)
        buffer_add_text(out, ", which has been freed");
    else if (finding->kind == FINDING_USE_AFTER_RETURN)
        buffer_add_text(out, ", whose function has returned");
}

static void describe_index(struct buffer *out, const struct finding *finding)
{
    const struct finding_index *index = &finding->index;
    buffer_printf(out, "%s at index %" PRId64 " of ", use_name(finding->use), index->value);
    if (index->array) {
        add_quoted(out, index->array);
        buffer_add_text(out, ", ");
    }
    buffer_add_text(out, "an array of ");
    text_add_count(out, index->length, "element");
    if (finding->object.kind != OBJECT_NONE) {
        buffer_add_text(out, " in ");
        add_object(out, &finding->object);
    }
}

static void describe_free(struct buffer *out, const struct finding *finding)
{
    const struct finding_object *object = &finding->object;
    int64_t offset = (int64_t)(finding->address - object->address);
    buffer_add_text(out, "free of ");
    if (object->kind == OBJECT_NONE) {
        buffer_printf(out, "0x%" PRIx64, finding->address);
    } else {
        if (offset)
            buffer_printf(out, "a pointer to offset %" PRId64 " of ", offset);
        add_object(out, object);
    }
    if (finding->kind == FINDING_DOUBLE_FREE)
        buffer_add_text(out, ", which has been freed already");
    else if (object->kind != OBJECT_BLOCK)
        buffer_add_text(out, ", which the allocator did not give");
}

static void describe_unset(struct buffer *out, const struct finding *finding)
{
    bool is_address = finding->use != USE_BRANCH && finding->use != USE_PRINT;
    buffer_printf(out, "%s %s depends on a value that was never set",
                  is_address ? "the address of a" : "a", use_name(finding->use));
    if (finding->object.kind != OBJECT_NONE) {
        buffer_add_text(out, ", from ");
        add_object(out, &finding->object);
    }
}

static void describe_null(struct buffer *out, const struct finding *finding)
{
    add_use(out, finding);
    if (finding->address)
        buffer_printf(out, " at offset %" PRIu64 " from a null pointer", finding->address);
    else
        buffer_add_text(out, " through a null pointer");
}

static void describe_overflow(struct buffer *out, const struct finding *finding)
{
    if (finding->object.kind == OBJECT_NONE) {
        buffer_printf(out, "the stack has no room left, and its pointer falls to 0x%" PRIx64,
                      finding->address);
        return;
    }
    buffer_add_text(out, "the stack grows out of ");
    add_object(out, &finding->object);
}

static void describe_leak(struct buffer *out, const struct finding *finding)
{
    buffer_add_text(out, "nothing points to ");
    if (finding->count > 1) {
        buffer_printf(out, "%" PRIu64 " blocks of ", finding->count);
        text_add_count(out, finding->size, "byte");
        buffer_add_text(out, " in all, which were allocated here and never freed");
        return;
    }
    buffer_add_text(out, "a block of ");
    text_add_count(out, finding->size, "byte");
    buffer_add_text(out, ", which was allocated here and never freed");
}

static void add_sentence(struct buffer *out, const struct finding *finding)
{
    switch (finding->kind) {
    case FINDING_STACK_OUT_OF_BOUNDS:
    case FINDING_GLOBAL_OUT_OF_BOUNDS:
    case FINDING_HEAP_OUT_OF_BOUNDS:
    case FINDING_USE_AFTER_RETURN:
    case FINDING_USE_AFTER_FREE:
        describe_access(out, finding);
        break;
    case FINDING_INDEX_OUT_OF_BOUNDS:
        describe_index(out, finding);
        break;
    case FINDING_DOUBLE_FREE:
    case FINDING_INVALID_FREE:
        describe_free(out, finding);
        break;
    case FINDING_UNINITIALIZED:
        describe_unset(out, finding);
        break;
    case FINDING_NULL:
        describe_null(out, finding);
        break;
    case FINDING_STACK_OVERFLOW:
        describe_overflow(out, finding);
        break;
    case FINDING_LEAK:
        describe_leak(out, finding);
        break;
    }
}

void finding_add_summary(const struct finding *finding, const struct image *image,
                         struct buffer *out)
{
    const struct frame *frame = finding->at.frames;
    const struct frame *end = frame + finding->at.frame_count;
    while (frame != end && !frame->file)
        frame++;
    if (frame != end)
        add_line_of(out, frame);
    else
        add_at_most(out, image->path, IMAGE_NAME_SHOWN);
    buffer_printf(out, ": %s: ", finding_kind_name(finding->kind));
    add_sentence(out, finding);
}

static void add_occasion(struct buffer *out, const char *event, const struct occasion *occasion)
{
    if (!occasion->frame_count)
        return;
    buffer_printf(out, "  %s instruction %" PRIu64 ":\n", event, occasion->position);
    for (unsigned i = 0; i < occasion->frame_count; i++) {
        const struct frame *frame = &occasion->frames[i];
        buffer_printf(out, "    #%-2u 0x%" PRIx64 " in ", i, frame->pc);
        add_name(out, frame->name ? frame->name : "??");
        if (frame->file) {
            buffer_add_text(out, " at ");
            add_line_of(out, frame);
        }
        buffer_add_byte(out, '\n');
    }
    if (occasion->has_more_frames)
        buffer_add_text(out, "    and more\n");
}

/* Whether the access would have been inside its object, had the sizes been as `sizeof` says. */
static bool explains(const struct resized *resized, const struct finding *finding)
{
    const struct finding_object *object = &finding->object;
    uint64_t last = finding->address + finding->size - 1 - object->address;
    if (resized->size > resized->assumed_size)
        return object->kind == OBJECT_BLOCK && object->size % resized->assumed_size == 0 &&
               last / resized->size < object->size / resized->assumed_size;
    return object->name && strcmp(object->name, resized->name) == 0 &&
           object->size == resized->size && last < resized->assumed_size;
}

/* A block of one struct is likelier than an array of a smaller one. */
static const struct resized *likely_cause(const struct finding *finding)
{
    const struct image *image = finding->at.frame_count ? finding->at.frames[0].place.image : NULL;
    bool is_overrun = finding->kind == FINDING_STACK_OUT_OF_BOUNDS ||
                      finding->kind == FINDING_GLOBAL_OUT_OF_BOUNDS ||
                      finding->kind == FINDING_HEAP_OUT_OF_BOUNDS;
    const struct resized *best = NULL;
    if (!image || !is_overrun)
        return NULL;
    vector_each (resized, &image->bounds.resized) {
        if (explains(resized, finding) && (!best || resized->assumed_size > best->assumed_size))
            best = resized;
    }
    return best;
}

static void add_note(struct buffer *out, const struct finding *finding)
{
    const struct resized *cause = likely_cause(finding);
    if (cause) {
        buffer_add_text(out, "  note: the likely cause is how the compiler pads structs: it gave ");
        add_quoted(out, cause->name);
        buffer_printf(out, " %" PRIu64 " bytes, but its sizeof is %" PRIu64 "\n", cause->size,
                      cause->assumed_size);
    }
}

void finding_add_report(const struct finding *finding, const struct image *image,
                        struct buffer *out)
{
    const struct finding_object *object = &finding->object;
    finding_add_summary(finding, image, out);
    buffer_add_byte(out, '\n');
    add_occasion(out, "at", &finding->at);
    if (finding->kind != FINDING_LEAK) {
        add_occasion(out, "the block was freed at", &object->freed);
        add_occasion(out,
                     object->kind == OBJECT_BLOCK ? "the block was allocated at"
                                                  : "the local was made at",
                     &object->made);
    }
    add_note(out, finding);
}
