"""UTF-16 and UTF-32 are known by their byte-order mark, and a debugger shows them decoded."""

import pytest

from harness.support import assert_in_order, corpus, debug, debug_with_extension, whydbg

TEXTS = {"a.wasm": "#text\n<halt>\n", "a.risc": "ret 0\n", "a.wgc": "halt\n",
         "a.why": corpus("flow").read_text(), "a": "#text\n<halt>\n"}

MAIN = '#include\n"parts/greet.wasm"\n#text\n@main\n\t:: greet // déjà vu\n\t<halt>\n'
GREET = "#text\n@greet\n\t7 -> $t0 // \U0001f600\n\t: $rt\n"


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("name", TEXTS)
def test_a_program_with_no_mark_is_refused(tmp_path, name, encoding):
    (tmp_path / name).write_bytes(TEXTS[name].encode(encoding))
    assert "save it as UTF-8" in whydbg("run", tmp_path / name, status=2).err


def test_a_script_with_no_mark_is_refused(tmp_path):
    (tmp_path / "a.gdb").write_bytes("expect 1\n".encode("utf-16-le"))
    assert "save it as UTF-8" in whydbg("check", corpus("flow"), tmp_path / "a.gdb", status=2).err


@pytest.mark.parametrize("end", [b"x", b"\x00\xd8", b"\x00\xdcx\x00"])
def test_a_malformed_character_is_refused(tmp_path, end):
    (tmp_path / "a.wasm").write_bytes("#text\n<halt>\n//".encode("utf-16") + end)
    assert "UTF-16 does, but cannot be decoded" in whydbg("run", tmp_path / "a.wasm", status=2).err


def save(folder, main_encoding, part_encoding):
    (folder / "parts").mkdir()
    (folder / "parts" / "greet.wasm").write_bytes(GREET.encode(part_encoding))
    (folder / "main.wasm").write_bytes(MAIN.replace("\n", "\r\n").encode(main_encoding))
    return folder / "main.wasm"


def assert_is_shown(text):
    assert_in_order(text, "5\t\t:: greet // déjà vu\n", "parts/greet.wasm:3\n",
                    "3\t\t7 -> $t0 // \U0001f600\n")


LOOK = ["list main.wasm:5,5", "break parts/greet.wasm:3", "continue"]


@pytest.mark.parametrize("encodings", [("utf-16", "utf-8"), ("utf-8", "utf-32"),
                                       ("utf-16", "utf-16")])
def test_gdb_shows_a_wide_source(tmp_path, encodings):
    assert_is_shown(debug(save(tmp_path, *encodings), *LOOK))


def test_gdb_shows_a_wide_source_of_a_recording(tmp_path):
    program = save(tmp_path, "utf-16", "utf-16")
    whydbg("run", "--record", tmp_path / "a.whyrec", program, status=0)
    program.unlink()
    assert_is_shown(debug_with_extension(tmp_path / "a.whyrec", "monitor goto 0", *LOOK))
