/*
 * Tells whether bytes have changed, at about the speed of copying them. It does not resist forgery.
 * Recordings hold its results, so they must never change.
 */
#pragma once

#include "base/base.h"

uint64_t checksum(const void *bytes, size_t size);
