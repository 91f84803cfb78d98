#include "why/registers.h"

#include "why/revision_2017.h"

/* clang-format off */
#define PLAIN(name_, family_) {.name = (name_), .family = (family_)}
#define TYPED(name_, family_, type_) {.name = (name_), .family = (family_), .type = REGISTER_##type_}
#define SYSTEM(name_) {.name = (name_), .family = "system", .is_system = true}

/* Suffixes count in hexadecimal, so $t10 follows $tf. */
#define FOUR(prefix, a, b, c, d, family) \
    PLAIN(prefix #a, family), PLAIN(prefix #b, family), \
    PLAIN(prefix #c, family), PLAIN(prefix #d, family)
#define SIXTEEN(prefix, family) \
    FOUR(prefix, 0, 1, 2, 3, family), FOUR(prefix, 4, 5, 6, 7, family), \
    FOUR(prefix, 8, 9, a, b, family), FOUR(prefix, c, d, e, f, family)
#define TWENTY_THREE(prefix, family) \
    SIXTEEN(prefix, family), FOUR(prefix, 10, 11, 12, 13, family), \
    PLAIN(prefix "14", family), PLAIN(prefix "15", family), PLAIN(prefix "16", family)
#define EIGHT(prefix, family) FOUR(prefix, 0, 1, 2, 3, family), FOUR(prefix, 4, 5, 6, 7, family)

#define BELOW_STATUS \
    PLAIN("zero", "special"), \
    TYPED("g", "special", DATA_POINTER), \
    TYPED("sp", "special", DATA_POINTER), \
    TYPED("fp", "special", DATA_POINTER), \
    TYPED("rt", "special", CODE_POINTER), \
    PLAIN("lo", "special"), \
    PLAIN("hi", "special"), \
    SIXTEEN("r", "results"), \
    SIXTEEN("a", "arguments"), \
    TWENTY_THREE("t", "temporaries"), \
    TWENTY_THREE("s", "saved"), \
    SIXTEEN("k", "kernel")
#define ABOVE_STATUS \
    SIXTEEN("m", "assembler"), \
    FOUR("f", 0, 1, 2, 3, "floating"), \
    FOUR("e", 0, 1, 2, 3, "exceptions"), \
    PLAIN("e4", "exceptions"), \
    PLAIN("e5", "exceptions")

const struct machine_register why_registers[WHY_DEBUGGER_REGISTER_COUNT] = {
    BELOW_STATUS,
    TYPED("st", "status", FLAGS),
    ABOVE_STATUS,
    SYSTEM("ring"),
    SYSTEM("paging"),
    SYSTEM("page_table"),
    SYSTEM("interrupts"),
    SYSTEM("interrupt_table"),
    {.name = "instructions", .family = "system", .is_system = true, .is_read_only = true},
};

const struct machine_register why_2018_registers[WHY_REGISTER_COUNT] = {
    BELOW_STATUS,
    PLAIN("k10", "kernel"),
    ABOVE_STATUS,
};

const struct machine_register why_2017_registers[WHY_2017_DEBUGGER_REGISTER_COUNT] = {
    PLAIN("zero", "special"),
    FOUR("r", 0, 1, 2, 3, "results"),
    EIGHT("a", "arguments"),
    SIXTEEN("t", "temporaries"),
    SIXTEEN("s", "saved"),
    EIGHT("k", "kernel"),
    PLAIN("m0", "assembler"),
    PLAIN("m1", "assembler"),
    PLAIN("m2", "assembler"),
    TYPED("gp", "pointers", DATA_POINTER),
    TYPED("sp", "pointers", DATA_POINTER),
    TYPED("fp", "pointers", DATA_POINTER),
    TYPED("ra", "pointers", CODE_POINTER),
    FOUR("f", 0, 1, 2, 3, "floating"),
    PLAIN("hi", "product"),
    PLAIN("lo", "product"),
};
/* clang-format on */
