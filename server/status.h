/* The process's exit statuses, besides 0 and a guest's own. */
#pragma once

enum {
    STATUS_FAILED = 1,   /* a check, an assembly, or a run with memory errors */
    STATUS_UNUSABLE = 2, /* the command line or a file */
    STATUS_LIMIT = 124,
    STATUS_SIGNAL = 128, /* plus the signal's number */
};
