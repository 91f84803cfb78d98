#include "queries/origin_tree.h"

#include <stdio.h>

#include "base/demangle.h"
#include "base/text.h"
#include "machine/machine.h"
#include "queries/rows.h"
#include "queries/values.h"

static struct origin_node *node_at(const struct origin_tree *tree, size_t number)
{
    return &tree->nodes.items[number - 1];
}

static bool is_same_instruction(struct place a, struct place b)
{
    return a.image == b.image && a.address == b.address;
}

static bool is_same_line(struct place a, struct place b)
{
    if (is_same_instruction(a, b))
        return true;
    const struct line *first = place_line(a);
    const struct line *second = place_line(b);
    return a.image == b.image && first && second && first->file == second->file &&
           first->number == second->number;
}

static bool has_source(enum origin_node_kind kind, const struct transfer *transfer)
{
    return kind == ORIGIN_MAKER ? transfer->kind == TRANSFER_DISK : kind != ORIGIN_STORE;
}

static bool stands_for(const struct origin_node *node, enum origin_node_kind kind,
                       const struct transfer *transfer, uint64_t shift)
{
    const struct transfer *own = &node->transfer;
    if (node->kind != kind || node->shift != shift)
        return false;
    if (kind == ORIGIN_STORE)
        return is_same_line(own->place, transfer->place);
    return own->kind == transfer->kind && own->disk == transfer->disk &&
           (own->kind == TRANSFER_KEY || is_same_instruction(own->place, transfer->place));
}

static void count(struct origin_node *node, uint64_t position)
{
    node->count += position < node->earliest;
    node->earliest = position;
}

size_t origin_tree_add(struct origin_tree *tree, size_t node, size_t offset,
                       enum origin_node_kind kind, const struct transfer *transfer, uint64_t source)
{
    uint64_t shift = has_source(kind, transfer) ? source - offset : 0;
    for (size_t later = node; later != ORIGIN_ROOT; later = node_at(tree, later)->parent) {
        if (stands_for(node_at(tree, later), kind, transfer, shift)) {
            count(node_at(tree, later), transfer->position);
            return node;
        }
    }
    size_t child = node + 1;
    while (child <= tree->nodes.count && !(node_at(tree, child)->parent == node &&
                                           stands_for(node_at(tree, child), kind, transfer, shift)))
        child++;
    if (child > tree->nodes.count)
        vector_push(&tree->nodes, (struct origin_node){kind, node, *transfer,
                                                       .earliest = UINT64_MAX, .shift = shift});
    count(node_at(tree, child), transfer->position);
    node_at(tree, child)->has_byte[offset] = true;
    return child;
}

/* Showing it */

struct printer {
    const struct origin_tree *tree;
    const struct image *image;
    const struct subject *subject;
    struct buffer *out;
    int width; /* of the instruction numbers */
    bool has_operands;
};

static struct span offsets_of(const struct origin_node *node)
{
    struct span offsets = {UINT64_MAX, 0};
    for (uint64_t offset = 0; offset < ORIGIN_SIZE_LIMIT; offset++) {
        if (node->has_byte[offset])
            offsets = (struct span){min_u64(offsets.first, offset), offset};
    }
    return offsets;
}

struct members {
    const struct origin_node *node;
    char *first;
    char *last;
};

static bool note_member(void *context, const struct value_part *part)
{
    struct members *members = context;
    size_t size = part->bytes.last - part->bytes.first + 1;
    if (!*part->path || !memchr(members->node->has_byte + part->bytes.first, true, size))
        return true;
    char **name = members->first ? &members->last : &members->first;
    free(*name);
    *name = text_printable(part->path, strlen(part->path));
    return true;
}

/* Adds "Bytes 0 to 3, 6", and the members that they lie in. */
static void add_heading(const struct printer *printer, const struct origin_node *node)
{
    struct buffer *out = printer->out;
    struct span offsets = offsets_of(node);
    buffer_add_text(out, offsets.first == offsets.last ? "Byte" : "Bytes");
    for (uint64_t first = offsets.first, last; first <= offsets.last; first = last + 1) {
        for (last = first;
             last < offsets.last && node->has_byte[last + 1] == node->has_byte[first];)
            last++;
        if (!node->has_byte[first])
            continue;
        buffer_printf(out, "%s %" PRIu64, first == offsets.first ? "" : ",", first);
        if (last > first)
            buffer_printf(out, " to %" PRIu64, last);
    }
    struct members members = {.node = node};
    value_visit_parts(printer->subject->type, offsets, note_member, &members);
    if (members.first)
        buffer_printf(out, " (%s%s%s)", members.first, members.last ? " to " : "",
                      members.last ? members.last : "");
    buffer_add_text(out, ":\n");
    free(members.first);
    free(members.last);
}

static void add_row(const struct printer *printer, const struct origin_node *node, int indent)
{
    buffer_printf(printer->out, "%*s%*" PRIu64 "  ", indent, "", printer->width,
                  node->transfer.position);
    if (node->transfer.kind == TRANSFER_EDIT)
        buffer_add_text(printer->out, "by the debugger");
    else
        row_add_place(node->transfer.place, printer->out);
    if (node->kind == ORIGIN_STORE && node->count > 1)
        buffer_printf(printer->out, ", the last of %" PRIu64 " stores", node->count);
    buffer_add_byte(printer->out, '\n');
}

static void add_address(const struct printer *printer, uint64_t address)
{
    if (is_in_register(address)) {
        buffer_printf(printer->out, "in $%s",
                      printer->image->type->registers[register_holding(address)].name);
        return;
    }
    buffer_add_text(printer->out, "at ");
    image_describe(printer->image, address, printer->out);
}

/* A program that was moved has other addresses in its code than its symbols have. */
static void add_instruction(const struct printer *printer, const struct transfer *transfer)
{
    struct place place = transfer->place;
    const struct image nameless = {.type = printer->image->type};
    bool has_names = place.image == printer->image && !place.placement.data;
    struct buffer text = {0};
    nameless.type->disassemble(has_names ? place.image : &nameless, place_true_address(place),
                               transfer->code, sizeof transfer->code, &text);
    demangle_text(&text, 0);
    buffer_printf(printer->out, " `%s`", buffer_text(&text));
    buffer_free(&text);
}

static void add_operands(struct printer *printer, const struct transfer *transfer)
{
    const char *joint = ", where";
    for (size_t i = 0; i < COUNT_OF(transfer->operands); i++) {
        const struct transfer_operand *operand = &transfer->operands[i];
        if (!operand->register_number ||
            (i && operand->register_number == transfer->operands[0].register_number))
            continue;
        int64_t value = (int64_t)operand->value;
        buffer_printf(printer->out, "%s $%s was %" PRId64, joint,
                      printer->image->type->registers[operand->register_number].name, value);
        if (value > UINT8_MAX || value < INT16_MIN)
            buffer_printf(printer->out, " (0x%" PRIx64 ")", operand->value);
        printer->has_operands = true;
        joint = " and";
    }
}

static void add_maker(struct printer *printer, const struct origin_node *node, uint64_t source)
{
    static const char *const phrases[] = {
        [TRANSFER_EXTENSION] = "the extension of a narrower value, by",
        [TRANSFER_CONSTANT] = "a constant, from",
        [TRANSFER_STACK_ADDRESS] = "an address on the stack, from",
        [TRANSFER_RETURN_ADDRESS] = "the return address of",
        [TRANSFER_RESULT] = "the result of",
        [TRANSFER_INTERRUPT] = "what a handler was given as it was entered",
        [TRANSFER_KEY] = "input: a key that interrupted the program",
        [TRANSFER_DISK] = "what was read from",
        [TRANSFER_EDIT] = "what the debugger wrote",
    };
    const struct transfer *transfer = &node->transfer;
    buffer_printf(printer->out, "That is %s", phrases[transfer->kind]);
    if (transfer->kind == TRANSFER_DISK)
        buffer_printf(printer->out, " offset %" PRIu64 " of disk %u", source, transfer->disk);
    else if (transfer->kind <= TRANSFER_RESULT)
        add_instruction(printer, transfer);
    buffer_printf(printer->out, " at instruction %" PRIu64, transfer->position);
    if (node->count > 1)
        buffer_printf(printer->out, ", the last of %" PRIu64, node->count);
    if (transfer->kind == TRANSFER_RESULT)
        add_operands(printer, transfer);
}

static void add_ending(struct printer *printer, const struct origin_node *node, int indent)
{
    struct buffer *out = printer->out;
    uint64_t source = node->shift + offsets_of(node).first;
    buffer_fill(out, ' ', (size_t)indent);
    if (node->kind == ORIGIN_MAKER) {
        add_maker(printer, node, source);
    } else if (node->kind == ORIGIN_UNKNOWN) {
        buffer_printf(out, "At instruction %" PRIu64 ", where the search ends, that was already ",
                      node->transfer.position);
        add_address(printer, source);
    } else {
        bool is_loaded = source < printer->image->bytes.size;
        buffer_add_text(out, is_loaded ? "That is the program's initial data "
                                       : "That was never written: it is what the machine began "
                                         "with ");
        add_address(printer, source);
    }
    buffer_add_text(out, ".\n");
}

static bool needs_row(const struct origin_tree *tree, const struct origin_node *node)
{
    if (node->kind != ORIGIN_MAKER)
        return node->kind == ORIGIN_STORE;
    return node->parent == ORIGIN_ROOT || node->transfer.kind == TRANSFER_EDIT ||
           !is_same_line(node->transfer.place, node_at(tree, node->parent)->transfer.place);
}

/* The child with the lowest bytes of those that begin at this offset or later, or the root. */
static size_t next_child(const struct origin_tree *tree, size_t parent, uint64_t offset)
{
    size_t next = ORIGIN_ROOT;
    uint64_t lowest = UINT64_MAX;
    for (size_t child = parent + 1; child <= tree->nodes.count; child++) {
        uint64_t first = node_at(tree, child)->parent == parent
                             ? offsets_of(node_at(tree, child)).first
                             : UINT64_MAX;
        if (first >= offset && first < lowest) {
            lowest = first;
            next = child;
        }
    }
    return next;
}

static size_t next_sibling(const struct origin_tree *tree, size_t number)
{
    const struct origin_node *node = node_at(tree, number);
    return next_child(tree, node->parent, offsets_of(node).first + 1);
}

static void show_node(struct printer *printer, const struct origin_node *node, int indent)
{
    if (needs_row(printer->tree, node))
        add_row(printer, node, indent);
    if (node->kind != ORIGIN_STORE)
        add_ending(printer, node, indent);
}

/* It recurses only where the bytes part, which is fewer times than there are bytes. */
static void show_below(struct printer *printer, size_t parent, int indent)
{
    const struct origin_tree *tree = printer->tree;
    size_t child = next_child(tree, parent, 0);
    for (; child && !next_sibling(tree, child); child = next_child(tree, child, 0))
        show_node(printer, node_at(tree, child), indent);
    for (; child; child = next_sibling(tree, child)) {
        buffer_fill(printer->out, ' ', (size_t)indent);
        add_heading(printer, node_at(tree, child));
        show_node(printer, node_at(tree, child), indent + 2);
        show_below(printer, child, indent + 2);
    }
}

void origin_tree_show(const struct origin_tree *tree, const struct image *image,
                      const struct subject *subject, struct buffer *out)
{
    uint64_t latest = tree->nodes.count ? tree->nodes.items->transfer.position : 0;
    struct printer printer = {tree, image, subject, out,
                              .width = snprintf(NULL, 0, "%" PRIu64, latest)};
    show_below(&printer, ORIGIN_ROOT, 2);
    if (printer.has_operands)
        buffer_add_text(out,
                        "To follow an operand, `monitor goto` its instruction and ask again.\n");
}
