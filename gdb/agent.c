#include "agent.h"

#include <stdlib.h>

#include "base/bytes.h"

/*
 * Name, opcode, bytes of operand (big-endian), values taken from the stack, values put back.
 * Operations that take two call the lower one `a` and the top one `b`.
 */
#define OPERATIONS(X)                                                      \
    X(ADD, 0x02, 0, 2, 1)                                                  \
    X(SUBTRACT, 0x03, 0, 2, 1)                                             \
    X(MULTIPLY, 0x04, 0, 2, 1)                                             \
    X(DIVIDE_SIGNED, 0x05, 0, 2, 1)                                        \
    X(DIVIDE, 0x06, 0, 2, 1)                                               \
    X(REMAINDER_SIGNED, 0x07, 0, 2, 1)                                     \
    X(REMAINDER, 0x08, 0, 2, 1)                                            \
    X(SHIFT_LEFT, 0x09, 0, 2, 1)                                           \
    X(SHIFT_RIGHT_SIGNED, 0x0a, 0, 2, 1)                                   \
    X(SHIFT_RIGHT, 0x0b, 0, 2, 1)                                          \
    X(IS_ZERO, 0x0e, 0, 1, 1)                                              \
    X(AND, 0x0f, 0, 2, 1)                                                  \
    X(OR, 0x10, 0, 2, 1)                                                   \
    X(XOR, 0x11, 0, 2, 1)                                                  \
    X(NOT, 0x12, 0, 1, 1)                                                  \
    X(EQUAL, 0x13, 0, 2, 1)                                                \
    X(LESS_SIGNED, 0x14, 0, 2, 1)                                          \
    X(LESS, 0x15, 0, 2, 1)                                                 \
    X(SIGN_EXTEND, 0x16, 1, 1, 1) /* from as many bits as the operand */   \
    X(LOAD_8, 0x17, 0, 1, 1)                                               \
    X(LOAD_16, 0x18, 0, 1, 1)                                              \
    X(LOAD_32, 0x19, 0, 1, 1)                                              \
    X(LOAD_64, 0x1a, 0, 1, 1)                                              \
    X(JUMP_IF, 0x20, 2, 1, 0) /* to an offset from the start */            \
    X(JUMP, 0x21, 2, 0, 0)                                                 \
    X(CONSTANT_8, 0x22, 1, 0, 1)                                           \
    X(CONSTANT_16, 0x23, 2, 0, 1)                                          \
    X(CONSTANT_32, 0x24, 4, 0, 1)                                          \
    X(CONSTANT_64, 0x25, 8, 0, 1)                                          \
    X(REGISTER, 0x26, 2, 0, 1)                                             \
    X(END, 0x27, 0, 1, 1)                                                  \
    X(DUPLICATE, 0x28, 0, 1, 2)                                            \
    X(DROP, 0x29, 0, 1, 0)                                                 \
    X(ZERO_EXTEND, 0x2a, 1, 1, 1)                                          \
    X(SWAP, 0x2b, 0, 2, 2)                                                 \
    X(PICK, 0x32, 1, 0, 1)   /* copies the value that far below the top */ \
    X(ROTATE, 0x33, 0, 3, 3) /* the top goes under the next two */

enum opcode {
#define X(name, opcode, operand_size, takes, puts) name = opcode,
    OPERATIONS(X)
#undef X
};

static const uint8_t lengths[256] = {
#define X(name, opcode, operand_size, takes, puts) [name] = 1 + operand_size,
    OPERATIONS(X)
#undef X
};

static const char unsupported[] = "the expression has an operation that is not supported";
static const char cut_short[] = "the expression is cut short";
static const char underflow[] = "the expression takes from an empty stack";

static const char *find_starts(const uint8_t *code, size_t size, bool *starts)
{
    size_t last = 0;
    for (size_t at = 0; at < size; at += lengths[code[at]]) {
        if (!lengths[code[at]])
            return unsupported;
        if (lengths[code[at]] > size - at)
            return cut_short;
        starts[at] = true;
        last = at;
    }
    return size && (code[last] == END || code[last] == JUMP) ? NULL : cut_short;
}

const char *agent_check(const uint8_t *code, size_t size)
{
    if (size > AGENT_STEP_LIMIT)
        return "the expression is too long";
    bool *starts = allocate(size, sizeof *starts);
    const char *cause = find_starts(code, size, starts);
    for (size_t at = 0; !cause && at < size; at += lengths[code[at]]) {
        if (code[at] != JUMP && code[at] != JUMP_IF)
            continue;
        uint64_t target = load_big(code + at + 1, 2);
        if (target >= size || !starts[target])
            cause = "the expression jumps to where no operation begins";
    }
    free(starts);
    return cause;
}

struct evaluation {
    const uint8_t *code;
    size_t size;
    size_t at;
    size_t depth;
    uint64_t *stack;
    const struct agent_access *access;
};

/* Dividing by -1 is negation, which wraps where the host's division would trap. */
ALWAYS_INLINE const char *divide(enum opcode opcode, uint64_t *a, uint64_t b)
{
    if (!b)
        return "the expression divides by zero";
    if (opcode == DIVIDE)
        *a /= b;
    else if (opcode == REMAINDER)
        *a %= b;
    else if (opcode == DIVIDE_SIGNED)
        *a = b == UINT64_MAX ? -*a : (uint64_t)((int64_t)*a / (int64_t)b);
    else
        *a = b == UINT64_MAX ? 0 : (uint64_t)((int64_t)*a % (int64_t)b);
    return NULL;
}

ALWAYS_INLINE uint64_t combine(enum opcode opcode, uint64_t a, uint64_t b)
{
    switch (opcode) {
    case ADD:
        return a + b;
    case SUBTRACT:
        return a - b;
    case MULTIPLY:
        return a * b;
    case SHIFT_LEFT:
        return b < 64 ? a << b : 0;
    case SHIFT_RIGHT:
        return b < 64 ? a >> b : 0;
    case SHIFT_RIGHT_SIGNED:
        return (uint64_t)((int64_t)a >> min_u64(b, 63));
    case AND:
        return a & b;
    case OR:
        return a | b;
    case XOR:
        return a ^ b;
    case EQUAL:
        return a == b;
    case LESS_SIGNED:
        return (int64_t)a < (int64_t)b;
    default:
        return a < b;
    }
}

ALWAYS_INLINE uint64_t transform(enum opcode opcode, uint64_t value, uint64_t bits)
{
    if (opcode == IS_ZERO)
        return !value;
    if (opcode == NOT)
        return ~value;
    if (bits >= 64)
        return value;
    if (opcode == SIGN_EXTEND && bits)
        return sign_extend(value, (unsigned)bits);
    return value & ((UINT64_C(1) << bits) - 1);
}

ALWAYS_INLINE const char *load(const struct agent_access *access, uint64_t *value, size_t size)
{
    uint8_t bytes[8];
    if (!access->read(access->context, *value, bytes, size))
        return "the expression reads memory that is not there";
    *value = load_ordered(bytes, size, access->is_big_endian);
    return NULL;
}

/* Moves the top of `count` values to the bottom. */
ALWAYS_INLINE void rotate(uint64_t *values, size_t count)
{
    uint64_t top = values[count - 1];
    memmove(values + 1, values, (count - 1) * sizeof top);
    values[0] = top;
}

/* `values` are those that the operation takes, and where it puts its results. */
ALWAYS_INLINE const char *perform(struct evaluation *state, enum opcode opcode, uint64_t operand,
                                  uint64_t *values)
{
    switch (opcode) {
    case DIVIDE_SIGNED ... REMAINDER:
        return divide(opcode, &values[0], values[1]);
    case LOAD_8 ... LOAD_64:
        return load(state->access, &values[0], (size_t)1 << (opcode - LOAD_8));
    case REGISTER:
        if (!state->access->get_register(state->access->context, (unsigned)operand, &values[0]))
            return "the expression reads a register that is not there";
        return NULL;
    case PICK:
        if (operand >= (size_t)(values - state->stack))
            return underflow;
        values[0] = *(values - 1 - operand);
        return NULL;
    case CONSTANT_8 ... CONSTANT_64:
        values[0] = operand;
        return NULL;
    case IS_ZERO:
    case NOT:
    case SIGN_EXTEND:
    case ZERO_EXTEND:
        values[0] = transform(opcode, values[0], operand);
        return NULL;
    case JUMP:
    case JUMP_IF:
        if (opcode == JUMP || values[0])
            state->at = operand;
        return NULL;
    case DUPLICATE:
        values[1] = values[0];
        return NULL;
    case SWAP:
    case ROTATE:
        rotate(values, opcode == SWAP ? 2 : 3);
        return NULL;
    case DROP:
    case END:
        return NULL;
    default:
        values[0] = combine(opcode, values[0], values[1]);
        return NULL;
    }
}

/* All but the first argument are constants, so each operation keeps only the checks it needs. */
ALWAYS_INLINE const char *step(struct evaluation *state, enum opcode opcode, size_t operand_size,
                               size_t takes, size_t puts)
{
    if (UNLIKELY(operand_size >= state->size - state->at))
        return cut_short;
    if (UNLIKELY(state->depth < takes))
        return underflow;
    if (UNLIKELY(puts > takes && state->depth == AGENT_STACK_LIMIT))
        return "the expression's stack is too deep";
    uint64_t operand = operand_size ? load_big(state->code + state->at + 1, operand_size) : 0;
    uint64_t *values = state->stack + state->depth - takes;
    state->at += 1 + operand_size;
    state->depth += puts - takes;
    return perform(state, opcode, operand, values);
}

const char *agent_evaluate(const uint8_t *code, size_t size, const struct agent_access *access,
                           uint64_t *result)
{
    uint64_t stack[AGENT_STACK_LIMIT];
    struct evaluation state = {.code = code, .size = size, .stack = stack, .access = access};
    for (unsigned steps = 0; steps < AGENT_STEP_LIMIT; steps++) {
        if (UNLIKELY(state.at >= size))
            return cut_short;
        const char *cause = unsupported;
        uint8_t next = code[state.at];
        switch (next) {
#define X(name, opcode, operand_size, takes, puts)             \
    case name:                                                 \
        cause = step(&state, name, operand_size, takes, puts); \
        break;
            OPERATIONS(X)
#undef X
        }
        if (UNLIKELY(cause))
            return cause;
        if (next == END) {
            *result = stack[state.depth - 1];
            return NULL;
        }
    }
    return "the expression runs for too long";
}
