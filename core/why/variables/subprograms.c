/* The functions of a module, and those that are inlined into them. */
#include "why/variables/description.h"
#include "why/variables/locations.h"

/* What holds even if the function's code differs from its IR. */
static struct subprogram identify(struct why_description *description, const struct llvm_node *node)
{
    return (struct subprogram){
        .name = why_copy_name(node->name),
        .linkage_name = why_copy_name(node->linkage_name),
        .declared = why_source_line(description->sources, node),
        .unit = node->unit ? description->notes[node->unit->number].unit : 0,
        .is_external = !(node->flags & LLVM_IS_LOCAL),
    };
}

static struct subprogram declare(struct why_description *description, const struct llvm_node *node)
{
    const struct llvm_node *declaration = node->declaration ? node->declaration : node;
    struct subprogram subprogram = identify(description, node);
    subprogram.type = why_function_type_of(description->types, node);
    subprogram.scope = why_scope_of(description->types, declaration->scope);
    subprogram.template_parameters = why_template_parameters_of(description->types, node);
    return subprogram;
}

static void add_calls(struct why_description *description, struct why_scopes *scopes)
{
    struct variables *variables = description->variables;
    for (size_t i = 1; i < scopes->all.count; i++) {
        struct why_scope *scope = &scopes->all.items[i];
        if (!why_is_live_frame(scopes, i))
            continue;
        struct why_notes *callee = &description->notes[scope->node->number];
        if (!callee->inlined) {
            vector_push(&variables->inlined, declare(description, scope->node));
            callee->inlined = variables->inlined.count;
        }
        scope->block.callee = callee->inlined;
        scope->block.call = why_source_line(description->sources, scope->inlined_at);
    }
}

static struct subprogram describe(struct why_description *description,
                                  const struct why_checked_function *function)
{
    struct subprogram subprogram = declare(description, function->ir->subprogram);
    struct why_comparison comparison = why_compare(function->code, function->ir, function->layout);
    struct why_spans spans = why_find_spans(&comparison);
    struct why_scopes scopes = why_find_scopes(&comparison, &spans);
    uint64_t ready = why_add_locals(description, &comparison, &scopes);
    why_add_declarations(description, &scopes);
    add_calls(description, &scopes);
    why_add_local_objects(description, &comparison);
    why_add_index_checks(description, &comparison);
    why_add_span_lines(&spans, &comparison, ready, description->sources);
    subprogram.body = why_nest_scopes(&scopes);
    subprogram.prologue_end = why_place_breakpoint(function->code, ready);
    subprogram.takes_stack_arguments = function->code->is_variadic;
    vector_free(&spans.all);
    why_comparison_free(&comparison);
    return subprogram;
}

void why_add_subprogram(struct why_description *description,
                        const struct why_checked_function *function)
{
    const struct llvm_node *node = function->ir->subprogram;
    struct subprogram subprogram;
    if (function->layout && function->verdicts[function->layout->rule] == WHY_MATCHES) {
        subprogram = describe(description, function);
    } else {
        subprogram = identify(description, node);
        why_function_describe_bare(function->code, &description->variables->types, &subprogram);
    }
    why_sources_keep_lines(description->sources, function->symbol, node);
    subprogram.address = function->symbol->address;
    vector_push(&description->variables->subprograms, subprogram);
}
