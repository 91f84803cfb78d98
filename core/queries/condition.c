#include "base/bytes.h"
#include "queries/condition_tree.h"
#include "queries/values.h"

enum {
    TEXT_LIMIT = 4096 /* two strings that agree so far are not compared further */
};

struct context {
    struct machine *machine;
    const struct scope *scope;
};

static bool evaluate(struct context context, const struct node *node, uint64_t *value);

static bool find_address(struct context context, const struct node *node, uint64_t *address)
{
    struct subject subject = {0};
    switch (node->kind) {
    case NODE_POINTEE:
        return evaluate(context, node->left, address);
    case NODE_MEMBER:
        if (!find_address(context, node->left, address))
            return false;
        *address += node->number / 8;
        return true;
    case NODE_VARIABLE:
        if (!subject_locate(&subject, context.machine, context.scope, node->variable))
            return false;
        *address = subject.address;
        return subject.kind == SUBJECT_MEMORY;
    default:
        return false;
    }
}

/* A part of a global may be in another space than the code is. Pointers lead into the code's. */
static uint64_t space_of(struct context context, const struct node *node, bool is_place)
{
    struct subject subject = {0};
    if (is_place && node->kind == NODE_VARIABLE &&
        subject_locate(&subject, context.machine, context.scope, node->variable))
        return subject.space;
    if (is_place && (node->kind == NODE_MEMBER || node->kind == NODE_POINTEE))
        return space_of(context, node->left, node->kind == NODE_MEMBER);
    if (node->kind == NODE_ADDRESS || node->kind == NODE_CAST || node->kind == NODE_ADD ||
        node->kind == NODE_SUBTRACT)
        return space_of(context, node->left, node->kind == NODE_ADDRESS);
    return context.scope->place.space;
}

static bool load(struct context context, const struct node *node, uint64_t *value)
{
    struct machine *machine = context.machine;
    unsigned first_bit = node->number % 8;
    uint64_t size = node->bit_size ? (first_bit + node->bit_size + 7) / 8 : value_size(node->type);
    struct value_part part = {"", node->type, {0, size - 1}, first_bit, node->bit_size};
    uint8_t bytes[sizeof *value];
    uint64_t address;
    if (size > sizeof bytes || !find_address(context, node, &address) ||
        space_read(machine, space_of(context, node, true), address, bytes, size) < size)
        return false;
    *value = value_part_load(&part, bytes, machine->type->is_big_endian);
    return true;
}

static bool read_character(struct context context, const struct node *text, uint64_t address,
                           size_t index, uint8_t *byte)
{
    if (text->kind != NODE_TEXT)
        return space_read(context.machine, space_of(context, text, false), address + index, byte,
                          1);
    *byte = (uint8_t)buffer_text(&text->text)[index];
    return true;
}

static bool compare_texts(struct context context, const struct node *node, uint64_t left,
                          uint64_t right, uint64_t *is_same)
{
    for (size_t i = 0; i < TEXT_LIMIT; i++) {
        uint8_t ours, theirs;
        machine_charge(context.machine, sizeof(uint64_t));
        if (!read_character(context, node->left, left, i, &ours) ||
            !read_character(context, node->right, right, i, &theirs))
            return false;
        *is_same = ours == theirs;
        if (!*is_same || !ours)
            return true;
    }
    return false;
}

static uint64_t divide(uint64_t left, uint64_t right, bool is_signed)
{
    if (!is_signed)
        return left / right;
    return right == UINT64_MAX ? -left : (uint64_t)((int64_t)left / (int64_t)right);
}

static uint64_t calculate(enum node_kind kind, uint64_t left, uint64_t right, bool is_signed)
{
    uint64_t bias = (uint64_t)is_signed << 63;
    uint64_t sign = is_signed ? -(left >> 63) : 0;
    switch (kind) {
    case NODE_EQUAL:
        return left == right;
    case NODE_UNEQUAL:
        return left != right;
    case NODE_LESS:
        return left + bias < right + bias;
    case NODE_AT_MOST:
        return left + bias <= right + bias;
    case NODE_GREATER:
        return left + bias > right + bias;
    case NODE_AT_LEAST:
        return left + bias >= right + bias;
    case NODE_BIT_OR:
        return left | right;
    case NODE_BIT_XOR:
        return left ^ right;
    case NODE_BIT_AND:
        return left & right;
    case NODE_SHIFT_LEFT:
        return right < 64 ? left << right : 0;
    case NODE_SHIFT_RIGHT:
        return right < 64 ? (left ^ sign) >> right ^ sign : sign;
    case NODE_ADD:
        return left + right;
    case NODE_SUBTRACT:
        return left - right;
    case NODE_MULTIPLY:
        return left * right;
    case NODE_DIVIDE:
        return divide(left, right, is_signed);
    case NODE_REMAINDER:
        return left - divide(left, right, is_signed) * right;
    default: /* the left operand of && or || has not decided */
        return right != 0;
    }
}

static bool evaluate_binary(struct context context, const struct node *node, uint64_t *value)
{
    uint64_t left, right;
    if (!evaluate(context, node->left, &left))
        return false;
    if (node->kind == (left ? NODE_OR : NODE_AND)) {
        *value = left != 0;
        return true;
    }
    if (!evaluate(context, node->right, &right) ||
        (!right && (node->kind == NODE_DIVIDE || node->kind == NODE_REMAINDER)))
        return false;
    if (node->kind == NODE_SAME_TEXT)
        return compare_texts(context, node, left, right, value);
    *value = value_extend(node->type,
                          calculate(node->kind, left, right, type_is_signed(node->left->type)));
    return true;
}

static bool evaluate(struct context context, const struct node *node, uint64_t *value)
{
    struct machine *machine = context.machine;
    struct subject subject = {0};
    switch (node->kind) {
    case NODE_NUMBER:
    case NODE_TEXT:
        *value = node->number;
        return true;
    case NODE_CODE:
        *value = node->number + context.scope->place.placement.code;
        return true;
    case NODE_DATA:
        *value = node->number + context.scope->place.placement.data;
        return true;
    case NODE_REGISTER:
        *value =
            value_extend(node->type, machine->type->get_register(machine, (unsigned)node->number));
        return true;
    case NODE_VARIABLE:
        return subject_locate(&subject, machine, context.scope, node->variable) &&
               subject_load(&subject, machine, value);
    case NODE_POINTEE:
    case NODE_MEMBER:
        return load(context, node, value);
    case NODE_ADDRESS:
        return find_address(context, node->left, value);
    case NODE_CAST:
        if (!evaluate(context, node->left, value))
            return false;
        *value = value_extend(node->type, *value);
        return true;
    default:
        return evaluate_binary(context, node, value);
    }
}

bool condition_evaluate(const struct condition *condition, struct machine *machine,
                        const struct scope *scope, bool *holds)
{
    uint64_t value;
    machine_charge(machine, condition->nodes.count * sizeof(uint64_t));
    if (!evaluate((struct context){machine, scope}, condition->root, &value))
        return false;
    *holds = value;
    return true;
}

void condition_destroy(struct condition *condition)
{
    if (!condition)
        return;
    vector_each (node, &condition->nodes) {
        buffer_free(&(*node)->text);
        free(*node);
    }
    vector_free(&condition->nodes);
    types_free(&condition->types);
    free(condition);
}
