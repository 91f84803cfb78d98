/*
 * Reads the text format: the union of what the course's two emulators accept. It is a stream of
 * tokens in which line ends mean nothing. No statement's size depends on a value, so the text is
 * simply read twice: once in silence to place the labels, and once for good.
 */
#include "asm/expression.h"
#include "base/bytes.h"
#include "base/file.h"
#include "base/text.h"
#include "risc/asm/symbols.h"
#include "risc/opcodes.h"
#include "risc/toolchain.h"

static const struct asm_syntax syntax = {
    .line_comment = "//",
    .has_block_comments = true,
    .nests_comments = true,
    .ignores_case = true,
    .blanks = ",\n",
    .name_parts = ".",
    .compounds = (const char *const[]){"<<", ">>", ">>>", NULL},
};

struct assembler {
    struct asm_lexer lexer;
    struct asm_symbols labels;
    struct image *image; /* NULL in the first pass */
    struct buffer bytes;
    struct buffer is_code; /* a byte for each word */

    uint32_t line;             /* of the statement that is being read */
    enum risc_operand operand; /* what the expression that is being read is for */
};

static bool at_label(const struct asm_lexer *lexer)
{
    struct asm_token next = asm_peek(lexer);
    return lexer->token.kind == ASM_NAME && asm_token_is(lexer, &next, ":");
}

static bool find_opcode(const struct asm_lexer *lexer, enum risc_opcode *opcode)
{
    for (*opcode = 0; *opcode < (unsigned)RISC_OPCODE_COUNT; ++*opcode) {
        if (risc_forms[*opcode].name && asm_at(lexer, risc_forms[*opcode].name))
            return true;
    }
    return false;
}

static bool find_system_call(const struct asm_lexer *lexer, uint64_t *number)
{
    for (*number = 0; *number <= RISC_SYS_EXIT; ++*number) {
        const char *name = risc_system_call_name((uint32_t)*number);
        if (name && asm_at(lexer, name))
            return true;
    }
    return false;
}

/* A label stands for whatever makes the instruction go to it, or else for its address. */
static uint64_t value_of_address(const struct assembler *assembler, uint64_t address)
{
    if (assembler->operand == RISC_OC)
        return address / RISC_WORD - assembler->bytes.size / RISC_WORD;
    return assembler->operand == RISC_LC ? address / RISC_WORD : address;
}

static bool read_name(void *context, struct asm_lexer *lexer, struct asm_value *value)
{
    struct assembler *assembler = context;
    const struct asm_token *name = &lexer->token;
    if (name->kind != ASM_NAME || at_label(lexer))
        return asm_expected(lexer, "a number or a label");

    const struct asm_symbol *label =
        asm_find_symbol(&assembler->labels, name->place.at, name->length);
    enum risc_opcode opcode;
    if (!assembler->image)
        value->is_unknown = true;
    else if (label)
        value->number = value_of_address(assembler, label->value);
    else if (asm_at(lexer, "pc"))
        value->number = value_of_address(assembler, assembler->bytes.size);
    else if (find_opcode(lexer, &opcode))
        return asm_expected(lexer, "a number or a label");
    else if (!find_system_call(lexer, &value->number))
        return asm_error(lexer->report, name->place, "'%.*s' is not defined", ASM_TEXT(*name));
    asm_take(lexer);
    return true;
}

static const struct asm_grammar grammar = {
    (const struct asm_operator[]){{"+", 1, ASM_ADD},
                                  {"-", 1, ASM_SUBTRACT},
                                  {"|", 1, ASM_OR},
                                  {"*", 2, ASM_MULTIPLY},
                                  {"&", 2, ASM_AND},
                                  {"<<", 3, ASM_SHIFT_LEFT},
                                  {">>", 3, ASM_SHIFT_RIGHT_32},
                                  {">>>", 3, ASM_SHIFT_RIGHT_SIGNED_32},
                                  {0}},
    read_name,
};

static bool check_range(struct assembler *assembler, struct asm_place place, int64_t number,
                        enum risc_operand operand)
{
    int64_t span = INT64_C(1) << (operand == RISC_NONE ? 32 : risc_operand_bits(operand));
    /* Compilers write unsigned constants as negative numbers too. */
    int64_t least = operand == RISC_LC ? 0 : -span / 2;
    int64_t most = (operand == RISC_IC || operand == RISC_OC ? span / 2 : span) - 1;
    return (number >= least && number <= most) ||
           asm_error(assembler->lexer.report, place,
                     "%" PRId64 " does not fit: this operand goes from %" PRId64 " to %" PRId64,
                     number, least, most);
}

/* With RISC_NONE, a whole word. */
static bool read_constant(struct assembler *assembler, enum risc_operand operand, int32_t *constant)
{
    struct asm_place place = assembler->lexer.token.place;
    struct asm_value value;
    assembler->operand = operand;
    if (!asm_read_expression(&assembler->lexer, &grammar, assembler, &value))
        return false;
    *constant = (int32_t)value.number;
    return check_range(assembler, place, (int64_t)value.number, operand);
}

static bool read_register(struct asm_lexer *lexer, uint8_t *number)
{
    struct asm_token token = lexer->token;
    if (token.kind == ASM_NAME && (*token.place.at | 0x20) == 'r')
        asm_read_digits(&token, token.place.at + 1, token.length - 1, 10);
    else if (token.kind != ASM_NUMBER)
        return asm_expected(lexer, "a register");
    if (token.problem || token.value >= RISC_REGISTER_COUNT)
        return asm_expected(lexer, "a register from 0 to 31");
    *number = (uint8_t)token.value;
    asm_take(lexer);
    return true;
}

/* Pads what was added to a whole number of words, and notes what they are. */
static void finish_words(struct assembler *assembler, bool is_code)
{
    uint64_t start = assembler->is_code.size * RISC_WORD;
    buffer_align(&assembler->bytes, RISC_WORD);
    buffer_fill(&assembler->is_code, is_code, (assembler->bytes.size - start) / RISC_WORD);
    if (assembler->image)
        vector_push(&assembler->image->lines,
                    (struct line){.address = start, .number = is_code ? assembler->line : 0});
}

static bool emit(struct assembler *assembler, struct risc_instruction instruction)
{
    buffer_add_little(&assembler->bytes, RISC_WORD, risc_encode(instruction));
    finish_words(assembler, true);
    return true;
}

static bool read_instruction(struct assembler *assembler, enum risc_opcode opcode)
{
    const struct risc_form *form = &risc_forms[opcode];
    struct risc_instruction instruction = {.opcode = opcode};
    if ((form->registers >= 1 && !read_register(&assembler->lexer, &instruction.a)) ||
        (form->registers >= 2 && !read_register(&assembler->lexer, &instruction.b)))
        return false;
    if (form->last == RISC_C) {
        uint8_t c = 0;
        if (!read_register(&assembler->lexer, &c))
            return false;
        instruction.last = c;
    } else if (form->last != RISC_NONE &&
               !read_constant(assembler, form->last, &instruction.last)) {
        return false;
    }
    return emit(assembler, instruction);
}

/* ORI extends the sign, so an address from 32 KiB up needs ORIU. */
static bool emit_address(struct assembler *assembler, uint8_t a, int32_t address)
{
    enum risc_opcode opcode = address > INT16_MAX ? RISC_OP_oriu : RISC_OP_ori;
    return emit(assembler, (struct risc_instruction){opcode, a, 0, address});
}

static bool read_lda(struct assembler *assembler)
{
    uint8_t a = 0;
    int32_t address;
    return read_register(&assembler->lexer, &a) && read_constant(assembler, RISC_UC, &address) &&
           emit_address(assembler, a, address);
}

static bool read_call(struct assembler *assembler)
{
    struct asm_place place = assembler->lexer.token.place;
    size_t after = assembler->bytes.size + 2 * RISC_WORD;
    uint8_t c = 0;
    if (!read_register(&assembler->lexer, &c))
        return false;
    if (after > UINT16_MAX)
        return asm_error(assembler->lexer.report, place,
                         "'call' works only in the first 64 KiB, where an address is a constant");
    return emit_address(assembler, RISC_LINK, (int32_t)after) &&
           emit(assembler, (struct risc_instruction){.opcode = RISC_OP_ret, .last = c});
}

static bool read_word(struct assembler *assembler)
{
    int32_t word;
    if (!read_constant(assembler, RISC_NONE, &word))
        return false;
    buffer_add_little(&assembler->bytes, RISC_WORD, (uint32_t)word);
    finish_words(assembler, false);
    return true;
}

static bool read_string(struct assembler *assembler, bool is_counted)
{
    struct asm_lexer *lexer = &assembler->lexer;
    if (lexer->token.kind != ASM_STRING)
        return asm_expected(lexer, "a string");
    struct asm_token string = asm_take(lexer);
    size_t length = string.length - 2;
    if (is_counted && length > UINT8_MAX)
        return asm_error(lexer->report, string.place, "a length byte cannot count %zu bytes",
                         length);
    if (is_counted)
        buffer_add_byte(&assembler->bytes, (uint8_t)length);
    asm_add_string(lexer, &string, &assembler->bytes);
    if (!is_counted)
        buffer_add_byte(&assembler->bytes, 0);
    finish_words(assembler, false);
    return true;
}

static void read_label(struct assembler *assembler)
{
    struct asm_token name = asm_take(&assembler->lexer);
    asm_take(&assembler->lexer);
    struct asm_symbol *label = asm_symbol(&assembler->labels, name.place.at, name.length);
    if (label->place.at != name.place.at)
        asm_define(label, assembler->bytes.size, name.place, assembler->lexer.report);
}

static bool read_statement(struct assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    assembler->line = lexer->token.place.line;
    enum risc_opcode opcode;
    if (find_opcode(lexer, &opcode)) {
        asm_take(lexer);
        return read_instruction(assembler, opcode);
    }
    if (asm_accept(lexer, "dw") || asm_accept(lexer, "data"))
        return read_word(assembler);
    if (asm_accept(lexer, "asciiz") || asm_accept(lexer, "string"))
        return read_string(assembler, false);
    if (asm_accept(lexer, "asciil"))
        return read_string(assembler, true);
    if (asm_accept(lexer, "lda"))
        return read_lda(assembler);
    if (asm_accept(lexer, "call"))
        return read_call(assembler);
    return asm_expected(lexer, "an instruction");
}

static void read_text(struct assembler *assembler, const struct program_file *file,
                      struct report *report)
{
    struct asm_lexer *lexer = &assembler->lexer;
    *lexer = asm_lexer_start(&syntax, file, report);
    buffer_free(&assembler->bytes);
    buffer_free(&assembler->is_code);
    /* The first pass goes to the end whatever it meets, so that no label seems to be missing. */
    while (lexer->token.kind != ASM_END && !(assembler->image && asm_gave_up(report))) {
        if (at_label(lexer))
            read_label(assembler);
        else if (!read_statement(assembler) && lexer->token.place.line == assembler->line)
            asm_skip_line(lexer);
    }
}

static void assembler_free(struct assembler *assembler)
{
    asm_symbols_free(&assembler->labels);
    buffer_free(&assembler->bytes);
    buffer_free(&assembler->is_code);
}

bool risc_load(struct image *image, const struct program_file *file, struct report *report)
{
    if (!file->is_text)
        return report_error(report, file->path,
                            "a RISC program is text, and this file is not; " TEXT_ADVICE);

    struct assembler assembler = {.labels.ignores_case = true};
    struct report ignored = {0};
    read_text(&assembler, file, &ignored);
    report_free(&ignored);

    unsigned earlier_errors = report->errors;
    assembler.image = image;
    read_text(&assembler, file, report);
    bool is_loaded = report->errors == earlier_errors;
    if (is_loaded && !memchr(buffer_text(&assembler.is_code), true, assembler.is_code.size))
        is_loaded = asm_expected(&assembler.lexer, "an instruction");
    if (is_loaded) {
        image->is_assembly = true;
        image_add_file(image, path_name(file->path));
        buffer_add(&image->bytes, assembler.bytes.bytes, assembler.bytes.size);
        risc_add_symbols(image, assembler.is_code.bytes, &assembler.labels);
    } else if (!image->options.type && !path_has_extension(file->path, "risc")) {
        report_note(report, file->path, "read as risc assembly; --machine chooses another machine");
    }
    assembler_free(&assembler);
    return is_loaded;
}

/* Listings come with any extension, so failing ours, the first statement decides. */
enum confidence risc_recognize(const struct program_file *file)
{
    if (path_has_extension(file->path, "risc"))
        return CONFIDENCE_CERTAIN;
    struct report ignored = {0};
    struct assembler assembler = {.lexer = asm_lexer_start(&syntax, file, &ignored)};
    while (at_label(&assembler.lexer))
        read_label(&assembler);
    bool is_ours = read_statement(&assembler);
    assembler_free(&assembler);
    report_free(&ignored);
    return is_ours ? CONFIDENCE_LIKELY : CONFIDENCE_NONE;
}
