"""Recordings that are old, long, damaged, made up, or no longer true."""

import contextlib
import random
import re
import signal
import subprocess
from pathlib import Path

import pytest

from harness import guests, recording_format as form
from harness.guests import READER
from harness.lldb_client import LLDB
from harness.recording_format import blank
from harness.support import (PATIENCE, PROGRAMS, WHYDBG, Server, assert_in_order, corpus, debug,
                             debug_with_extension, is_alive, listed, memory_cap, wait_until, whydbg)
from harness.terminal import Terminal

RECURSE = corpus("recurse")
SAMPLES = sorted((PROGRAMS / "recordings").glob("*/*.whyrec"))
COMMANDS = [["run"], ["dump"], ["elf", "-o", "symbols"], ["debug"], ["serve", "--listen=0"],
            ["check", "/dev/null"]]
FILE = Path("run.whyrec")


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def recorded(program, *options, input=b""):
    whydbg("run", program, *options, "--record", FILE, input=input)
    return form.read(FILE)


def refusal(file=FILE, command=("run",)):
    done = whydbg(command[0], file, *command[1:], status=2, preexec_fn=memory_cap(4 << 30))
    assert done.err.startswith(f"{file}: ") and done.err.count("\n") == 1 and not done.out
    return done.err


class TestSamples:
    """tests/programs/README.md describes them. They are never made again."""

    @pytest.fixture(params=SAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
    def sample(self, request):
        return request.param

    def test_a_sample_replays_on_any_host(self, sample):
        done = whydbg("run", sample)
        assert f"{done.out}[status {done.returncode}]\n" == sample.with_suffix(".out").read_text()

    def test_a_sample_opens(self, sample):
        script = sample.with_suffix(".check")
        if script.exists():
            assert "\nok 1" in whydbg("check", sample, script).out
        else:
            assert "opened at instruction" in debug_with_extension(sample)

    def test_the_present_version_has_every_machine_and_every_kind_of_event(self):
        recorded(RECURSE)
        version = FILE.read_bytes()[8]
        assert {path.parent.name for path in SAMPLES} == {f"v{n + 1}" for n in range(version)}
        contents = [form.read(path) for path in SAMPLES if path.parent.name == f"v{version}"]
        assert {content.machine.decode() for content in contents} == set(listed("Machines"))
        assert {answer.kind for content in contents for answer in content.answers} == {*range(6)}
        assert {edit.kind for content in contents for edit in content.edits} == {*range(8)}
        assert {content.end.kind for content in contents} == {*range(6)}

    def test_the_page_on_the_format_gives_the_very_bytes(self):
        recorded(PROGRAMS / "variables" / "queue" / "queue.why")
        for path in [FILE, *SAMPLES]:
            file = path.read_bytes()
            content = form.encode(form.read(path), form.CONTENT, version=form.version_of(file))
            assert content == form.unpack(file)


class TestDamage:
    @pytest.fixture
    def whole(self):
        recorded(RECURSE)
        return FILE.read_bytes()

    @pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
    def test_every_command_refuses_a_cut_file(self, whole, command):
        FILE.write_bytes(whole[:3000])
        assert f"cut short: it has 3000 of its {len(whole)} bytes" in refusal(FILE, command)

    def test_a_cut_anywhere(self, whole):
        for size in [0, 1, 8, 47, 48, 49, len(whole) - 1]:
            FILE.write_bytes(whole[:size])
            assert "cut short" in refusal()

    def test_a_changed_bit_anywhere(self, whole):
        for at in [*range(form.HEADER_SIZE), *random.Random(0).sample(range(len(whole)), 40)]:
            FILE.write_bytes(whole[:at] + bytes([whole[at] ^ 1 << at % 8]) + whole[at + 1:])
            assert "damaged" in refusal()

    def test_other_mishaps(self, whole):
        content = form.unpack(whole)
        packed = whole[form.HEADER_SIZE:]
        for file, message in [
            (whole + b"\n", "other bytes follow its end"),
            (whole.replace(b"\n", b"\r\n"), "first bytes are damaged"),
            (b"<html>Not found</html>", "not a recording"),
            (form.pack(b"anything", version=9), "format version 9, and this whydbg reads only up"),
            (form.pack(content, version=0), "no format version"),
            (form.with_header(b"no frame", 10), "cannot be unpacked"),
            (form.with_header(packed, len(content) - 1), "cannot be unpacked"),
            (form.with_header(packed, 1 << 30), "cannot be unpacked"),
            (form.with_header(packed, 1 << 40), "the limit of 1 GiB"),
            (form.pack(content[:-1]), "ends within a field"),
            (form.pack(content + b"\0"), "more follows its last field"),
            (form.pack(b"\xff" * 11), "more than 64 bits"),
        ]:
            FILE.write_bytes(file)
            assert message in refusal()

    def test_a_file_that_is_too_large_is_not_read(self, whole):
        with FILE.open("ab") as file:
            file.truncate(257 << 20)
        assert "256 MiB" in refusal()


def answer(**fields):
    return blank(form.CONTENT["answers"][0], **fields)


def edit(kind, place, **fields):
    return blank(form.CONTENT["edits"][0], kind=kind, place=place, **fields)


def a_type(kind, target=0, *members):
    return blank(form.TYPE, kind=kind, target=target, size=8,
                 members=[blank(form.MEMBER, name=b"m", type=number) for number in members])


class TestMadeUp:
    """Their checksums are sound."""

    @pytest.mark.parametrize("fields, message", [
        ({"machine": b"vax"}, "a machine that this whydbg does not know"),
        ({"machine": b"wgc"}, "not laid out as the machine needs"),
        ({"memory": 65 << 30}, "out of its range"),
        ({"disks": [blank(form.CONTENT["disks"][0])] * 33}, "too many disks"),
        ({"sections": [blank(form.CONTENT["sections"][0])] * 17}, "too many sections"),
        ({"sections": [blank(form.CONTENT["sections"][0], size=1 << 20)]}, "out of its range"),
        ({"files": [], "sources": []}, "a line is in no file"),
        ({"files": [b"a\0b"]}, "holds a NUL"),
        ({"sources": [b"a", b"b"]}, "sources do not match"),
        ({"files": [b"a"] * 10001, "sources": [b"a"] * 10001}, "more than 10000 sources"),
        ({"answers": [answer(kind=form.DISK_SIZE)]}, "could not have happened"),
        ({"answers": [answer(kind=form.KEY, result=9, bytes=b"a")]}, "could not have happened"),
        ({"answers": [answer(position=99, result=1, bytes=b"a")]}, "after its end"),
        ({"edits": [edit(0, b"nosuch")]}, "names no register"),
        ({"edits": [edit(0, b"instructions")]}, "could not have happened"),
        ({"edits": [edit(7, b"raise", bytes=b"1")]}, "could not have happened"),
        ({"types": [a_type(form.TYPEDEF, 1)]}, "made of itself"),
        ({"types": [a_type(form.POINTER, 2), a_type(form.FUNCTION, 0, 1)]}, "made of itself"),
        ({"types": [a_type(form.ARRAY, 2), a_type(form.STRUCT, 0, 1)]}, "made of itself"),
        ({"types": [a_type(form.POINTER, number) for number in range(2000)]}, "too deeply"),
    ], ids=lambda value: "+".join(value) if isinstance(value, dict) else "")
    def test_what_whydbg_would_never_write_is_refused(self, source, fields, message):
        content = recorded(source(guests.STORES))
        vars(content).update(fields)
        assert message in refusal(form.write(FILE, content))

    def test_blocks_and_lists_have_limits(self, source):
        content = recorded(source(guests.STORES))
        # Each block has no ranges, no variables, and one block. The reader never gets further.
        deep = b"\1" + bytes(6) + b"\0\0\1" * 100000
        FILE.write_bytes(form.pack_with(content, functions=deep))
        assert "nested too deeply" in refusal()
        names = (1 << 24) + 1
        FILE.write_bytes(form.pack(b"\4risc" + bytes(6) + form.encode(names, form.NUMBER)
                                   + bytes(names)))
        assert "limit of 16777216 items" in refusal()

    def test_no_name_reaches_a_host_file(self, source, tmp_path, monkeypatch):
        cache = tmp_path / "deep" / "in" / "cache"
        monkeypatch.setenv("XDG_CACHE_HOME", str(cache))
        secret = tmp_path / "deep" / "secret"
        secret.parent.mkdir()
        secret.write_text("the user's own\n" * 20)
        content = recorded(source(guests.STORES))
        content.files = [bytes(secret), b"../../../../secret", b"../escaped", b"~/.gdbinit", b"",
                         b"$cwd/x", b"a/../../b", b".", b"\x1b]0;title\x07", b"x" * 5000,
                         b"d/" * 5000]
        for texts in ([], [b"planted\n" * 20] * len(content.files)):
            content.sources = texts
            before = set(tmp_path.rglob("*"))
            for content.lines[0].file in (0, 1):
                text = debug_with_extension(form.write(FILE, content), "reverse-continue", "list",
                                            "info sources")
                assert ("planted" in text) == bool(texts)
                assert "the user's own" not in text and "\x1b" not in text
            made = [path for path in set(tmp_path.rglob("*")) - before if path.is_file()]
            folders = {path.relative_to(cache / "whydbg").parts[0] for path in made}
            assert len(folders) == (1 if texts else 0)
            assert not [path for path in made if "/." in str(path.relative_to(cache))]
        assert secret.read_text() == "the user's own\n" * 20

    def test_files_of_one_name_keep_their_own_texts(self, source):
        content = recorded(source(guests.STORES))
        content.files = [b"_2/a.s", b"a.s", b"/a.s", b"./a.s", b"a.s"]
        content.sources = [b"text %d\n" % number * 20 for number in (0, 1, 2, 3, 1)]
        for number, line in enumerate(content.lines[:5]):
            line.file = number
        text = debug(form.write(FILE, content), "reverse-continue", *["stepi"] * 4, "info source")
        assert re.findall(r"\ttext (\d)", text)[-5:] == ["0", "1", "2", "3", "1"]
        assert "Current source file is a.s" in text

    def test_a_disks_name_is_only_for_the_guest(self, tmp_path):
        disk = tmp_path / "disk0.img"
        disk.write_bytes(corpus("disk").with_name("disk0.img").read_bytes())
        content = recorded(corpus("disk"), "--disk", disk)
        disk.write_text("the user's own")
        content.disks[0].name = bytes(disk)
        debug(form.write(FILE, content), "reverse-continue", "set $k9 = 1", "continue")
        assert disk.read_text() == "the user's own"

    def test_its_words_cannot_control_a_terminal(self, source):
        content = recorded(source("addi r1 r0 7\nbreak\n", "break.risc"))
        content.end.message = content.symbols[0].name = b"\x1b[2J"
        content.bookmarks = [blank(form.CONTENT["bookmarks"][0], name=b"\x1b[2J")]
        text = whydbg("run", form.write(FILE, content)).err + debug(FILE, "monitor bookmark")
        assert text.count("\\x1b[2J") >= 2 and "\x1b" not in text


class TestDeparture:
    """A changed program or answer stands for a machine that behaves in another way."""

    LOOP = "#text\n@main\n$t0++\n$t0 < 5000 -> $t1\n: main if $t1\n{}\n<halt>\n%data\n@word\n%8b 0"

    def departure(self, content):
        done = whydbg("run", form.write(FILE, content), status=2)
        assert done.err.startswith(f"{FILE}: the replay departs from the recording "), done.err
        return done.err

    def test_registers_are_compared_at_each_digest(self, source):
        content = recorded(source(self.LOOP.format("")))
        content.edits = [edit(0, b"t9", position=9000, value=1)]
        assert re.search(r"between instructions 8192 and 12288: the registers differ "
                         r"\(at 0x\w+ <main.*>, program.wasm:\d\)", self.departure(content))

    def test_another_release_is_named(self, source):
        content = recorded(source(self.LOOP.format("")))
        content.end.code = 1
        assert "made by" not in self.departure(content)
        content.release = b"0.0.9"
        assert "; it was made by whydbg 0.0.9" in self.departure(content)

    def test_memory_is_compared(self, source):
        content = recorded(source(self.LOOP.format("")))
        content.edits = [edit(3, 0x300000, position=13000, bytes=b"x")]
        assert "between instructions 12288 and 15001: memory differs" in self.departure(content)

    @pytest.mark.parametrize("other, message", [("<halt>", "halts"), ("<rest>", "waits"),
                                                ("[-8] -> $t0", "faults")])
    def test_the_guest_ends_early(self, source, other, message):
        changed = recorded(source(self.LOOP.format(f"{other}\n<>")))
        content = recorded(source(self.LOOP.format("<>\n<>")))
        content.bytes = changed.bytes
        content.digests = []
        assert f"the guest {message}" in self.departure(content)

    @pytest.mark.parametrize("text, ending, message", [
        ("<halt>", {"code": 3}, "status differs"),
        ("<halt>", {"kind": form.STOPPED}, "the guest halts"),
        ("<rest>", {"kind": form.HALTED}, "does not halt"),
        ("<rest>", {"kind": form.FAULTED, "code": 11}, "does not fault as it did"),
    ])
    def test_the_guest_ends_in_another_way(self, source, text, ending, message):
        content = recorded(source(self.LOOP.format(text)))
        vars(content.end).update(ending)
        assert message in self.departure(content)
        assert message in debug_with_extension(FILE)

    def test_an_input_that_is_not_asked_for_is_placed_exactly(self, source):
        Path("disk.img").write_text("text")
        content = recorded(source(READER), "--disk=disk.img")
        content.answers[1].offset = 1
        place = f"at instruction {content.answers[1].position}: the guest's input or disk access"
        assert place in self.departure(content)
        content = recorded(source(self.LOOP.format("")))
        content.answers = [answer(position=77, kind=form.KEY, result=1, bytes=b"a")]
        assert "at instruction 77: " in self.departure(content)

    def test_a_debugger_opens_it_there_and_a_check_fails(self, source):
        content = recorded(source(self.LOOP.format("")))
        content.edits = [edit(0, b"t9", position=9000, value=1)]
        text = debug_with_extension(form.write(FILE, content), "monitor position", "continue")
        assert_in_order(text, "warning: the replay departs", "At instruction 12288", "exited")
        assert "the replay departs" in debug(FILE, "monitor position")
        Path("script").write_text("expect 1\n")
        assert "the replay departs" in whydbg("check", FILE, "script", status=1).out


class TestOpeningALongOne:
    PROGRESS = r"run.whyrec: replayed \d+ of \d+ instructions \(0%\)"

    @pytest.fixture(autouse=True)
    def endless(self, source):
        content = recorded(source(guests.SPIN), "--max-instructions=100")
        content.end.position = 1 << 60
        form.write(FILE, content)

    @pytest.mark.parametrize("command", [["serve", "--listen=0"], ["check", "/dev/null"]])
    def test_it_shows_progress_and_ends_at_a_signal(self, command):
        with subprocess.Popen([WHYDBG, command[0], FILE, *command[1:]], stderr=subprocess.PIPE,
                              stdin=subprocess.DEVNULL, text=True) as process:
            try:
                assert re.match(self.PROGRESS, process.stderr.readline())
                process.send_signal(signal.SIGINT)
                assert "Listening" not in process.communicate(timeout=PATIENCE)[1]
            finally:
                process.kill()

    @pytest.mark.parametrize("debugger", [[], ["--lldb", LLDB]])
    def test_ctrl_c_ends_debug_and_its_server(self, debugger):
        with contextlib.closing(Terminal([WHYDBG, "debug", *debugger, FILE])) as terminal:
            assert re.search(self.PROGRESS, terminal.expect("%)"))
            pid = terminal.process.pid
            children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
            terminal.type("\x03")
            assert terminal.process.wait(PATIENCE) in (130, -signal.SIGINT)
            wait_until(lambda: not any(map(is_alive, children)))
            terminal.read()
            assert children and "Traceback" not in terminal.shown

    def test_a_limit_opens_it_early(self):
        text = debug_with_extension(FILE, "print $t0", options=["--max-instructions=1000"])
        assert_in_order(text, "opened at instruction 1000, before its end", "= 500")

    def test_a_client_that_waits_hears_signs_of_life_and_can_interrupt(self):
        with Server(FILE, "--per-connection") as server, server.connect(acks=True) as client:
            client.socket.sendall(b"$?#3f")
            assert client.take_byte() == b"\n"
            client.interrupt()
            while client.take_byte() != b"+":
                pass
            assert client.reply().startswith("T") and client.position() > 0

    def test_lldb_is_started_only_once_it_is_open(self):
        """lldb would give up on a server that is slow to answer."""
        script = Path("lldb")
        script.write_text("#!/bin/sh\necho started >&2\n")
        script.chmod(0o755)
        done = whydbg("debug", "--lldb", "./lldb", "--max-instructions=100000000", FILE, status=0)
        assert_in_order(done.err, "opened at instruction 100000000", "started")
        done = whydbg("debug", "--lldb", LLDB, "--max-instructions=1000", FILE, "--", "-x", "-b",
                      "-o", "monitor position", status=0)
        assert "At instruction 1000," in done.out


@pytest.mark.parametrize("command, status", [("thread step-inst", 124), ("continue", 0)])
def test_a_run_under_lldb_is_written_before_lldb_ends(command, status):
    subprocess.run([WHYDBG, "debug", "--lldb", LLDB, "--record", FILE, RECURSE, "--", "-x", "-b",
                    "-o", command], stdin=subprocess.DEVNULL, check=True, timeout=PATIENCE)
    whydbg("run", FILE, status=status)
