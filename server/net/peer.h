/* Who is at the other end of a connection within this computer. */
#pragma once

#include <sys/types.h>

/*
 * Finds the user who owns the other end of a TCP socket. Returns 0 or an errno, which is ENOENT if
 * no process of this computer has that end open.
 */
int peer_find_user(int connection, uid_t *user);
