#include "why/asm/forms.h"

static const char *const compounds[] = {
    "->", "<<", ">>", ">>>", "<=", ">=", "==", "!=", "&&", "||", "::", "++", "--", NULL,
};

const struct asm_syntax why_syntax = {
    .line_comment = "//",
    .has_block_comments = true,
    .has_escapes = true,
    .name_starts = "$.`",
    .name_parts = "$.`",
    .compounds = compounds,
};

/* In the order in which they are tried. */
enum piece {
    PIECE_WORD,
    PIECE_LIST,
    PIECE_REGISTER,
    PIECE_QUOTED,
    PIECE_NAME,
    PIECE_IMMEDIATE,
    PIECE_END,
};

enum {
    WORD_LIMIT = 11,
    EXPECTATION_LIMIT = 6,
};

struct why_form_node {
    enum piece piece;
    char word[WORD_LIMIT + 1];
    size_t length;
    struct why_form_node *child;
    struct why_form_node *sibling;
    struct why_form form; /* this and the letters belong to a PIECE_END */
    char letters[WHY_OPERAND_LIMIT + 1];
};

static void free_nodes(struct why_form_node *node)
{
    while (node) {
        struct why_form_node *sibling = node->sibling;
        free_nodes(node->child);
        free(node);
        node = sibling;
    }
}

void why_forms_free(struct why_forms *forms)
{
    free_nodes(forms->root);
    asm_symbols_free(&forms->registers);
}

static enum piece piece_of(char letter)
{
    switch (letter) {
    case 'l':
        return PIECE_LIST;
    case 'q':
        return PIECE_QUOTED;
    case 'n':
        return PIECE_NAME;
    default:
        return strchr("iaj", letter) ? PIECE_IMMEDIATE : PIECE_REGISTER;
    }
}

/* Finds the node among `*siblings`, or adds it in its place. */
static struct why_form_node *descend(struct why_form_node **siblings,
                                     const struct why_form_node *wanted)
{
    for (; *siblings && (*siblings)->piece <= wanted->piece; siblings = &(*siblings)->sibling) {
        if ((*siblings)->piece == wanted->piece && strcmp((*siblings)->word, wanted->word) == 0)
            return *siblings;
    }
    struct why_form_node *node = allocate(1, sizeof *node);
    *node = *wanted;
    node->sibling = *siblings;
    *siblings = node;
    return node;
}

static void add_form(struct why_forms *forms, const char *syntax, struct why_form form)
{
    struct program_file file = {0};
    buffer_add_text(&file.text, syntax);
    struct asm_lexer lexer = asm_lexer_start(&why_syntax, &file, NULL);
    struct why_form_node **siblings = &forms->root;
    struct why_form_node end = {.piece = PIECE_END, .form = form};
    while (lexer.token.kind != ASM_END) {
        struct why_form_node node = {.piece = PIECE_WORD};
        if (asm_accept(&lexer, "{")) {
            char letter = *asm_take(&lexer).place.at;
            node.piece = piece_of(letter);
            end.letters[strlen(end.letters)] = letter;
        } else {
            node.length = lexer.token.length;
            memcpy(node.word, lexer.token.place.at, node.length);
        }
        asm_take(&lexer);
        siblings = &descend(siblings, &node)->child;
    }
    descend(siblings, &end);
    buffer_free(&file.text);
}

/* Adds a form for each condition in place of {c} or {o}. */
static void add_conditional_forms(struct why_forms *forms, struct why_form form, char letter,
                                  bool has_conditions)
{
    const char *syntax = form.syntax;
    int before = (int)(strstr(syntax, letter == 'c' ? "{c}" : "{o}") - syntax);
    const char *after = syntax + before + strlen("{c}");
    if (letter == 'c')
        add_form(forms, after, form);
    for (uint8_t condition = WHY_IF_POSITIVE; has_conditions && condition <= WHY_IF_NONZERO;
         condition++) {
        char *text =
            string_format("%.*s%s%s", before, syntax, why_condition_sign(condition, letter), after);
        form.instruction.condition = condition;
        add_form(forms, text, form);
        free(text);
    }
}

/* `{s} + {t} -> {d}` may be written `{b} += {t}`; comparisons may not. */
static void add_shorthand(struct why_forms *forms, struct why_form form)
{
    static const char start[] = "{s} ";
    static const char result[] = " -> {d}";
    const char *end = strstr(form.syntax, result);
    if (!end || strncmp(form.syntax, start, strlen(start)) != 0)
        return;
    const char *sign = form.syntax + strlen(start);
    size_t length = strcspn(sign, " ");
    bool is_shift = sign[0] == sign[1] && sign[0] != '=';
    if (strchr("<=>", sign[0]) && !is_shift)
        return;
    char *text =
        string_format("{b} %.*s =%.*s%s", (int)length, sign, (int)(end - sign - (long)length),
                      sign + length, end + strlen(result));
    add_form(forms, text, form);
    free(text);
}

void why_add_forms(struct why_forms *forms, const struct why_form *table, size_t count)
{
    for (size_t i = 0; i < count; i++)
        add_form(forms, table[i].syntax, table[i]);
}

void why_add_opcode_forms(struct why_forms *forms, unsigned revisions)
{
    for (enum why_op op = WHY_OP_invalid + 1; op < WHY_OP_COUNT; op++) {
        struct why_form form = {.syntax = why_opcodes[op].syntax, .instruction.op = op};
        if (!(why_opcodes[op].revisions & revisions))
            continue;
        if (why_has_operand(op, 'c') || why_has_operand(op, 'o')) {
            add_conditional_forms(forms, form, why_has_operand(op, 'c') ? 'c' : 'o',
                                  revisions != WHY_2018);
        } else {
            add_form(forms, form.syntax, form);
            add_shorthand(forms, form);
        }
    }
}

void why_add_register(struct why_forms *forms, const char *name, unsigned number)
{
    asm_symbol(&forms->registers, name, strlen(name))->value = number;
}

int why_find_register(const struct why_forms *forms, const struct asm_token *token)
{
    size_t sign = *token->place.at == '$';
    if (token->kind != ASM_NAME || (!sign && !forms->takes_bare_registers))
        return -1;
    const struct asm_symbol *found =
        asm_find_symbol(&forms->registers, token->place.at + sign, token->length - sign);
    return found ? (int)found->value : -1;
}

bool why_is_name(const struct asm_token *token)
{
    return token->kind == ASM_STRING || (token->kind == ASM_NAME && *token->place.at != '$');
}

static bool is_sign(const struct asm_token *token, char sign)
{
    return token->kind == ASM_PUNCTUATION && token->length == 1 && *token->place.at == sign;
}

static bool is_number(const struct asm_token *token)
{
    return token->kind == ASM_NUMBER || token->kind == ASM_CHARACTER;
}

size_t why_scan_immediate(const struct asm_token *tokens)
{
    size_t count = is_sign(tokens, '-');
    if (is_number(&tokens[count]))
        return count + 1;
    count = is_sign(tokens, '&');
    if (!why_is_name(&tokens[count++]))
        return 0;
    while ((is_sign(&tokens[count], '+') || is_sign(&tokens[count], '-')) &&
           (is_number(&tokens[count + 1]) || why_is_name(&tokens[count + 1])))
        count += 2;
    return count;
}

struct matcher {
    const struct why_forms *forms;
    struct why_statement *statement;
    const struct asm_token *furthest;                        /* that any form reached */
    const struct why_form_node *expected[EXPECTATION_LIMIT]; /* there */
    size_t expected_count;
};

/* Returns how many tokens the piece takes, or 0 if it is not there. */
static size_t scan_piece(const struct why_forms *forms, const struct why_form_node *node,
                         const struct asm_token *tokens)
{
    size_t count = 0;
    switch (node->piece) {
    case PIECE_WORD:
        return node->word[0] == *tokens->place.at && node->length == tokens->length &&
               tokens->kind != ASM_END && memcmp(node->word, tokens->place.at, node->length) == 0;
    case PIECE_LIST:
        while (why_find_register(forms, &tokens[count]) >= 0)
            count++;
        return count;
    case PIECE_REGISTER:
        if (forms->takes_variables && is_sign(tokens, '*'))
            return why_is_name(&tokens[1]) ? 2 : 0;
        return why_find_register(forms, tokens) >= 0;
    case PIECE_QUOTED:
        return tokens->kind == ASM_STRING || tokens->kind == ASM_CHARACTER;
    case PIECE_NAME:
        return why_is_name(tokens);
    case PIECE_IMMEDIATE:
        return why_scan_immediate(tokens);
    case PIECE_END:
        return tokens->kind == ASM_END;
    }
    return 0;
}

static void note_failure(struct matcher *matcher, const struct why_form_node *siblings,
                         const struct asm_token *token)
{
    if (token > matcher->furthest) {
        matcher->furthest = token;
        matcher->expected_count = 0;
    }
    if (token == matcher->furthest && matcher->expected_count < EXPECTATION_LIMIT)
        matcher->expected[matcher->expected_count++] = siblings;
}

/* Returns the end of the form that fits, having filled in the operands from `operand` on. */
static const struct why_form_node *search(struct matcher *matcher,
                                          const struct why_form_node *siblings,
                                          const struct asm_token *tokens, size_t operand)
{
    for (const struct why_form_node *node = siblings; node; node = node->sibling) {
        size_t count = scan_piece(matcher->forms, node, tokens);
        if (!count)
            continue;
        if (node->piece == PIECE_END)
            return node;
        bool is_operand = node->piece != PIECE_WORD;
        if (is_operand)
            matcher->statement->operands[operand] = (struct why_operand){0, tokens, count};
        const struct why_form_node *end =
            search(matcher, node->child, tokens + count, operand + is_operand);
        if (end)
            return end;
    }
    note_failure(matcher, siblings, tokens);
    return NULL;
}

/* Returns how many different things could have come next. */
static size_t list_expected(const struct matcher *matcher, struct buffer *list)
{
    static const char *const names[] = {
        [PIECE_LIST] = "a register",
        [PIECE_REGISTER] = "a register",
        [PIECE_QUOTED] = "a string",
        [PIECE_NAME] = "a name",
        [PIECE_IMMEDIATE] = "a number or label",
        [PIECE_END] = "nothing more",
    };
    size_t count = 0;
    for (size_t i = 0; i < matcher->expected_count; i++) {
        for (const struct why_form_node *node = matcher->expected[i]; node; node = node->sibling) {
            char *name = node->piece == PIECE_WORD ? string_format("'%s'", node->word)
                                                   : string_copy(names[node->piece]);
            if (!strstr(buffer_text(list), name))
                buffer_printf(list, "%s%s", count++ ? " or " : "", name);
            free(name);
        }
    }
    return count;
}

static bool is_word(const struct asm_token *token, const char *word)
{
    return token->length == strlen(word) && strncmp(token->place.at, word, token->length) == 0;
}

/* For what a programmer who knows C would write. `token` is where the statement went wrong. */
static const char *find_idiom(const struct asm_token *tokens, const struct asm_token *token)
{
    if (token->kind != ASM_PUNCTUATION)
        return NULL;
    if (token >= tokens + 2 && is_word(token - 2, "if") && strchr("!=<>", *token->place.at))
        return "a jump can only test that one register is not zero, as in `: label if $t0`; "
               "compare into a register first, as in `$t0 == 5 -> $t1`";
    if (token == tokens + 3 && is_sign(&tokens[1], '*') && is_word(token, "->"))
        return "a product always goes to $hi and $lo; write `$t0 * 2` and then `$lo -> $t1`";
    return NULL;
}

static bool explain(const struct matcher *matcher, const struct asm_token *tokens,
                    struct report *report)
{
    const struct asm_token *token = matcher->furthest;
    if (token->kind == ASM_NAME && *token->place.at == '$' &&
        why_find_register(matcher->forms, token) < 0)
        return asm_error(report, token->place, "there is no register %.*s", ASM_TEXT(*token));
    if (token == tokens + 1 && tokens->kind == ASM_NAME && is_sign(token, ':'))
        return asm_error(report, tokens->place, "a label is written @%.*s", ASM_TEXT(*tokens));
    if (token == tokens + 1 && is_sign(tokens, '%') && token->kind != ASM_END)
        return asm_error(report, tokens->place, "there is no directive or instruction %%%.*s",
                         ASM_TEXT(*token));
    const char *idiom = find_idiom(tokens, token);
    if (idiom)
        return asm_error(report, token->place, "%s", idiom);

    struct buffer list = {0};
    bool is_short = list_expected(matcher, &list) < EXPECTATION_LIMIT - 1;
    if (token->kind == ASM_INVALID)
        asm_error(report, token->place, "%s", token->problem);
    else if (token == tokens || (token == tokens + 1 && !is_short && why_is_name(tokens)))
        asm_error(report, tokens->place, "no instruction begins with '%.*s'", ASM_TEXT(*tokens));
    else if (token->kind == ASM_END && is_short)
        asm_error(report, token->place, "expected %s before the end of the statement",
                  buffer_text(&list));
    else if (token->kind == ASM_END)
        asm_error(report, token->place, "the instruction is not complete");
    else if (is_short)
        asm_error(report, token->place, "expected %s, found '%.*s'", buffer_text(&list),
                  ASM_TEXT(*token));
    else
        asm_error(report, token->place, "no instruction continues with '%.*s'", ASM_TEXT(*token));
    buffer_free(&list);
    return false;
}

bool why_match(const struct why_forms *forms, const struct asm_token *tokens,
               struct why_statement *statement, struct report *report)
{
    struct matcher matcher = {.forms = forms, .statement = statement, .furthest = tokens};
    const struct why_form_node *end = search(&matcher, forms->root, tokens, 0);
    if (!end)
        return explain(&matcher, tokens, report);
    statement->form = &end->form;
    statement->instruction = end->form.instruction;
    for (size_t i = 0; i <= WHY_OPERAND_LIMIT; i++)
        statement->operands[i].letter = end->letters[i];
    return true;
}

const struct why_operand *why_operand(const struct why_statement *statement, const char *letters)
{
    for (const struct why_operand *operand = statement->operands; operand->letter; operand++) {
        if (strchr(letters, operand->letter))
            return operand;
    }
    return NULL;
}
