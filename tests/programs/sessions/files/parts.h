/* Each file that includes this has a copy of `clamp`. */

long stack_work(int count);
long queue_work(int count);

static long clamp(long value, long most)
{
    long result = value;
    if (value > most) {
        long excess = value - most;
        result -= excess;
    }
    return result;
}
