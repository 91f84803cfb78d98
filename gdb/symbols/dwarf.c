#include "symbols/dwarf.h"

#include "base/bytes.h"

enum {
    LENGTH_SIZE = 4
};

void dwarf_add_string(struct buffer *out, const char *text)
{
    buffer_add(out, text, strlen(text) + 1);
}

void dwarf_add_fixed(const struct dwarf *dwarf, struct buffer *out, size_t size, uint64_t value)
{
    store_ordered(buffer_extend(out, size), size, dwarf->is_big_endian, value);
}

void dwarf_add_range(const struct dwarf *dwarf, struct buffer *out, struct address_range range)
{
    dwarf_add_fixed(dwarf, out, DWARF_ADDRESS_SIZE, range.start);
    dwarf_add_fixed(dwarf, out, DWARF_ADDRESS_SIZE, range.end);
}

size_t dwarf_begin_length(struct buffer *out)
{
    buffer_fill(out, 0, LENGTH_SIZE);
    return out->size;
}

void dwarf_end_length(const struct dwarf *dwarf, struct buffer *out, size_t start)
{
    store_ordered(out->bytes + start - LENGTH_SIZE, LENGTH_SIZE, dwarf->is_big_endian,
                  out->size - start);
}
