/* Tells whether bytes have changed, at about the speed of copying them. It does not resist forgery.
 */
#pragma once

#include "base/base.h"

uint64_t checksum(const void *bytes, size_t size);
