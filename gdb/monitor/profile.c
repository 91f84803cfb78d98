/* `monitor profile`: the functions that took the most instructions. */
#include "monitor/question.h"
#include "queries/top_functions.h"

bool monitor_profile(struct session *session, char *arguments)
{
    struct question question;
    if (!question_take_options(session, &arguments, &question))
        return false;
    if (*arguments || question.page.before != USUAL_PAGE.before)
        return monitor_complain(session, "A profile is of the whole run, and takes only -count N.");
    size_t count = question.is_for_all ? PAGE_COUNT_LIMIT : question.page.count;
    return monitor_ask(session, top_functions_create(count));
}
