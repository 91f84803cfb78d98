/* Macros. A body is kept as a place in the text, and is read again at each use. */
#include "wgc/asm/assembler.h"

static bool read_parameters(struct wgc_assembler *assembler, struct wgc_macro *macro)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (asm_at_line_end(lexer))
        return true;
    if (!asm_expect(lexer, "("))
        return false;
    while (!asm_accept(lexer, ")")) {
        if (lexer->token.kind != ASM_NAME || strchr("@$.", *lexer->token.place.at))
            return asm_expected(lexer, "the name of a parameter or ')'");
        if (macro->parameter_count == WGC_ARGUMENT_LIMIT)
            return wgc_fail(assembler, lexer->token.place, "more than %d parameters",
                            WGC_ARGUMENT_LIMIT);
        macro->parameters[macro->parameter_count++] = asm_take(lexer);
        asm_accept(lexer, ",");
    }
    return asm_at_line_end(lexer) || asm_expected(lexer, "the end of the line");
}

static bool skip_body(struct wgc_assembler *assembler, struct asm_place start, const char **end)
{
    struct asm_lexer *lexer = &assembler->lexer;
    for (; !asm_at(lexer, "end"); asm_take(lexer)) {
        if (lexer->token.kind == ASM_END)
            return wgc_fail(assembler, start, "this macro has no 'end'");
        if (asm_at(lexer, "macro") || asm_at(lexer, "proc"))
            return wgc_fail(assembler, lexer->token.place,
                            "a macro cannot hold this; is the 'end' of line %" PRIu32 " missing?",
                            start.line);
    }
    *end = asm_take(lexer).place.at;
    return true;
}

bool wgc_read_macro(struct wgc_assembler *assembler, bool is_built_in)
{
    struct asm_lexer *lexer = &assembler->lexer;
    struct wgc_macro macro = {.is_built_in = is_built_in};
    macro.keeps_flags = asm_at(lexer, "alias");
    struct asm_place start = asm_take(lexer).place;
    if (lexer->token.kind != ASM_NAME || strchr("@$.", *lexer->token.place.at))
        return asm_expected(lexer, "the name of the macro");
    struct asm_token name = asm_take(lexer);
    bool is_sound = read_parameters(assembler, &macro);
    macro.body = *lexer;
    if (!skip_body(assembler, start, &macro.end) || !is_sound)
        return false;

    struct asm_symbol *mnemonic = asm_symbol(&assembler->mnemonics, name.place.at, name.length);
    if (!is_built_in && (mnemonic->value || mnemonic->size))
        return wgc_fail(assembler, name.place, "'%s' is already an instruction or a macro",
                        mnemonic->name);
    if (assembler->macros.count == WGC_MACRO_LIMIT) {
        assembler->has_hit_limit = true;
        return wgc_fail(assembler, name.place, "more than %d macros", WGC_MACRO_LIMIT);
    }
    macro.other = mnemonic->size;
    vector_push(&assembler->macros, macro);
    mnemonic->size = assembler->macros.count;
    return true;
}

const struct wgc_argument *wgc_find_parameter(const struct wgc_assembler *assembler,
                                              const struct asm_token *name)
{
    const struct wgc_expansion *expansion = assembler->expansion;
    for (size_t i = 0; expansion && i < expansion->macro->parameter_count; i++) {
        const struct asm_token *parameter = &expansion->macro->parameters[i];
        if (parameter->length == name->length &&
            memcmp(parameter->place.at, name->place.at, name->length) == 0)
            return &expansion->arguments->items[i];
    }
    return NULL;
}

static bool check_limits(struct wgc_assembler *assembler, const struct wgc_expansion *expansion)
{
    enum {
        COST_OF_A_USE = 16
    };
    const struct wgc_macro *macro = expansion->macro;
    if (expansion->is_charged)
        assembler->expanded += (uint64_t)(macro->end - macro->body.token.place.at) + COST_OF_A_USE;
    if (expansion->depth <= WGC_MACRO_DEPTH_LIMIT && assembler->expanded <= WGC_EXPANSION_LIMIT)
        return true;
    assembler->has_hit_limit = true;
    if (expansion->depth > WGC_MACRO_DEPTH_LIMIT)
        return wgc_fail(assembler, expansion->place, "macros nest more than %d deep",
                        WGC_MACRO_DEPTH_LIMIT);
    return wgc_fail(assembler, expansion->place, "macros expand to more than %d MiB of text",
                    WGC_EXPANSION_LIMIT >> 20);
}

static bool read_body(struct wgc_assembler *assembler, const struct wgc_macro *macro)
{
    struct asm_lexer *lexer = &assembler->lexer;
    for (*lexer = macro->body; lexer->token.place.at < macro->end;) {
        if (lexer->token.kind == ASM_NEWLINE)
            asm_take(lexer);
        else if (!wgc_read_statement(assembler))
            return false;
    }
    return wgc_finish_block(assembler);
}

bool wgc_expand(struct wgc_assembler *assembler, const struct wgc_macro *macro,
                struct wgc_expansion expansion)
{
    struct wgc_expansion *outer = assembler->expansion;
    expansion.macro = macro;
    expansion.place = wgc_visible_place(assembler, expansion.place);
    expansion.depth = outer ? outer->depth + 1 : 1;
    expansion.is_charged = !macro->is_built_in || (outer && outer->is_charged);
    if (!check_limits(assembler, &expansion))
        return false;

    struct asm_lexer caller = assembler->lexer;
    unsigned scope = assembler->scope;
    size_t report_size = assembler->report->text.size;
    assembler->expansion = &expansion;
    assembler->scope = ++assembler->scope_count;
    bool is_done = read_body(assembler, macro);
    assembler->expansion = outer;
    assembler->scope = scope;
    assembler->lexer = caller;

    if (!outer && !macro->is_built_in && assembler->report->text.size > report_size)
        buffer_printf(&assembler->report->text, "    (in the macro used on line %" PRIu32 ")\n",
                      expansion.place.line);
    return is_done;
}
