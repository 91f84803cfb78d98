#include "why/asm/preamble.h"

/* Drops the hyphens, and returns whether sixteen characters are left. */
static bool compact_orcid(char *orcid)
{
    size_t length = 0;
    for (const char *at = orcid; *at; at++) {
        if (*at != '-')
            orcid[length++] = *at;
    }
    orcid[length] = '\0';
    return length == WHY_ORCID_SIZE;
}

bool why_read_meta(struct why_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (assembler->object->is_2018 && asm_accept(lexer, "library"))
        return why_expect_statement_end(assembler);
    size_t field = 0;
    while (field < WHY_FIELD_COUNT && !asm_accept(lexer, why_field_names[field]))
        field++;
    if (field == WHY_FIELD_COUNT)
        return asm_expected(lexer, "name, version, author or orcid");
    if (!asm_accept(lexer, "=") && !asm_expect(lexer, ":"))
        return false;

    struct asm_place place = lexer->token.place;
    char *text = why_read_text(assembler, lexer);
    if (!text)
        return false;
    free(assembler->object->fields[field]);
    assembler->object->fields[field] = text;
    if (field == WHY_FIELD_ORCID && !compact_orcid(text))
        return asm_error(assembler->report, place,
                         "an ORCID has 16 digits, with or without hyphens");
    return why_expect_statement_end(assembler);
}

bool why_read_include(struct why_assembler *assembler)
{
    struct why_include include = {.place = assembler->lexer.token.place};
    include.path = why_read_text(assembler, &assembler->lexer);
    if (include.path)
        vector_push(&assembler->assembly->includes, include);
    return include.path != NULL;
}
