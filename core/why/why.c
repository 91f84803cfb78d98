#include "why/why.h"

#include "why/registers.h"

const struct machine_type why_2021 = {.name = "why-2021", .registers = why_registers};
const struct machine_type why_2024 = {.name = "why-2024", .registers = why_registers};
