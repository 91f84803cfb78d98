#include "why/registers.h"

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

const struct machine_register why_registers[WHY_DEBUGGER_REGISTER_COUNT] = {
    PLAIN("zero", "special"),
    TYPED("g", "special", DATA_POINTER),
    TYPED("sp", "special", DATA_POINTER),
    TYPED("fp", "special", DATA_POINTER),
    TYPED("rt", "special", CODE_POINTER),
    PLAIN("lo", "special"),
    PLAIN("hi", "special"),
    SIXTEEN("r", "results"),
    SIXTEEN("a", "arguments"),
    TWENTY_THREE("t", "temporaries"),
    TWENTY_THREE("s", "saved"),
    SIXTEEN("k", "kernel"),
    TYPED("st", "status", FLAGS),
    SIXTEEN("m", "assembler"),
    FOUR("f", 0, 1, 2, 3, "floating"),
    FOUR("e", 0, 1, 2, 3, "exceptions"),
    PLAIN("e4", "exceptions"),
    PLAIN("e5", "exceptions"),
    SYSTEM("ring"),
    SYSTEM("paging"),
    SYSTEM("page_table"),
    SYSTEM("interrupts"),
    SYSTEM("interrupt_table"),
    {.name = "instructions", .family = "system", .is_system = true, .is_read_only = true},
};
/* clang-format on */
