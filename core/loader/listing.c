#include "loader/listing.h"

#include "base/bytes.h"
#include "base/file.h"
#include "base/path.h"
#include "base/text.h"
#include "program/cache.h"

/* Every instruction may repeat a long name, so their number does not bound the text. */
#define TEXT_LIMIT (192 * MIB)
#define PIECE_SIZE (64 * KIB)

enum {
    INSTRUCTION_LIMIT = 4 << 20, /* for a generated source; thirty times a whole operating system */
    NAME_LIMIT = 200,
    ENCODING_COLUMNS = 18,
};

/* Goes through the code, an instruction at a time. */
struct walk {
    const struct image *image;
    const struct section *section;
    uint64_t address;
    size_t next_symbol;
    uint64_t function; /* where the latest one starts, and where its prologue ends */
    uint64_t body;
    uint32_t lines; /* written so far */
    struct buffer *out;
};

static void end_line(struct walk *walk)
{
    buffer_add_byte(walk->out, '\n');
    walk->lines++;
}

/* Returns whether a function begins here. */
static bool add_labels(struct walk *walk)
{
    bool starts_function = false;
    for (; walk->next_symbol < walk->image->symbols.count; walk->next_symbol++) {
        const struct symbol *symbol = &walk->image->symbols.items[walk->next_symbol];
        if (symbol->address > walk->address)
            break;
        if (symbol->address < walk->address)
            continue;
        if (symbol->kind == SYMBOL_FUNCTION) {
            starts_function = true;
            if (walk->lines)
                end_line(walk);
        }
        buffer_printf(walk->out, "%s:", symbol->name);
        end_line(walk);
    }
    return starts_function;
}

static const uint8_t *walk_bytes(const struct walk *walk)
{
    return image_bytes_at(walk->image, walk->section, walk->address);
}

/* Returns the instruction's size. */
static size_t add_instruction(const struct walk *walk, struct buffer *out)
{
    size_t left = walk->section->address + walk->section->size - walk->address;
    size_t size =
        walk->image->type->disassemble(walk->image, walk->address, walk_bytes(walk), left, out);
    if (!size)
        buffer_add_text(out, "(incomplete)");
    return size ? size : left;
}

static void walk_code(const struct image *image, struct buffer *out,
                      void (*visit)(struct walk *walk, void *context), void *context)
{
    struct walk walk = {.image = image, .out = out};
    vector_each (section, &image->sections) {
        walk.section = section;
        walk.address = section->address;
        walk.next_symbol = 0;
        while (section->is_code && walk.address - section->address < section->size)
            visit(&walk, context);
    }
}

/* An instruction of the smallest size is shown as one number, and a longer one as several. */
static void add_encoding(const struct walk *walk, size_t size)
{
    const struct machine_type *type = walk->image->type;
    size_t column = walk->out->size + ENCODING_COLUMNS;
    for (size_t at = 0; at < size; at += type->instruction_size) {
        size_t unit = min_u64(type->instruction_size, size - at);
        const uint8_t *bytes = walk_bytes(walk) + at;
        buffer_printf(walk->out, "%0*" PRIx64 " ", (int)(2 * unit),
                      load_ordered(bytes, unit, type->is_big_endian));
    }
    buffer_fill(walk->out, ' ', column > walk->out->size ? column - walk->out->size : 1);
}

struct dump {
    struct buffer out; /* not yet printed */
    struct buffer instruction;
    listing_printer *print;
    int status;
};

/* A dump can be a thousand times as large as its program, so it is never held whole. */
static void print_if_past(struct dump *dump, size_t size)
{
    if (dump->out.size <= size)
        return;
    dump->status = dump->status ? dump->status : dump->print(&dump->out);
    buffer_truncate(&dump->out, 0);
}

static void dump_instruction(struct walk *walk, void *context)
{
    struct dump *dump = context;
    struct buffer *text = &dump->instruction;
    print_if_past(dump, PIECE_SIZE);
    buffer_truncate(text, 0);
    size_t size = add_instruction(walk, text);
    add_labels(walk);
    buffer_printf(walk->out, "  0x%08" PRIx64 "  ", walk->address);
    add_encoding(walk, size);
    buffer_add(walk->out, text->bytes, text->size);
    end_line(walk);
    walk->address += size;
}

static void dump_summary(const struct image *image, struct buffer *out)
{
    buffer_add_text(out, "Program\n  file         ");
    text_add_printable(out, image->path, strlen(image->path));
    buffer_printf(out, "\n  machine      %s\n  entry        ", image->type->name);
    image_describe(image, image->entry, out);
    buffer_add_text(out, "\n\nSections\n");
    vector_each (section, &image->sections)
        buffer_printf(out, "  %-12s 0x%08" PRIx64 "  %" PRIu64 " bytes\n", section->name,
                      section->address, section->size);
}

static void dump_symbols(const struct image *image, struct buffer *out)
{
    static const char *const kinds[] = {
        [SYMBOL_FUNCTION] = "function",
        [SYMBOL_LABEL] = "label",
        [SYMBOL_DATA] = "data",
        [SYMBOL_COMPILER_LABEL] = "block",
    };
    buffer_add_text(out, "\nSymbols\n");
    vector_each (symbol, &image->symbols)
        buffer_printf(out, "  0x%08" PRIx64 "  %8" PRIu64 "  %-9s  %s\n", symbol->address,
                      symbol->size, kinds[symbol->kind], symbol->name);
    vector_each (name, &image->undefined)
        buffer_printf(out, "  %20s  undefined  %s\n", "", *name);
}

static void dump_lines(const struct image *image, struct dump *dump)
{
    struct buffer *out = &dump->out;
    if (image->lines.count)
        buffer_add_text(out, "\nLines\n");
    vector_each (line, &image->lines) {
        print_if_past(dump, PIECE_SIZE);
        buffer_printf(out, "  0x%08" PRIx64 "  ", line->address);
        if (line->number)
            buffer_printf(out, "%.*s:%" PRIu32 "%s\n", IMAGE_NAME_SHOWN,
                          image->files.items[line->file], line->number,
                          line->ends_prologue ? "  (body)" : "");
        else
            buffer_add_text(out, "none\n");
    }
}

int listing_dump(const struct image *image, listing_printer *print)
{
    struct dump dump = {.print = print};
    struct buffer *out = &dump.out;
    dump_summary(image, out);
    if (image->type->describe_file) {
        buffer_add_byte(out, '\n');
        image->type->describe_file(image, out);
    }
    dump_symbols(image, out);
    dump_lines(image, &dump);
    buffer_add_text(out, "\nDisassembly\n");
    walk_code(image, out, dump_instruction, &dump);
    print_if_past(&dump, 0);
    buffer_free(&dump.out);
    buffer_free(&dump.instruction);
    return dump.status;
}

/* gdb skips a prologue only if it is one line, so that is its first instruction's. */
static void list_instruction(struct walk *walk, void *context)
{
    struct image *image = context;
    if (walk->out->size > TEXT_LIMIT) {
        walk->address = walk->section->address + walk->section->size;
        return;
    }
    if (add_labels(walk)) {
        const struct subprogram *compiled =
            variables_subprogram_at(&image->variables, walk->address);
        walk->function = walk->address;
        walk->body = max_u64(compiled ? compiled->prologue_end : 0, walk->address);
        image->is_assembly &= walk->body == walk->function;
    }
    if (walk->address <= walk->function || walk->address >= walk->body)
        vector_push(&image->lines,
                    (struct line){walk->address, (uint32_t)image->files.count, walk->lines + 1,
                                  .ends_prologue = walk->address == walk->body});
    buffer_printf(walk->out, "  %6" PRIx64 "    ", walk->address);
    walk->address += add_instruction(walk, walk->out);
    end_line(walk);
}

/* Returns the file's path as a string to free, or NULL. */
static char *store_listing(const char *folder, const char *program, const struct buffer *text,
                           struct report *report)
{
    char *stem = text_printable(path_name(program), strlen(path_name(program)));
    char *name = string_format("%.*s.lst", NAME_LIMIT, stem);
    bool is_stored = cache_store(folder, name, text, report);
    char *path = is_stored ? string_format("%s/%s", folder, name) : NULL;
    free(name);
    free(stem);
    return path;
}

static uint64_t count_instructions(const struct image *image)
{
    uint64_t count = 0;
    vector_each (section, &image->sections)
        count += section->is_code ? section->size / image->type->instruction_size : 0;
    return count;
}

void listing_supply(struct image *image, const char *cache_folder, struct report *report)
{
    uint64_t count = count_instructions(image);
    if (image->lines.count || !count)
        return;
    if (count > INSTRUCTION_LIMIT) {
        report_warning(report, image->path, "no listing is made of more than %d instructions",
                       INSTRUCTION_LIMIT);
        return;
    }
    struct buffer text = {0};
    struct report failure = {0};
    image->is_assembly = true;
    walk_code(image, &text, list_instruction, image);
    bool fits = text.size <= TEXT_LIMIT ||
                report_error(&failure, image->path, "it would pass the limit of %" PRIu64 " MiB",
                             TEXT_LIMIT / MIB);
    char *folder = fits ? cache_folder_for(cache_folder, &text) : NULL;
    char *path = fits ? store_listing(folder, image->path, &text, &failure) : NULL;
    if (path) {
        vector_each (file, &image->files) { /* which are relative to the folder that goes */
            char *whole = path_join(image->directory, *file);
            free(*file);
            *file = whole;
        }
        free(image->directory);
        image->directory = path_directory(path);
        image_add_file(image, path_name(path));
        image->has_listing = true;
        image_finish(image);
    } else {
        const char *cause = buffer_text(&failure.text);
        report_warning(report, image->path, "no listing to show as its source: %.*s",
                       (int)strcspn(cause, "\n"), cause);
        image->lines.count = 0;
        image->is_assembly = false;
    }
    free(path);
    free(folder);
    report_free(&failure);
    buffer_free(&text);
}
