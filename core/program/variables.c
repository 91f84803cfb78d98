#include "program/variables.h"

void variable_free(struct variable *variable)
{
    vector_each (location, &variable->locations)
        vector_free(&location->steps);
    vector_free(&variable->locations);
    free(variable->name);
    free(variable->linkage_name);
}

static void free_declarations(struct declarations *declarations)
{
    vector_each (import, &declarations->imports)
        free(import->name);
    vector_free(&declarations->imports);
    vector_free(&declarations->types);
}

void block_free(struct block *block)
{
    vector_each (variable, &block->variables)
        variable_free(variable);
    vector_each (label, &block->labels)
        free(label->name);
    vector_each (inner, &block->blocks)
        block_free(inner);
    free_declarations(&block->declarations);
    vector_free(&block->ranges);
    vector_free(&block->variables);
    vector_free(&block->labels);
    vector_free(&block->blocks);
}

static void free_subprogram(struct subprogram *subprogram)
{
    block_free(&subprogram->body);
    members_free(&subprogram->template_parameters);
    free(subprogram->name);
    free(subprogram->linkage_name);
}

void variables_free(struct variables *variables)
{
    vector_each (unit, &variables->units)
        free_declarations(&unit->declarations);
    vector_each (subprogram, &variables->subprograms)
        free_subprogram(subprogram);
    vector_each (subprogram, &variables->inlined)
        free_subprogram(subprogram);
    vector_each (global, &variables->globals)
        variable_free(global);
    vector_free(&variables->units);
    vector_free(&variables->subprograms);
    vector_free(&variables->inlined);
    vector_free(&variables->globals);
    types_free(&variables->types);
}

bool block_has_content(const struct block *block)
{
    return block->variables.count || block->labels.count || block->declarations.types.count ||
           block->declarations.imports.count || block->blocks.count;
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

const struct block *block_inlined_at(const struct block *block, uint64_t address)
{
    vector_each (inner, &block->blocks) {
        size_t rank = vector_rank(&inner->ranges, address);
        if (rank && address < inner->ranges.items[rank - 1].end)
            return inner->callee ? inner : block_inlined_at(inner, address);
    }
    return NULL;
}
