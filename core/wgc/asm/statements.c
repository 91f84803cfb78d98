/* One line of source: its labels, and then an operation, a reservation or a definition. */
#include "wgc/asm/assembler.h"

static bool read_labels(struct wgc_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    for (;;) {
        if (asm_at(lexer, "global") || asm_at(lexer, "label")) {
            struct asm_token next = asm_peek(lexer);
            if (wgc_is_symbol(&next) && next.place.at[next.length] == ':')
                asm_take(lexer);
        }
        if (!wgc_is_symbol(&lexer->token))
            return true;
        struct asm_token name = asm_take(lexer);
        struct asm_symbol *symbol;
        /* A jump to the label must not be subject to a condition that came before it. */
        if (!asm_expect(lexer, ":") || !wgc_guard(assembler) ||
            !wgc_define(assembler, &name, &symbol))
            return false;
        vector_push(&assembler->loose_labels, symbol);
    }
}

static bool check_no_condition(struct wgc_assembler *assembler)
{
    bool is_waiting =
        assembler->condition != WGC_FLAG_ALWAYS || assembler->guards.count > assembler->first_guard;
    assembler->condition = WGC_FLAG_ALWAYS;
    assembler->guards.count = assembler->first_guard;
    return !is_waiting ||
           wgc_fail(assembler, assembler->condition_place, "an instruction must follow this");
}

bool wgc_finish_block(struct wgc_assembler *assembler)
{
    wgc_bind_labels(assembler, WGC_SECTION_CODE);
    return check_no_condition(assembler);
}

/* The name, and then any calling convention. */
static bool read_proc_heading(struct wgc_assembler *assembler, struct asm_token *name,
                              unsigned *kind)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (!asm_expect(lexer, "proc"))
        return false;
    if (lexer->token.kind != ASM_NAME || asm_at(lexer, "@") || asm_at(lexer, "$") ||
        *lexer->token.place.at == '.' || strncmp(lexer->token.place.at, "$$", 2) == 0)
        return asm_expected(lexer, "the name of the proc");
    *name = asm_take(lexer);
    *kind = WGC_SYMBOL_PROC | WGC_SYMBOL_FUNCTION;
    if (asm_at(lexer, "gencall"))
        *kind |= WGC_SYMBOL_GENCALL;
    if (lexer->token.kind == ASM_NAME)
        asm_take(lexer);
    return true;
}

static bool read_proc(struct wgc_assembler *assembler)
{
    bool is_extern = asm_accept(&assembler->lexer, "extern");
    struct asm_token name = {0};
    unsigned kind = 0;
    if (!read_proc_heading(assembler, &name, &kind))
        return false;
    if (is_extern) {
        size_t sigil = wgc_is_symbol(&name);
        asm_symbol(&assembler->symbols, name.place.at + sigil, name.length - sigil)->kind |= kind;
        return true;
    }
    if (assembler->proc)
        return wgc_fail(assembler, name.place, "the proc '%s' needs an 'end' before this one",
                        assembler->proc->name);
    bool is_new = wgc_define(assembler, &name, &assembler->proc);
    assembler->proc->kind |= kind;
    assembler->scope = ++assembler->scope_count;
    vector_push(&assembler->loose_labels, assembler->proc);
    wgc_bind_labels(assembler, WGC_SECTION_CODE);
    assembler->follows_proc = false;
    if (asm_find_symbol(&assembler->mnemonics, name.place.at, name.length))
        return wgc_fail(assembler, name.place, "'%.*s' is already an instruction or a macro",
                        ASM_TEXT(name));
    return is_new;
}

static bool read_end(struct wgc_assembler *assembler)
{
    struct asm_place place = asm_take(&assembler->lexer).place;
    struct asm_symbol *proc = assembler->proc;
    if (!proc)
        return wgc_fail(assembler, place, "there is no proc or macro to end");
    wgc_bind_labels(assembler, WGC_SECTION_CODE);
    proc->size = assembler->sizes[WGC_SECTION_CODE] - proc->value;
    assembler->proc = NULL;
    assembler->scope = 0;
    assembler->follows_proc = true;
    return true;
}

static bool read_operation(struct wgc_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (lexer->token.kind != ASM_NAME)
        return asm_expected(lexer, "an instruction");
    struct asm_token name = asm_take(lexer);
    if (asm_at(lexer, ":"))
        return wgc_fail(assembler, name.place, "a label begins with @, $ or $$");
    struct wgc_arguments arguments;
    return wgc_read_arguments(assembler, &arguments) && wgc_assemble(assembler, &name, &arguments);
}

static bool read_body(struct wgc_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    uint64_t address;
    if (wgc_at_reservation(assembler))
        return check_no_condition(assembler) && wgc_read_reservation(assembler, true, &address);
    if (lexer->token.kind == ASM_NAME && *lexer->token.place.at == '.')
        return check_no_condition(assembler) && wgc_read_directive(assembler);
    if (asm_at(lexer, "macro"))
        return wgc_read_macro(assembler, false);
    if (asm_at(lexer, "proc") || asm_at(lexer, "extern"))
        return check_no_condition(assembler) && read_proc(assembler);
    if (asm_at(lexer, "end")) {
        bool is_complete = check_no_condition(assembler);
        return read_end(assembler) && is_complete;
    }
    return read_operation(assembler);
}

bool wgc_read_statement(struct wgc_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (!read_labels(assembler))
        return false;
    while (asm_at(lexer, "cond") || asm_at(lexer, "skip")) {
        if (!wgc_read_condition(assembler))
            return false;
    }
    if (asm_at_line_end(lexer) || (assembler->expansion && asm_at(lexer, "end")))
        return true;
    return read_body(assembler) &&
           (asm_at_line_end(lexer) || asm_expected(lexer, "the end of the line"));
}
