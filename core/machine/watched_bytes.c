#include "machine/watched_bytes.h"

#include "machine/machine.h"

enum {
    COMPARED_SIZE = 256 /* of each page of code, to tell a copy from another program */
};

struct walker {
    struct machine *machine;
    address_translator *translate;
};

static bool walk(struct walker walker, uint64_t space, uint64_t address, uint64_t *physical)
{
    const struct machine_type *type = walker.machine->type;
    return walker.translate ? walker.translate(walker.machine, space, address, physical)
                            : type->translate(walker.machine, space, address, physical);
}

static uint64_t loaded_space(const struct machine *machine)
{
    return machine->type->get_loaded_space ? machine->type->get_loaded_space(machine) : 0;
}

static bool is_larger_than_memory(const struct machine *machine, struct span span)
{
    return span.last - span.first >= machine->memory.size;
}

static uint64_t page_end(const struct machine *machine, uint64_t address)
{
    return address | (machine->type->page_size - 1);
}

/* Whether a space has the main image this far from where it was loaded. */
static bool maps_kernel_at(struct walker walker, uint64_t space, uint64_t offset)
{
    uint64_t entry = walker.machine->image->entry;
    uint64_t physical;
    return walk(walker, space, entry + offset, &physical) && physical == entry;
}

/* Whether a space has the main image's code, or a copy, at the addresses where it was linked. */
static bool runs_main_image(struct walker walker, uint64_t space)
{
    const struct machine *machine = walker.machine;
    const struct memory *memory = &machine->memory;
    const struct section *code = image_section_at(machine->image, machine->image->entry);
    uint64_t end = code ? code->address + code->size : 0;
    for (uint64_t at = code ? code->address : 0; at < end; at = page_end(machine, at) + 1) {
        uint64_t size = min_u64(COMPARED_SIZE, min_u64(end, page_end(machine, at) + 1) - at);
        uint64_t physical;
        if (!walk(walker, space, at, &physical) || memory_reach(memory, physical, size) < size ||
            memcmp(memory->bytes + physical, memory->bytes + at, size) != 0)
            return false;
    }
    return true;
}

struct probe_binding watched_bytes_bind(struct machine *machine, uint64_t space, struct span span)
{
    struct walker walker = {machine, NULL};
    uint64_t physical = span.first;
    if (!machine_has_paged(machine) || is_larger_than_memory(machine, span))
        return (struct probe_binding){0};
    if (!space && span.first < machine->memory.size)
        return (struct probe_binding){.home = span.first + 1};
    space = space ? space : loaded_space(machine);
    bool is_mapped = walk(walker, space, span.first, &physical);
    bool is_linked =
        (!is_mapped || physical == span.first) && image_section_at(machine->image, span.first);
    if (is_linked)
        return (struct probe_binding){space, span.first + 1};
    bool is_kernels = is_mapped && maps_kernel_at(walker, space, span.first - physical);
    return (struct probe_binding){space, is_kernels ? physical + 1 : 0};
}

/*
 * The kernel's bytes outlast any one page table, which may not be built yet or may be gone. Its
 * variables also outlast the addresses at which it was loaded, since many kernels unmap those.
 */
static bool locate_bound(struct walker walker, const struct probe *probe, uint64_t address,
                         uint64_t *physical)
{
    struct probe_binding binding = probe->binding;
    if (binding.space && walk(walker, binding.space, address, physical))
        return true;
    *physical = binding.home - 1 + (address - probe->span.first);
    return binding.home && (!binding.space || image_section_at(walker.machine->image, *physical) ||
                            !machine_has_paged(walker.machine) ||
                            !maps_kernel_at(walker, binding.space, address - *physical));
}

static bool locate(struct walker walker, const struct probe *probe, uint64_t space,
                   uint64_t address, uint64_t *physical)
{
    if (probe_is_bound(probe))
        return locate_bound(walker, probe, address, physical);
    bool is_linked = image_section_at(walker.machine->image, address);
    if (walk(walker, space, address, physical) &&
        (!is_linked || *physical == address || runs_main_image(walker, space)))
        return true;
    *physical = address;
    return is_linked;
}

bool watched_bytes_are_addresses(const struct machine *machine, const struct probe *probe)
{
    return !probe_is_bound(probe) &&
           (!loaded_space(machine) || is_larger_than_memory(machine, probe->span));
}

bool watched_bytes_are_paged(const struct machine *machine)
{
    const struct probes *probes = machine->probes;
    return probes->bound_count || (probes->memory.count && loaded_space(machine));
}

static void add_pieces(struct walker walker, const struct probe *probe, uint64_t space,
                       watched_pieces *pieces)
{
    for (uint64_t address = probe->span.first, last;; address = last + 1) {
        last = min_u64(probe->span.last, page_end(walker.machine, address));
        struct watched_piece piece = {*probe, space, .addresses = {address, last}};
        piece.is_mapped = locate(walker, probe, space, address, &piece.physical);
        piece.physical = piece.is_mapped ? piece.physical : 0;
        vector_push(pieces, piece);
        if (last == probe->span.last)
            return;
    }
}

/* With paging off, a probe with no binding may mean the physical address or the virtual one. */
void watched_bytes_find(struct machine *machine, address_translator *translate,
                        watched_pieces *pieces)
{
    struct walker walker = {machine, translate};
    pieces->count = 0;
    if (!watched_bytes_are_paged(machine))
        return;
    vector_each (probe, &machine->probes->memory) {
        if (probe_is_bound(probe)) {
            add_pieces(walker, probe, probe->binding.space, pieces);
        } else if (!watched_bytes_are_addresses(machine, probe)) {
            add_pieces(walker, probe, loaded_space(machine), pieces);
            if (!machine_space(machine))
                add_pieces(walker, probe, 0, pieces);
        }
    }
}

bool watched_piece_overlap(const struct watched_piece *piece, struct span physical,
                           struct span *addresses)
{
    uint64_t shift = piece->addresses.first - piece->physical;
    uint64_t first = max_u64(physical.first, piece->physical);
    uint64_t last = min_u64(physical.last, piece->addresses.last - shift);
    *addresses = (struct span){first + shift, last + shift};
    return piece->is_mapped && first <= last;
}

size_t watched_bytes_read(struct machine *machine, const struct probe *probe, uint64_t space,
                          uint64_t address, void *bytes, size_t size)
{
    if (watched_bytes_are_addresses(machine, probe))
        return machine->type->read(machine, VIEW_VIRTUAL, address, bytes, size);
    size_t done = 0;
    for (size_t part = 1; part && done < size && address + done >= address; done += part) {
        uint64_t at = address + done;
        uint64_t physical;
        if (!locate((struct walker){machine, NULL}, probe, space, at, &physical))
            break;
        part = machine->type->read(machine, VIEW_PHYSICAL, physical, (uint8_t *)bytes + done,
                                   min_u64(size - done, page_end(machine, at) - at + 1));
    }
    return done;
}
