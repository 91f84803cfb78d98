"""Making recordings, replaying them and opening them. test_recording_files.py has the bad ones."""

import contextlib
import json
import random
import re
import resource
import shutil
import signal
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from harness import guests, recording_format
from harness.guests import READER, writer
from harness.support import (EXAMPLES, PATIENCE, PROGRAMS, WHYDBG, Server, assert_in_order, corpus,
                             debug, debug_with_extension, frames, listed, run_to, values,
                             wait_until, whydbg)
from harness.terminal import Terminal

RECURSE = corpus("recurse")
SORT = EXAMPLES / "risc" / "sort.risc"
FLUSH = "maintenance flush register-cache"
MIB = 1 << 20

# Fills a megabyte again and again, and adds up its keys in $s0 meanwhile.
BUSY = """#text
@main
    %rit vectors
    12 -> $t2
@pass
    0x100000 -> $t0
@word
    [$t0] -> $t1; $t1 += $t2; $t1 += $s0; $t1 -> [$t0]; $t0 += 8
    0x200000 -> $t3; $t0 < $t3 -> $t3; : word if $t3
    $t2--; : pass if $t2
    <prd $s0>
    <halt>
%type on_key function
@on_key
    $s0 += $e2
    : $e0
%data
@vectors
%fill 56 0
%8b on_key
%fill 192 0
"""

# Reads all of a disk, again and again.
REREADER = """#text
@main
    0 -> $a2; <io seekabs>
    0x100000 -> $a2; 0x100000 -> $a3; <io read>
    $s0++
@counted
    : main
"""


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "run.whyrec"


def replays_alike(program, *options, input=b""):
    """Records a run as run.whyrec, and holds a replay to all that it did. Returns the run."""
    live = whydbg("run", program, *options, "--record", "run.whyrec", "--state", "live.json",
                  input=input)
    again = whydbg("run", "run.whyrec", "--state", "again.json", input=b"not for the guest\n")
    assert (again.stdout, again.returncode) == (live.stdout, live.returncode), again.err
    assert again.err == live.err.replace(f"{program}: ", "run.whyrec: ")
    assert Path("again.json").read_text() == Path("live.json").read_text()
    return live


def instructions():
    return json.loads(Path("live.json").read_text())["instructions"]


def positions(text):
    return [int(number) for number in re.findall(r"^At instruction (\d+)", text, re.M)]


class TestReplay:
    @pytest.mark.parametrize("machine", listed("Machines"))
    def test_every_machine_replays_and_opens_just_before_its_halt(self, machine, file):
        program, = (PROGRAMS / "conformance").glob(f"{machine}.*")
        assert replays_alike(program, "--machine", machine).returncode == 0
        text = debug_with_extension(file, "monitor position", "reverse-continue",
                                    "monitor position", "continue")
        assert positions(text) == [instructions() - 1, 0]
        assert_in_order(text, "about to halt with status 0", "exited normally")

    @pytest.mark.parametrize("name, text, options, status", [
        ("status.wgc", "write_ch 2 69\nwrite_ch 1 79\nhalt\n", [], 0),
        ("status.risc", "addi r1 r0 7\nsyscall r1 r0 SYS_EXIT\n", [], 7),
        ("fault.wasm", '#text\n<p "x">\n-8 -> $t0\n[$t0] -> $t1\n', [], 139),
        ("first.risc", "div r1 r0 r0\n", [], 136),
        ("limit.wasm", guests.TICKING, ["--max-instructions=9999"], 124),
        ("none.wasm", guests.SPIN, ["--max-instructions=0"], 124),
        ("exact.wasm", guests.SPIN, ["--max-instructions=4096"], 124),
        ("wait.wasm", guests.REST, [], 124),
        ("break.risc", "addi r1 r0 7\nbreak\nret r0\n", [], 133),
    ])
    def test_every_ending_is_repeated(self, source, file, name, text, options, status):
        assert replays_alike(source(text, name), *options).returncode == status
        text = debug(file, "monitor position")
        assert positions(text) == [instructions() - name.startswith("status")]
        assert "departs" not in text

    def test_a_fault_opens_at_its_instruction_and_faults_again(self, source, file):
        replays_alike(source("#text\n@main\n-8 -> $t0\n[$t0] -> $t1\n"))
        assert_in_order(debug_with_extension(file, "continue"), "where the guest faults: ",
                        "4\t[$t0] -> $t1", "SIGSEGV")

    @pytest.mark.parametrize("program, typed", [
        (SORT, b"2\n1\n0\n"), (SORT, b"2\n"), (SORT, b"2\nnonsense\n"), (SORT, b"2\r\n1\r\n0"),
        (PROGRAMS / "risc" / "calc.risc", (PROGRAMS / "risc" / "calc.stdin").read_bytes()),
    ])
    def test_input_is_held_even_if_it_is_refused_or_ends(self, program, typed):
        replays_alike(program, input=typed)

    @pytest.mark.parametrize("pace", ["time", "rest"])
    def test_keys_are_held(self, source, pace):
        live = replays_alike(source(guests.KEYS), "--input-pace", pace, input="aé\x1bq\n".encode())
        assert live.out.startswith("ready 61 c3a9 ")

    def test_a_kernel_with_keys_a_disk_and_undefined_symbols(self, file):
        Path("disk.img").touch()
        live = whydbg("run", PROGRAMS / "kernels" / "shell.wasm", "--allow-undefined",
                      "--disk=disk.img", "--input-pace=rest", "--record", file,
                      input=b"save hello\nls\nhalt\n", status=0)
        assert b"hello" in Path("disk.img").read_bytes()
        assert whydbg("run", file, status=0).out == live.out

    def test_the_size_of_memory_is_held(self, source):
        assert replays_alike(source("#text\n<prd $sp>\n<halt>\n"), "--memory=3M").out == "3145728"

    @pytest.mark.parametrize("engine", ["--code-cache=0", "--translate-after=1"])
    def test_how_instructions_are_run_does_not_matter(self, source, file, engine):
        live = replays_alike(source(BUSY), input=b"abc")
        assert whydbg("run", file, engine, status=0).out == live.out

    def test_a_replay_does_not_wait(self, source, file):
        replays_alike(source(guests.LONG_SLEEP))
        assert "exited normally" in debug(file, "reverse-continue", "continue")

    @pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
    def test_a_run_that_is_stopped_from_outside(self, source, file, number):
        program = source(guests.SPIN.replace("@main", '<p "!">\n@main', 1))
        with subprocess.Popen([WHYDBG, "run", program, "--record", file, "--code-cache=0"],
                              stdout=subprocess.PIPE) as process:
            assert process.stdout.read(1) == b"!"
            process.send_signal(number)
        done = whydbg("run", file, status=128 + number)
        assert done.out == "!" and "the recording ends here" in done.err

    def test_a_run_that_ended_at_a_busy_disk(self, source, file):
        Path("disk.img").touch()
        with Server(source(writer()), "--disk", "disk.img") as server, server.connect() as client:
            run_to(client, "after")
            whydbg("run", "program.wasm", "--disk", "disk.img", "--record", file, status=2)
        assert "the recording ends here" in whydbg("run", file, status=2).err

    @pytest.mark.parametrize("tool", ["--trace", "--coverage"])
    def test_the_tools_of_run_see_the_same(self, file, tool):
        def without_folders(path):
            return re.sub(r"(?m)^SF:.*/", "", Path(path).read_text())

        whydbg("run", RECURSE, "--record", file, tool, "live", status=0)
        whydbg("run", file, tool, "again", status=0)
        assert without_folders("again") == without_folders("live")

    def test_dump_and_elf_show_the_program(self, file):
        replays_alike(RECURSE)
        sources, _, program = whydbg("dump", file, status=0).out.partition("\n\n")
        assert sources.endswith(" bytes  out.h")
        assert program == whydbg("dump", RECURSE).out.replace(str(RECURSE), str(file))
        whydbg("elf", file, "-o", "symbols", status=0)
        assert b"factorial" in Path("symbols").read_bytes()

    def test_it_is_known_by_its_content_and_can_be_recorded_again(self, file):
        replays_alike(SORT, input=b"2\n1\n0\n")
        whydbg("run", shutil.copy(file, "artifact"), "--record", "copy", status=0)
        assert Path("copy").read_bytes() == file.read_bytes()

    def test_the_last_message_follows_all_the_output(self, source):
        """A small pipe leaves output waiting when the run ends."""
        command = [WHYDBG, "run", source(guests.CHATTER), "--max-instructions=20000"]
        for _ in range(10):
            with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                  pipesize=4096) as process:
                assert re.fullmatch(rb"1+/[^\n]*reached the limit.*\n", process.stdout.read())


class TestSize:
    def growth(self, program, file, count, input=b""):
        sizes = []
        for limit in (1, count):
            whydbg("run", program, "--record", file, "--max-instructions", limit, input=input,
                   status=124)
            sizes.append(file.stat().st_size)
        return sizes[1] - sizes[0]

    def test_a_billion_instructions_add_little(self, source, file):
        """Ten billion are left to the benchmarks, since some hosts only interpret."""
        assert self.growth(source(guests.SPIN), file, 10**9) < 600

    @pytest.mark.parametrize("question, typed", [("read_ch 0 [gp0]", b""),
                                                 ("poll_in 0\npop [gp0]", b"abc")])
    def test_asking_for_input_in_vain_adds_nothing(self, source, file, question, typed):
        program = source(f"@again:\n{question}\njmp @again\n", "ask.wgc")
        assert self.growth(program, file, 10**6, typed) < 600
        assert len(recording_format.read(file).answers) <= 1
        assert "reached the limit" in whydbg("run", file, status=124).err

    def test_polls_are_repeated_in_a_replay_and_in_the_history(self, source, file):
        poll = "poll_in 0\npop [gp0]\nwrite_ch 1 [gp0]+48\n"
        program = source(f"{poll}{poll}read_word 0 [gp1]\n{poll}read_word 0 [gp1]\n{poll}"
                         "read_ch 0 [gp1]\nhalt\n", "poll.wgc")
        Path("typed").write_text("16 bytes of text")
        assert replays_alike(program, "--input", "typed").out == "2210"
        looks = [word for position in (14, 5, 9, 2, 15)
                 for word in (f"monitor goto {position}", FLUSH, "print $gp0", "print $gp1 == -1")]
        assert values(debug(file, *looks)) == ["0", "0", "2", "0", "1", "0", "2", "0", "0", "1"]


class TestStandingAlone:
    def test_variables_and_sources_outlive_the_originals(self, tmp_path, file):
        folder = shutil.copytree(PROGRAMS / "variables" / "queue", tmp_path / "original")
        looks = ["break main", "continue", "next 4", "list", "info locals", "info types", "bt"]
        before = debug(folder / "queue.why", *looks)
        whydbg("run", folder / "queue.why", "--record", file, status=0)
        shutil.rmtree(folder)
        after = debug(file, "reverse-continue", *looks)
        assert after.partition("Breakpoint 1,")[2] == before.partition("Breakpoint 1,")[2]
        assert "post::Parcel" in after and len(re.findall(r"^\d+\t(?!in )", after, re.M)) > 10

    def test_an_assembly_source_is_held(self, source, file):
        program = source(guests.STORES)
        replays_alike(program)
        program.unlink()
        assert "\t    $t3 + 7 -> $t3" in debug(file, "reverse-stepi 2")

    def test_a_kernel_at_an_alias_has_its_symbols_at_once(self):
        sample = PROGRAMS / "recordings" / "v1" / "shell.whyrec"
        assert "Shell::crash" in debug_with_extension(sample, "backtrace 1")

    def test_a_program_without_lines_gets_its_listing(self, file):
        replays_alike(corpus("modern"))
        assert re.search(r"^\d+\t.*<halt>", debug(file, "frame"), re.M)

    def test_options_that_it_holds_are_refused(self, file):
        replays_alike(RECURSE)
        Path("other").touch()
        for option in ["--machine=risc", "--memory=1M", "--disk=other", "--input-pace=rest",
                       "--debug-info=other"]:
            assert "does not go with a recording" in whydbg("run", file, option, status=2).err

    def test_threads_are_held(self, file):
        program = PROGRAMS / "tasks" / "yielding.wasm"
        commands = ["monitor catch halt", "continue", "info threads"]
        live = debug_with_extension(program, *commands, options=["--threads", "--record", file])
        tasks = re.findall(r"^[* ] \d+ +Thread .*", live, re.M)
        assert len(tasks) > 1
        assert re.findall(r"^[* ] \d+ +Thread .*", debug(file, "info threads"), re.M) == tasks


class TestDisks:
    @pytest.fixture
    def disk(self):
        return Path(shutil.copy(corpus("disk").with_name("disk0.img"), "."))

    def test_a_replay_needs_no_disk_and_makes_none(self, disk, file):
        live = whydbg("run", corpus("disk"), "--disk", disk, "--record", file, status=0)
        disk.unlink()
        assert whydbg("run", file, status=0).out == live.out and "quick EDITED" in live.out
        assert not disk.exists()

    def test_a_new_future_changes_neither_the_file_nor_the_disk(self, disk, file):
        live = whydbg("run", corpus("disk"), "--disk", disk, "--record", file, status=0)
        disk.write_text("the user's own")
        before = file.read_bytes()
        with Server(file) as server:
            server.gdb("reverse-continue", "set $k9 = 1", "continue")
            assert server.output.decode() == live.out
        assert (disk.read_text(), file.read_bytes()) == ("the user's own", before)

    def test_only_what_was_read_is_held_and_the_rest_cannot_be_read(self, source, file):
        Path("disk.img").write_text("seen" * 25 + "secret")
        replays_alike(source(READER), "--disk", "disk.img")
        assert b"secret" not in recording_format.unpack(file.read_bytes())
        for size, status, result in [(8, 0, 8), (101, 3 + 5, 0)]:
            text = debug(file, "reverse-continue", "stepi 2", f"set $a3 = {size}", "next",
                         "print $e0", "print $r0")
            assert values(text) == [str(status), str(result)]

    def test_an_abandoned_write_is_undone(self, source, file):
        Path("disk.img").touch()
        replays_alike(source(writer().replace("<halt>", "<io getsize>\n<halt>")), "--disk",
                      "disk.img")
        text = debug(file, "print $r0", "break before", "reverse-continue", "monitor catch halt",
                     "jump after", "print $r0")
        assert values(text) == ["8", "0"]


class TestUnderADebugger:
    EDITS = ["break inner", "continue", "monitor bookmark inside", "stepi", "set var calls = 41",
             "print factorial(3)", "return 1000", "delete"]

    def test_edits_and_bookmarks(self, file):
        live = debug_with_extension(RECURSE, *self.EDITS, "continue", options=["--record", file])
        out = whydbg("run", file, status=0).out
        assert out.splitlines()[-1] in live and out != whydbg("run", RECURSE).out
        text = debug(file, "print calls", "monitor goto inside", FLUSH, "backtrace")
        assert values(text) == ["44"] and frames(text)[0] == "inner"

    def test_going_back_does_not_shorten_it(self, file):
        debug_with_extension(RECURSE, "stepi 100", "reverse-stepi 60", options=["--record", file])
        assert "ends here, after 100 instructions" in whydbg("run", file, status=124).err

    def test_only_the_new_future_is_recorded(self, source, file):
        debug_with_extension(source(guests.KEYS), r"monitor keys ab\n", "monitor catch halt",
                             "continue", "monitor bookmark abandoned", "break on_key",
                             "reverse-continue", "reverse-continue", "set $e2 = 0x77", "delete",
                             "continue", "continue", options=["--record", file])
        assert whydbg("run", file, status=0).out == "ready 61 77 a "
        assert "no bookmarks" in debug(file, "monitor bookmark")

    def test_recorded_keys_wait_for_a_new_future_which_can_be_recorded(self, source, file):
        replays_alike(source(guests.KEYS), input=b"a\x1b")
        debug_with_extension(file, "reverse-continue", r"monitor keys q\n", "continue",
                             options=["--record", "new.whyrec"])
        assert whydbg("run", "new.whyrec", status=0).out == "ready 61 1b 71 a "

    def test_keys_from_the_terminal_are_held_and_typing_can_go_on(self, source, file):
        for program, key, awaited in [([source(guests.KEYS), "--record", file], "a", "ready "),
                                      ([file, "--record", "more.whyrec"], "b", "Continuing")]:
            with contextlib.closing(Terminal([WHYDBG, "debug", *program, "--", "-nx", "-ex",
                                              "set confirm off", "-ex", "continue"])) as terminal:
                terminal.expect(awaited)
                terminal.wait_for_key_mode()
                terminal.type(key)
                terminal.expect(f"{ord(key):x} ")
                terminal.type("\x03")
                terminal.expect("SIGINT", "(gdb) ")
                terminal.type("quit\r")
                assert terminal.process.wait(PATIENCE) == 0
        assert whydbg("run", "more.whyrec", status=124).out == "ready 61 62 "

    def test_run_starts_it_over_with_its_edits_ahead(self, file):
        debug_with_extension(RECURSE, *self.EDITS, "continue", options=["--record", file])
        text = debug_with_extension(file, "set $t0 = 5", "monitor catch halt", "run", "print calls")
        assert values(text) == ["44"] and "departs" not in text

    @pytest.mark.parametrize("again, count", [(["starti", "stepi 7"], 7), (["starti"], 100)])
    def test_a_new_run_replaces_the_old_unless_nothing_happened(self, file, again, count):
        debug_with_extension(RECURSE, "stepi 100", *again, options=["--record", file])
        assert recording_format.read(file).end.position == count

    @pytest.mark.parametrize("ending, reply", [("vKill;1", "OK"), ("c", "W00")])
    def test_the_file_is_there_when_the_debugger_hears_of_the_end(self, file, ending, reply):
        with Server(RECURSE, "--record", file) as server, server.connect() as client:
            assert client.ask("!") == "OK" and client.ask(ending).startswith(reply)
            assert file.exists()

    def test_serve_records_a_detached_guest_and_its_own_end(self, source, file):
        with Server(RECURSE, "--record", file) as server:
            server.gdb("set var calls = 100", "detach")
            wait_until(lambda: "The guest exited" in server.messages)
        assert "calls=110" in whydbg("run", file, status=0).out
        with Server(RECURSE, "--record", file) as server, server.connect() as client:
            client.monitor("goto 55")
            server.process.terminate()
            server.process.wait(PATIENCE)
        assert recording_format.read(file).end.position == 55

    @pytest.mark.parametrize("options", [[], ["--per-connection"]])
    def test_every_debugger_finds_it_at_its_end(self, file, options):
        replays_alike(RECURSE)
        with Server(file, *options) as server:
            for _ in range(2):
                text = server.gdb("monitor position", "reverse-continue", "set $t0 = 1", "kill")
                assert positions(text) == [instructions() - 1]

    @pytest.mark.parametrize("history", ["0", "1K", "256K"])
    def test_it_is_whole_although_the_history_is_not(self, source, file, history):
        live = debug_with_extension(
            source(BUSY), "monitor keys abc", "stepi 3", "set $s0 = 1000", "monitor bookmark early",
            "monitor goto 3000000", "monitor keys d", "monitor catch halt", "continue",
            "monitor position", "print *(long *) 0x100000",
            options=["--record", file, "--history", history, "--input-pace", "time"])
        assert "reaches from 0 " not in live
        assert whydbg("run", file, status=124).out == str(1000 + sum(b"abcd"))
        for budget in ("1K", "256M"):
            text = debug(file, "print *(long *) 0x100000", "monitor goto early", FLUSH, "print $s0",
                         "reverse-continue", "monitor position", options=["--history", budget])
            assert values(text) == [*values(live), "1000"] and positions(text) == [3, 0]


class TestSavingFromGdb:
    def test_it_holds_the_run_and_the_variables_but_no_source_text(self, tmp_path, file):
        folder = shutil.copytree(RECURSE.parent, tmp_path / "server's")
        text = debug_with_extension(folder / "recurse.why", "break inner", "continue",
                                    "set var calls = 5", "save recording 'a b.whyrec'",
                                    options=["--record", file])
        assert "Saved the run to a b.whyrec." in text
        line = b"calls++;"
        assert line in recording_format.unpack(file.read_bytes())
        assert line not in recording_format.unpack(Path("a b.whyrec").read_bytes())
        text = debug("a b.whyrec", "print calls", f'directory "{folder}"', "list 8,8")
        assert values(text) == ["5"] and "8\t\tcalls++;" in text

    def test_it_works_after_the_guest_has_exited(self, file):
        debug_with_extension(RECURSE, "continue", f"save recording {file}")
        assert whydbg("run", file, status=0).out == whydbg("run", RECURSE).out

    @pytest.mark.parametrize("ending, position", [([], 200), (["starti", "stepi 3"], 3)])
    def test_a_kill_in_the_past_does_not_shorten_it(self, file, ending, position):
        debug_with_extension(RECURSE, "monitor goto 200", "monitor goto 100", "kill", *ending,
                             f"save recording {file}")
        assert recording_format.read(file).end.position == position

    def test_a_served_recording_keeps_its_sources_to_itself(self, file):
        replays_alike(RECURSE)
        debug(file, "remote get /whydbg/recording copy.whyrec")
        assert recording_format.read(Path("copy.whyrec")).sources == []
        assert whydbg("run", "copy.whyrec", status=0).out == whydbg("run", RECURSE).out

    def test_a_client_can_write_nothing_on_the_server(self, file):
        with Server(RECURSE, "--record", file) as server, server.connect() as client:
            for path in ("/whydbg/recording", str(file), "new.whyrec"):
                assert client.ask(f"vFile:open:{path.encode().hex()},201,1a4").startswith("F-1")

    def test_it_replaces_only_a_recording(self, file):
        Path("notes").write_text("mine")
        text = debug_with_extension(RECURSE, "save recording notes", "save recording nosuch/x",
                                    "save recording", f"save recording {file}", "stepi",
                                    f"save recording {file}")
        assert_in_order(text, "notes: not replaced", "nosuch/x: cannot write", "Usage: ")
        assert sorted(path.name for path in Path().iterdir()) == ["notes", file.name]
        assert Path("notes").read_text() == "mine" and recording_format.read(file).end.position == 1

    def test_inputs_older_than_the_history_have_a_limit(self, source, file):
        Path("disk.img").write_bytes(bytes(MIB))
        commands = ["break counted if $s0 == 20", "continue", "save recording saved.whyrec"]
        options = ["--disk=disk.img", "--history=1M"]
        text = debug_with_extension(source(REREADER), *commands, options=options)
        assert "more than the server has kept" in text and not Path("saved.whyrec").exists()
        debug_with_extension(source(REREADER), *commands, options=[*options, "--record", file])
        assert values(debug("saved.whyrec", "print $s0")) == ["20"]


class TestWriting:
    @pytest.mark.parametrize("command", [["run"], ["debug"], ["serve", "--listen=0"]])
    @pytest.mark.parametrize("path, message", [
        ("nosuch/run.whyrec", "No such file"), (".", "directory"), ("/dev/null", "a regular file"),
        ("recurse.c", "would replace an input"), ("recurse.why", "would replace an input")])
    def test_a_bad_place_is_refused_before_the_run(self, command, path, message):
        shutil.copytree(RECURSE.parent, ".", dirs_exist_ok=True)
        done = whydbg(*command, "recurse.why", "--record", path, status=2)
        assert re.search(f"^{path}: .*{message}", done.err, re.M) and not done.out

    def test_each_connection_cannot_have_the_one_file(self, file):
        done = whydbg("serve", RECURSE, "--listen=0", "--per-connection", "--record", file,
                      status=2)
        assert "save recording" in done.err

    def test_a_failed_write_is_told_and_leaves_the_old_file(self, file):
        file.write_text("old")
        done = whydbg("run", RECURSE, "--record", file, status=2,
                      preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
        assert f"{file}: cannot write" in done.err
        assert [*Path().iterdir()] == [Path(file.name)] and file.read_text() == "old"

    def test_inputs_past_the_limit_are_told(self, source, file):
        Path("disk.img").write_bytes(random.Random(0).randbytes(MIB))
        done = whydbg("run", source(REREADER), "--disk=disk.img", "--max-instructions=6000",
                      "--record", file, status=2)
        assert f"{file}: not recorded: the run's inputs passed the limit of 512 MiB" in done.err
        assert not file.exists()


class TestChecks:
    PASSING = "continue\nexpect-exit 0\n"
    FAILING = "break inner\ncontinue\nexpect $a0 == 5\n"

    def check(self, scripts, *options, program=RECURSE, status=1):
        for name, script in scripts.items():
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_text(script)
        return whydbg("check", program, *scripts, *options, status=status)

    def test_each_failure_is_kept_and_both_reports_name_it(self):
        scripts = {"a.check": self.FAILING, "b.check": self.PASSING, "sub/a.check": "expect 0"}
        tap = self.check(scripts, "--record", "out/r&d", "--junit", "junit.xml").out
        names = ["out/r&d/a.check.whyrec", "out/r&d/a.check-2.whyrec"]
        assert re.findall(r"^# Recording: (.*)", tap, re.M) == names
        assert set(map(str, Path("out/r&d").iterdir())) == set(names)
        first, passed, second = ElementTree.parse("junit.xml").findall("*/testcase")
        for case, name in zip([first, second], names):
            assert f"Recording: {name}" in case.find("failure").text
            assert f"[[ATTACHMENT|{name}]]" in case.find("system-out").text
        assert b"whyrec" not in ElementTree.tostring(passed)
        assert frames(debug(names[0], "backtrace"))[0] == "inner"

    def test_a_bookmark_names_a_failure_in_the_past(self):
        script = "monitor catch halt\ncontinue\nbreak inner\nreverse-continue\nexpect 0\n"
        self.check({"a": script}, "--record", ".")
        text = debug("a.whyrec", "backtrace 1", "monitor goto failure", FLUSH, "backtrace 1")
        assert frames(text) == ["_start", "inner"]

    def test_a_script_that_passes_again_loses_its_recording(self):
        self.check({"a": self.FAILING}, "--record", "out")
        self.check({"a": self.PASSING}, "--record", "out", status=0)
        assert not [*Path("out").iterdir()]

    def test_a_guest_that_runs_on_is_kept(self, source):
        self.check({"a": self.PASSING}, "--record", ".", "--max-instructions=5000",
                   program=source(guests.SPIN))
        assert positions(debug("a.whyrec", "monitor position")) == [5000]
        self.check({"a": self.PASSING}, "--record", ".", "--timeout=1", program="program.wasm")
        assert "the recording ends here" in whydbg("run", "a.whyrec", status=124).err

    def test_a_recording_can_be_checked(self, file):
        replays_alike(RECURSE)
        script = 'expect-output "calls=10"\nbreak factorial\nreverse-continue\nexpect n == 1\n'
        self.check({"a": script, "b": script}, program=file, status=0)

    @pytest.mark.parametrize("option, path", [("--junit", "nosuch/junit.xml"), ("--record", "a/b")])
    def test_a_bad_place_is_refused_before_any_script(self, option, path):
        done = self.check({"a": self.PASSING}, option, path, status=2)
        assert done.err.startswith(path[0]) and not done.out

    def test_an_interrupted_check_leaves_no_older_results(self):
        self.check({"a": self.FAILING}, "--record", "out", "--junit", "out/junit.xml")
        Path("a").write_text("shell touch begun\nwhile 1\nset $turns = 1\nend\n")
        command = [WHYDBG, "check", RECURSE, "a", "--record", "out", "--junit", "out/junit.xml"]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            wait_until(Path("begun").exists)
            process.terminate()
            assert process.communicate(timeout=PATIENCE)[0].endswith(b"Bail out!\n")
        assert not [*Path("out").iterdir()]


def test_a_trace_blames_no_instruction_for_the_debuggers_edit(source, tmp_path):
    program = source("#text\n@main\n1 -> $t0\n2 -> $t1\n$s0 -> $t2\n<halt>\n")
    file, trace = tmp_path / "edited.whyrec", tmp_path / "trace"
    debug_with_extension(program, "stepi", "set var $s0 = 9", "stepi 2", f"save recording {file}")
    whydbg("run", file, "--trace", trace)
    assert [line.split(";")[1].split() for line in trace.read_text().splitlines()] == [
        ["t0=0x1"], ["t1=0x2"], ["t2=0x9"]]
