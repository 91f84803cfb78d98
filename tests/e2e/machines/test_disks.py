"""Disk images lose nothing: to a second writer, to an undo, or to a restart from the past."""

import re
import subprocess
from pathlib import Path

import pytest

from harness import guests
from harness.guests import READER, writer
from harness.support import (IS_SANITIZED, PATIENCE, WHYDBG, Server, assert_in_order, debug, run_to,
                             values, whydbg)

MIB = 1 << 20
ONE_WRITER = "a disk can have only one writer"
NOT_UNDONE = "disk.img keeps writes from the abandoned future: another program has changed"


@pytest.fixture
def disk(tmp_path):
    path = tmp_path / "disk.img"
    path.write_text("first\n")
    return path


def set_register(client, number, value):
    return client.ask(f"P{number:x}={value.to_bytes(8, 'little').hex()}")


class TestSharing:
    @pytest.fixture
    def first(self, source, disk):
        """A server whose guest has appended its record."""
        with Server(source(writer()), "--disk", disk) as server, server.connect() as client:
            run_to(client, "after")
            yield server

    @pytest.mark.parametrize("command", [["run"], ["serve", "--listen", "0"], ["debug"]])
    def test_a_second_writer_is_refused(self, first, source, disk, command):
        done = whydbg(*command, source(writer("BBBBBBB"), "other.wasm"), "--disk", disk, status=2)
        assert f"{ONE_WRITER}, and process {first.process.pid} has" in done.err
        assert not done.out and disk.read_text() == "first\nAAAAAAA\n"

    def test_another_name_for_the_file_is_refused_too(self, first, source, disk):
        disk.with_name("alias").hardlink_to(disk)
        done = whydbg("run", source(writer()), "--disk", disk.with_name("alias"), status=2)
        assert ONE_WRITER in done.err

    def test_the_lock_outlasts_a_restart_and_ends_with_its_process(self, source, disk):
        program = source(writer())
        with Server(program, "--disk", disk) as server, server.connect() as client:
            assert client.ask("vRun;").startswith("T05")
            whydbg("run", program, "--disk", disk, status=2)
            server.process.kill()
            server.process.wait()
        assert whydbg("run", program, "--disk", disk, status=0).err == ""

    def test_a_run_that_only_reads_is_warned(self, first, source, disk):
        done = whydbg("run", source(READER, "reader.wasm"), "--disk", disk, status=0)
        assert done.out == "first\nAAAAAAA\n"
        assert f"warning: process {first.process.pid} may write to it" in done.err

    @pytest.mark.parametrize("words", [
        "run other.wasm --private-disks", "check other.wasm end.check",
        "debug other.wasm --private-disks -- -nx -batch -ex continue"])
    def test_private_views_work_beside_the_writer(self, first, source, disk, words):
        source(writer("BBBBBBB"), "other.wasm")
        source('continue\nexpect-output "written"\n', "end.check")
        command, *rest = words.split()
        done = whydbg(command, "--disk", disk, *rest, cwd=disk.parent, status=0)
        assert re.search("written|^ok 1", done.out + done.err, re.M)
        assert "may write to it" in done.err
        assert disk.read_text() == "first\nAAAAAAA\n"

    def test_a_read_only_file_opens_beside_the_writer(self, first, source, disk):
        """In a user namespace with no mapping, not even root may write to it."""
        disk.chmod(0o444)
        command = ["unshare", "--user", WHYDBG, "run", source(writer()), "--disk", disk]
        done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
        assert done.returncode == 0 and "the file is read-only" in done.stderr
        assert disk.read_text() == "first\nAAAAAAA\n"

    def test_a_private_view_holds_no_writer_up_and_keeps_its_size(self, source, disk):
        program = source(writer(position=24).replace('<p "written">', READER.split("@main")[1]
                         .replace("0x10000 -> $a2", "0 -> $a2; <io seekabs>; 0x10000 -> $a2")))
        with Server(program, "--disk", disk, "--private-disks") as view, view.connect() as client:
            whydbg("run", source(writer("BBBBBBB"), "other.wasm"), "--disk", disk, status=0)
            run_to(client, "done")
            assert client.read(0x10000, 32) == b"first\n".ljust(24, b"\0") + b"AAAAAAA\n"

    def test_one_machine_may_have_a_file_twice(self, source, disk):
        program = source(writer().replace("@after", """
    1 -> $a1; 10 -> $a2; <io seekabs>; &record -> $a2; <io write>
@after"""))
        show = f"shell cat {disk}; echo :disk"
        text = debug(program, "break after", "continue", show, "reverse-continue", "set $t0 = 1",
                     show, options=["--disk", disk] * 2)
        assert_in_order(text, "first\nAAAAAAAAAAA\n:disk", "first\n:disk")


def test_a_private_disk_can_be_written_backwards(source, disk):
    """Each of 50,000 blocks gets its own offset. It halts early if one reads back as another."""
    program = source("""#text
@main
    204800000 -> $s0
@write
    $s0 - 4096 -> $s0
    $s0 -> [word]; $s0 -> $a2; <io seekabs>; &word -> $a2; 8 -> $a3; <io write>
    : write if $s0
@read
    $s0 -> $a2; <io seekabs>; &word -> $a2; 8 -> $a3; <io read>
    [word] -> $t0; $t0 - $s0 -> $t0
    : end if $t0
    $s0 + 4096 -> $s0; $s0 < 204800000 -> $t0
    : read if $t0
@end
    <prd $s0>
    <halt>
%data
@word
%8b 0
""")
    assert whydbg("run", program, "--disk", disk, "--private-disks", status=0).out == "204800000"


class TestUndo:
    @pytest.mark.parametrize("position, offset", [
        pytest.param(16, 24, id="grown after an append"),
        pytest.param(16, 18, id="an append overwritten"),
        pytest.param(4, 6, id="a write overwritten"),
        pytest.param(12, 20, id="grown after a write across the end"),
        pytest.param(64 * MIB, 32 * MIB, id="written in the gap")])
    def test_it_spares_what_another_program_wrote(self, source, disk, position, offset):
        disk.write_bytes(b"." * 16)
        with Server(source(writer(position=position)), "--disk", disk) as server:
            with server.connect() as client:
                run_to(client, "after")
                with disk.open("r+b") as file:
                    file.seek(offset)
                    file.write(b"BB")
                changed = disk.read_bytes()
                client.monitor("goto 1")
                assert_in_order(set_register(client, guests.T0, 1), "change is made", NOT_UNDONE)
                assert client.register(guests.T0) == 1
        assert disk.read_bytes() == changed

    def test_it_does_not_grow_a_file_that_was_cut(self, source, disk):
        disk.write_bytes(b"." * 16)
        text = debug(source(writer(position=4)), "break after", "continue", f"shell : > {disk}",
                     "reverse-continue", "monitor keys a", options=["--disk", disk])
        assert NOT_UNDONE in text and disk.read_bytes() == b""

    def test_it_works_around_changes_elsewhere(self, source, disk):
        disk.write_text("." * 16)
        text = debug(source(writer(position=4)), "break after", "continue",
                     f"shell echo more >> {disk}", "reverse-continue", "set $t0 = 1",
                     options=["--disk", disk])
        assert NOT_UNDONE not in text and disk.read_text() == "." * 16 + "more\n"

    def test_it_closes_a_gap_of_gigabytes(self, source, disk):
        debug(source(writer(position=2000 * MIB)), "break after", "continue", "reverse-continue",
              "set $t0 = 1", options=["--disk", disk])
        assert disk.stat().st_size == 6 and disk.read_text() == "first\n"

    def test_it_frees_private_blocks(self, source, disk):
        """Each future writes to 40,000 blocks, and a private disk has room for 65,536."""
        program = source("""#text
@main
    $s0 -> $a2; <io seekabs>
    0 -> $a2; 1 -> $a3; <io write>
    $s2 + $e0 -> $s2
    $s0 += 4096
    $s1++
    $s1 ~ 40000
    -: main
@done
    <halt>
""")
        with disk.open("wb") as file:
            file.truncate(512 * MIB)
        text = debug(program, "break done", "continue", "reverse-continue",
                     f"set $s0 = {256 * MIB}", "continue", "print $s1", "print $s2",
                     options=["--disk", disk, "--private-disks"])
        assert values(text) == ["40000", "0"]

    @pytest.mark.parametrize("options", [[], ["--private-disks"]])
    def test_it_keeps_the_writes_before_the_present(self, source, disk, options):
        program = source(writer().replace("@after", """
@between
    2 -> $a2; <io seekabs>; 0 -> $a2; 600000 -> $a3; <io write>
@after
    0 -> $a2; <io seekabs>; 0x100000 -> $a2; 100 -> $a3; <io read>
@done"""))
        text = debug(program, "break between", "break done", "continue", "continue",
                     "reverse-continue", "jump after", "print $r0", "print (char *) 0x100000",
                     options=["--disk", disk, *options])
        assert values(text) == ["14", r'0x100000 "first\nAAAAAAA\n"']

    def test_refused_keys_leave_the_future_alone(self, source, disk):
        with Server(source(writer()), "--disk", disk) as server, server.connect() as client:
            keys = "keys " + "k" * 60000
            for _ in range(2 * MIB // 60000):
                client.monitor(keys)
            run_to(client, "after")
            client.monitor("bookmark later")
            client.monitor("goto 1")
            assert client.ask("qRcmd," + keys.encode().hex()).startswith("E")
            assert "Too much input" in client.console and disk.read_text() == "first\nAAAAAAA\n"
            client.monitor("goto later")
            assert client.pc() == client.address_of("after")


class TestLeavingThePast:
    @pytest.fixture
    def go_back(self, source, disk):
        def go_back(*commands):
            with Server(source(writer()), "--disk", disk) as server:
                text = server.gdb("break after", "continue", "reverse-continue", "delete",
                                  *commands, mode="extended-remote")
                server.wait_until_asleep()
                return text + server.messages
        return go_back

    @pytest.mark.parametrize("commands, records", [
        (["run"], 1), (["monitor reset", "maintenance flush register-cache", "continue"], 1),
        (["kill"], 0), (["quit"], 0), (["detach"], 1), (["disconnect"], 1),
        (["continue", "run"], 2), (["break after", "continue", "kill"], 1)])
    def test_the_disk_follows_the_guest(self, go_back, disk, commands, records):
        go_back(*commands)
        assert disk.read_text() == "first\n" + "AAAAAAA\n" * records

    @pytest.mark.parametrize("command", ["run", "monitor reset", "kill"])
    def test_a_disk_that_cannot_follow_is_reported_once(self, go_back, disk, command):
        text = go_back(f"shell echo more >> {disk}", command)
        assert text.count(NOT_UNDONE) == 1 and disk.read_text() == "first\nAAAAAAA\nmore\n"

    def test_the_next_try_takes_that_disk_as_it_is(self, go_back, disk):
        go_back(f"shell echo more >> {disk}", "run", "run")
        assert disk.read_text() == "first\nAAAAAAA\nmore\nAAAAAAA\n"

    def test_a_dropped_connection_keeps_the_future_for_the_next(self, source, disk):
        with Server(source(writer()), "--disk", disk) as server:
            with server.connect() as client:
                run_to(client, "after")
                client.monitor("goto 1")
            with server.connect() as client:
                assert disk.read_text() == "first\nAAAAAAA\n" and client.ask("c") == "W00"
        assert disk.read_text() == "first\nAAAAAAA\n"


class TestBigTransfers:
    @staticmethod
    def program(operation, size):
        return f"""#text
@main
    0x100000 -> $a2; {size} -> $a3; <io {operation}>
@done
    $t0++; $t0++
@later
    <halt>
"""

    @pytest.mark.parametrize("operation", ["write", "read"])
    def test_one_beyond_the_budget_costs_the_history(self, source, disk, operation):
        with disk.open("wb") as file:
            file.truncate(128 * MIB)
        with Server(source(self.program(operation, 128 * MIB)), "--disk", disk, "--history", "8M",
                    "--memory", "256M") as server, server.connect() as client:
            run_to(client, "later")
            status = Path(f"/proc/{server.process.pid}/status").read_text()
            peak = int(re.search(r"VmHWM:\s+(\d+)", status)[1]) * 1024
            assert IS_SANITIZED or peak < 24 * MIB
            assert "replaylog:begin" in client.ask("bc") and "history" in client.console
            assert client.pc() == client.address_of("done")
            assert client.register(guests.R0) == 128 * MIB and client.ask("c") == "W00"

    def test_one_within_it_is_replayed(self, source, disk):
        content = bytes(MIB) + b"x" + bytes(MIB) + bytes(range(251)) * 1000
        disk.write_bytes(content)
        with Server(source(self.program("read", 4 * MIB)), "--disk", disk) as server:
            with server.connect() as client:
                run_to(client, "later")
                disk.write_bytes(b"")
                client.monitor("goto 0")
                run_to(client, "done")
                assert client.register(guests.R0) == len(content)
                for at in MIB - 500, len(content) - 1000:
                    assert client.read(0x100000 + at, 1000) == content[at:at + 1000]
