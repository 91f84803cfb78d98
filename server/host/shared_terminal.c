#include "host/shared_terminal.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"

enum {
    JOB_CHECK_MILLISECONDS = 100,
    PATIENT_SLICES = 200, /* some tens of milliseconds, however busy the host is */
    ESCAPE = '\033',
    UNIT_LIMIT = 4096, /* of a line, in the terminal itself */
};

enum order {
    USE_SOCKET = 's',
    OFFER = 't',
    LEND = '+',
    TAKE_BACK = '-',
    USE_WINDOW = 'w',
    USE_GDBS_TERMINAL = 'g',
    USE_PACKETS = 'p',
};

/* The fields of /proc/PID/stat that follow the name. */
enum {
    STAT_STATE,
    STAT_GROUP = 2,
    STAT_FOREGROUND_GROUP = 5,
    STAT_FIELD_COUNT
};

/*
 * gdb starts the server in a session of its own. Job control does not reach it there, and
 * tcgetpgrp() fails, so after Ctrl-Z nothing but this keeps it from reading the shell's keys.
 */
static bool is_in_foreground(pid_t process)
{
    struct buffer status = {0};
    struct report ignored = {0};
    char *path = string_format("/proc/%d/stat", process);
    file_read(path, &status, &ignored);
    char *rest = strrchr(buffer_text(&status), ')');
    const char *fields[STAT_FIELD_COUNT];
    strsep(&rest, " ");
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        fields[i] = strsep(&rest, " ");
    bool is_so = rest && !strchr("TtZ", *fields[STAT_STATE]) &&
                 strcmp(fields[STAT_GROUP], fields[STAT_FOREGROUND_GROUP]) == 0;
    free(path);
    report_free(&ignored);
    buffer_free(&status);
    return is_so;
}

static bool is_held(const struct shared_terminal *terminal)
{
    return uv_is_active((const uv_handle_t *)terminal->job_timer);
}

/* A window is the guest's alone, so nobody has to lend it. */
static bool has_window(const struct shared_terminal *terminal)
{
    return terminal->route == CONSOLE_IN_WINDOW;
}

static bool edits_lines(int terminal)
{
    struct termios settings;
    return tcgetattr(terminal, &settings) == 0 && settings.c_lflag & ICANON;
}

/* Returns whether the terminal may be read. */
static bool follow_gdb(struct shared_terminal *terminal)
{
    int descriptor = terminal->keys.channel.descriptor;
    terminal->is_shut_out = !has_window(terminal) && !is_in_foreground(terminal->gdb);
    if (terminal->is_shut_out)
        terminal_mode_restore(&terminal->mode, descriptor);
    else if (terminal->wants_keys || !edits_lines(descriptor))
        terminal_mode_set(&terminal->mode, descriptor, true);
    return !terminal->is_shut_out;
}

/* Nothing tells us of Ctrl-Z or of `fg`. */
static void on_job_timer(uv_timer_t *job_timer)
{
    struct shared_terminal *terminal = job_timer->data;
    if (follow_gdb(terminal) && !terminal->keys.is_waiting)
        channel_tell_owner(&terminal->keys.channel);
}

void shared_terminal_release(struct shared_terminal *terminal)
{
    uv_timer_stop(terminal->job_timer);
    terminal_mode_restore(&terminal->mode, terminal->keys.channel.descriptor);
}

static void end_loan(struct shared_terminal *terminal)
{
    terminal->is_lent = terminal->is_needed = false;
    terminal->slice_count = 0;
    line_editor_free(&terminal->editor);
    shared_terminal_release(terminal);
}

static void wake_owner(void *owner)
{
    struct shared_terminal *terminal = owner;
    channel_tell_owner(&terminal->keys.channel);
}

/* The loop can watch a descriptor only once, so each channel has a copy of its own. */
static void reopen(struct shared_terminal *terminal, struct reader *reader, int descriptor)
{
    struct channel old = reader->channel;
    reader_close(reader);
    close(old.descriptor);
    reader_open(reader, terminal->job_timer->loop, dup(descriptor));
    reader->channel.on_progress = old.on_progress;
    reader->channel.owner = old.owner;
}

static void read_keys_from(struct shared_terminal *terminal, int descriptor)
{
    end_loan(terminal);
    reopen(terminal, &terminal->keys, descriptor);
    terminal->is_offered = descriptor >= 0;
}

static void close_screen(struct shared_terminal *terminal)
{
    if (terminal->route == CONSOLE_IN_PACKETS)
        return;
    if (has_window(terminal))
        read_keys_from(terminal, terminal->gdbs_terminal);
    writer_close(&terminal->screen, false);
    close(terminal->screen.channel.descriptor);
    terminal->route = CONSOLE_IN_PACKETS;
}

static void open_screen(struct shared_terminal *terminal, enum console_route route, int descriptor)
{
    close_screen(terminal);
    terminal->route = route;
    writer_open(&terminal->screen, terminal->job_timer->loop, dup(descriptor));
    terminal->screen.channel.on_progress = wake_owner;
    terminal->screen.channel.owner = terminal;
    if (has_window(terminal))
        read_keys_from(terminal, descriptor);
}

static void obey(struct shared_terminal *terminal, uint8_t order, int passed)
{
    switch (order) {
    case USE_SOCKET:
        reopen(terminal, &terminal->control, passed);
        break;
    case OFFER:
        close(terminal->gdbs_terminal);
        terminal->gdbs_terminal = dup(passed);
        read_keys_from(terminal, passed);
        break;
    case LEND:
        terminal->is_lent = true;
        wake_owner(terminal);
        return;
    case TAKE_BACK:
        end_loan(terminal);
        break;
    case USE_WINDOW:
        open_screen(terminal, CONSOLE_IN_WINDOW, passed);
        break;
    case USE_GDBS_TERMINAL:
        open_screen(terminal, CONSOLE_ON_GDBS_TERMINAL, passed);
        break;
    case USE_PACKETS:
    default:
        close_screen(terminal);
    }
    /* This fails only if gdb has gone, and then nobody waits. */
    (void)file_write_all(terminal->control.channel.descriptor, &order, sizeof order);
}

static void take_orders(void *owner)
{
    struct shared_terminal *terminal = owner;
    struct buffer order = {0};
    int passed = -1;
    while (!terminal->control.is_waiting && reader_receive(&terminal->control, &order, &passed)) {
        if (order.size)
            obey(terminal, order.bytes[0], passed);
        if (passed >= 0)
            close(passed);
        passed = -1;
        buffer_truncate(&order, 0);
    }
    buffer_free(&order);
}

struct shared_terminal *shared_terminal_inherit(uv_loop_t *loop)
{
    const char *text = getenv(SHARED_TERMINAL_VARIABLE);
    uint64_t socket;
    if (!text || !text_to_number(text, &socket) || socket > INT_MAX)
        return NULL;
    struct shared_terminal *terminal = allocate(1, sizeof *terminal);
    terminal->gdb = getppid();
    terminal->gdbs_terminal = -1;
    terminal->job_timer = handle_create_timer(loop, terminal);
    reader_open(&terminal->keys, loop, -1);
    reader_open(&terminal->control, loop, (int)socket);
    terminal->control.channel.on_progress = take_orders;
    terminal->control.channel.owner = terminal;
    take_orders(terminal);
    return terminal;
}

void shared_terminal_destroy(struct shared_terminal *terminal)
{
    if (!terminal)
        return;
    close_screen(terminal);
    shared_terminal_release(terminal);
    handle_release(terminal->job_timer);
    reader_close(&terminal->keys);
    reader_close(&terminal->control);
    line_editor_free(&terminal->editor);
    free(terminal);
}

bool shared_terminal_note_wait(struct shared_terminal *terminal)
{
    bool is_news = terminal->is_lent && !terminal->is_needed;
    terminal->is_needed |= is_news;
    return is_news;
}

void shared_terminal_note_slice(struct shared_terminal *terminal)
{
    if (terminal->is_lent && !terminal->is_needed)
        terminal->is_needed = ++terminal->slice_count == PATIENT_SLICES;
}

/* Returns false if the byte ends the input. */
static bool take_byte(struct shared_terminal *terminal, uint8_t byte, struct buffer *out)
{
    if (terminal->mode.is_set && !terminal->wants_keys)
        return line_editor_type(&terminal->editor, &terminal->mode.usual, byte, out);
    buffer_add_byte(out, byte);
    return true;
}

/* A key that begins with Escape arrives all at once, so it takes what has arrived. */
static bool read_unit(struct shared_terminal *terminal, struct buffer *out)
{
    struct buffer typed = {0};
    bool has_more = true;
    for (size_t count = 0; has_more && count < UNIT_LIMIT; count++) {
        has_more = reader_read_at_most(&terminal->keys, 1, &typed);
        if (typed.size == count)
            break;
        /* Enter is untranslated if it was typed while gdb's prompt had the terminal. */
        uint8_t byte = typed.bytes[count] == '\r' ? '\n' : typed.bytes[count];
        has_more = take_byte(terminal, byte, out);
        if (byte == '\n' || (terminal->wants_keys && typed.bytes[0] != ESCAPE))
            break;
    }
    terminal->was_read |= typed.size || !has_more;
    buffer_free(&typed);
    return has_more;
}

bool shared_terminal_read(struct shared_terminal *terminal, bool wants_keys, struct buffer *out)
{
    if (!terminal->is_needed && !has_window(terminal))
        return true;
    bool is_settled = is_held(terminal) && terminal->wants_keys == wants_keys;
    if (is_settled && (terminal->keys.is_waiting || terminal->is_shut_out))
        return true;
    terminal->wants_keys = wants_keys;
    uv_timer_start(terminal->job_timer, on_job_timer, JOB_CHECK_MILLISECONDS,
                   JOB_CHECK_MILLISECONDS);
    return !follow_gdb(terminal) || read_unit(terminal, out);
}

bool shared_terminal_show(void *context, const struct buffer *text)
{
    struct shared_terminal *terminal = context;
    struct writer *screen = &terminal->screen;
    if (terminal->route == CONSOLE_IN_PACKETS)
        return false;
    buffer_add(&screen->queue, text->bytes, text->size);
    writer_flush(screen);
    return !screen->channel.error; /* the window has been closed */
}

bool shared_terminal_is_behind(const struct shared_terminal *terminal)
{
    return terminal->route != CONSOLE_IN_PACKETS && terminal->screen.queue.size;
}

bool shared_terminal_rewind(struct shared_terminal *terminal)
{
    bool was_read = terminal->was_read;
    terminal->was_read = false;
    return was_read;
}
