#include "packets/libraries.h"

#include "base/escape.h"
#include "run/library_event.h"
#include "served_files.h"
#include "symbols/symbol_file.h"

/* Despite its name, solib_target_relocate_section_addresses() takes `address` for an offset. */
static void add_library(const struct session *session, const struct library *library,
                        struct buffer *out)
{
    char *path = files_library_path(session, library);
    buffer_add_text(out, "<library name=\"" FILES_ON_TARGET);
    escape_xml(out, path);
    buffer_add_text(out, "\">");
    for (size_t i = symbol_file_section_count(library_image(session->libraries, library)); i; i--)
        buffer_printf(out, "<section address=\"0x%" PRIx64 "\"/>", library->placement.code);
    buffer_add_text(out, "</library>");
    free(path);
}

bool libraries_add_xml(struct session *session, struct request annex, struct buffer *out)
{
    const struct libraries *libraries = session->libraries;
    session->features.reads_libraries = true;
    if (session->stop.reply.cause != CAUSE_NEW_LIBRARY)
        library_event_skip(session);
    buffer_add_text(out, "<library-list>");
    for (size_t i = 1; i < libraries->all.count; i++) {
        if (libraries->all.items[i].is_listed)
            add_library(session, &libraries->all.items[i], out);
    }
    buffer_add_text(out, "</library-list>");
    return request_ends(&annex);
}

const struct library *libraries_named(const struct session *session, const struct buffer *name)
{
    const struct libraries *libraries = session->libraries;
    for (size_t i = 1; i < libraries->all.count; i++) {
        char *path = files_library_path(session, &libraries->all.items[i]);
        bool is_same = files_is_named(name, path);
        free(path);
        if (is_same)
            return &libraries->all.items[i];
    }
    return NULL;
}
