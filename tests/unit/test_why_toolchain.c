/* The assembler and the reader against the original toolchain, and against the disassembler. */
#include <glob.h>
#include <unistd.h>

#include "base/bytes.h"
#include "base/file.h"
#include "support/programs.h"
#include "support/testing.h"
#include "why/asm/dialects.h"
#include "why/asm/source.h"
#include "why/file/layout.h"
#include "why/file/reader.h"
#include "why/registers.h"
#include "why/revision_2017.h"
#include "why/why.h"

/* Takes a binary apart, or a source after building it as `whydbg asm` does. */
static struct why_object object_of(const char *path)
{
    struct report report = {0};
    struct program_file file;
    struct buffer bytes = {0};
    struct why_object object;
    assert_true(program_file_read(&file, path, &report));
    if (!why_is_binary(&file)) {
        const struct machine_type *type = program_detect(&file, &report);
        struct buffer binary = {0};
        if (!type ||
            !type->build(&(struct build_request){type, &file, .count = 1}, &binary, &report))
            fail_msg("%s", buffer_text(&report.text));
        program_file_free(&file);
        program_file_init(&file, path, binary.bytes, binary.size);
        buffer_free(&binary);
    }
    assert_true(why_read_words(&file, &bytes, &report));
    assert_true(why_read_object(&object, path, &bytes, WHY_REFUSE_DAMAGE, &report));
    assert_string_equal(buffer_text(&report.text), "");
    report_free(&report);
    program_file_free(&file);
    buffer_free(&bytes);
    return object;
}

static char *binary_of(const char *source)
{
    int stem = (int)(strlen(source) - strlen(".wasm"));
    const char *suffix = strstr(source, "/linked.wasm")       ? "_main.obj"
                         : strstr(source, "/linked_lib.wasm") ? ".obj"
                                                              : "";
    return string_format("%.*s%s.why", stem, source, suffix);
}

static void compare_corpus(void (*compare)(const struct why_object *, const struct why_object *))
{
    glob_t sources;
    assert_int_equal(glob(TEST_PROGRAMS "/why*/*/*.wasm", 0, NULL, &sources), 0);
    assert_true(sources.gl_pathc >= 18);
    for (size_t i = 0; i < sources.gl_pathc; i++) {
        char *binary = binary_of(sources.gl_pathv[i]);
        struct why_object ours = object_of(sources.gl_pathv[i]);
        struct why_object theirs = object_of(binary);
        compare(&ours, &theirs);
        why_object_free(&ours);
        why_object_free(&theirs);
        free(binary);
    }
    globfree(&sources);
}

static void compare_sections(const struct why_object *ours, const struct why_object *theirs)
{
    for (size_t i = 0; i < WHY_FIELD_COUNT; i++)
        assert_string_equal(ours->fields[i], theirs->fields[i]);
    for (size_t i = 0; i < WHY_SECTION_COUNT; i++) {
        const struct buffer *a = &ours->sections[i].bytes;
        const struct buffer *b = &theirs->sections[i].bytes;
        assert_int_equal(ours->sections[i].address, theirs->sections[i].address);
        for (size_t at = 0; at < min_u64(a->size, b->size); at += WHY_WORD) {
            if (memcmp(a->bytes + at, b->bytes + at, WHY_WORD) != 0)
                fail_msg("%s differs at 0x%zx", ours->path, ours->sections[i].address + at);
        }
        assert_int_equal(a->size, b->size);
    }
    assert_int_equal(ours->relocations.count, theirs->relocations.count);
}

TEST(code_and_data_equal_the_original_toolchains)
{
    compare_corpus(compare_sections);
}

static char *save(const char *folder, const char *name, const char *text)
{
    struct report report = {0};
    char *path = string_format("%s/%s", folder, name);
    assert_true(file_write(path, text, strlen(text), &report));
    report_free(&report);
    return path;
}

TEST(a_report_lists_every_file_that_was_read)
{
    char folder[] = "/tmp/whydbg-includes-XXXXXX";
    assert_non_null(mkdtemp(folder));
    char *paths[] = {
        save(folder, "main.wasm", "#include \"a.wasm\"\n#text\n<halt>"),
        save(folder, "a.wasm", "#include \"b.wasm\" \"main.wasm\"\n#text\nret"),
        save(folder, "b.wasm", "ret"),
    };
    struct report report = {0};
    struct image *image = program_load(paths[0], NULL, &report);
    assert_non_null(image);
    assert_true(report.sources.count >= COUNT_OF(paths));
    for (size_t i = COUNT_OF(paths); i < report.sources.count; i++)
        assert_non_null(strstr(report.sources.items[i], ".ll")); /* where its IR could be */
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        assert_string_equal(report.sources.items[i], paths[i]);
        assert_int_equal(unlink(paths[i]), 0);
        free(paths[i]);
    }
    assert_int_equal(rmdir(folder), 0);
    image_release(image);
    report_free(&report);
}

/* A line for each instruction that has a mark. */
static char *list_marks(const struct why_object *object)
{
    struct buffer list = {0};
    vector_each (location, &object->locations) {
        const char *function = object->names.items[location->position.function].text;
        for (uint64_t i = 0; *function && i < location->count; i++)
            buffer_printf(&list, "%" PRIx64 " %s:%u:%u %s\n", location->offset + i * WHY_WORD,
                          object->names.items[location->position.file].text,
                          location->position.line, location->position.column, function);
    }
    return buffer_release(&list);
}

static void compare_marks(const struct why_object *ours, const struct why_object *theirs)
{
    char *honest = list_marks(ours);
    char *repaired = list_marks(theirs);
    assert_int_equal(*repaired != '\0', theirs->locations.count != 0);
    assert_string_equal(honest, repaired);
    free(honest);
    free(repaired);
}

TEST(repaired_counts_give_every_instruction_its_mark)
{
    compare_corpus(compare_marks);
}

static struct why_instruction random_instruction(struct random *random, enum why_op op,
                                                 enum why_revision revision)
{
    struct why_instruction instruction = {.op = op};
    uint64_t limit = random_below(random, 4) ? WHY_REGISTER_COUNT : 2; /* often $0 */
    if (why_has_operand(op, 's'))
        instruction.rs = (uint8_t)random_below(random, limit);
    if (why_has_operand(op, 't'))
        instruction.rt = (uint8_t)random_below(random, limit);
    if (why_has_operand(op, 'd') || why_has_operand(op, 'p'))
        instruction.rd = (uint8_t)random_below(random, limit);
    if (op == WHY_OP_spush || op == WHY_OP_spop) /* as wasmc encodes them */
        instruction.rs = instruction.rd = instruction.rs | instruction.rd;
    if (why_has_operand(op, 'i') || why_has_operand(op, 'a'))
        instruction.immediate = (int32_t)random_next(random) >> random_below(random, 32);
    bool may_be_conditional = why_has_operand(op, 'c') && revision != WHY_2018;
    if (why_has_operand(op, 'o') || (may_be_conditional && random_below(random, 2)))
        instruction.condition = (uint8_t)(WHY_IF_POSITIVE + random_below(random, 4));
    return instruction;
}

/* Disassembles the words, assembles the text, and expects the words back. */
static void check_round_trip(const struct machine_type *type, const struct why_dialect *dialect,
                             const struct buffer *words)
{
    struct image *image = image_create(type, "random");
    struct program_file file = {.path = "random.wasm", .is_text = true};
    for (size_t at = 0; at < words->size; at += WHY_WORD) {
        assert_int_equal(type->disassemble(image, at, words->bytes + at, WHY_WORD, &file.text), 8);
        buffer_add_byte(&file.text, '\n');
    }
    struct report report = {0};
    struct why_assembly assembly;
    if (!why_assemble(&assembly, dialect, &file, file.path, &report))
        fail_msg("%s", buffer_text(&report.text));
    const struct buffer *code = &assembly.object.sections[WHY_SECTION_CODE].bytes;
    assert_int_equal(code->size, words->size + (type == &why_2017 ? WHY_WORD : 0));
    assert_memory_equal(code->bytes, words->bytes, words->size);
    why_assembly_free(&assembly);
    program_file_free(&file);
    image_release(image);
}

static void check_revision(const struct machine_type *type, const struct why_dialect *dialect)
{
    struct random random = {2021};
    enum why_revision revision = why_revision_of(type);
    struct buffer words = {0};
    for (enum why_op op = WHY_OP_invalid + 1; op < WHY_OP_COUNT; op++) {
        for (int i = 0; (why_opcodes[op].revisions & revision) && i < 200; i++) {
            uint64_t word = why_encode(random_instruction(&random, op, revision));
            assert_int_equal(why_decode(word, revision).op, op);
            buffer_add_little(&words, WHY_WORD,
                              type->is_big_endian ? __builtin_bswap64(word) : word);
        }
    }
    check_round_trip(type, dialect, &words);
    buffer_free(&words);
}

TEST(any_valid_instruction_reassembles_to_itself)
{
    check_revision(&why_2018, &why_dialect_2018);
    check_revision(&why_2021, &why_dialect_2021);
    check_revision(&why_2024, &why_dialect_2021);
}

TEST(a_word_that_is_no_instruction_reassembles_as_data)
{
    struct random random = {7};
    struct buffer words = {0};
    while (words.size < 1000 * WHY_WORD) {
        uint64_t word = random_next(&random);
        if (why_decode(word, WHY_2024).op == WHY_OP_invalid)
            buffer_add_little(&words, WHY_WORD, word);
    }
    buffer_add_little(&words, WHY_WORD, why_encode((struct why_instruction){.op = WHY_OP_sel}));
    buffer_add_little(&words, WHY_WORD,
                      why_encode((struct why_instruction){.op = WHY_OP_j, .condition = 12}));
    check_round_trip(&why_2024, &why_dialect_2021, &words);
    buffer_free(&words);
}

TEST(instructions_of_2017_reassemble_under_their_own_names)
{
    struct random random = {2017};
    struct buffer words = {0};
    for (const struct why_2017_instruction *row = why_2017_instructions; row->mnemonic; row++) {
        for (int i = 0; i < 200; i++) {
            struct why_instruction instruction = row->instruction;
            uint8_t *fields[] = {&instruction.rs, &instruction.rt, &instruction.rd};
            const char *operands[] = {"{s}", "{t}", "{d}"};
            for (size_t j = 0; j < COUNT_OF(fields); j++) {
                unsigned number = (unsigned)random_below(&random, WHY_2017_REGISTER_COUNT);
                if (strstr(row->mnemonic, operands[j]))
                    *fields[j] = (uint8_t)why_2017_register_in_2018(number);
            }
            instruction.immediate = (int32_t)random_next(&random);
            store_big(buffer_extend(&words, WHY_WORD), WHY_WORD, why_encode(instruction));
        }
    }
    check_round_trip(&why_2017, &why_dialect_2017, &words);
    buffer_free(&words);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(code_and_data_equal_the_original_toolchains),
        cmocka_unit_test(a_report_lists_every_file_that_was_read),
        cmocka_unit_test(repaired_counts_give_every_instruction_its_mark),
        cmocka_unit_test(any_valid_instruction_reassembles_to_itself),
        cmocka_unit_test(a_word_that_is_no_instruction_reassembles_as_data),
        cmocka_unit_test(instructions_of_2017_reassemble_under_their_own_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
