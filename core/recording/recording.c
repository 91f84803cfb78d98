/* The file around a recording's content: its header, checksums and compression. */
#include "recording/recording.h"

#include "base/bytes.h"
#include "base/checksum.h"
#include "base/file.h"
#include "recording/content.h"

#define MAGIC "\x89WHYREC\n"
#define CONTENT_LIMIT GIB

enum {
    VERSION = 3,
    COMPRESSION_LEVEL = 3,
};

/* The header's words. */
enum field {
    FIELD_MAGIC,
    FIELD_VERSION,
    FIELD_CONTENT_SIZE,
    FIELD_PACKED_SIZE,
    FIELD_PACKED_CHECKSUM,
    FIELD_HEADER_CHECKSUM,
    FIELD_COUNT,
};

enum {
    WORD = sizeof(uint64_t),
    HEADER_SIZE = FIELD_COUNT * WORD,
};

void recording_destroy(struct recording *recording)
{
    if (!recording)
        return;
    vector_each (disk, &recording->disks)
        free(disk->name);
    image_release(recording->image);
    free(recording->release);
    vector_free(&recording->disks);
    bookmarks_free(&recording->bookmarks);
    vector_free(&recording->digests);
    event_log_free(&recording->answers);
    event_log_free(&recording->edits);
    buffer_free(&recording->unread_input);
    free(recording);
}

static bool starts_as_magic(const struct buffer *file)
{
    return memcmp(buffer_text(file), MAGIC, min_u64(file->size, WORD)) == 0;
}

bool recording_is_meant(const char *path, const struct buffer *file)
{
    return path_has_extension(path, RECORDING_EXTENSION) || (file->size && starts_as_magic(file));
}

static uint64_t field_of(const uint8_t *header, enum field field)
{
    return load_little(header + (size_t)field * WORD, WORD);
}

static void set_field(uint8_t *header, enum field field, uint64_t value)
{
    store_little(header + (size_t)field * WORD, WORD, value);
}

static bool check_header(const char *path, const struct buffer *file, struct report *report)
{
    if (!starts_as_magic(file))
        return report_error(report, path, "not a recording, or its first bytes are damaged");
    if (file->size < HEADER_SIZE)
        return report_error(report, path, "the recording is cut short, within its header");
    if (field_of(file->bytes, FIELD_HEADER_CHECKSUM) != checksum(file->bytes, HEADER_SIZE - WORD))
        return report_error(report, path, "the recording is damaged: its header's checksum fails");
    uint64_t version = field_of(file->bytes, FIELD_VERSION);
    if (!version)
        return report_error(report, path, "the recording is damaged: it has no format version");
    if (version > VERSION)
        return report_error(report, path,
                            "the recording has format version %" PRIu64
                            ", and this whydbg reads only up to %d; use a newer one",
                            version, VERSION);
    return true;
}

static bool check_packed(const char *path, const struct buffer *file, struct report *report)
{
    uint64_t size = field_of(file->bytes, FIELD_PACKED_SIZE);
    if (size > file->size - HEADER_SIZE)
        return report_error(report, path,
                            "the recording is cut short: it has %zu of its %" PRIu64 " bytes",
                            file->size, saturating_add(size, HEADER_SIZE));
    if (size < file->size - HEADER_SIZE)
        return report_error(report, path, "the recording is damaged: other bytes follow its end");
    if (field_of(file->bytes, FIELD_PACKED_CHECKSUM) != checksum(file->bytes + HEADER_SIZE, size))
        return report_error(report, path, "the recording is damaged: its checksum fails");
    if (field_of(file->bytes, FIELD_CONTENT_SIZE) > CONTENT_LIMIT)
        return report_error(report, path, "the recording's content passes the limit of 1 GiB");
    return true;
}

static void code_content(struct codec *codec, struct recording *recording,
                         enum recording_sources sources)
{
    struct image *image = recording->image;
    code_program(codec, image);
    code_variables(codec, image);
    code_bounds(codec, &image->bounds);
    code_sources(codec, image, sources);
    code_run(codec, recording, image->type);
    code_others(codec, image, sources);
}

static struct recording *read_content(const char *path, const struct buffer *file,
                                      struct unpacker *content, struct report *report)
{
    struct recording *recording = allocate(1, sizeof *recording);
    recording->image = image_create(NULL, path);
    struct codec codec = {.in = content,
                          .version = (unsigned)field_of(file->bytes, FIELD_VERSION),
                          .file_size = file->size};
    code_content(&codec, recording, WITH_SOURCES);
    codec_require(&codec, codec.problem || !unpacker_take(content, 1),
                  "more follows its last field");
    if (!codec.problem && !content->has_failed) {
        image_finish(recording->image);
        vector_each (other, &recording->image->others)
            image_finish(*other);
        return recording;
    }
    report_error(report, path, "the recording is damaged: %s",
                 content->has_failed ? "its content cannot be unpacked" : codec.problem);
    recording_destroy(recording);
    return NULL;
}

struct recording *recording_read(const char *path, const struct buffer *file, struct report *report)
{
    if (!check_header(path, file, report) || !check_packed(path, file, report))
        return NULL;
    struct unpacker content = unpacker_open(file->bytes + HEADER_SIZE, file->size - HEADER_SIZE,
                                            field_of(file->bytes, FIELD_CONTENT_SIZE));
    struct recording *recording = read_content(path, file, &content, report);
    unpacker_close(&content);
    return recording;
}

bool recording_pack(const struct buffer *content, struct buffer *out)
{
    if (content->size > CONTENT_LIMIT)
        return false;
    size_t start = out->size;
    size_t room = min_u64(ZSTD_compressBound(content->size), FILE_SIZE_LIMIT - HEADER_SIZE);
    uint8_t *header = buffer_extend(out, HEADER_SIZE + room);
    size_t size = ZSTD_compress(header + HEADER_SIZE, room, buffer_text(content), content->size,
                                COMPRESSION_LEVEL);
    if (ZSTD_isError(size)) {
        buffer_truncate(out, start);
        return false;
    }
    set_field(header, FIELD_MAGIC, load_little(MAGIC, WORD));
    set_field(header, FIELD_VERSION, VERSION);
    set_field(header, FIELD_CONTENT_SIZE, content->size);
    set_field(header, FIELD_PACKED_SIZE, size);
    set_field(header, FIELD_PACKED_CHECKSUM, checksum(header + HEADER_SIZE, size));
    set_field(header, FIELD_HEADER_CHECKSUM, checksum(header, HEADER_SIZE - WORD));
    buffer_truncate(out, start + HEADER_SIZE + size);
    return true;
}

bool recording_write(const struct recording *recording, enum recording_sources sources,
                     const char *path, struct buffer *out, struct report *report)
{
    if (recording->passed_limit)
        return report_error(report, path,
                            "not recorded: the run's inputs passed the limit of %" PRIu64 " MiB",
                            recording->passed_limit / MIB);
    struct buffer content = {0};
    struct codec codec = {.out = &content, .version = VERSION, .file_size = FILE_SIZE_LIMIT};
    size_t start = out->size;
    /* A writing codec changes nothing that it is given. */
    code_content(&codec, (struct recording *)recording, sources);
    if (!codec.problem && !recording_pack(&content, out))
        codec.problem = "it would pass the limit of 256 MiB, or of 1 GiB unpacked";
    codec.file_size = out->size - start;
    if (!codec_weigh(&codec, 0))
        buffer_truncate(out, start);
    buffer_free(&content);
    return !codec.problem || report_error(report, path, "not recorded: %s", codec.problem);
}
