#include "why/asm/assembler.h"

bool why_at_statement_end(const struct why_assembler *assembler)
{
    const struct asm_lexer *lexer = &assembler->lexer;
    if (lexer->token.kind != ASM_PUNCTUATION)
        return asm_at_line_end(lexer);
    return asm_at(lexer, ";") || (assembler->subroutine.exit && asm_at(lexer, "}"));
}

bool why_expect_statement_end(struct why_assembler *assembler)
{
    return why_at_statement_end(assembler) ||
           asm_expected(&assembler->lexer, "the end of the statement");
}

char *why_read_text(struct why_assembler *assembler, struct asm_lexer *lexer)
{
    if (lexer->token.kind != ASM_STRING) {
        asm_expected(lexer, "a string");
        return NULL;
    }
    struct asm_token token = asm_take(lexer);
    struct buffer text = {0};
    asm_add_string(lexer, &token, &text);
    if (text.size <= WHY_NAME_LIMIT && strlen(buffer_text(&text)) == text.size)
        return buffer_release(&text);
    asm_error(assembler->report, token.place, "this text must have no NUL, and at most %d bytes",
              WHY_NAME_LIMIT);
    buffer_free(&text);
    return NULL;
}

static struct asm_symbol *mention(struct why_assembler *assembler, const char *name, size_t length,
                                  struct asm_place place)
{
    if (!length || length > WHY_NAME_LIMIT) {
        asm_error(assembler->report, place, "a name must have 1 to %d bytes", WHY_NAME_LIMIT);
        return NULL;
    }
    struct asm_symbol *symbol = asm_symbol(&assembler->symbols, name, length);
    if (!symbol->is_defined && !symbol->place.file)
        symbol->place = place;
    return symbol;
}

struct asm_symbol *why_read_symbol(struct why_assembler *assembler, struct asm_lexer *lexer)
{
    struct asm_token token = lexer->token;
    if (!why_is_name(&token)) {
        asm_expected(lexer, "a name");
        return NULL;
    }
    if (token.kind == ASM_NAME)
        return mention(assembler, asm_take(lexer).place.at, token.length, token.place);
    char *name = why_read_text(assembler, lexer);
    struct asm_symbol *symbol = name ? mention(assembler, name, strlen(name), token.place) : NULL;
    free(name);
    return symbol;
}

uint64_t why_offset(const struct why_assembler *assembler)
{
    return assembler->object->sections[assembler->section].bytes.size;
}

bool why_define(struct why_assembler *assembler, struct asm_symbol *symbol, struct asm_place place)
{
    if (!asm_define(symbol, why_offset(assembler), place, assembler->report))
        return false;
    symbol->section = assembler->section;
    assembler->last_label[assembler->section] = symbol;
    if (assembler->section == WHY_SECTION_CODE && !why_is_block_label(symbol->name))
        assembler->statement.follows_label = true;
    return true;
}

bool why_read_label(struct why_assembler *assembler)
{
    asm_take(&assembler->lexer);
    struct asm_place place = assembler->lexer.token.place;
    struct asm_symbol *symbol = why_read_symbol(assembler, &assembler->lexer);
    return symbol && why_define(assembler, symbol, place);
}

uint8_t *why_reserve(struct why_assembler *assembler, uint8_t byte, uint64_t size)
{
    if (size > WHY_CONTENT_LIMIT - why_content_size(assembler->object)) {
        asm_error(assembler->report, assembler->statement.place,
                  "with this, the code and data pass the limit of %d MiB", WHY_CONTENT_LIMIT >> 20);
        return NULL;
    }
    return memset(buffer_extend(&assembler->object->sections[assembler->section].bytes, size), byte,
                  size);
}

void why_begin_statement(struct why_assembler *assembler, struct asm_place place)
{
    assembler->statement.place = place;
    assembler->statement.start = assembler->object->sections[WHY_SECTION_CODE].bytes.size;
    assembler->statement.has_mark = false;
}

void why_end_statement(struct why_assembler *assembler)
{
    struct why_origin *statement = &assembler->statement;
    statement->end = assembler->object->sections[WHY_SECTION_CODE].bytes.size;
    if (statement->end == statement->start)
        return;
    vector_push(&assembler->origins, *statement);
    statement->follows_label = false;
}

struct asm_lexer why_lexer_at(const struct why_assembler *assembler, const struct asm_token *token)
{
    return (struct asm_lexer){assembler->lexer.syntax, assembler->report, *token};
}
