/* Operands as they are written. Blanks separate them, so `[gp0]-1` is one and `[gp0] -1` is two. */
#include "wgc/asm/assembler.h"

static bool touches_previous(const struct asm_lexer *lexer)
{
    const char *at = lexer->token.place.at;
    return at[-1] != ' ' && at[-1] != '\t' && strncmp(at - 2, "\u00a0", 2) != 0;
}

static bool has_base(const struct wgc_argument *argument)
{
    return argument->mode != WGC_MODE_REGISTER || argument->base != WGC_ZERO;
}

/* One of the parts of a sum. */
static bool read_term(struct wgc_assembler *assembler, struct wgc_argument *term)
{
    struct asm_lexer *lexer = &assembler->lexer;
    const struct wgc_argument *parameter = wgc_find_parameter(assembler, &lexer->token);
    *term = (struct wgc_argument){.place = lexer->token.place};
    if (parameter) {
        *term = *parameter;
        asm_take(lexer);
        return true;
    }
    if (wgc_at_string(assembler))
        return wgc_read_reservation(assembler, false, &term->value.number);

    if (asm_accept(lexer, "%")) {
        term->mode = asm_accept(lexer, "P")   ? WGC_MODE_STACK
                     : asm_accept(lexer, "H") ? WGC_MODE_HIGH
                                              : WGC_MODE_NEAR;
        if (term->mode != WGC_MODE_NEAR)
            return true;
        parameter = wgc_find_parameter(assembler, &lexer->token);
        if (parameter && parameter->mode == WGC_MODE_REGISTER && !parameter->is_indirect) {
            term->base = parameter->base;
            term->value = parameter->value;
            asm_take(lexer);
            return true;
        }
    }
    return asm_at(lexer, "[") ? wgc_read_register(assembler, &term->base)
                              : wgc_read_value(assembler, &term->value);
}

static bool add_term(struct wgc_assembler *assembler, struct wgc_argument *sum)
{
    struct asm_token sign = asm_take(&assembler->lexer);
    bool subtracts = *sign.place.at == '-';
    struct wgc_argument term;
    if (!read_term(assembler, &term))
        return false;
    if (sum->is_indirect || term.is_indirect || (has_base(&term) && (subtracts || has_base(sum))))
        return wgc_fail(assembler, sign.place, "only a constant can be %s here",
                        subtracts ? "subtracted" : "added");
    if (has_base(&term)) {
        sum->mode = term.mode;
        sum->base = term.base;
    }
    wgc_apply(assembler, sign.place, subtracts ? "-" : "+", &sum->value, term.value);
    return true;
}

static bool read_argument(struct wgc_assembler *assembler, struct wgc_argument *argument)
{
    struct asm_lexer *lexer = &assembler->lexer;
    struct asm_place place = lexer->token.place;
    bool is_indirect = asm_accept(lexer, "*");
    if (!read_term(assembler, argument))
        return false;
    while ((asm_at(lexer, "+") || asm_at(lexer, "-")) && touches_previous(lexer)) {
        if (!add_term(assembler, argument))
            return false;
    }
    if (is_indirect && argument->is_indirect)
        return wgc_fail(assembler, argument->place, "the macro would make this indirect twice");
    if (is_indirect) {
        argument->is_indirect = true;
        argument->place = place;
    }
    if (asm_at(lexer, ","))
        return wgc_fail(assembler, lexer->token.place, "operands are separated by blanks alone");
    return asm_at_line_end(lexer) || !touches_previous(lexer) ||
           asm_expected(lexer, "a blank (an expression needs parentheses)");
}

bool wgc_read_arguments(struct wgc_assembler *assembler, struct wgc_arguments *arguments)
{
    for (arguments->count = 0; !asm_at_line_end(&assembler->lexer); arguments->count++) {
        if (arguments->count == WGC_ARGUMENT_LIMIT)
            return wgc_fail(assembler, assembler->lexer.token.place, "more than %d operands",
                            WGC_ARGUMENT_LIMIT);
        if (!read_argument(assembler, &arguments->items[arguments->count]))
            return false;
    }
    return true;
}
