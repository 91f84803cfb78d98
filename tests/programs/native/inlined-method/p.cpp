#include "meter.h"

int main()
{
	lab::Meter meter;
	meter.total = other();
	meter.add(1);
	return 0;
}
