/* A machine that runs with no debugger, under `whydbg run` or after a detach. */
#pragma once

#include "base/file.h"
#include "runner.h"

struct solo {
    struct driver driver;
    struct station *station;
    struct file_writer *trace; /* may be NULL */
    struct buffer trace_lines;
    enum stop_reason outcome; /* STOP_WAITING here means that nothing can end the wait */
    void (*on_end)(struct solo *solo);
};

void solo_begin(struct solo *solo, struct station *station, void (*on_end)(struct solo *solo));

/* Says on stderr how the run ended, unless the guest simply exited. Returns the exit status. */
int solo_explain(const struct solo *solo);
