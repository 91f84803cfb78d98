/* Relocates the binary on each of three disks, and runs them in ring 3 under a timer. */
enum { COUNT = 3, PAGE = 0x10000, DATA_SYMBOL = 3, ALL_RIGHTS = 15 };

/* entry.wasm relies on this layout. */
struct process { long table, pc, sp, registers[61]; char *memory; long base, has_exited; };
struct header { long code, data, symbols, debug, relocations, end; };

struct process processes[COUNT];
struct process *running;
long turn;
long total = 100; /* of system calls; each process has a `total` too */

void read_disk(long disk, char *to, long size);
void resume(void);

static void relocate(char *file, char *memory, long base)
{
    struct header *header = (struct header *)file;
    long *addresses = (long *)0x310000;
    for (long at = header->code; at < header->data; at += 8)
        *(long *)(memory + at - header->code) = *(long *)(file + at);
    for (long at = header->data; at < header->symbols; at++)
        memory[PAGE + at - header->data] = file[at];
    for (long at = header->symbols, number = 0; at < header->debug; number++) {
        long *symbol = (long *)(file + at);
        addresses[number] = base + symbol[1] + ((symbol[0] >> 16 & 0xffff) == DATA_SYMBOL) * PAGE;
        at += 16 + 8 * (symbol[0] & 0xffff);
    }
    for (long at = header->relocations; at < header->end; at += 24) {
        long *entry = (long *)(file + at);
        *(int *)(memory + entry[2] + (entry[0] & 1) * PAGE) = addresses[entry[0] >> 3] + entry[1];
    }
}

/* A process has the kernel's page, and one each for its code, its data and its stack. */
static void load(long disk, long base)
{
    struct process *process = &processes[disk];
    process->memory = (char *)(0x400000 + disk * 3 * PAGE);
    process->base = process->pc = base;
    process->sp = base + 3 * PAGE;
    process->table = 0x200000 + disk * PAGE;
    read_disk(disk, (char *)0x300000, PAGE);
    relocate((char *)0x300000, process->memory, base);
    long *table = (long *)process->table;
    for (long level = 0; level < 5; level++, table += 256)
        table[0] = (long)(table + 256) | 1;
    table[0] = ALL_RIGHTS;
    for (long page = 0; page < 3; page++)
        table[base / PAGE + page] = (long)(process->memory + page * PAGE) | ALL_RIGHTS;
}

void schedule(void)
{
    for (long tries = 0; tries < COUNT; tries++) {
        turn = (turn + 1) % COUNT;
        running = &processes[turn];
        if (!running->has_exited)
            return;
    }
    __asm__ volatile("<halt>");
}

/* Stores the caller's number, from 1, at the address. An address of 0 means to exit. */
void system_call(long address)
{
    total++;
    if (address) {
        *(long *)(running->memory + address - running->base) = turn + 1;
    } else {
        running->has_exited = 1;
        schedule();
    }
}

void start(void)
{
    load(0, 0x110000);
    load(1, 0x150000);
    load(2, 0x110000);
    running = &processes[0];
    resume();
}
