/* The sections that come before the code, in every dialect that has them. */
#pragma once

#include "why/asm/assembler.h"

why_statement_reader why_read_meta;
why_statement_reader why_read_include;
