"""Addresses at which the stub shows what it makes up. gdb/windows.h defines them."""

CALL_TABLE_TOP = 0x00ca11ca11000000
CALL_TABLE_TASK_STRIDE = 0x20000000
WINDOW_DISASSEMBLY = 0x00ca11cb00000000
WINDOW_DISASSEMBLY_UPPER = 0x00ca11cc00000000
