/*
 * The guest's input, which the RISC machine reads as text: UTF-8, or UTF-16 after a byte-order
 * mark. Each function returns false, with nothing taken, if the machine faulted or has to wait.
 */
#pragma once

#include "machine/machine.h"

enum risc_encoding {
    RISC_UNDECIDED, /* nothing has been read */
    RISC_UTF8,
    RISC_UTF16_LITTLE,
    RISC_UTF16_BIG,
};

struct risc_input {
    enum risc_encoding encoding;
    uint32_t lines; /* how many have been read to their end */
};

/* Gives -1 at the end of the input. */
bool risc_read_character(struct machine *machine, struct risc_input *input, uint32_t *character);

/* Reads the next line that is not blank. */
bool risc_read_number(struct machine *machine, struct risc_input *input, unsigned base,
                      uint32_t *number);
