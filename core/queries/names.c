#include "queries/names.h"

static bool is_called(const char *own, const struct type *scope, const char *name)
{
    size_t length = strlen(name);
    size_t start = own ? length - min_u64(length, strlen(own)) : 0;
    if (!own || strcmp(name + start, own) != 0)
        return false;
    if (!start)
        return true;
    if (start < 2 || strncmp(name + start - 2, "::", 2) != 0)
        return false;
    char *outer = string_copy_n(name, start - 2);
    bool is_in_scope = scope ? is_called(scope->name, scope->scope, outer) : !*outer;
    free(outer);
    return is_in_scope;
}

static size_t unit_of(struct place place)
{
    const struct symbol *function = place_function(place);
    const struct subprogram *subprogram =
        function ? variables_subprogram_at(&place.image->variables, function->address) : NULL;
    return subprogram ? subprogram->unit : 0;
}

static unsigned nearness(const struct variable *global, size_t unit)
{
    return 2u * (global->unit == unit) + global->is_external;
}

const struct variable *names_find_global(struct place place, const char *name)
{
    const struct variable *found = NULL;
    size_t unit = unit_of(place);
    vector_each (global, &place.image->variables.globals) {
        if (global->locations.count && is_called(global->name, global->scope, name) &&
            (!found || nearness(global, unit) > nearness(found, unit)))
            found = global;
    }
    return found;
}

const struct member *names_find_enumerator(const struct image *image, const char *name,
                                           const struct type **type)
{
    vector_each (each, &image->variables.types.all) {
        *type = *each;
        vector_each (member, &(*each)->members) {
            if (member->kind == MEMBER_ENUMERATOR &&
                (is_called(member->name, *each, name) ||
                 is_called(member->name, (*each)->scope, name)) &&
                (!(*each)->is_scoped || strchr(name, ':')))
                return member;
        }
    }
    return NULL;
}

const struct type *names_find_type(const struct image *image, const char *name)
{
    vector_each (each, &image->variables.types.all) {
        const struct type *type = *each;
        if (type->kind != TYPE_NAMESPACE && !type->is_incomplete &&
            is_called(type->name, type->scope, name))
            return type;
    }
    return NULL;
}

const struct member *names_find_member(const struct type *record, const char *name,
                                       uint64_t *offset)
{
    record = type_underlying(record);
    if (!record || !type_is_record(record))
        return NULL;
    vector_each (member, &record->members) {
        if (member->kind == MEMBER_FIELD && member->name && strcmp(member->name, name) == 0) {
            *offset += member->bit_offset;
            return member;
        }
    }
    vector_each (member, &record->members) {
        bool is_inner =
            member->kind == MEMBER_BASE || (member->kind == MEMBER_FIELD && !member->name);
        const struct member *found =
            is_inner ? names_find_member(member->type, name, offset) : NULL;
        if (found) {
            *offset += member->bit_offset;
            return found;
        }
    }
    return NULL;
}
