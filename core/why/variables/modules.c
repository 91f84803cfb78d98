#include "why/variables/modules.h"

/* How a module differs from the program, under one layout. */
struct differences {
    size_t count;
    size_t in_layout;
    const char *first; /* the name of the first function or global */
    const char *how;
};

const struct symbol *why_program_symbol(const struct why_program *program, const char *name,
                                        enum symbol_kind kind)
{
    const struct asm_symbol *entry = asm_find_symbol(&program->symbols, name, strlen(name));
    const struct symbol *symbol = entry ? &program->image->symbols.items[entry->value] : NULL;
    return symbol && symbol->kind == kind ? symbol : NULL;
}

static void differ(struct differences *differences, const char *name, const char *how,
                   bool is_layout)
{
    if (!differences->count++) {
        differences->first = name;
        differences->how = how;
    }
    differences->in_layout += is_layout;
}

static void check_function(struct why_module_check *check, const struct why_program *program,
                           const struct llvm_function *ir, struct differences *differences)
{
    struct why_checked_function function = {
        ir, .symbol = why_program_symbol(program, ir->name, SYMBOL_FUNCTION)};
    if (!function.symbol) {
        bool is_label = asm_find_symbol(&program->symbols, ir->name, strlen(ir->name));
        for (size_t rule = 0; !is_label && !ir->is_weak && rule < WHY_LAYOUT_COUNT; rule++)
            differ(&differences[rule], ir->name, "is not in the program", false);
        return;
    }
    if (*why_is_claimed(program, function.symbol))
        return;
    function.code = why_function_read(program->image, program->analysis, function.symbol);
    for (size_t rule = 0; rule < WHY_LAYOUT_COUNT; rule++) {
        enum why_verdict verdict = why_function_check(function.code, ir, &check->layouts[rule]);
        if (verdict == WHY_DIFFERS_IN_CODE)
            differ(&differences[rule], ir->name, "has other code in the program", false);
        else if (verdict == WHY_DIFFERS_IN_LAYOUT)
            differ(&differences[rule], ir->name, "has other sizes or offsets in the program", true);
        function.verdicts[rule] = verdict;
    }
    vector_push(&check->functions, function);
}

/* Only zeros take just the room of their type: ll2w has other rules for initial values. Names such
 * as .str recur in every module. */
static void check_global(const struct why_module_check *check, const struct why_program *program,
                         const struct llvm_global *global, struct differences *differences)
{
    const struct symbol *symbol = why_program_symbol(program, global->name, SYMBOL_DATA);
    if (!symbol || !global->is_zero || *global->name == '.' || *why_is_claimed(program, symbol))
        return;
    for (size_t rule = 0; rule < WHY_LAYOUT_COUNT; rule++) {
        uint64_t size = why_size_of(&check->layouts[rule], global->type);
        if (size && round_up(size, WHY_WORD) != round_up(symbol->size, WHY_WORD))
            differ(&differences[rule], global->name, "has another size in the program", true);
    }
}

/* Moves the layouts with the fewest differences to the front, and returns those differences. */
static struct differences choose_layouts(struct why_module_check *check,
                                         const struct differences *differences)
{
    struct differences fewest = differences[0];
    for (size_t rule = 1; rule < WHY_LAYOUT_COUNT; rule++) {
        if (differences[rule].count < fewest.count)
            fewest = differences[rule];
    }
    for (size_t rule = 0; rule < WHY_LAYOUT_COUNT; rule++) {
        if (differences[rule].count == fewest.count) {
            struct why_layout best = check->layouts[rule];
            check->layouts[rule] = check->layouts[check->best_count];
            check->layouts[check->best_count++] = best;
        }
    }
    return fewest;
}

/* Returns how many functions match. */
static size_t assign_layouts(struct why_module_check *check)
{
    size_t count = 0;
    vector_each (function, &check->functions) {
        for (size_t i = 0; i < check->best_count && !function->layout; i++) {
            enum why_verdict verdict = function->verdicts[check->layouts[i].rule];
            if (verdict == WHY_MATCHES || verdict == WHY_HAS_NO_FRAME)
                function->layout = &check->layouts[i];
        }
        count += function->layout != NULL;
    }
    return count;
}

static void warn_of(const struct differences *differences, const struct why_module_check *check,
                    const struct why_side_file *file, struct report *report)
{
    struct buffer cause = {0};
    buffer_printf(&cause, "'%.*s' %s", IMAGE_NAME_SHOWN, differences->first, differences->how);
    if (differences->count > 1)
        buffer_printf(&cause, ", and %zu more %s", differences->count - 1,
                      differences->count > 2 ? "differ" : "differs");
    if (!check->is_usable)
        report_warning(report, file->path, "not used: it is stale or another program's: %s",
                       buffer_text(&cause));
    else
        report_warning(report, file->path, "%s: %s; what differs has no variables%s",
                       check->has_trusted_data ? "may be stale" : "stale", buffer_text(&cause),
                       check->has_trusted_data ? "" : ", and no struct or global has its type");
    buffer_free(&cause);
}

/*
 * A function that differs may be the only sign of a changed struct or global, which the others
 * share. But in a large program, a few are more likely to be code that the check cannot follow.
 */
static void judge(struct why_module_check *check, const struct differences *differences,
                  const struct why_side_file *file, struct report *report)
{
    size_t matched = assign_layouts(check);
    check->is_usable =
        matched >= differences->count - differences->in_layout && (matched || !differences->count);
    check->has_trusted_data = !differences->count || (!differences->in_layout && !file->is_newer &&
                                                      differences->count < matched / 100);
    if (differences->count)
        warn_of(differences, check, file, report);
    else if (file->is_newer)
        report_warning(report, file->path,
                       "newer than the program, so it may be stale; if the source has changed, "
                       "build the program again");
}

static bool has_debug_information(const struct llvm_module *module)
{
    vector_each (node, &module->nodes) {
        if ((*node)->kind == LLVM_COMPILE_UNIT)
            return true;
    }
    return false;
}

void why_check_module(struct why_module_check *check, const struct why_program *program,
                      const struct why_side_file *file, struct report *report)
{
    const struct llvm_module *module = &file->module;
    *check = (struct why_module_check){0};
    if (!has_debug_information(module)) {
        /* Line records show that the program was compiled with -g. */
        if (file->is_named || (program->image->lines.count && !program->image->is_assembly))
            report_warning(report, file->path,
                           "not used: it has no debug information; it is cut short, or was "
                           "compiled without -g");
        return;
    }
    struct differences differences[WHY_LAYOUT_COUNT] = {{0}};
    for (size_t rule = 0; rule < WHY_LAYOUT_COUNT; rule++)
        check->layouts[rule] = why_lay_out(module, (enum why_layout_rule)rule);
    vector_each (function, &module->functions)
        check_function(check, program, function, differences);
    vector_each (global, &module->globals)
        check_global(check, program, global, differences);
    bool is_superseded = !check->functions.count && program->image->variables.subprograms.count;
    if (is_superseded && !file->is_named)
        return;
    struct differences fewest = choose_layouts(check, differences);
    judge(check, &fewest, file, report);
}

void why_module_check_free(struct why_module_check *check)
{
    vector_each (function, &check->functions)
        why_function_free(function->code);
    vector_free(&check->functions);
    for (size_t rule = 0; rule < WHY_LAYOUT_COUNT; rule++)
        why_layout_free(&check->layouts[rule]);
}
