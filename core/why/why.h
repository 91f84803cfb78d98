/* The Why machine, in each of its revisions. */
#pragma once

#include "machine/machine.h"
#include "why/opcodes.h"

extern const struct machine_type why_2017;
extern const struct machine_type why_2018;
extern const struct machine_type why_2021;
extern const struct machine_type why_2021_12;
extern const struct machine_type why_2024;

/* Which instructions a machine has. */
static inline enum why_revision why_revision_of(const struct machine_type *type)
{
    return type->is_big_endian ? WHY_2018 : type == &why_2021 ? WHY_2021 : WHY_2024;
}
