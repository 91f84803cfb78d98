#include "why/asm/source.h"

#include "why/asm/marks.h"
#include "why/asm/values.h"

static bool read_unknown(struct why_assembler *assembler)
{
    asm_skip_line(&assembler->lexer);
    return true;
}

/* After a heading that means nothing, its statements would only add to the errors. */
static bool read_heading(struct why_assembler *assembler)
{
    static const struct why_heading unknown = {"", read_unknown};
    struct asm_place place = asm_take(&assembler->lexer).place;
    assembler->section = WHY_SECTION_CODE;
    for (assembler->heading = assembler->dialect->headings; assembler->heading->name;
         assembler->heading++) {
        if (asm_accept(&assembler->lexer, assembler->heading->name))
            return true;
    }
    assembler->heading = &unknown;
    if (assembler->lexer.token.kind != ASM_NAME)
        return asm_expected(&assembler->lexer, "the name of a section");
    return asm_error(assembler->report, place, "there is no section #%.*s in this language",
                     ASM_TEXT(assembler->lexer.token));
}

static void read_statements(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    while (lexer->token.kind != ASM_END && !asm_gave_up(assembler->report)) {
        if (lexer->token.kind == ASM_NEWLINE || asm_at(lexer, ";")) {
            asm_take(lexer);
            continue;
        }
        why_begin_statement(assembler, lexer->token.place);
        if (!(asm_at(lexer, "#") ? read_heading : assembler->heading->read)(assembler))
            asm_skip_line(lexer);
        why_end_statement(assembler);
    }
}

static void export_symbols(struct why_assembler *assembler)
{
    vector_each (entry, &assembler->symbols.all) {
        const struct asm_symbol *symbol = *entry;
        struct why_symbol exported = {
            .name = string_copy(symbol->name),
            .section = symbol->is_defined ? symbol->section : WHY_SECTION_NONE,
            .offset = symbol->value,
            .size = symbol->size,
            .place = symbol->place,
        };
        vector_push(&assembler->object->symbols, exported);
    }
}

static void free_assembler(struct why_assembler *assembler)
{
    why_forms_free(&assembler->forms);
    asm_symbols_free(&assembler->symbols);
    vector_free(&assembler->tokens);
    vector_free(&assembler->postponed);
    vector_free(&assembler->debug_entries);
    vector_free(&assembler->origins);
    vector_free(&assembler->subroutine.saved);
}

bool why_assemble(struct why_assembly *assembly, const struct why_dialect *dialect,
                  const struct program_file *file, const char *source_name, struct report *report)
{
    unsigned errors = report->errors;
    *assembly = (struct why_assembly){.object = {.path = file->path, .is_2018 = dialect->is_2018}};
    struct why_assembler assembler = {
        .dialect = dialect,
        .assembly = assembly,
        .object = &assembly->object,
        .report = report,
        .lexer = asm_lexer_start(&why_syntax, file, report),
        .heading = dialect->headings,
    };
    dialect->add_forms(&assembler.forms);
    struct asm_symbol *end = asm_symbol(&assembler.symbols, WHY_END_SYMBOL, strlen(WHY_END_SYMBOL));
    end->is_defined = true;
    end->section = WHY_SECTION_NONE;

    read_statements(&assembler);
    if (dialect->finish)
        dialect->finish(&assembler);
    why_resolve_values(&assembler);
    why_resolve_marks(&assembler, source_name);
    export_symbols(&assembler);
    free_assembler(&assembler);
    return report->errors == errors;
}

void why_assembly_free(struct why_assembly *assembly)
{
    why_object_free(&assembly->object);
    vector_each (include, &assembly->includes)
        free(include->path);
    vector_free(&assembly->includes);
}
