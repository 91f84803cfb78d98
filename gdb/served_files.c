#include "served_files.h"

#include "base/file.h"
#include "base/text.h"
#include "symbols/symbol_file.h"

char *files_library_path(const struct session *session, const struct library *library)
{
    const char *name = path_name(library_image(session->libraries, library)->path);
    struct buffer path = {0};
    buffer_add_text(&path, FILES_FOLDER);
    if (session->files.symbol_generation)
        buffer_printf(&path, "%u/", session->files.symbol_generation);
    text_add_printable(&path, name, strlen(name));
    unsigned reloads = session->libraries->all.items[library->image].reloads;
    if (reloads)
        buffer_printf(&path, "~%u", reloads);
    if (library != session->libraries->all.items)
        buffer_printf(&path, "@0x%" PRIx64, library->placement.code);
    buffer_add_text(&path, ".elf");
    return buffer_release(&path);
}

char *files_symbol_path(const struct session *session)
{
    return files_library_path(session, session->libraries->all.items);
}

/* To compare build ids, gdb sends back the whole name that it was told. */
static const char *without_prefix(const char *name)
{
    size_t size = strlen(FILES_ON_TARGET);
    return strncmp(name, FILES_ON_TARGET, size) == 0 ? name + size : name;
}

bool files_is_named(const struct buffer *name, const char *path)
{
    const char *text = buffer_text(name);
    return name->size == strlen(text) && strcmp(without_prefix(text), path) == 0;
}

bool files_names_symbols(const struct session *session, const struct buffer *name)
{
    char *path = files_symbol_path(session);
    bool is_same = files_is_named(name, path);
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
