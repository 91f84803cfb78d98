"""Small Why programs that several test files use, and Why's numbers in the protocol."""

from harness.support import PROGRAMS

SP, R0, A0, T0 = 2, 7, 23, 39
RAX, RSP, R12, RIP, RING, INSTRUCTIONS = 128, 135, 140, 144, 185, 190

POOL = PROGRAMS / "checks" / "pool.wasm"

SPIN = """#text
@main
    $t0++
    : main
"""

SELF_JUMP = """#text
@main
    : main
"""

REST = """#text
@main
    <rest>
    <halt>
"""

LONG_SLEEP = """#text
@main
    2000000000 -> $t0
    <sleep $t0>
    <halt>
"""

CHATTER = """#text
@main
    -1 -> $t0
@again
    <prb $t0>
    : again
"""

STORES = """#text
@main
    1 -> $t0
    2 -> $t1
@first
    $t0 -> [word]
    $t1 -> [word]
@load
    [word] -> $t2
    &word -> $t3
    $t3 + 7 -> $t3
@last_byte
    $t0 -> [$t3] /b
    <halt>
%data
@word
%8b 0
@scratch
%fill 256 0
"""

# Prints each key's code in hex, and halts after a newline.
KEYS = """#text
@main
    %rit vectors
    <p "ready ">
@wait
    <rest>
    : wait
%type on_key function
@on_key
    <prx $e2>
    <prc ' '>
    $e2 ~ 10
    *: $e0
    <halt>
%data
@vectors
%fill 56 0
%8b on_key
%fill 192 0
"""

# The timer is due again by the time its handler returns.
TICKING = """#text
@main
    %rit vectors
    %time 0
@again
    $t0++
    $t1++
    :: work
    : again
%type work function
@work
    $t2++
    : $rt
%type on_timer function
@on_timer
    $k0++
    %time 0
    : $e0
%data
@vectors
%8b 0
%8b 0
%8b on_timer
%fill 232 0
"""

AREA = """#text
@main
    :: _ZN3geo4areaEl
    <halt>
@_ZN3geo4areaEl
    $a0 / $0 -> $r0
    : $rt
"""

TIMER_TABLE = "%data\n@vectors\n%fill 16 0\n%8b on_timer\n%fill 232 0\n"

# The timer swaps two tasks that run the same loop.
TWO_TASKS = """#text
@main
    %rit vectors
    &task -> $k1
    %time 1
%type task function
@task
    $s0 < 300 -> $t1
    : work if $t1
    %di
@done
    <halt>
@work
    $s0++
    : task
%type on_timer function
@on_timer
    $e0 -> $k0; $k1 -> $e0; $k0 -> $k1
    %time 1
    : $e0
""" + TIMER_TABLE

# Both the loop and the timer's handler call `work`, and the timer is always due.
SHARED_FUNCTION = """#text
@main
    %rit vectors
    %time 0
@loop
    :: work
    $s0 < 100 -> $t1
    : loop if $t1
    %di
@done
    <halt>
%type work function
@work
    $s0++
    : $rt
%type on_timer function
@on_timer
    $rt -> $k0
    :: work
    $k0 -> $rt
    %time 0
    : $e0
""" + TIMER_TABLE

CLEARING = """#text
@main
    7 -> $t0
    $t0 -> [b]
    $t0 -> [c]
    24 -> $t0
    &a -> $t1
@clear
    memset $t0 x $0 -> $t1
@cleared
    <>
    <>
@done
    <halt>
%data
@a
%8b 0
@b
%8b 0
@c
%8b 0
"""

INTERRUPTED = """#text
@main
    %rit vectors
    2 -> $t0
@here
    3 -> $t0
    :: work
    <halt>
%type work function
@work
    $t1++
    : $rt
%type on_timer function
@on_timer
    <>
    : $e0
""" + TIMER_TABLE

READER = """#text
@main
    0x10000 -> $a2; 100 -> $a3; <io read>
    0x10000 -> $t0
@next
    [$t0] -> $t1 /b
    $t1 == 0 -> $t2
    : done if $t2
    <prc $t1>
    $t0++
    : next
@done
    <halt>
"""

MIDDLE, TOP = 0xffff800000000000, 0xffffffffffff0000

KERNEL = (PROGRAMS / "kernels" / "high.wasm").read_text()


def writer(record="AAAAAAA", position="$r0"):
    """Writes a line of eight bytes, by default at the end of the disk."""
    return f"""#text
@main
    <io getsize>
    {position} -> $a2; <io seekabs>
@before
    &record -> $a2; 8 -> $a3; <io write>
@after
    <p "written">
    <halt>
%data
@record
%string "{record}\\n"
"""


def line_of(text, part):
    return next(number for number, line in enumerate(text.splitlines(), 1) if part in line)
