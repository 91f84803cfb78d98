#include "why/cpu/recognition.h"

#include "base/bytes.h"
#include "why/cpu/invalidation.h"

#define UNMAPPED UINT64_MAX

enum {
    CANDIDATE_LIMIT = 256,  /* a window that is more common than this says too little */
    SEARCH_LIMIT = 1 << 13, /* the words that are passed in search of a rarer one */
    INTACT_REACH = 32,      /* so many words to each side show the main image to be undisturbed */
    DAMAGE_REACH = 7,
    GLANCE = 64,             /* the words that are compared before a verdict is worth keeping */
    DATA_COMPARED = 1 << 13, /* the words of data that may settle a tie */
};

/* Reading a space */

struct reader {
    struct why *cpu;
    uint64_t space;
    bool is_guarding; /* whatever it reads, because the answer will be cached */
    uint64_t page;    /* 1 + the address of the latest one, or 0 */
    uint64_t frame;
};

static void guard(const struct reader *reader, uint64_t physical, uint64_t size)
{
    if (reader->is_guarding)
        why_guard_bytes(reader->cpu, physical, size);
}

static uint64_t frame_of(struct reader *reader, uint64_t address)
{
    uint64_t page = address - address % WHY_PAGE_SIZE;
    if (reader->page == page + 1)
        return reader->frame;
    reader->page = page + 1;
    reader->frame = page;
    if (reader->space) {
        struct why_walk walk;
        bool is_mapped =
            why_walk_from(reader->cpu, reader->space - 1, page, &walk) == WHY_WALK_MAPPED;
        reader->frame = is_mapped ? walk.physical : UNMAPPED;
        if (reader->is_guarding)
            why_guard_walk(reader->cpu, &walk);
    }
    if (reader->frame >= reader->cpu->machine.memory.size)
        reader->frame = UNMAPPED;
    return reader->frame;
}

static bool read_word(struct reader *reader, uint64_t address, uint64_t *word)
{
    struct machine *machine = &reader->cpu->machine;
    uint64_t frame = frame_of(reader, address);
    uint64_t physical = frame + address % WHY_PAGE_SIZE;
    if (frame == UNMAPPED || memory_reach(&machine->memory, physical, WHY_WORD) < WHY_WORD)
        return false;
    guard(reader, physical, WHY_WORD);
    *word = why_unpatched_word(reader->cpu, physical);
    return true;
}

const struct why_code_index *why_code_index_of(struct why *cpu, unsigned number)
{
    struct why_recognition *recognition = &cpu->recognition;
    const struct image *first = cpu->machine.image;
    if (!recognition->indexes)
        recognition->indexes = allocate(image_count(first), sizeof *recognition->indexes);
    struct why_code_index *index = &recognition->indexes[number];
    if (!index->image)
        why_code_index_build(index, image_numbered(first, number));
    return index;
}

void why_recognition_free(struct why *cpu)
{
    struct why_recognition *recognition = &cpu->recognition;
    for (unsigned i = 0; recognition->indexes && i < image_count(cpu->machine.image); i++)
        why_code_index_free(&recognition->indexes[i]);
    free(recognition->indexes);
    for (size_t i = 0; i < COUNT_OF(recognition->verdicts); i++)
        vector_free(&recognition->verdicts[i].frames);
}

/* Comparing an image with a space */

struct comparison {
    struct reader *reader;
    const struct why_code_index *index;
    uint64_t start; /* the address of the image's first word */
    uint64_t mapped_words;
    struct first_field {
        bool is_seen;
        size_t number;
        uint32_t linked;
        uint32_t mapped;
    } fields[WHY_MOVING_KINDS];
};

/* Whether a word is unmapped, or fits with those that were compared before it. */
static bool compare_word(struct comparison *comparison, size_t number)
{
    const struct why_code_index *index = comparison->index;
    uint64_t word;
    if (!read_word(comparison->reader, comparison->start + number * WHY_WORD, &word))
        return true;
    comparison->mapped_words += word != 0;
    if (!why_code_index_allows(index, number, word))
        return false;
    if (index->kinds[number] >= WHY_MOVING_KINDS)
        return true;
    struct first_field *first = &comparison->fields[index->kinds[number]];
    uint32_t linked = (uint32_t)why_code_index_word(index, number);
    if (!first->is_seen)
        *first = (struct first_field){true, number, linked, (uint32_t)word};
    return (uint32_t)word - linked == first->mapped - first->linked;
}

/* How far the addresses of a section have moved, if the code holds any. */
static void find_move(const struct comparison *comparison, enum why_field_kind lower_kind,
                      enum why_field_kind upper_kind, uint64_t *move)
{
    const struct first_field *lower = &comparison->fields[lower_kind];
    const struct first_field *upper = &comparison->fields[upper_kind];
    if (lower->is_seen && upper->is_seen)
        *move = ((uint64_t)(upper->mapped - upper->linked) << 32) + lower->mapped - lower->linked;
    else if (lower->is_seen)
        *move = (uint64_t)((int64_t)(int32_t)lower->mapped - (int32_t)lower->linked);
}

static uint64_t page_count(const struct comparison *comparison)
{
    uint64_t last = comparison->start % WHY_PAGE_SIZE + comparison->index->count * WHY_WORD - 1;
    return last / WHY_PAGE_SIZE + 1;
}

static void guard_match(const struct comparison *comparison, struct why_verdict *verdict)
{
    uint64_t first = comparison->start % WHY_PAGE_SIZE;
    uint64_t left = comparison->index->count * WHY_WORD;
    for (uint64_t page = 0; left; page++, first = 0) {
        uint64_t frame = frame_of(comparison->reader, comparison->start + page * WHY_PAGE_SIZE);
        uint64_t size = min_u64(left, WHY_PAGE_SIZE - first);
        vector_push(&verdict->frames, frame);
        if (frame != UNMAPPED)
            why_guard_code(comparison->reader->cpu, frame + first, size);
        left -= size;
    }
}

/* Compares at most `limit` mapped words. Returns the first that does not fit, or else the count. */
static size_t find_mismatch(struct comparison *comparison, size_t limit)
{
    size_t count = comparison->index->count;
    size_t number = 0;
    size_t compared = 0;
    while (number < count && compared < limit) {
        uint64_t address = comparison->start + number * WHY_WORD;
        if (frame_of(comparison->reader, address) == UNMAPPED) {
            number += (WHY_PAGE_SIZE - address % WHY_PAGE_SIZE) / WHY_WORD;
            continue;
        }
        if (!compare_word(comparison, number))
            break;
        number++;
        compared++;
    }
    machine_charge(&comparison->reader->cpu->machine, compared * WHY_COMPARISON_COST);
    return compared == limit ? count : min_u64(number, count);
}

static void compare_all(struct comparison comparison, struct why_verdict *verdict)
{
    const struct why_code_index *index = comparison.index;
    size_t number = find_mismatch(&comparison, SIZE_MAX);
    verdict->is_match = number == index->count;
    verdict->frames.count = 0;
    if (!verdict->is_match) {
        enum why_field_kind kind = index->kinds[number];
        verdict->witnesses[0] = kind < WHY_MOVING_KINDS ? comparison.fields[kind].number : number;
        verdict->witnesses[1] = number;
        return;
    }
    guard_match(&comparison, verdict);
    verdict->mapped_words = comparison.mapped_words;
    verdict->data_offset = verdict->offset; /* data that no code names is taken to move with it */
    find_move(&comparison, WHY_CODE_LOWER, WHY_CODE_UPPER, &verdict->data_offset);
    find_move(&comparison, WHY_DATA_LOWER, WHY_DATA_UPPER, &verdict->data_offset);
}

static bool still_holds(struct comparison comparison, const struct why_verdict *verdict)
{
    if (!verdict->is_match)
        return !compare_word(&comparison, verdict->witnesses[0]) ||
               !compare_word(&comparison, verdict->witnesses[1]);
    for (uint64_t page = 0; page < page_count(&comparison); page++) {
        if (frame_of(comparison.reader, comparison.start + page * WHY_PAGE_SIZE) !=
            verdict->frames.items[page])
            return false;
    }
    return true;
}

/*
 * The verdict lasts until the next. Most candidates fail at a glance, and get NULL, so that they
 * displace no verdict that was costly.
 */
static const struct why_verdict *judge(struct reader *reader, struct why_candidate candidate)
{
    const struct why_code_index *index = candidate.index;
    struct comparison comparison = {reader, index, .start = candidate.start};
    uint64_t space = comparison.reader->space;
    uint64_t offset = comparison.start - index->address;
    uint64_t golden = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t hash = ((space * golden + offset) * golden + index->image->number) * golden;
    struct why_verdict *verdict =
        &comparison.reader->cpu->recognition.verdicts[hash >> (64 - WHY_VERDICT_BITS)];
    if (verdict->index == index && verdict->space == space && verdict->offset == offset &&
        still_holds(comparison, verdict))
        return verdict;
    struct comparison glance = comparison;
    if (find_mismatch(&glance, GLANCE) < index->count)
        return NULL;
    verdict->index = index;
    verdict->space = space;
    verdict->offset = offset;
    compare_all(comparison, verdict);
    return verdict;
}

void why_forget_matches_at(struct why *cpu, uint64_t physical)
{
    why_forget_places(&cpu->places);
    const struct section *code = cpu->machine.unchanged_code;
    uint64_t page = physical - physical % MEMORY_PAGE_SIZE;
    if (code && code->address < page + MEMORY_PAGE_SIZE && page < code->address + code->size)
        cpu->machine.unchanged_code = NULL;
    for (size_t i = 0; i < COUNT_OF(cpu->recognition.verdicts); i++) {
        struct why_verdict *verdict = &cpu->recognition.verdicts[i];
        vector_each (frame, &verdict->frames) {
            if (*frame == physical - physical % WHY_PAGE_SIZE)
                verdict->index = NULL;
        }
    }
}

void why_forget_matches(struct why *cpu)
{
    why_forget_places(&cpu->places);
    cpu->machine.unchanged_code = NULL;
    for (size_t i = 0; cpu->recognition.indexes && i < COUNT_OF(cpu->recognition.verdicts); i++)
        cpu->recognition.verdicts[i].index = NULL;
}

/* Choosing among the images */

struct search {
    struct reader reader;
    uint64_t address; /* aligned */
    struct place best;
    uint64_t mapped_words; /* of the best */
    bool is_tied;
    struct why_shortlist *shortlist; /* which is being made */
};

/* Neighbouring words of the space, as many as the image's windows have. */
struct window {
    uint64_t address;
    uint64_t words[WHY_WINDOW_LIMIT];
};

/* How many words of the place's data are as they were linked. */
static int64_t count_own_data(struct reader *reader, struct place place)
{
    int64_t count = 0;
    vector_each (section, &place.image->sections) {
        uint64_t size = section->is_code ? 0 : min_u64(section->size / WHY_WORD, DATA_COMPARED);
        for (uint64_t i = 0; i < size; i++) {
            uint64_t linked = section->address + i * WHY_WORD;
            uint64_t address = linked + place.placement.data;
            uint64_t word;
            count += address % WHY_WORD == 0 && read_word(reader, address, &word) &&
                     word == load_little(image_bytes_at(place.image, section, linked), WHY_WORD);
        }
        machine_charge(&reader->cpu->machine, size * WHY_COMPARISON_COST);
    }
    return count;
}

static void rank(struct search *search, struct place place, uint64_t mapped_words)
{
    int64_t lead = (int64_t)(mapped_words - search->mapped_words);
    if (!lead)
        lead =
            count_own_data(&search->reader, place) - count_own_data(&search->reader, search->best);
    if (lead >= 0)
        search->is_tied = !lead;
    if (lead > 0) {
        search->best = place;
        search->mapped_words = mapped_words;
    }
}

static void try_candidate(struct search *search, struct why_candidate candidate)
{
    const struct why_code_index *index = candidate.index;
    uint64_t offset = candidate.start - index->address;
    if (search->mapped_words && search->best.image->number == index->image->number &&
        search->best.placement.code == offset)
        return;
    const struct why_verdict *verdict = judge(&search->reader, candidate);
    if (!verdict || !verdict->is_match || !verdict->mapped_words)
        return;
    struct placement placement = {offset, verdict->data_offset};
    rank(search, (struct place){index->image, .placement = placement}, verdict->mapped_words);
}

static void add_to_shortlist(struct why_shortlist *list, struct why_candidate candidate)
{
    for (size_t i = 0; i < min_u64(list->count, COUNT_OF(list->candidates)); i++) {
        if (list->candidates[i].index == candidate.index &&
            list->candidates[i].start == candidate.start)
            return;
    }
    if (list->count < COUNT_OF(list->candidates))
        list->candidates[list->count] = candidate;
    list->count++;
}

/* Tries the image with the first word of one of its windows at `address`. */
static void try_window(struct search *search, const struct why_code_index *index, size_t number,
                       uint64_t address)
{
    struct why_candidate candidate = {index, address - number * WHY_WORD};
    if ((search->address - candidate.start) / WHY_WORD >= index->count)
        return;
    struct comparison window = {&search->reader, index, .start = candidate.start};
    for (size_t i = 0; i < index->window; i++) {
        if (!compare_word(&window, number + i))
            return;
    }
    add_to_shortlist(search->shortlist, candidate);
    try_candidate(search, candidate);
}

/* Tries each place where the image has the window at `address`. Returns false if there are many. */
static bool try_if_rare(struct search *search, const struct why_code_index *index,
                        const uint64_t *words, uint64_t address)
{
    struct why_windows windows = why_code_index_find(index, words);
    bool is_rare = windows.count <= CANDIDATE_LIMIT;
    machine_charge(&search->reader.cpu->machine,
                   (is_rare ? windows.count + 1 : 1) * WHY_COMPARISON_COST);
    for (size_t i = 0; is_rare && i < windows.count; i++)
        try_window(search, index, (uint32_t)windows.items[i], address);
    return is_rare;
}

/* Moves a window a word at a time, up or down, until it is a rare one. */
static void slide(struct search *search, const struct why_code_index *index, struct window window,
                  bool is_upward)
{
    size_t last = index->window - 1;
    uint64_t *words = window.words;
    for (unsigned passed = 0, repeats = 0; passed < SEARCH_LIMIT; passed++) {
        window.address += is_upward ? WHY_WORD : -(uint64_t)WHY_WORD;
        uint64_t word;
        if (!read_word(&search->reader, window.address + (is_upward ? last * WHY_WORD : 0), &word))
            return;
        repeats = word == words[is_upward ? last : 0] ? repeats + 1 : 0;
        if (repeats > last)
            continue; /* the window is as it was */
        memmove(words + !is_upward, words + is_upward, last * sizeof word);
        words[is_upward ? last : 0] = word;
        if (try_if_rare(search, index, words, window.address))
            return;
    }
}

static void try_around(struct search *search, const struct why_code_index *index, uint64_t address)
{
    struct window window = {.address = address};
    for (size_t i = 0; i < index->window; i++) {
        if (!read_word(&search->reader, address + i * WHY_WORD, &window.words[i]))
            return;
    }
    if (try_if_rare(search, index, window.words, address))
        return;
    search->shortlist->address = 0; /* other words now have a say */
    slide(search, index, window, true);
    slide(search, index, window, false);
    machine_charge(&search->reader.cpu->machine, (uint64_t)SEARCH_LIMIT * WHY_COMPARISON_COST);
}

/* The bytes that a shortlist follows from, unless a page's edge or a patch lies among them. */
static const uint8_t *find_surroundings(const struct why *cpu, uint64_t physical)
{
    const struct why_patches *patches = &cpu->state.patches;
    uint64_t reach = (uint64_t)(WHY_WINDOW_LIMIT - 1) * WHY_WORD;
    uint64_t first = physical - reach;
    uint64_t size = 2 * reach + WHY_WORD;
    for (unsigned i = 0; i < patches->count; i++) {
        if (patches->items[i].physical - first < size)
            return NULL;
    }
    bool is_whole = first % WHY_PAGE_SIZE + size <= WHY_PAGE_SIZE &&
                    memory_reach(&cpu->machine.memory, first, size) == size;
    return is_whole ? cpu->machine.memory.bytes + first : NULL;
}

static void try_images(struct search *search, unsigned first, uint64_t physical)
{
    struct why *cpu = search->reader.cpu;
    struct why_shortlist *lists = cpu->recognition.shortlists;
    struct why_shortlist *list =
        &lists[physical / WHY_WORD % COUNT_OF(cpu->recognition.shortlists)];
    const uint8_t *bytes = find_surroundings(cpu, physical);
    if (bytes && list->address == search->address + 1 && list->first_image == first &&
        list->count <= COUNT_OF(list->candidates) &&
        memcmp(list->bytes, bytes, sizeof list->bytes) == 0) {
        guard(&search->reader, (uint64_t)(bytes - cpu->machine.memory.bytes), sizeof list->bytes);
        for (size_t i = 0; i < list->count; i++)
            try_candidate(search, list->candidates[i]);
        return;
    }
    *list = (struct why_shortlist){bytes ? search->address + 1 : 0, .first_image = first};
    if (bytes)
        memcpy(list->bytes, bytes, sizeof list->bytes);
    search->shortlist = list;
    for (unsigned number = first; number < image_count(cpu->machine.image); number++) {
        const struct why_code_index *index = why_code_index_of(cpu, number);
        if (!index->count)
            continue;
        try_around(search, index, search->address);
        try_around(search, index, search->address - (index->window - 1) * WHY_WORD);
    }
}

/* The images from number `first` on are tried. Returns whether any matches. */
static bool recognize(struct reader reader, unsigned first, uint64_t physical, struct place *place)
{
    uint64_t address = place_true_address(*place);
    struct search search = {reader, .address = address - address % WHY_WORD};
    try_images(&search, first, physical - physical % WHY_WORD);
    if (!search.best.image)
        return false;
    struct place found = search.is_tied ? (struct place){0} : search.best;
    found.address = address - found.placement.code;
    found.space = place->space;
    *place = found;
    return true;
}

/* The main image, where it was loaded */

/* Whether a section's bytes, from some words before an address to some after, are as loaded. */
static bool is_intact(const struct reader *reader, const struct section *section, uint64_t physical,
                      uint64_t before, uint64_t after)
{
    const struct machine *machine = &reader->cpu->machine;
    uint64_t first = physical - min_u64(physical - section->address, before * WHY_WORD);
    uint64_t end = min_u64(physical + (after + 1) * WHY_WORD, section->address + section->size);
    uint64_t size = memory_reach(&machine->memory, first, end - first);
    guard(reader, first, size);
    return memcmp(machine->memory.bytes + first, image_bytes_at(machine->image, section, first),
                  size) == 0;
}

/*
 * A program may change some of its instructions, or write code into room that it has filled with
 * one word, and is still itself. Where nearly all of its instructions are gone, it is not.
 */
static bool is_overwritten(const struct reader *reader, const struct section *code,
                           uint64_t physical)
{
    const struct why *cpu = reader->cpu;
    const struct machine *machine = &cpu->machine;
    if (is_intact(reader, code, physical, 0, DAMAGE_REACH) ||
        is_intact(reader, code, physical, DAMAGE_REACH, 0))
        return false;
    unsigned changed = 0;
    uint64_t previous = 0;
    uint64_t reach = (uint64_t)DAMAGE_REACH * WHY_WORD;
    for (uint64_t at = physical - min_u64(physical, reach); at <= physical + reach;
         at += WHY_WORD) {
        if (at < code->address || at + WHY_WORD > code->address + code->size ||
            memory_reach(&machine->memory, at, WHY_WORD) < WHY_WORD)
            continue;
        uint64_t linked = load_little(image_bytes_at(machine->image, code, at), WHY_WORD);
        changed += linked != previous &&
                   why_fixed_part(linked) != why_fixed_part(why_unpatched_word(cpu, at));
        previous = linked;
    }
    return changed > DAMAGE_REACH;
}

/* Once the parts have cost as much as the whole would, the whole is compared and guarded. */
static void count_comparison(struct why *cpu, const struct section *code)
{
    struct why_recognition *recognition = &cpu->recognition;
    if (++recognition->comparisons < INTACT_REACH + code->size / WHY_WORD / INTACT_REACH)
        return;
    recognition->comparisons = 0;
    if (!is_intact(&(struct reader){.cpu = cpu}, code, code->address, 0, code->size / WHY_WORD))
        return;
    why_guard_code(cpu, code->address, code->size);
    cpu->machine.unchanged_code = code;
}

struct place why_recognize_place(struct why *cpu, uint64_t space, uint64_t address, bool guards)
{
    const struct machine *machine = &cpu->machine;
    const struct place nameless = {.address = address, .space = space};
    struct reader reader = {cpu, space, .is_guarding = guards};
    uint64_t frame = frame_of(&reader, address);
    uint64_t physical = frame + address % WHY_PAGE_SIZE;
    if (frame == UNMAPPED || physical >= machine->memory.size)
        return nameless;
    struct place place = place_in_main(machine, space, address, physical);
    const struct section *home = machine->unchanged_code;
    if (home && physical - home->address < home->size)
        return place;
    home = image_section_at(machine->image, physical);
    if (home && home->is_code)
        count_comparison(cpu, home);
    uint64_t word = home ? max_u64(physical - physical % WHY_WORD, home->address) : 0;
    unsigned first = !home && space ? 0 : 1; /* only paging makes a copy the same program */
    if (first < image_count(machine->image) &&
        ((home && is_intact(&reader, home, word, INTACT_REACH, INTACT_REACH)) ||
         recognize(reader, first, physical, &place)))
        return place;
    /* With no process in sight, what overwrites the code is a bug, such as a deep recursion. */
    bool is_reused =
        why_may_have_processes(cpu) && home && home->is_code && is_overwritten(&reader, home, word);
    return is_reused ? nameless : place;
}
