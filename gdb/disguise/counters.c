#include "disguise/counters.h"

#include "base/bytes.h"
#include "protocol.h"
#include "windows.h"

size_t counters_read(const struct session *session, uint64_t address, uint8_t *bytes, size_t size)
{
    struct machine *machine = session_machine(session);
    const struct machine_type *type = machine->type;
    uint8_t word[sizeof(uint64_t)];
    uint64_t number = (address - WINDOW_COUNTERS) / sizeof word;
    if (number >= type->register_count || !counters_include(&type->registers[number]))
        return 0;
    store_little(word, sizeof word, type->get_register(machine, (unsigned)number));
    size = min_u64(size, sizeof word - address % sizeof word);
    memcpy(bytes, word + address % sizeof word, size);
    return size;
}
