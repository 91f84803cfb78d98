/* The run itself as part of a recording: its options, its events and its end. */
#include <signal.h>
#include <stdio.h>

#include "history/edits.h"
#include "recording/content.h"

#define IMPOSSIBLE_EVENT "an event could not have happened"
#define TOO_MANY_EVENTS "its events pass the limit of 512 MiB"
/* No read of input or of a disk is longer, and neither is a debugger's packet. */
#define EVENT_SIZE_LIMIT INPUT_AHEAD_LIMIT
#define MEMORY_LIMIT (64 * GIB)
/* Far past any real run, and low enough that no machine's sums of times overflow. */
#define POSITION_LIMIT (UINT64_C(1) << 60)

enum {
    ERRNO_LIMIT = 4095
};

_Static_assert(ANSWER_KEY == 5 && EDIT_COMMAND == 7 && ENDING_WAIT == 5 && VIEW_PHYSICAL == 1,
               "recordings hold the numbers of these enumerators");

struct coder {
    struct codec *codec;
    const struct recording *recording;
    const struct machine_type *type;
};

/* Codes the fields between the position and the data. */
typedef void event_coder(const struct coder *coder, struct event *event);
typedef bool event_test(const struct coder *coder, const struct event *event, const uint8_t *data);

static void code_answer(const struct coder *coder, struct event *answer)
{
    codec_up_to(coder->codec, answer->kind, ANSWER_KEY);
    codec_up_to(coder->codec, answer->disk, HOST_DISK_LIMIT - 1);
    codec_up_to(coder->codec, answer->place, INT64_MAX);
    codec_word(coder->codec, answer->result);
}

static bool is_sound_answer(const struct coder *coder, const struct event *answer,
                            UNUSED const uint8_t *data)
{
    int64_t result = answer->result;
    bool is_of_disk = answer->disk < coder->recording->disks.count && result >= -ERRNO_LIMIT;
    switch (answer->kind) {
    case ANSWER_INPUT:
        return result == answer->size && result > 0;
    case ANSWER_KEY:
        return result == answer->size && result > 0 && result <= UINT8_MAX;
    case ANSWER_AVAILABLE:
        return result >= 0 && !answer->size;
    case ANSWER_DISK_SIZE:
        return is_of_disk && !answer->size;
    case ANSWER_DISK_READ:
        return is_of_disk && result <= IO_DISK_LIMIT && answer->size == (result > 0 ? result : 0);
    default:
        return is_of_disk && result <= IO_DISK_LIMIT && !answer->size;
    }
}

/* Returns NULL past the last one. */
static const char *place_name(const struct machine_type *type, unsigned kind, uint64_t number)
{
    if (kind == EDIT_COMMAND)
        return type->commands ? type->commands[number].name : NULL;
    return number < type->register_count ? type->registers[number].name : NULL;
}

/* Registers and commands go by name, as their numbers may change. */
static void code_named_place(const struct coder *coder, struct event *edit)
{
    struct codec *codec = coder->codec;
    char *name = (char *)place_name(coder->type, edit->kind, edit->place);
    codec_text(codec, &name);
    if (!codec_is_reading(codec))
        return;
    const char *known;
    while ((known = place_name(coder->type, edit->kind, edit->place)) && strcmp(known, name) != 0)
        edit->place++;
    codec_require(codec, known, "an edit names no register or command of the machine");
    free(name);
}

static void code_edit(const struct coder *coder, struct event *edit)
{
    codec_up_to(coder->codec, edit->kind, EDIT_COMMAND);
    if (edit->kind == EDIT_REGISTER || edit->kind == EDIT_ASSIGN || edit->kind == EDIT_COMMAND)
        code_named_place(coder, edit);
    else
        codec_word(coder->codec, edit->place);
    codec_word(coder->codec, edit->result);
}

static bool is_sound_edit(const struct coder *coder, const struct event *edit, const uint8_t *data)
{
    switch (edit->kind) {
    case EDIT_REGISTER:
    case EDIT_ASSIGN:
        return !coder->type->registers[edit->place].is_read_only;
    case EDIT_MEMORY:
        return edit->size && (uint64_t)edit->result <= VIEW_PHYSICAL;
    case EDIT_CALL:
        return coder->type->link != NULL;
    case EDIT_COMMAND:
        return coder->type->commands[edit->place].changes_state && edit->size &&
               !data[edit->size - 1];
    default:
        return true;
    }
}

static size_t count_events(const struct event_log *log)
{
    size_t count = 0;
    for (uint64_t at = log->start; event_log_at(log, at); at = event_log_after(log, at))
        count++;
    return count;
}

/* Returns the position of the last event. */
static uint64_t code_log(const struct coder *coder, struct event_log *log, event_coder *code_fields,
                         event_test *is_sound)
{
    struct codec *codec = coder->codec;
    uint64_t count = codec_number(codec, count_events(log), UINT64_MAX);
    codec_require(codec, count <= RECORDER_LOG_LIMIT / sizeof(struct event), TOO_MANY_EVENTS);
    uint64_t position = 0;
    for (uint64_t at = log->start; count && !codec->problem; count--) {
        const struct event *kept = event_log_at(log, at); /* none when reading */
        struct event event = kept ? *kept : (struct event){0};
        codec_step(codec, &event.position, &position);
        code_fields(coder, &event);
        codec_up_to(codec, event.size, UINT32_MAX);
        codec_require(codec, event.size <= EVENT_SIZE_LIMIT, IMPOSSIBLE_EVENT);
        const uint8_t *data = codec_bytes(codec, kept ? kept->data : NULL, event.size);
        if (!codec_require(codec, data && is_sound(coder, &event, data), IMPOSSIBLE_EVENT))
            break;
        if (!kept)
            event_log_append(log, &event, data);
        at = event_log_after(log, at);
        codec_require(codec, at - log->start <= RECORDER_LOG_LIMIT, TOO_MANY_EVENTS);
    }
    return position;
}

static void code_digest(struct codec *codec, struct digest *digest)
{
    codec_up_to(codec, digest->registers, UINT32_MAX);
    codec_up_to(codec, digest->sampling_bits, 63);
    codec_up_to(codec, digest->memory, UINT32_MAX);
}

/* Returns the last position of either. */
static uint64_t code_marks(struct codec *codec, struct recording *recording)
{
    uint64_t checked = 0;
    codec_each (codec, digest, &recording->digests) {
        uint64_t before = checked;
        codec_step(codec, &digest->position, &checked);
        codec_require(codec, checked > before, "two digests are at one position");
        code_digest(codec, digest);
    }
    uint64_t named = 0;
    codec_each (codec, bookmark, &recording->bookmarks) {
        codec_step(codec, &bookmark->position, &named);
        codec_name(codec, &bookmark->name);
    }
    return max_u64(checked, named);
}

static void code_ending(struct codec *codec, struct ending *ending)
{
    codec_up_to(codec, ending->kind, ENDING_WAIT);
    codec_up_to(codec, ending->code, UINT8_MAX);
    codec_require(codec, ending->kind != ENDING_FAULT || (ending->code && ending->code <= SIGSYS),
                  "it ends with an unknown signal");
    char *message = ending->message;
    codec_name(codec, &message);
    if (!codec_is_reading(codec))
        return;
    snprintf(ending->message, sizeof ending->message, "%s", message);
    free(message);
}

static void code_pace(struct codec *codec, enum input_pace *pace)
{
    static const enum input_pace paces[] = {PACE_TIME, PACE_REST, PACE_IDLE};
    size_t number = 0;
    while (number < COUNT_OF(paces) && paces[number] != *pace)
        number++;
    number = codec_number(codec, number, codec->version >= 2 ? 2 : 1);
    if (codec_is_reading(codec))
        *pace = paces[number];
}

/* A run of version 1 keeps its rules when it is saved again. */
static void code_rules(struct codec *codec, struct image *image)
{
    if (codec->version < 2) {
        image->has_first_rules = true;
        return;
    }
    codec_flag(codec, image->has_first_rules);
    codec_flag(codec, image->ignores_execute_bit);
}

static void code_options(struct codec *codec, struct recording *recording)
{
    codec_up_to(codec, recording->memory_size, MEMORY_LIMIT);
    code_pace(codec, &recording->input_pace);
    codec_flag(codec, recording->has_threads);
    code_rules(codec, recording->image);
    codec_each (codec, disk, &recording->disks) {
        codec_text(codec, &disk->name);
        codec_up_to(codec, disk->size, INT64_MAX);
        codec_require(codec, recording->disks.count <= HOST_DISK_LIMIT, "it has too many disks");
    }
}

void code_run(struct codec *codec, struct recording *recording, const struct machine_type *type)
{
    struct coder coder = {codec, recording, type};
    codec_name(codec, &recording->release);
    code_options(codec, recording);
    uint64_t answered = code_log(&coder, &recording->answers, code_answer, is_sound_answer);
    uint64_t edited = code_log(&coder, &recording->edits, code_edit, is_sound_edit);
    uint64_t marked = code_marks(codec, recording);
    size_t unread = codec_number(codec, recording->unread_input.size, RECORDER_LOG_LIMIT);
    if (codec_weigh(codec, unread))
        codec_contents(codec, &recording->unread_input, unread);
    codec_flag(codec, recording->has_input_ended);
    codec_up_to(codec, recording->end.position, POSITION_LIMIT);
    code_digest(codec, &recording->end);
    code_ending(codec, &recording->ending);

    uint64_t end = recording->end.position;
    codec_require(codec,
                  max_u64(edited, marked) <= end &&
                      (answered < end || !recording->answers.entries.size),
                  "something happens after its end");
    codec_require(codec, end || recording->ending.kind != ENDING_EXIT, "it halts before it begins");
}
