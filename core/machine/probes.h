/*
 * A probe is the only way to observe a running machine. Breakpoints, watchpoints, register watches,
 * catches, coverage, profiles and the trace are all probes. What a probe saw is a hit. A machine
 * only ever appends to its list of hits, so none hides another.
 *
 * Probes are not machine state, and touch no guest memory. A set of all zeros is empty.
 */
#pragma once

#include "base/table.h"

struct checker;
struct hit;
struct machine;
struct path_piece;
struct transfer_probe;

/* The values from `first` to `last`, both included, so that a span can end at the top of memory. */
struct span {
    uint64_t first;
    uint64_t last;
};

#define WHOLE_SPAN ((struct span){0, UINT64_MAX})

static inline bool span_has(struct span span, uint64_t value)
{
    return value - span.first <= span.last - span.first;
}

enum access {
    ACCESS_READ = 1,
    ACCESS_WRITE = 2,
    ACCESS_ANY = ACCESS_READ | ACCESS_WRITE,
};

/* Each kind is a bit, so that kinds can form a set. The comments say what a probe's span holds. */
enum probe_kind {
    /* These fire after the instruction. */
    PROBE_READ = ACCESS_READ,   /* the bytes that it reads */
    PROBE_WRITE = ACCESS_WRITE, /* the bytes that it writes */
    PROBE_ACCESS = ACCESS_ANY,  /* the bytes that it reads or writes */
    PROBE_REGISTER = 1 << 2,    /* the values to which it changes a register */
    PROBE_INTERRUPT = 1 << 3,   /* the numbers of the interrupts whose handler it enters */

    /* These fire before the instruction, and a hit keeps it from running. */
    PROBE_EXECUTE = 1 << 4, /* its address */
    PROBE_EXIT = 1 << 5,    /* the statuses with which it ends the guest */

    /* This is told of every instruction, many at a time, and must not stop any; see path.h. */
    PROBE_PATH = 1 << 6, /* everything */

    /* This fires after every jump that ends a call, unless the jump is a plain return. */
    PROBE_JUMP = 1 << 7, /* where it lands */
};

enum {
    PROBES_BEFORE = PROBE_EXECUTE | PROBE_EXIT,
    PROBES_OF_CHANGE = PROBE_ACCESS | PROBE_REGISTER, /* going back, these stop at their cause */
    PROBES_THAT_STOP = PROBES_BEFORE | PROBES_OF_CHANGE | PROBE_INTERRUPT | PROBE_JUMP,
};

/*
 * Returns whether the hit stops the machine. It must change no probe. It is called in a replay too,
 * and a search may pass an instruction more than once. For PROBE_EXECUTE the hit is NULL, since
 * the machine's pc says all that it would.
 */
typedef bool probe_handler(void *owner, struct machine *machine, const struct hit *hit);

/* Where the addresses of a memory probe lead; see watched_bytes.h. All zeros is no binding. */
struct probe_binding {
    uint64_t space; /* whose page table they go through; 0 if they always lead home */
    uint64_t home;  /* for the kernel's own bytes, 1 + the physical address of the first; or 0 */
};

/* A probe is a value. Two that are equal are the same probe. */
struct probe {
    struct span span;
    enum probe_kind kind;
    union {
        unsigned register_number; /* for PROBE_REGISTER */
        unsigned image;           /* see probe_in_image() */
    };
    probe_handler *on_hit; /* NULL stops at every hit */
    void *owner;
    struct probe_binding binding;
};

enum change_cause {
    CHANGE_BY_INSTRUCTION,
    CHANGE_WITH_INTERRUPT, /* a handler was entered at that instruction */
    CHANGE_BY_EDIT,
};

struct register_change {
    uint64_t before;
    uint64_t after;
    enum change_cause cause;
    uint64_t pc;    /* of the instruction that made the change */
    uint64_t space; /* that the pc is an address of */
};

struct stray_jump {
    uint64_t to;
    uint64_t task; /* the one that it left, or 0 if it stayed in its task */
};

enum {
    HIT_CAUSE_SIZE = 152
};

struct hit {
    struct probe probe;
    union {
        struct {
            struct span touched; /* the probe's bytes that were read, written or mapped anew */
            uint64_t space;      /* that they are addresses of, if the probe has no binding */
        };
        struct register_change change;
        struct stray_jump jump;
        const struct path_piece *path;
        struct {
            uint64_t number;            /* an interrupt's number, or an exit's status */
            char cause[HIT_CAUSE_SIZE]; /* of an interrupt, if an instruction did wrong */
        };
    };
};

typedef VECTOR(struct probe) probe_list;
typedef VECTOR(struct hit) hit_list;

/* The probes of one instruction. */
struct probe_site {
    uint64_t address;
    probe_list probes;
};

/* Registers are compared after every instruction, so it does not matter what changed them. */
struct register_probe {
    struct probe probe;
    uint64_t seen; /* what the register held when it was last compared */
};

struct probes {
    TABLE(struct probe_site, sizeof(uint64_t)) sites;
    TABLE(struct probe, sizeof(struct probe)) memory;
    VECTOR(struct register_probe) registers; /* in the order in which they were added */
    probe_list catches;                      /* of interrupts, jumps and the exit */
    probe_list paths;                        /* a change of these is one of `sites_version` */
    size_t bound_count;                      /* of the memory probes that have a binding */

    /* The probe that sees every instruction, or NULL. A handler's call would cost too much, so a
     * machine inlines its rules (checker.h). */
    struct checker *checker;

    const struct transfer_probe *transfer; /* or NULL; see transfer.h */

    /* A machine that caches what it learned here compares these to know when to forget it. */
    uint64_t sites_version;
    uint64_t memory_version;

    /* The union of the memory probes' spans, for reads and for writes, as of `watched_version`. */
    VECTOR(struct span) watched[2];
    uint64_t watched_version;
};

static inline struct probe probe_at(enum probe_kind kind, uint64_t value)
{
    return (struct probe){.span = {value, value}, .kind = kind};
}

/*
 * A probe on an instruction of the image with this number, at the address where it was linked. It
 * fires wherever that image is mapped, and nowhere else. One from probe_at() fires for any code.
 */
static inline struct probe probe_in_image(enum probe_kind kind, unsigned number, uint64_t address)
{
    return (struct probe){.span = {address, address}, .kind = kind, .image = 1 + number};
}

static inline bool probe_equals(const struct probe *a, const struct probe *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

static inline bool probe_is_bound(const struct probe *probe)
{
    return probe->binding.space || probe->binding.home;
}

/* The span is tested first, because the host can predict that test. */
ALWAYS_INLINE bool register_probe_fires(const struct register_probe *watch, uint64_t value)
{
    return UNLIKELY(span_has(watch->probe.span, value) && value != watch->seen);
}

void probes_free(struct probes *probes);

/* Adding a probe that is there already, or removing one that is not, changes nothing. */
void probes_add(struct probes *probes, struct probe probe);
void probes_remove(struct probes *probes, struct probe probe);
bool probes_contain(const struct probes *probes, struct probe probe);

/* Removes the owner's probes of these kinds. */
void probes_remove_owned(struct probes *probes, const void *owner, unsigned kinds);

/* Call it again whenever that probe's registers have changed. */
static inline void probes_set_transfer(struct probes *probes, const struct transfer_probe *probe)
{
    probes->transfer = probe;
    probes->sites_version++;
}

/* The probes on this address, in any image or in none; NULL if there are no such probes. */
static inline const probe_list *probes_at(const struct probes *probes, uint64_t address)
{
    const struct probe_site *site = table_find(&probes->sites, &address);
    return site ? &site->probes : NULL;
}

/* Whether any of those has this in its `image`. The list may be NULL. */
bool probe_list_has_image(const probe_list *list, unsigned image);

/* Whether a read, or a write, of these bytes would fire a probe. */
bool probes_watch(struct probes *probes, enum access access, struct span span);

/*
 * Narrows `span` to the part around `address` that can be read, or written, unwatched.
 * Returns false if the address itself is watched.
 */
bool probes_unwatched_around(struct probes *probes, enum access access, uint64_t address,
                             struct span *span);
