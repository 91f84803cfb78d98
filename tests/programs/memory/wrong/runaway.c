/* Its allocator calls itself for ever. */
void *malloc(unsigned long size)
{
	return malloc(size);
}

int main(void)
{
	return !malloc(1);
}
