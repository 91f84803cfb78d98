#include "why/variables/sources.h"

#include "base/file.h"
#include "base/path.h"
#include "program/source_files.h"

struct why_file {
    const struct llvm_node *node;
    uint32_t index;
};

static bool is_file(const struct llvm_node *node)
{
    return llvm_is_kind(node, LLVM_FILE) && node->name && *node->name;
}

static char *recorded_path(const struct llvm_node *file)
{
    return path_join(file->directory ? file->directory : "", file->name);
}

/* Takes the path over. */
static void narrow_root(struct why_sources *sources, char *path)
{
    if (!sources->root) {
        sources->root = path;
        return;
    }
    sources->root[path_common_length(sources->root, path)] = '\0';
    free(path);
}

static void leave_module(struct why_sources *sources)
{
    table_free(&sources->files);
    sources->files.index = (struct table_index){0};
    free(sources->root);
    free(sources->folder);
    sources->root = sources->folder = NULL;
}

void why_sources_enter(struct why_sources *sources, const struct llvm_module *module,
                       const char *path)
{
    leave_module(sources);
    sources->folder = path_directory(path);
    vector_each (node, &module->nodes) {
        const struct llvm_node *file = (*node)->file;
        if ((*node)->kind != LLVM_COMPILE_UNIT || !is_file(file))
            continue;
        narrow_root(sources, recorded_path(file));
        if (file->directory && *file->directory == '/')
            narrow_root(sources, string_format("%s/", file->directory));
    }
}

static uint32_t index_of(struct why_sources *sources, const char *path)
{
    return (uint32_t)asm_symbol(&sources->paths, path, strlen(path))->index;
}

/* A file that is found only by its last part keeps the compiler's name, which scripts may use. */
static char *locate(const struct why_sources *sources, const struct llvm_node *file)
{
    char *path = recorded_path(file);
    const char *tail = path + path_common_length(sources->root ? sources->root : "", path);
    char *found = source_file_locate(sources->folder, path, tail);
    if (!found)
        found = source_file_locate(sources->image->directory, path, tail);
    if (!found) {
        char *name = path_join("", *file->name == '/' ? path_name(file->name) : file->name);
        char *beside = strlen(name) >= strlen(tail) || *file->name == '/'
                           ? source_file_find(sources->image, name)
                           : NULL;
        found = string_copy(beside ? name : path);
        free(beside);
        free(name);
    }
    free(path);
    return found;
}

static uint32_t find_file(struct why_sources *sources, const struct llvm_node *node)
{
    const struct why_file *known = table_find(&sources->files, &node);
    if (known)
        return known->index;
    char *path = locate(sources, node);
    char *shortened = source_file_shorten(sources->image->directory, path);
    struct why_file file = {node, index_of(sources, shortened)};
    free(shortened);
    free(path);
    return table_add(&sources->files, file)->index;
}

struct source_line why_source_line(struct why_sources *sources, const struct llvm_node *node)
{
    const struct llvm_node *file = (node->kind == LLVM_LOCATION ? node->scope : node)->file;
    if (!node->line || !is_file(file))
        return (struct source_line){0};
    return (struct source_line){find_file(sources, file), node->line};
}

/*
 * As clang does in other places, an absolute name is shown from where it leaves the folder. One
 * that leads up is shown from the program's folder, which is usually where clang ran.
 */
static uint32_t count_shown_parts(const struct llvm_node *file)
{
    char *folder = string_format("%s/", file->directory ? file->directory : "");
    char *name = path_join("", file->name);
    size_t common = *name == '/' ? path_common_length(folder, name) : 0;
    bool is_outside = *name == '/' ? common <= 1 : strncmp(name, "../", 3) == 0;
    size_t count = is_outside ? 0 : path_count_parts(name + common);
    free(name);
    free(folder);
    return (uint32_t)count;
}

struct unit why_source_unit(struct why_sources *sources, const struct llvm_node *node)
{
    const char *language = node->tag ? node->tag : "";
    bool is_c =
        strncmp(language, "DW_LANG_C", strlen("DW_LANG_C")) == 0 && !strstr(language, "plus");
    if (!is_file(node->file))
        return (struct unit){index_of(sources, "?"), .is_cplusplus = !is_c};
    return (struct unit){find_file(sources, node->file), count_shown_parts(node->file),
                         .is_cplusplus = !is_c};
}

static void keep_line(struct why_sources *sources, struct line line)
{
    line.file = line.number ? index_of(sources, sources->image->files.items[line.file]) : 0;
    vector_push(&sources->lines, line);
}

void why_sources_keep_lines(struct why_sources *sources, const struct symbol *function,
                            const struct llvm_node *subprogram)
{
    const struct image *image = sources->image;
    if (!is_file(subprogram->file) || table_find(&sources->functions, &function->address))
        return;
    table_add(&sources->functions, function->address);
    for (size_t i = vector_rank(&image->lines, function->address - 1);
         i < image->lines.count &&
         image->lines.items[i].address - function->address < function->size;
         i++) {
        struct line line = image->lines.items[i];
        if (line.number && strcmp(path_name(image->files.items[line.file]),
                                  path_name(subprogram->file->name)) == 0) {
            line.file = find_file(sources, subprogram->file);
            vector_push(&sources->lines, line);
        } else {
            keep_line(sources, line);
        }
    }
}

void why_sources_finish(struct why_sources *sources)
{
    struct image *image = sources->image;
    vector_each (line, &image->lines) {
        const struct symbol *function = image_function_at(image, line->address);
        if (!function || !table_find(&sources->functions, &function->address))
            keep_line(sources, *line);
    }
    vector_each (file, &image->files)
        free(*file);
    image->files.count = image->lines.count = 0;
    vector_each (path, &sources->paths.all)
        image_add_file(image, (*path)->name);
    vector_each (line, &sources->lines)
        vector_push(&image->lines, *line);
    leave_module(sources);
    table_free(&sources->functions);
    vector_free(&sources->lines);
    asm_symbols_free(&sources->paths);
}
