#include "disguise/target_xml.h"

#include "disguise/counters.h"
#include "disguise/disguise.h"

/*
 * gdb finds the registers it requires ignoring case, but `$name` exactly. In upper case they leave
 * names such as $r8 to the machine.
 */
static const char *const x86_names[X86_REGISTER_COUNT] = {
    "RAX",   "RBX",   "RCX",   "RDX",   "RSI",   "RDI",   "RBP",   "RSP",    "R8",    "R9",
    "R10",   "R11",   "R12",   "R13",   "R14",   "R15",   "RIP",   "EFLAGS", "CS",    "SS",
    "DS",    "ES",    "FS",    "GS",    "ST0",   "ST1",   "ST2",   "ST3",    "ST4",   "ST5",
    "ST6",   "ST7",   "FCTRL", "FSTAT", "FTAG",  "FISEG", "FIOFF", "FOSEG",  "FOOFF", "FOP",
    "XMM0",  "XMM1",  "XMM2",  "XMM3",  "XMM4",  "XMM5",  "XMM6",  "XMM7",   "XMM8",  "XMM9",
    "XMM10", "XMM11", "XMM12", "XMM13", "XMM14", "XMM15", "MXCSR",
};

static const char *x86_type(enum x86_register x86)
{
    if (x86 == X86_RIP)
        return "code_ptr";
    if (x86 == X86_RSP || x86 == X86_RBP)
        return "data_ptr";
    if (disguise_x86_size(x86) == 16)
        return "uint128";
    return disguise_x86_size(x86) == 10 ? "i387_ext" : "int";
}

/* DWARF's numbers, which are in another order than gdb's. */
static unsigned dwarf_number(enum x86_register x86)
{
    static const unsigned first[] = {0, 3, 2, 1, 4, 5};
    return x86 < COUNT_OF(first) ? first[x86] : x86;
}

/* lldb has one numbering for locations and one for .eh_frame. */
static void add_dwarf_number(unsigned number, struct buffer *out)
{
    buffer_printf(out, " dwarf_regnum=\"%u\" ehframe_regnum=\"%u\"", number, number);
}

/* Writing one of two views of a register changes the other. */
static void add_other_views(const struct machine_type *type, unsigned number, struct buffer *out)
{
    struct view view = disguise_view(type, number);
    for (unsigned other = 0; other < disguise_register_count(type); other++) {
        struct view twin = disguise_view(type, other);
        if (other != number && view.kind == VIEW_REGISTER && twin.kind == VIEW_REGISTER &&
            twin.number == view.number) {
            buffer_printf(out, " invalidate_regnums=\"%u\"", other);
            return;
        }
    }
}

/*
 * lldb unwinds by DWARF numbers, so the machine's own sp and fp get x86's, and show in every frame.
 * It would guess a missing number from the name, and take a machine's r12 for the call cursor.
 */
static void add_own_role(const struct machine_type *type, struct view view, struct buffer *out)
{
    enum {
        FIRST_UNUSED = 1000
    };
    bool is_wide = view.number && view.size == sizeof(uint64_t);
    if (is_wide && view.number == type->roles.stack_pointer) {
        buffer_add_text(out, " generic=\"sp\"");
        add_dwarf_number(dwarf_number(X86_RSP), out);
    } else if (is_wide && view.number == type->roles.frame_pointer) {
        buffer_add_text(out, " generic=\"fp\"");
        add_dwarf_number(dwarf_number(X86_RBP), out);
    } else {
        add_dwarf_number(FIRST_UNUSED + view.number, out);
    }
}

static void add_lldb_attributes(const struct machine_type *type, unsigned number,
                                struct buffer *out)
{
    struct view view = disguise_view(type, number);
    enum x86_register x86 = (enum x86_register)(number - disguise_number_of(type, X86_RAX));
    const char *group = "x86";
    if (!view.is_x86) {
        group = type->registers[view.number].is_system ? "system" : "general";
        add_own_role(type, view, out);
    } else if (x86 <= X86_RIP) {
        add_dwarf_number(dwarf_number(x86), out);
    }
    /* It stays in its group, since `thread return` writes by groups, and R12 must go first. */
    if (view.kind == VIEW_PC)
        buffer_add_text(out, " generic=\"pc\" altname=\"pc\"");
    buffer_printf(out, " group=\"%s\"", group);
    add_other_views(type, number, out);
}

struct description {
    const struct machine_type *type;
    bool is_for_lldb;
    struct buffer *out;
};

static void describe_register(const struct description *xml, unsigned number, const char *name,
                              const char *type_name)
{
    buffer_printf(xml->out, "<reg name=\"%s\" bitsize=\"%u\" type=\"%s\" regnum=\"%u\"", name,
                  8 * disguise_view(xml->type, number).size, type_name, number);
    if (xml->is_for_lldb)
        add_lldb_attributes(xml->type, number, xml->out);
    buffer_add_text(xml->out, "/>\n");
}

static void describe_x86(const struct description *xml, const char *feature,
                         enum x86_register first, enum x86_register end)
{
    buffer_printf(xml->out, "<feature name=\"org.gnu.gdb.i386.%s\">\n", feature);
    for (enum x86_register x86 = first; x86 < end; x86++)
        describe_register(xml, disguise_number_of(xml->type, x86), x86_names[x86], x86_type(x86));
    buffer_add_text(xml->out, "</feature>\n");
}

static void describe_flags(const char *const *names, unsigned size, struct buffer *out)
{
    buffer_printf(out, "<flags id=\"status\" size=\"%u\">\n", size);
    for (unsigned bit = 0; names[bit]; bit++) {
        if (*names[bit])
            buffer_printf(out, "<field name=\"%s\" start=\"%u\" end=\"%u\"/>\n", names[bit], bit,
                          bit);
    }
    buffer_add_text(out, "</flags>\n");
}

static const char *type_name(const struct machine_register *description, unsigned size)
{
    bool fits_pointer = size == sizeof(uint64_t);
    switch (description->type) {
    case REGISTER_CODE_POINTER:
        return fits_pointer ? "code_ptr" : "int";
    case REGISTER_DATA_POINTER:
        return fits_pointer ? "data_ptr" : "int";
    case REGISTER_FLAGS:
        return "status";
    default:
        return "int";
    }
}

/* Only gdb's own $sp follows the selected frame, and a register of that name would hide it. */
static const char *name_for_gdb(const struct machine_register *description)
{
    if (counters_include(description))
        return "";
    return strcmp(description->name, "sp") == 0 ? "SP" : description->name;
}

static void describe_own(const struct description *xml, const char *feature, unsigned first,
                         unsigned end)
{
    const struct machine_type *type = xml->type;
    struct buffer *out = xml->out;
    if (first == end)
        return;
    buffer_printf(out, "<feature name=\"%s\">\n", feature);
    if (type->flag_names)
        describe_flags(type->flag_names, disguise_view(type, first).size, out);
    for (unsigned number = first; number < end; number++) {
        struct view view = disguise_view(type, number);
        const struct machine_register *description = &type->registers[view.number];
        describe_register(xml, number,
                          xml->is_for_lldb ? description->name : name_for_gdb(description),
                          type_name(description, view.size));
    }
    buffer_add_text(out, "</feature>\n");
}

void target_xml_write(const struct machine_type *type, bool is_for_lldb, struct buffer *out)
{
    const struct description xml = {type, is_for_lldb, out};
    unsigned first_x86 = disguise_number_of(type, X86_RAX);
    buffer_add_text(out, "<?xml version=\"1.0\"?>\n"
                         "<target version=\"1.0\">\n"
                         "<architecture>i386:x86-64</architecture>\n"
                         "<osabi>none</osabi>\n");
    describe_own(&xml, type->feature, 0, first_x86);
    describe_x86(&xml, "core", X86_RAX, X86_XMM0);
    /* Without these, a floating-point argument in a call aborts gdb. With them, it is an error. */
    describe_x86(&xml, "sse", X86_XMM0, X86_REGISTER_COUNT);
    describe_own(&xml, "org.whydbg.system", first_x86 + X86_REGISTER_COUNT,
                 disguise_register_count(type));
    buffer_add_text(out, "</target>\n");
}
