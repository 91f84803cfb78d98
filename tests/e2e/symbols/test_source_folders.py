"""Sources are found through the IR's folders, wherever the program lies and the tree has gone."""

import os
import re
import shutil

import pytest

from harness.ide import DapClient, Workspace, install_cdt_adapter
from harness.native_cases import project
from harness.support import assert_in_order, debug, whydbg


@pytest.fixture(params=["in place", "moved", "copied"])
def placed(request, tmp_path):
    """A copied tree must show its own sources, so the first tree's are spoilt."""
    def place(case):
        first, second = project(case, tmp_path / "first"), tmp_path / "far" / "second"
        if request.param == "in place":
            return first
        shutil.copytree(first, second)
        for path in first.rglob("*.c"):
            path.write_text("spoilt\n" * 10)
        if request.param == "moved":
            shutil.rmtree(first)
        return second
    return place


def test_two_files_of_one_name(placed):
    root = placed("source-folders")
    text = debug(root / "p.wasm", "break disk/util.c:4", f"break {root}/net/util.c:4", "continue",
                 "continue", "info source", cwd="/")
    assert_in_order(text, "state += n;", "state -= k;", f"Located in {root}/disk/util.c")
    assert "locations" not in text


def test_coverage_keeps_them_apart(placed, tmp_path):
    root = placed("source-folders")
    assert "warning" not in whydbg("run", root / "p.wasm", "--coverage", tmp_path / "c.info").err
    counts = re.findall(r"^SF:(.*)\n(?:.*\n)*?DA:4,(\d+)", (tmp_path / "c.info").read_text(), re.M)
    assert counts == [(f"{root}/disk/util.c", "2"), (f"{root}/main.c", "1"),
                      (f"{root}/net/util.c", "1")]


@pytest.mark.parametrize("case, program, source, line", [
    ("build-folder", "build/p.wasm", "src/p.c", "3\t\treturn 0;"),
    ("out-folder", "out/a.wasm", "src/a.c", "3\t    volatile long zero = 0;")])
@pytest.mark.parametrize("has_ir", [True, False])
def test_a_program_that_is_built_in_another_folder(placed, case, program, source, line, has_ir):
    root = placed(case)
    if not has_ir:
        (root / program).with_suffix(".ll").unlink()
        shutil.rmtree(root.parents[1] / "first", ignore_errors=True)
    text = debug(root / program, f"break {root / source}:3", "continue", "info source", cwd="/")
    assert_in_order(text, f"{source}:3\n{line}", f"Located in {root / source}")


@pytest.mark.parametrize("has_ir", [True, False])
def test_a_name_that_leads_up_is_kept(tmp_path, has_ir):
    root = project("out-folder", tmp_path / "project")
    ir, program = root / "out" / "a.ll", root / "out" / "a.wasm"
    for path in ir, program:
        path.write_text(path.read_text().replace('"src/a.c"', '"../src/a.c"')
                        .replace(f'"{root}"', f'"{root}/out"'))
    if not has_ir:
        ir.unlink()
    assert "main () at ../src/a.c:4\n4\t    return" in debug(program, "break ../src/a.c:4", "c")
    (root / "a.check").write_text("break main\ncontinue\nexpect-at ../src/a.c:3\n")
    whydbg("check", program, root / "a.check", status=0)


def test_a_program_that_is_far_from_its_sources(tmp_path):
    root = project("out-folder", tmp_path / "project")
    far = shutil.move(root / "out", tmp_path / "a/b/c/d/e")
    assert "at src/a.c:4\n4\t    return 1 / zero;" in debug(f"{far}/a.wasm", "continue")


def test_a_missing_source_is_not_taken_for_another_of_its_name(tmp_path):
    root = project("source-folders", tmp_path / "project")
    (root / "net" / "util.c").unlink()
    text = debug(root / "p.wasm", "break step", "continue", "continue", cwd="/")
    assert_in_order(text, "step (n=1)", "No such file", "step (k=2)", "state -= k;")


def test_a_recording_takes_the_source_along(tmp_path):
    root = project("out-folder", tmp_path / "project")
    whydbg("run", "out/a.wasm", "--record", tmp_path / "a.whyrec", cwd=root)
    shutil.rmtree(root)
    assert "project" not in whydbg("dump", "a.whyrec", cwd=tmp_path).out
    text = debug(tmp_path / "a.whyrec", "frame", "break src/a.c:3", "reverse-continue")
    assert_in_order(text, "at src/a.c:4\n4\t    return 1 / zero;", "main () at src/a.c:3")


def test_an_edited_source_in_another_folder_is_noticed(tmp_path):
    root = project("source-folders", tmp_path / "project")
    later = (root / "p.wasm").stat().st_mtime + 100
    os.utime(root / "net" / "util.c", (later, later))
    assert "net/util.c is newer" in whydbg("serve", "--stdio", root / "p.wasm").err


def test_an_adapter_binds_a_breakpoint_by_its_absolute_path(tmp_path):
    root = project("out-folder", tmp_path / "project")
    workspace = Workspace(tmp_path, "unused")
    workspace.change(str(workspace.folder / "program.wasm"), root / "out" / "a.wasm")
    with DapClient(["node", install_cdt_adapter()], workspace) as adapter:
        launch = workspace.prepare("gdbtarget")
        adapter.ask(launch["request"], **launch)
        adapter.event("initialized")
        adapter.set_breakpoints(root / "src" / "a.c", dict(line=4))
        adapter.ask("configurationDone")
        assert adapter.stop("breakpoint") == [("main", 4)]
        assert adapter.frames[0]["source"]["path"] == str(root / "src" / "a.c")
        adapter.ask("disconnect")
