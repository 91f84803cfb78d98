/* Nested blocks, shadowed names, and each kind of loop and jump. */

static long level = 5;

static long add(long a, long b)
{
    long sum = a + b;
    return sum;
}

static void bump(long *counter)
{
    *counter += level;
}

static long shadow(long x)
{
    long level = x + 1;
    long total = level;
    {
        long x = level * 2;
        total += x;
        {
            int level = 7;
            long x = add(total, level);
            total = x - 1;
            bump(&total);
        }
        x = add(x, level);
        bump(&x);
    }
    total += x;
    return total;
}

static long loops(int count)
{
    long total = 0;
    for (int i = 0; i < count; i++) {
        long square = i * i;
        if (i == 1)
            continue;
        for (int j = 0; j < 3; j++) {
            long i = square + j;
            if (j == 2)
                break;
            total = add(total, i);
        }
        bump(&total);
    }
    int left = 2;
    while (left > 0) {
        short half = (short)(total / 2);
        left--;
        total -= half;
    }
    do {
        char mark = (char)('a' + left);
        left++;
        total += mark;
    } while (left < 2);
    return total;
}

static int search(int wanted)
{
    int tries = 0;
    int found = -1;
again:
    tries++;
    {
        int guess = tries * 3;
        if (guess == wanted) {
            found = guess;
            goto done;
        }
        if (tries == 3)
            goto failed;
    }
    goto again;
failed:
    found = -tries;
done:
    tries += found;
    return tries;
}

static int classify(int kind)
{
    int weight = 1;
    switch (kind) {
    case 0: {
        int extra = weight + 4;
        weight = extra * 2;
        break;
    }
    case 1:
        weight += 10;
        /* fall through */
    case 2: {
        long extra = add(weight, kind);
        weight = (int)extra;
        break;
    }
    default:
        return -1;
    }
    if (weight > 10) {
        int over = weight - 10;
        weight = over;
    } else {
        int under = 10 - weight;
        weight += under;
    }
    return weight;
}

int main(void)
{
    long result = shadow(3);
    result += loops(3);
    {
        int hit = search(6);
        int miss = search(7);
        result += hit - miss;
    }
    for (int kind = 0; kind < 4; kind++) {
        int weight = classify(kind);
        result += weight;
    }
    level = result;
    return 0;
}
