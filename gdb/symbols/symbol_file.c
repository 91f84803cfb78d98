#include "symbols/symbol_file.h"

#include <elf.h>
#include <sha2.h>

#include "base/bytes.h"
#include "base/demangle.h"
#include "disguise/call_table.h"
#include "symbols/dwarf.h"

/* The structures of <elf.h> are written out as they lie in memory, or with each field reversed. */
_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the host must be little-endian");

/* The sizes of their fields, a digit for each. */
#define FILE_HEADER_FIELDS \
    "1111111111111111"     \
    "2248884222222"
#define SEGMENT_FIELDS "44888888"
#define SECTION_FIELDS "4488884488"
#define SYMBOL_FIELDS "411288"
#define NOTE_FIELDS "444"

enum {
    BUILD_ID_SIZE = 20,
    X86_UNDEFINED_OPCODE = 0x06,
};

/* Section 0 is ELF's null section; the image's follow in their order, and then ours. */
struct elf {
    const struct image *image;
    bool is_for_lldb;
    bool is_big_endian;
    bool is_library;
    uint64_t data_shift; /* what is added to the addresses of data */
    struct buffer *out;
    VECTOR(Elf64_Shdr) sections;
    struct buffer strings; /* the names of sections and of symbols */
    size_t end_section;    /* the index of the one that add_end() makes, or 0 */
};

static void store_fields(const struct elf *elf, uint8_t *to, const void *structure,
                         const char *fields)
{
    for (size_t at = 0, size; *fields; fields++, at += size) {
        size = (size_t)(*fields - '0');
        store_ordered(to + at, size, elf->is_big_endian,
                      load_little((const uint8_t *)structure + at, size));
    }
}

#define add_structure(elf, structure, fields) \
    store_fields(elf, buffer_extend((elf)->out, sizeof *(structure)), structure, fields)

static uint32_t add_string(struct elf *elf, const char *text)
{
    size_t offset = elf->strings.size;
    buffer_add_text(&elf->strings, demangle_guard(text));
    buffer_add(&elf->strings, text, strlen(text) + 1);
    return (uint32_t)offset;
}

/* The section's content is whatever is added to the file until end_section(). */
static void begin_section(struct elf *elf, const char *name, Elf64_Shdr header)
{
    buffer_align(elf->out, 8);
    header.sh_name = add_string(elf, name);
    header.sh_offset = elf->out->size;
    header.sh_addralign = max_u64(header.sh_addralign, 1);
    vector_push(&elf->sections, header);
}

static void end_section(struct elf *elf)
{
    Elf64_Shdr *header = vector_last(&elf->sections);
    header->sh_size = elf->out->size - header->sh_offset;
}

/*
 * For gdb, code is writable too, so that no setting has it read from this file. lldb must read it
 * here, and find no instruction: otherwise it steps a line by running to the next x86 branch.
 */
static void add_section(struct elf *elf, const struct section *section)
{
    bool is_hidden = elf->is_for_lldb && section->is_code;
    begin_section(elf, section->name,
                  (Elf64_Shdr){
                      .sh_type = SHT_PROGBITS,
                      .sh_flags = SHF_ALLOC | (is_hidden ? 0 : SHF_WRITE) |
                                  (section->is_code ? SHF_EXECINSTR : 0),
                      .sh_addr = section->address + (section->is_code ? 0 : elf->data_shift),
                  });
    if (is_hidden)
        buffer_fill(elf->out, X86_UNDEFINED_OPCODE, section->size);
    else if (section->size)
        buffer_add(elf->out, elf->image->bytes.bytes + section->offset, section->size);
    end_section(elf);
}

static void add_made_up_section(struct elf *elf, const char *name, uint64_t address, uint64_t size)
{
    begin_section(elf, name,
                  (Elf64_Shdr){.sh_type = SHT_NOBITS,
                               .sh_flags = SHF_ALLOC | SHF_EXECINSTR,
                               .sh_addr = address,
                               .sh_size = size});
}

static void add_program(struct elf *elf)
{
    vector_each (section, &elf->image->sections)
        add_section(elf, section);
    if (elf->is_library)
        return;
    add_made_up_section(elf, "." TASK_START_NAME, TASK_START, TASK_START_SIZE);
    add_made_up_section(elf, ".trampolines", TRAMPOLINES, TRAMPOLINES_END - TRAMPOLINES);
}

/*
 * A variable of no size may lie just past the last section. gdb's find_pc_sect_compunit_symtab()
 * would take its address for code, and report an internal error, so it gets a section of one byte.
 */
static const struct symbol *symbol_at_end(const struct image *image)
{
    const struct symbol *last = NULL;
    vector_each (symbol, &image->symbols) {
        if (symbol->kind == SYMBOL_DATA && !symbol->size &&
            !image_section_at(image, symbol->address) &&
            image_section_at(image, symbol->address - 1))
            last = symbol;
    }
    return last;
}

static void add_end(struct elf *elf)
{
    const struct symbol *last = symbol_at_end(elf->image);
    if (!last)
        return;
    elf->end_section = elf->sections.count;
    begin_section(elf, ".bss",
                  (Elf64_Shdr){.sh_type = SHT_NOBITS,
                               .sh_flags = SHF_ALLOC | SHF_WRITE,
                               .sh_addr = last->address + elf->data_shift,
                               .sh_size = 1});
}

/* With no process, gdb reads zeros here, and so finds each global where it was linked. */
static void add_global_offset_table(struct elf *elf)
{
    const struct image *image = elf->image;
    if (!elf->is_library && !image->number && dwarf_has_slots(image))
        begin_section(elf, ".got",
                      (Elf64_Shdr){.sh_type = SHT_NOBITS,
                                   .sh_flags = SHF_ALLOC | SHF_WRITE,
                                   .sh_addr = global_slot(0, 0),
                                   .sh_size = image->bytes.size + sizeof(uint64_t)});
}

static uint16_t section_index(const struct elf *elf, uint64_t address)
{
    const struct section *section = image_section_at(elf->image, address);
    if (section)
        return (uint16_t)(1 + section - elf->image->sections.items);
    bool is_at_end = elf->end_section &&
                     elf->sections.items[elf->end_section].sh_addr == address + elf->data_shift;
    return is_at_end ? (uint16_t)elf->end_section : SHN_ABS;
}

/* The lowest section that is not empty and does not begin before `address`, or NULL. */
static const struct section *next_section(const struct image *image, uint64_t address)
{
    const struct section *next = NULL;
    vector_each (section, &image->sections) {
        if (section->size && section->address >= address &&
            (!next || section->address < next->address))
            next = section;
    }
    return next;
}

/* lldb uses the unwind rule only within a section, and a guest may put code anywhere. */
static void add_gaps(struct elf *elf)
{
    for (uint64_t start = 0; start < LLDB_UNWIND_LIMIT;) {
        const struct section *next = next_section(elf->image, start);
        uint64_t end = next ? next->address : LLDB_UNWIND_LIMIT;
        if (start < end)
            begin_section(elf, ".memory",
                          (Elf64_Shdr){.sh_type = SHT_NOBITS,
                                       .sh_flags = SHF_ALLOC | SHF_WRITE | SHF_EXECINSTR,
                                       .sh_addr = start,
                                       .sh_size = end - start});
        start = saturating_add(end, next ? next->size : 0);
    }
    add_made_up_section(elf, ".unnamed", WINDOW_UNNAMED, LLDB_UNWIND_LIMIT);
}

/* Frees the content. */
static void add_debug_section(struct elf *elf, const char *name, struct buffer *content)
{
    begin_section(elf, name, (Elf64_Shdr){.sh_type = SHT_PROGBITS});
    buffer_add(elf->out, content->bytes, content->size);
    end_section(elf);
    buffer_free(content);
}

static void add_debug_sections(struct elf *elf)
{
    struct dwarf dwarf = {.is_for_lldb = elf->is_for_lldb, .is_big_endian = elf->is_big_endian};
    dwarf_write(elf->image, &dwarf);
    add_debug_section(elf, ".debug_abbrev", &dwarf.abbreviations);
    add_debug_section(elf, ".debug_info", &dwarf.info);
    add_debug_section(elf, ".debug_str", &dwarf.strings);
    add_debug_section(elf, ".debug_line", &dwarf.lines);
    add_debug_section(elf, ".debug_ranges", &dwarf.ranges);
    if (dwarf.locations.size)
        add_debug_section(elf, ".debug_loc", &dwarf.locations);
    add_debug_section(elf, elf->is_for_lldb ? ".eh_frame" : ".debug_frame", &dwarf.frames);
}

/* Returns where in the file the id goes. By it gdb knows an exported file for the served one. */
static size_t add_build_id(struct elf *elf)
{
    Elf64_Nhdr note = {sizeof ELF_NOTE_GNU, BUILD_ID_SIZE, NT_GNU_BUILD_ID};
    begin_section(elf, ".note.gnu.build-id", (Elf64_Shdr){.sh_type = SHT_NOTE, .sh_addralign = 4});
    add_structure(elf, &note, NOTE_FIELDS);
    buffer_add(elf->out, ELF_NOTE_GNU, sizeof ELF_NOTE_GNU);
    buffer_fill(elf->out, 0, BUILD_ID_SIZE);
    end_section(elf);
    return elf->out->size - BUILD_ID_SIZE;
}

/* Of two statics that are called `step`, llvm-link renames one to `step.3`. */
static const char *name_before_linking(const struct symbol *symbol, const char *name,
                                       const char *linkage_name)
{
    const char *own = linkage_name ? linkage_name : name;
    size_t length = own ? strlen(own) : 0;
    return own && strncmp(symbol->name, own, length) == 0 && symbol->name[length] == '.'
               ? own
               : symbol->name;
}

/* A label has no size, so gdb looks past it for the function that an address is in. */
static void add_symbol(struct elf *elf, const struct symbol *symbol, const char *name,
                       uint8_t binding)
{
    static const uint8_t types[] = {
        [SYMBOL_FUNCTION] = STT_FUNC,
        [SYMBOL_LABEL] = STT_NOTYPE,
        [SYMBOL_DATA] = STT_OBJECT,
    };
    const struct section *section = image_section_at(elf->image, symbol->address);
    Elf64_Sym entry = {
        .st_name = add_string(elf, name),
        .st_info = (uint8_t)ELF64_ST_INFO(binding, types[symbol->kind]),
        .st_shndx = section_index(elf, symbol->address),
        .st_value = symbol->address + (section && section->is_code ? 0 : elf->data_shift),
        .st_size = symbol->size,
    };
    add_structure(elf, &entry, SYMBOL_FIELDS);
}

static void add_made_up_function(struct elf *elf, const char *name, uint64_t address)
{
    bool is_trampolines = address == TRAMPOLINES;
    Elf64_Sym entry = {
        .st_name = add_string(elf, name),
        .st_info = ELF64_ST_INFO(STB_LOCAL, STT_FUNC),
        .st_shndx = (uint16_t)(1 + elf->image->sections.count + is_trampolines),
        .st_value = address,
        .st_size = is_trampolines ? TRAMPOLINES_END - TRAMPOLINES : TASK_START_SIZE / 2,
    };
    add_structure(elf, &entry, SYMBOL_FIELDS);
}

static void add_made_up_functions(struct elf *elf)
{
    add_made_up_function(elf, TASK_START_NAME, TASK_START);
    add_made_up_function(elf, TRAMPOLINES_NAME, TRAMPOLINES);
    if (!elf->is_for_lldb && elf->image->type->roles.arguments[0] &&
        !image_find_symbol(elf->image, "malloc"))
        add_made_up_function(elf, "malloc", MADE_UP_MALLOC);
}

static void add_variables(struct elf *elf)
{
    TABLE(
        struct placed {
            uint64_t address;
            const struct variable *global;
        },
        sizeof(uint64_t)) globals = {0};
    vector_each (global, &elf->image->variables.globals) {
        const struct location *location = global->locations.items;
        if (global->locations.count && location->kind == LOCATION_MEMORY &&
            !table_find(&globals, &location->value))
            table_add(&globals, (struct placed){location->value, global});
    }
    vector_each (symbol, &elf->image->symbols) {
        if (symbol->kind != SYMBOL_DATA || symbol_is_literal(symbol))
            continue;
        const struct placed *placed = table_find(&globals, &symbol->address);
        add_symbol(
            elf, symbol,
            placed ? name_before_linking(symbol, placed->global->name, placed->global->linkage_name)
                   : symbol->name,
            STB_LOCAL);
    }
    table_free(&globals);
}

static void add_code_symbols(struct elf *elf, uint8_t binding)
{
    vector_each (symbol, &elf->image->symbols) {
        if (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_LABEL)
            continue;
        const struct subprogram *known =
            symbol->kind == SYMBOL_FUNCTION
                ? variables_subprogram_at(&elf->image->variables, symbol->address)
                : NULL;
        bool is_static = known && known->unit && !known->is_external;
        if (is_static == (binding == STB_LOCAL))
            add_symbol(elf, symbol,
                       is_static ? name_before_linking(symbol, known->name, known->linkage_name)
                                 : symbol->name,
                       binding);
    }
}

/*
 * Variables are local symbols. If the file is loaded a second time, at an alias, gdb would take a
 * global one for a copy of the first file's, and use that address in the alias's frames too.
 */
static void add_local_symbols(struct elf *elf)
{
    buffer_fill(elf->out, 0, sizeof(Elf64_Sym));
    if (!elf->is_library)
        add_made_up_functions(elf);
    add_variables(elf);
    add_code_symbols(elf, STB_LOCAL);
    Elf64_Shdr *table = vector_last(&elf->sections);
    table->sh_info = (uint32_t)((elf->out->size - table->sh_offset) / sizeof(Elf64_Sym));
}

static void add_symbols_and_strings(struct elf *elf)
{
    begin_section(elf, ".symtab",
                  (Elf64_Shdr){
                      .sh_type = SHT_SYMTAB,
                      .sh_link = (uint32_t)elf->sections.count + 1,
                      .sh_addralign = 8,
                      .sh_entsize = sizeof(Elf64_Sym),
                  });
    add_local_symbols(elf);
    add_code_symbols(elf, STB_GLOBAL);
    end_section(elf);

    begin_section(elf, ".strtab", (Elf64_Shdr){.sh_type = SHT_STRTAB});
    buffer_add(elf->out, elf->strings.bytes, elf->strings.size);
    end_section(elf);
}

static void add_segment(struct elf *elf, const Elf64_Shdr *section)
{
    Elf64_Phdr segment = {
        .p_type = PT_LOAD,
        .p_flags = PF_R | (section->sh_flags & SHF_EXECINSTR ? PF_X : PF_W),
        .p_offset = section->sh_offset,
        .p_vaddr = section->sh_addr,
        .p_paddr = section->sh_addr,
        .p_filesz = section->sh_size,
        .p_memsz = section->sh_size,
        .p_align = 1,
    };
    add_structure(elf, &segment, SEGMENT_FIELDS);
}

static void add_headers(struct elf *elf)
{
    /* A segment says where a section was loaded (final_memory.c), and only a main image was. */
    size_t segments = elf->image->number || elf->data_shift ? 0 : elf->image->sections.count;
    buffer_align(elf->out, 8);
    Elf64_Ehdr header = {
        .e_ident = {ELFMAG0, ELFMAG1, ELFMAG2, ELFMAG3, ELFCLASS64,
                    elf->is_big_endian ? ELFDATA2MSB : ELFDATA2LSB, EV_CURRENT},
        .e_type = elf->is_for_lldb || elf->is_library ? ET_DYN : ET_EXEC,
        .e_machine = EM_X86_64,
        .e_version = EV_CURRENT,
        .e_entry = elf->image->entry,
        .e_phoff = segments ? elf->out->size : 0,
        .e_shoff = elf->out->size + segments * sizeof(Elf64_Phdr),
        .e_ehsize = sizeof header,
        .e_phentsize = sizeof(Elf64_Phdr),
        .e_phnum = (uint16_t)segments,
        .e_shentsize = sizeof(Elf64_Shdr),
        .e_shnum = (uint16_t)elf->sections.count,
        .e_shstrndx = (uint16_t)(elf->sections.count - 1),
    };
    store_fields(elf, elf->out->bytes, &header, FILE_HEADER_FIELDS);
    for (size_t i = 1; i <= segments; i++)
        add_segment(elf, &elf->sections.items[i]);
    vector_each (section, &elf->sections)
        add_structure(elf, section, SECTION_FIELDS);
}

static void fill_build_id(struct buffer *file, size_t offset)
{
    SHA2_CTX context;
    uint8_t digest[SHA256_DIGEST_LENGTH];
    SHA256Init(&context);
    SHA256Update(&context, file->bytes, file->size);
    SHA256Final(digest, &context);
    memcpy(file->bytes + offset, digest, BUILD_ID_SIZE);
}

static void build(struct elf elf)
{
    struct buffer *out = elf.out;
    elf.is_big_endian = elf.image->type->is_big_endian && !elf.is_for_lldb;
    buffer_truncate(out, 0);
    buffer_fill(out, 0, sizeof(Elf64_Ehdr));
    vector_push(&elf.sections, (Elf64_Shdr){.sh_name = add_string(&elf, "")});

    add_program(&elf);
    if (elf.is_for_lldb && !elf.is_library)
        add_gaps(&elf);
    if (!elf.is_for_lldb) {
        add_end(&elf);
        add_global_offset_table(&elf);
    }
    add_debug_sections(&elf);
    size_t build_id = add_build_id(&elf);
    add_symbols_and_strings(&elf);
    add_headers(&elf);
    fill_build_id(out, build_id);

    vector_free(&elf.sections);
    buffer_free(&elf.strings);
}

void symbol_file_build(const struct image *image, struct buffer *out)
{
    build((struct elf){image, .out = out});
}

void symbol_file_build_for_lldb(const struct image *image, struct buffer *out)
{
    build((struct elf){image, .is_for_lldb = true, .out = out});
}

void symbol_file_build_library(const struct image *image, struct placement placement,
                               bool is_for_lldb, struct buffer *out)
{
    build((struct elf){image, is_for_lldb, .is_library = true,
                       .data_shift = placement.data - placement.code, .out = out});
}

size_t symbol_file_section_count(const struct image *image)
{
    return image->sections.count + (symbol_at_end(image) != NULL);
}
