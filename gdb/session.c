#include "packets/regions.h"
#include "protocol.h"
#include "recording.h"

enum {
    CONSOLE_PACKET_SIZE = 8192
};

static const struct packet_handler *const topics[] = {
    memory_packets,    breakpoint_packets, execution_packets, register_packets,
    query_packets,     file_packets,       lifecycle_packets, monitor_packets,
    extension_packets, thread_packets,     lldb_packets,      region_packets,
};

struct session *session_create(struct target *target)
{
    struct session *session = allocate(1, sizeof *session);
    session->target = target;
    session->dialect = &gdb_dialect;
    session->trampolines = allocate(1, sizeof *session->trampolines);
    session->libraries = allocate(1, sizeof *session->libraries);
    libraries_reset(session->libraries, &target->run);
    session_reset_process(session);
    recording_await_opening(session);
    return session;
}

void session_reset_process(struct session *session)
{
    struct process *process = &session->process;
    reply_reset(session);
    pending_clear(session);
    table_free(&process->threads.known);
    table_free(&process->watched_values);
    table_free(&process->data_offsets);
    table_free(&process->hidden_breakpoints);
    table_free(&process->made_calls);
    inferior_calls_free(&process->calls);
    buffer_free(&process->failed_start);
    *process = (struct process){0};
}

void session_destroy(struct session *session)
{
    query_destroy(session->query);
    breakpoints_clear(session);
    probes_remove_owned(&session->target->probes, session, PROBES_THAT_STOP);
    session_reset_process(session);
    vector_each (packet, &session->transport.queue)
        buffer_free(&packet->payload);
    vector_free(&session->transport.queue);
    watchpoints_free(&session->watchpoints);
    lldb_free(&session->lldb);
    trampolines_free(session->trampolines);
    free(session->trampolines);
    libraries_free(session->libraries);
    free(session->libraries);
    for (size_t i = 0; i < OPEN_FILE_LIMIT; i++)
        buffer_free(&session->files.open[i]);
    struct buffer *buffers[] = {
        &session->transport.reader.payload,
        &session->data,
        &session->reply,
        &session->console,
        &session->refusal,
        &session->transport.last_packet,
        &session->transport.output,
        &session->scan.pattern,
        &session->files.symbols,
    };
    for (size_t i = 0; i < COUNT_OF(buffers); i++)
        buffer_free(buffers[i]);
    free(session);
}

void session_set_logger(struct session *session, session_logger *logger, void *context)
{
    session->transport.logger = logger;
    session->transport.logger_context = context;
}

void session_set_console(struct session *session, session_console *show, void *context)
{
    session->show_elsewhere = show;
    session->console_context = context;
}

void session_set_publisher(struct session *session, session_publisher *publisher, void *context)
{
    session->lldb.publish = publisher;
    session->lldb.publisher_context = context;
}

static void log_packet(struct session *session, char direction, const struct buffer *payload)
{
    if (session->transport.logger)
        session->transport.logger(session->transport.logger_context, direction, payload->bytes,
                                  payload->size);
}

/* Sends a packet if gdb awaits one of its kind, and returns whether it did. */
static bool send_packet(struct session *session, enum awaited kind, const struct buffer *payload)
{
    if (session->transport.awaited < kind)
        return false;
    if (kind == AWAITS_REPLY)
        session->transport.awaited = AWAITS_NOTHING;
    log_packet(session, '<', payload);
    buffer_truncate(&session->transport.last_packet, 0);
    packet_write(&session->transport.last_packet, payload->bytes, payload->size);
    buffer_add(&session->transport.output, session->transport.last_packet.bytes,
               session->transport.last_packet.size);
    if (session->transport.may_be_abandoned && session->features.omits_acks) {
        buffer_add_text(&session->transport.output, "$$"); /* read_frame() fails at the second */
        session->transport.awaited = AWAITS_NOTHING;
    }
    return true;
}

/* Text that gdb is not listening for stays until it is. */
void session_flush_console(struct session *session)
{
    struct buffer *console = &session->console;
    size_t sent = 0;
    if (console->size && session->show_elsewhere &&
        session->show_elsewhere(session->console_context, console))
        sent = console->size;
    for (bool is_heard = true; is_heard && sent < console->size;) {
        size_t size = min_u64(console->size - sent, CONSOLE_PACKET_SIZE);
        struct buffer payload = {0};
        buffer_add_byte(&payload, 'O');
        buffer_add_hex(&payload, console->bytes + sent, size);
        is_heard = send_packet(session, AWAITS_CONSOLE, &payload);
        sent += is_heard ? size : 0;
        buffer_free(&payload);
    }
    buffer_consume(console, sent);
}

void session_keep_alive(struct session *session)
{
    struct buffer payload = {0};
    buffer_add_byte(&payload, 'O');
    session_flush_console(session);
    send_packet(session, AWAITS_CONSOLE, &payload);
    buffer_free(&payload);
}

void session_open_console(struct session *session)
{
    session->transport.awaited = AWAITS_CONSOLE;
    session_flush_console(session);
}

void session_print(struct session *session, const void *bytes, size_t size)
{
    buffer_add(&session->console, bytes, size);
    if (size)
        session->is_line_open = ((const char *)bytes)[size - 1] != '\n';
    if (session->console.size >= CONSOLE_PACKET_SIZE)
        session_flush_console(session);
}

void console_printf(struct session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&session->console, format, arguments);
    va_end(arguments);
}

void console_notice(struct session *session, const char *format, ...)
{
    console_printf(session, "%swhydbg: ", session->is_line_open ? "\n" : "");
    session->is_line_open = false;
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&session->console, format, arguments);
    va_end(arguments);
}

struct buffer *session_output(struct session *session)
{
    session_flush_console(session);
    return &session->transport.output;
}

size_t session_output_size(const struct session *session)
{
    return session->transport.output.size;
}

bool session_send(struct session *session)
{
    session_flush_console(session);
    send_packet(session, AWAITS_REPLY, &session->reply);
    buffer_truncate(&session->reply, 0);
    return true;
}

bool session_reply(struct session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&session->reply, format, arguments);
    va_end(arguments);
    return session_send(session);
}

bool session_refuse(struct session *session, const char *cause)
{
    buffer_truncate(&session->reply, 0);
    return session_reply(session, "E.%.*s", (int)strcspn(cause, "\n"), cause);
}

bool session_reply_to_write(struct session *session, bool is_written, struct buffer *cause)
{
    if (is_written)
        session_reply(session, "OK");
    else
        session_refuse(session, cause->size ? buffer_text(cause) : "this cannot be changed");
    buffer_free(cause);
    return true;
}

void session_write_refusal(struct buffer *out, const char *reason)
{
    char *payload = string_format("E.%s", reason);
    buffer_add_byte(out, '+');
    packet_write(out, (const uint8_t *)payload, strlen(payload));
    free(payload);
}

/* In a monitor command, gdb 13's remote_target::rcmd() takes an error with a text for bad hex. */
void session_write_farewell(const struct session *session, struct buffer *out, const char *reason)
{
    if (session->transport.awaited != AWAITS_CONSOLE) {
        session_write_refusal(out, reason);
        return;
    }
    char *line = string_format("whydbg: %s\n", reason);
    struct buffer payload = {0};
    buffer_add_byte(&payload, 'O');
    buffer_add_hex(&payload, line, strlen(line));
    buffer_add_byte(out, '+');
    packet_write(out, payload.bytes, payload.size);
    packet_write(out, (const uint8_t *)"E01", 3);
    buffer_free(&payload);
    free(line);
}

void session_receive(struct session *session, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        struct queued_packet packet = {.event = packet_read(&session->transport.reader, bytes[i])};
        if (!packet.event)
            continue;
        if (packet.event == PACKET_COMPLETE)
            buffer_add(&packet.payload, session->transport.reader.payload.bytes,
                       session->transport.reader.payload.size);
        session->transport.backlog += sizeof packet + packet.payload.capacity;
        vector_push(&session->transport.queue, packet);
    }
}

size_t session_backlog(const struct session *session)
{
    return session->transport.backlog;
}

enum disconnect_reason session_disconnect_reason(const struct session *session)
{
    return session->disconnect_reason;
}

/* Most names are one letter. The general packets' reach to a separator. */
static struct request take_name(struct request *request)
{
    const uint8_t *start = request->next;
    if (request_ends(request) || strchr("qQvbj", *start))
        return request_field(request, ":;,");
    return (struct request){start, ++request->next};
}

static void dispatch(struct session *session, const struct buffer *payload)
{
    const uint8_t *text = (const uint8_t *)buffer_text(payload);
    struct request request = {text, text + payload->size};
    struct request name = take_name(&request);
    buffer_truncate(&session->data, 0);
    log_packet(session, '>', payload);
    for (size_t topic = 0; topic < COUNT_OF(topics); topic++) {
        for (const struct packet_handler *row = topics[topic]; row->name; row++) {
            if (row->name[0] != (char)text[0] || !request_equals(name, row->name))
                continue;
            if (!row->handle(session, &request))
                session_refuse(session, "malformed packet");
            return;
        }
    }
    session_send(session); /* an empty reply means "unknown" */
}

static void acknowledge(struct session *session, uint8_t verdict)
{
    if (!session->features.omits_acks)
        buffer_add_byte(&session->transport.output, verdict);
}

static void attend(struct session *session, const struct queued_packet *packet)
{
    switch (packet->event) {
    case PACKET_COMPLETE:
        acknowledge(session, '+');
        dispatch(session, &packet->payload);
        break;
    case PACKET_OVERSIZED:
        acknowledge(session, '+');
        session_refuse(session, "the packet is larger than PacketSize");
        break;
    case PACKET_CORRUPT:
        acknowledge(session, '-');
        if (session->features.omits_acks) /* it will not be sent again, and its sender is waiting */
            session_refuse(session, "bad checksum");
        break;
    case PACKET_RESEND:
        if (!session->features.omits_acks)
            buffer_add(&session->transport.output, session->transport.last_packet.bytes,
                       session->transport.last_packet.size);
        break;
    case PACKET_INTERRUPT:
        if (reply_may_auto_resume(session))
            session->process.ctrl_c = CTRL_C_NEXT_RESUME;
        break;
    case PACKET_NOTHING:
        break;
    }
}

static void drop_next(struct transport *transport)
{
    struct queued_packet *packet = &transport->queue.items[transport->queue_taken++];
    transport->backlog -= sizeof *packet + packet->payload.capacity;
    buffer_free(&packet->payload);

    size_t left = transport->queue.count - transport->queue_taken;
    if (left <= transport->queue_taken) {
        memmove(transport->queue.items, packet + 1, left * sizeof *packet);
        transport->queue.count = left;
        transport->queue_taken = 0;
    }
}

static void attend_next(struct session *session)
{
    struct transport *transport = &session->transport;
    transport->awaited = AWAITS_REPLY;
    attend(session, &transport->queue.items[transport->queue_taken]);
    if (session->state != SESSION_RUNNING) /* some requests, such as `k`, have no reply */
        transport->awaited = AWAITS_NOTHING;
    drop_next(transport);
}

/* An interrupt overtakes the requests that wait for the job. */
static void take_interrupt(struct session *session)
{
    for (size_t i = session->transport.queue_taken; i < session->transport.queue.count; i++) {
        struct queued_packet *packet = &session->transport.queue.items[i];
        if (packet->event == PACKET_INTERRUPT && !session->job.interruption) {
            packet->event = PACKET_NOTHING;
            session->job.interruption = STOP_INTERRUPTED;
        }
    }
}

/* A new request shows that gdb has abandoned its monitor command, and a `-` that it has not. */
static void check_for_abandonment(struct session *session)
{
    struct transport *transport = &session->transport;
    while (transport->may_be_abandoned && transport->queue_taken < transport->queue.count) {
        const struct queued_packet *packet = &transport->queue.items[transport->queue_taken];
        bool is_request = packet->event == PACKET_COMPLETE;
        if (is_request && !long_command_take_turn(session, &packet->payload)) {
            transport->may_be_abandoned = false;
            transport->awaited = AWAITS_NOTHING;
            session->job.interruption = STOP_INTERRUPTED;
        } else {
            if (is_request)
                acknowledge(session, '+');
            drop_next(transport);
            transport->awaited = AWAITS_CONSOLE;
        }
    }
}

bool session_begin(struct session *session, session_job *job)
{
    session->job = (struct job){.advance = job, .state_before = session->state};
    session->state = SESSION_RUNNING;
    return true;
}

enum session_need session_finish(struct session *session)
{
    session->state = session->job.state_before;
    return SESSION_NEEDS_TIME;
}

void session_end_wait(struct session *session)
{
    console_notice(session, "the guest is waiting, and no input or timer is left to wake it\n");
    session->job.interruption = STOP_WAITING;
}

bool session_is_running(const struct session *session)
{
    return session->state == SESSION_RUNNING;
}

enum session_need session_work(struct session *session, bool may_run)
{
    if (session->is_over)
        return SESSION_NEEDS_CLOSING;
    if (session->state == SESSION_RUNNING) {
        take_interrupt(session);
        check_for_abandonment(session);
        return may_run || session->job.interruption ? session->job.advance(session)
                                                    : SESSION_NEEDS_HOST;
    }
    if (session->transport.queue_taken == session->transport.queue.count)
        return SESSION_NEEDS_REQUEST;
    attend_next(session);
    return SESSION_NEEDS_TIME;
}
