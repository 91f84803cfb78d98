#include "disguise/register_cache.h"

#include <assert.h>

#include "protocol.h"

void registers_read(const struct session *session, struct registers *out)
{
    const struct machine_type *type = session_machine(session)->type;
    struct thread thread = threads_selected(session);
    unsigned count = disguise_register_count(type);
    assert(count <= DISGUISE_REGISTER_LIMIT);
    *out = (struct registers){0};
    for (unsigned number = 0; number < count; number++)
        thread_get_register(session, thread, disguise_view(type, number), &out->values[number]);
}

struct registers *register_cache_find(const struct session *session)
{
    uint64_t id = threads_selected(session).id;
    struct cached_thread *thread = table_find(&session->process.calls.cache.threads, &id);
    return thread ? &thread->registers : NULL;
}

void register_cache_fill(struct session *session, const struct registers *registers)
{
    struct registers *cached = register_cache_find(session);
    if (cached)
        *cached = *registers;
    else
        table_add(&session->process.calls.cache.threads,
                  (struct cached_thread){threads_selected(session).id, *registers});
}

void register_cache_clear(struct register_cache *cache)
{
    table_free(&cache->threads);
    *cache = (struct register_cache){0};
}
