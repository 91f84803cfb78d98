#include "disguise/target_xml.h"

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

static void describe_x86(const struct machine_type *type, const char *feature,
                         enum x86_register first, enum x86_register end, struct buffer *out)
{
    buffer_printf(out, "<feature name=\"org.gnu.gdb.i386.%s\">\n", feature);
    for (enum x86_register x86 = first; x86 < end; x86++)
        buffer_printf(out, "<reg name=\"%s\" bitsize=\"%u\" type=\"%s\" regnum=\"%u\"/>\n",
                      x86_names[x86], 8 * disguise_x86_size(x86), x86_type(x86),
                      disguise_number_of(type, x86));
    buffer_add_text(out, "</feature>\n");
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

static void describe_own(const struct machine_type *type, const char *feature, unsigned first,
                         unsigned end, struct buffer *out)
{
    if (first == end)
        return;
    buffer_printf(out, "<feature name=\"%s\">\n", feature);
    if (type->flag_names)
        describe_flags(type->flag_names, disguise_view(type, first).size, out);
    for (unsigned number = first; number < end; number++) {
        struct view view = disguise_view(type, number);
        const struct machine_register *description = &type->registers[view.number];
        buffer_printf(out, "<reg name=\"%s\" bitsize=\"%u\" type=\"%s\" regnum=\"%u\"/>\n",
                      description->name, 8 * view.size, type_name(description, view.size), number);
    }
    buffer_add_text(out, "</feature>\n");
}

void target_xml_write(const struct machine_type *type, struct buffer *out)
{
    unsigned first_x86 = disguise_number_of(type, X86_RAX);
    buffer_add_text(out, "<?xml version=\"1.0\"?>\n"
                         "<target version=\"1.0\">\n"
                         "<architecture>i386:x86-64</architecture>\n"
                         "<osabi>none</osabi>\n");
    describe_own(type, type->feature, 0, first_x86, out);
    describe_x86(type, "core", X86_RAX, X86_XMM0, out);
    /* Without these, a floating-point argument in a call aborts gdb. With them, it is an error. */
    describe_x86(type, "sse", X86_XMM0, X86_REGISTER_COUNT, out);
    describe_own(type, "org.whydbg.system", first_x86 + X86_REGISTER_COUNT,
                 disguise_register_count(type), out);
    buffer_add_text(out, "</target>\n");
}
