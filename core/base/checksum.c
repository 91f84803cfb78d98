#include "base/checksum.h"

#include "base/bytes.h"

/* Both steps can be reversed, so a change within one word always shows. */
static uint64_t mix(uint64_t sum, uint64_t word)
{
    sum = (sum ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return sum ^ sum >> 32;
}

uint64_t checksum(const void *bytes, size_t size)
{
    const uint8_t *next = bytes;
    uint64_t sum = mix(0, size);
    for (; size >= sizeof sum; size -= sizeof sum, next += sizeof sum)
        sum = mix(sum, load_little(next, sizeof sum));
    return mix(sum, load_little(next, size));
}
