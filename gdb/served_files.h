/* The made-up path under which the debugger fetches the symbol file, which exists only in memory.
 */
#pragma once

#include "protocol.h"

#define FILES_FOLDER "/whydbg/"

/* How gdb marks the name of a file that it must fetch. */
#define FILES_ON_TARGET "target:"

/* A string to free. The path changes with the content, because gdb caches files by name. */
NEVER_NULL char *files_symbol_path(const struct session *session);

/* The same for a library, such as "/whydbg/shell.why@0x110000.elf". */
NEVER_NULL char *files_library_path(const struct session *session, const struct library *library);

/* Whether a name from the debugger means this path. */
bool files_is_named(const struct buffer *name, const char *path);

/* Whether it is that of the present symbol file. */
bool files_names_symbols(const struct session *session, const struct buffer *name);

/* Whether a path is the symbol file's, or was once. */
bool files_is_ours(const char *path);

/* Call when the program was loaded again. Returns whether gdb's symbols are now out of date. */
bool files_refresh(struct session *session);
