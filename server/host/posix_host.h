/*
 * The host of one machine, which is all that the guest can reach outside it. This implements
 * core/machine/host.h with the process's real streams, files and clock.
 */
#pragma once

#include "event_loop.h"
#include "host/disk.h"
#include "host/keyboard.h"
#include "host/shared_terminal.h"
#include "session.h"

struct posix_host {
    struct host base;
    struct event_loop *loop;
    struct session *session; /* also gets the output; may be NULL */
    struct keyboard keyboard;
    struct shared_terminal *terminal; /* is the keyboard without --input; may be NULL */
    struct disk disks[HOST_DISK_LIMIT];
    bool uses_console; /* the process's own stdin and stdout are the guest's */
    bool is_paced;     /* the guest's idle time takes real time */
    bool awaits_input; /* in this slice the guest asked for input that may yet come... */
    bool awaits_time;  /* ...or was told to wait for the deadline */
    bool has_explained_wait;

    bool is_idling;
    uint64_t idle_until; /* in the guest's microseconds */
    uint64_t deadline;   /* the same moment by uv_hrtime() */
};

/* On failure there is nothing to close. */
bool posix_host_open(struct posix_host *host, struct event_loop *loop, bool is_paced,
                     struct report *report);
void posix_host_close(struct posix_host *host);

/* Whether the guest must wait until more of its output has been read. */
bool posix_host_is_congested(const struct posix_host *host);

/* Says once, to a debugger that would otherwise seem to hang, how the guest can get input. */
void posix_host_explain_wait(struct posix_host *host);

/* Passes on the output that has gathered. */
void posix_host_flush(struct posix_host *host);

/* In how many milliseconds the guest's wait needs another look, or 0 if an event will end it. */
uint64_t posix_host_alarm_delay(const struct posix_host *host);
