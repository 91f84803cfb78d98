/* What every process is built with. */
#include "calls.h"

static void call_kernel(long number, long *argument)
{
    __asm__ volatile("%0 -> $a0\n%1 -> $a1\n%%int 1" :: "r"(number), "r"(argument));
}

static void print(const char *name, long value)
{
    for (; *name; name++)
        __asm__ volatile("<prc %0>" :: "r"((long)*name));
    __asm__ volatile("<prd %0>\n<prc %1>" :: "r"(value), "r"(10L));
}
