/* What the parts of the reader share while a module is read. */
#pragma once

#include "base/table.h"
#include "llvm/module.h"
#include "llvm/scanner.h"

/* Types and nodes may be used before they are defined. Names are kept as their checksums. */
struct llvm_name {
    uint64_t key;
    union {
        struct llvm_type *type;
        struct llvm_node *node;
        struct llvm_value value;
    };
    bool is_defined;
};

typedef TABLE(struct llvm_name, sizeof(uint64_t)) llvm_names;

struct llvm_reader {
    struct llvm_scanner scanner;
    struct llvm_module *module;
    llvm_names types;
    llvm_names nodes;               /* by number */
    llvm_names values;              /* of the present function */
    llvm_names symbols;             /* the same */
    struct llvm_function *function; /* that is being read */
    llvm_names used;                /* the globals that instructions name */
    unsigned depth;
    size_t item_count;
};

uint64_t llvm_key_of(const char *name, size_t length);

/* The key of the present token. */
uint64_t llvm_name_key(const struct llvm_reader *reader);

/* Notes the globals that the rest of the line names, unless they are in quotes. */
void llvm_note_uses(struct llvm_reader *reader);

/* Moves past the present token, and returns its text, which the module keeps. */
const char *llvm_read_name(struct llvm_reader *reader);

/* Counts something that takes memory, and fails past the limit. */
void llvm_count_item(struct llvm_reader *reader);

/* Goes one level deeper, or fails. The caller takes 1 from `depth` afterwards in either case. */
void llvm_nest(struct llvm_reader *reader);

/* type.c */
bool llvm_starts_type(const struct llvm_scanner *scanner);
NEVER_NULL const struct llvm_type *llvm_read_type(struct llvm_reader *reader);
void llvm_read_type_definition(struct llvm_reader *reader);

/* metadata.c */
const struct llvm_node *llvm_read_node(struct llvm_reader *reader);
const struct llvm_node *llvm_read_attachment(struct llvm_reader *reader);
void llvm_read_node_definition(struct llvm_reader *reader);

/* value.c. A local has its name's key for a number until the function ends. */
struct llvm_value llvm_read_bare_value(struct llvm_reader *reader);
struct llvm_value llvm_read_value(struct llvm_reader *reader, const struct llvm_type *type);
struct llvm_value llvm_read_typed_value(struct llvm_reader *reader);
NEVER_NULL const struct llvm_type *llvm_read_first_type(struct llvm_reader *reader);
void llvm_read_getelementptr(struct llvm_reader *reader, struct llvm_instruction *instruction);
void llvm_add_operand(struct llvm_reader *reader, struct llvm_instruction *instruction,
                      struct llvm_value operand);
void llvm_read_initializer(struct llvm_reader *reader, struct llvm_global *global);

/* instruction.c: from the opcode on; and a further line of the same instruction. */
void llvm_read_operation(struct llvm_reader *reader, struct llvm_instruction *instruction);
void llvm_read_targets(struct llvm_reader *reader, struct llvm_instruction *instruction);

/* function.c: from the parenthesis after the name to the closing brace. */
void llvm_read_function(struct llvm_reader *reader, struct llvm_function *function);

/* verifier.c */
void llvm_verify(struct llvm_reader *reader);
