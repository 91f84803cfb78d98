/*
 * Where a value came from. Its bytes are followed backwards from the present, through the copies
 * that brought them, to whatever made them.
 */
#pragma once

#include "queries/query.h"
#include "queries/subject.h"

/* Takes over the subject. */
struct query *origin_create(struct subject subject);
