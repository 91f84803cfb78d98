#include "why/revision_2017.h"

#include "why/instance.h"

/* Neighbours in 2017 that are neighbours in 2018 too. */
static const struct {
    uint8_t count;
    uint8_t first_in_2018;
} runs[] = {
    {1, WHY_ZERO}, {4, WHY_R0}, {8, WHY_A0}, {16, WHY_T0}, {16, WHY_S0}, {8, WHY_K0},
    {3, WHY_M0},   {4, WHY_G},  {4, WHY_F0}, {1, WHY_HI},  {1, WHY_LO},
};

unsigned why_2017_register_in_2018(unsigned number)
{
    size_t run = 0;
    while (number >= runs[run].count)
        number -= runs[run++].count;
    return runs[run].first_in_2018 + number;
}

const char *why_2017_register_name(unsigned number_in_2018)
{
    for (unsigned i = 0; i < WHY_2017_DEBUGGER_REGISTER_COUNT; i++) {
        if (why_2017_register_in_2018(i) == number_in_2018)
            return why_2017_registers[i].name;
    }
    return NULL;
}

/* Where two rows fit an instruction, the disassembler takes the first. */
const struct why_2017_instruction why_2017_instructions[] = {
    {"mv {d}, {s}", "[{s} -> {d}]", {.op = WHY_OP_add}},
    {"mfhi {d}", "[%hi -> {d}]", {.op = WHY_OP_or, .rs = WHY_HI}},
    {"mflo {d}", "[%lo -> {d}]", {.op = WHY_OP_or, .rs = WHY_LO}},
    {"li {d}, {i}", "[{i} -> {d}]", {.op = WHY_OP_set}},
    {"la {d}, {i}", "[{i} -> {d}]", {.op = WHY_OP_set}},
    {"lui {d}, {i}", "[lui: {i} -> {d}]", {.op = WHY_OP_lui_2018}},
    {"add {d}, {s}, {t}", "[{s} + {t} -> {d}]", {.op = WHY_OP_add}},
    {"sub {d}, {s}, {t}", "[{s} - {t} -> {d}]", {.op = WHY_OP_sub}},
    {"mult {s}, {t}", "[{s} * {t}]", {.op = WHY_OP_mult}},
    {"not {d}, {s}", "[~{s} -> {d}]", {.op = WHY_OP_not}},
    {"and {d}, {s}, {t}", "[{s} & {t} -> {d}]", {.op = WHY_OP_and}},
    {"nand {d}, {s}, {t}", "[{s} ~& {t} -> {d}]", {.op = WHY_OP_nand}},
    {"nor {d}, {s}, {t}", "[{s} ~| {t} -> {d}]", {.op = WHY_OP_nor}},
    {"or {d}, {s}, {t}", "[{s} | {t} -> {d}]", {.op = WHY_OP_or}},
    {"xnor {d}, {s}, {t}", "[{s} ~x {t} -> {d}]", {.op = WHY_OP_xnor}},
    {"xor {d}, {s}, {t}", "[{s} x {t} -> {d}]", {.op = WHY_OP_xor}},
    {"andi {d}, {s}, {i}", "[{s} & {i} -> {d}]", {.op = WHY_OP_andi}},
    {"nandi {d}, {s}, {i}", "[{s} ~& {i} -> {d}]", {.op = WHY_OP_nandi}},
    {"nori {d}, {s}, {i}", "[{s} ~| {i} -> {d}]", {.op = WHY_OP_nori}},
    {"ori {d}, {s}, {i}", "[{s} | {i} -> {d}]", {.op = WHY_OP_ori}},
    {"xnori {d}, {s}, {i}", "[{s} ~x {i} -> {d}]", {.op = WHY_OP_xnori}},
    {"xori {d}, {s}, {i}", "[{s} x {i} -> {d}]", {.op = WHY_OP_xori}},
    {0},
};

enum why_op why_2017_unsigned_op(enum why_op op)
{
    static const enum why_op twins[WHY_OP_COUNT] = {
        [WHY_OP_andi] = WHY_OP_andi_2017,   [WHY_OP_nandi] = WHY_OP_nandi_2017,
        [WHY_OP_nori] = WHY_OP_nori_2017,   [WHY_OP_ori] = WHY_OP_ori_2017,
        [WHY_OP_xnori] = WHY_OP_xnori_2017, [WHY_OP_xori] = WHY_OP_xori_2017,
    };
    return twins[op];
}

const char *why_2017_syntax(const struct why_instruction *instruction)
{
    for (const struct why_2017_instruction *row = why_2017_instructions; row->mnemonic; row++) {
        enum why_op twin = why_2017_unsigned_op(row->instruction.op);
        if ((row->instruction.op == instruction->op || (twin && twin == instruction->op)) &&
            (strstr(row->mnemonic, "{s}") || row->instruction.rs == instruction->rs) &&
            (strstr(row->mnemonic, "{t}") || row->instruction.rt == instruction->rt))
            return row->mnemonic;
    }
    return NULL;
}

uint64_t why_2017_get_register(struct machine *machine, unsigned number)
{
    return why_get_register(machine, why_2017_register_in_2018(number));
}

void why_2017_set_register(struct machine *machine, unsigned number, uint64_t value)
{
    why_set_register(machine, why_2017_register_in_2018(number), value);
}
