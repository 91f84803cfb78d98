#include "why/variables/modules.h"

#include "why/variables/doubts.h"
#include "why/variables/frame.h"
#include "why/variables/oversized.h"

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

bool why_is_missing(const struct why_program *program, const struct llvm_function *function)
{
    return !function->is_weak &&
           !asm_find_symbol(&program->symbols, function->name, strlen(function->name));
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
        for (size_t rule = 0; why_is_missing(program, ir) && rule < WHY_LAYOUT_COUNT; rule++)
            differ(&differences[rule], ir->name, "is not in the program", false);
        return;
    }
    if (*why_is_claimed(program, function.symbol))
        return;
    function.code = why_function_read(program->image, program->analysis, function.symbol);
    function.code->symbols = &program->symbols;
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

static bool has_number_suffix(const char *name)
{
    const char *dot = strrchr(name, '.');
    return *name != '.' && dot && dot[1] >= '0' && dot[1] <= '9';
}

/* llvm-link renames a static `count` to `count.1` if another module has one of that name. */
static bool has_renamed_globals(const struct why_program *program, const struct llvm_module *module)
{
    size_t count = 0;
    vector_each (symbol, &program->image->symbols)
        count += symbol->kind == SYMBOL_DATA && has_number_suffix(symbol->name);
    vector_each (global, &module->globals)
        count -= has_number_suffix(global->name) &&
                 why_program_symbol(program, global->name, SYMBOL_DATA);
    return count != 0;
}

static bool has_content(const struct image *image, const struct symbol *symbol,
                        const struct buffer *content)
{
    const struct section *section = image_section_at(image, symbol->address);
    const uint8_t *bytes = section ? image_bytes_at(image, section, symbol->address) : NULL;
    size_t count = 0;
    for (size_t i = 0; bytes && i < symbol->size; i++) {
        if (bytes[i] && (count == content->size || bytes[i] != content->bytes[count++]))
            return false;
    }
    return count == content->size;
}

static bool has_size(const struct symbol *symbol, uint64_t size)
{
    return !size || round_up(size, WHY_WORD) == round_up(symbol->size, WHY_WORD);
}

/*
 * Says how a global differs, or returns NULL. A struct with an initial value does not take just the
 * room of its type, since ll2w has other rules for those. Names such as .str recur in every module.
 */
static const char *global_difference(const struct why_module_check *check,
                                     const struct why_program *program,
                                     const struct llvm_global *global,
                                     const struct why_layout *layout)
{
    const struct symbol *symbol = why_program_symbol(program, global->name, SYMBOL_DATA);
    if (!symbol || *global->name == '.' || (global->is_weak && !global->is_zero) ||
        *why_is_claimed(program, symbol) || (global->is_local && check->has_renamed_globals))
        return NULL;
    const struct llvm_type *element = global->type;
    while (element->kind == LLVM_ARRAY)
        element = element->element;
    bool has_types_size = global->is_zero || (global->is_plain && element->kind == LLVM_INTEGER);
    if (has_types_size && !has_size(symbol, why_size_of(layout, global->type)))
        return "has another size in the program";
    if (global->is_plain && !has_content(program->image, symbol, &global->content))
        return "has another initial value in the program";
    return NULL;
}

static void check_globals(struct why_module_check *check, const struct why_program *program,
                          const struct llvm_module *module, struct differences *differences)
{
    check->has_renamed_globals = has_renamed_globals(program, module);
    vector_each (global, &module->globals) {
        for (size_t rule = 0; rule < WHY_LAYOUT_COUNT; rule++) {
            const char *how = global_difference(check, program, global, &check->layouts[rule]);
            if (how)
                differ(&differences[rule], global->name, how, true);
        }
    }
}

static void remove_doubtful(struct why_module_check *check, const struct why_program *program,
                            struct llvm_module *module)
{
    bool *differs = allocate(module->globals.count, sizeof *differs);
    for (size_t i = 0; i < module->globals.count; i++) {
        for (size_t k = 0; k < check->best_count && !differs[i]; k++)
            differs[i] =
                global_difference(check, program, &module->globals.items[i], &check->layouts[k]);
    }
    why_remove_doubtful(module, check, program, differs);
    free(differs);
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
        report_warning(
            report, file->path,
            "stale: %s; what differs has no variables, and what only it uses has no type",
            buffer_text(&cause));
    buffer_free(&cause);
}

static void judge(struct why_module_check *check, const struct differences *differences,
                  const struct why_side_file *file, struct report *report)
{
    size_t matched = assign_layouts(check);
    check->is_usable =
        matched >= differences->count - differences->in_layout && (matched || !differences->count);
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
                      struct why_side_file *file, struct report *report)
{
    struct llvm_module *module = &file->module;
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
    check_globals(check, program, module, differences);
    bool is_superseded = !check->functions.count && program->image->variables.subprograms.count;
    if (is_superseded && !file->is_named)
        return;
    struct differences fewest = choose_layouts(check, differences);
    judge(check, &fewest, file, report);
    if (check->is_usable && fewest.count)
        remove_doubtful(check, program, module);
    else if (check->is_usable)
        why_note_oversized(check, file, &program->image->bounds, report);
}

void why_module_check_free(struct why_module_check *check)
{
    vector_each (function, &check->functions)
        why_function_free(function->code);
    vector_free(&check->functions);
    for (size_t rule = 0; rule < WHY_LAYOUT_COUNT; rule++)
        why_layout_free(&check->layouts[rule]);
}
