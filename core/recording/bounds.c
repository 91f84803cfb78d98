/* The sizes of a program's objects and the lengths of its arrays, as part of a recording. */
#include "recording/content.h"

static void code_objects(struct codec *codec, struct bounds *bounds)
{
    uint64_t address = 0;
    codec_each (codec, object, &bounds->objects) {
        codec_step(codec, &object->address, &address);
        codec_word(codec, object->size);
        codec_optional_name(codec, &object->name);
    }
}

static void code_indexes(struct codec *codec, struct bounds *bounds)
{
    uint64_t address = 0;
    codec_each (codec, check, &bounds->indexes) {
        codec_step(codec, &check->address, &address);
        codec_step(codec, &check->access, &(uint64_t){address});
        codec_word(codec, check->length);
        codec_word(codec, check->addend);
        codec_up_to(codec, check->index_register, INT8_MAX);
        codec_optional_name(codec, &check->array);
    }
}

void code_bounds(struct codec *codec, struct bounds *bounds)
{
    if (codec->version < 3)
        return;
    code_objects(codec, bounds);
    code_indexes(codec, bounds);
    codec_each (codec, resized, &bounds->resized) {
        codec_name(codec, &resized->name);
        codec_word(codec, resized->assumed_size);
        codec_word(codec, resized->size);
        codec_require(codec, resized->assumed_size && resized->size,
                      "something is resized from or to 0");
    }
}
