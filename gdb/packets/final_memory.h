/*
 * The program's memory after the process has gone. gdb then reads memory from the symbol file,
 * which would show each variable as it was before the run. But it fetches those bytes only when it
 * needs them, so we answer with what the machine holds, or else fail the read.
 *
 * gdb keeps the latest answer until it reads elsewhere (remote_hostio_pread), and could show that
 * again after another run. The extension makes it forget. A gdb without that gets no data at all.
 */
#pragma once

#include "protocol.h"

/*
 * Adds up to `size` bytes of an open file, from `offset`, to `out`. They end before any section of
 * the program begins or ends, so that gdb keeps none that it did not ask for. Returns false if the
 * first byte would be a false value.
 */
bool final_memory_read_file(const struct session *session, const struct buffer *file,
                            uint64_t offset, size_t size, struct buffer *out);
