#include "reserve.h"

#include <sys/mman.h>

enum {
    PIECE_SIZE = 4 * MIB,
    SMALL_SIZE = 64 * KIB,
    KEPT_PIECES = 2, /* for small blocks, so that no work is cut short at one of those */
};

static void release_piece(struct reserve *reserve)
{
    munmap(reserve->pieces[--reserve->count], PIECE_SIZE);
}

static bool rescue(void *context, size_t size)
{
    struct reserve *reserve = context;
    size_t kept = reserve->escape && size > SMALL_SIZE ? KEPT_PIECES : 0;
    reserve->was_drawn_on = true;
    if (reserve->count > kept) {
        release_piece(reserve);
        return true;
    }
    if (reserve->escape)
        longjmp(*reserve->escape, 1);
    return false;
}

void reserve_open(struct reserve *reserve)
{
    *reserve = (struct reserve){0};
    reserve_refill(reserve);
    allocation_set_rescuer(rescue, reserve);
}

void reserve_close(struct reserve *reserve)
{
    allocation_set_rescuer(NULL, NULL);
    while (reserve->count)
        release_piece(reserve);
}

/* A piece is never touched, but only a writable one counts against every kind of limit. */
bool reserve_refill(struct reserve *reserve)
{
    while (reserve->count < COUNT_OF(reserve->pieces)) {
        void *piece =
            mmap(NULL, PIECE_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (piece == MAP_FAILED)
            return false;
        reserve->pieces[reserve->count++] = piece;
    }
    return true;
}

bool reserve_cover(struct reserve *reserve, void (*work)(void *context), void *context)
{
    if (!reserve) {
        work(context);
        return true;
    }
    jmp_buf escape;
    reserve->escape = &escape;
    reserve->was_drawn_on = false;
    if (!setjmp(escape))
        work(context);
    reserve->escape = NULL;
    return !reserve->was_drawn_on;
}
