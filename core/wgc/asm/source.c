#include "wgc/asm/source.h"

#include "base/file.h"
#include "base/text.h"
#include "wgc/asm/assembler.h"

enum confidence wgc_recognize(const struct program_file *file)
{
    static const char *const signs[] = {"[gp0]",     "[gp1]",     "[arg]",      "[SV]",
                                        "[counter]", "write_ch ", "write_str ", "systransfer"};
    if (!file->is_text)
        return CONFIDENCE_NONE;
    if (path_has_extension(file->path, "wgc"))
        return CONFIDENCE_CERTAIN;
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (strstr(buffer_text(&file->text), signs[i]))
            return CONFIDENCE_POSSIBLE;
    }
    return CONFIDENCE_NONE;
}

struct asm_place wgc_visible_place(const struct wgc_assembler *assembler, struct asm_place place)
{
    return place.file == &assembler->prelude ? assembler->expansion->place : place;
}

static void start_pass(struct wgc_assembler *assembler, const struct program_file *file)
{
    const uint64_t *sizes = assembler->sizes;
    assembler->layout =
        wgc_lay_out(sizes[WGC_SECTION_DATA], sizes[WGC_SECTION_CODE], sizes[WGC_SECTION_HEAP]);
    memset(assembler->sizes, 0, sizeof assembler->sizes);
    assembler->scope_count = 0;
    assembler->expanded = 0;
    assembler->follows_proc = false;

    /* A macro is not known above its definition, in any pass. */
    asm_symbols_free(&assembler->mnemonics);
    assembler->macros.count = 0;
    wgc_define_mnemonics(assembler);
    wgc_read_prelude(assembler);
    assembler->lexer = asm_lexer_start(&wgc_syntax, file, assembler->report);
}

static void run_pass(struct wgc_assembler *assembler, const struct program_file *file)
{
    struct asm_lexer *lexer = &assembler->lexer;
    start_pass(assembler, file);
    while (lexer->token.kind != ASM_END) {
        assembler->line = lexer->token.place.line;
        if (!wgc_read_statement(assembler)) {
            asm_skip_line(lexer);
            assembler->condition = WGC_FLAG_ALWAYS;
            assembler->guards.count = 0;
        }
        if (assembler->has_hit_limit || asm_gave_up(assembler->report))
            return;
        asm_take(lexer);
    }
    wgc_finish_block(assembler);
    if (assembler->proc && assembler->proc->place.file)
        wgc_fail(assembler, assembler->proc->place, "this proc has no 'end'");
    if (assembler->pass == WGC_WRITING && !assembler->report->errors &&
        !assembler->sizes[WGC_SECTION_CODE])
        wgc_fail(assembler, lexer->token.place, "the program has no instructions");
}

static void add_section(struct wgc_assembler *assembler, enum wgc_section section, const char *name)
{
    struct image *image = assembler->image;
    const struct buffer *content = &assembler->contents[section];
    if (!content->size)
        return;
    vector_push(&image->sections,
                (struct section){wgc_section_start(assembler, section) * WGC_WORD, content->size,
                                 image->bytes.size, name, section == WGC_SECTION_CODE});
    buffer_add(&image->bytes, content->bytes, content->size);
}

static enum symbol_kind kind_of(const struct asm_symbol *symbol)
{
    if (symbol->kind & WGC_SYMBOL_IN_MACRO)
        return SYMBOL_COMPILER_LABEL;
    if (symbol->section != WGC_SECTION_CODE)
        return SYMBOL_DATA;
    return symbol->kind & WGC_SYMBOL_FUNCTION ? SYMBOL_FUNCTION : SYMBOL_LABEL;
}

static void fill_image(struct wgc_assembler *assembler)
{
    struct image *image = assembler->image;
    image->entry = assembler->layout.code * WGC_WORD;
    image->is_assembly = true;
    image_add_file(image, path_name(image->path));
    wgc_layout_add(&assembler->layout, &image->bytes);
    add_section(assembler, WGC_SECTION_SCRATCH, ".data");
    add_section(assembler, WGC_SECTION_DATA, ".rodata");
    add_section(assembler, WGC_SECTION_CODE, ".text");
    vector_each (item, &assembler->symbols.all) {
        const struct asm_symbol *symbol = *item;
        if (symbol->section == WGC_SECTION_NONE)
            continue;
        char *name = string_copy_n(symbol->name, strcspn(symbol->name, "#"));
        uint64_t address = wgc_section_start(assembler, symbol->section) + symbol->value;
        image_add_symbol(image, name, kind_of(symbol), address * WGC_WORD, symbol->size * WGC_WORD);
        free(name);
    }
}

static void free_assembler(struct wgc_assembler *assembler)
{
    for (unsigned section = 0; section < WGC_SECTION_COUNT; section++)
        buffer_free(&assembler->contents[section]);
    asm_symbols_free(&assembler->symbols);
    asm_symbols_free(&assembler->mnemonics);
    vector_free(&assembler->loose_labels);
    vector_free(&assembler->macros);
    vector_free(&assembler->guards);
    buffer_free(&assembler->prelude.text);
}

bool wgc_load_source(struct image *image, const struct program_file *file, struct report *report)
{
    if (!file->is_text)
        return report_error(report, file->path,
                            "a WGC program is text, and this file is not; " TEXT_ADVICE);
    if (file->text.size > WGC_SOURCE_LIMIT)
        return report_error(report, file->path, "the source is larger than the limit of %d MiB",
                            WGC_SOURCE_LIMIT >> 20);
    struct wgc_assembler assembler = {.report = report, .image = image};
    unsigned errors = report->errors;
    wgc_define_constants(&assembler);
    for (; assembler.pass <= WGC_WRITING && report->errors == errors; assembler.pass++)
        run_pass(&assembler, file);
    bool is_sound = report->errors == errors && !asm_gave_up(report);
    if (is_sound)
        fill_image(&assembler);
    else if (!image->options.type && !path_has_extension(file->path, "wgc"))
        report_note(report, file->path, "read as wgc assembly; --machine chooses another machine");
    free_assembler(&assembler);
    return is_sound;
}
