/* Two lines overrun one array, and the second by the length of a string that a global began with. */
const char *given = "much too long";
char name[8];

int main(void)
{
	long size = sizeof name;
	name[size] = 0;
	const char *end = given;
	while (*end)
		end++;
	name[end - given] = 0;
	return 0;
}
