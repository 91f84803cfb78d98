#include "why/translator/code_buffer.h"

#include <sys/mman.h>
#include <unistd.h>

static void *map_view(int file, size_t size, int protection)
{
    void *view = mmap(NULL, size, PROT_READ | protection, MAP_SHARED, file, 0);
    return view == MAP_FAILED ? NULL : view;
}

static bool map(struct code_buffer *buffer, size_t size)
{
    int file = memfd_create("whydbg-code", MFD_CLOEXEC);
    if (file < 0)
        return false;
    if (ftruncate(file, (off_t)size) == 0)
        *buffer = (struct code_buffer){map_view(file, size, PROT_WRITE),
                                       map_view(file, size, PROT_EXEC), size};
    close(file);
    if (buffer->writable && buffer->executable)
        return true;
    code_buffer_unmap(buffer);
    return false;
}

/*
 * An emulator of this host, such as qemu-user or Valgrind, does not notice a write through the
 * other view. It would go on running the old code, unless that stops being executable for a moment.
 */
static bool forget_code(const struct code_buffer *buffer)
{
    void *view = (void *)buffer->executable;
    return mprotect(view, buffer->size, PROT_READ) == 0 &&
           mprotect(view, buffer->size, PROT_READ | PROT_EXEC) == 0;
}

bool code_buffer_reset(struct code_buffer *buffer, size_t size)
{
    if (buffer->executable && forget_code(buffer))
        return true;
    code_buffer_unmap(buffer); /* some hosts let only a new mapping be executable */
    return map(buffer, size);
}

void code_buffer_unmap(struct code_buffer *buffer)
{
    if (buffer->writable)
        munmap(buffer->writable, buffer->size);
    if (buffer->executable)
        munmap((void *)buffer->executable, buffer->size);
    *buffer = (struct code_buffer){0};
}
