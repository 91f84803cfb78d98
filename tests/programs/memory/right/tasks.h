/* Two tasks that take turns. The second runs on whatever stack it is given. */
long parked;

__attribute__((naked, noinline)) void yield(void)
{
	__asm__ volatile("[ $rt\n[ $fp\n[ $m5\n[ $t0\n[ $t1\n[ $t2\n[ $t3\n[ $t4\n[ $t5\n[ $t6\n[ $t7\n"
	                 "[ $t8\n[ $t9\n[ $ta\n[ $tb\n[ $tc\n[ $td\n[ $te\n[ $tf\n"
	                 "[parked] -> $k0\n$sp -> [parked]\n$k0 -> $sp\n"
	                 "] $tf\n] $te\n] $td\n] $tc\n] $tb\n] $ta\n] $t9\n] $t8\n"
	                 "] $t7\n] $t6\n] $t5\n] $t4\n] $t3\n] $t2\n] $t1\n] $t0\n] $m5\n] $fp\n] $rt\n: $rt");
}

void spawn(void (*task)(void), long *stack, long words)
{
	stack[words - 1] = (long) task;
	parked = (long) &stack[words - 19];
}
