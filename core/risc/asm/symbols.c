#include "risc/asm/symbols.h"

#include <stdio.h>

#include "risc/asm/function_discovery.h"
#include "risc/opcodes.h"

/* Each array has a byte for each word. */
struct symbolizer {
    struct image *image;
    uint8_t *kinds;
    uint8_t *is_labelled;
    size_t count;
};

static bool is_data(const struct symbolizer *symbolizer, size_t index)
{
    return index < symbolizer->count && symbolizer->kinds[index] == RISC_DATA_WORD;
}

static bool starts_function(const struct symbolizer *symbolizer, size_t index)
{
    return index < symbolizer->count && symbolizer->kinds[index] >= RISC_FUNCTION_START;
}

static void add_label(struct symbolizer *symbolizer, const struct asm_symbol *label)
{
    size_t index = label->value / RISC_WORD;
    enum symbol_kind kind = starts_function(symbolizer, index) ? SYMBOL_FUNCTION : SYMBOL_LABEL;
    size_t end = index;
    if (is_data(symbolizer, index)) {
        kind = SYMBOL_DATA;
        do
            end++;
        while (is_data(symbolizer, end) && !symbolizer->is_labelled[end]);
    }
    image_add_symbol(symbolizer->image, label->name, kind, label->value, (end - index) * RISC_WORD);
}

/* The address in a name is decimal, as it is in the margin of a listing. */
static void name_function(struct symbolizer *symbolizer, size_t index,
                          const struct asm_symbols *labels)
{
    char name[32] = "main";
    if (symbolizer->kinds[index] != RISC_MAIN_START || asm_find_symbol(labels, name, strlen(name)))
        snprintf(name, sizeof name, "sub_%zu", index * RISC_WORD);
    image_add_symbol(symbolizer->image, name, SYMBOL_FUNCTION, index * RISC_WORD, 0);
}

/* Data may lie between functions; only what follows the last instruction is a section apart. */
static void add_sections(struct symbolizer *symbolizer)
{
    size_t code = symbolizer->count;
    while (code > 0 && is_data(symbolizer, code - 1))
        code--;
    size_t split = code * RISC_WORD;
    size_t rest = symbolizer->image->bytes.size - split;
    vector_push(&symbolizer->image->sections, (struct section){0, split, 0, ".text", true});
    if (rest)
        vector_push(&symbolizer->image->sections,
                    (struct section){split, rest, split, ".data", false});
}

void risc_add_symbols(struct image *image, const uint8_t *is_code, const struct asm_symbols *labels)
{
    size_t count = image->bytes.size / RISC_WORD;
    uint8_t *is_labelled = allocate(count + 1, 1); /* a label may follow the last word */
    vector_each (label, &labels->all)
        is_labelled[(*label)->value / RISC_WORD] = true;
    struct symbolizer symbolizer = {image, risc_find_functions(image, is_code, is_labelled),
                                    is_labelled, count};

    add_sections(&symbolizer);
    vector_each (label, &labels->all)
        add_label(&symbolizer, *label);
    for (size_t index = 1; index < count; index++) {
        if (!is_labelled[index] && starts_function(&symbolizer, index))
            name_function(&symbolizer, index, labels);
    }
    free(symbolizer.kinds);
    free(is_labelled);
}
