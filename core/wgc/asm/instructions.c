/* From a name and its arguments to words of code, under whatever condition came before. */
#include <strings.h>

#include "base/bytes.h"
#include "wgc/asm/assembler.h"

void wgc_define_mnemonics(struct wgc_assembler *assembler)
{
    assembler->mnemonics.ignores_case = true;
    for (unsigned operation = 0; operation < WGC_OPERATION_LIMIT; operation++) {
        const char *name = wgc_opcodes[operation].mnemonic;
        if (name)
            asm_symbol(&assembler->mnemonics, name, strlen(name))->value = operation;
    }
}

static bool emit(struct wgc_assembler *assembler, const struct wgc_instruction *instruction)
{
    uint64_t address = assembler->layout.code + assembler->sizes[WGC_SECTION_CODE];
    if (assembler->pass == WGC_WRITING)
        vector_push(&assembler->image->lines,
                    (struct line){.address = address * WGC_WORD, .number = assembler->line});
    wgc_bind_labels(assembler, WGC_SECTION_CODE);
    assembler->follows_proc = false;
    uint64_t words[2];
    wgc_encode(instruction, words);
    return wgc_add_words(assembler, WGC_SECTION_CODE, words, wgc_size_of(instruction));
}

static struct wgc_instruction relative_jump(enum wgc_flag condition, uint64_t distance)
{
    return (struct wgc_instruction){WGC_RELJMP, condition, {{.offset = distance}}};
}

/* Jumps past the next operation if the flag is set. */
static bool guard_against(struct wgc_assembler *assembler, enum wgc_flag flag)
{
    struct wgc_instruction jump = relative_jump(flag, 0);
    vector_push(&assembler->guards, assembler->sizes[WGC_SECTION_CODE]);
    return emit(assembler, &jump);
}

bool wgc_guard(struct wgc_assembler *assembler)
{
    enum wgc_flag condition = assembler->condition;
    assembler->condition = WGC_FLAG_ALWAYS;
    if (condition == WGC_FLAG_ALWAYS)
        return true;
    /* These three have an opposite, and it lies as far from the other end. */
    if (condition == WGC_FLAG_CONDITION || condition >= WGC_FLAG_NOT_CONDITION)
        return guard_against(assembler, WGC_FLAG_NEVER - condition);
    struct wgc_instruction jump = relative_jump(condition, 2);
    return emit(assembler, &jump) && guard_against(assembler, WGC_FLAG_ALWAYS);
}

/* Makes the guards from `first` on lead to here. */
static void land_guards(struct wgc_assembler *assembler, size_t first, struct asm_place place)
{
    for (size_t i = first; assembler->pass == WGC_WRITING && i < assembler->guards.count; i++) {
        uint64_t index = assembler->guards.items[i];
        uint8_t *bytes = assembler->contents[WGC_SECTION_CODE].bytes + index * WGC_WORD;
        uint64_t words[2] = {load_little(bytes, WGC_WORD)};
        struct wgc_instruction jump =
            relative_jump(wgc_decode(words).condition, assembler->sizes[WGC_SECTION_CODE] - index);
        if (!wgc_offset_fits(&jump.operands[0]))
            wgc_complain(assembler, place, "this makes too much code for a condition to skip");
        wgc_encode(&jump, words);
        store_little(bytes, WGC_WORD, words[0]);
    }
    assembler->guards.count = first;
}

/* Leaves `flag` as it is if the token names none. */
static bool accept_flag_name(struct asm_lexer *lexer, enum wgc_flag *flag)
{
    struct asm_token name = lexer->token;
    if (name.kind != ASM_NAME)
        return false;
    if (strncasecmp(name.place.at, "f_", 2) == 0) {
        name.place.at += 2;
        name.length -= 2;
    }
    for (enum wgc_flag named = WGC_FLAG_CONDITION; named <= WGC_FLAG_RANGE; named++) {
        if (asm_token_is(lexer, &name, wgc_flag_names[named]) ||
            (named == WGC_FLAG_CONDITION && asm_token_is(lexer, &name, "condition"))) {
            *flag = named;
            asm_take(lexer);
            return true;
        }
    }
    return false;
}

bool wgc_read_condition(struct wgc_assembler *assembler)
{
    struct asm_lexer *lexer = &assembler->lexer;
    bool is_skip = asm_at(lexer, "skip");
    enum wgc_flag flag = is_skip ? WGC_FLAG_NEVER : WGC_FLAG_CONDITION;
    assembler->condition_place = asm_take(lexer).place;
    bool is_negated = !is_skip && asm_accept(lexer, "!");
    if (!is_skip && lexer->token.kind == ASM_NUMBER) {
        if (lexer->token.value > WGC_FLAG_NEVER)
            return asm_expected(lexer, "a flag from 0 to 15");
        flag = (enum wgc_flag)asm_take(lexer).value;
    } else if (!is_skip && !accept_flag_name(lexer, &flag) && is_negated) {
        return asm_expected(lexer, "a flag");
    }

    /* Under a condition, a skip is no longer certain. */
    if (is_skip && assembler->condition != WGC_FLAG_ALWAYS) {
        flag = assembler->condition;
        assembler->condition = WGC_FLAG_ALWAYS;
        is_negated = true;
    }
    if (!wgc_guard(assembler))
        return false;
    if (is_negated && flag != WGC_FLAG_CONDITION)
        return guard_against(assembler, flag);
    assembler->condition = is_negated ? WGC_FLAG_NOT_CONDITION : flag;
    return true;
}

static struct wgc_operand make_operand(struct wgc_assembler *assembler,
                                       const struct wgc_argument *argument, enum wgc_role role)
{
    const struct wgc_value *value = &argument->value;
    struct wgc_operand operand = {argument->mode, argument->base, value->number,
                                  argument->is_indirect, false};
    bool is_constant = wgc_is_constant(&operand);
    if (operand.mode == WGC_MODE_NEAR && operand.base == WGC_ZERO)
        operand.offset %= WGC_SEGMENT;
    operand.is_wide = is_constant && (value->is_far || !wgc_offset_fits(&operand));

    const char *problem = wgc_operand_problem(&operand, role);
    if (value->is_float && (!is_constant || operand.is_indirect))
        problem = "an offset or an address cannot be floating point";
    else if (!is_constant && !wgc_offset_fits(&operand))
        problem = "this offset is too large for an instruction; add it separately";
    if (problem && !value->is_unknown)
        wgc_complain(assembler, argument->place, "%s", problem);
    return operand;
}

static bool is_number(const struct wgc_argument *argument)
{
    return argument->mode == WGC_MODE_REGISTER && argument->base == WGC_ZERO &&
           !argument->is_indirect;
}

static bool assemble_instruction(struct wgc_assembler *assembler, struct asm_place place,
                                 struct wgc_instruction instruction,
                                 const struct wgc_argument *arguments, size_t count)
{
    const struct wgc_opcode *row = &wgc_opcodes[instruction.operation];
    const struct wgc_argument omitted = {.place = place, .mode = WGC_MODE_STACK};
    size_t used = 0;
    for (unsigned i = 0; i < 2; i++) {
        if (!wgc_is_spelled(row->roles[i]))
            continue;
        const struct wgc_argument *argument = used < count ? &arguments[used] : &omitted;
        instruction.operands[i] = make_operand(assembler, argument, row->roles[i]);
        used++;
    }
    if (count > used)
        wgc_complain(assembler, arguments[used].place, "too many operands: '%s' takes %zu",
                     row->mnemonic, used);
    else if (instruction.operands[0].is_wide && instruction.operands[1].is_wide)
        wgc_complain(assembler, place,
                     "only one operand can need more than %d bits; push the other", WGC_DATA_BITS);
    else if (row->roles[0] == WGC_SUBJECT && count == 1 && is_number(&arguments[0]))
        wgc_complain(assembler, arguments[0].place,
                     "a lone operand is the left one; write '%s %%P ...' to make it the right",
                     row->mnemonic);
    return emit(assembler, &instruction);
}

/* `imath 40h 1` is another way to write `add 1`. */
static bool assemble_family(struct wgc_assembler *assembler, struct asm_place place,
                            unsigned opcode, enum wgc_flag condition,
                            const struct wgc_arguments *arguments)
{
    const struct wgc_argument *first = &arguments->items[0];
    bool has_selector = arguments->count && is_number(first);
    enum wgc_operation operation =
        has_selector ? wgc_family_member(opcode, first->value.number) : WGC_ILLEGAL;
    if (operation != WGC_ILLEGAL && !first->value.is_far)
        return assemble_instruction(assembler, place,
                                    (struct wgc_instruction){operation, condition, {{0}}},
                                    first + 1, arguments->count - 1);
    wgc_complain(assembler, place, "the first operand must be the number of an operation");
    return emit(assembler, &(struct wgc_instruction){.operation = WGC_NOP});
}

/* Its operands are dropped, except that a wide first one keeps its word. */
static bool assemble_nop(struct wgc_assembler *assembler, enum wgc_flag condition,
                         const struct wgc_arguments *arguments)
{
    struct wgc_instruction instruction = {WGC_NOP, condition, {{0}}};
    if (arguments->count > 2)
        wgc_complain(assembler, arguments->items[2].place, "too many operands: 'nop' takes 2");
    if (arguments->count && is_number(&arguments->items[0])) {
        struct wgc_operand operand = make_operand(assembler, &arguments->items[0], WGC_VALUE);
        if (operand.is_wide)
            instruction = (struct wgc_instruction){WGC_SET, condition, {{0}, operand}};
    }
    return emit(assembler, &instruction);
}

static bool emit_set(struct wgc_assembler *assembler, enum wgc_flag condition,
                     struct wgc_operand target, struct wgc_argument source)
{
    struct wgc_operand value = make_operand(assembler, &source, WGC_SOURCE);
    return emit(assembler, &(struct wgc_instruction){WGC_SET, condition, {target, value}});
}

/* `output p` is `write_word 1 *p`, and p is [SP] if it is left out. */
static bool assemble_output(struct wgc_assembler *assembler, struct asm_place place,
                            enum wgc_flag condition, const struct wgc_arguments *arguments)
{
    struct wgc_argument operands[] = {{.place = place, .value.number = WGC_DEVICE_OUTPUT},
                                      {.place = place, .base = WGC_SP}};
    if (arguments->count)
        operands[1] = arguments->items[0];
    if (arguments->count > 1 || operands[1].is_indirect)
        wgc_complain(assembler, operands[1].place, "'output' takes one address, with no '*'");
    operands[1].is_indirect = true;
    return assemble_instruction(assembler, place,
                                (struct wgc_instruction){WGC_WRITE_WORD, condition, {{0}}},
                                operands, COUNT_OF(operands));
}

static bool assemble_call(struct wgc_assembler *assembler, const struct asm_token *name,
                          enum wgc_flag condition, const struct wgc_arguments *arguments)
{
    const struct asm_symbol *proc =
        asm_find_symbol(&assembler->symbols, name->place.at, name->length);
    if (!proc || !(proc->kind & WGC_SYMBOL_PROC)) {
        /* The name is not reserved, as programs have procs and macros that are called so. */
        if (asm_token_is(&assembler->lexer, name, "output"))
            return assemble_output(assembler, name->place, condition, arguments);
        wgc_complain(assembler, name->place,
                     "'%.*s' is not an instruction, a proc, or a macro defined above",
                     ASM_TEXT(*name));
        /* It may be a proc further down, so the first pass must learn that its label is in code. */
        return emit(assembler, &(struct wgc_instruction){.operation = WGC_NOP});
    }
    for (size_t i = 0; i < arguments->count; i++) {
        if (!emit_set(assembler, condition, (struct wgc_operand){.mode = WGC_MODE_STACK},
                      arguments->items[i]))
            return false;
    }
    struct wgc_argument count = {.place = name->place, .value.number = arguments->count};
    struct wgc_argument target = {.place = name->place, .value = wgc_symbol_value(assembler, name)};
    return (!(proc->kind & WGC_SYMBOL_GENCALL) ||
            emit_set(assembler, condition, (struct wgc_operand){.base = WGC_ARG}, count)) &&
           emit_set(assembler, condition, (struct wgc_operand){.base = WGC_JUMP}, target) &&
           emit(assembler, &(struct wgc_instruction){WGC_TRANSFER, condition, {{0}}});
}

static const struct wgc_macro *find_macro(const struct wgc_assembler *assembler,
                                          const struct asm_symbol *mnemonic, size_t count)
{
    for (size_t link = mnemonic ? mnemonic->size : 0; link;) {
        const struct wgc_macro *macro = &assembler->macros.items[link - 1];
        if (macro->parameter_count == count)
            return macro;
        link = macro->other;
    }
    return NULL;
}

static bool assemble_named(struct wgc_assembler *assembler, const struct asm_token *name,
                           const struct asm_symbol *mnemonic, enum wgc_flag condition,
                           const struct wgc_arguments *arguments)
{
    const struct asm_lexer *lexer = &assembler->lexer;
    if (asm_token_is(lexer, name, "imath"))
        return assemble_family(assembler, name->place, WGC_IMATH_OPCODE, condition, arguments);
    if (asm_token_is(lexer, name, "fmath"))
        return assemble_family(assembler, name->place, WGC_FMATH_OPCODE, condition, arguments);
    if (!mnemonic)
        return assemble_call(assembler, name, condition, arguments);
    if (mnemonic->value == WGC_NOP)
        return assemble_nop(assembler, condition, arguments);
    if (mnemonic->value == WGC_ILLEGAL || (mnemonic->value == WGC_SWAP && arguments->count == 1))
        return wgc_fail(assembler, name->place, "'%s' does not take %zu operand%s", mnemonic->name,
                        arguments->count, arguments->count == 1 ? "" : "s");
    struct wgc_instruction instruction = {(enum wgc_operation)mnemonic->value, condition, {{0}}};
    return assemble_instruction(assembler, name->place, instruction, arguments->items,
                                arguments->count);
}

bool wgc_assemble(struct wgc_assembler *assembler, const struct asm_token *name,
                  const struct wgc_arguments *arguments)
{
    const struct asm_symbol *mnemonic =
        asm_find_symbol(&assembler->mnemonics, name->place.at, name->length);
    const struct wgc_macro *macro = find_macro(assembler, mnemonic, arguments->count);
    if (macro && !macro->keeps_flags && !wgc_guard(assembler))
        return false;
    enum wgc_flag condition = assembler->condition;
    if (condition == WGC_FLAG_ALWAYS && assembler->expansion)
        condition = assembler->expansion->condition;
    if (mnemonic && mnemonic->value == WGC_TRANSFER && arguments->count &&
        is_number(&arguments->items[0]) && arguments->items[0].value.symbol)
        arguments->items[0].value.symbol->kind |= WGC_SYMBOL_FUNCTION;

    size_t first_guard = assembler->first_guard;
    assembler->condition = WGC_FLAG_ALWAYS;
    assembler->first_guard = assembler->guards.count;
    bool is_done = macro ? wgc_expand(assembler, macro,
                                      (struct wgc_expansion){.arguments = arguments,
                                                             .place = name->place,
                                                             .condition = condition})
                         : assemble_named(assembler, name, mnemonic, condition, arguments);
    assembler->first_guard = first_guard;
    if (is_done)
        land_guards(assembler, first_guard, name->place);
    return is_done;
}
