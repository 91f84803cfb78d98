/*
 * The windows: ranges of addresses at which the debugger reads what the stub makes up, and not the
 * guest's memory. They lie far from both ends of the address space, where guests live. Each runs
 * from its address up to its end, and has a row in the table of memory_view.c. The extension has
 * some of these numbers again in extension/windows.py, and a test compares the two.
 */
#pragma once

#include <stdint.h>

/* The global offset table, with a slot for each global; see disguise/variable_spaces.h. */
#define WINDOW_GLOBALS UINT64_C(0x00ba000000000000)
#define WINDOW_GLOBALS_END UINT64_C(0x00bb000000000000)

/* The caller of a call that gdb is setting up; see disguise/dummy_frames.h. */
#define WINDOW_PENDING_CALL UINT64_C(0x00bb000000000000)
#define WINDOW_PENDING_CALL_END UINT64_C(0x00bb000000000040)

/* Registers that gdb must not cache; see disguise/counters.h. */
#define WINDOW_COUNTERS UINT64_C(0x00bb000000001000)
#define WINDOW_COUNTERS_END UINT64_C(0x00bb000000002000)

/* Code that cannot be shown at its true address; see disguise/libraries.h. Each slot is 4 GiB. */
#define WINDOW_UNNAMED UINT64_C(0x00bc000000000000)
#define WINDOW_IMAGES UINT64_C(0x00bd000000000000)
#define WINDOW_IMAGES_END UINT64_C(0x00be000000000000)
#define WINDOW_SLOT_SIZE (UINT64_C(1) << 32)

/* Big-endian variables with their bytes swapped, for lldb; see lldb/byte_order.h. */
#define WINDOW_SWAPPED UINT64_C(0x00be000000000000)
#define WINDOW_SWAPPED_END UINT64_C(0x00bf000000000000)

/*
 * The parts of an address in the window:
 *
 *     63             48 47  44 43    40 39              0
 *     | WINDOW_SWAPPED | size | offset | aligned address |
 */
struct swapping {
    uint64_t size;
    uint64_t offset;
    uint64_t aligned;
};

/* Where lldb finds the integers of this size that begin at `address`. */
static inline uint64_t swapped_address(uint64_t address, unsigned size)
{
    uint64_t offset = address % size;
    return WINDOW_SWAPPED | (uint64_t)size << 44 | offset << 40 | (address - offset);
}

static inline struct swapping swapping_of(uint64_t address)
{
    return (struct swapping){address >> 44 & 15, address >> 40 & 15, address << 24 >> 24};
}

/* Physical memory, where lldb finds a parked task's locals; see lldb/parked_frames.h. */
#define WINDOW_PHYSICAL UINT64_C(0x00bf000000000000)
#define WINDOW_PHYSICAL_END UINT64_C(0x00c0000000000000)

/* An address in that window, or a shift into it, that leads to no memory. */
#define WINDOW_NOWHERE (WINDOW_PHYSICAL_END - (UINT64_C(1) << 40))

/* Every task's calls; see disguise/call_table.h. Task 1's table grows down from the top. */
#define WINDOW_CALLS UINT64_C(0x00c0000000000000)
#define CALL_TABLE_TOP UINT64_C(0x00ca11ca11000000)
#define CALL_TABLE_TASK_STRIDE UINT64_C(0x20000000)
#define WINDOW_CALLS_END (CALL_TABLE_TOP + CALL_TABLE_TASK_STRIDE)

/* A part of that window which holds no data. Handlers return there; see disguise/trampolines.h. */
#define TRAMPOLINES UINT64_C(0x00ca11ca29000000)
#define TRAMPOLINES_END UINT64_C(0x00ca11ca29100000)

/* The two halves of the address of an instruction to disassemble; see packets/extension.h. */
#define WINDOW_DISASSEMBLY UINT64_C(0x00ca11cb00000000)
#define WINDOW_DISASSEMBLY_UPPER UINT64_C(0x00ca11cc00000000)
#define WINDOW_DISASSEMBLY_END UINT64_C(0x00ca11cd00000000)

/* The registers of each frame: the call table's addresses again, with a number in the top byte. */
#define WINDOW_REGISTERS UINT64_C(0x0100000000000000)
#define WINDOW_REGISTERS_END UINT64_C(0xa000000000000000)

/* More words of each frame, likewise; see disguise/variable_spaces.h. */
#define WINDOW_FRAMES UINT64_C(0xa000000000000000)
#define WINDOW_FRAMES_END UINT64_C(0xff00000000000000)

/* The words that a frame has there. */
enum frame_word {
    FRAME_WORD_LOCAL,    /* gdb reads this on its way to a local */
    FRAME_WORD_SELECTED, /* the extension reads this for the selected frame, and lldb writes it */
    FRAME_WORD_POINTERS, /* read on the way to a local with pointers: 1 if lldb can follow them */
    FRAME_WORD_GLOBALS, /* two for each image: lldb's shift of a global, and then a flag as above */
};

/* How far a frame's word lies from its cursor in the call table. A top byte has four of them. */
static inline uint64_t frame_word_offset(uint64_t word)
{
    return WINDOW_FRAMES + (word / 4 << 56) + word % 4 * sizeof(uint64_t);
}

/* A global's slot holds what to add to the address at which it was linked. */
static inline uint64_t global_slot(unsigned image_number, uint64_t address)
{
    return WINDOW_GLOBALS + image_number * WINDOW_SLOT_SIZE + address;
}
