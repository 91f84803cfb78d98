#include "why/system/keys.h"

#include <ctype.h>

#include "base/bytes.h"

enum {
    ESCAPE = 0x1b
};

uint64_t why_key_code(const uint8_t *bytes, size_t size)
{
    uint8_t first = bytes[0];
    if (first == ESCAPE && size > 1)
        return WHY_KEY_ALT | why_key_code(bytes + 1, size - 1);
    if (first == '\r' || first == '\n')
        return '\n';
    if (first < ' ' && first != '\t' && first != ESCAPE)
        return WHY_KEY_CTRL | (uint64_t)tolower(first + '@');
    return load_big(bytes, size);
}
