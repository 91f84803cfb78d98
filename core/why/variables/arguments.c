/* A function that has no IR still shows its arguments, under the names of their registers. */
#include "why/variables/functions.h"
#include "why/variables/locations.h"

bool why_function_describe_bare(struct why_function *function, struct types *types,
                                struct subprogram *subprogram)
{
    if (!function->is_compiled)
        return false;
    for (size_t i = 0; i < function->argument_count; i++) {
        const struct why_argument *argument = &function->arguments[i];
        struct variable variable = {
            .name = string_format("a%zx", i),
            .type = types_integer(types, argument->stored ? argument->width : WHY_WORD),
            .is_parameter = true,
        };
        why_locate_in_argument(
            function, i, argument->stored ? argument->stored : function->range.end, &variable);
        if (argument->stored)
            why_locate_in_alloca(function, argument->alloca, argument->stored, &variable);
        vector_push(&subprogram->body.variables, variable);
    }
    subprogram->prologue_end = why_place_breakpoint(function, function->prologue_end);
    subprogram->takes_stack_arguments = function->is_variadic;
    return true;
}
