/* The RISC machine's system calls. Each returns whether it ran. */
#include <signal.h>

#include "base/text.h"
#include "risc/cpu/cpu.h"

enum {
    WIDTH_LIMIT = 1 << 16 /* of a number that is written */
};

struct request {
    struct risc *cpu;
    struct machine *machine;
    unsigned a_number;
    uint32_t a;
    uint32_t b;
    uint32_t *result;
    unsigned base;
    struct buffer output; /* printed if the call runs */
};

static bool read_character(struct request *request)
{
    return risc_read_character(request->machine, &request->cpu->state.input, request->result);
}

static bool read_number(struct request *request)
{
    return risc_read_number(request->machine, &request->cpu->state.input, request->base,
                            request->result);
}

static bool write_character(struct request *request)
{
    utf8_add(&request->output, request->a);
    return true;
}

static bool write_newline(struct request *request)
{
    buffer_add_byte(&request->output, '\n');
    return true;
}

/* R.b is the least width. */
static bool write_number(struct request *request, uint32_t magnitude, bool is_negative,
                         uint8_t padding)
{
    int32_t width = (int32_t)request->b;
    if (width > WIDTH_LIMIT)
        return machine_fault(request->machine, SIGABRT,
                             "cannot pad a number to %" PRId32 " columns; the limit is %d", width,
                             WIDTH_LIMIT);
    char text[32];
    char *end = text + sizeof text;
    char *start = end;
    do
        *--start = "0123456789ABCDEF"[magnitude % request->base];
    while (magnitude /= request->base);
    if (is_negative)
        *--start = '-';
    int32_t length = (int32_t)(end - start);
    buffer_fill(&request->output, padding, width > length ? (size_t)(width - length) : 0);
    buffer_add(&request->output, start, (size_t)length);
    return true;
}

static bool write_signed(struct request *request)
{
    bool is_negative = (int32_t)request->a < 0;
    return write_number(request, is_negative ? -request->a : request->a, is_negative, ' ');
}

static bool write_unsigned(struct request *request)
{
    return write_number(request, request->a, false, '0');
}

/* The host holds no output back. */
static bool flush(UNUSED struct request *request)
{
    return true;
}

static void add_register(struct request *request, unsigned number)
{
    buffer_printf(&request->output, "r%u = %" PRId32 "\n", number,
                  (int32_t)request->cpu->state.registers[number]);
}

static bool show_register(struct request *request)
{
    add_register(request, request->a_number);
    return true;
}

static bool show_state(struct request *request)
{
    buffer_printf(&request->output, "pc = %" PRIu64 "\n", request->machine->pc);
    for (unsigned number = 1; number < RISC_REGISTER_COUNT; number++)
        add_register(request, number);
    return true;
}

static bool start_heap(struct request *request)
{
    return risc_heap_start(request->cpu, request->a, request->b);
}

static bool allocate_block(struct request *request)
{
    return risc_heap_allocate(request->cpu, (int32_t)request->b, request->result);
}

static bool get_memory_size(struct request *request)
{
    *request->result = (uint32_t)request->machine->memory.size;
    return true;
}

static bool exit_program(struct request *request)
{
    return machine_exit(request->machine, (int32_t)request->a);
}

static const struct {
    bool (*run)(struct request *request);
    unsigned base;
} calls[] = {
#define X(name, number, function, base) [number] = {function, base},
    RISC_SYSTEM_CALLS(X)
#undef X
};

bool risc_system_call(struct risc *cpu, struct risc_slot slot)
{
    if (slot.last >= COUNT_OF(calls) || !calls[slot.last].run)
        return machine_fault(&cpu->machine, SIGSYS, "unknown system call %" PRIu32, slot.last);
    struct request request = {
        .cpu = cpu,
        .machine = &cpu->machine,
        .a_number = slot.a,
        .a = cpu->state.registers[slot.a],
        .b = cpu->state.registers[slot.b],
        .result = &cpu->state.registers[slot.result],
        .base = calls[slot.last].base,
    };
    bool has_run = calls[slot.last].run(&request);
    io_print(cpu->machine.io, STREAM_OUTPUT, request.output.bytes, request.output.size);
    machine_charge(&cpu->machine, request.output.size);
    buffer_free(&request.output);
    return has_run;
}
