"""Connections coming and going, many users at once, and the limits that protect the server."""

import resource
import signal
import socket
import subprocess
from contextlib import ExitStack

import pytest

from harness import guests
from harness.support import (EXAMPLES, IS_SANITIZED, PATIENCE, WHYDBG, Server, assert_in_order,
                             corpus, frame, gdb, memory_cap, values, wait_until, whydbg)

RECURSE = corpus("recurse")
EXPECTED = RECURSE.with_name("expected.stdout").read_bytes()
MIB = 1 << 20
CAP = memory_cap(512 * MIB)

# Writes ever larger numbers to the disk's first word, printing each once it is written.
COUNT_TO_DISK = """#text
@main
    $s0++
    $s0 -> [number]
    0 -> $a2
    <io seekabs>
    &number -> $a2
    8 -> $a3
    <io write>
    <prd $s0>
    <prc '\\n'>
    : main
%data
@number
%8b 0
"""


def assert_small(server, limit=16 * MIB):
    """A sanitizer's own memory drowns the server's."""
    assert IS_SANITIZED or server.resident_bytes() < limit


def test_a_small_program_stays_small_and_idle():
    with Server(RECURSE) as server, server.connect() as client:
        client.monitor("goto 3000")
        assert_small(server)
        server.wait_until_asleep()
        assert f"Listening on 127.0.0.1:{server.port}\n" in server.messages
        assert "warning" not in server.messages


@pytest.mark.parametrize("text", [guests.LONG_SLEEP, guests.KEYS])
def test_a_waiting_guest_uses_no_processor(source, text):
    with Server(source(text), stdin=subprocess.PIPE) as server, server.connect() as client:
        client.send("c")
        server.wait_until_asleep()
        client.interrupt()
        assert client.reply().startswith("T02")


def test_a_sleep_ends_by_itself_and_can_be_skipped(source):
    with Server(source(guests.LONG_SLEEP.replace("2000000000", "20000"))) as server:
        assert server.connect().ask("c") == "W00"
    with Server(source(guests.LONG_SLEEP), "--skip-waits") as server:
        assert server.connect().ask("c") == "W00"


def test_a_key_on_stdin_wakes_the_guest(source):
    with Server(source(guests.KEYS), stdin=subprocess.PIPE) as server, server.connect() as client:
        client.send("c")
        wait_until(lambda: server.output)
        server.process.stdin.write(b"a\n")
        server.process.stdin.close()
        assert client.reply() == "W00" and client.console == "ready 61 a "


def test_a_port_in_use_is_an_error():
    with Server(RECURSE) as server:
        done = whydbg("serve", RECURSE, "--listen", server.port, status=2)
        assert f"{server.port}: address already in use" in done.err


def test_listening_beyond_loopback_warns():
    """In a network namespace of its own, where no other host can reach it."""
    with subprocess.Popen(["unshare", "--map-root-user", "--net", WHYDBG, "serve", RECURSE,
                           "--listen", "0.0.0.0:0"], stderr=subprocess.PIPE, text=True) as process:
        lines = [process.stderr.readline() for _ in range(2)]
        process.terminate()
    assert_in_order("".join(lines), "no authentication", "Listening on 0.0.0.0:")


def test_a_second_gdb_is_told_why_it_is_turned_away():
    with Server(RECURSE) as server, server.connect() as first:
        assert "another gdb is already attached" in server.gdb("continue")
        assert first.ask("c") == "W00"


def test_after_a_detach_the_guest_runs_on():
    with Server(RECURSE) as server:
        server.gdb("break outer", "continue", "detach")
        wait_until(lambda: "exited with status 0" in server.messages)
        assert server.output == EXPECTED
        assert values(server.gdb("print $instructions")) == ["0"]


def test_a_detached_guest_can_be_attached_again(source):
    with Server(source(guests.SPIN)) as server:
        server.gdb("detach")
        assert values(server.gdb("print $t0 > 0", "kill")) == ["1"]
        assert values(server.gdb("print $t0")) == ["0"]


def test_a_dropped_connection_leaves_a_working_machine_and_no_traps(source):
    with Server(source(guests.SPIN)) as server:
        with server.connect() as client:
            client.ask(f"Z0,{client.pc():x},1;X3,220027")
            client.monitor("goto 1000")
            client.send("c")
        with server.connect() as client:
            position = client.position()
            assert position >= 1000 and client.ask("?").startswith("T05")
            client.send("c")
            assert client.is_silent()
            client.interrupt()
            assert client.reply().startswith("T02") and client.position() > position


@pytest.mark.parametrize("command", ["continue", "kill", "detach", "disconnect"])
def test_once_ends_with_the_first_gdb(command):
    with Server(RECURSE, "--once") as server:
        socket.create_connection(("127.0.0.1", server.port)).close()  # a probe does not count
        server.gdb(command)
        assert server.process.wait(PATIENCE) == 0


def test_stdio_serves_gdb_and_plain_files(tmp_path):
    text = gdb(f"target remote | {WHYDBG} serve --stdio {RECURSE}", "break inner", "continue",
               "delete", "continue")
    assert_in_order(text, "inner (x=4) at recurse.c:32", "outer(4)=193", "exited normally")
    assert text.count("outer(4)") == 1
    assert whydbg("serve", "--stdio", RECURSE, input=frame("qC"), status=0).out == "+$QC1#c5"


def test_a_guest_that_can_get_no_input_says_so_once():
    with Server(EXAMPLES / "risc" / "sort.risc", "--per-connection") as server:
        with server.connect() as client:
            for _ in range(2):
                client.send("c")
                server.wait_until_asleep()
                client.interrupt()
                assert client.reply().startswith("T02")
            assert client.console.count("waits for input") == 1


def test_the_packet_log(tmp_path):
    with Server(RECURSE, "--packet-log", tmp_path / "log") as server, server.connect() as client:
        client.ask("x0,2")
    assert (tmp_path / "log").read_text().endswith("> x0,2\n< b`\\x00\n")


def test_a_web_request_is_dropped_unobeyed():
    with Server(RECURSE) as server:
        with server.connect(acks=True) as browser:
            browser.socket.sendall(b"POST / HTTP/1.1\r\nHost: x\r\n\r\n" + frame("M100000,1:ff"))
            assert browser.is_closed()
        assert server.connect().read(0x100000, 1) == b"\0"


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_the_server_cleanly(source, ending):
    with Server(source(guests.SPIN)) as server, server.connect() as client:
        client.send("c")
        server.process.send_signal(ending)
        assert server.process.wait(PATIENCE) == 0 and client.is_closed()


def test_completed_disk_writes_survive_a_kill(source, tmp_path):
    disk = tmp_path / "disk"
    disk.write_bytes(bytes(8))
    with Server(source(COUNT_TO_DISK), "--disk", disk) as server, server.connect() as client:
        client.send("c")
        wait_until(lambda: server.output.count(b"\n") > 100)
        server.process.kill()
        server.process.wait()
        seen = int(server.output.split(b"\n")[-2])
    assert int.from_bytes(disk.read_bytes(), "little") >= seen


class TestLimits:
    def test_a_client_that_never_reads_an_endless_printer(self, source):
        with Server(source(guests.CHATTER), stdout=subprocess.DEVNULL,
                    preexec_fn=CAP) as server, server.connect() as client:
            client.send("c")
            server.wait_until_asleep()
            assert_small(server)
            client.interrupt()
            while (packet := client.take_packet()).startswith("O"):
                pass
            assert packet.startswith("T02")

    def test_an_unread_stdout_holds_the_guest_but_not_gdb(self, source):
        with Server(source(guests.CHATTER), stdout=subprocess.PIPE,
                    preexec_fn=CAP) as server:
            with server.connect() as client:
                client.ask("D")
            server.wait_until_asleep()
            assert_small(server)
            with server.connect() as client:
                client.send("c")
                client.interrupt()
                assert client.reply().startswith("T02")

    def test_a_client_that_asks_and_never_reads(self):
        with Server(RECURSE, preexec_fn=CAP) as server:
            with server.connect() as client, pytest.raises(TimeoutError):
                client.socket.settimeout(1)
                while True:
                    client.socket.sendall(frame("m0,4000") * 1000)
            assert_small(server)
            wait_until(lambda: server.connect(acks=True).ask("qC") == "QC1")

    def test_a_client_that_floods_a_running_guest_is_dropped(self, source):
        with Server(source(guests.SPIN), preexec_fn=CAP) as server:
            with server.connect() as client:
                client.socket.sendall(frame("c") + frame("g") * 300000)
                assert client.is_closed()
            assert "Dropped a client" in server.messages

    def test_a_packet_without_end(self):
        with Server(RECURSE, preexec_fn=CAP) as server, server.connect() as client:
            client.socket.sendall(b"$" + b"0" * (32 * MIB))
            assert client.ask("qC") == "QC1"
            assert_small(server)

    def test_a_memset_of_everything(self, source):
        program = source("#text\n@main\n1 -> $t0\n$t0 << 60 -> $t0\n0x10000 -> $t1\n"
                         "memset $t0 x $t0 -> $t1\n<halt>\n")
        with Server(program, preexec_fn=CAP) as server, server.connect() as client:
            assert client.ask("c").startswith("T0b")
            assert_small(server)

    def test_endless_recursion_keeps_the_inner_calls(self, source):
        with Server(source("#text\n@main\n:: main\n"), preexec_fn=CAP) as server:
            with server.connect() as client:
                client.monitor("goto 3000000")
                assert "calls: 902848 deep" in client.monitor("state")

    def test_memory_that_the_host_refuses(self):
        done = whydbg("run", RECURSE, "--memory", "64G", preexec_fn=CAP)
        assert IS_SANITIZED or (done.returncode == 2 and "cannot map" in done.err)


class TestPerConnection:
    def test_a_hundred_get_their_own_answers_beside_a_spinning_guest(self, source):
        with Server(source(guests.SPIN), "--per-connection") as server:
            descriptors = server.descriptor_count()
            with ExitStack() as stack:
                spinner, *clients = [stack.enter_context(server.connect()) for _ in range(101)]
                spinner.send("c")
                for count, client in enumerate(clients, 1):
                    client.send("qRcmd," + f"goto {20000 * count}".encode().hex())
                for count, client in enumerate(clients, 1):
                    assert client.reply() == "OK"
                    assert client.register(guests.T0) == 10000 * count
                spinner.interrupt()
                spinner.reply()
                server.wait_until_asleep()
                crowded = server.resident_bytes()
            wait_until(lambda: server.descriptor_count() <= descriptors + 1)
            assert_small(server, min(crowded / 2, 8 * MIB))

    def test_disks_are_private(self, source, tmp_path):
        disk = tmp_path / "disk0.img"
        original = corpus("disk").with_name("disk0.img").read_bytes()
        disk.write_bytes(original)
        with Server(corpus("disk"), "--per-connection", "--disk", disk) as server:
            for client in server.connect(), server.connect():
                assert client.ask("c") == "W00"
                assert client.console == corpus("disk").with_name("expected.stdout").read_text()
        assert disk.read_bytes() == original

    @pytest.mark.parametrize("limit", [30, 31, 32])
    def test_each_client_past_the_descriptors_is_turned_away_with_a_reason(self, source, limit):
        """A client takes three here, so between them the limits run out at every step."""
        file = source("", "empty")
        with Server(RECURSE, "--per-connection", "--disk", file, "--input", file,
                    preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (limit, limit))
                    ) as server:
            with ExitStack() as stack:
                replies = [stack.enter_context(server.connect(acks=True)).ask("qC")
                           for _ in range(30)]
            refusals = [reply for reply in replies if reply != "QC1"]
            assert 0 < len(refusals) < 30 and all("many open files" in why for why in refusals)
            assert server.messages.count("many open files") == len(refusals)
            wait_until(lambda: server.connect(acks=True).ask("qC") == "QC1")

    def test_the_connection_limit(self):
        with Server(RECURSE, "--per-connection", "--max-connections", 2) as server:
            first, second = server.connect(), server.connect()
            assert "too many connections; --max-connections is 2" in server.gdb()
            assert first.ask("D") == "OK"
            assert "exited normally" in server.gdb("continue")
            assert second.ask("c") == "W00"


@pytest.mark.parametrize("options", [[], ["--per-connection"]])
def test_ten_thousand_visits_leave_nothing_behind(options):
    def visit(number):
        with server.connect() as client:
            for packet in "Z0,10c8,1", "Z2,20000,8", "c", "bs", "g":
                assert not client.ask(packet).startswith("E")
            if number % 2:
                client.ask("vKill;1")
            else:
                client.socket.sendall(b"$m0,")

    with Server(RECURSE, *options) as server:
        for number in range(100):
            visit(number)
        server.wait_until_asleep()
        memory, descriptors = server.resident_bytes(), server.descriptor_count()
        for number in range(1000 if IS_SANITIZED else 10000):
            visit(number)
        server.wait_until_asleep()
        assert server.descriptor_count() == descriptors
        assert_small(server, memory + MIB)
