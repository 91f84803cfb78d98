/* The vFile packets, which read the files that exist only in memory. None reaches the host's. */
#include <sys/stat.h>

#include "base/bytes.h"
#include "packets/final_memory.h"
#include "packets/libraries.h"
#include "recording.h"
#include "served_files.h"
#include "symbols/symbol_file.h"

/* The extension reads this small file to displace what gdb has cached; see final_memory.h. */
#define VERSION_FILE FILES_FOLDER "version"

/* The protocol's own numbers, whatever the host. */
enum {
    FILE_NO_SUCH_FILE = 2,
    FILE_BAD_DESCRIPTOR = 9,
    FILE_BAD_ADDRESS = 14,
    FILE_INVALID = 22,
    FILE_TOO_MANY_OPEN = 24,
    FILE_TOO_LARGE = 27,
    FILE_READ_ONLY = 30,
};

static bool fail(struct session *session, unsigned error)
{
    return session_reply(session, "F-1,%x", error);
}

static bool succeed_with(struct session *session, const void *bytes, size_t size)
{
    buffer_printf(&session->reply, "F%zx;", size);
    buffer_add(&session->reply, bytes, size);
    return session_send(session);
}

/* Each descriptor has its own copy, because gdb reads lazily and the program may be replaced. */
static bool open_file(struct session *session, struct request *request)
{
    uint64_t flags, mode;
    if (!request_hex(request, &session->data) || !request_text(request, ",") ||
        !request_pair(request, &flags, &mode))
        return fail(session, FILE_INVALID);
    bool is_recording = strcmp(buffer_text(&session->data), RECORDING_FILE) == 0;
    bool is_version = strcmp(buffer_text(&session->data), VERSION_FILE) == 0;
    bool is_symbols = files_names_symbols(session, &session->data);
    const struct library *library = libraries_named(session, &session->data);
    if (!is_recording && !is_version && !is_symbols && !library)
        return fail(session, FILE_NO_SUCH_FILE);
    if (flags)
        return fail(session, FILE_READ_ONLY);
    if (is_symbols && !session->files.symbols.size)
        symbol_file_build(session->target->run.image, &session->files.symbols);
    for (unsigned index = 0; index < OPEN_FILE_LIMIT; index++) {
        struct buffer *file = &session->files.open[index];
        if (file->size)
            continue;
        if (is_symbols)
            buffer_add(file, session->files.symbols.bytes, session->files.symbols.size);
        else if (library)
            symbol_file_build_library(library_image(session->libraries, library),
                                      library->placement, false, file);
        else if (is_version)
            buffer_add_text(file, WHYDBG_VERSION "\n");
        else if (!recording_export(session, file))
            return fail(session, FILE_TOO_LARGE);
        return session_reply(session, "F%x", index + 1);
    }
    return fail(session, FILE_TOO_MANY_OPEN);
}

static struct buffer *take_file(struct session *session, struct request *request)
{
    uint64_t descriptor;
    if (!request_number(request, &descriptor) || descriptor - 1 >= OPEN_FILE_LIMIT)
        return NULL;
    struct buffer *file = &session->files.open[descriptor - 1];
    return file->size ? file : NULL;
}

static bool read_file(struct session *session, struct request *request)
{
    const struct buffer *file = take_file(session, request);
    uint64_t size, offset;
    if (!file)
        return fail(session, FILE_BAD_DESCRIPTOR);
    if (!request_text(request, ",") || !request_pair(request, &size, &offset))
        return fail(session, FILE_INVALID);
    offset = min_u64(offset, file->size);
    size = min_u64(size, PACKET_SIZE_LIMIT / 2);
    if (!final_memory_read_file(session, file, offset, size, &session->data))
        return fail(session, FILE_BAD_ADDRESS);
    return succeed_with(session, session->data.bytes, session->data.size);
}

static bool describe_file(struct session *session, struct request *request)
{
    const struct buffer *file = take_file(session, request);
    if (!file)
        return fail(session, FILE_BAD_DESCRIPTOR);
    uint8_t status[64] = {0};
    store_big(status + 8, 4, S_IFREG | S_IRUSR | S_IRGRP | S_IROTH);
    store_big(status + 12, 4, 1); /* links */
    store_big(status + 28, 8, file->size);
    return succeed_with(session, status, sizeof status);
}

static bool close_file(struct session *session, struct request *request)
{
    struct buffer *file = take_file(session, request);
    if (!file)
        return fail(session, FILE_BAD_DESCRIPTOR);
    buffer_free(file);
    return session_reply(session, "F0");
}

static bool handle_vfile(struct session *session, struct request *request)
{
    if (request_text(request, ":open:"))
        return open_file(session, request);
    if (request_text(request, ":pread:"))
        return read_file(session, request);
    if (request_text(request, ":fstat:"))
        return describe_file(session, request);
    if (request_text(request, ":close:"))
        return close_file(session, request);
    if (request_text(request, ":setfs:"))
        return session_reply(session, "F0");
    if (request_text(request, ":pwrite:") || request_text(request, ":unlink:"))
        return fail(session, FILE_READ_ONLY);
    return session_send(session);
}

const struct packet_handler file_packets[] = {{"vFile", handle_vfile}, {0}};
