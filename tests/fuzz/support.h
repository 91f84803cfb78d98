/* What the fuzzers share. */
#pragma once

#include "support/fake_host.h"
#include "support/programs.h"
#include "target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A broken promise ends the run, as a crash does. */
#define REQUIRE(condition) ((condition) ? (void)0 : fuzz_fail(#condition, __FILE__, __LINE__))
_Noreturn void fuzz_fail(const char *condition, const char *file, int line);

/* What is left of the fuzzer's bytes. */
struct fuzz_input {
    const uint8_t *bytes;
    size_t size;
};

/* What reading the file of that name gives. */
#define FUZZ_SIDE_FILE "made-up.ll"
extern struct fuzz_input fuzz_side_file;

/* Takes a little-endian number. Bytes that are lacking count as zeros. */
uint64_t input_number(struct fuzz_input *input, size_t size);

/* Takes a line, and returns it without its newline. */
struct fuzz_input input_line(struct fuzz_input *input);

/* Takes a line that names a machine. Returns NULL if it names none. */
const struct machine_type *input_machine(struct fuzz_input *input);

/* One of the project's own programs, of which every machine has at least one. Any number will do.
 */
struct image *fuzz_program(uint64_t number);

/* A host with some input and a small disk. */
void fuzz_equip(struct fake_host *fake);

/* With little memory if the machine can do with that. Returns NULL if it cannot start at all. */
struct target *fuzz_target(struct image *image, struct target_options options,
                           struct fake_host *fake);

/* Does what `whydbg elf` and `whydbg dump` do. */
void fuzz_show(const struct image *image);

/* Whether a text has no control codes for a terminal. */
bool fuzz_is_safe_to_show(const struct buffer *text);

/* Loads a file, and if that works, does all that the tools would do with it. */
void fuzz_load(const struct program_file *file, const struct machine_type *type);
