/* The programs that the guest may load, and what it takes to recognise any image, in a recording.
 */
#include "base/file.h"
#include "machine/machine.h"
#include "recording/content.h"

enum {
    NAME_SIZE_LIMIT = 200
};

static void code_relocations(struct codec *codec, struct image *image)
{
    uint64_t address = 0;
    codec_each (codec, relocation, &image->relocations) {
        codec_step(codec, &relocation->address, &address);
        codec_up_to(codec, relocation->target, RELOCATION_TO_ELSEWHERE);
        codec_flag(codec, relocation->is_upper);
    }
}

/* The name goes into those of files in the cache, so it may lead nowhere else. */
static void code_name(struct codec *codec, struct image *image)
{
    char *name = codec_is_reading(codec) ? NULL : (char *)path_name(image->path);
    codec_name(codec, &name);
    if (!codec_is_reading(codec))
        return;
    const char *last = path_name(name);
    free(image->path);
    image->path = string_format("%s%.*s", *last && *last != '.' ? "" : "_", NAME_SIZE_LIMIT, last);
    free(name);
}

static void code_other(struct codec *codec, struct image *image, const struct image *first,
                       enum recording_sources sources)
{
    code_name(codec, image);
    code_program(codec, image);
    codec_require(codec, image->type == first->type, "its programs are for different machines");
    code_variables(codec, image);
    code_bounds(codec, &image->bounds);
    code_sources(codec, image, sources);
    code_relocations(codec, image);
}

void code_others(struct codec *codec, struct image *first, enum recording_sources sources)
{
    if (codec->version < 2)
        return;
    code_relocations(codec, first);
    size_t count = codec_count(codec, first->others.count);
    codec_require(codec, count <= IMAGE_OTHERS_LIMIT, "it has more than 128 other programs");
    if (count && !codec->problem)
        codec_require(codec, first->type->find_code && !first->has_first_rules,
                      "it has other programs, which its guest cannot load");
    for (size_t i = 0; i < count && !codec->problem; i++) {
        if (codec_is_reading(codec))
            image_add_other(first, image_create(NULL, first->path));
        code_other(codec, first->others.items[i], first, sources);
    }
}
