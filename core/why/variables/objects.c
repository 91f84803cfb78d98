/* The names and true sizes of a module's locals and globals. The code rounds each up to words. */
#include "why/variables/description.h"

/* A program may use as much as clang's `sizeof` says, or as much as ll2w's layout does. */
static uint64_t usable_size(const struct why_description *description, const struct llvm_type *type)
{
    const struct why_module_check *check = description->check;
    uint64_t size = why_size_of(why_assumed_layout(description->types), type);
    for (size_t i = 0; i < check->best_count; i++)
        size = max_u64(size, why_size_of(&check->layouts[i], type));
    return size;
}

/* Without the padding at each struct's end, an array of them is too small to clear or copy. */
static void note_if_shrunk(struct why_description *description, const struct llvm_type *type,
                           uint64_t room, const struct llvm_node *variable)
{
    uint64_t assumed = why_size_of(why_assumed_layout(description->types), type);
    char *name = variable && room && room < assumed ? why_copy_name(variable->name) : NULL;
    if (name)
        vector_push(&description->program->image->bounds.resized,
                    (struct resized){name, assumed, room});
}

/* A size that leaves a whole word of the room unused is not believed. */
static void add_object(struct why_description *description, uint64_t address, uint64_t room,
                       uint64_t size, const struct llvm_node *variable)
{
    if (size > room || room - size >= WHY_WORD)
        size = room;
    char *name = variable ? why_copy_name(variable->name) : NULL;
    if (name || size != room)
        vector_push(&description->program->image->bounds.objects,
                    (struct declared_object){address, size, name});
}

/* By alloca. One that holds only a variable's address, or a part of it, is not that variable. */
static const struct llvm_node **find_variables(const struct why_comparison *comparison)
{
    const struct llvm_node **variables =
        allocate(comparison->function->allocas.count, sizeof(struct llvm_node *));
    vector_each (ir, &comparison->ir->instructions) {
        size_t alloca = why_alloca_of(comparison, ir->address);
        if (ir->opcode == LLVM_DECLARE && alloca != WHY_NO_ALLOCA && !variables[alloca] &&
            !(ir->expression && ir->expression->flags))
            variables[alloca] = ir->variable;
    }
    return variables;
}

void why_add_local_objects(struct why_description *description,
                           const struct why_comparison *comparison)
{
    const struct llvm_node **variables = find_variables(comparison);
    const struct llvm_block *entry = comparison->ir->blocks.items;
    for (size_t i = entry->first; i < entry->end; i++) {
        const struct llvm_instruction *ir = &comparison->ir->instructions.items[i];
        size_t number = comparison->instructions[i].alloca;
        if (number == WHY_NO_ALLOCA)
            continue;
        const struct why_alloca *alloca = &comparison->function->allocas.items[number];
        uint64_t subtraction = alloca->made - 2 * (uint64_t)WHY_WORD;
        if (alloca->size)
            add_object(description, subtraction, alloca->size,
                       ir->value.number * usable_size(description, ir->type), variables[number]);
        note_if_shrunk(description, ir->type, alloca->size, variables[number]);
    }
    free(variables);
}

/* Another module may have a weak global, a literal or a static of the same name. */
static bool is_surely_its_own(const struct why_description *description,
                              const struct llvm_global *global)
{
    if (global->is_local && description->check->has_renamed_globals)
        return false;
    return description->is_whole_program || !(global->is_weak || *global->name == '.');
}

/* ll2w lays an initial value out by rules of its own, so a struct that has one keeps its room. */
static bool is_laid_out_as_typed(const struct llvm_global *global)
{
    const struct llvm_type *element = global->type;
    while (element->kind == LLVM_ARRAY)
        element = element->element;
    return global->is_zero || element->kind == LLVM_INTEGER;
}

void why_add_global_objects(struct why_description *description)
{
    const struct why_program *program = description->program;
    vector_each (global, &description->module->globals) {
        const struct symbol *symbol = why_program_symbol(program, global->name, SYMBOL_DATA);
        if (!symbol || *why_is_claimed(program, symbol) || !is_surely_its_own(description, global))
            continue;
        uint64_t size = is_laid_out_as_typed(global) ? usable_size(description, global->type) : 0;
        const struct llvm_node *variable = global->debug ? global->debug->declaration : NULL;
        add_object(description, symbol->address, symbol->size, size ? size : symbol->size,
                   variable);
        note_if_shrunk(description, global->type, symbol->size, variable);
    }
}
