#include "disguise/libraries.h"

#include "history/run.h"
#include "machine/backtrace.h"
#include "windows.h"

/* A guest can map an image at any number of addresses. Past this many, it is shown at its home. */
#define PLACEMENT_LIMIT 64

void libraries_reset(struct libraries *libraries, const struct run *run)
{
    struct libraries fresh = {.run = run};
    for (unsigned number = 0; number < image_count(run->image); number++) {
        uint64_t offset = number ? WINDOW_IMAGES + number * WINDOW_SLOT_SIZE : 0;
        vector_push(&fresh.all, (struct library){number, {offset, offset}, .is_listed = true});
    }
    libraries_free(libraries);
    *libraries = fresh;
}

void libraries_free(struct libraries *libraries)
{
    vector_each (library, &libraries->all)
        free(library->path);
    vector_free(&libraries->all);
}

const struct image *library_image(const struct libraries *libraries, const struct library *library)
{
    return image_numbered(libraries->run->image, library->image);
}

static uint64_t start_of(const struct section *section, struct placement placement)
{
    return section->address + (section->is_code ? placement.code : placement.data);
}

/* Whether a listed library has any of these bytes. */
static bool is_taken(const struct libraries *libraries, uint64_t address, uint64_t size)
{
    vector_each (library, &libraries->all) {
        vector_each (section, &library_image(libraries, library)->sections) {
            uint64_t start = start_of(section, library->placement);
            if (library->is_listed && size && section->size &&
                (address - start < section->size || start - address < size))
                return true;
        }
    }
    return false;
}

bool libraries_cover(const struct libraries *libraries, uint64_t address)
{
    return is_taken(libraries, address, 1);
}

/* The library at the true address of a place, or NULL. */
static const struct library *true_library(const struct libraries *libraries, struct place place)
{
    vector_each (library, &libraries->all) {
        if (library->image == place.image->number &&
            library->placement.code == place.placement.code)
            return library;
    }
    return NULL;
}

/* The data of an alias is shown at the alias too. */
static struct placement placement_of(struct place place)
{
    bool is_alias = !place.image->number && !place.placement.data;
    return is_alias ? (struct placement){place.placement.code, place.placement.code}
                    : place.placement;
}

static bool is_full(const struct libraries *libraries)
{
    return libraries->all.count >= image_count(libraries->run->image) + PLACEMENT_LIMIT;
}

static bool has_room(const struct libraries *libraries, struct place place)
{
    vector_each (section, &place.image->sections) {
        if (is_taken(libraries, start_of(section, placement_of(place)), section->size))
            return false;
    }
    return !is_full(libraries);
}

static bool is_missing(const struct libraries *libraries, struct place place)
{
    return !true_library(libraries, place) &&
           (!libraries->all.items[place.image->number].is_listed || has_room(libraries, place));
}

static bool needs_change(const struct libraries *libraries, struct place place)
{
    return place_is_code(place) &&
           (libraries->all.items[place.image->number].is_awaited || is_missing(libraries, place));
}

/* Only a library that it has not seen makes gdb's breakpoint_re_set() read watched values anew. */
static void list(struct libraries *libraries, struct place place, bool may_unlist)
{
    if (!place_is_code(place))
        return;
    unsigned number = place.image->number;
    struct library *home = &libraries->all.items[number];
    if (home->is_awaited) {
        home->reloads += !is_missing(libraries, place);
        home->is_awaited = false;
    }
    if (true_library(libraries, place))
        return;
    if (!has_room(libraries, place)) {
        home->is_listed = home->is_needed = true;
        return;
    }
    /* While the window is listed, gdb may take a function's name for its address there. */
    if (number && may_unlist && !home->is_needed)
        home->is_listed = false;
    vector_push(&libraries->all, (struct library){number, placement_of(place), .is_listed = true});
}

void libraries_decline(struct libraries *libraries, unsigned frame_count)
{
    const struct machine *machine = libraries->run->machine;
    for (uint64_t left = machine->calls.state.depth + 1; left && frame_count; frame_count--) {
        struct place place = frame_place(machine, NULL, --left);
        if (!needs_change(libraries, place))
            continue;
        unsigned number = place.image->number;
        struct library *home = &libraries->all.items[number];
        if (!number || home->is_awaited || is_full(libraries))
            continue;
        home->is_needed |= home->is_listed;
        vector_push(&libraries->all,
                    (struct library){number, place.placement, .is_declined = true});
    }
}

bool libraries_are_stale(const struct libraries *libraries, unsigned frame_count)
{
    const struct machine *machine = libraries->run->machine;
    for (uint64_t left = machine->calls.state.depth + 1; left && frame_count; frame_count--) {
        if (needs_change(libraries, frame_place(machine, NULL, --left)))
            return true;
    }
    return false;
}

bool libraries_update(struct libraries *libraries, unsigned frame_count, bool may_unlist)
{
    const struct machine *machine = libraries->run->machine;
    bool has_changed = false;
    for (uint64_t left = machine->calls.state.depth + 1; left && frame_count; frame_count--) {
        struct place place = frame_place(machine, NULL, --left);
        has_changed |= needs_change(libraries, place);
        list(libraries, place, may_unlist);
    }
    return has_changed;
}

bool libraries_relist(struct libraries *libraries, uint64_t shown)
{
    const struct library *library = libraries_at(libraries, shown);
    if (!library || library->is_listed)
        return false;
    struct library *home = &libraries->all.items[library->image];
    return home->is_listed = home->is_needed = true;
}

/* Slot 0 has the lowest 4 GiB. Above those, slot k has the addresses around library k. */
uint64_t libraries_unnamed_window(const struct libraries *libraries, uint64_t address)
{
    uint64_t slot = 0;
    while (address >= WINDOW_SLOT_SIZE && slot + 1 < libraries->all.count &&
           address - libraries->all.items[slot].placement.code >= WINDOW_SLOT_SIZE)
        slot++;
    return WINDOW_UNNAMED + slot * WINDOW_SLOT_SIZE + address % WINDOW_SLOT_SIZE;
}

uint64_t libraries_unnamed_address(const struct libraries *libraries, uint64_t shown)
{
    uint64_t slot = (shown - WINDOW_UNNAMED) / WINDOW_SLOT_SIZE;
    if (slot >= libraries->all.count)
        return shown;
    uint64_t base = libraries->all.items[slot].placement.code;
    return base + (shown - base) % WINDOW_SLOT_SIZE;
}

uint64_t libraries_show(struct libraries *libraries, struct place place)
{
    uint64_t address = place_true_address(place);
    /* gdb's calls return to an odd byte of the stack, and it must find that very address. */
    if (address % libraries->run->machine->type->instruction_size && !place_function(place))
        return address;
    if (!place.image) {
        if (!libraries_cover(libraries, address))
            return address;
        libraries->unnamed_space = place.space;
        return libraries_unnamed_window(libraries, address);
    }
    unsigned number = place.image->number;
    libraries->sightings[number] = (struct sighting){place.space, place.placement.code};
    /* An alias that is yet to be listed may have symbols from the user's `add-symbol-file`. */
    const struct library *library = true_library(libraries, place);
    if (library ? library->is_listed : !number && has_room(libraries, place))
        return address;
    library = &libraries->all.items[number];
    while (!library->is_listed || library->image != number)
        library++;
    return place.address + library->placement.code;
}

const struct library *libraries_at(const struct libraries *libraries, uint64_t shown)
{
    vector_each (library, &libraries->all) {
        const struct section *section =
            image_section_at(library_image(libraries, library), shown - library->placement.code);
        if (section && section->is_code && !library->is_declined)
            return library;
    }
    return NULL;
}

static bool is_mapped(const struct machine *machine, uint64_t space, uint64_t address)
{
    uint64_t physical;
    return !space || machine->type->translate(machine, space, address, &physical);
}

static bool holds(const struct machine *machine, uint64_t space, uint64_t address,
                  const struct image *image, uint64_t linked)
{
    struct place place = place_at(machine, space, address);
    return place.image == image && place.address == linked && is_mapped(machine, space, address);
}

bool libraries_find(const struct libraries *libraries, uint64_t space, uint64_t shown,
                    uint64_t *address)
{
    const struct machine *machine = libraries->run->machine;
    const struct library *library = libraries_at(libraries, shown);
    if (!library) {
        *address = libraries_unnamed_address(libraries, shown);
        return *address == shown || holds(machine, space, *address, NULL, *address);
    }
    const struct image *image = library_image(libraries, library);
    uint64_t linked = shown - library->placement.code;
    if (holds(machine, space, *address = shown, image, linked) ||
        holds(machine, space, *address = linked + libraries->sightings[library->image].offset,
              image, linked))
        return true;
    vector_each (other, &libraries->all) {
        if (other->image == library->image &&
            holds(machine, space, *address = linked + other->placement.code, image, linked))
            return true;
    }
    return false;
}

/* Tries the space where the code was last seen, too. */
static bool locate(const struct libraries *libraries, uint64_t *space, uint64_t shown,
                   uint64_t *address)
{
    if (libraries_find(libraries, *space, shown, address))
        return true;
    const struct library *library = libraries_at(libraries, shown);
    *space = library ? libraries->sightings[library->image].space : libraries->unnamed_space;
    if (library && !library->image) /* with paging off, the main image is where it was loaded */
        *space = 0;
    return libraries_find(libraries, *space, shown, address);
}

uint64_t libraries_guess(const struct libraries *libraries, uint64_t shown)
{
    uint64_t address;
    if (libraries_find(libraries, machine_space(libraries->run->machine), shown, &address))
        return address;
    const struct library *library = libraries_at(libraries, shown);
    if (library && shown - WINDOW_IMAGES < WINDOW_IMAGES_END - WINDOW_IMAGES)
        return shown - library->placement.code + libraries->sightings[library->image].offset;
    return libraries_unnamed_address(libraries, shown);
}

uint64_t libraries_true_word(const struct libraries *libraries, uint64_t space, uint64_t word)
{
    uint64_t address;
    if (word < WINDOW_IMAGES || word >= WINDOW_IMAGES_END || !libraries_at(libraries, word))
        return word;
    return libraries_find(libraries, space, word, &address) ? address
                                                            : libraries_guess(libraries, word);
}

struct place libraries_place(const struct libraries *libraries, uint64_t shown)
{
    const struct machine *machine = libraries->run->machine;
    const struct library *library = libraries_at(libraries, shown);
    uint64_t space = machine_space(machine), address;
    if (locate(libraries, &space, shown, &address) || !library)
        return place_at(machine, space, address);
    return (struct place){library_image(libraries, library),
                          .address = shown - library->placement.code};
}

static size_t read_file(const struct libraries *libraries, uint64_t shown, uint8_t *bytes,
                        size_t size)
{
    const struct library *library = libraries_at(libraries, shown);
    if (!library)
        return 0;
    const struct image *image = library_image(libraries, library);
    uint64_t linked = shown - library->placement.code;
    const struct section *section = image_section_at(image, linked);
    size = min_u64(size, section->address + section->size - linked);
    memcpy(bytes, image_bytes_at(image, section, linked), size);
    return size;
}

size_t libraries_read(const struct libraries *libraries, uint64_t space, uint64_t shown,
                      uint8_t *bytes, size_t size)
{
    struct machine *machine = libraries->run->machine;
    uint64_t address;
    if (!locate(libraries, &space, shown, &address))
        return read_file(libraries, shown, bytes, size);
    uint64_t physical = address;
    if (space && !machine->type->translate(machine, space, address, &physical))
        return 0;
    size = min_u64(size, MEMORY_PAGE_SIZE - address % MEMORY_PAGE_SIZE);
    return machine->type->read(machine, VIEW_PHYSICAL, physical, bytes, size);
}
