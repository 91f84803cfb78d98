/* A leak is a block to which no tag leads when the guest halts. */
#pragma once

#include "why/checker/state.h"

void find_leaks(struct why_checker *checker);
