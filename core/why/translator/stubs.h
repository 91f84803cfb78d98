/*
 * The host code that all blocks share, at the start of the code buffer.
 *
 * The entry is a C function of the value for CPU and a block's address, and returns an enum
 * why_exit. A block leaves by jumping to an exit with the guest's pc in RDX.
 *
 * A refill looks in the TLB for an entry that holds the word at RAX and the word RDX bytes after
 * it. If there is one, it copies it to inline cache number RCX and returns with X86_BELOW met. It
 * changes only the scratch registers.
 */
#pragma once

#include "why/translator/translation.h"

#define TLB_FIELD(access, member)                                                          \
    CPU_OFFSET(offsetof(struct why, tlb.tables) + offsetof(struct why_tlb_table, member) + \
               ((access) == ACCESS_WRITE) * sizeof(struct why_tlb_table))

struct why_stubs emit_stubs(struct x86_code *code);
