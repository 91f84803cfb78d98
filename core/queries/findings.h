/* A checker's findings in words. Names are demangled and cut short, and all is printable text. */
#pragma once

#include "machine/finding.h"

/* Such as "use-after-free". */
NEVER_NULL const char *finding_kind_name(enum finding_kind kind);

/*
 * Adds "FILE:LINE: KIND: " and a sentence, with no newline. The image is the run's main one, whose
 * path stands for FILE:LINE if no frame has a line.
 */
void finding_add_summary(const struct finding *finding, const struct image *image,
                         struct buffer *out);

/*
 * Adds the summary's line, and then indented lines with the instruction's number, the backtrace and
 * the object's history. Every line ends with a newline.
 */
void finding_add_report(const struct finding *finding, const struct image *image,
                        struct buffer *out);
