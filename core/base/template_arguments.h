/* Finds the template arguments in a C++ name, as libiberty's demangler writes one. */
#pragma once

/* Makes `a<b>::c(d<e>)` into `a::c(d)`. A name whose brackets do not pair off stays as it is. */
void template_arguments_remove(char *name);
