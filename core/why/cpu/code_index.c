#include "why/cpu/code_index.h"

#include "base/bytes.h"
#include "why/opcodes.h"

uint64_t why_code_index_word(const struct why_code_index *index, size_t number)
{
    return load_little(index->bytes + number * WHY_WORD, WHY_WORD);
}

static uint64_t hash_window(const uint64_t *words, size_t count)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++)
        hash = (hash + why_fixed_part(words[i])) * UINT64_C(0x9e3779b97f4a7c15);
    return hash & ~(uint64_t)UINT32_MAX;
}

static enum why_field_kind kind_of(const struct relocation *relocation, uint64_t offset)
{
    if (offset % WHY_WORD)
        return WHY_ANY_WORD;
    if (relocation->target == RELOCATION_TO_CODE)
        return relocation->is_upper ? WHY_CODE_UPPER : WHY_CODE_LOWER;
    if (relocation->target == RELOCATION_TO_DATA)
        return relocation->is_upper ? WHY_DATA_UPPER : WHY_DATA_LOWER;
    return WHY_ANY_IMMEDIATE;
}

static void add_kinds(struct why_code_index *index)
{
    index->kinds = allocate(index->count + 1, sizeof *index->kinds);
    memset(index->kinds, WHY_FIXED, index->count);
    vector_each (relocation, &index->image->relocations) {
        uint64_t offset = relocation->address - index->address;
        uint64_t last = (offset + sizeof(uint32_t) - 1) / WHY_WORD;
        if (offset / WHY_WORD < index->count && last < index->count)
            index->kinds[offset / WHY_WORD] = index->kinds[last] =
                (uint8_t)kind_of(relocation, offset);
    }
}

static int compare_windows(const void *left, const void *right)
{
    return compare_u64(*(const uint64_t *)left, *(const uint64_t *)right);
}

static void add_windows(struct why_code_index *index)
{
    index->window = min_u64(WHY_WINDOW_LIMIT, (index->count + 1) / 2);
    for (size_t first = 0; index->count && first + index->window <= index->count; first++) {
        uint64_t words[WHY_WINDOW_LIMIT];
        for (size_t i = 0; i < index->window; i++)
            words[i] = why_code_index_word(index, first + i);
        vector_push(&index->windows, hash_window(words, index->window) | first);
    }
    vector_sort(&index->windows, compare_windows);
}

void why_code_index_build(struct why_code_index *index, const struct image *image)
{
    *index = (struct why_code_index){.image = image};
    const struct section *code = image_section_at(image, image->entry);
    if (code && code->is_code) {
        index->address = code->address;
        index->bytes = image_bytes_at(image, code, code->address);
        index->count = code->size / WHY_WORD;
    }
    add_kinds(index);
    add_windows(index);
}

void why_code_index_free(struct why_code_index *index)
{
    free(index->kinds);
    vector_free(&index->windows);
}

struct why_windows why_code_index_find(const struct why_code_index *index, const uint64_t *words)
{
    uint64_t hash = hash_window(words, index->window);
    size_t first = hash ? vector_rank(&index->windows, hash - 1) : 0;
    size_t end = vector_rank(&index->windows, hash | UINT32_MAX);
    return (struct why_windows){index->windows.items + first, end - first};
}

bool why_code_index_allows(const struct why_code_index *index, size_t number, uint64_t word)
{
    uint64_t linked = why_code_index_word(index, number);
    enum why_field_kind kind = index->kinds[number];
    return word == linked || kind == WHY_ANY_WORD ||
           (kind != WHY_FIXED && why_fixed_part(word) == why_fixed_part(linked));
}
