"""No output may replace a file that a program is read from, however it is reached."""

import shutil

import pytest

from harness.support import EXAMPLES, whydbg

FILES = {"main.wasm": '#include\n"middle.wasm"\n#text\n@main\n:: f\n<halt>\n',
         "middle.wasm": '#include\n"lib.wasm"\n#text\n<>\n',
         "lib.wasm": "#text\n@f\n: $rt\n",
         "a.check": "continue\nexpect-exit 0\n"}

COMMANDS = ["asm main.wasm -o", "link main.wasm -o", "elf main.wasm -o", "run main.wasm --trace",
            "run main.wasm --state", "run main.wasm --coverage", "check main.wasm a.check --junit",
            "check main.wasm a.check --coverage", "check main.wasm a.check --packet-log",
            "serve --stdio main.wasm --packet-log", "debug --gdb true main.wasm --packet-log"]


@pytest.fixture
def folder(source, tmp_path):
    for name, text in FILES.items():
        source(text, name)
    (tmp_path / "symbolic").symlink_to("lib.wasm")
    (tmp_path / "hard").hardlink_to(tmp_path / "lib.wasm")
    return tmp_path


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("output", ["middle.wasm", "lib.wasm", "symbolic", "hard"])
def test_an_included_file_is_refused(folder, command, output):
    before = contents(folder)
    done = whydbg(*command.split(), output, cwd=folder, status=2)
    assert done.err == f"{output}: the output would replace an input file\n"
    assert contents(folder) == before


@pytest.mark.parametrize("command", COMMANDS)
def test_a_copy_of_it_is_not(folder, command):
    (folder / "copy.wasm").write_text(FILES["lib.wasm"])
    whydbg(*command.split(), "copy.wasm", cwd=folder, status=0)


@pytest.mark.parametrize("command", COMMANDS)
def test_the_c_source_is_refused(folder, command):
    for name in ("scores.c", "scores.wasm"):
        shutil.copy(EXAMPLES / "tutorial" / name, folder)
    before = contents(folder)
    done = whydbg(*command.replace("main.", "scores.").split(), "scores.c", cwd=folder, status=2)
    assert done.err.startswith("scores.c: the output would replace an input file\n")
    assert contents(folder) == before


def test_no_other_output_is_touched_before_the_refusal(folder):
    before = contents(folder)
    whydbg("check", "main.wasm", "a.check", "--packet-log", "log", "--junit", "lib.wasm",
           cwd=folder, status=2)
    assert contents(folder) == before


def test_an_object_that_is_included_through_a_link_is_refused(folder):
    whydbg("asm", "lib.wasm", "-o", "lib.why", cwd=folder, status=0)
    (folder / "middle.wasm").unlink()
    (folder / "middle.wasm").symlink_to("lib.why")
    before = contents(folder)
    assert "would replace" in whydbg("link", "main.wasm", "-o", "lib.why", cwd=folder, status=2).err
    assert contents(folder) == before
