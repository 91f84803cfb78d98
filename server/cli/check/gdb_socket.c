#include "cli/check/gdb_socket.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "net/stdio_link.h"

static void stop_listening(struct gdb_socket *gdb)
{
    handle_release(gdb->poll);
    gdb->poll = NULL;
    if (gdb->listener >= 0)
        close(gdb->listener);
    gdb->listener = -1;
    if (gdb->folder_path) {
        unlinkat(gdb->folder, GDB_SOCKET_NAME, 0);
        rmdir(gdb->folder_path);
    }
    free(gdb->folder_path);
    gdb->folder_path = NULL;
}

static void on_client_end(void *owner, UNUSED struct runner *runner,
                          UNUSED enum disconnect_reason reason)
{
    struct gdb_socket *gdb = owner;
    gdb->client = NULL;
    writer_close(&gdb->writer, false);
    close(gdb->input);
    close(gdb->output);
}

static void on_connection(uv_poll_t *poll, UNUSED int status, UNUSED int events)
{
    struct gdb_socket *gdb = poll->data;
    struct event_loop *loop = gdb->runner->host.loop;
    gdb->input = accept4(gdb->listener, NULL, NULL, SOCK_CLOEXEC);
    stop_listening(gdb); /* which frees a descriptor for the copy */
    if (gdb->input < 0)
        return; /* gdb reports that its connection is closed */
    gdb->output = fcntl(gdb->input, F_DUPFD_CLOEXEC, 0);
    writer_open(&gdb->writer, &loop->uv, gdb->output);
    struct link *link = stdio_link_create(loop, gdb->input, &gdb->writer);
    gdb->client = client_begin(gdb->runner, link, on_client_end, gdb);
    link->set_reading(link, true);
}

static bool make_folder(struct gdb_socket *gdb, struct report *report)
{
    char parent[PATH_MAX] = "TMPDIR";
    uv_os_tmpdir(parent, &(size_t){sizeof parent});
    char *path = string_format("%s/whydbg-XXXXXX", parent);
    gdb->folder_path = mkdtemp(path);
    if (gdb->folder_path)
        return true;
    report_error(report, parent, "cannot make a folder for gdb's socket: %s; set TMPDIR",
                 strerror(errno));
    free(path);
    return false;
}

/* Sets errno on failure. */
static bool listen_in_folder(struct gdb_socket *gdb)
{
    gdb->folder = open(gdb->folder_path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (gdb->folder < 0)
        return false;
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "/dev/fd/%d/" GDB_SOCKET_NAME, gdb->folder);
    gdb->listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    return gdb->listener >= 0 &&
           bind(gdb->listener, (struct sockaddr *)&address, sizeof address) == 0 &&
           listen(gdb->listener, 1) == 0;
}

bool gdb_socket_open(struct gdb_socket *gdb, struct runner *runner, struct report *report)
{
    *gdb = (struct gdb_socket){.runner = runner, .folder = -1, .listener = -1};
    if (!make_folder(gdb, report))
        return false;
    if (!listen_in_folder(gdb))
        return report_error(report, gdb->folder_path, "cannot make a socket for gdb: %s",
                            strerror(errno));
    gdb->poll = handle_create(UV_POLL, gdb);
    uv_poll_init(&runner->host.loop->uv, gdb->poll, gdb->listener);
    uv_poll_start(gdb->poll, UV_READABLE, on_connection);
    return true;
}

void gdb_socket_close(struct gdb_socket *gdb)
{
    if (gdb->client)
        client_end(gdb->client);
    stop_listening(gdb);
    if (gdb->folder >= 0)
        close(gdb->folder);
}
