#include "recording/source_names.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"

static const char *const extensions[] = {
    "asm", "risc", "s",   "wasm", "wgc", "c",   "h",   "i",   "c++",
    "cc",  "cp",   "cpp", "cppm", "cxx", "ii",  "ixx", "h++", "hh",
    "hp",  "hpp",  "hxx", "def",  "inc", "inl", "ipp", "tcc", "tpp",
};

/* These have no extension. Neither do most files that hold secrets, so each is named. */
static const char standard_headers[] =
    " algorithm any array atomic barrier bit bitset cassert ccomplex cctype cerrno cfenv cfloat "
    "charconv chrono cinttypes ciso646 climits clocale cmath codecvt compare complex concepts "
    "condition_variable coroutine csetjmp csignal cstdalign cstdarg cstdbool cstddef cstdint "
    "cstdio cstdlib cstring ctgmath ctime cuchar cwchar cwctype deque exception execution "
    "expected filesystem flat_map flat_set format forward_list fstream functional future "
    "generator initializer_list iomanip ios iosfwd iostream istream iterator latch limits list "
    "locale map mdspan memory memory_resource mutex new numbers numeric optional ostream print "
    "queue random ranges ratio regex scoped_allocator semaphore set shared_mutex "
    "source_location span spanstream sstream stack stacktrace stdexcept stdfloat stop_token "
    "streambuf string string_view strstream syncstream system_error thread tuple type_traits "
    "typeindex typeinfo unordered_map unordered_set utility valarray variant vector version ";

/* The names of libc++'s inner headers, such as __tree, are reserved to it. */
static bool is_library_header(const char *name)
{
    if (strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_") < strlen(name))
        return false;
    char *word = string_format(" %s ", name);
    bool is_standard = strstr(standard_headers, word) != NULL;
    free(word);
    return is_standard || strncmp(name, "__", 2) == 0;
}

bool is_name_of_source(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (path_has_extension(path, extensions[i]))
            return true;
    }
    return is_library_header(path_name(path));
}
