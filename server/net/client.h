/* One debugger at one station: carries bytes between a link and a session, and paces both. */
#pragma once

#include "runner.h"

/* The way to a debugger. */
struct link {
    /* Takes all the bytes out of the buffer. Once some have left, it wakes the visit's station. */
    void (*send)(struct link *link, struct buffer *bytes);
    size_t (*queued)(const struct link *link);
    void (*set_reading)(struct link *link, bool is_reading);

    /* Sends what is queued, if that takes no long time, and frees the link. */
    void (*close)(struct link *link);

    struct visit *visit;
};

typedef void visit_ending(void *owner, struct station *station, enum session_parting parting);

struct visit {
    struct driver driver;
    struct station *station;
    struct session *session;
    struct link *link;
    visit_ending *on_end;
    void *owner;
    enum session_need need;
    uint64_t alert_until; /* by uv_hrtime() */
    bool has_hung_up;
    bool was_running;
};

NEVER_NULL struct visit *visit_begin(struct station *station, struct link *link,
                                     visit_ending *on_end, void *owner);

/* Closes the link, frees the visit, and tells its owner. */
void visit_end(struct visit *visit);

/* This may end the visit. */
void visit_receive(struct visit *visit, const uint8_t *bytes, size_t size);

/* Nothing more will arrive. What has arrived is still answered, unless it sets the guest going. */
void visit_hang_up(struct visit *visit);
