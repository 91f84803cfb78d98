/*
 * Where the members of a struct, class or union really are. The metadata has the offsets that clang
 * assumed, and nothing ties it to the IR type that ll2w laid out, so that is found by name or
 * shape.
 */
#pragma once

#include "base/table.h"
#include "why/variables/layout.h"

struct why_records {
    const struct why_layout *layouts; /* every one that the code allows */
    size_t layout_count;
    struct why_layout assumed; /* by clang */
    bool is_optimized;
    TABLE(struct why_candidates, sizeof(uint64_t)) candidates;
};

struct why_record {
    bool is_known;
    bool has_doubtful_size; /* the layouts pad its end differently */
    uint64_t size;
    uint64_t used;              /* the size without that padding */
    const struct llvm_type *ir; /* NULL if it lies as its metadata says */
};

void why_records_init(struct why_records *records, const struct llvm_module *module,
                      const struct why_layout *layouts, size_t layout_count);
void why_records_free(struct why_records *records);

/* An unnamed record goes by the name of its typedef, or NULL. */
struct why_record why_find_record(const struct why_records *records, const struct llvm_node *node,
                                  const char *name);

/* The plain member of a struct or class that a field of its IR type holds, or NULL. */
const struct llvm_node *why_member_in(const struct why_records *records,
                                      const struct llvm_node *node, const struct llvm_type *type,
                                      size_t field);

/* Of a field or a base. */
uint64_t why_member_bit_offset(const struct why_records *records, const struct why_record *record,
                               const struct llvm_node *member);

/* Whether a plain field of a struct or class was given `size` bytes under some layout. */
bool why_member_has_size(const struct why_records *records, const struct why_record *record,
                         const struct llvm_node *member, uint64_t size);
