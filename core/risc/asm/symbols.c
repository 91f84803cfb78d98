#include "risc/asm/symbols.h"

#include <stdio.h>

#include "risc/asm/function_discovery.h"
#include "risc/opcodes.h"

/* Each array has a byte for each word. */
struct symbol_builder {
    struct image *image;
    uint8_t *kinds;
    uint8_t *is_labelled;
    size_t count;
};

static bool is_data(const struct symbol_builder *builder, size_t index)
{
    return index < builder->count && builder->kinds[index] == RISC_DATA_WORD;
}

static bool starts_function(const struct symbol_builder *builder, size_t index)
{
    return index < builder->count && builder->kinds[index] >= RISC_FUNCTION_START;
}

static void add_label(struct symbol_builder *builder, const struct asm_symbol *label)
{
    size_t index = label->value / RISC_WORD;
    enum symbol_kind kind = starts_function(builder, index) ? SYMBOL_FUNCTION : SYMBOL_LABEL;
    size_t end = index;
    if (is_data(builder, index)) {
        kind = SYMBOL_DATA;
        do
            end++;
        while (is_data(builder, end) && !builder->is_labelled[end]);
    }
    image_add_symbol(builder->image, label->name, kind, label->value, (end - index) * RISC_WORD);
}

/* The address in a name is decimal, as it is in the margin of a listing. */
static void name_function(struct symbol_builder *builder, size_t index,
                          const struct asm_symbols *labels)
{
    char name[32] = "main";
    if (builder->kinds[index] != RISC_MAIN_START || asm_find_symbol(labels, name, strlen(name)))
        snprintf(name, sizeof name, "sub_%zu", index * RISC_WORD);
    image_add_symbol(builder->image, name, SYMBOL_FUNCTION, index * RISC_WORD, 0);
}

/* Data may lie between functions; only what follows the last instruction is a section apart. */
static void add_sections(struct symbol_builder *builder)
{
    size_t code = builder->count;
    while (code > 0 && is_data(builder, code - 1))
        code--;
    size_t split = code * RISC_WORD;
    size_t rest = builder->image->bytes.size - split;
    vector_push(&builder->image->sections, (struct section){0, split, 0, ".text", true});
    if (rest)
        vector_push(&builder->image->sections,
                    (struct section){split, rest, split, ".data", false});
}

void risc_add_symbols(struct image *image, const uint8_t *is_code, const struct asm_symbols *labels)
{
    size_t count = image->bytes.size / RISC_WORD;
    uint8_t *is_labelled = allocate(count + 1, 1); /* a label may follow the last word */
    vector_each (label, &labels->all)
        is_labelled[(*label)->value / RISC_WORD] = true;
    struct symbol_builder builder = {image, risc_find_functions(image, is_code, is_labelled),
                                     is_labelled, count};

    add_sections(&builder);
    vector_each (label, &labels->all)
        add_label(&builder, *label);
    for (size_t index = 1; index < count; index++) {
        if (!is_labelled[index] && starts_function(&builder, index))
            name_function(&builder, index, labels);
    }
    free(builder.kinds);
    free(is_labelled);
}
