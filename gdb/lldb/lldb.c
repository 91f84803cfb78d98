/* The packets that only lldb sends, and the symbol file that it reads. */
#include "base/escape.h"
#include "base/file.h"
#include "base/text.h"
#include "protocol.h"
#include "symbols/symbol_file.h"

/* No gdb asks this, and lldb does before it asks anything about the machine. */
static bool handle_host_info(struct session *session, UNUSED struct request *request)
{
    session->dialect = &lldb_dialect;
    return session_send(session);
}

/* WillPublicStop() asks this, and forgets the registers of each thread in the answer. */
static bool handle_threads_info(struct session *session, UNUSED struct request *request)
{
    return session_reply(session, lldb_note_stop_shown(session) ? "[{\"tid\":1}]" : "[]");
}

const struct packet_handler lldb_packets[] = {
    {"jThreadsInfo", handle_threads_info},
    {"qHostInfo", handle_host_info},
    {0},
};

/*
 * Returns the file's path as a string to free, or NULL. lldb knows a library by its path, so each
 * has its own. An alias gets the main file whole, with trampolines that lie as far off as its code.
 */
static char *publish_symbols(struct session *session, const struct library *library)
{
    const struct lldb *lldb = &session->lldb;
    const struct image *image = library_image(session->libraries, library);
    struct report report = {0};
    struct buffer file = {0}, name = {0};
    const char *program = path_name(image->path);
    text_add_printable(&name, program, strlen(program));
    if (library != session->libraries->all.items)
        buffer_printf(&name, "@0x%" PRIx64, library->placement.code);
    if (library->image)
        symbol_file_build_library(image, library->placement, true, &file);
    else
        symbol_file_build_for_lldb(image, &file);
    char *path = lldb->publish(lldb->publisher_context, buffer_text(&name), &file, &report);
    if (!path)
        console_notice(session, "lldb has no symbols: %s", buffer_text(&report.text));
    buffer_free(&name);
    buffer_free(&file);
    report_free(&report);
    return path;
}

static void add_library(struct session *session, struct library *library, struct buffer *out)
{
    if (!library->path)
        library->path = publish_symbols(session, library);
    if (!library->path)
        return;
    buffer_add_text(out, "<library name=\"");
    escape_xml(out, library->path);
    buffer_printf(out, "\" lm=\"0x0\" l_addr=\"0x%" PRIx64 "\" l_ld=\"0x0\"/>",
                  library->placement.code);
}

bool lldb_add_libraries(struct session *session, struct request annex, struct buffer *out)
{
    buffer_add_text(out, "<library-list-svr4 version=\"1.0\">");
    if (session->dialect == &lldb_dialect && session->lldb.publish) {
        session->features.reads_libraries = true;
        session->process.has_new_libraries = false;
        vector_each (library, &session->libraries->all) {
            if (library->is_listed)
                add_library(session, library, out);
        }
    }
    buffer_add_text(out, "</library-list-svr4>");
    return request_ends(&annex);
}

void lldb_free(struct lldb *lldb)
{
    table_free(&lldb->swapped_watchpoints);
}
