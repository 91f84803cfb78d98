"""Small Why programs that several test files use, and Why's numbers in the protocol."""

SP, R0, A0, T0 = 2, 7, 23, 39
RAX, RSP, R12, RIP, RING, INSTRUCTIONS = 128, 135, 140, 144, 185, 190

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


def line_of(text, part):
    return next(number for number, line in enumerate(text.splitlines(), 1) if part in line)
