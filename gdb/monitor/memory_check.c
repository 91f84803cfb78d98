/* `monitor check-memory`. Its arguments name allocators besides those of --allocator. */
#include "queries/memory_check.h"

#include "monitor/commands.h"

bool monitor_check_memory(struct session *session, char *arguments)
{
    const struct checker_options *given = &session->target->options.checker;
    VECTOR(struct allocator_name) allocators = {0};
    for (size_t i = 0; i < given->allocator_count; i++)
        vector_push(&allocators, given->allocators[i]);
    const char *word = monitor_take_word(&arguments);
    for (struct allocator_name allocator; allocator_name_parse(word, &allocator);
         word = monitor_take_word(&arguments))
        vector_push(&allocators, allocator);

    struct checker_options options = {allocators.items, allocators.count};
    bool has_begun = *word ? monitor_complain(session, "\"%s\" is not " ALLOCATOR_FORM ".", word)
                           : monitor_ask(session, &memory_check_create(options)->query);
    vector_free(&allocators);
    return has_begun;
}
