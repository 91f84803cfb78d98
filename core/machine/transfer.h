/*
 * A transfer is one write by an instruction, with where its bytes came from. Registers and physical
 * memory share one range of addresses here, so that a byte can be followed through both.
 */
#pragma once

#include "machine/place.h"

/* Each register has eight bytes from here on, the least significant first. */
#define REGISTER_BYTES (UINT64_C(1) << 62)

static inline uint64_t register_bytes(unsigned number)
{
    return REGISTER_BYTES + number * sizeof(uint64_t);
}

static inline bool is_in_register(uint64_t address)
{
    return address >= REGISTER_BYTES;
}

static inline unsigned register_holding(uint64_t address)
{
    return (unsigned)((address - REGISTER_BYTES) / sizeof(uint64_t));
}

enum transfer_kind {
    /* These copy their bytes. */
    TRANSFER_COPY,
    TRANSFER_SAVE,    /* a push or a spill */
    TRANSFER_RESTORE, /* a pop, or the load of what was spilled */

    /* The rest make them. */
    TRANSFER_EXTENSION, /* the upper bytes of a register, whose lower ones are copied */
    TRANSFER_CONSTANT,
    TRANSFER_STACK_ADDRESS,
    TRANSFER_RETURN_ADDRESS,
    TRANSFER_RESULT,    /* of arithmetic, or of any other instruction */
    TRANSFER_INTERRUPT, /* what a handler is told as it is entered */
    TRANSFER_KEY,
    TRANSFER_DISK, /* `from` is an offset on the disk */
    TRANSFER_EDIT, /* by the debugger; no machine reports these */
};

struct transfer_operand {
    uint64_t value;
    unsigned register_number; /* 0 if there is none */
};

struct transfer {
    uint64_t position;  /* before the instruction */
    struct place place; /* of the instruction */
    uint8_t code[sizeof(uint64_t)];

    enum transfer_kind kind;
    uint64_t to;
    uint64_t size;
    uint64_t from;
    int stride; /* of `from`: 1, or -1 to reverse the bytes, or 0 to repeat one */
    unsigned disk;
    struct transfer_operand operands[2]; /* of a result */
};

static inline bool transfer_is_copy(const struct transfer *transfer)
{
    return transfer->kind <= TRANSFER_RESTORE;
}

/* Where the byte that is written to `address` comes from. */
static inline uint64_t transfer_source(const struct transfer *transfer, uint64_t address)
{
    return transfer->from + (address - transfer->to) * (uint64_t)transfer->stride;
}

/*
 * The probe that hears the transfers of each instruction on the slow path, after it has run. It
 * keeps there every instruction that writes one of its registers. A memory probe does the same for
 * memory. An instruction reads all that it copies before it writes, and a later write of its own
 * overrides an earlier one.
 */
struct transfer_probe {
    void (*on_transfer)(void *owner, struct machine *machine, const struct transfer *transfer);
    void *owner;
    const bool *registers; /* by number; NULL keeps every instruction on the slow path */
};
