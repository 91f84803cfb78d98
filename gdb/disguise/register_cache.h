/*
 * A copy of gdb's register cache.
 *
 * gdb reads the registers once after a stop, and no packet makes it read them again. So its cache
 * goes stale when a monitor command changes the machine, and when it writes one of a register's two
 * views. It also sends no value that its cache holds already (regcache::raw_write). With this copy
 * the stub can tell what gdb means from what it merely remembers.
 */
#pragma once

#include "base/table.h"
#include "disguise/disguise.h"

/* The second is for the call table and the locals, which gdb also caches. */
#define REFRESH_COMMANDS "maintenance flush register-cache, and maintenance flush dcache"

struct session;

/* One thread's registers, by their numbers in the protocol. */
struct registers {
    uint64_t values[DISGUISE_REGISTER_LIMIT];
};

struct cached_thread {
    uint64_t id;
    struct registers registers;
};

struct register_cache {
    TABLE(struct cached_thread, sizeof(uint64_t)) threads; /* that gdb has read since it resumed */
    bool may_be_stale; /* the machine has changed behind gdb's back since it resumed */
};

/* What the selected thread's registers really are. */
void registers_read(const struct session *session, struct registers *out);

/* What gdb takes them to be, or NULL if it has not read them all. */
struct registers *register_cache_find(const struct session *session);

/* Makes the copy hold these for the selected thread. */
void register_cache_fill(struct session *session, const struct registers *registers);

void register_cache_clear(struct register_cache *cache);

static inline uint64_t registers_x86(const struct registers *registers,
                                     const struct machine_type *type, enum x86_register x86)
{
    return registers->values[disguise_number_of(type, x86)];
}
