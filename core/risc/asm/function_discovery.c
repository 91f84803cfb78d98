#include "risc/asm/function_discovery.h"

#include "base/bytes.h"
#include "risc/opcodes.h"

/* What the program says about one of its words. */
enum clue {
    CALLED = 1,
    RETURNED_TO = 2, /* its address is put in R31 */
    LOADED = 4,      /* its address is put in another register, as for a closure */
    IN_TABLE = 8,    /* its address is a word of data: a method, or a case of a switch */
    LABELLED = 16,
};

/* The branches that lead to a word are known by the index of the word after each; 0 is none. */
struct word {
    uint8_t clues;
    uint32_t branch_before; /* the nearest one */
    uint32_t test_before;   /* the nearest conditional one */
    uint32_t branch_after;  /* the furthest one */
};

struct program {
    const struct image *image;
    const uint8_t *is_code;
    struct word *words;
    size_t count;
};

/* The registers that hold constants, as far as the instructions just before can tell. */
struct constants {
    bool is_known[RISC_REGISTER_COUNT];
    uint32_t values[RISC_REGISTER_COUNT];
};

/* The function that the scan is in. */
struct function {
    size_t start;
    size_t reach; /* the furthest target of its conditional branches so far */
    bool has_indirect_jump;
};

static uint32_t word_at(const struct program *program, size_t index)
{
    return (uint32_t)load_little(program->image->bytes.bytes + index * RISC_WORD, RISC_WORD);
}

static struct risc_instruction instruction_at(const struct program *program, size_t index)
{
    return risc_decode(word_at(program, index));
}

/* Whether the word is an instruction that goes to a word of the program, and if so, to which. */
static bool find_target(const struct program *program, size_t index, size_t *target)
{
    uint32_t address;
    bool has_target =
        risc_target(instruction_at(program, index), (uint32_t)index * RISC_WORD, &address);
    *target = address / RISC_WORD;
    return program->is_code[index] && has_target && *target < program->count;
}

static bool always_branches(struct risc_instruction instruction)
{
    enum risc_opcode opcode = instruction.opcode;
    return instruction.a == 0 &&
           (opcode == RISC_OP_beq || opcode == RISC_OP_bge || opcode == RISC_OP_ble);
}

static bool jumps_forward(const struct program *program, size_t index, size_t *target)
{
    return find_target(program, index, target) && *target > index &&
           always_branches(instruction_at(program, index));
}

/* Whether control comes to this word from the one before, at once or after a call. */
static bool is_fallen_into(const struct program *program, size_t index)
{
    struct risc_instruction before = instruction_at(program, index - 1);
    if (!program->is_code[index - 1])
        return false;
    if (before.opcode == RISC_OP_ret || always_branches(before))
        return program->words[index].clues & RETURNED_TO;
    if (before.opcode == RISC_OP_break) /* compilers end a path with it */
        return !(program->words[index].clues & (LOADED | IN_TABLE));
    return before.opcode != RISC_OP_syscall || before.last != RISC_SYS_EXIT;
}

/*
 * Gathering clues
 */

static void note(struct program *program, uint32_t address, enum clue clue)
{
    if (address % RISC_WORD == 0 && address / RISC_WORD < program->count)
        program->words[address / RISC_WORD].clues |= (uint8_t)clue;
}

static void note_branch(struct program *program, size_t index, size_t target)
{
    struct word *word = &program->words[target];
    if (target <= index) {
        word->branch_after = (uint32_t)index + 1;
        return;
    }
    word->branch_before = (uint32_t)index + 1;
    if (!always_branches(instruction_at(program, index)))
        word->test_before = (uint32_t)index + 1;
}

/* Knows the instructions that addresses are built with. One from 64 KiB up takes several. */
static bool fold(const struct constants *constants, struct risc_instruction instruction,
                 uint32_t *result)
{
    uint32_t left = constants->values[instruction.b];
    uint32_t right = (uint32_t)instruction.last;
    if (risc_forms[instruction.opcode].last == RISC_C) {
        if (!constants->is_known[right])
            return false;
        right = constants->values[right];
    }
    enum risc_opcode opcode = instruction.opcode;
    if (opcode == RISC_OP_add || opcode == RISC_OP_addi || opcode == RISC_OP_addiu)
        *result = left + right;
    else if (opcode == RISC_OP_or || opcode == RISC_OP_ori || opcode == RISC_OP_oriu)
        *result = left | right;
    else if ((opcode == RISC_OP_lshi || opcode == RISC_OP_ashi) && right < 32)
        *result = left << right;
    else
        return false;
    return constants->is_known[instruction.b];
}

static void follow_constants(struct program *program, size_t index, struct constants *constants)
{
    struct risc_instruction instruction = instruction_at(program, index);
    uint32_t next = (uint32_t)(index + 1) * RISC_WORD;
    bool is_linked = constants->is_known[RISC_LINK] && constants->values[RISC_LINK] == next;
    if (instruction.opcode == RISC_OP_ret && is_linked && constants->is_known[instruction.last])
        note(program, constants->values[instruction.last], CALLED);

    size_t target;
    if (risc_is_call(instruction) && find_target(program, index, &target) && target == index + 1) {
        constants->is_known[RISC_LINK] = true;
        constants->values[RISC_LINK] = next;
    } else if (risc_is_call(instruction) || instruction.opcode == RISC_OP_ret ||
               always_branches(instruction)) {
        *constants = (struct constants){.is_known[0] = true};
    } else if (risc_may_write(instruction, instruction.a) && instruction.a) {
        uint32_t *value = &constants->values[instruction.a];
        constants->is_known[instruction.a] = fold(constants, instruction, value);
        if (constants->is_known[instruction.a])
            note(program, *value, instruction.a == RISC_LINK ? RETURNED_TO : LOADED);
    }
}

static void gather_clues(struct program *program, const uint8_t *is_labelled)
{
    struct constants constants = {.is_known[0] = true};
    for (size_t index = 0; index < program->count; index++) {
        if (is_labelled[index])
            program->words[index].clues |= LABELLED;
        if (!program->is_code[index]) {
            note(program, word_at(program, index), IN_TABLE);
            continue;
        }
        follow_constants(program, index, &constants);
        size_t target;
        if (!find_target(program, index, &target))
            continue;
        if (!risc_is_call(instruction_at(program, index)))
            note_branch(program, index, target);
        else if (target != index + 1) /* which only reads the pc */
            program->words[target].clues |= CALLED;
    }
}

/*
 * Dividing the code
 */

/* Whether a word that nothing falls into is more of the same function, such as an `else`. */
static bool continues(const struct program *program, const struct function *function, size_t index)
{
    const struct word *word = &program->words[index];
    if (word->test_before > function->start)
        return true;

    /* A jump over a loop's body or an `else` lands where that code comes to by itself. */
    size_t landing;
    bool is_skipped = jumps_forward(program, index - 1, &landing) && landing > index;
    bool rejoins = is_skipped && is_fallen_into(program, landing);
    bool is_branched_to =
        word->branch_before > function->start || (is_skipped && word->branch_after > landing);
    bool is_enclosed = index < function->reach;

    /* Any number may equal an address by chance, and any jump may be a tail call. */
    if (word->clues & (LOADED | IN_TABLE))
        return (rejoins && is_branched_to) ||
               (is_enclosed && function->has_indirect_jump && (word->clues & IN_TABLE));
    if (word->clues & LABELLED)
        return is_branched_to || (is_enclosed && word->branch_after);
    return is_branched_to || rejoins || is_enclosed ||
           instruction_at(program, index).opcode == RISC_OP_break;
}

static bool starts_function(const struct program *program, const struct function *function,
                            size_t index)
{
    if (index == 0 || !program->is_code[index - 1] || (program->words[index].clues & CALLED))
        return true;
    return !is_fallen_into(program, index) && !continues(program, function, index);
}

static void extend(const struct program *program, struct function *function, size_t index)
{
    struct risc_instruction instruction = instruction_at(program, index);
    size_t target;
    if (instruction.opcode == RISC_OP_ret)
        function->has_indirect_jump |= instruction.last != 0 && instruction.last != RISC_LINK &&
                                       !is_fallen_into(program, index + 1);
    else if (find_target(program, index, &target) && !always_branches(instruction) &&
             !(program->words[target].clues & CALLED))
        function->reach = max_u64(function->reach, target);
}

/* The start-up code ends in a jump over the functions, or in a chain of jumps over one each. */
static void find_main(const struct program *program, uint8_t *kinds)
{
    size_t index = 0;
    while (index + 1 < program->count && kinds[index + 1] == RISC_CODE_WORD)
        index++;
    size_t start = 0;
    while (jumps_forward(program, index, &index) && kinds[index] == RISC_FUNCTION_START)
        start = index;
    /* gdb ends a backtrace at `main`, which would hide its callers. */
    if (start && !(program->words[start].clues & CALLED))
        kinds[start] = RISC_MAIN_START;
}

uint8_t *risc_find_functions(const struct image *image, const uint8_t *is_code,
                             const uint8_t *is_labelled)
{
    size_t count = image->bytes.size / RISC_WORD;
    struct program program = {image, is_code, allocate(count + 1, sizeof(struct word)), count};
    gather_clues(&program, is_labelled);

    uint8_t *kinds = allocate(count, 1);
    struct function function = {0};
    for (size_t index = 0; index < count; index++) {
        if (!is_code[index])
            continue;
        kinds[index] = RISC_CODE_WORD;
        if (starts_function(&program, &function, index)) {
            kinds[index] = RISC_FUNCTION_START;
            function = (struct function){.start = index};
        }
        extend(&program, &function, index);
    }
    find_main(&program, kinds);
    free(program.words);
    return kinds;
}
