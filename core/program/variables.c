#include "program/variables.h"

static void free_variable(struct variable *variable)
{
    vector_each (location, &variable->locations)
        vector_free(&location->steps);
    vector_free(&variable->locations);
    free(variable->name);
    free(variable->linkage_name);
}

static void free_block(struct block *block)
{
    vector_each (variable, &block->variables)
        free_variable(variable);
    vector_each (inner, &block->blocks)
        free_block(inner);
    vector_free(&block->ranges);
    vector_free(&block->variables);
    vector_free(&block->blocks);
}

void variables_free(struct variables *variables)
{
    vector_each (subprogram, &variables->subprograms) {
        free_block(&subprogram->body);
        free(subprogram->name);
    }
    vector_each (global, &variables->globals)
        free_variable(global);
    vector_free(&variables->subprograms);
    vector_free(&variables->globals);
    types_free(&variables->types);
}

struct subprogram *variables_subprogram_at(const struct variables *variables, uint64_t address)
{
    size_t rank = vector_rank(&variables->subprograms, address);
    struct subprogram *nearest = rank ? &variables->subprograms.items[rank - 1] : NULL;
    return nearest && nearest->address == address ? nearest : NULL;
}

size_t subprogram_parameter_count(const struct subprogram *subprogram)
{
    const struct block *body = &subprogram->body;
    size_t count = 0;
    while (count < body->variables.count && body->variables.items[count].is_parameter)
        count++;
    return count;
}
