/*
 * The one interface behind which every machine stands. A machine_type describes a kind of machine
 * and holds its functions; a machine is one running instance.
 *
 * A machine is deterministic: what it does follows from its state and from the answers of io.h.
 * Its state is the pc, the instruction count, the call stack, the two memories, and one block of
 * plain data. The history saves and restores exactly these; anything else must be a cache.
 * Running n instructions in one call or in several must give the same state, whatever
 * probes there are.
 */
#pragma once

#include "base/report.h"
#include "machine/call_stack.h"
#include "machine/firing.h"
#include "machine/io.h"
#include "machine/path.h"
#include "machine/regions.h"

enum {
    SLICE_BUDGET = 1 << 20, /* see machine_charge() */
};

enum register_type {
    REGISTER_INTEGER,
    REGISTER_CODE_POINTER,
    REGISTER_DATA_POINTER,
    REGISTER_FLAGS,
};

struct machine_register {
    const char *name;
    const char *family; /* neighbours of one family are shown together */
    enum register_type type;
    bool is_system; /* not one of the instruction set's own; these come last */
    bool is_read_only;
};

/* The part that registers play in calls, by number. Register 0 plays none, so 0 means "none". */
struct register_roles {
    unsigned stack_pointer;
    unsigned frame_pointer;
    unsigned result;
    unsigned arguments[6];
};

enum memory_view {
    VIEW_VIRTUAL, /* as the running program sees it */
    VIEW_PHYSICAL,
};

/* A file that may be a program. */
struct program_file {
    const char *path;
    struct buffer bytes;
    struct buffer text; /* as text_decode() gives it; empty unless is_text */
    bool is_text;
};

/* How sure a machine is that a file is meant for it. */
enum confidence {
    CONFIDENCE_NONE,
    CONFIDENCE_POSSIBLE,
    CONFIDENCE_LIKELY,
    CONFIDENCE_CERTAIN,
};

/* Sources and objects to be joined in a binary. */
struct build_request {
    const struct machine_type *type;
    const struct program_file *files;
    size_t count;
    bool is_final; /* it is to be a program; an object may lack code and symbols */
    struct load_options options;
};

struct checker_type;
struct machine;

/* A monitor command that only this kind of machine has. */
struct machine_command {
    const char *name;
    const char *arguments;
    const char *help;
    /* Adds its answer to `out` and returns true, or adds the reason and changes nothing. */
    bool (*run)(struct machine *machine, const char *arguments, struct buffer *out);
    bool changes_state; /* so it becomes part of the history, and runs again in a replay */
};

enum register_fate {
    REGISTER_LOST,  /* the caller's value may be anywhere */
    REGISTER_KEPT,  /* it is still in the register */
    REGISTER_SAVED, /* it is in a word of the stack */
};

struct machine_type {
    const char *name;
    const char *summary;
    const char *feature;       /* the name of its registers' feature in gdb's target description */
    unsigned word_size;        /* of registers and of variables, in bytes */
    unsigned instruction_size; /* the smallest, which is also their alignment */
    bool is_big_endian;        /* words in memory */
    uint64_t default_memory;
    uint64_t page_size; /* for a machine with paging */

    const struct machine_register *registers;
    unsigned register_count;
    struct register_roles roles;
    const char *const *flag_names; /* for REGISTER_FLAGS, from bit 0 up to a NULL; "" skips a bit */
    const char *const *interrupt_names;     /* by number, in the same form; may be NULL */
    const struct machine_command *commands; /* up to one with no name; may be NULL */

    /* Programs. A loader may change image->type to the revision that the program needs. */
    enum confidence (*recognize)(const struct program_file *file);
    bool (*load)(struct image *image, const struct program_file *file, struct report *report);

    /* Optional: whether an image from a recording has the shape that load() would have given. */
    bool (*is_laid_out)(const struct image *image);

    /* Optional: for a machine that has a binary format. */
    bool (*build)(const struct build_request *request, struct buffer *binary,
                  struct report *report);

    /* Optional: adds what the file holds beyond the image, such as its header and relocations. */
    void (*describe_file)(const struct image *image, struct buffer *out);

    /* Adds the text of the instruction in `bytes`, and returns its size: 0 if they are too few. */
    size_t (*disassemble)(const struct image *image, uint64_t address, const uint8_t *bytes,
                          size_t size, struct buffer *out);

    /* Instances: `instance_size` zeroed bytes that begin with a struct machine. */
    size_t instance_size;
    size_t state_offset; /* where in those the block of plain data lies */
    size_t state_size;
    bool (*start)(struct machine *machine, uint64_t memory_size, struct report *report);
    void (*finish)(struct machine *machine); /* optional; also follows a failed start */

    /* Runs until machine->stop has a reason or `budget` instructions have run, or gives way. */
    void (*run)(struct machine *machine, uint64_t budget);

    /*
     * Optional, and only for speed: runs ordinary instructions until one fires a register's probe,
     * keeping each probe's `seen` up to the one before. It may stop sooner. Returns whether any
     * ran, and then sets `last_pc` to the address of the last.
     */
    bool (*run_watched)(struct machine *machine, uint64_t budget, uint64_t *last_pc);

    /*
     * Optional, and only for speed: runs ordinary instructions, perhaps none, and adds them to the
     * path's log. While there is a PROBE_PATH, run() may add to it too.
     */
    void (*run_logged)(struct machine *machine, uint64_t budget);

    /* Optional: a snapshot was taken, so every page's next write must be announced again. */
    void (*saved)(struct machine *machine);

    /* The state was replaced, so caches are stale. */
    void (*restored)(struct machine *machine);

    /* The debugger's access has no side effects. For memory, it says how many bytes it reached. */
    uint64_t (*get_register)(struct machine *machine, unsigned number);
    void (*set_register)(struct machine *machine, unsigned number, uint64_t value);
    size_t (*read)(struct machine *machine, enum memory_view view, uint64_t address, void *bytes,
                   size_t size);
    size_t (*write)(struct machine *machine, enum memory_view view, uint64_t address,
                    const void *bytes, size_t size);

    /*
     * Optional, for a machine with paging. A space is 1 + the address of a page table, or 0 with
     * paging off. translate() finds where an address of that space leads, if it leads anywhere.
     */
    uint64_t (*get_space)(const struct machine *machine);
    uint64_t (*get_loaded_space)(const struct machine *machine); /* even while paging is off */
    bool (*translate)(const struct machine *machine, uint64_t space, uint64_t address,
                      uint64_t *physical);

    /*
     * Optional, for a machine whose guests load programs: place_in_main(), corrected by the bytes
     * that are there. Only caches change.
     */
    struct place (*find_code)(struct machine *machine, uint64_t space, uint64_t address);

    /* Optional: finds a region with this address, unless the space is simply the whole memory. */
    bool (*find_region)(const struct machine *machine, uint64_t space, uint64_t address,
                        struct memory_region *region);

    /* Optional: does what a call does besides jumping, so that gdb can call functions. */
    void (*link)(struct machine *machine, uint64_t return_address);

    /* Optional: gdb makes a call return at once from `pc`, so restore the registers it saved. */
    void (*abandon)(struct machine *machine, const struct call *call, uint64_t pc);

    /* Optional: what a call, which has got as far as `pc`, has done with its caller's register. */
    enum register_fate (*find_saved)(struct machine *machine, const struct call *call, uint64_t pc,
                                     unsigned number, uint64_t *address);

    /* Optional: adds "name: value" lines about what the registers do not show. */
    void (*describe_state)(struct machine *machine, struct buffer *out);

    const struct checker_type *checker; /* optional; see checker.h */
    bool has_transfers;                 /* it fires the probe of transfer.h, and has translate() */
};

/* For a machine that can translate its code to the host's. No result depends on these. */
struct translation_options {
    uint64_t cache_size; /* for host code, in bytes; 0 for no translation */
    uint8_t threshold;   /* code is translated when this many jumps have arrived at it */
};

#define DEFAULT_TRANSLATION ((struct translation_options){16 * MIB, 64})

struct machine {
    const struct machine_type *type;
    const struct image *image; /* the main one, which holds the others */
    struct io *io;
    struct probes *probes;
    struct translation_options translation; /* may be set until the machine first runs */

    /* The earliest position at which each other image has ever run, or 0. No snapshot has this. */
    uint64_t first_runs[1 + IMAGE_OTHERS_LIMIT];

    uint64_t pc;
    uint64_t instructions;
    struct calls calls;
    struct memory memory;
    struct memory hidden; /* for bulky state that the guest cannot address; may stay unmapped */

    struct stop stop;
    const struct section *unchanged_code; /* the main image's, while it is known to be as loaded */
    struct ignored_probes ignored;
    struct path_log path_log;
    uint64_t tried;           /* the position of a path's step that did not run, or UINT64_MAX */
    uint64_t first_paged;     /* the position at which paging was first on, or UINT64_MAX */
    bool has_met_break;       /* so a replay may meet a break instruction too */
    uint64_t slice_cost;      /* see machine_charge() */
    bool has_host_code;       /* so it runs many times as fast as an interpreter */
    bool has_threads;         /* the debugger sees each task as a thread */
    bool gives_way_at_switch; /* run() returns whenever another task has arrived */
    bool gives_way_at_start;  /* run() returns before an image's first instruction, not after it */
};

/* A `memory_size` of 0 asks for the type's default. Returns NULL on failure. */
struct machine *machine_create(const struct image *image, uint64_t memory_size, struct io *io,
                               struct probes *probes, struct report *report);
void machine_destroy(struct machine *machine);

/* The details of the reason are in machine->stop. */
enum stop_reason machine_run(struct machine *machine, uint64_t budget);

/* Adds the text of the instruction at `address`, and returns its size: 0 if it is unreadable. */
size_t machine_disassemble(struct machine *machine, enum memory_view view, uint64_t address,
                           struct buffer *out);

/* The address space that is in use. */
static inline uint64_t machine_space(const struct machine *machine)
{
    return machine->type->get_space ? machine->type->get_space(machine) : 0;
}

/* Whether paging is on, or has been. */
static inline bool machine_has_paged(const struct machine *machine)
{
    return machine->first_paged <= machine->instructions || machine_space(machine);
}

/* Call when the debugger has set the pc or the stack pointer, which may resume a parked task. */
void machine_follow_edit(struct machine *machine);

/* As place_describe(), in the address space that is in use. */
void machine_describe(const struct machine *machine, uint64_t address, struct buffer *out);

/* Returns register_count if there is none. */
unsigned machine_find_register(const struct machine_type *type, const char *name);

/* The symbol of that name in the image that is running, or else in the first that has one. */
const struct symbol *machine_find_symbol(const struct machine *machine, const char *name,
                                         const struct image **image);

/*
 * Reads a number, a symbol or &symbol, $pc or a $register; or a sum or difference of those. Another
 * image's symbol has a value only while the running task has that image mapped.
 */
bool machine_parse_value(struct machine *machine, const char *text, uint64_t *value);

/* Reads an interrupt's number, or its name in any case. */
bool machine_parse_interrupt(const struct machine_type *type, const char *text, uint64_t *number);

/*
 * The rest is for machines themselves, and so is most of firing.h.
 */

/* Maps one of the machine's memories, or reports why not. */
bool machine_map(struct machine *machine, struct memory *memory, uint64_t size,
                 struct report *report);

/* Maps the main memory, and copies the image's bytes to its start if they fit. */
bool machine_map_program(struct machine *machine, uint64_t memory_size, struct report *report);

/* Keeps the argument registers with the innermost call, whose function is about to begin. */
void machine_record_arguments(struct machine *machine);

/*
 * Call for a jump that may be a return or a tail jump, unless calls_try_return() took it. The place
 * is what place_for_calls() gives for its target.
 */
void machine_note_jump(struct machine *machine, const struct place *to, uint64_t stack_pointer,
                       bool ends_interrupt);

/* These stop the machine and return false, so that a failing instruction can return the call. */
PRINTF_LIKE(3) bool machine_fault(struct machine *machine, int signal, const char *format, ...);
bool machine_wait(struct machine *machine);

/* Stops after this instruction, which is a break instruction. */
PRINTF_LIKE(2) void machine_break(struct machine *machine, const char *format, ...);

/*
 * A time slice is one call of run(), and is measured out in instructions. An instruction that works
 * through many bytes takes longer than that suggests, so it charges them to the slice. Once the
 * charges reach SLICE_BUDGET the slice is spent, and run() must return after that instruction.
 */
static inline void machine_charge(struct machine *machine, uint64_t bytes)
{
    machine->slice_cost += bytes;
}

static inline bool machine_slice_is_spent(const struct machine *machine)
{
    return machine->slice_cost >= SLICE_BUDGET;
}
