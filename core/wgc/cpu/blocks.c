/* The instructions that work on parts of words, or on many words of memory or of a stack. */
#include "wgc/cpu/access.h"
#include "wgc/system/interrupts.h"

/* An instruction cannot be interrupted, so these bound how long one can take. */
enum {
    BLOCK_LIMIT = 16 * WGC_SEGMENT,
    CHAIN_LIMIT = WGC_SEGMENT,
};

enum {
    SAVED_REGISTERS = WGC_INDEX + 1 - WGC_GP0
};

static uint64_t word_in(const uint8_t *words, uint64_t index)
{
    return load_little(words + index * WGC_WORD, WGC_WORD);
}

static void set_word_in(uint8_t *words, uint64_t index, uint64_t value)
{
    store_little(words + index * WGC_WORD, WGC_WORD, value);
}

/* A run of octets within one word or two, counted from the most significant. */
struct octets {
    unsigned offset;
    unsigned count;
    unsigned words;
};

static struct octets octets_from(uint64_t field)
{
    unsigned offset = field & 7;
    unsigned count = (field >> 3 & 7) + 1;
    return (struct octets){offset, count, offset + count > WGC_WORD ? 2 : 1};
}

static void spell_out(const uint8_t *words, unsigned count, uint8_t *octets)
{
    for (unsigned i = 0; i < count; i++)
        store_big(octets + i * WGC_WORD, WGC_WORD, word_in(words, i));
}

static bool load_unaligned(struct wgc *cpu, uint64_t address, struct octets run, bool is_signed)
{
    uint8_t octets[2 * WGC_WORD] = {0};
    if (!wgc_check(cpu, ACCESS_READ, address, run.words))
        return false;
    spell_out(wgc_readable(cpu, address, run.words), run.words, octets);
    uint64_t value = load_big(octets + run.offset, run.count);
    return wgc_push(cpu, is_signed ? sign_extend(value, 8 * run.count) : value);
}

static bool store_unaligned(struct wgc *cpu, uint64_t address, struct octets run)
{
    uint8_t octets[2 * WGC_WORD] = {0};
    uint64_t value;
    if (!wgc_pop(cpu, &value) || !wgc_check(cpu, ACCESS_WRITE, address, run.words))
        return false;
    uint8_t *words = wgc_writable(cpu, address, run.words);
    spell_out(words, run.words, octets);
    store_big(octets + run.offset, run.count, value);
    for (unsigned i = 0; i < run.words; i++)
        set_word_in(words, i, load_big(octets + i * WGC_WORD, WGC_WORD));
    return true;
}

static bool check_limit(struct wgc *cpu, uint64_t count, uint64_t limit)
{
    return count <= limit ||
           wgc_raise(cpu, WGC_ILLEGAL_INSTRUCTION,
                     "%" PRIu64 " words at once are more than the limit of %" PRIu64, count, limit);
}

/* Word by word, so that an overlap repeats or not according to the direction. */
static bool copy(struct wgc *cpu, uint64_t to, uint64_t from, uint64_t count)
{
    if (!wgc_check(cpu, ACCESS_READ, from, count) || !wgc_check(cpu, ACCESS_WRITE, to, count) ||
        !check_limit(cpu, count, BLOCK_LIMIT))
        return false;
    const uint8_t *source = wgc_readable(cpu, from, count);
    uint8_t *target = wgc_writable(cpu, to, count);
    bool is_downward = cpu->state.registers[WGC_CONTROL] & WGC_CONTROL_DOWNWARD;
    for (uint64_t i = 0; i < count; i++) {
        uint64_t index = is_downward ? count - 1 - i : i;
        set_word_in(target, index, word_in(source, index));
    }
    return true;
}

static bool fill(struct wgc *cpu, uint64_t to, uint64_t value, uint64_t count)
{
    if (!wgc_check(cpu, ACCESS_WRITE, to, count) || !check_limit(cpu, count, BLOCK_LIMIT))
        return false;
    uint8_t *target = wgc_writable(cpu, to, count);
    for (uint64_t i = 0; i < count; i++)
        set_word_in(target, i, value);
    return true;
}

/* The last of the indirections only names its address. */
static bool dereference(struct wgc *cpu, uint64_t address, uint64_t count)
{
    if (!check_limit(cpu, count, CHAIN_LIMIT))
        return false;
    for (uint64_t i = 1; i < count; i++) {
        if (!wgc_load(cpu, address, &address))
            return false;
    }
    if (count)
        cpu->state.registers[WGC_LMA] = (uint32_t)address;
    return true;
}

static void reverse(uint8_t *words, uint64_t first, uint64_t end)
{
    for (; first + 1 < end; first++, end--) {
        uint64_t word = word_in(words, first);
        set_word_in(words, first, word_in(words, end - 1));
        set_word_in(words, end - 1, word);
    }
}

/* Reversing the whole, and then each of two parts, is a rotation. */
static bool rearrange(struct wgc *cpu, enum wgc_operation operation, uint64_t count, int64_t places)
{
    uint64_t address;
    if (!wgc_shrink(cpu, WGC_MODE_STACK, count, &address) ||
        !wgc_grow(cpu, WGC_MODE_STACK, count, &address))
        return false;
    wgc_readable(cpu, address, count);
    uint8_t *words = wgc_writable(cpu, address, count);
    reverse(words, 0, count);
    if (operation == WGC_ROT && count) {
        uint64_t split = ((uint64_t)(places % (int64_t)count) + count) % count;
        reverse(words, 0, split);
        reverse(words, split, count);
    }
    return true;
}

static bool save(struct wgc *cpu)
{
    uint64_t address;
    if (!wgc_grow(cpu, WGC_MODE_HIGH, SAVED_REGISTERS, &address))
        return false;
    uint8_t *words = wgc_writable(cpu, address, SAVED_REGISTERS);
    for (unsigned i = 0; i < SAVED_REGISTERS; i++)
        set_word_in(words, i, cpu->state.registers[WGC_INDEX - i]);
    return true;
}

static bool restore(struct wgc *cpu)
{
    uint64_t address;
    if (!wgc_shrink(cpu, WGC_MODE_HIGH, SAVED_REGISTERS, &address))
        return false;
    const uint8_t *words = wgc_readable(cpu, address, SAVED_REGISTERS);
    for (unsigned i = 0; i < SAVED_REGISTERS; i++)
        wgc_put(cpu, (struct wgc_place){false, WGC_INDEX - i}, word_in(words, i));
    return true;
}

static bool explode(struct wgc *cpu, uint64_t parts)
{
    uint64_t value;
    uint64_t address;
    if (!wgc_pop(cpu, &value) || !wgc_grow(cpu, WGC_MODE_STACK, parts, &address))
        return false;
    uint8_t *words = wgc_writable(cpu, address, parts);
    uint64_t width = 64 / parts;
    for (uint64_t i = 0; i < parts; i++)
        set_word_in(words, i, value << i * width >> (64 - width));
    return true;
}

static bool collapse(struct wgc *cpu, uint64_t parts)
{
    uint64_t address;
    if (!wgc_shrink(cpu, WGC_MODE_STACK, parts, &address))
        return false;
    const uint8_t *words = wgc_readable(cpu, address, parts);
    uint64_t width = 64 / parts;
    uint64_t value = 0;
    for (uint64_t i = 0; i < parts; i++)
        value |= word_in(words, i) << (64 - width) >> i * width;
    return wgc_push(cpu, value);
}

bool wgc_run_block(struct wgc *cpu, enum wgc_operation operation, uint64_t a, uint64_t b)
{
    uint64_t unused;
    switch (operation) {
    case WGC_LOAD_UA:
    case WGC_LOAD_UA_SE:
        return load_unaligned(cpu, a, octets_from(b), operation == WGC_LOAD_UA_SE);
    case WGC_STORE_UA:
        return store_unaligned(cpu, a, octets_from(b));
    case WGC_MCPY:
        return copy(cpu, a, b, cpu->state.registers[WGC_COUNTER]);
    case WGC_MSET:
        return fill(cpu, a, b, cpu->state.registers[WGC_COUNTER]);
    case WGC_DEREFERENCE:
        return dereference(cpu, a, b);
    case WGC_MPUSH:
    case WGC_MHPUSH:
        return wgc_grow(cpu, operation == WGC_MPUSH ? WGC_MODE_STACK : WGC_MODE_HIGH, a, &unused);
    case WGC_MPOP:
    case WGC_MHPOP:
        return wgc_shrink(cpu, operation == WGC_MPOP ? WGC_MODE_STACK : WGC_MODE_HIGH, a, &unused);
    case WGC_ROT:
    case WGC_REV:
        return rearrange(cpu, operation, a, (int64_t)b);
    case WGC_SAVE:
        return save(cpu);
    case WGC_RESTORE:
        return restore(cpu);
    case WGC_EXPLODE:
        return explode(cpu, a);
    default:
        return collapse(cpu, a);
    }
}
