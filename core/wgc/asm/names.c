/*
 * Labels, constants and registers. `@x`, `$x` and a proc `x` are all the symbol "x"; `$$x` is
 * "x#" and the number of its scope.
 */
#include "wgc/asm/assembler.h"

static size_t sigil_length(const struct asm_token *name)
{
    const char *text = name->place.at;
    return text[0] == '$' && text[1] == '$' ? 2 : text[0] == '$' || text[0] == '@';
}

bool wgc_is_symbol(const struct asm_token *token)
{
    return token->kind == ASM_NAME && sigil_length(token) && token->length > sigil_length(token);
}

static struct asm_symbol *symbol_named(struct wgc_assembler *assembler,
                                       const struct asm_token *name)
{
    size_t sigil = sigil_length(name);
    struct buffer key = {0};
    buffer_add(&key, name->place.at + sigil, name->length - sigil);
    if (sigil == 2)
        buffer_printf(&key, "#%u", assembler->scope);
    struct asm_symbol *symbol = asm_symbol(&assembler->symbols, buffer_text(&key), key.size);
    buffer_free(&key);
    return symbol;
}

static void define_constant(struct wgc_assembler *assembler, const char *name, uint64_t value)
{
    asm_define(asm_symbol(&assembler->symbols, name, strlen(name)), value, (struct asm_place){0},
               assembler->report);
}

void wgc_define_constants(struct wgc_assembler *assembler)
{
    define_constant(assembler, "shutdown", WGC_SHUTDOWN);
    define_constant(assembler, "hightime", WGC_HIGHTIME);
    define_constant(assembler, "noselfmodify", WGC_NOSELFMODIFY);
    define_constant(assembler, "doselfmodify", WGC_DOSELFMODIFY);
    define_constant(assembler, "__move__", WGC_MOVE_STORAGE);
    for (unsigned interrupt = 0; interrupt < WGC_NAMED_INTERRUPTS; interrupt++) {
        char *name = string_format("__%s__", wgc_interrupt_names[interrupt]);
        if (*wgc_interrupt_names[interrupt])
            define_constant(assembler, name, interrupt);
        free(name);
    }
}

bool wgc_define(struct wgc_assembler *assembler, const struct asm_token *name,
                struct asm_symbol **symbol)
{
    *symbol = symbol_named(assembler, name);
    if (assembler->pass != WGC_PLACING_DATA)
        return true;
    if (sigil_length(name) == 1 && name->place.at[0] == '$')
        (*symbol)->kind |= WGC_SYMBOL_FUNCTION;
    if (sigil_length(name) == 2 && assembler->expansion)
        (*symbol)->kind |= WGC_SYMBOL_IN_MACRO;
    if ((*symbol)->is_defined && (*symbol)->place.at == name->place.at)
        return wgc_fail(assembler, name->place,
                        "each use of the macro defines '%.*s' again; a $$ label would be local",
                        ASM_TEXT(*name));
    if ((*symbol)->is_defined && (*symbol)->place.file)
        return wgc_fail(assembler, name->place, "'%.*s' is already defined, on line %" PRIu32,
                        ASM_TEXT(*name), (*symbol)->place.line);
    if (!asm_define(*symbol, 0, name->place, assembler->report))
        return false;
    (*symbol)->section = WGC_SECTION_UNDECIDED;
    return true;
}

void wgc_bind_labels(struct wgc_assembler *assembler, enum wgc_section section)
{
    vector_each (label, &assembler->loose_labels) {
        (*label)->section = section;
        (*label)->value = assembler->sizes[section];
        if (section == WGC_SECTION_CODE && assembler->follows_proc)
            (*label)->kind |= WGC_SYMBOL_FUNCTION;
    }
    assembler->loose_labels.count = 0;
}

uint64_t wgc_section_start(const struct wgc_assembler *assembler, enum wgc_section section)
{
    const uint64_t starts[] = {0, WGC_VARIABLES, WGC_DATA, assembler->layout.code,
                               assembler->layout.heap};
    return starts[section];
}

struct wgc_value wgc_symbol_value(struct wgc_assembler *assembler, const struct asm_token *name)
{
    struct asm_symbol *symbol = symbol_named(assembler, name);
    if (!symbol->is_defined)
        wgc_complain(assembler, name->place, "'%.*s' is not defined", ASM_TEXT(*name));
    if (!symbol->is_defined || symbol->section == WGC_SECTION_UNDECIDED)
        return (struct wgc_value){.is_unknown = true};
    return (struct wgc_value){
        .number = wgc_section_start(assembler, symbol->section) + symbol->value,
        .is_float = symbol->kind & WGC_SYMBOL_FLOAT,
        .is_far = symbol->section >= WGC_SECTION_CODE,
        .symbol = symbol,
    };
}

static bool names_register(const struct asm_lexer *lexer, enum wgc_register number)
{
    const char *const *names = wgc_register_names[number];
    return asm_at(lexer, names[0]) || (names[1] && asm_at(lexer, names[1])) ||
           (number == WGC_IP && asm_at(lexer, "CP"));
}

bool wgc_read_register(struct wgc_assembler *assembler, enum wgc_register *number)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (!asm_expect(lexer, "["))
        return false;
    *number = WGC_ZERO;
    while (*number < WGC_SEED && !names_register(lexer, *number))
        ++*number;
    if (*number == WGC_SEED)
        return asm_expected(lexer, "the name of a register");
    if (*number >= WGC_VISIBLE_REGISTERS)
        return wgc_fail(assembler, lexer->token.place, "[%.*s] is hidden from programs",
                        ASM_TEXT(lexer->token));
    asm_take(lexer);
    return asm_expect(lexer, "]");
}
