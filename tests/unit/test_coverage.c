#include "queries/coverage.h"

#include "support/rig.h"

static void run_covered(struct coverage *coverage, uint64_t budget)
{
    struct rig *rig = rig_from_image(coverage->counts.image, 0);
    coverage_attach(coverage, &rig->probes);
    rig_run(rig, budget);
    rig_free(rig);
}

/* The tracefile of `runs` runs of a program, each of at most `budget` instructions. */
static char *cover(const char *path, int runs, uint64_t budget)
{
    struct rig *rig = rig_from_file(path, NULL, 0);
    struct coverage coverage;
    struct buffer out = {0};
    coverage_init(&coverage, rig->image);
    rig_free(rig);
    while (runs--)
        run_covered(&coverage, budget);
    coverage_format(&coverage, &out);
    coverage_free(&coverage);
    return buffer_release(&out);
}

#define RECURSE TEST_PROGRAMS "/why/recurse/recurse"

TEST(functions_and_lines_count_their_runs)
{
    char *out = cover(RECURSE ".why", 1, UINT32_MAX);
    assert_contains(out, "SF:" RECURSE ".c\n");
    assert_contains(out, "FNDA:10,factorial\n");
    assert_contains(out, "FNDA:6,inner\n");
    assert_contains(out, "DA:8,10\nDA:9,10\nDA:10,1\nDA:11,9\n");
    assert_contains(out, "DA:19,0\n"); /* is_even(9) never reaches is_even(0) */
    free(out);
}

TEST(runs_add_up)
{
    char *out = cover(RECURSE ".why", 3, UINT32_MAX);
    assert_contains(out, "FNDA:30,factorial\n");
    free(out);
}

TEST(what_has_not_run_counts_as_missed)
{
    char *out = cover(RECURSE ".why", 1, 100);
    assert_contains(out, "FNDA:0,outer\n");
    assert_contains(out, "FNF:7\nFNH:2\n");
    free(out);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_and_lines_count_their_runs),
        cmocka_unit_test(runs_add_up),
        cmocka_unit_test(what_has_not_run_counts_as_missed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
