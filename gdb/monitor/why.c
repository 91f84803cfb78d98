/* `monitor why`, which the extension's `why` runs too. */
#include "monitor/question.h"
#include "queries/origin.h"

bool monitor_why(struct session *session, char *arguments)
{
    struct question question;
    struct subject subject;
    if (!question_take_options(session, &arguments, &question))
        return false;
    if (question.is_for_all || question.page.before != USUAL_PAGE.before ||
        question.page.count != USUAL_PAGE.count)
        return monitor_complain(session, "`why` takes no options. To ask about an earlier moment, "
                                         "go there with `monitor goto`.");
    const char *word = strrchr(arguments, '$');
    if (word && (strcmp(word, "$pc") == 0 || strcasecmp(word, "$rip") == 0))
        return monitor_complain(session,
                                "The pc is not followed. Go back with `reverse-stepi`, and "
                                "ask about the register that the jump used.");
    return question_read_subject(session, &question, arguments, &subject) &&
           monitor_ask(session, origin_create(subject));
}
