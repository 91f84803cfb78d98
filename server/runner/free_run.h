/*
 * A free run is a machine running with no debugger, under `whydbg run` or after a detach. It is the
 * runner's controller until the guest stops or a debugger attaches.
 */
#pragma once

#include "base/file.h"
#include "runner/runner.h"

struct free_run {
    struct controller controller;
    struct runner *runner;
    struct file_writer *trace; /* may be NULL */
    struct buffer trace_lines;
    const struct checker *checker; /* may be NULL */
    size_t told;                   /* how many of its findings have been reported */
    enum stop_reason outcome;      /* STOP_WAITING here means that nothing can end the wait */
    void (*on_end)(struct free_run *free_run);
};

void free_run_begin(struct free_run *free_run, struct runner *runner,
                    void (*on_end)(struct free_run *free_run));

/* Says on stderr how the run ended, unless the guest simply exited. Returns the exit status. */
int free_run_explain(const struct free_run *free_run);
