#include "why/translator/code_buffer.h"

#include <sys/mman.h>
#include <unistd.h>

static void *map_view(int file, size_t size, int protection)
{
    void *view = mmap(NULL, size, PROT_READ | protection, MAP_SHARED, file, 0);
    return view == MAP_FAILED ? NULL : view;
}

bool code_buffer_map(struct code_buffer *buffer, size_t size)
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

void code_buffer_unmap(struct code_buffer *buffer)
{
    if (buffer->writable)
        munmap(buffer->writable, buffer->size);
    if (buffer->executable)
        munmap((void *)buffer->executable, buffer->size);
    *buffer = (struct code_buffer){0};
}
