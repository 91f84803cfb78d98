/* An instruction as text that the assembler takes back: its row's syntax, filled in. */
#include "why/toolchain.h"

#include <ctype.h>

#include "base/bytes.h"
#include "why/registers.h"
#include "why/revision_2017.h"
#include "why/why.h"

/* An instruction that reads $0 may have a shorter way to write it. */
static const char *choose_syntax(const struct image *image,
                                 const struct why_instruction *instruction)
{
    const char *syntax_2017 = image->type == &why_2017 ? why_2017_syntax(instruction) : NULL;
    if (syntax_2017)
        return syntax_2017;
    bool is_2018 = why_revision_of(image->type) == WHY_2018;
    if (instruction->op == WHY_OP_or && (is_2018 ? instruction->rs : instruction->rt) == WHY_ZERO)
        return is_2018 ? "{t} -> {d}" : "{s} -> {d}";
    if (instruction->op == WHY_OP_setpt_jump && instruction->rt == WHY_ZERO)
        return why_opcodes[WHY_OP_setpt].syntax;
    if (instruction->op == WHY_OP_ppop && instruction->rs == WHY_ZERO)
        return "] %page";
    return why_opcodes[instruction->op].syntax;
}

static bool has_syntax(const struct why_instruction *instruction)
{
    bool is_known = instruction->condition <= WHY_IF_NONZERO;
    if (why_has_operand(instruction->op, 'o'))
        return is_known && instruction->condition >= WHY_IF_POSITIVE;
    return instruction->op != WHY_OP_invalid &&
           (is_known || !why_has_operand(instruction->op, 'c'));
}

static bool is_plain_name(const char *name)
{
    for (const char *at = name; *at; at++) {
        if (!isalnum((unsigned char)*at) && !(*at & 0x80) && !strchr("._$`", *at))
            return false;
    }
    return !isdigit((unsigned char)*name) && *name != '$' && strcmp(name, ".") != 0;
}

static void add_name(struct buffer *out, const char *name)
{
    if (is_plain_name(name)) {
        buffer_add_text(out, name);
        return;
    }
    buffer_add_byte(out, '"');
    for (; *name; name++)
        buffer_printf(out, "%s%c", *name == '"' ? "\\" : "", *name);
    buffer_add_byte(out, '"');
}

/* Only the linker's flag tells that a number such as the 8 of `8 -> $t0` is an address. */
static void add_immediate(const struct image *image, const struct why_instruction *instruction,
                          bool is_address, struct buffer *out)
{
    uint32_t address = (uint32_t)instruction->immediate;
    if (!is_address && !instruction->linker_flag) {
        buffer_printf(out, "%" PRId32, instruction->immediate);
        return;
    }
    const struct symbol *symbol = image_symbol_at(image, address);
    if (!symbol || strnlen(symbol->name, IMAGE_NAME_SHOWN) == IMAGE_NAME_SHOWN) {
        buffer_printf(out, "0x%" PRIx32, address);
        return;
    }
    buffer_add_text(out, is_address ? "" : "&");
    add_name(out, symbol->name);
}

static void add_register(const struct image *image, unsigned number, struct buffer *out)
{
    const char *name = image->type == &why_2017 ? why_2017_register_name(number)
                                                : image->type->registers[number].name;
    buffer_add_byte(out, '$');
    buffer_add_text(out, number == WHY_ZERO ? "0" : name ? name : why_2018_registers[number].name);
}

static void add_operand(const struct image *image, const struct why_instruction *instruction,
                        char operand, struct buffer *out)
{
    switch (operand) {
    case 's':
        add_register(image, instruction->rs, out);
        break;
    case 't':
        add_register(image, instruction->rt, out);
        break;
    case 'd':
    case 'p':
        add_register(image, instruction->rd, out);
        break;
    case 'i':
    case 'a':
        add_immediate(image, instruction, why_has_operand(instruction->op, 'a'), out);
        break;
    default:
        if (instruction->condition >= WHY_IF_POSITIVE)
            buffer_add_text(out, why_condition_sign(instruction->condition, operand));
    }
}

size_t why_disassemble(const struct image *image, UNUSED uint64_t address, const uint8_t *bytes,
                       size_t size, struct buffer *out)
{
    if (size < WHY_WORD)
        return 0;
    uint64_t word = load_ordered(bytes, WHY_WORD, image->type->is_big_endian);
    struct why_instruction instruction = why_decode(word, why_revision_of(image->type));
    if (!has_syntax(&instruction)) {
        buffer_printf(out, "%%8b 0x%016" PRIx64, word);
        return WHY_WORD;
    }
    for (const char *syntax = choose_syntax(image, &instruction); *syntax; syntax++) {
        if (*syntax == '{') {
            add_operand(image, &instruction, syntax[1], out);
            syntax += 2;
        } else {
            buffer_add_byte(out, (uint8_t)*syntax);
        }
    }
    return WHY_WORD;
}
