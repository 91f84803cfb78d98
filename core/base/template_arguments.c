#include "base/template_arguments.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/base.h"

static bool follows_word(const char *name, const char *at, const char *word)
{
    size_t length = strlen(word);
    if ((size_t)(at - name) < length || strncmp(at - length, word, length) != 0)
        return false;
    const char *start = at - length;
    return start == name || !(isalnum((unsigned char)start[-1]) || start[-1] == '_');
}

/*
 * The length of the operator at `at`, if it has an angle bracket, and otherwise 0. The demangler
 * puts a space between two closing brackets, and parentheses round an operand.
 */
static size_t operator_length(const char *name, const char *at)
{
    static const char *const longer[] = {"<=>", "<<=", ">>=", "<<", ">>", "<=", ">=", "->"};
    if (!strchr("<>-", *at))
        return 0;
    for (size_t i = 0; i < COUNT_OF(longer); i++) {
        if (strncmp(at, longer[i], strlen(longer[i])) == 0)
            return strlen(longer[i]);
    }
    return follows_word(name, at, "operator") || (*at == '<' && at > name && at[-1] == ')');
}

/* Returns what follows the arguments that open at `at`, or NULL if they never close. */
static const char *pass_arguments(const char *name, const char *at)
{
    size_t brackets = 0;
    size_t parentheses = 0; /* within which a `>` may be a comparison */
    for (size_t length; *at; at += length ? length : 1) {
        length = operator_length(name, at);
        if (*at == '(')
            parentheses++;
        else if (*at == ')' && parentheses)
            parentheses--;
        else if (*at == '<' && !length && !parentheses)
            brackets++;
        else if (*at == '>' && !length && !parentheses && --brackets == 0)
            return at + 1;
    }
    return NULL;
}

/* `out` has room for the whole name. Fails if the brackets do not pair off. */
static bool copy_without_arguments(const char *name, char *out)
{
    char *end = out;
    for (const char *at = name; *at;) {
        size_t length = operator_length(name, at);
        if (*at == '<' && !length) {
            end -= end > out && end[-1] == ' '; /* as in `operator< <int>` */
            at = pass_arguments(name, at);
            if (!at)
                return false;
        } else {
            length = length ? length : 1;
            end = mempcpy(end, at, length);
            at += length;
        }
    }
    *end = '\0';
    return true;
}

void template_arguments_remove(char *name)
{
    char *brief = string_copy(name);
    if (copy_without_arguments(name, brief))
        memcpy(name, brief, strlen(brief) + 1);
    free(brief);
}
