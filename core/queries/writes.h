/*
 * Lists every write to some bytes, by an instruction, a disk or the debugger, even of the value
 * that they had. They are the bytes that a watchpoint would watch if it were set now.
 */
#pragma once

#include "queries/query.h"
#include "queries/rows.h"
#include "queries/subject.h"

/* Takes over the subject. Of bytes in a frame, only that call's are listed unless `is_for_all`. */
NEVER_NULL struct query *writes_create(struct subject subject, struct page page, bool is_for_all);
