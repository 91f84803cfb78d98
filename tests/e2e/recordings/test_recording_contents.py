"""What may go into a recording, and what a small one may cost whoever opens it."""

import re
from pathlib import Path

import pytest

from harness import guests, recording_format as form
from harness.recording_format import NUMBER, blank, encode
from harness.support import memory_cap, whydbg

FILE = Path("run.whyrec")
SECRET = b"BEGIN PRIVATE KEY\n"
MIB = 1 << 20


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def record_binary_naming(*names):
    """Returns the warnings, and the names that `dump` lists."""
    entries = "".join(f'1 "{name}"\n' for name in names) + '2 "main"\n'
    entries += "".join(f"3 {number} 1 1 {len(names)}\n" for number in range(len(names)))
    code = "".join(f"<> !{len(names) + 1 + number}\n" for number in range(len(names)))
    Path("p.wasm").write_text(f"#debug\n{entries}#text\n@main\n{code}<halt>\n")
    whydbg("link", "p.wasm", "-o", "p.why", status=0)
    Path("p.wasm").unlink()
    warnings = whydbg("run", "p.why", "--record", FILE, status=0).err
    return warnings, re.findall(r"^ +\d+ bytes  (.*)$", whydbg("dump", FILE, status=0).out, re.M)


class TestOnlySources:
    @pytest.mark.parametrize("name", ["id_rsa", ".env", "key.pem", "c", "p.ll", "a.c.txt",
                                      "__init__.py", "list map"])
    def test_another_file_is_left_out(self, tmp_path, name):
        secret = tmp_path / "home" / name
        secret.parent.mkdir()
        secret.write_bytes(SECRET)
        warnings, listed = record_binary_naming(secret)
        assert f"{name} is not a C, C++ or assembly source, and will not be recorded" in warnings
        assert not listed and SECRET not in form.unpack(FILE.read_bytes())

    def test_a_link_is_judged_by_what_it_leads_to(self):
        Path("id_rsa").write_bytes(SECRET)
        Path("real.c").write_text("int x;\n")
        for link, target in ("a.c", "id_rsa"), ("vector", "a.c"), ("alias", "real.c"):
            Path(link).symlink_to(target)
        warnings, listed = record_binary_naming("a.c", "vector", "alias")
        assert "a.c and 1 more of its files are not" in warnings
        assert listed == ["alias"] and SECRET not in form.unpack(FILE.read_bytes())

    def test_sources_and_headers_go_in(self):
        names = ["a.c", "b.C", "c.cpp", "d.h", "e.ipp", "f.S", "algorithm", "version", "__tree"]
        for name in names:
            Path(name).write_text(f"// {name}\n")
        assert record_binary_naming(*names) == ("", names)
        assert {f"// {name}\n".encode() for name in names} <= set(form.read(FILE).sources)

    @pytest.mark.parametrize("text", ['#include\n"part"\n#text\n@main\n:: f\n<halt>\n',
                                      "addi r1 r0 7\nret r0\n"], ids=["why", "risc"])
    def test_what_was_assembled_goes_in_under_any_name(self, text):
        Path("program.txt").write_text(text)
        Path("part").write_text("#text\n@f\n: $rt\n")
        assert not whydbg("run", "program.txt", "--record", FILE, status=0).err
        parts = {text.encode(), *([Path("part").read_bytes()] if "part" in text else [])}
        assert set(form.read(FILE).sources) == parts


def repeated(count, item, layout):
    return encode(count, NUMBER) + encode(item, layout) * count


def nested_paths(count):
    return encode([b"%d/a/b/c/d/e/f/g.c" % number for number in range(count)], [form.BYTES])


FOR_ITS_SIZE = "pass the limit for a file of its size"
# Where a field only states a size, the refusal must come before the bytes are looked for.
COSTLY = {
    "one-source": (lambda: {"sources": b"\1" + encode(400 * MIB, NUMBER)}, "limit of 16 MiB"),
    "sources": (lambda: {"files": repeated(5, b"a.c", form.BYTES),
                         "sources": b"\5" + encode(bytes(15 * MIB), form.BYTES) * 4
                         + encode(15 * MIB, NUMBER)}, FOR_ITS_SIZE),
    "file-names": (lambda: {"files": repeated(4 * MIB, b"", form.BYTES)}, FOR_ITS_SIZE),
    "fewer-file-names": (lambda: {"files": repeated(100001, b"", form.BYTES)}, "100000 files"),
    "types": (lambda: {"types": encode(16000000, NUMBER)}, FOR_ITS_SIZE),
    "symbols": (lambda: {"symbols": repeated(MIB, blank(form.CONTENT["symbols"][0]),
                                             form.CONTENT["symbols"][0])}, FOR_ITS_SIZE),
    "nested-paths": (lambda: {"files": nested_paths(10000),
                              "sources": repeated(10000, b"x", form.BYTES)}, FOR_ITS_SIZE),
    "unread-input": (lambda: {"unread": encode(500 * MIB, NUMBER)}, FOR_ITS_SIZE),
    "one-name": (lambda: {"release": encode(100 * MIB, NUMBER)}, FOR_ITS_SIZE),
    "program": (lambda: {"bytes": encode(900 * MIB, NUMBER)}, "out of its range"),
    "answers": (lambda: {"answers": encode(100000000, NUMBER)}, "limit of 512 MiB"),
    "one-answer": (lambda: {"answers": b"\1" + bytes(5) + encode(400 * MIB, NUMBER)},
                   "could not have happened"),
}


@pytest.mark.parametrize("name", COSTLY)
def test_a_small_file_that_would_cost_much_is_refused(source, tmp_path, monkeypatch, name):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    whydbg("run", source(guests.STORES), "--record", FILE)
    make_fields, message = COSTLY[name]
    FILE.write_bytes(form.pack_with(form.read(FILE), **make_fields()))
    assert FILE.stat().st_size < 20000
    done = whydbg("elf", FILE, "-o", "symbols", status=2, preexec_fn=memory_cap(160 * MIB))
    assert message in done.err and not (tmp_path / "cache").exists()


def test_a_large_program_that_packs_well_is_not_refused(source):
    program = source("#text\n@main\n" + "<>\n" * 600000 + "<halt>\n%data\n%fill 20000000 0\n")
    whydbg("run", program, "--record", FILE, status=0)
    whydbg("run", FILE, status=0)
