#include "machine/checker.h"

#include <assert.h>

struct checker *checker_create(struct machine *machine, const struct checker_options *options,
                               struct report *report)
{
    assert(!machine->instructions);
    if (machine->type->checker)
        return machine->type->checker->create(machine, options, report);
    report_error(report, machine->image->path,
                 "memory is checked only in compiled code for why-2021 and later, not for %s",
                 machine->type->name);
    return NULL;
}

void checker_destroy(struct checker *checker)
{
    if (checker)
        checker->machine->type->checker->destroy(checker);
}
