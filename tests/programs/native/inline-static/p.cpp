#include "ticket.h"
long other();
int main()
{
	ticket();
	return other() - 101;
}
