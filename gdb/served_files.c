#include "served_files.h"

#include "base/file.h"
#include "base/text.h"
#include "symbols/symbol_file.h"

char *files_symbol_path(const struct session *session)
{
    const char *name = path_name(session->target->run.image->path);
    struct buffer path = {0};
    buffer_add_text(&path, FILES_FOLDER);
    if (session->files.symbol_generation)
        buffer_printf(&path, "%u/", session->files.symbol_generation);
    text_add_printable(&path, name, strlen(name));
    buffer_add_text(&path, ".elf");
    return buffer_release(&path);
}

/* To compare build ids, gdb sends back the whole name that it was told. */
static const char *without_prefix(const char *name)
{
    size_t size = strlen(FILES_ON_TARGET);
    return strncmp(name, FILES_ON_TARGET, size) == 0 ? name + size : name;
}

bool files_names_symbols(const struct session *session, const struct buffer *name)
{
    char *path = files_symbol_path(session);
    const char *text = buffer_text(name);
    bool is_same = name->size == strlen(text) && strcmp(without_prefix(text), path) == 0;
    free(path);
    return is_same;
}

bool files_is_ours(const char *path)
{
    return strncmp(without_prefix(path), FILES_FOLDER, strlen(FILES_FOLDER)) == 0;
}

bool files_refresh(struct session *session)
{
    struct buffer old = session->files.symbols;
    if (!old.size)
        return false;
    struct buffer *new = &session->files.symbols;
    *new = (struct buffer){0};
    symbol_file_build(session->target->run.image, new);
    bool has_changed = new->size != old.size || memcmp(new->bytes, old.bytes, old.size) != 0;
    session->files.symbol_generation += has_changed;
    buffer_free(&old);
    return has_changed;
}
