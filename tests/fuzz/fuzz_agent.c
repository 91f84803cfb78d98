/* The bytecode of a breakpoint's condition, checked or not. */
#include "agent.h"
#include "support.h"

static bool get_register(UNUSED void *context, unsigned number, uint64_t *value)
{
    static const uint64_t values[] = {0, 1, 8, 64, UINT64_MAX, INT64_MAX, (uint64_t)INT64_MIN};
    *value = values[number % COUNT_OF(values)];
    return number < 200;
}

/* The expression itself serves as memory. */
static bool read_memory(void *context, uint64_t address, void *bytes, size_t size)
{
    const struct fuzz_input *memory = context;
    REQUIRE(size >= 1 && size <= sizeof(uint64_t));
    if (address > memory->size || size > memory->size - address)
        return false;
    memcpy(bytes, memory->bytes + address, size);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct agent_access access = {&(struct fuzz_input){data, size}, get_register, read_memory,
                                  size % 2};
    uint64_t result;
    const char *refusal = agent_check(data, size);
    const char *failure = agent_evaluate(data, size, &access, &result);
    REQUIRE(!refusal || *refusal);
    REQUIRE(!failure || *failure);
    return 0;
}
