/* Recursion, in which only its frame tells one call from another. */

struct node {
    int key;
    struct node *left;
    struct node *right;
};

static struct node pool[4];
static int used;

static long factorial(int n)
{
    long product = 1;
    if (n > 1) {
        long rest = factorial(n - 1);
        product = rest * n;
    }
    return product;
}

static int fibonacci(int n)
{
    if (n < 2)
        return n;
    int sum = fibonacci(n - 1) + fibonacci(n - 2);
    return sum;
}

static int is_odd(int n);

static int is_even(int n)
{
    int answer = 1;
    if (n != 0) {
        int less = n - 1;
        answer = is_odd(less);
    }
    return answer;
}

static int is_odd(int n)
{
    if (n == 0)
        return 0;
    return is_even(n - 1);
}

static struct node *insert(struct node *root, int key)
{
    if (!root) {
        struct node *fresh = &pool[used];
        used++;
        fresh->key = key;
        return fresh;
    }
    if (key < root->key)
        root->left = insert(root->left, key);
    else
        root->right = insert(root->right, key);
    return root;
}

static void gather(struct node *root, int depth, long *total)
{
    if (!root)
        goto out;
    for (int side = 0; side < 2; side++) {
        struct node *child = side ? root->right : root->left;
        gather(child, depth + 1, total);
    }
    *total += root->key * depth;
out:
    depth = -1;
}

static int repeat(int (*function)(int), int n)
{
    int first = function(n);
    int second = function(first);
    return first + second;
}

int main(void)
{
    long total = factorial(4);
    total += repeat(fibonacci, 3);
    total += is_even(3);
    struct node *root = 0;
    for (int i = 0; i < 3; i++) {
        int key = (i * 5 + 4) % 7;
        root = insert(root, key);
    }
    gather(root, 1, &total);
    used = (int)total;
    return 0;
}
