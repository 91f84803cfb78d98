/* The memory map, for lldb's `memory region` and the extension's `info proc mappings`. */
#include "packets/regions.h"

#include "windows.h"

enum {
    REGIONS_SEARCHED = 500
};

static struct memory_region region_in(const struct session *session, uint64_t space,
                                      uint64_t address)
{
    bool is_physical = session->settings.memory_view == VIEW_PHYSICAL;
    return machine_region_at(session_machine(session), is_physical ? 0 : space, address);
}

/*
 * lldb's unwinder gives up at a pc that is not executable (InitializeNonZerothFrame), and lldb-dap
 * writes only where it may. So the windows that hold code and variables are a region with all
 * rights.
 */
static void add_windows(uint64_t address, struct memory_region *region)
{
    struct span windows = {WINDOW_PENDING_CALL, WINDOW_CALLS_END - 1};
    if (span_has(windows, address))
        *region = (struct memory_region){windows, true, true, true};
    else if (address < windows.first)
        region->span.last = min_u64(region->span.last, windows.first - 1);
    else
        region->span.first = max_u64(region->span.first, windows.last + 1);
}

/*
 * lldb takes a region with no permissions for unmapped, and one that ends at -1 for the last. Its
 * ThreadPlanStepOut asks this of a return address before it sets a breakpoint there, and lldb does
 * not for the user's breakpoints.
 */
static bool handle_region_info(struct session *session, struct request *request)
{
    uint64_t address;
    if (!request_text(request, ":") || !request_number(request, &address) || !request_ends(request))
        return false;
    call_steps_note_breakpoint(session, address);
    struct memory_region region =
        region_in(session, machine_space(session_machine(session)), address);
    add_windows(address, &region);
    buffer_printf(&session->reply, "start:%" PRIx64 ";size:%" PRIx64 ";", region.span.first,
                  saturating_add(region.span.last, 1) - region.span.first);
    if (region.is_mapped)
        buffer_printf(&session->reply, "permissions:r%s%s;", region.is_writable ? "w" : "",
                      region.is_executable ? "x" : "");
    return session_send(session);
}

static void add_row(const struct memory_region *region, struct buffer *out)
{
    uint64_t end = region->span.last + 1;
    buffer_printf(out, "0x%016" PRIx64 " 0x%016" PRIx64 " %#18" PRIx64 "  r%c%c\n",
                  region->span.first, end, end - region->span.first,
                  region->is_writable ? 'w' : '-', region->is_executable ? 'x' : '-');
}

/* Adds a table of what is mapped for the selected thread. */
static void list_regions(const struct session *session, struct buffer *out)
{
    struct thread thread = threads_selected(session);
    uint64_t space = thread.task ? thread.task->space : machine_space(session_machine(session));
    buffer_printf(out, "%18s %18s %18s  %s\n", "Start Addr", "End Addr", "Size", "Perms");
    uint64_t address = 0;
    for (unsigned count = 0; count < REGIONS_SEARCHED; count++) {
        struct memory_region region = region_in(session, space, address);
        region.span.first = address;
        if (region.is_mapped)
            add_row(&region, out);
        address = region.span.last + 1;
        if (!address)
            return;
    }
    buffer_printf(out, "There may be more from 0x%" PRIx64 " on.\n", address);
}

/* The answer has the form of those in extension.c. */
static bool handle_mappings(struct session *session, UNUSED struct request *request)
{
    struct buffer text = {0};
    list_regions(session, &text);
    buffer_add_byte(&session->reply, '=');
    buffer_add_hex(&session->reply, text.bytes, text.size);
    buffer_free(&text);
    return session_send(session);
}

const struct packet_handler region_packets[] = {
    {"qMemoryRegionInfo", handle_region_info}, {"qwhydbg.mappings", handle_mappings}, {0}};
