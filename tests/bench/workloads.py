"""The programs that are measured: the compiled benchmarks, and generated ones."""

import struct
from dataclasses import dataclass
from pathlib import Path

from harness import Bench, require, run

CORPUS = Path(__file__).resolve().parents[1] / "programs" / "why"
PROGRAMS = Path(__file__).resolve().parent / "programs"
ENTRY = ":: main\n<halt>\n"

# Maps all 128 MiB onto themselves: five upper tables in a row, then eight of the last level.
# The ending prints 1, to show that paging was on.
MEMORY = 128 << 20
PAGING_ENDING = "%page -> $k0; <prd $k0>\n"
PAGING = """
0x4000000 -> $k0; %setpt $k0
@upper; $k0 + 0x801 -> $k1; $k1 -> [$k0]; $k0 += 0x800; $k0 ~ 0x4002000; -: upper
0x4002801 -> $k1
@fifth; $k1 -> [$k0]; $k0 += 8; $k1 += 0x800; $k0 ~ 0x4002040; -: fifth
0x4002800 -> $k0; 7 -> $k1
@pages; $k1 -> [$k0]; $k0 += 8; $k1 += 0x10000; $k1 ~ 0x8000000; -: pages
%page on
"""

TEN_TIMES = "10 -> $k5\n@again; :: main; $k5--; +: again\n"
TEN_TIMES_IN_C = """
#define main once
#include "{}"
#undef main
int main(void) {{ for (int i = 0; i < 10; i++) once(); }}
"""

# With glibc, gdb puts breakpoints of its own on longjmp for every `next`.
WITHOUT_LIBC = """
#include "{}"
int putchar(int character) {{ return character; }}
int printf(const char *format, ...) {{ return !format; }}
void _start(void) {{ main(); __builtin_trap(); }}
"""

# Both fill an array with words that do not compress, and then reach `filled`.
ARRAY_WORDS = 2 << 20
ARRAY_STEP = 0x7654321
ARRAY_IN_C = f"""
unsigned long array[{ARRAY_WORDS}];
void filled(void) {{}}
int main(void)
{{
    for (unsigned long i = 0, word = 1; i < {ARRAY_WORDS}; i++)
        array[i] = word *= {ARRAY_STEP};
    filled();
}}
"""
ARRAY_IN_WHY = f"""#text
0x1000000 -> $t0; 1 -> $lo
@fill; $lo * {ARRAY_STEP}; $lo -> [$t0]; $t0 += 8; $t0 ~ 0x2000000; -: fill
%type filled function
@filled; <halt>
"""


def array_content() -> bytes:
    words = [ARRAY_STEP]
    while len(words) < ARRAY_WORDS:
        words.append(words[-1] * ARRAY_STEP % 2**64)
    return struct.pack(f"<{ARRAY_WORDS}Q", *words)


def write(bench: Bench, name: str, text: str) -> Path:
    path = bench.folder / name
    path.write_text(text)
    return path


def assemble(bench: Bench, name: str, text: str) -> Path:
    binary = bench.folder / f"{name}.why"
    run([bench.whydbg, "asm", write(bench, f"{name}.wasm", text), "-o", binary])
    return binary


def compile_c(bench: Bench, source: Path, compiler: str, *flags: str) -> Path:
    binary = bench.folder / f"{source.stem}-{compiler}"
    if not binary.exists():
        run([compiler, "-O0", "-g", "-static", *flags, source, "-o", binary])
    return binary


def for_host(bench: Bench, source: Path, *flags: str) -> Path:
    return compile_c(bench, source, "gcc", *flags)


def for_qemu(bench: Bench, source: Path, *flags: str) -> Path:
    return compile_c(bench, source, "riscv64-linux-gnu-gcc", *flags)


@dataclass(frozen=True)
class Compiled:
    """A C program, and the same in Why's assembly."""

    folder: Path
    name: str

    def file(self, extension: str) -> Path:
        return self.folder / f"{self.name}.{extension}"

    def line_with(self, text: str) -> str:
        lines = self.file("c").read_text().splitlines()
        return f"{self.name}.c:{1 + [text in line for line in lines].index(True)}"

    def with_entry(self, bench: Bench, variant: str, entry: str) -> Path:
        source = self.file("wasm").read_text()
        require(ENTRY in source, f"{self.name} does not start as expected")
        return assemble(bench, f"{self.name}-{variant}", source.replace(ENTRY, f"{entry}<halt>\n"))

    def inside(self, bench: Bench, variant: str, wrapper: str) -> Path:
        return write(bench, f"{self.name}-{variant}.c", wrapper.format(self.file("c")))


CALLS, MATRIX, SIEVE = (Compiled(CORPUS / name, name)
                        for name in ["bench_calls", "bench_matrix", "bench_sieve"])
RECORDS = Compiled(PROGRAMS / "records", "records")


def many_pages(bench: Bench) -> Compiled:
    """3,000 functions on 300 pages, in the style of ll2w. Each calls one that is far from it."""
    count, turns, steps = 3000, 500, 6
    saved = ["$rt", "$fp", "$m5", "$t0", "$t1", "$t2"]
    why = ["#text", "%code", ENTRY, "@main", "[ $rt", f"{turns} -> $s0", "1 -> $a0", "@turn",
           *(f":: step{index}; $r0 -> $a0" for index in range(0, count, 10)),
           "$s0--; +: turn", "<prd $a0>", "] $rt", ": $rt"]
    c = ["#include <stdio.h>", *(f"long step{index}(long);" for index in range(count))]
    for index in range(count):
        callee = (index * 1231 + 1) % count if index % 10 < 9 else None
        why += [f"@step{index}", *(f"[ {name}" for name in saved), "$sp -> $fp", "$sp - 8 -> $sp",
                "$sp % 8 -> $m0", "$sp - $m0 -> $sp", "$sp -> $t0", "$a0 -> [$t0]"]
        c.append(f"long step{index}(long x) {{")
        for step in range(steps):
            why += ["[$t0] -> $t1", f"$t1 + {index + step} -> $t2", f"$t2 x {step + 1} -> $t1",
                    "$t1 -> [$t0]"]
            c.append(f"    x = (x + {index + step}) ^ {step + 1};")
        why.append("[$t0] -> $a0")
        why.append("$a0 -> $r0" if callee is None else f":: step{callee}")
        why += ["$fp -> $sp", *(f"] {name}" for name in reversed(saved)), ": $rt"]
        c.append("    return x; }" if callee is None else f"    return step{callee}(x); }}")
    c += [f"int main(void) {{ long x = 1; for (int i = 0; i < {turns}; i++) {{",
          *(f"    x = step{index}(x);" for index in range(0, count, 10)),
          '} printf("%ld", x); return 0; }']
    write(bench, "many_pages.wasm", "\n".join([*why, ""]))
    write(bench, "many_pages.c", "\n".join([*c, ""]))
    return Compiled(bench.folder, "many_pages")


def large_source(instructions: int, line_records: int) -> str:
    """Functions of 100 instructions, with calls and branches, and with lines in 100 files."""
    functions = max(1, instructions // 100)
    files = min(functions, 100)
    debug = [f'1 "file{index}.c"' for index in range(files)]
    debug += [f'2 "function{index}"' for index in range(functions)]
    code = [":: function0", "<halt>"]
    for index in range(functions):
        name = f"function{index}"
        body = [f"$t{step % 10} + {step} -> $s{step % 7}" for step in range(96)]
        body += [f": __{name}_label1 if $0", f":: function{(index + 1) % functions} if $0",
                 "[$g] -> $t0", ": $rt"]
        code += [f"@{name}", f"@__{name}_label1"]
        for step, instruction in enumerate(body):
            if step * instructions < 100 * line_records:
                line = index // files * 100 + step + 1
                debug.append(f"3 {index % files} {line} 1 {files + index}")
            code.append(f"{instruction} !{len(debug) - 1}")
    return "\n".join(["#debug", *debug, "#text", *code, ""])


def compiled_function(index: int, node: int) -> tuple[list[str], list[str], list[str]]:
    """The code, IR and metadata of a function that reads a field of its own struct 20 times."""
    name, struct = f"function{index}", f"%struct.node{index}"
    code = [f"@{name}", f"@__{name}_label1", "[ $rt", "[ $fp", "[ $m5", "$sp -> $m5", "$sp -> $fp",
            "$a0 -> $t0", "$sp - 8 -> $sp",
            "$sp % 8 -> $m0", "$sp - $m0 -> $sp", "$sp - 8 -> $sp", "$sp -> $t1", "$t0 -> [$t1]"]
    ir = [f"{struct} = type {{ ptr, i64 }}", f"define void @{name}(ptr %0) !dbg !{node} {{",
          "  %2 = alloca ptr, align 8", "  store ptr %0, ptr %2, align 8",
          f"    #dbg_declare(ptr %2, !{node + 1}, !DIExpression(), !{node + 7})"]
    metadata = [
        f'distinct !DISubprogram(name: "{name}", scope: !1, line: 1, type: !{node + 2})',
        f'!DILocalVariable(name: "node", arg: 1, scope: !{node}, type: !{node + 3})',
        f"!DISubroutineType(types: !{{null, !{node + 3}}})",
        f"!DIDerivedType(tag: DW_TAG_pointer_type, baseType: !{node + 4}, size: 64)",
        f'!DICompositeType(tag: DW_TAG_structure_type, name: "node{index}", size: 128, '
        f"elements: !{{!{node + 5}, !{node + 6}}})",
        f'!DIDerivedType(tag: DW_TAG_member, name: "next", baseType: !{node + 3}, size: 64)',
        '!DIDerivedType(tag: DW_TAG_member, name: "key", baseType: !2, size: 64, offset: 64)']
    for step in range(20):
        value, place = 3 * step + 3, f", !dbg !{node + len(metadata)}"
        code += ["[$t1] -> $t2", "$t2 + 8 -> $t3", "[$t3] -> $t4"]
        ir += [f"  %{value} = load ptr, ptr %2, align 8{place}",
               f"  %{value + 1} = getelementptr {struct}, ptr %{value}, i32 0, i32 1{place}",
               f"  %{value + 2} = load i64, ptr %{value + 1}, align 8{place}"]
        metadata.append(f"!DILocation(line: {step + 2}, column: 5, scope: !{node})")
    code += ["$fp -> $sp", "] $m5", "] $fp", "] $rt", ": $rt"]
    return code, [*ir, "  ret void", "}"], metadata


def compiled_program(functions: int) -> tuple[str, str]:
    """Assembly in the style of ll2w, and the IR that it would have come from."""
    code = ["#text", *(f":: function{index} if $0" for index in range(functions)), "<halt>"]
    ir: list[str] = []
    metadata = ["distinct !DICompileUnit(language: DW_LANG_C99, file: !1)",
                '!DIFile(filename: "nodes.c")',
                '!DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)']
    for index in range(functions):
        for whole, part in zip([code, ir, metadata], compiled_function(index, len(metadata))):
            whole += part
    ir += [f"!{number} = {node}" for number, node in enumerate(metadata)]
    return "\n".join([*code, ""]), "\n".join([*ir, ""])
