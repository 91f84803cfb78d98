/*
 * A kernel that runs the program on each disk as a process. Every process has one page of its own
 * at address 0, so all of them overlap each other and the kernel. They take turns at system calls.
 */
#include "calls.h"

enum {
    PROCESS_COUNT = 2,
    PAGE_SIZE = 0x10000,
    TABLE_WORDS = 256,
    PRESENT = 1,
    ALL_RIGHTS = 7,
};

/* entry.wasm relies on this layout. */
struct process {
    long table;
    long pc;
    long sp;
    long registers[49];
    char *memory; /* the physical address of its page */
    long has_exited;
};

struct process processes[PROCESS_COUNT];
struct process *running; /* which is processes[turn] */
long turn;
long kernel_table;
long tickets;

void read_disk(long disk, char *to, long size);
void resume(void);

static long *next_table;

static long map_one_page(char *page)
{
    long *first = next_table;
    for (long level = 0; level < 6; level++) {
        long *table = next_table;
        next_table += TABLE_WORDS;
        table[0] = level < 5 ? (long)next_table | PRESENT : (long)page | ALL_RIGHTS;
    }
    return (long)first;
}

static void load(long disk)
{
    struct process *process = &processes[disk];
    process->memory = (char *)((disk + 1) * PAGE_SIZE);
    read_disk(disk, process->memory, PAGE_SIZE);
    process->table = map_one_page(process->memory);
    process->pc = *(long *)process->memory; /* a binary begins with the address of its code */
    process->sp = PAGE_SIZE;
}

/* Paging is off in the kernel, so it reaches the caller's buffer by another address. */
static void give_ticket(long address)
{
    long *buffer = (long *)(running->memory + address);
    tickets++;
    *buffer = tickets;
}

static void schedule(void)
{
    for (long tries = 0; tries < PROCESS_COUNT; tries++) {
        turn = (turn + 1) % PROCESS_COUNT;
        running = &processes[turn];
        if (!running->has_exited)
            return;
    }
    __asm__ volatile("<halt>");
}

void system_call(long number, long argument)
{
    if (number == CALL_TICKET)
        give_ticket(argument);
    else
        running->has_exited = 1;
    schedule();
}

void start(void)
{
    next_table = (long *)((PROCESS_COUNT + 1) * PAGE_SIZE);
    kernel_table = map_one_page(0);
    for (long disk = 0; disk < PROCESS_COUNT; disk++)
        load(disk);
    running = &processes[turn];
    resume();
}
