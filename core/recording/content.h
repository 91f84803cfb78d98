/*
 * The parts of a recording's content, in the order of docs/recording-format.md. What they read is
 * untrusted, so each checks all that the rest of whydbg takes for granted about a loader's work.
 */
#pragma once

#include "recording/codec.h"
#include "recording/recording.h"

/* program.c */
void code_program(struct codec *codec, struct image *image);
void code_sources(struct codec *codec, struct image *image, enum recording_sources sources);

/* variables.c */
void code_variables(struct codec *codec, struct image *image);

/* bounds.c */
void code_bounds(struct codec *codec, struct bounds *bounds);

/* others.c */
void code_others(struct codec *codec, struct image *first, enum recording_sources sources);

/* run.c; the type is NULL only after a problem */
void code_run(struct codec *codec, struct recording *recording, const struct machine_type *type);
