/* The memory map, as debuggers ask for it. */
#pragma once

#include "protocol.h"

extern const struct packet_handler region_packets[];
