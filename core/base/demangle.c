#include "base/demangle.h"

#include <libiberty/demangle.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>

#include "base/template_arguments.h"

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$"

/*
 * A name can refer to its own parts, so a short one may spell out to gigabytes, or keep the library
 * busy for years with no output at all (d_find_pack). Only a timer can end the latter. A real name
 * takes a few microseconds.
 */
enum {
    SHOWN_SIZE_LIMIT = 4096,
    SPELLED_SIZE_LIMIT = 64 * 1024, /* with the template arguments that may then be left out */
    DEBUGGER_SIZE_LIMIT = 256 * 1024,
    HARMLESS_LENGTH = 40, /* such a name is too short to take long */
    NAME_MICROSECONDS = 100 * 1000,
    AVERAGE_MICROSECONDS = 200,
    RESERVE_MICROSECONDS = 1000 * 1000,
};

/* A process has one such timer, so this is the process's too. */
static struct {
    sigjmp_buf escape; /* the library allocates nothing when it is given a callback */
    clock_t debt;      /* the time that names have lately taken beyond the average allowed */
} timer;

enum outcome {
    NOT_MANGLED,
    DEMANGLED,
    TOO_COSTLY,
};

enum form {
    FORM_FULL,      /* void std::swap<int>(int&, int&) */
    FORM_NO_RESULT, /* std::swap<int>(int&, int&) */
    FORM_BRIEF,     /* std::swap(int&, int&) */
};

struct output {
    char *text; /* NULL if it is only measured */
    size_t size;
    size_t limit;
    enum form form;
};

static void give_up(UNUSED int signal)
{
    siglongjmp(timer.escape, 1);
}

static void take_piece(const char *piece, size_t size, void *context)
{
    struct output *output = context;
    if (output->size + size > output->limit)
        give_up(0);
    if (output->text)
        memcpy(output->text + output->size, piece, size);
    output->size += size;
}

static void set_timer(suseconds_t microseconds)
{
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_usec = microseconds}, NULL);
}

static enum outcome call_library(const char *name, struct output *output, bool is_timed)
{
    const int options = DMGL_PARAMS | DMGL_ANSI | (output->form == FORM_FULL ? 0 : DMGL_RET_DROP);
    volatile enum outcome outcome = TOO_COSTLY;
    if (!sigsetjmp(timer.escape, false)) {
        if (is_timed)
            set_timer(NAME_MICROSECONDS);
        outcome =
            cplus_demangle_v3_callback(name, options, take_piece, output) ? DEMANGLED : NOT_MANGLED;
    }
    if (is_timed)
        set_timer(0);
    return outcome;
}

/* The debt keeps a file with thousands of slow names from taking the limit for each. */
static enum outcome try_demangling(const char *name, struct output *output)
{
    if (strlen(name) <= HARMLESS_LENGTH)
        return call_library(name, output, false);
    timer.debt = timer.debt > AVERAGE_MICROSECONDS ? timer.debt - AVERAGE_MICROSECONDS : 0;
    if (timer.debt > RESERVE_MICROSECONDS)
        return TOO_COSTLY;
    struct sigaction usual;
    sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = give_up, .sa_flags = SA_NODEFER},
              &usual);
    clock_t start = clock();
    enum outcome outcome = call_library(name, output, true);
    timer.debt += clock() - start;
    sigaction(SIGVTALRM, &usual, NULL);
    return outcome;
}

static bool is_mangled(const char *name)
{
    return strncmp(name, "_Z", 2) == 0;
}

/* Returns false, with `text` in any state, for a name that is not mangled or costs too much. */
static bool spell(const char *name, enum form form, char text[static SPELLED_SIZE_LIMIT + 1])
{
    struct output output = {text, .limit = SPELLED_SIZE_LIMIT, .form = form};
    if (!is_mangled(name) || try_demangling(name, &output) != DEMANGLED)
        return false;
    text[output.size] = '\0';
    if (form == FORM_BRIEF)
        template_arguments_remove(text);
    return true;
}

static void add_name(struct buffer *out, const char *name, enum form form)
{
    char text[SPELLED_SIZE_LIMIT + 1];
    bool is_shown = spell(name, form, text) && strlen(text) <= SHOWN_SIZE_LIMIT;
    buffer_add_text(out, is_shown ? text : name);
}

static void rewrite(struct buffer *text, size_t start, enum form form)
{
    if (!strstr(buffer_text(text) + start, "_Z"))
        return;
    char *old = string_copy(buffer_text(text) + start);
    buffer_truncate(text, start);
    for (size_t at = 0, length; old[at]; at += length) {
        length = max_u64(1, strspn(old + at, NAME_CHARACTERS));
        if (!is_mangled(old + at)) {
            buffer_add(text, old + at, length);
            continue;
        }
        char *word = string_copy_n(old + at, length);
        add_name(text, word, form);
        free(word);
    }
    free(old);
}

void demangle_text(struct buffer *text, size_t start)
{
    rewrite(text, start, FORM_BRIEF);
}

void demangle_text_in_full(struct buffer *text, size_t start)
{
    rewrite(text, start, FORM_FULL);
}

char *demangle(const char *name)
{
    struct buffer text = {0};
    add_name(&text, name, FORM_BRIEF);
    return buffer_release(&text);
}

/* Whether the demangler may begin a name with this word, though the mangled name lacks it. */
static bool is_abbreviated(const char *word, size_t length)
{
    static const char words[] =
        " std allocator string istream ostream iostream basic_string basic_istream basic_ostream"
        " basic_iostream operator void bool char signed unsigned short int long float double"
        " wchar_t char8_t char16_t char32_t __int128 __float128 _Float16 decltype auto vtable VTT"
        " construction typeinfo non virtual covariant guard TLS reference template transaction ";
    for (const char *at = words; (at = memmem(at, strlen(at), word, length)); at++) {
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    }
    return false;
}

/* Demangling is slow, so this looks first for the last word of the typed `geo::Box::fill`. */
static bool may_match(const char *name, const char *typed)
{
    size_t end = strspn(typed, NAME_CHARACTERS ":"), start = end;
    while (start && typed[start - 1] != ':')
        start--;
    return memmem(name, strlen(name), typed + start, end - start) ||
           is_abbreviated(typed + start, end - start);
}

/* What follows the next `::` that is outside brackets, or NULL. */
static const char *skip_scope(const char *text)
{
    for (int depth = 0; *text; text++) {
        if (!depth && strncmp(text, "::", 2) == 0)
            return text + 2;
        depth += (*text == '<' || *text == '(') - (*text == '>' || *text == ')');
    }
    return NULL;
}

static bool matches(const char *name, const char *typed, bool is_in_any_scope)
{
    if (!is_mangled(name) || !may_match(name, typed))
        return false;
    char text[SPELLED_SIZE_LIMIT + 1];
    size_t length = strlen(typed);
    for (enum form form = FORM_FULL; form <= FORM_BRIEF && spell(name, form, text); form++) {
        for (const char *at = text; at; at = is_in_any_scope ? skip_scope(at) : NULL) {
            if (strncmp(at, typed, length) == 0 &&
                (!at[length] || at[length] == '(' ||
                 (is_in_any_scope && strcmp(at + length, " const") == 0)))
                return true;
        }
    }
    return false;
}

bool demangle_matches(const char *name, const char *typed)
{
    return matches(name, typed, false);
}

bool demangle_matches_in_any_scope(const char *name, const char *typed)
{
    return matches(name, typed, true);
}

/* gdb's bfd_demangle skips dots and dollars at the start, and drops all from an at sign on. */
const char *demangle_guard(const char *name)
{
    const char *start = name + strspn(name, ".$");
    if (*start != '_' || strlen(start) <= HARMLESS_LENGTH)
        return "";
    char *mangled = string_copy_n(start, strcspn(start, "@"));
    enum outcome outcome = try_demangling(mangled, &(struct output){.limit = DEBUGGER_SIZE_LIMIT});
    free(mangled);
    return outcome == TOO_COSTLY ? "mangled" : "";
}
