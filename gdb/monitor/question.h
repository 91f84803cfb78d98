/*
 * The arguments that the questions about a whole run share. Options come first, and `--` ends them:
 *
 *     -before NUMBER  -count N   the page
 *     -all                       also what the question would leave out as of no interest
 *
 * The extension adds what only gdb knows of a subject:
 *
 *     -type TYPE  -name HEX      its type, as type_text.h spells it, and its expression
 *     -frame CURSOR:LINE         the selected frame's R12 in hex, and where a local is declared
 *
 * A subject is `$REGISTER`, the name of a local or a global, or an address as machine_parse_value()
 * reads it. An address may be followed by a size.
 */
#pragma once

#include "monitor/commands.h"
#include "queries/rows.h"
#include "queries/subject.h"

struct question {
    struct page page;
    bool is_for_all;

    /* Each of these is zero if it was not given. */
    const char *type;
    const char *name;
    uint64_t frame;
    uint32_t line;
};

/* Cuts off the options. Each function complains if it returns false. */
bool question_take_options(struct session *session, char **arguments, struct question *question);

/* Reads all of the text. After a success, the subject must be freed. */
bool question_read_subject(struct session *session, const struct question *question, char *text,
                           struct subject *subject);
