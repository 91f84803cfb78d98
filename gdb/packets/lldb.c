/* The packets that only lldb sends, and the parts of replies that only it reads. */
#include "base/escape.h"
#include "base/file.h"
#include "base/text.h"
#include "lldb/byte_order.h"
#include "protocol.h"
#include "symbols/symbol_file.h"

/* No gdb asks this, and lldb does before it asks anything about the machine. */
static bool handle_host_info(struct session *session, UNUSED struct request *request)
{
    session->lldb.is_client = true;
    return session_send(session);
}

const struct packet_handler lldb_packets[] = {{"qHostInfo", handle_host_info}, {0}};

static void add_exception(struct buffer *out, const char *description)
{
    buffer_add_text(out, "reason:exception;description:");
    buffer_add_hex(out, description, strlen(description));
    buffer_add_byte(out, ';');
}

/* With a mere signal, lldb would want to deliver it, and so refuse to go back. */
void lldb_add_cause(struct session *session)
{
    const struct stop *stop = &session->stop;
    struct buffer *out = &session->reply;
    struct watchpoint hit = {stop->address, stop->address + stop->size - 1, stop->watched};
    switch (stop->reason) {
    case STOP_BREAKPOINT:
        buffer_add_text(out, "reason:breakpoint;");
        break;
    case STOP_STEPPED:
        buffer_add_text(out, "reason:trace;");
        break;
    case STOP_WATCHPOINT:
        buffer_printf(out, "watch:%" PRIx64 ";", byte_order_watched_address(session, hit));
        break;
    case STOP_FAULT:
    case STOP_CAUGHT:
        add_exception(out, *stop->message ? stop->message : "a watched register changed");
        break;
    case STOP_LIMIT:
        add_exception(out, "instruction limit");
        break;
    case STOP_HISTORY_START:
        buffer_add_text(out, "replaylog:begin;");
        break;
    default:
        break;
    }
}

/* Returns the file's path as a string to free, or NULL. */
static char *publish_symbols(struct session *session)
{
    const struct lldb *lldb = &session->lldb;
    struct report report = {0};
    struct buffer file = {0};
    const char *program = path_name(session->target->run.image->path);
    char *name = text_printable(program, strlen(program));
    symbol_file_build_for_lldb(session->target->run.image, &file);
    char *path = lldb->publish(lldb->publisher_context, name, &file, &report);
    if (!path)
        session_tell(session, "lldb has no symbols: %s", buffer_text(&report.text));
    free(name);
    buffer_free(&file);
    report_free(&report);
    return path;
}

bool lldb_add_libraries(struct session *session, struct request annex, struct buffer *out)
{
    struct lldb *lldb = &session->lldb;
    if (lldb->is_client && lldb->publish && !lldb->symbol_path)
        lldb->symbol_path = publish_symbols(session);
    buffer_add_text(out, "<library-list-svr4 version=\"1.0\">");
    if (lldb->symbol_path) {
        buffer_add_text(out, "<library name=\"");
        escape_xml(out, lldb->symbol_path);
        buffer_add_text(out, "\" lm=\"0x0\" l_addr=\"0x0\" l_ld=\"0x0\"/>");
    }
    buffer_add_text(out, "</library-list-svr4>");
    return request_ends(&annex);
}

void lldb_tell_of_alias(struct session *session)
{
    const struct machine *machine = session_machine(session);
    uint64_t offset = machine->pc - machine_unalias(machine, machine->pc);
    if (!offset || session->has_told_of_alias || !session->lldb.symbol_path)
        return;
    session->has_told_of_alias = true;
    session_tell(session,
                 "the program runs at other addresses than it was loaded at. To move its "
                 "symbols and breakpoints there, use:\n"
                 "    target modules load --file \"%s\" --slide 0x%" PRIx64 "\n",
                 session->lldb.symbol_path, offset);
}

void lldb_free(struct lldb *lldb)
{
    free(lldb->symbol_path);
    table_free(&lldb->lifted);
    vector_free(&lldb->hits);
    table_free(&lldb->swapped_watchpoints);
}
