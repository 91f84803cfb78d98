"""Small files that repeat one long name or list, so that their meaning is vast."""

import re
import subprocess

import pytest

from harness import recording_format as form
from harness.support import PATIENCE, PROGRAMS, WHYDBG, debug, memory_cap, values, whydbg

MIB = 1 << 20
RETURNS = PROGRAMS / "native" / "main-returns" / "returns.wasm"


@pytest.fixture
def repeated_name(source, tmp_path):
    """A recording with no lines, whose 300,000 jumps each name a symbol of 1,000 letters."""
    file = tmp_path / "run.whyrec"
    name = "x" * 1000
    whydbg("run", source(f"#text\n@main\n: {name}\n@{name}\n<halt>\n"), "--record", file)
    content = form.read(file)
    code, = content.sections
    jump = content.bytes[code.offset:code.offset + 8]
    content.bytes = content.bytes[:code.offset] + jump * 300000
    code.size = 8 * 300000
    content.files = content.sources = content.lines = []
    return form.write(file, content)


def test_no_vast_listing_is_made(repeated_name, tmp_path):
    done = whydbg("elf", repeated_name, "-o", tmp_path / "symbols", status=0,
                  preexec_fn=memory_cap(512 * MIB))
    assert "no listing to show" in done.err and "limit of 192 MiB" in done.err


def test_a_vast_dump_takes_little_memory(repeated_name):
    with subprocess.Popen([WHYDBG, "dump", repeated_name], stdout=subprocess.PIPE,
                          preexec_fn=memory_cap(128 * MIB)) as process:
        size = sum(map(len, iter(lambda: process.stdout.read(MIB), b"")))
        assert process.wait(PATIENCE) == 0 and size > 300000 * 1000


def listing(number, items):
    return f"!{number} = !{{{', '.join(f'!{item}' for item in items)}}}\n"


def member(number, name, type):
    return f'!{number} = !DIDerivedType(tag: DW_TAG_member, name: "{name}", baseType: !{type})\n'


def composite(number, tag, elements):
    return f"!{number} = !DICompositeType(tag: DW_TAG_{tag}, size: 32, elements: !{elements})\n"


# Each makes !1000 a union whose elements are !1001.
SHARED_NAME = (listing(1001, [1002] * 20000) + member(1002, "n" * 100000, 1003)
               + '!1003 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)\n')
SHARED_LIST = (listing(1001, range(10000, 16000)) + listing(1002, [1003] * 6000)
               + '!1003 = !DIEnumerator(name: "e", value: 1)\n'
               + "".join(member(number, "m", number + 10000)
                         + composite(number + 10000, "enumeration_type", 1002)
                         for number in range(10000, 16000)))


def test_a_function_with_a_vast_number_of_statics_keeps_its_locals(source):
    ir = (PROGRAMS / "native" / "block-frame" / "p.ll").read_text()
    scope = re.search(r'(!\d+) = distinct !DISubprogram\(name: "sum"', ir)[1]
    type = re.search(r"(!\d+) = !DIBasicType", ir)[1]
    source(ir + "".join(f'!{number} = !DIGlobalVariable(name: "v{number}", scope: {scope}, '
                        f"line: 6, type: {type})\n" for number in range(1000, 201000)), "p.ll")
    program = source((PROGRAMS / "native" / "block-frame" / "p.wasm").read_text(), "p.wasm")
    assert values(debug(program, "break p.c:14", "continue", "print acc")) == ["5"]


@pytest.mark.parametrize("nodes", [SHARED_NAME, SHARED_LIST], ids=["name", "list"])
def test_ir_that_shares_too_much_is_not_used(source, tmp_path, nodes):
    text = re.sub(r"(DIGlobalVariable\(.*type: )!\d+", r"\1!1000",
                  RETURNS.with_suffix(".ll").read_text())
    source(text + composite(1000, "union_type", 1001) + nodes, "program.ll")
    done = whydbg("elf", source(RETURNS.read_text()), "-o", tmp_path / "symbols", status=0,
                  preexec_fn=memory_cap(128 * MIB))
    assert "not used: its lists repeat their items" in done.err
