/* Text for another program to read, spelled so that it stays text there; and users' escapes. */
#pragma once

#include "base/buffer.h"

/* Adds text for an XML element, or for an attribute in double quotes. */
void escape_xml(struct buffer *out, const char *text);

/*
 * Adds text for a JSON string, as text_add_printable() spells it. It is cut short, between two
 * characters, so that at most `limit` bytes are added.
 */
void escape_json(struct buffer *out, const char *text, size_t limit);

/* Adds one word for a POSIX shell. It is quoted only if it must be, since people read it too. */
void escape_shell(struct buffer *out, const char *word);

/* Takes a byte, or an escape such as \n or \x1b. Returns -1 for an unknown escape. */
int escape_take_byte(const char **text);
