/*
 * Recording what is found. A source line is reported once for each kind. When another line misuses
 * in the same way an object that has the same maker, it only adds to the first finding's count.
 */
#pragma once

#include "why/checker/state.h"

/* Adds a finding at the pc, about the object of this tag if it is not 0. */
void report_here(struct why_checker *checker, struct finding finding, uint32_t tag);

/* The same at the call of the function that is about to begin. */
void report_at_call(struct why_checker *checker, struct finding finding, uint32_t tag);

void report_leak(struct why_checker *checker, uint32_t number);

/* The number of the backtrace from that call outward. */
uint32_t trace_of_call(struct why_checker *checker);
