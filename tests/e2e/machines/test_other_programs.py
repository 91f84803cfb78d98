"""--symbols where no debugger helps: in coverage, faults, monitor commands and recordings."""

import collections
import re
import shutil
from pathlib import Path

import pytest

from harness import recording_format as form
from harness.support import (EXAMPLES, PROGRAMS, assert_in_order, corpus, debug,
                             debug_with_extension, whydbg)

HERE = PROGRAMS / "processes"
OVERLAP = [HERE / "kern.wasm", "--private-disks", "--disk", HERE / "user.img"]
TWO = [HERE / "os.wasm", "--private-disks", "--disk", HERE / "a.img", "--disk", HERE / "b.img"]
PRIMES = [HERE / "big-loader.wasm", "--machine=why-2024", "--private-disks", "--disk",
          HERE / "primes.img"]


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def symbols(*names):
    return [f"--symbols={HERE / name}" for name in names]


def calls(*arguments):
    """How often each function was entered, as `FILE:FUNCTION`."""
    whydbg("run", *arguments, "--coverage=counts", status=0)
    counts = {}
    for record in Path("counts").read_text().split("SF:")[1:]:
        file = Path(record.partition("\n")[0]).stem
        counts |= {f"{file}:{name}": int(count)
                   for count, name in re.findall(r"^FNDA:(\d+),(.*)$", record, re.M)}
    return counts


def monitor(arguments, *commands):
    return debug(arguments[0], *commands, options=arguments[1:])


def names(text):
    return re.findall(r"^  #\d+ +0x\w+ in (\S+)", text, re.M)


def kernel_running(*sources):
    """The arguments for os.wasm with these two programs on its disks."""
    arguments = TWO[:2]
    for name, source in zip("pq", sources):
        Path(f"{name}.wasm").write_text(source)
        whydbg("link", f"{name}.wasm", "-o", f"{name}.why", status=0)
        Path(f"{name}.img").write_bytes(bytes.fromhex(Path(f"{name}.why").read_text()))
        arguments += ["--disk", f"{name}.img", "--symbols", f"{name}.why"]
    return arguments


class TestCoverage:
    def test_a_process_counts_nothing_of_the_kernel(self):
        counts = calls(*OVERLAP)
        assert counts["kern:panic"] == 0 and counts["kern:boot"] == counts["kern:load_user"] == 1

    def test_a_named_process_counts_as_itself(self):
        counts = calls(*OVERLAP, *symbols("user.wasm"))
        assert (counts["kern:panic"], counts["user:umain"], counts["user:bump"]) == (0, 1, 2)

    def test_a_program_that_is_nearly_the_same_counts_nothing(self):
        assert calls(*TWO, *symbols("a.wasm"))["a:a_work"] == 3

    def test_the_same_file_twice_is_one_program(self):
        counts = calls(*TWO, *symbols("b.wasm", "a.wasm", "b.wasm"))
        assert counts["a:a_work"] == counts["b:b_work"] == 3

    @pytest.mark.parametrize("speed", ["--code-cache=0", "--translate-after=1"])
    def test_a_relocated_program_agrees_with_the_trace(self, speed):
        whydbg("run", *PRIMES, *symbols("primes.wasm"), "--trace=trace", status=0)
        process = Path("trace").read_text().partition("%ring 3")[2]
        traced = collections.Counter(re.findall(r"^0x\w+  :: (\w+)", process, re.M))
        counts = calls(*PRIMES, *symbols("primes.wasm"), speed)
        assert traced["cross"] == 25 and counts["big-loader:housekeeping"] == 1
        assert {name: counts[f"primes:{name}"] for name in traced} == traced

    def test_a_source_that_two_programs_share_has_one_record(self):
        Path("shared.wasm").write_text("#text\n%code\n%type bump function\n@bump\n$t0++\n: $rt\n")
        program = '#include\n"shared.wasm"\n#text\n%code\n@main\n{}%int 1\n<halt>\n'
        counts = calls(*kernel_running(*(program.format(":: bump\n" * n) for n in (1, 2))))
        text = Path("counts").read_text()
        assert counts["shared:bump"] == 3
        assert text.count("shared.wasm") == len(re.findall(r"FN:\d+,bump", text)) == 1


class TestNames:
    def test_a_system_call_has_the_process_under_it(self):
        stop = ["monitor catch SYSTEM", "continue", "monitor tasks"]
        assert names(monitor(OVERLAP + symbols("user.wasm"), *stop))[:4] == [
            "on_system", "bump", "umain", "_start"]
        assert names(monitor(OVERLAP, *stop))[:4] == ["on_system", "??", "??", "??"]

    def test_a_parked_task_is_named_through_its_own_page_table(self):
        text = monitor(TWO + symbols("a.wasm", "b.wasm"), "monitor catch SYSTEM", "continue",
                       "continue", "monitor tasks")
        assert_in_order(text, "parked", "in a_yield at a.wasm", "in main at a.wasm", "running",
                        "in on_system", "in b_yield at b.wasm", "in main at b.wasm")

    def test_the_trace_gives_no_process_the_kernels_symbols(self):
        whydbg("run", *OVERLAP, "--trace=trace", status=0)
        process = Path("trace").read_text().partition("%page on")[2]
        assert len(re.findall(r"^0x\w+  :: 0x", process, re.M)) == 3

    def test_a_fault_names_the_process(self):
        program = "#text\n@main\n:: divide\n%type divide function\n@divide\n$t0 / $0 -> $t0\n"
        arguments = kernel_running(program, program + "<>\n")
        assert "<divide>, p.wasm:6)" in whydbg("run", *arguments).err
        unnamed = [word for word in arguments if word not in ("--symbols", "p.why", "q.why")]
        assert re.search(r"\(at 0x\w+\)\n.* --symbols FILE.\n$", whydbg("run", *unnamed).err)
        assert "--symbols" not in whydbg("run", *arguments).err

    def test_a_monitor_command_finds_a_symbol_in_any_program(self):
        text = monitor(PRIMES + symbols("primes.wasm"), "monitor disassemble cross 1",
                       "monitor goto 2000", "monitor disassemble cross 1")
        assert_in_order(text, "primes.wasm is not mapped here", " <cross>:\t[ $rt", "   0x110",
                        " <cross>:\t[ $rt")


class TestCallTracking:
    LONGJMP = """#text
        @main
            :: outer
        %type outer function
        @outer
            &landing -> $s0; $sp -> $s1
            :: middle
        @landing
            :: after
        %type middle function
        @middle
            [ $rt
            &second -> $t0
            : $t0
            <halt>
        @second
            : inner
        %type inner function
        @inner
            %int 1
            $s1 -> $sp
            : $s0
        %type after function
        @after
            %int 1
        """

    def test_a_jump_table_a_tail_jump_and_a_longjmp_in_a_process(self):
        arguments = kernel_running(self.LONGJMP, "#text\n@main\n%int 1\n: main\n")
        text = monitor(arguments, "monitor catch SYSTEM", "continue", "monitor tasks",
                       "echo ==\\n", "continue", "continue", "monitor tasks")
        before, after = (names(part.partition("running")[2]) for part in text.split("==\n"))
        assert before[:4] == ["on_system", "inner", "outer", "main"]
        assert after[:4] == ["on_system", "after", "outer", "main"]


class TestRefusals:
    def test_a_machine_whose_guests_load_nothing(self):
        done = whydbg("run", EXAMPLES / "risc" / "sort.risc", *symbols("a.wasm"), status=2)
        assert "only on Why since 2021; this program is for risc" in done.err

    @pytest.mark.parametrize("file, machine", [("risc/sort.risc", "risc"), ("wgc/hanoi.wgc", "wgc"),
                                               ("why-2018/hanoi.wasm", "why-2018")])
    def test_a_program_of_another_machine(self, file, machine):
        done = whydbg("run", corpus("recurse"), "--symbols", EXAMPLES / file, status=2)
        assert f"this program is for {machine}, so a guest of why-20" in done.err

    def test_a_file_that_is_missing(self):
        assert "absent.why: " in whydbg("run", *TWO, "--symbols=absent.why", status=2).err

    def test_an_output_over_one_of_them(self):
        shutil.copy(HERE / "a.wasm", ".")
        done = whydbg("run", *TWO, "--symbols=a.wasm", "--trace=a.wasm", status=2)
        assert "would replace an input" in done.err


def test_starting_over_reads_them_again():
    shutil.copy(HERE / "a.wasm", "a.wasm")
    text = debug_with_extension(TWO[0], "shell sed -i s/a_work/renamed/ a.wasm", "starti",
                                "monitor disassemble renamed 1",
                                options=[*TWO[1:], "--symbols=a.wasm"])
    assert "<renamed>:" in text


class TestRecordings:
    @pytest.fixture
    def recording(self):
        for name in "primes.wasm", "primes.ll", "primes.c":
            shutil.copy(HERE / name, name)
        whydbg("run", *PRIMES, "--symbols=primes.wasm", "--record=run.whyrec", status=0)
        for name in "primes.wasm", "primes.ll", "primes.c":
            Path(name).unlink()
        return Path("run.whyrec")

    def test_it_holds_them_with_their_sources_and_variables(self, recording):
        other, = form.read(recording).others
        assert other.name == b"primes.wasm" and (HERE / "primes.c").read_bytes() in other.sources
        assert b"cross" in [function.name for function in other.functions]
        assert calls(recording)["primes:cross"] == 25

    def test_more_cannot_be_named_later(self, recording):
        done = whydbg("run", recording, *symbols("a.wasm"), status=2)
        assert "--symbols does not go with a recording" in done.err

    def test_a_name_leads_nowhere(self, recording):
        content = form.read(recording)
        content.others[0].name = b"../../..hidden"
        text = monitor([form.write(recording, content)], "monitor goto 0",
                       "monitor disassemble cross 1")
        assert "\n_..hidden is not mapped" in text

    def test_programs_of_two_machines_are_refused(self, recording):
        content = form.read(recording)
        content.others[0].machine = b"why-2018"
        assert "different machines" in whydbg("run", form.write(recording, content), status=2).err


@pytest.mark.parametrize("door", [debug, debug_with_extension])
def test_an_early_watchpoint_sees_a_programs_first_instruction(door):
    program = ("#text\n%type main function\n@main\n$sp -> [first]\n7 -> $t0\n$t0 -> [first]\n"
               "<halt>\n%data\n@first\n%8b 3\n")
    kernel, *options = kernel_running(program, "#text\n@main\n<halt>\n")
    text = door(kernel, "watch first", "continue", "continue", options=options)
    assert_in_order(text, "Old value = 3\n", "New value = 7\n")
    assert text.count("Old value") == 2
