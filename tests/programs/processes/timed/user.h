static void call_kernel(long *address)
{
    __asm__ volatile("%0 -> $a0\n%%int 1" :: "r"(address));
}
