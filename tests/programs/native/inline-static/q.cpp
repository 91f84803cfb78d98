#include "ticket.h"
long other() { return ticket(); }
