/*
 * libuv handles that live apart from their owners. A handle must outlast its closing, and this way
 * the owner need not.
 */
#pragma once

#include <uv.h>

#include "base/base.h"

/* Room for a handle of any type, with `owner` as its data. The caller initialises it. */
NEVER_NULL void *handle_create(uv_handle_type type, void *owner);

/* Closes and frees an initialised handle, or does nothing with NULL. Its data becomes NULL. */
void handle_release(void *handle);

NEVER_NULL uv_timer_t *handle_create_timer(uv_loop_t *loop, void *owner);
