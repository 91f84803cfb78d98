/* A program's image as part of a recording. */
#include "base/file.h"
#include "loader/loader.h"
#include "recording/content.h"
#include "recording/sources.h"

#define UNMATCHED_SOURCES "its sources do not match its files"

enum {
    SECTION_LIMIT = 16,
    FILE_COUNT_LIMIT = 100000,
};

_Static_assert(SYMBOL_COMPILER_LABEL == 3, "recordings hold the numbers of symbols' kinds");

static void code_machine(struct codec *codec, struct image *image)
{
    char *name = image->type ? (char *)image->type->name : NULL;
    codec_text(codec, &name);
    if (!codec_is_reading(codec))
        return;
    image->type = machine_type_named(name);
    codec_require(codec, image->type, "it is for a machine that this whydbg does not know");
    free(name);
}

static void code_section(struct codec *codec, struct section *section, const struct image *image)
{
    static const char *const names[] = {".text", ".data", ".rodata"};
    size_t name = 0;
    while (section->name && name < COUNT_OF(names) && strcmp(names[name], section->name) != 0)
        name++;
    codec_word(codec, section->address);
    codec_up_to(codec, section->size, min_u64(image->bytes.size, UINT64_MAX - section->address));
    codec_up_to(codec, section->offset, image->bytes.size - section->size);
    name = codec_number(codec, name, COUNT_OF(names) - 1);
    if (codec_is_reading(codec))
        section->name = names[name];
    codec_flag(codec, section->is_code);
    codec_require(codec, image->sections.count <= SECTION_LIMIT, "it has too many sections");
}

static void code_symbols(struct codec *codec, struct image *image)
{
    uint64_t address = 0;
    codec_each (codec, symbol, &image->symbols) {
        codec_step(codec, &symbol->address, &address);
        codec_word(codec, symbol->size);
        codec_up_to(codec, symbol->kind, SYMBOL_COMPILER_LABEL);
        codec_name(codec, &symbol->name);
    }
}

/* A listing, which is the last file, lies in this host's cache. The reader makes its own. */
static void code_lines(struct codec *codec, struct image *image)
{
    struct image unlisted = {.files = image->files};
    if (image->has_listing) {
        unlisted.files.count--;
        image = &unlisted;
    }
    codec_each (codec, file, &image->files) {
        codec_require(codec, image->files.count <= FILE_COUNT_LIMIT,
                      "it names more than 100000 files");
        codec_name(codec, file);
    }
    uint64_t address = 0;
    codec_each (codec, line, &image->lines) {
        codec_step(codec, &line->address, &address);
        codec_up_to(codec, line->file, UINT32_MAX);
        codec_up_to(codec, line->number, UINT32_MAX);
        codec_flag(codec, line->ends_prologue);
        if (codec->version >= 2)
            codec_flag(codec, line->is_boundary);
        codec_require(codec, line->file < max_u64(image->files.count, !line->number),
                      "a line is in no file");
    }
}

static void code_undefined(struct codec *codec, struct image *image)
{
    codec_each (codec, name, &image->undefined)
        codec_name(codec, name);
    uint64_t address = 0;
    codec_each (codec, use, &image->undefined_uses) {
        codec_step(codec, &use->address, &address);
        codec_up_to(codec, use->size, sizeof(uint64_t));
        codec_word(codec, use->name);
        codec_flag(codec, use->is_pointer);
        codec_require(codec,
                      use->name < image->undefined.count && use->size &&
                          saturating_add(use->address, use->size) <= image->bytes.size,
                      "the use of an undefined symbol lies outside the program");
    }
}

void code_program(struct codec *codec, struct image *image)
{
    code_machine(codec, image);
    codec_word(codec, image->entry);
    if (codec->version >= 2)
        codec_word(codec, image->main_return);
    bool is_assembly = codec_number(codec, image->is_assembly && !image->has_listing, 1);
    if (codec_is_reading(codec))
        image->is_assembly = is_assembly;
    codec_buffer(codec, &image->bytes, FILE_SIZE_LIMIT);
    codec_each (codec, section, &image->sections)
        code_section(codec, section, image);
    code_symbols(codec, image);
    code_lines(codec, image);
    code_undefined(codec, image);
    if (!codec->problem && image->type->is_laid_out)
        codec_require(codec, image->type->is_laid_out(image),
                      "its program is not laid out as the machine needs");
}

void code_sources(struct codec *codec, struct image *image, enum recording_sources sources)
{
    struct image bare = {0};
    if (sources == WITHOUT_SOURCES || image->has_listing)
        image = &bare;
    size_t found = 0;
    uint64_t total = 0;
    codec_each (codec, text, &image->texts) {
        size_t index = (size_t)(text - image->texts.items);
        size_t size = codec_number(codec, text->size, SIZE_MAX);
        codec_require(codec, size <= SOURCE_SIZE_LIMIT, "a source passes the limit of 16 MiB");
        codec_require(codec, (total += size) <= SOURCE_TOTAL_LIMIT,
                      "its sources pass the limit of 128 MiB");
        codec_require(codec, (found += size > 0) <= SOURCE_COUNT_LIMIT,
                      "it has more than 10000 sources");
        if (size && index < image->files.count)
            codec_weigh(codec, sources_space_for(image->files.items[index], size));
        codec_require(codec, index < image->files.count, UNMATCHED_SOURCES);
        codec_contents(codec, text, size);
    }
    codec_require(codec, !image->texts.count || image->texts.count == image->files.count,
                  UNMATCHED_SOURCES);
}
