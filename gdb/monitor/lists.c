/* Monitor commands that list what has happened in the whole run. */
#include "monitor/question.h"
#include "queries/calls.h"
#include "queries/printed.h"
#include "queries/writes.h"

/* Cuts the text at the word `if`, and returns what follows that; or NULL if there is none. */
static char *cut_condition(char *text)
{
    for (char *at = text; (at = strstr(at, "if")); at++) {
        if ((at == text || strchr(" \t", at[-1])) && strchr(" \t(", at[2])) {
            char *condition = at + strlen("if");
            while (at > text && strchr(" \t", at[-1]))
                at--;
            *at = '\0';
            return condition + strspn(condition, " \t");
        }
    }
    return NULL;
}

bool monitor_calls(struct session *session, char *arguments)
{
    struct question question;
    if (!question_take_options(session, &arguments, &question))
        return false;
    const char *condition = cut_condition(arguments);
    size_t length = strlen(arguments);
    if (length > 2 && *arguments == '\'' && arguments[length - 1] == '\'') {
        arguments[length - 1] = '\0';
        arguments++;
    }
    if (!*arguments || (condition && !*condition))
        return monitor_complain(session, "Give a function, and then perhaps `if CONDITION`.");
    return monitor_ask(session,
                       calls_query_create(arguments, condition ? condition : "", question.page));
}

bool monitor_writes(struct session *session, char *arguments)
{
    struct question question;
    struct subject subject;
    return question_take_options(session, &arguments, &question) &&
           question_read_subject(session, &question, arguments, &subject) &&
           monitor_ask(session, writes_create(subject, question.page, question.is_for_all));
}

bool monitor_printed(struct session *session, char *arguments)
{
    struct question question;
    struct buffer *text = &session->data;
    if (!question_take_options(session, &arguments, &question) ||
        !monitor_read_text(session, arguments, text))
        return false;
    if (text->size - 1 >= PRINTED_TEXT_LIMIT)
        return monitor_complain(session, "Give a text of 1 to %d bytes.", PRINTED_TEXT_LIMIT);
    return monitor_ask(session, printed_create(text->bytes, text->size, question.page));
}
