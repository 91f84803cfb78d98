#include "handles.h"

#include <stdlib.h>

void *handle_create(uv_handle_type type, void *owner)
{
    uv_handle_t *handle = allocate(1, uv_handle_size(type));
    handle->data = owner;
    return handle;
}

static void free_handle(uv_handle_t *handle)
{
    free(handle);
}

void handle_release(void *handle)
{
    if (!handle)
        return;
    uv_handle_set_data(handle, NULL);
    uv_close(handle, free_handle);
}

uv_timer_t *handle_create_timer(uv_loop_t *loop, void *owner)
{
    uv_timer_t *timer = handle_create(UV_TIMER, owner);
    uv_timer_init(loop, timer);
    return timer;
}
