/* The one place that names the machines. */
#include "loader/loader.h"

#include "risc/risc.h"
#include "wgc/wgc.h"
#include "why/why.h"

const struct machine_type *const machine_types[] = {
    &why_2021, &why_2021_12, &why_2024, &why_2018, &why_2017, &risc_machine, &wgc_machine, NULL,
};
