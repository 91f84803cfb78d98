#include "why/translator/translator.h"

#include "why/translator/exits.h"
#include "why/translator/instructions.h"
#include "why/translator/stretches.h"
#include "why/translator/stubs.h"

enum {
    SMALLEST_BUFFER = 8 * KIB,
    LARGEST_BUFFER = GIB, /* so that every jump reaches */
    BLOCK_ALIGNMENT = 16,
    TRANSLATION_COST = 2048, /* for one instruction, as the bytes that copy in the same time */
};

void why_translator_free(struct why_translator *translator)
{
    code_buffer_unmap(&translator->buffer);
}

static bool empty_buffer(struct why_translator *translator, uint64_t wanted_size)
{
    struct code_buffer *buffer = &translator->buffer;
    uint32_t size = (uint32_t)min_u64(max_u64(wanted_size, SMALLEST_BUFFER), LARGEST_BUFFER);
    translator->is_refused = !HOST_IS_X86_64 || !code_buffer_reset(buffer, size);
    if (translator->is_refused)
        return false;
    /* Exits take about twice the room of the blocks' own paths. */
    translator->hot = (struct x86_code){buffer->writable, 0, size / 3};
    translator->cold = (struct x86_code){buffer->writable, size / 3, size};
    translator->stubs = emit_stubs(&translator->hot);
    return true;
}

static void emit_block(struct translation *t)
{
    const struct superblock *block = &t->block;
    x86_with_constant(t->hot, X86_SUB, x86_register(BUDGET), (int32_t)block->length);
    interpret_if(t, X86_LESS);
    for (unsigned i = 0; i < block->length; i++) {
        t->position = i;
        emit_instruction(t);
        note_step(t);
    }
    if (!jumps_through_register(current_slot(t)))
        end_at_address(t, block->next);
}

static bool is_cooling_down(const struct why *cpu, struct why_page *page, struct why_slot *head)
{
    if (!page->cooldown || why_is_translation_forced(cpu))
        return false;
    page->cooldown--;
    head->heat = 0;
    return true;
}

void why_translate_block(struct why *cpu, struct why_page *page, struct why_slot *head)
{
    struct why_translator *translator = &cpu->translator;
    const struct translation_options *options = &cpu->machine.translation;
    if (is_cooling_down(cpu, page, head))
        return;
    if (!cpu->code.has_blocks && !empty_buffer(translator, options->cache_size))
        return;
    cpu->machine.has_host_code = cpu->code.has_blocks = page->has_blocks = true;

    struct translation t = {
        .cpu = cpu,
        .stubs = &translator->stubs,
        .hot = &translator->hot,
        .cold = &translator->cold,
    };
    superblock_choose(&t.block, page, head, options->threshold);
    machine_charge(&cpu->machine, t.block.length * TRANSLATION_COST);
    x86_align(t.hot, BLOCK_ALIGNMENT);
    head->block = t.hot->label; /* first, so that a loop finds itself */
    emit_block(&t);
    if (x86_is_full(t.hot) || x86_is_full(t.cold))
        why_code_evict(&cpu->code);
}

enum why_exit why_run_block(struct why *cpu, uint32_t block)
{
    typedef enum why_exit entry(void *cpu, const void *block);
    const uint8_t *code = cpu->translator.buffer.executable;
    return ((entry *)(code + cpu->translator.stubs.entry))((char *)cpu + CPU_BIAS, code + block);
}
