#include "program/types.h"

struct type *types_add(struct types *types, enum type_kind kind)
{
    struct type *type = allocate(1, sizeof *type);
    *type = (struct type){.number = types->all.count, .kind = kind};
    vector_push(&types->all, type);
    return type;
}

void types_free(struct types *types)
{
    vector_each (type, &types->all) {
        vector_each (member, &(*type)->members) {
            free(member->name);
            free(member->linkage_name);
        }
        vector_free(&(*type)->members);
        free((*type)->name);
        free(*type);
    }
    vector_free(&types->all);
}
