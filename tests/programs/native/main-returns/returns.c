int result = 3;

static int identity(int value) { return value; }

int main(void)
{
    if (result == 1000)
        __asm__ volatile("9 -> $r0\n<halt>");
    return identity(result);
}
