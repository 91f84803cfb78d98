#include "lldb/parked_frames.h"

#include "protocol.h"
#include "windows.h"

bool parked_frame_unshift(const struct session *session, uint64_t *address)
{
    if (session->dialect != &lldb_dialect || !session_machine(session)->type->translate ||
        *address < WINDOW_PHYSICAL || *address >= WINDOW_PHYSICAL_END)
        return false;
    *address -= WINDOW_PHYSICAL;
    return true;
}

size_t parked_frame_read(const struct session *session, uint64_t address, uint8_t *bytes,
                         size_t size)
{
    struct machine *machine = session_machine(session);
    return parked_frame_unshift(session, &address)
               ? machine->type->read(machine, VIEW_PHYSICAL, address, bytes, size)
               : 0;
}
