/* Which image the code at an address is known as, while programs are loaded, mapped and changed. */
#include "base/bytes.h"
#include "support/why_rig.h"

enum {
    WORD = 8,
    PAGE = 0x10000,
    PRESENT = 15, /* and writable, executable and the user's */
    TABLES = 0x200000,
    TABLES_SIZE = 0x4000, /* of one space */
    FRAME = 0x100000,
};

#define COUNTER(step, name)                                                                \
    "#text\n%type main function\n@main\n:: work\n:: work\n: main\n%type work function\n"   \
    "@work\n[total] -> $t0; $t0 + " #step " -> $t0; $t0 -> [total]\n&name -> $t1\n: $rt\n" \
    "%data\n@total\n%8b 0\n@name\n%stringz \"" name "\"\n"

/* It stores $a1 at $a0 each time that it runs two instructions. */
static const char kernel[] = "#text\n%type boot function\n@boot\n$a1 -> [$a0]\n: boot\n"
                             "%type spare function\n@spare\n"
                             "$s0++; $s1++; $s2++; $s3++; $s4++; $s5++; $s6++; $s7++; $s8++\n"
                             "$s0--; $s1--; $s2--; $s3--; $s4--; $s5--; $s6--; $s7--; $s8--\n"
                             "%type room function\n@room\n%fill 256 0\n";

static struct image *assemble(const char *text)
{
    struct report report = {0};
    struct image *image = image_from_text("program.wasm", text, &report);
    if (!image)
        fail_msg("%s", buffer_text(&report.text));
    report_free(&report);
    return image;
}

/* The texts end with a NULL. */
static struct rig *rig_with(const char *const *texts)
{
    struct image *first = assemble(kernel);
    for (; *texts; texts++)
        image_add_other(first, assemble(*texts));
    struct rig *rig = rig_from_image(first, WHY_RIG_MEMORY);
    image_release(first);
    return rig;
}

#define RIG_WITH(...) rig_with((const char *const[]){__VA_ARGS__, NULL})

/* The guest makes the store, so its caches and their guards take part. */
static void store(struct rig *rig, uint64_t address, uint64_t value)
{
    rig->machine->pc = rig->image->entry;
    rig_set(rig, "$a0", address);
    rig_set(rig, "$a1", value);
    assert_int_equal(rig_run(rig, 2), STOP_NONE);
}

static const struct section *code_of(const struct image *image)
{
    return image_section_at(image, image->entry);
}

/* Puts an image's code at a physical address, relocated as the placement says. */
static void load(struct rig *rig, const struct image *image, uint64_t physical,
                 struct placement placement)
{
    const struct section *code = code_of(image);
    struct buffer bytes = {0};
    buffer_add(&bytes, image_bytes_at(image, code, code->address), code->size);
    vector_each (field, &image->relocations) {
        uint8_t *at = bytes.bytes + (field->address - code->address);
        uint64_t move = field->target == RELOCATION_TO_DATA ? placement.data : placement.code;
        store_little(at, 4, load_little(at, 4) + move);
    }
    for (uint64_t at = 0; at < code->size; at += WORD)
        store(rig, physical + at, load_little(bytes.bytes + at, WORD));
    buffer_free(&bytes);
}

static const struct image *other(const struct rig *rig, unsigned number)
{
    return image_numbered(rig->image, number);
}

/* Loads an image so that its code runs at `address`. Its data lies 0x1000 further on than linked.
 */
static struct placement load_flat(struct rig *rig, const struct image *image, uint64_t address)
{
    struct placement placement = {address - image->entry, address - image->entry + 0x1000};
    load(rig, image, address, placement);
    return placement;
}

static uint64_t space_numbered(uint64_t number)
{
    return 1 + TABLES + number * TABLES_SIZE;
}

/* The address must be below 16 MiB. A frame of 0 unmaps it. */
static void map(struct rig *rig, uint64_t space, uint64_t address, uint64_t frame)
{
    uint64_t table = space - 1;
    for (unsigned level = 0; level < 5; level++, table += 0x800)
        store(rig, table, table + 0x800 + 1);
    store(rig, table + address / PAGE * WORD, frame ? frame + PRESENT : 0);
}

/* Asks often enough for the answer to be cached, so that a later change must reach the cache. */
static struct place ask(struct rig *rig, uint64_t space, uint64_t address)
{
    struct place first = place_at(rig->machine, space, address);
    for (unsigned i = 0; i < 10; i++) {
        struct place again = place_at(rig->machine, space, address);
        assert_memory_equal(&again, &first, sizeof first);
    }
    return first;
}

static void assert_known(struct rig *rig, uint64_t space, const struct image *image,
                         struct placement placement)
{
    const struct section *code = code_of(image);
    for (uint64_t at = code->address; at < code->address + code->size; at += WORD) {
        struct place place = ask(rig, space, at + placement.code);
        assert_ptr_equal(place.image, image);
        assert_int_equal(place.address, at);
        assert_int_equal(place.placement.data, placement.data);
    }
}

#define assert_unknown(rig, space, address) assert_null(ask(rig, space, address).image)

TEST(code_and_data_are_relocated_apart)
{
    struct rig *rig = RIG_WITH(COUNTER(1, "a"));
    assert_known(rig, 0, other(rig, 1), load_flat(rig, other(rig, 1), FRAME + 0x238));
    assert_unknown(rig, 0, FRAME + 0x230);
    assert_unknown(rig, 0, FRAME + 0x238 + code_of(other(rig, 1))->size);
    rig_free(rig);
}

TEST(one_immediate_tells_programs_apart)
{
    struct rig *rig = RIG_WITH(COUNTER(1, "a"), COUNTER(2, "a"));
    struct image *stranger = assemble(COUNTER(3, "a"));
    for (unsigned turn = 0; turn < 4; turn++) {
        const struct image *image = other(rig, 1 + turn % 2);
        assert_known(rig, 0, image, load_flat(rig, image, FRAME));
    }
    load_flat(rig, stranger, FRAME);
    assert_unknown(rig, 0, FRAME);
    image_release(stranger);
    rig_free(rig);
}

TEST(data_tells_apart_programs_with_the_same_code)
{
    struct rig *rig = RIG_WITH(COUNTER(1, "first one"), COUNTER(1, "other one"));
    struct placement placement = load_flat(rig, other(rig, 1), FRAME);
    assert_unknown(rig, 0, FRAME);
    uint64_t name = image_find_symbol(other(rig, 1), "name")->address + placement.data;
    store(rig, name, load_little("other on", WORD));
    assert_known(rig, 0, other(rig, 2), placement);
    store(rig, name, load_little("first on", WORD));
    assert_known(rig, 0, other(rig, 1), placement);
    rig_free(rig);
}

TEST(every_field_must_have_moved_alike)
{
    struct rig *rig = RIG_WITH(COUNTER(1, "a"));
    struct placement placement = load_flat(rig, other(rig, 1), FRAME);
    uint64_t call = rig_word(rig, FRAME);
    store(rig, FRAME, call + WORD);
    assert_unknown(rig, 0, FRAME + 2 * WORD);
    store(rig, FRAME, call);
    assert_known(rig, 0, other(rig, 1), placement);
    rig_free(rig);
}

TEST(two_processes_of_one_program_have_their_own_placements)
{
    struct rig *rig = RIG_WITH(COUNTER(1, "a"));
    const struct image *image = other(rig, 1);
    struct placement placements[] = {{0, 0}, {0x30000, 0x50000}};
    for (unsigned i = 0; i < 2; i++) {
        load(rig, image, FRAME + i * PAGE + image->entry, placements[i]);
        map(rig, space_numbered(i), placements[i].code, FRAME + i * PAGE);
    }
    for (unsigned i = 0; i < 2; i++)
        assert_known(rig, space_numbered(i), image, placements[i]);
    map(rig, space_numbered(0), 0, FRAME + 2 * PAGE);
    assert_unknown(rig, space_numbered(0), image->entry);
    rig_free(rig);
}

/* Its middle is so many equal words that none of them says where it is. */
#define LONG(last) "#text\n@main\n$t0++\n%fill 0x11000 0\n$t0 + " #last " -> $t1\n: main\n"

TEST(pages_that_are_not_mapped_yet_are_not_compared)
{
    struct rig *rig = RIG_WITH(LONG(1), LONG(2));
    const struct image *image = other(rig, 2);
    uint64_t space = space_numbered(0);
    uint64_t last = image->entry + code_of(image)->size - WORD;
    load(rig, image, FRAME + image->entry, (struct placement){0});
    map(rig, space, PAGE, FRAME + PAGE);
    assert_ptr_equal(ask(rig, space, last).image, image);
    map(rig, space, 0, FRAME);
    assert_ptr_equal(ask(rig, space, image->entry).image, image);
    assert_int_equal(ask(rig, space, 0x8800).address, 0x8800);
    assert_ptr_equal(ask(rig, space, 0x8800).image, image);
    map(rig, space, PAGE, 0);
    assert_unknown(rig, space, image->entry); /* it could be either */
    rig_free(rig);
}

TEST(a_program_may_lie_over_the_kernels_freed_code)
{
    struct rig *rig = RIG_WITH(COUNTER(1, "a"));
    struct image *stranger = assemble(COUNTER(3, "a"));
    uint64_t spare = rig_value(rig, "spare");
    assert_known(rig, 0, other(rig, 1), load_flat(rig, other(rig, 1), spare));
    assert_ptr_equal(ask(rig, 0, rig->image->entry).image, rig->image);
    load_flat(rig, stranger, spare);
    load_flat(rig, stranger, spare + code_of(stranger)->size);
    for (uint64_t at = spare; at < spare + 2 * code_of(stranger)->size; at += WORD)
        assert_unknown(rig, 0, at);
    image_release(stranger);
    rig_free(rig);
}

TEST(a_program_that_writes_some_code_is_still_itself)
{
    struct rig *rig = RIG_WITH(NULL);
    struct image *made = assemble(COUNTER(3, "a"));
    uint64_t spare = rig_value(rig, "spare");
    store(rig, spare + 4 * WORD, 0);
    store(rig, spare + 5 * WORD, 0);
    load_flat(rig, made, rig_value(rig, "room"));
    load_flat(rig, made, rig_value(rig, "room+64"));
    assert_known(rig, 0, rig->image, (struct placement){0});
    image_release(made);
    rig_free(rig);
}

TEST(the_debuggers_patch_loses_no_name_and_no_breakpoint)
{
    struct rig *rig = RIG_WITH(COUNTER(1, "a"));
    const struct image *image = other(rig, 1);
    struct placement placement = load_flat(rig, image, FRAME);
    uint64_t work = image_find_symbol(image, "work")->address;
    rig_poke(rig, work + placement.code, 0);
    rig_poke(rig, work + placement.code + WORD, 0);
    assert_known(rig, 0, image, placement);

    probes_add(&rig->probes, probe_in_image(PROBE_EXECUTE, 1, work + WORD));
    rig->machine->pc = FRAME;
    assert_int_equal(rig_run_to_hit(rig, 100), PROBE_EXECUTE);
    assert_int_equal(rig->machine->pc, work + WORD + placement.code);
    store(rig, work + placement.code + 2 * WORD, 0);
    assert_unknown(rig, 0, FRAME);
    rig_free(rig);
}

/* The decoded code is the same for both programs, as far as the breakpoint's page goes. */
TEST(a_probe_follows_a_change_of_identity_in_another_page)
{
    struct rig *rig = RIG_WITH(LONG(1), LONG(2));
    uint64_t entry = other(rig, 2)->entry;
    probes_add(&rig->probes, probe_in_image(PROBE_EXECUTE, 2, entry + WORD));
    uint64_t differing = entry + code_of(other(rig, 1))->size - 2 * WORD;
    load_flat(rig, other(rig, 1), FRAME);
    for (unsigned turn = 0; turn < 4; turn++) {
        const struct image *image = other(rig, 1 + turn % 2);
        store(rig, FRAME + differing - entry,
              load_little(image_bytes_at(image, code_of(image), differing), WORD));
        rig->machine->pc = FRAME;
        assert_int_equal(rig_run(rig, 1000), turn % 2 ? STOP_HIT : STOP_NONE);
    }
    rig_free(rig);
}

/* The oracle is a machine that has the same memory and has never been asked. */
TEST(a_cached_place_follows_a_store_to_any_word_that_decided_it)
{
    struct rig *rig = RIG_WITH(COUNTER(1, "a"));
    uint64_t size = code_of(other(rig, 1))->size;
    uint64_t start = FRAME + 0x400;
    load_flat(rig, other(rig, 1), start);
    for (uint64_t at = start; at < start + size; at += WORD) {
        uint64_t word = rig_word(rig, at);
        store(rig, at, ~word);
        assert_unknown(rig, 0, start);
        store(rig, at, word);
        assert_ptr_equal(ask(rig, 0, start).image, other(rig, 1));
    }
    rig_free(rig);
}

TEST(no_answer_depends_on_what_was_asked_before)
{
    enum {
        WORDS = 24
    };
    uint64_t known = 0;
    for (uint64_t seed = 0; seed < seed_count(10); seed++) {
        struct random random = {seed};
        struct rig *rig = RIG_WITH(COUNTER(1, "a"), COUNTER(2, "b"), COUNTER(2, "c"));
        for (unsigned turn = 0; turn < 40; turn++) {
            uint64_t frame = FRAME + random_below(&random, 2) * PAGE;
            uint64_t at = frame + random_below(&random, WORDS) * WORD;
            uint64_t space = space_numbered(random_below(&random, 2));
            uint64_t choice = random_below(&random, 4);
            if (choice == 0)
                map(rig, space, 0, frame);
            else if (choice == 1)
                store(rig, at, rig_word(rig, at) ^ UINT64_C(1) << 32 * random_below(&random, 2));
            else
                load_flat(rig, other(rig, 1 + (unsigned)random_below(&random, 3)), at);

            struct rig *fresh = rig_from_image(rig->image, WHY_RIG_MEMORY);
            vector_each (page, &rig->machine->memory.used_pages)
                memcpy(fresh->machine->memory.bytes + *page * MEMORY_PAGE_SIZE,
                       rig->machine->memory.bytes + *page * MEMORY_PAGE_SIZE, MEMORY_PAGE_SIZE);
            for (uint64_t word = 0; word < 2 * WORDS; word++) {
                uint64_t asked = word % 2 ? space : 0;
                uint64_t address = (asked ? 0 : frame) + word / 2 * WORD;
                fresh->machine->type->restored(fresh->machine);
                struct place expected = place_at(fresh->machine, asked, address);
                struct place place = ask(rig, asked, address);
                assert_memory_equal(&place, &expected, sizeof place);
                known += place.image != NULL;
            }
            rig_free(fresh);
        }
        rig_free(rig);
    }
    assert_true(known > 10 * seed_count(10));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(code_and_data_are_relocated_apart),
        cmocka_unit_test(one_immediate_tells_programs_apart),
        cmocka_unit_test(data_tells_apart_programs_with_the_same_code),
        cmocka_unit_test(every_field_must_have_moved_alike),
        cmocka_unit_test(two_processes_of_one_program_have_their_own_placements),
        cmocka_unit_test(pages_that_are_not_mapped_yet_are_not_compared),
        cmocka_unit_test(a_program_may_lie_over_the_kernels_freed_code),
        cmocka_unit_test(a_program_that_writes_some_code_is_still_itself),
        cmocka_unit_test(the_debuggers_patch_loses_no_name_and_no_breakpoint),
        cmocka_unit_test(a_probe_follows_a_change_of_identity_in_another_page),
        cmocka_unit_test(a_cached_place_follows_a_store_to_any_word_that_decided_it),
        cmocka_unit_test(no_answer_depends_on_what_was_asked_before),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
