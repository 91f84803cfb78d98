#include "why/variables/variables.h"

#include "why/variables/description.h"

struct search {
    struct why_program program;
    struct why_side_files files;
    struct why_sources sources;
    struct report *report;
};

/* Whether the module has every function of the program that a compiler wrote. */
static bool is_whole_program(const struct why_program *program,
                             const struct why_module_check *check)
{
    TABLE(uint64_t, sizeof(uint64_t)) own = {0};
    vector_each (function, &check->functions) {
        if (!table_find(&own, &function->symbol->address))
            table_add(&own, function->symbol->address);
    }
    bool is_whole = true;
    vector_each (symbol, &program->image->functions) {
        if (!is_whole || table_find(&own, &symbol->address))
            continue;
        struct why_function *code = why_function_read(program->image, program->analysis, symbol);
        is_whole = !code->is_compiled;
        why_function_free(code);
    }
    table_free(&own);
    return is_whole;
}

static void add_module(struct search *search, const struct why_side_file *file,
                       const struct why_module_check *check)
{
    const struct why_program *program = &search->program;
    const struct llvm_module *module = &file->module;
    struct why_description description = {
        program,
        module,
        check,
        is_whole_program(program, check),
        &program->image->variables,
        &search->sources,
        .notes = allocate(module->nodes.count, sizeof *description.notes),
    };
    why_sources_enter(&search->sources, module, file->path);
    description.types =
        why_types_create(&description.variables->types, &search->sources, module, check->layouts,
                         check->best_count, description.is_whole_program);
    why_add_units(&description);
    why_add_global_objects(&description);
    why_add_globals(&description);
    vector_each (function, &check->functions) {
        bool *is_claimed = why_is_claimed(program, function->symbol);
        if (!*is_claimed && function->ir->subprogram)
            why_add_subprogram(&description, function);
        *is_claimed = true;
    }
    for (size_t i = 0; i < module->nodes.count; i++)
        vector_free(&description.notes[i].declarations);
    free(description.notes);
    asm_symbols_free(&description.members);
    asm_symbols_free(&description.outer);
    why_types_destroy(description.types);
}

static void use_file(struct search *search, const char *path, bool is_named)
{
    struct why_side_file file = {path, .is_named = is_named};
    if (!why_read_side_file(&search->files, &file, search->program.image, search->report))
        return;
    struct why_module_check check;
    why_check_module(&check, &search->program, &file, search->report);
    if (check.is_usable)
        add_module(search, &file, &check);
    why_module_check_free(&check);
    llvm_module_free(&file.module);
}

/* Notes where a program's or a source's IR could be, and uses what is there if it is wanted. */
static void look_beside(struct search *search, const char *file, bool is_source, bool is_wanted)
{
    why_paths paths = why_side_file_paths(search->program.image, file, is_source);
    vector_each (path, &paths) {
        report_note_source(search->report, *path);
        if (is_wanted)
            use_file(search, *path, false);
        free(*path);
    }
    vector_free(&paths);
}

/* A linked module covers many sources, and then their own need not be read. */
static void look_beside_sources(struct search *search)
{
    const struct image *image = search->program.image;
    bool *is_wanted = allocate(image->files.count, sizeof *is_wanted);
    for (size_t i = 0; !image->options.skips_variables && i < image->symbols.count; i++) {
        const struct symbol *symbol = &image->symbols.items[i];
        const struct line *line =
            symbol->kind == SYMBOL_FUNCTION ? image_line_at(image, symbol->address) : NULL;
        if (line && line->number && !search->program.is_claimed[i])
            is_wanted[line->file] = true;
    }
    for (size_t i = 0; i < image->files.count; i++)
        look_beside(search, image->files.items[i], true, is_wanted[i]);
    free(is_wanted);
}

static int compare_subprograms(const void *left, const void *right)
{
    const struct subprogram *a = left;
    const struct subprogram *b = right;
    return compare_u64(a->address, b->address);
}

/* Leaves the subprograms in order. */
static void add_bare_functions(const struct why_program *program)
{
    struct variables *variables = &program->image->variables;
    VECTOR(struct subprogram) bare = {0};
    vector_sort(&variables->subprograms, compare_subprograms);
    vector_each (symbol, &program->image->functions) {
        if (variables_subprogram_at(variables, symbol->address))
            continue;
        struct why_function *code = why_function_read(program->image, program->analysis, symbol);
        struct subprogram subprogram = {.address = symbol->address};
        if (why_function_describe_bare(code, &variables->types, &subprogram))
            vector_push(&bare, subprogram);
        why_function_free(code);
    }
    vector_each (subprogram, &bare)
        vector_push(&variables->subprograms, *subprogram);
    vector_sort(&variables->subprograms, compare_subprograms);
    vector_free(&bare);
}

static void describe_program(struct search *search)
{
    struct why_program *program = &search->program;
    struct image *image = program->image;
    program->is_claimed = allocate(image->symbols.count, sizeof *program->is_claimed);
    for (size_t i = 0; i < image->symbols.count; i++) {
        const struct symbol *symbol = &image->symbols.items[i];
        if (symbol->kind != SYMBOL_COMPILER_LABEL)
            asm_symbol(&program->symbols, symbol->name, strlen(symbol->name))->value = i;
    }
    for (size_t i = 0; i < image->options.debug_info.count; i++) {
        report_note_source(search->report, image->options.debug_info.paths[i]);
        use_file(search, image->options.debug_info.paths[i], true);
    }
    look_beside(search, image->path, false, true);
    look_beside_sources(search);
    add_bare_functions(program);
    why_sources_finish(&search->sources);
    bounds_finish(&image->bounds);
    image->variables.may_run_at_alias = program->analysis->has_op[WHY_OP_setpt];
    why_side_files_free(&search->files);
    asm_symbols_free(&program->symbols);
    free(program->is_claimed);
}

void why_add_variables(struct image *image, const struct why_analysis *analysis,
                       struct report *report)
{
    struct search search = {
        .program = {image, .analysis = analysis}, .sources.image = image, .report = report};
    if (image->options.skips_variables) {
        look_beside(&search, image->path, false, false);
        look_beside_sources(&search);
    } else {
        describe_program(&search);
    }
}
