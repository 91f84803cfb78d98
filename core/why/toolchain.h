/* What machine.h asks of Why's programs: recognizing, loading, building and showing them. */
#pragma once

#include "machine/machine.h"

enum confidence why_recognize(const struct program_file *file);
enum confidence why_recognize_2018(const struct program_file *file);
enum confidence why_recognize_2017(const struct program_file *file);

/* Afterwards image->bytes is the whole binary, which belongs at address 0. */
bool why_load(struct image *image, const struct program_file *file, struct report *report);

bool why_build(const struct build_request *request, struct buffer *binary, struct report *report);

void why_describe_file(const struct image *image, struct buffer *out);

size_t why_disassemble(const struct image *image, uint64_t address, const uint8_t *bytes,
                       size_t size, struct buffer *out);
