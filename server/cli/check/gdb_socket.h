/*
 * The socket through which a check's gdb reaches its machine. gdb can only connect to a socket that
 * has a name, so this is a Unix socket in a folder that no other user can enter. It takes one
 * connection, and the folder is removed at that moment.
 */
#pragma once

#include "net/client.h"

#define GDB_SOCKET_NAME "socket" /* as gdb/extension/checks.py expects it */

struct gdb_socket {
    struct runner *runner;
    char *folder_path; /* NULL once the folder is removed */
    int folder;        /* gdb inherits this, since a socket's whole path must be short */
    int listener;
    uv_poll_t *poll;
    int input; /* the connection, and a copy of it, for libuv polls a descriptor only once */
    int output;
    struct writer writer;
    struct client *client;
};

/* The gdb that connects becomes the runner's client. Close the socket even after a failure. */
bool gdb_socket_open(struct gdb_socket *gdb, struct runner *runner, struct report *report);
void gdb_socket_close(struct gdb_socket *gdb);
