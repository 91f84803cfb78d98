#include "symbols/dwarf.h"

#include "base/bytes.h"

enum {
    LENGTH_SIZE = 4
};

void dwarf_add_string(struct buffer *out, const char *text)
{
    buffer_add(out, text, strlen(text) + 1);
}

void dwarf_add_range(struct buffer *out, struct address_range range)
{
    buffer_add_little(out, DWARF_ADDRESS_SIZE, range.start);
    buffer_add_little(out, DWARF_ADDRESS_SIZE, range.end);
}

size_t dwarf_begin_length(struct buffer *out)
{
    buffer_fill(out, 0, LENGTH_SIZE);
    return out->size;
}

void dwarf_end_length(struct buffer *out, size_t start)
{
    store_little(out->bytes + start - LENGTH_SIZE, LENGTH_SIZE, out->size - start);
}
