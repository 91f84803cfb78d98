/* Why's side of the machine interface, shared by all its revisions. */
#pragma once

#include "why/system/paging.h"

bool why_start(struct machine *machine, uint64_t memory_size, struct report *report);
void why_finish(struct machine *machine);
void why_run(struct machine *machine, uint64_t budget);
bool why_run_watched(struct machine *machine, uint64_t budget, uint64_t *last_pc);
void why_run_logged(struct machine *machine, uint64_t budget);
void why_saved(struct machine *machine);
void why_restored(struct machine *machine);
uint64_t why_get_register(struct machine *machine, unsigned number);
void why_set_register(struct machine *machine, unsigned number, uint64_t value);
size_t why_read(struct machine *machine, enum memory_view view, uint64_t address, void *bytes,
                size_t size);
size_t why_write(struct machine *machine, enum memory_view view, uint64_t address,
                 const void *bytes, size_t size);
uint64_t why_get_space(const struct machine *machine);
uint64_t why_get_loaded_space(const struct machine *machine);
bool why_look_up(const struct machine *machine, uint64_t space, uint64_t address,
                 uint64_t *physical);
void why_link(struct machine *machine, uint64_t return_address);
void why_abandon(struct machine *machine, const struct call *call, uint64_t pc);
enum register_fate why_find_saved(struct machine *machine, const struct call *call, uint64_t pc,
                                  unsigned number, uint64_t *address);

/* The fields of a struct machine_type that no revision changes. */
#define WHY_INSTANCE                                                                            \
    .feature = "org.why.core", .word_size = WHY_WORD, .instruction_size = WHY_WORD,             \
    .instance_size = sizeof(struct why), .state_offset = offsetof(struct why, state),           \
    .state_size = sizeof(struct why_state), .finish = why_finish, .run = why_run,               \
    .run_watched = why_run_watched, .saved = why_saved, .restored = why_restored,               \
    .read = why_read, .write = why_write, .get_space = why_get_space, .translate = why_look_up, \
    .get_loaded_space = why_get_loaded_space, .page_size = WHY_PAGE_SIZE, .link = why_link,     \
    .abandon = why_abandon, .find_saved = why_find_saved, .has_transfers = true,                \
    .run_logged = why_run_logged
