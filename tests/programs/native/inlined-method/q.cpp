#include "meter.h"

long lab::Meter::twice()
{
	return 2 * total;
}

long other()
{
	lab::Meter meter;
	meter.total = 10;
	meter.add(2);
	return meter.twice();
}
