#include "queries/values.h"

#include "base/bytes.h"
#include "base/text.h"
#include "machine/machine.h"

enum {
    WORD = sizeof(uint64_t),
    PARTS_SHOWN = 8,
    VISIT_LIMIT = 100000, /* types can nest so that few of them have very many members */
};

static bool is_address(const struct type *type)
{
    return type->kind == TYPE_POINTER || type->kind == TYPE_REFERENCE ||
           type->kind == TYPE_RVALUE_REFERENCE || type->kind == TYPE_UNSPECIFIED;
}

uint64_t value_size(const struct type *type)
{
    type = type_underlying(type);
    if (!type || type->size)
        return type ? type->size : 0;
    if (type->kind == TYPE_ARRAY && type->count != TYPE_UNKNOWN_COUNT)
        return type->count * value_size(type->target);
    return is_address(type) ? WORD : 0;
}

bool value_is_scalar(const struct type *type)
{
    type = type_underlying(type);
    return type && (is_address(type) || type->kind == TYPE_BASE || type->kind == TYPE_ENUM) &&
           value_size(type) - 1 < WORD;
}

static uint64_t extend(const struct type *type, uint64_t bits, unsigned width)
{
    return type_is_signed(type) ? sign_extend(bits, width) : bits << (64 - width) >> (64 - width);
}

uint64_t value_extend(const struct type *type, uint64_t bits)
{
    return value_is_scalar(type) ? extend(type, bits, 8 * (unsigned)value_size(type)) : bits;
}

static void add_character(uint8_t byte, uint8_t quote, struct buffer *out)
{
    static const char controls[] = "\a\b\t\n\v\f\r";
    const char *control = byte ? strchr(controls, byte) : NULL;
    if (control)
        buffer_printf(out, "\\%c", "abtnvfr"[control - controls]);
    else if (byte < ' ' || byte > '~')
        buffer_printf(out, "\\%03o", byte);
    else
        buffer_printf(out, byte == quote || byte == '\\' ? "\\%c" : "%c", byte);
}

void value_add_string(const void *bytes, size_t size, struct buffer *out)
{
    buffer_add_byte(out, '"');
    for (const uint8_t *at = bytes, *end = at + size; at < end;) {
        uint32_t character;
        size_t length = utf8_decode(at, (size_t)(end - at), &character);
        if (length > 1)
            text_add_printable(out, at, length);
        else
            add_character(*at, '"', out);
        at += max_u64(length, 1);
    }
    buffer_add_byte(out, '"');
}

static void add_float(uint64_t bits, uint64_t size, struct buffer *out)
{
    union {
        uint64_t bits;
        double number;
    } wide = {bits};
    union {
        uint32_t bits;
        float number;
    } narrow = {(uint32_t)bits};
    if (size == sizeof wide)
        buffer_printf(out, "%.17g", wide.number);
    else
        buffer_printf(out, "%.9g", (double)narrow.number);
}

static void add_number(const struct type *type, uint64_t bits, struct buffer *out)
{
    vector_each (member, &type->members) {
        if (member->name && value_extend(type, member->value) == bits) {
            text_add_printable(out, member->name, strnlen(member->name, IMAGE_NAME_SHOWN));
            return;
        }
    }
    enum type_encoding encoding = type->kind == TYPE_BASE ? type->encoding : ENCODING_SIGNED;
    if (encoding == ENCODING_FLOAT)
        add_float(bits, type->size, out);
    else if (encoding == ENCODING_BOOLEAN && bits <= 1)
        buffer_add_text(out, bits ? "true" : "false");
    else
        buffer_printf(out, type_is_signed(type) ? "%" PRId64 : "%" PRIu64, bits);
    if (encoding == ENCODING_SIGNED_CHARACTER || encoding == ENCODING_UNSIGNED_CHARACTER) {
        buffer_add_text(out, " '");
        add_character((uint8_t)bits, '\'', out);
        buffer_add_byte(out, '\'');
    }
}

void value_add(const struct type *type, uint64_t bits, const struct image *image,
               struct buffer *out)
{
    type = type_underlying(type);
    bits = value_extend(type, bits);
    if (!value_is_scalar(type)) {
        buffer_add_text(out, "...");
    } else if (is_address(type)) {
        bool is_reference = type->kind == TYPE_REFERENCE || type->kind == TYPE_RVALUE_REFERENCE;
        const struct symbol *symbol = image ? image_symbol_at(image, bits) : NULL;
        buffer_printf(out, "%s0x%" PRIx64, is_reference ? "@" : "", bits);
        if (image && bits && !(symbol && symbol_is_literal(symbol)))
            image_add_place(image, bits, out);
    } else {
        add_number(type, bits, out);
    }
}

struct walk {
    struct span offsets;
    part_visitor *visit;
    void *context;
    struct buffer path;
    unsigned visits;
};

static bool walk_value(struct walk *walk, const struct type *type, uint64_t offset);

static bool overlaps(const struct walk *walk, uint64_t offset, uint64_t size)
{
    return size && offset <= walk->offsets.last && offset + size > walk->offsets.first;
}

static bool walk_array(struct walk *walk, const struct type *array, uint64_t offset)
{
    uint64_t size = value_size(array->target);
    size_t length = walk->path.size;
    uint64_t index = size ? (max_u64(walk->offsets.first, offset) - offset) / size : 0;
    for (; index < array->count && overlaps(walk, offset + index * size, size); index++) {
        buffer_printf(&walk->path, "[%" PRIu64 "]", index);
        if (!walk_value(walk, array->target, offset + index * size))
            return false;
        buffer_truncate(&walk->path, length);
    }
    return true;
}

static bool walk_member(struct walk *walk, const struct member *member, uint64_t offset)
{
    size_t length = walk->path.size;
    unsigned first_bit = member->bit_offset % 8;
    uint64_t size = (first_bit + member->bit_size + 7) / 8;
    bool goes_on = true;
    offset += member->bit_offset / 8;
    if (member->kind == MEMBER_FIELD && member->name) {
        buffer_add_byte(&walk->path, '.');
        text_add_printable(&walk->path, member->name, strnlen(member->name, IMAGE_NAME_SHOWN));
    }
    if (!member->bit_size)
        goes_on = walk_value(walk, member->type, offset);
    else if (size <= WORD && overlaps(walk, offset, size))
        goes_on = walk->visit(walk->context, &(struct value_part){buffer_text(&walk->path),
                                                                  member->type,
                                                                  {offset, offset + size - 1},
                                                                  first_bit,
                                                                  (unsigned)member->bit_size});
    buffer_truncate(&walk->path, length);
    return goes_on;
}

static bool has_offset(const struct member *member)
{
    return member->kind == MEMBER_FIELD || member->kind == MEMBER_BASE;
}

/* The smallest member that reaches to the last offset, or else the largest. */
static const struct member *best_of_union(const struct walk *walk, const struct type *type,
                                          uint64_t offset)
{
    const struct member *best = NULL;
    uint64_t needed = walk->offsets.last - offset + 1;
    vector_each (member, &type->members) {
        uint64_t size = value_size(member->type);
        uint64_t best_size = best ? value_size(best->type) : 0;
        if (has_offset(member) &&
            (best_size < needed ? size > best_size : size >= needed && size < best_size))
            best = member;
    }
    return best;
}

static bool walk_value(struct walk *walk, const struct type *type, uint64_t offset)
{
    uint64_t size = value_size(type);
    type = type_underlying(type);
    if (++walk->visits > VISIT_LIMIT)
        return false;
    if (!overlaps(walk, offset, size))
        return true;
    if (value_is_scalar(type))
        return walk->visit(walk->context,
                           &(struct value_part){buffer_text(&walk->path), type,
                                                .bytes = {offset, offset + size - 1}});
    if (type->kind == TYPE_ARRAY)
        return walk_array(walk, type, offset);
    const struct member *only = type->kind == TYPE_UNION ? best_of_union(walk, type, offset) : NULL;
    vector_each (member, &type->members) {
        if (has_offset(member) && (!only || member == only) && !walk_member(walk, member, offset))
            return false;
    }
    return true;
}

void value_visit_parts(const struct type *type, struct span offsets, part_visitor *visit,
                       void *context)
{
    struct walk walk = {offsets, visit, .context = context};
    walk_value(&walk, type, 0);
    buffer_free(&walk.path);
}

uint64_t value_part_load(const struct value_part *part, const uint8_t *bytes, bool is_big_endian)
{
    uint64_t bits = load_ordered(bytes, part->bytes.last - part->bytes.first + 1, is_big_endian);
    return part->bit_size ? extend(part->type, bits >> part->first_bit, part->bit_size)
                          : value_extend(part->type, bits);
}

struct listing {
    const uint8_t *bytes;
    uint64_t size;
    const struct image *image;
    struct buffer *out;
    unsigned count;
};

/* Debugging information may put a member outside its struct, or any number in one place. */
static bool add_part(void *context, const struct value_part *part)
{
    struct listing *listing = context;
    buffer_add_text(listing->out, listing->count ? ", " : "");
    if (part->bytes.last >= listing->size || listing->count++ == PARTS_SHOWN) {
        buffer_add_text(listing->out, "...");
        return false;
    }
    uint64_t bits = value_part_load(part, listing->bytes + part->bytes.first,
                                    listing->image->type->is_big_endian);
    buffer_printf(listing->out, "%s = ", part->path);
    value_add(part->type, bits, listing->image, listing->out);
    return true;
}

void value_add_parts(const struct type *type, const uint8_t *bytes, const struct image *image,
                     struct buffer *out)
{
    struct listing listing = {bytes, value_size(type), image, .out = out};
    buffer_add_byte(out, '{');
    if (listing.size)
        value_visit_parts(type, (struct span){0, listing.size - 1}, add_part, &listing);
    buffer_add_byte(out, '}');
}
