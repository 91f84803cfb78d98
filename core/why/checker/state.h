/* What the parts of Why's checker share. docs/architecture.md has the rules that they apply. */
#pragma once

#include "machine/checker.h"
#include "why/checker/shadow.h"
#include "why/cpu/cpu.h"

struct index_check;

/* What a function is to the heap. The first four are those of enum allocator_role. */
enum heap_role {
    HEAP_MALLOC = ALLOCATOR_MALLOC,
    HEAP_CALLOC = ALLOCATOR_CALLOC,
    HEAP_REALLOC = ALLOCATOR_REALLOC,
    HEAP_FREE = ALLOCATOR_FREE,
    HEAP_MEMALIGN,
    HEAP_POSIX_MEMALIGN,
    HEAP_USABLE_SIZE,
    HEAP_NONE,
};

enum site_effect {
    SITE_PLAIN,
    SITE_OPENS_FRAME,
    SITE_MAKES_LOCAL,
    SITE_CLOSES_FRAME,
    SITE_NAMES_GLOBAL,
    SITE_NAMES_UNCHECKED, /* code, or data of no known size */
};

/* An instruction of an image that means more to the checker than its operation says. */
struct site {
    const struct image *image;
    uint64_t address; /* as it was linked */
    enum site_effect effect;
    const char *name; /* of the local or the global */
    uint64_t size;
    uint64_t room;   /* that a local takes on the stack */
    uint64_t symbol; /* a global's address, as it was linked */
    uint32_t global; /* the object that it gave last, under this mapping: */
    uint64_t mapping_version;

    enum heap_role role; /* of the function that begins here */
    bool is_entry;
    const struct index_check *index;
    bool is_indexed_access;
};

struct object {
    uint64_t address;
    uint64_t reach; /* how many bytes may be used: the size, or none once it is dead */
    uint64_t size;
    uint64_t physical; /* of its first byte, or UINT64_MAX if that was not mapped */
    uint64_t space;    /* in which it was made */
    uint64_t made_at;
    uint64_t freed_at;
    uint32_t maker; /* a block's trace; otherwise the site that made it */
    union {
        uint32_t previous; /* a local's neighbour in its frame */
        uint32_t freer;    /* a dead block's trace */
    };
    uint8_t kind; /* an enum object_kind; OBJECT_NONE if it has no bounds, or is not in use */
    bool is_dead;
    bool is_arena;  /* an allocator has handed out some of it */
    bool is_hidden; /* a pointer to it may exist with no tag, so it is never a leak */
    bool is_marked;
};

struct global_key {
    const struct image *image;
    uint64_t symbol;
    uint64_t address;
    uint64_t physical;
};

struct known_global {
    struct global_key key;
    uint32_t number;
};

struct live_block {
    uint64_t physical;
    uint32_t number;
};

/* A backtrace is worked out once, for the first call that has these return addresses. */
struct trace_key {
    const struct image *image;
    uint64_t space;
    uint64_t returns[FINDING_FRAMES + 1];
};

struct trace {
    struct trace_key key;
    struct occasion occasion;
};

/* A call of the allocator that has yet to return. */
struct heap_call {
    enum heap_role role;
    uint64_t task;
    uint64_t depth;
    uint64_t return_address;
    uint64_t stack_pointer;
    uint64_t position;
    uint64_t size;
    uint64_t argument; /* the first */
    uint32_t block;    /* that the call was given, if it is known */
    uint32_t trace;
    bool is_hidden;
};

struct allocator {
    uint64_t address;
    enum heap_role role;
};

/* A word of a global that holds the address of a global, as both were linked. */
struct initial_pointer {
    uint64_t value;
    uint64_t address;
};

/* What is known of each image. */
struct checked_image {
    VECTOR(struct allocator) allocators;
    VECTOR(struct initial_pointer) pointers; /* by value */
    bool has_free;
    bool has_idle_free; /* it does nothing, so an optimizer may have removed its calls */
    bool has_inlined_malloc;
    uint64_t code_end;
    uint64_t end;
    uint64_t started_at; /* when a process last began to run it */
};

struct bad_index {
    uint64_t task;
    uint64_t access;
    struct finding_index index;
};

/* What findings are told apart by: a line or an instruction. */
struct finding_key {
    const struct image *image;
    uint64_t where[2];
    uint64_t kind;
};

struct known_finding {
    struct finding_key key;
    size_t index;
};

struct why_checker {
    struct checker checker;
    struct why *cpu;
    struct checked_image *images;

    struct shadow registers[WHY_REGISTER_FILE_SIZE];
    struct shadow equality; /* of the latest comparison's two answers */
    struct shadow order;
    struct shadow_memory memory;

    VECTOR(struct object) objects;
    VECTOR(uint32_t) spare_numbers;
    TABLE(struct known_global, sizeof(struct global_key)) globals;
    TABLE(struct site, sizeof(const struct image *) + sizeof(uint64_t)) sites;
    uint64_t attended; /* 1 + the position at which a site was last attended to */

    TABLE(struct live_block, sizeof(uint64_t)) blocks;
    TABLE(struct trace, sizeof(struct trace_key)) traces;
    VECTOR(struct heap_call) heap_calls;
    bool has_allocated;

    uint64_t null_limit;  /* no access from here up can be a null pointer's */
    uint64_t stack_limit; /* $sp may go down to here; UINT64_MAX until that is worked out */
    uint64_t stack_space;
    uint64_t restored_at; /* when a frame that had returned was last seen to run again */
    VECTOR(struct bad_index) bad_indexes;

    TABLE(struct finding_key, sizeof(struct finding_key)) places;
    TABLE(struct known_finding, sizeof(struct finding_key)) leaks;
};

ALWAYS_INLINE struct object *checker_object(const struct why_checker *checker, uint32_t tag)
{
    return &checker->objects.items[tag_number(tag)];
}

ALWAYS_INLINE uint64_t checker_value(const struct why_checker *checker, unsigned number)
{
    return checker->cpu->state.registers[number];
}
