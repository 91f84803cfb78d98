#include "risc/outline.h"

#include <stdio.h>

#include "base/bytes.h"
#include "risc/opcodes.h"

/* What the program says about one of its words. */
enum clue {
    CALLED = 1,
    BRANCHED_TO = 2, /* or returned to */
    POINTED_TO = 4,  /* its address is a constant somewhere, as in a method table */
    LABELLED = 8,
    MAIN = 16, /* the first instruction jumps over the functions to here */
};

struct outline {
    struct image *image;
    const uint8_t *is_code;
    uint8_t *clues;
    size_t count; /* of words */
};

static uint32_t word_at(const struct outline *outline, size_t index)
{
    return (uint32_t)load_little(outline->image->bytes.bytes + index * RISC_WORD, RISC_WORD);
}

static void note(struct outline *outline, uint64_t address, enum clue clue)
{
    if (address % RISC_WORD == 0 && address / RISC_WORD < outline->count)
        outline->clues[address / RISC_WORD] |= (uint8_t)clue;
}

static bool always_branches(struct risc_instruction instruction)
{
    return instruction.opcode == RISC_OP_beq && instruction.a == 0;
}

static bool loads_constant(struct risc_instruction instruction)
{
    enum risc_opcode opcode = instruction.opcode;
    return instruction.b == 0 && (opcode == RISC_OP_addi || opcode == RISC_OP_addiu ||
                                  opcode == RISC_OP_ori || opcode == RISC_OP_oriu);
}

static void gather_clues(struct outline *outline, size_t index)
{
    struct risc_instruction instruction = risc_decode(word_at(outline, index));
    uint32_t target;
    if (!outline->is_code[index])
        note(outline, word_at(outline, index), POINTED_TO);
    else if (loads_constant(instruction))
        note(outline, (uint32_t)instruction.last,
             instruction.a == RISC_LINK ? BRANCHED_TO : POINTED_TO);
    else if (!risc_target(instruction, (uint32_t)index * RISC_WORD, &target))
        return;
    else if (instruction.opcode == RISC_OP_bsr || instruction.opcode == RISC_OP_jsr)
        note(outline, target, CALLED);
    else
        note(outline, target, index == 0 && always_branches(instruction) ? MAIN : BRANCHED_TO);
}

/* Whether the word before this one could be the end of a function. */
static bool follows_end(const struct outline *outline, size_t index)
{
    struct risc_instruction before = risc_decode(word_at(outline, index - 1));
    return before.opcode == RISC_OP_ret ||
           (before.opcode == RISC_OP_syscall && before.last == RISC_SYS_EXIT) ||
           (index == 1 && always_branches(before));
}

static bool starts_function(const struct outline *outline, size_t index)
{
    unsigned clues = outline->clues[index];
    if (!outline->is_code[index])
        return false;
    if (index == 0 || !outline->is_code[index - 1] || (clues & CALLED))
        return true;
    /* Code that nothing falls or branches into can only be reached through its address. */
    return follows_end(outline, index) && clues && (!(clues & BRANCHED_TO) || (clues & MAIN));
}

static void add_label(struct outline *outline, const struct asm_symbol *label)
{
    size_t index = label->value / RISC_WORD;
    enum symbol_kind kind = SYMBOL_LABEL;
    size_t end = index;
    if (index < outline->count && !outline->is_code[index]) {
        kind = SYMBOL_DATA;
        do
            end++;
        while (end < outline->count && !outline->is_code[end] && !(outline->clues[end] & LABELLED));
    } else if (index < outline->count && starts_function(outline, index)) {
        kind = SYMBOL_FUNCTION;
    }
    image_add_symbol(outline->image, label->name, kind, label->value, (end - index) * RISC_WORD);
}

/* The address in a name is decimal, as it is in the margin of a listing. */
static void name_function(struct outline *outline, size_t index, const struct asm_symbols *labels)
{
    char name[32] = "main";
    if (!(outline->clues[index] & MAIN) || asm_find_symbol(labels, name, strlen(name)))
        snprintf(name, sizeof name, "sub_%zu", index * RISC_WORD);
    image_add_symbol(outline->image, name, SYMBOL_FUNCTION, index * RISC_WORD, 0);
}

/* Data may lie between functions; only what follows the last instruction is a section apart. */
static void add_sections(struct outline *outline)
{
    size_t code = outline->count;
    while (code > 0 && !outline->is_code[code - 1])
        code--;
    size_t split = code * RISC_WORD;
    size_t rest = outline->image->bytes.size - split;
    vector_push(&outline->image->sections, (struct section){0, split, 0, ".text", true});
    if (rest)
        vector_push(&outline->image->sections,
                    (struct section){split, rest, split, ".data", false});
}

void risc_outline(struct image *image, const uint8_t *is_code, const struct asm_symbols *labels)
{
    size_t count = image->bytes.size / RISC_WORD;
    struct outline outline = {image, is_code, allocate(count, 1), count};
    add_sections(&outline);
    for (size_t index = 0; index < count; index++)
        gather_clues(&outline, index);
    vector_each (label, &labels->all)
        note(&outline, (*label)->value, LABELLED);

    vector_each (label, &labels->all)
        add_label(&outline, *label);
    for (size_t index = 1; index < count; index++) {
        if (!(outline.clues[index] & LABELLED) && starts_function(&outline, index))
            name_function(&outline, index, labels);
    }
    free(outline.clues);
}
