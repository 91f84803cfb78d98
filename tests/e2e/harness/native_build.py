"""Compiles a test program for this machine, with the clang that compiled it for Why.

The IR is edited on the way. test_native_sessions.py says why each edit is allowed.
"""

import itertools
import re
import subprocess

from harness.support import PATIENCE

CLANG = "clang-13"

# Without libc, a program has no names but its own, as it has under whydbg.
START = "int main(void); void _start(void) { main(); __builtin_trap(); }"

FILLING = '@filling = private constant [64 x i8] c"' + r"\AA" * 64 + '", align 16\n'

# What gdb prints for an integer of each size, and for a pointer, that holds only the filling.
UNASSIGNED = ["-86", "-21846", "-1431655766", "-6148914691236517206", "0xaaaaaaaaaaaaaaaa"]


def drop_jumps_to_next_block(ir):
    """At -O0, LLVM keeps such a jump only if it is its block's one instruction."""
    numbers = itertools.count()
    return re.sub(r"^  br label %(\d+)\b.*\n\n\1:",
                  lambda jump: f"  %unused{next(numbers)} = add i8 0, 0\n{jump[0]}", ir, flags=re.M)


def follow_calls_with_nop(ir):
    return re.sub(r"^  (?:%\d+ = )?call (?!void @llvm\.).*(, !dbg !\d+)$",
                  r'\g<0>\n  call void asm sideeffect "nop", ""()\1', ir, flags=re.M)


def fill_new_locals(ir):
    """The filling has no line, so it is part of the prologue."""
    return re.sub(r"^  %(\d+) = alloca (.*), align \d+$",
                  r"\g<0>\n  %filling\1 = load \2, \2* bitcast ([64 x i8]* @filling to \2*)"
                  r"\n  store \2 %filling\1, \2* %\1", ir, flags=re.M) + FILLING


def compile_natively(sources, binary):
    """Returns the IR of all the sources, as clang wrote it."""
    modules = {}
    for source in sources:
        path = binary.with_name(f"{source.name}.ll")
        modules[path] = subprocess.check_output(
            [CLANG, "-S", "-emit-llvm", "-O0", "-g", "-fno-exceptions", "-fno-rtti", source.name,
             "-o", "-"], cwd=source.parent, text=True, timeout=PATIENCE)
        path.write_text(
            fill_new_locals(follow_calls_with_nop(drop_jumps_to_next_block(modules[path]))))
    subprocess.run([CLANG, "-O0", "-static", "-nostdlib", *modules, "-x", "c", "-", "-o", binary],
                   input=START, text=True, check=True, timeout=PATIENCE)
    return list(modules.values())
