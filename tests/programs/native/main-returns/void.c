static int identity(int value) { return value; }

void main(void)
{
    identity(3);
    __asm__ volatile("5 -> $r0");
}
