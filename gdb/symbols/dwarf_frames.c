/*
 * One unwind rule for all of the guest's addresses, and one for trampolines. They read no stack and
 * no prologue, but the call table. lldb gets them in the form of .eh_frame, which is the only one
 * that it uses for code with no symbol.
 */
#include "disguise/call_table.h"
#include "disguise/dummy_frames.h"
#include "symbols/dwarf.h"

enum {
    SLOT_SIZE = 8,
    ENTRY_SLOTS = CALL_TABLE_ENTRY_SIZE / SLOT_SIZE,
};

static void end_record(struct dwarf *dwarf, size_t start)
{
    struct buffer *out = &dwarf->frames;
    while (out->size % DWARF_ADDRESS_SIZE)
        buffer_add_byte(out, DW_CFA_nop);
    dwarf_end_length(dwarf, out, start);
}

static void add_saved_register(struct buffer *out, uint8_t column, unsigned slot)
{
    buffer_add_byte(out, DW_CFA_offset | column);
    buffer_add_uleb128(out, ENTRY_SLOTS - slot);
}

/*
 * Begins a common information entry. Only version 4 gives the size of an address, which gdb's
 * decode_frame_entry_1() would otherwise take from the file's architecture. .eh_frame has no such
 * version.
 */
static size_t begin_rule(struct dwarf *dwarf, const char *augmentation)
{
    struct buffer *out = &dwarf->frames;
    size_t start = dwarf_begin_length(out);
    dwarf_add_fixed(dwarf, out, 4, dwarf->is_for_lldb ? 0 : DW_CIE_ID_32);
    buffer_add_byte(out, dwarf->is_for_lldb ? 1 : 4); /* version */
    dwarf_add_string(out, augmentation);
    if (!dwarf->is_for_lldb) {
        buffer_add_byte(out, DWARF_ADDRESS_SIZE);
        buffer_add_byte(out, 0); /* the size of a segment selector */
    }
    buffer_add_uleb128(out, 1);          /* code alignment */
    buffer_add_sleb128(out, -SLOT_SIZE); /* offsets count slots down from the CFA */
    buffer_add_byte(out, COLUMN_RETURN);
    return start;
}

static void add_constant(struct buffer *out, uint64_t value)
{
    buffer_add_byte(out, DW_OP_constu);
    buffer_add_uleb128(out, value);
}

/* Adds operations that pop two values, and run `then` only if those are equal. It frees `then`. */
static void add_if_equal(const struct dwarf *dwarf, struct buffer *out, struct buffer *then)
{
    buffer_add(out, (const uint8_t[]){DW_OP_ne, DW_OP_bra}, 2);
    dwarf_add_fixed(dwarf, out, 2, then->size);
    buffer_add(out, then->bytes, then->size);
    buffer_free(then);
}

/*
 * Adds an expression and frees it. In a big-endian file gdb takes a pointer to have four bytes, and
 * dwarf_expr_context::fetch_result() would cut an address short, but not a value.
 */
static void add_block(struct dwarf *dwarf, struct buffer *expression)
{
    struct buffer *out = &dwarf->frames;
    if (dwarf->is_big_endian)
        buffer_add_byte(expression, DW_OP_stack_value);
    buffer_add_uleb128(out, expression->size);
    buffer_add(out, expression->bytes, expression->size);
    buffer_free(expression);
}

/*
 * The CFA is the end of the entry at R12, except in a function that gdb is about to call. There it
 * is the end of the pending call's. gdb gives that function an RBP that equals its RSP, so few
 * other frames cost a read of memory.
 */
static void add_gdb_cfa(struct dwarf *dwarf)
{
    struct buffer use_pending = {0}, ask_stub = {0}, cfa = {0};
    buffer_add_byte(&use_pending, DW_OP_drop);
    add_constant(&use_pending, WINDOW_PENDING_CALL + CALL_TABLE_ENTRY_SIZE);

    add_constant(&ask_stub, WINDOW_PENDING_CALL + PENDING_CALL_STACK_POINTER);
    buffer_add(&ask_stub, (const uint8_t[]){DW_OP_deref, DW_OP_breg0 + COLUMN_RSP, 0}, 3);
    add_if_equal(dwarf, &ask_stub, &use_pending);

    /* That RSP is an odd multiple of 8, so setting bit 3 changes nothing, but rules out zeros. */
    buffer_add(&cfa, (const uint8_t[]){DW_OP_breg0 + COLUMN_R12, CALL_TABLE_ENTRY_SIZE}, 2);
    buffer_add(&cfa, (const uint8_t[]){DW_OP_breg0 + COLUMN_RSP, 0, DW_OP_lit8, DW_OP_or}, 4);
    buffer_add(&cfa, (const uint8_t[]){DW_OP_breg0 + COLUMN_RBP, 0}, 2);
    add_if_equal(dwarf, &cfa, &ask_stub);
    buffer_add_byte(&dwarf->frames, DW_CFA_def_cfa_expression);
    add_block(dwarf, &cfa);
}

/* The caller's R12 is the CFA, but a pending call has yet to move it. */
static void add_gdb_cursor(struct dwarf *dwarf)
{
    struct buffer keep = {0}, cursor = {0};
    buffer_add(&keep, (const uint8_t[]){DW_OP_drop, DW_OP_breg0 + COLUMN_R12, 0}, 3);
    buffer_add_byte(&cursor, DW_OP_dup);
    add_constant(&cursor, WINDOW_PENDING_CALL + CALL_TABLE_ENTRY_SIZE);
    add_if_equal(dwarf, &cursor, &keep);
    buffer_add(&dwarf->frames, (const uint8_t[]){DW_CFA_val_expression, COLUMN_R12}, 2);
    add_block(dwarf, &cursor);
}

static void add_rule(struct dwarf *dwarf)
{
    struct buffer *out = &dwarf->frames;
    size_t start = begin_rule(dwarf, "");
    if (dwarf->is_for_lldb) {
        buffer_add(out, (const uint8_t[]){DW_CFA_def_cfa, COLUMN_R12, CALL_TABLE_ENTRY_SIZE}, 3);
        /* The caller's R12 is the CFA. lldb stops reading at the plain way to say so. */
        buffer_add(out, (const uint8_t[]){DW_CFA_val_expression, COLUMN_R12, 1, DW_OP_nop}, 4);
    } else {
        add_gdb_cfa(dwarf);
        add_gdb_cursor(dwarf);
    }
    add_saved_register(out, COLUMN_RETURN, 0);
    add_saved_register(out, COLUMN_RSP, 1);
    add_saved_register(out, COLUMN_RBP, 2);
    /* No call records these arguments, and an interrupt's handler may have changed them. */
    const uint8_t lost[] = {DW_CFA_undefined, COLUMN_R8, DW_CFA_undefined, COLUMN_R9};
    buffer_add(out, lost, sizeof lost);
    end_record(dwarf, start);
}

/*
 * A trampoline has the registers of the interrupted frame, but for the pc. Its CFA lies between the
 * handler's and that frame's, since debuggers expect each frame's to be higher than the last.
 */
static void add_trampoline_rule(struct dwarf *dwarf)
{
    static const uint8_t kept[] = {COLUMN_R12, COLUMN_RSP, COLUMN_RBP};
    struct buffer *out = &dwarf->frames;
    uint8_t distance = CALL_TABLE_ENTRY_SIZE / 2;
    size_t start = begin_rule(dwarf, "zS"); /* S marks a signal frame */
    buffer_add_uleb128(out, 0);             /* the size of the data that z announces */
    buffer_add(out, (const uint8_t[]){DW_CFA_def_cfa, COLUMN_R12, distance}, 3);
    for (size_t i = 0; i < COUNT_OF(kept); i++)
        buffer_add(out, (const uint8_t[]){DW_CFA_same_value, kept[i]}, 2);
    buffer_add(out, (const uint8_t[]){DW_CFA_offset_extended_sf, COLUMN_RETURN}, 2);
    buffer_add_sleb128(out, (CALL_TABLE_PC - distance) / -SLOT_SIZE);
    end_record(dwarf, start);
}

/* `rule` is the offset of the common information entry. */
static void add_range(struct dwarf *dwarf, size_t rule, uint64_t first, uint64_t end)
{
    struct buffer *out = &dwarf->frames;
    size_t start = dwarf_begin_length(out);
    /* How far back the rule is, or where. */
    dwarf_add_fixed(dwarf, out, 4, dwarf->is_for_lldb ? out->size - rule : rule);
    dwarf_add_fixed(dwarf, out, DWARF_ADDRESS_SIZE, first);
    dwarf_add_fixed(dwarf, out, DWARF_ADDRESS_SIZE, end - first);
    if (first == TRAMPOLINES) /* its rule announces data, of which there is none */
        buffer_add_uleb128(out, 0);
    if (first == TASK_START) /* it has no caller */
        buffer_add(out, (const uint8_t[]){DW_CFA_undefined, COLUMN_RETURN}, 2);
    end_record(dwarf, start);
}

void dwarf_write_frames(struct dwarf *dwarf)
{
    add_rule(dwarf);
    if (dwarf->is_for_lldb) {
        add_range(dwarf, 0, 0, LLDB_UNWIND_LIMIT);
        /*
         * ParseUnwindSymbols() makes a function of a range that begins in a section, and lldb would
         * then disassemble all of it. So this begins just before its own.
         */
        add_range(dwarf, 0, WINDOW_UNNAMED - 1, WINDOW_UNNAMED - 1 + LLDB_UNWIND_LIMIT);
    } else {
        add_range(dwarf, 0, 0, TASK_START);
        add_range(dwarf, 0, TASK_START, TASK_START + TASK_START_SIZE);
        add_range(dwarf, 0, TASK_START + TASK_START_SIZE, TRAMPOLINES);
        add_range(dwarf, 0, TRAMPOLINES_END, UINT64_MAX);
    }
    size_t trampoline_rule = dwarf->frames.size;
    add_trampoline_rule(dwarf);
    add_range(dwarf, trampoline_rule, TRAMPOLINES, TRAMPOLINES_END);
}
