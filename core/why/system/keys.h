/* From what a terminal sends for a key to the value that KEYBRD leaves in $e2. */
#pragma once

#include "base/base.h"

enum {
    WHY_KEY_BYTES = 5 /* Escape, and the longest UTF-8 character */
};

#define WHY_KEY_ALT (UINT64_C(1) << 33)
#define WHY_KEY_CTRL (UINT64_C(1) << 34)

/* `bytes` is one INPUT_KEY. */
uint64_t why_key_code(const uint8_t *bytes, size_t size);
