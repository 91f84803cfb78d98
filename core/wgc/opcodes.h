/*
 * WGC's instruction set: one table for the assembler, the decoder, the disassembler and the tests.
 *
 *     63     62-59       58  57   56-50    49-45    44-40    39-20    19-0
 *   | wide | condition | *1  *2 | opcode | mode 1 | mode 2 | data 1 | data 2 |
 *
 * `wide` says that a 64-bit constant follows, and *1 and *2 make an operand indirect. Two opcodes,
 * imath and fmath, stand for families: data 1 picks the member.
 */
#pragma once

#include "wgc/registers.h"

enum {
    WGC_DATA_BITS = 20,
    WGC_IMATH_OPCODE = 28,
    WGC_FMATH_OPCODE = 29,
    WGC_IMATH = 0x80, /* an operation's number is its opcode, or one of these plus its data 1 */
    WGC_FMATH = 0x100,
    WGC_OPERATION_LIMIT = 0x180,
};

/* What an operation accepts as an operand. */
enum wgc_role {
    WGC_NONE,
    WGC_POPPED,  /* always %P, so it is neither written nor encoded */
    WGC_VALUE,   /* anything direct */
    WGC_SUBJECT, /* the same, but the assembler refuses a lone constant: `shll 3` is a slip */
    WGC_SOURCE,  /* anything */
    WGC_TARGET,  /* written: a register, a push, or anything indirect */
    WGC_PLACE,   /* read and written: a register, or anything indirect */
    WGC_PARTS,   /* a constant power of two from 2 to 64 */
};

/* clang-format off */

/* X(NAME, mnemonic, number, first operand a, second operand b, results) */
#define WGC_ACTIONS(X) \
    X(SET,          "set",           1, TARGET, SOURCE, 0) /* a = b */ \
    X(SWAP,         "swap",          2, PLACE,  PLACE,  0) /* a, b = b, a */ \
    X(XCHG,         "xchg",          3, PLACE,  SOURCE, 0) /* push a; a = b */ \
    X(LOAD_UA,      "load_ua",       4, SOURCE, VALUE,  0) /* push the octets b of the word at a */ \
    X(LOAD_UA_SE,   "load_ua_se",    5, SOURCE, VALUE,  0) /* the same, sign-extended */ \
    X(STORE_UA,     "store_ua",      6, SOURCE, VALUE,  0) /* pop into those octets */ \
    X(MCPY,         "mcpy",          7, SOURCE, SOURCE, 0) /* copy [counter] words to a from b */ \
    X(MSET,         "mset",          8, SOURCE, SOURCE, 0) /* fill [counter] words at a with b */ \
    X(DEREFERENCE,  "dereference",   9, SOURCE, SOURCE, 0) /* [LMA] = the b-th address from a */ \
    X(MPUSH,        "mpush",        10, VALUE,  NONE,   0) /* grow the stack by a words */ \
    X(MPOP,         "mpop",         11, VALUE,  NONE,   0) /* shrink it */ \
    X(ROT,          "rot",          12, VALUE,  VALUE,  0) /* rotate its top a words by b */ \
    X(REV,          "rev",          13, VALUE,  NONE,   0) /* reverse its top a words */ \
    X(MHPUSH,       "mhpush",       14, VALUE,  NONE,   0) /* grow the high stack by a words */ \
    X(MHPOP,        "mhpop",        15, VALUE,  NONE,   0) /* shrink it */ \
    X(SAVE,         "save",         16, NONE,   NONE,   0) /* push the mutable registers there */ \
    X(RESTORE,      "restore",      17, NONE,   NONE,   0) /* pop them */ \
    X(READ_WORD,    "read_word",    18, VALUE,  TARGET, 0) /* b = 8 octets from device a */ \
    X(READ_BLCK,    "read_blck",    19, VALUE,  VALUE,  0) /* push b words from it */ \
    X(READ_CH,      "read_ch",      20, VALUE,  TARGET, 0) /* b = an octet from it */ \
    X(WRITE_WORD,   "write_word",   21, VALUE,  SOURCE, 0) /* send it b as 8 octets */ \
    X(WRITE_STR,    "write_str",    22, VALUE,  SOURCE, 0) /* send it the string at b */ \
    X(WRITE_BLCK,   "write_blck",   23, VALUE,  VALUE,  0) /* send it the stack's top b words */ \
    X(WRITE_CH,     "write_ch",     24, VALUE,  SOURCE, 0) /* send it the octet b */ \
    X(POLL_IN,      "poll_in",      25, VALUE,  NONE,   0) /* push how many words it has ready */ \
    X(JMP,          "jmp",          70, VALUE,  NONE,   0) /* go to a */ \
    X(RELJMP,       "reljmp",       71, VALUE,  NONE,   0) /* go to [IP] + a */ \
    X(TRANSFER,     "transfer",     72, NONE,   NONE,   0) /* call [jump] */ \
    X(RETURN,       "return",       73, NONE,   NONE,   0) \
    X(HALT,         "halt",         74, NONE,   NONE,   0) /* wait for a timer, or shut down */ \
    X(TRAP,         "trap",         75, NONE,   NONE,   0) /* raise interrupt [jump] */ \
    X(HANDLE,       "handle",       76, NONE,   NONE,   0) /* allow interrupts again */ \
    X(HANDLE_QUIET, "handle_quiet", 77, NONE,   NONE,   0) /* the same, even if they were */ \
    X(INT_US,       "int_us",       78, VALUE,  VALUE,  0) /* raise b in a microseconds */ \
    X(INT_C,        "int_c",        79, VALUE,  VALUE,  0) /* raise b in a instructions */ \
    X(SYSTRANSFER,  "systransfer",  80, NONE,   NONE,   0) /* make system call [jump] */ \
    X(XCHG_CC,      "xchg_cc",      81, TARGET, VALUE,  0) /* a = [ccnt]; [ccnt] = b */ \
    X(EXPLODE,      "explode",      82, PARTS,  NONE,   0) /* split the top word into a parts */ \
    X(COLLAPSE,     "collapse",     83, PARTS,  NONE,   0) /* join a parts */ \
    X(NOP,          "nop",          84, NONE,   NONE,   0)

/* Functions of a, b and the flags. One with no result sets the condition flag. */
#define WGC_INTEGER_OPERATIONS(X) \
    X(ABS,      "abs",      WGC_IMATH + 0x10, POPPED, NONE,  1) \
    X(ADD,      "add",      WGC_IMATH + 0x40, POPPED, VALUE, 1) /* these saturate... */ \
    X(ADDC,     "addc",     WGC_IMATH + 0x42, POPPED, VALUE, 1) \
    X(SUB,      "sub",      WGC_IMATH + 0x44, POPPED, VALUE, 1) \
    X(SUBC,     "subc",     WGC_IMATH + 0x46, POPPED, VALUE, 1) \
    X(MUL,      "mul",      WGC_IMATH + 0x48, POPPED, VALUE, 1) \
    X(IDIV,     "idiv",     WGC_IMATH + 0x4c, POPPED, VALUE, 1) \
    X(MOD,      "mod",      WGC_IMATH + 0x4e, POPPED, VALUE, 1) \
    X(WADD,     "wadd",     WGC_IMATH + 0x41, POPPED, VALUE, 1) /* ...and these wrap */ \
    X(WADDC,    "waddc",    WGC_IMATH + 0x43, POPPED, VALUE, 1) \
    X(WSUB,     "wsub",     WGC_IMATH + 0x45, POPPED, VALUE, 1) \
    X(WSUBB,    "wsubb",    WGC_IMATH + 0x47, POPPED, VALUE, 1) \
    X(UMUL,     "umul",     WGC_IMATH + 0x49, POPPED, VALUE, 1) \
    X(UIDIV,    "uidiv",    WGC_IMATH + 0x4d, POPPED, VALUE, 1) \
    X(UMOD,     "umod",     WGC_IMATH + 0x4f, POPPED, VALUE, 1) \
    X(SHLL,     "shll",     30, SUBJECT, VALUE, 1) /* logical, arithmetic and circular shifts */ \
    X(SHLR,     "shlr",     31, SUBJECT, VALUE, 1) \
    X(SHAL,     "shal",     32, SUBJECT, VALUE, 1) \
    X(SHAR,     "shar",     33, SUBJECT, VALUE, 1) \
    X(SHCL,     "shcl",     34, SUBJECT, VALUE, 1) \
    X(SHCR,     "shcr",     35, SUBJECT, VALUE, 1) \
    X(BITAND,   "bitand",   36, SUBJECT, VALUE, 1) \
    X(BITOR,    "bitor",    37, SUBJECT, VALUE, 1) \
    X(BITXOR,   "bitxor",   38, SUBJECT, VALUE, 1) \
    X(BITNOT,   "bitnot",   39, VALUE,   NONE,  1) \
    X(POPCNT,   "popcnt",   40, VALUE,   NONE,  1) \
    X(CLZ,      "clz",      41, VALUE,   NONE,  1) \
    X(MINGLE,   "mingle",   42, SUBJECT, VALUE, 1) /* interleave the low halves of a and b */ \
    X(SELECT,   "select",   43, SUBJECT, VALUE, 1) /* pack the bits of a that b selects */ \
    X(IAND,     "iand",     44, VALUE,   NONE,  1) /* a with itself rotated right by one */ \
    X(IOR,      "ior",      45, VALUE,   NONE,  1) \
    X(IXOR,     "ixor",     46, VALUE,   NONE,  1) \
    X(AND,      "and",      47, SUBJECT, VALUE, 0) \
    X(OR,       "or",       48, SUBJECT, VALUE, 0) \
    X(XOR,      "xor",      49, SUBJECT, VALUE, 0) \
    X(CMP,      "cmp",      50, SUBJECT, VALUE, 1) /* -1, 0 or 1 */ \
    X(UCMP,     "ucmp",     51, SUBJECT, VALUE, 1) \
    X(SUCMP,    "sucmp",    52, SUBJECT, VALUE, 1) /* a is signed and b is not */ \
    X(USCMP,    "uscmp",    53, SUBJECT, VALUE, 1) \
    X(CMPGT,    "cmpgt",    54, SUBJECT, VALUE, 0) \
    X(CMPGE,    "cmpge",    55, SUBJECT, VALUE, 0) \
    X(CMPLT,    "cmplt",    56, SUBJECT, VALUE, 0) \
    X(CMPLE,    "cmple",    57, SUBJECT, VALUE, 0) \
    X(UCMPGT,   "ucmpgt",   58, SUBJECT, VALUE, 0) \
    X(UCMPGE,   "ucmpge",   59, SUBJECT, VALUE, 0) \
    X(UCMPLT,   "ucmplt",   60, SUBJECT, VALUE, 0) \
    X(UCMPLE,   "ucmple",   61, SUBJECT, VALUE, 0) \
    X(CMPEQ,    "cmpeq",    62, SUBJECT, VALUE, 0) \
    X(CMPNE,    "cmpne",    63, SUBJECT, VALUE, 0) \
    X(POPBOOL,  "popbool",  64, VALUE,   NONE,  0) \
    X(PUSHBOOL, "pushbool", 65, NONE,    NONE,  1) \
    X(TEST,     "test",     66, VALUE,   NONE,  0) /* also sets zero, sign and parity */ \
    X(NOT,      "not",      67, NONE,    NONE,  0) \
    X(TRUE,     "true",     68, NONE,    NONE,  0) \
    X(FALSE,    "false",    69, NONE,    NONE,  0)

/* Those that need more: a third input, a second result or a random number. */
#define WGC_COMPOUND_OPERATIONS(X) \
    X(FMA,    "fma",    26,               VALUE,  VALUE, 1) /* pop * a + b */ \
    X(UFMA,   "ufma",   27,               VALUE,  VALUE, 1) \
    X(RANDOM, "random", WGC_IMATH + 0x00, NONE,   NONE,  1) \
    X(DIV,    "div",    WGC_IMATH + 0x4a, POPPED, VALUE, 2) /* quotient, then remainder */ \
    X(UDIV,   "udiv",   WGC_IMATH + 0x4b, POPPED, VALUE, 2) \
    X(FFMA,   "ffma",   WGC_FMATH + 7,    POPPED, VALUE, 1) /* pop c first; a * b + c */ \
    X(FRAND,  "frand",  WGC_FMATH + 49,   POPPED, VALUE, 1) /* from a up to b */

#define WGC_FLOAT_OPERATIONS(X) \
    X(ITOF,         "itof",         WGC_FMATH + 0,  POPPED, NONE,  1) \
    X(FTOI,         "ftoi",         WGC_FMATH + 1,  POPPED, NONE,  1) \
    X(FADD,         "fadd",         WGC_FMATH + 2,  POPPED, VALUE, 1) \
    X(FSUB,         "fsub",         WGC_FMATH + 3,  POPPED, VALUE, 1) \
    X(FMUL,         "fmul",         WGC_FMATH + 4,  POPPED, VALUE, 1) \
    X(FDIV,         "fdiv",         WGC_FMATH + 5,  POPPED, VALUE, 1) \
    X(FPOW,         "fpow",         WGC_FMATH + 6,  POPPED, VALUE, 1) \
    X(FCMPGT,       "fcmpgt",       WGC_FMATH + 8,  POPPED, VALUE, 0) \
    X(FCMPGE,       "fcmpge",       WGC_FMATH + 9,  POPPED, VALUE, 0) \
    X(FCMPLT,       "fcmplt",       WGC_FMATH + 10, POPPED, VALUE, 0) \
    X(FCMPLE,       "fcmple",       WGC_FMATH + 11, POPPED, VALUE, 0) \
    X(FCMPNE,       "fcmpne",       WGC_FMATH + 12, POPPED, VALUE, 0) \
    X(FCMPEQ,       "fcmpeq",       WGC_FMATH + 13, POPPED, VALUE, 0) \
    X(FABS,         "fabs",         WGC_FMATH + 14, POPPED, NONE,  1) \
    X(FSQRT,        "fsqrt",        WGC_FMATH + 15, POPPED, NONE,  1) \
    X(FCBRT,        "fcbrt",        WGC_FMATH + 16, POPPED, NONE,  1) \
    X(FRCP,         "frcp",         WGC_FMATH + 17, POPPED, NONE,  1) /* 1 / a */ \
    X(FNEG,         "fneg",         WGC_FMATH + 18, POPPED, NONE,  1) \
    X(FCEIL,        "fceil",        WGC_FMATH + 19, POPPED, NONE,  1) \
    X(FFLOOR,       "ffloor",       WGC_FMATH + 20, POPPED, NONE,  1) \
    X(FTRUNC,       "ftrunc",       WGC_FMATH + 21, POPPED, NONE,  1) \
    X(FROUND,       "fround",       WGC_FMATH + 22, POPPED, NONE,  1) /* halves away from 0 */ \
    X(FISZERO,      "fiszero",      WGC_FMATH + 23, POPPED, NONE,  0) \
    X(FISNORMAL,    "fisnormal",    WGC_FMATH + 24, POPPED, NONE,  0) \
    X(FISSUBNORMAL, "fissubnormal", WGC_FMATH + 25, POPPED, NONE,  0) \
    X(FISINF,       "fisinf",       WGC_FMATH + 26, POPPED, NONE,  0) \
    X(FISNAN,       "fisnan",       WGC_FMATH + 27, POPPED, NONE,  0) \
    X(FSIGN,        "fsign",        WGC_FMATH + 28, POPPED, NONE,  1) /* -1.0, 0.0 or 1.0 */ \
    X(FSIN,         "fsin",         WGC_FMATH + 29, POPPED, NONE,  1) \
    X(FCOS,         "fcos",         WGC_FMATH + 30, POPPED, NONE,  1) \
    X(FTAN,         "ftan",         WGC_FMATH + 31, POPPED, NONE,  1) \
    X(FASIN,        "fasin",        WGC_FMATH + 32, POPPED, NONE,  1) \
    X(FACOS,        "facos",        WGC_FMATH + 33, POPPED, NONE,  1) \
    X(FATAN,        "fatan",        WGC_FMATH + 34, POPPED, NONE,  1) \
    X(FATAN2,       "fatan2",       WGC_FMATH + 35, POPPED, VALUE, 1) \
    X(FSINH,        "fsinh",        WGC_FMATH + 36, POPPED, NONE,  1) \
    X(FCOSH,        "fcosh",        WGC_FMATH + 37, POPPED, NONE,  1) \
    X(FTANH,        "ftanh",        WGC_FMATH + 38, POPPED, NONE,  1) \
    X(FASINH,       "fasinh",       WGC_FMATH + 39, POPPED, NONE,  1) \
    X(FACOSH,       "facosh",       WGC_FMATH + 40, POPPED, NONE,  1) \
    X(FATANH,       "fatanh",       WGC_FMATH + 41, POPPED, NONE,  1) \
    X(FEXP,         "fexp",         WGC_FMATH + 42, POPPED, NONE,  1) \
    X(FEXP2,        "fexp2",        WGC_FMATH + 43, POPPED, NONE,  1) \
    X(FEXPM1,       "fexpm1",       WGC_FMATH + 44, POPPED, NONE,  1) \
    X(FLN,          "fln",          WGC_FMATH + 45, POPPED, NONE,  1) /* bases e, 2 and 10 */ \
    X(FLB,          "flb",          WGC_FMATH + 46, POPPED, NONE,  1) \
    X(FLG,          "flg",          WGC_FMATH + 47, POPPED, NONE,  1) \
    X(FLNP1,        "flnp1",        WGC_FMATH + 48, POPPED, NONE,  1) \
    X(FCMPUO,       "fcmpuo",       WGC_FMATH + 50, POPPED, VALUE, 0) /* is either not a number? */

#define WGC_OPERATIONS(X) \
    WGC_ACTIONS(X) WGC_INTEGER_OPERATIONS(X) WGC_COMPOUND_OPERATIONS(X) WGC_FLOAT_OPERATIONS(X)

enum wgc_operation {
    WGC_ILLEGAL,
#define X(name, mnemonic, number, ...) WGC_##name = (number),
    WGC_OPERATIONS(X)
#undef X
};

/* clang-format on */

enum wgc_group {
    WGC_GROUP_ACTION,
    WGC_GROUP_INTEGER,
    WGC_GROUP_COMPOUND,
    WGC_GROUP_FLOAT,
};

struct wgc_opcode {
    const char *mnemonic; /* NULL where a number is unused */
    enum wgc_role roles[2];
    unsigned results;
    enum wgc_group group;
};

extern const struct wgc_opcode wgc_opcodes[WGC_OPERATION_LIMIT];

enum wgc_mode {
    WGC_MODE_REGISTER, /* [base] + offset; a constant is an offset from [zero] */
    WGC_MODE_STACK,    /* %P + offset */
    WGC_MODE_HIGH,     /* %H + offset */
    WGC_MODE_NEAR,     /* [base] + offset, within the segment that [index] names */
};

struct wgc_operand {
    enum wgc_mode mode;
    enum wgc_register base;
    uint64_t offset;
    bool is_indirect;
    bool is_wide; /* a constant that has a word of its own */
};

struct wgc_instruction {
    enum wgc_operation operation;
    enum wgc_flag condition;
    struct wgc_operand operands[2];
};

static inline bool wgc_is_constant(const struct wgc_operand *operand)
{
    return operand->mode == WGC_MODE_REGISTER && operand->base == WGC_ZERO;
}

static inline bool wgc_is_spelled(enum wgc_role role)
{
    return role != WGC_NONE && role != WGC_POPPED;
}

static inline bool wgc_is_fmath(enum wgc_operation operation)
{
    return (unsigned)operation >= WGC_FMATH;
}

/* In words. */
static inline unsigned wgc_size_of(const struct wgc_instruction *instruction)
{
    return instruction->operands[0].is_wide || instruction->operands[1].is_wide ? 2 : 1;
}

/* The member of the imath or fmath family that `selector` picks, or WGC_ILLEGAL. */
enum wgc_operation wgc_family_member(unsigned opcode, uint64_t selector);

/* Whether the instruction word has room for the operand's offset. */
bool wgc_offset_fits(const struct wgc_operand *operand);

/* Why the operand cannot play the role, or NULL. */
const char *wgc_operand_problem(const struct wgc_operand *operand, enum wgc_role role);

/* The second word counts only if the instruction is wide. */
void wgc_encode(const struct wgc_instruction *instruction, uint64_t words[2]);

/* Words that wgc_encode() would not make are WGC_ILLEGAL, with no condition. */
struct wgc_instruction wgc_decode(const uint64_t words[2]);
