"""The protocol over a raw socket: framing, registers, memory, traps and stop replies."""

import re
import subprocess
import xml.etree.ElementTree as xml

import pytest

from harness import guests
from harness.guests import INSTRUCTIONS, R0, R12, RAX, RIP, T0
from harness.support import Server, corpus, escape, frame

MEMORY = 128 << 20
AWAITS_KEY = guests.KEYS.replace('<p "ready ">', "")


@pytest.fixture
def server(source):
    with Server(source(guests.STORES)) as server:
        yield server


@pytest.fixture
def client(server):
    with server.connect() as client:
        yield client


def word(value):
    return value.to_bytes(8, "little").hex()


def test_acks_resends_and_bad_checksums(server):
    with server.connect(acks=True) as client:
        reply = client.ask("qC")
        client.socket.sendall(b"-")
        assert client.take_packet() == reply == "QC1"
        for corrupt in b"$qC#00", b"$qC#zz":
            client.socket.sendall(corrupt)
            assert client.take_byte() == b"-"
        assert client.ask("qC") == reply


def test_no_ack_mode_lasts_for_one_connection(server):
    with server.connect() as client:
        client.socket.sendall(b"+-" + frame("qC"))
        assert client.take_byte() == b"$"
    with server.connect(acks=True) as client:
        assert client.ask("qC") == "QC1"


def test_bad_checksum_without_acks_is_an_error(client):
    client.socket.sendall(b"$qC#00")
    assert client.reply() == "E.bad checksum"


def test_a_packet_sent_byte_by_byte(client):
    packet = frame("qC")
    for byte in packet[:-1]:
        client.socket.sendall(bytes([byte]))
        assert client.is_silent(0.01)
    client.socket.sendall(packet[-1:])
    assert client.reply() == "QC1"


def test_packets_in_one_write_are_answered_in_order(client):
    client.socket.sendall(b"".join(frame("s") + frame(f"p{INSTRUCTIONS:x}") for _ in range(4)))
    replies = [client.reply() for _ in range(8)]
    assert [reply[:3] for reply in replies[::2]] == ["T05"] * 4
    assert replies[1::2] == [word(count) for count in (1, 2, 3, 4)]


def test_a_packet_cut_short_does_not_spoil_the_next(client):
    client.socket.sendall(b"noise$m0,")
    assert client.ask("qC") == "QC1"


def test_the_advertised_packet_size_is_exact(client):
    size = int(re.search(r"PacketSize=(\w+)", client.ask("qSupported"))[1], 16)
    count = size - len("X100000,00000:")
    assert client.ask(f"X100000,{count:05x}:" + "a" * count) == "OK"
    assert client.read(0x100000 + count - 1, 2) == b"a\0"
    assert "PacketSize" in client.ask(f"X100000,{count + 1:05x}:" + "b" * (count + 1))
    assert client.read(0x100000, 1) == b"a"


def test_every_byte_survives(client):
    data = b"b" + bytes(range(256))
    assert client.ask(b"X10000,101:" + escape(data)) == "OK"
    assert client.read(0x10000, len(data)) == data
    assert client.ask("x10000,101").encode("latin-1") == b"b" + data
    assert client.ask("x10000,0") == "b"
    assert client.ask("X10000,0:") == "OK"


@pytest.mark.parametrize("byte", b"\0a$#}*]\x03\x04\n")
def test_runs_of_every_length_survive(client, byte):
    assert client.ask(b"X10000,100:" + escape(bytes([byte]) * 256)) == "OK"
    for size in range(1, 210):
        assert client.ask(f"x10000,{size:x}") == "b" + chr(byte) * size


def test_reads_stop_at_the_end_of_memory(client):
    assert client.read(MEMORY - 3, 16) == bytes(3)
    assert client.ask(f"x{MEMORY - 3:x},10") == "b\0\0\0"
    for address in MEMORY, 2**64 - 1, 2**64 - 8:
        assert client.ask(f"m{address:x},10") == "E0e"
    assert len(client.read(0, 2**64 - 1)) == 0x10000


def test_a_write_past_the_end_changes_nothing(client):
    assert client.ask(f"M{MEMORY - 1:x},2:ffff") == "E0e"
    assert client.read(MEMORY - 1, 1) == b"\0"


@pytest.mark.parametrize("packet", [
    "m", "m0", "m0,", "mzz,1", "m0,1x", "m10000000000000000,1", "M0,2:ff", "M0,1:f", "M0,1:zz",
    "X0,1:}", "X0,2:a", "p", "pzz", "pffff", "P7", "P7=00", "P7=zz", "G00", "g0", "Z0", "Z0,8",
    "Z2,8,0", "z0,,1", "Z0,8,1;X2,27", "Z0,8,1;X1,ff", "vCont", "vCont;", "vCont;x", "vCont;r1",
    "czz", "C", "qRcmd,6", "qCRC:0", "qSearch:memory:0;8;", "qXfer:features:read:other.xml:0,9",
    f"P{R12:x}={word(1)}", f"P{RAX + 1:x}={word(1)}",
])
def test_a_bad_packet_is_refused_and_changes_nothing(client, packet):
    before = client.ask("g"), client.read(0, 256)
    assert client.ask(packet).startswith("E.")
    assert (client.ask("g"), client.read(0, 256)) == before


@pytest.mark.parametrize("packet", [
    "", "\0", "vMustReplyEmpty", "qCx", "Z9,0,1", "qXfer:auxv:read::0,1"])
def test_an_unknown_packet_gets_an_empty_reply(client, packet):
    assert client.ask(packet) == ""


def test_the_description_matches_the_registers(client):
    text = ""
    while (part := client.ask(f"qXfer:features:read:target.xml:{len(text):x},400"))[0] == "m":
        text += part[1:]
    target = xml.fromstring(text + part[1:])
    assert [feature.get("name") for feature in target.iter("feature")][:2] == [
        "org.why.core", "org.gnu.gdb.i386.core"]
    assert len(target.find("feature").findall("reg")) == 128
    registers = list(target.iter("reg"))
    assert [int(register.get("regnum")) for register in registers] == list(range(len(registers)))
    singles = [client.ask(f"p{number:x}") for number in range(len(registers))]
    assert [len(value) * 4 for value in singles] == [int(each.get("bitsize")) for each in registers]
    assert client.ask("g") == "".join(singles)


def test_register_writes_reach_views_and_spare_zero(client):
    assert client.ask(f"P{RAX:x}={word(7)}") == client.ask(f"P0={word(7)}") == "OK"
    assert (client.register(R0), client.register(0)) == (7, 0)
    everything = client.ask("g")
    assert client.ask("G" + everything[:16 * R0] + word(9) + everything[16 * R0 + 16:]) == "OK"
    assert (client.register(R0), client.register(RAX)) == (9, 9)


def test_vcont_lists_what_gdb_needs(client):
    assert client.ask("vCont?") == "vCont;c;C;s;S;r"
    for action in "s:1;c", "S05":
        assert client.ask("vCont;" + action).startswith("T05")
    assert client.position() == 2
    assert client.ask("vCont;C0b") == "W00"


@pytest.mark.parametrize("kind, cause", [(0, "swbreak"), (1, "hwbreak")])
def test_a_stop_reply_has_its_cause_and_the_frame(client, kind, cause):
    load = client.address_of("load")
    before = client.read(load, 8)
    assert client.ask(f"Z{kind},{load:x},1") == "OK"
    assert client.read(load, 8) == before
    reply = client.ask("c")
    assert reply.startswith(f"T05{cause}:;{RIP:x}:{word(load)};") and f";{R12:x}:" in reply
    assert client.ask("?") == reply
    assert client.ask("c") == "W00"


@pytest.mark.parametrize("kind, cause, positions", [
    (2, "watch", [3, 4, 8]), (3, "rwatch", [5]), (4, "awatch", [3, 4, 5, 8])])
def test_watchpoints_fire_after_each_overlapping_access(client, kind, cause, positions):
    watched = client.address_of("word") + 7
    assert client.ask(f"Z{kind},{watched:x},4") == "OK"
    for position in positions:
        assert client.ask("c").startswith(f"T05{cause}:{watched:x};")
        assert client.position() == position
    assert client.ask("c") == "W00"


def test_thousands_of_traps(client):
    packets = [f"Z{kind},{0x10000 + 8 * i:x},8" for i in range(2000) for kind in range(5)]
    client.socket.sendall(b"".join(map(frame, packets)))
    assert {client.reply() for _ in packets} == {"OK"}
    address = client.address_of("word")
    client.ask(f"Z3,{address:x},8")
    assert "rwatch" in client.ask("c")


def condition(register, value):
    return f"X8,26{register:04x}23{value:04x}1327"  # reg, const16, equal, end


def test_false_conditions_cost_no_round_trip(source):
    with Server(source(guests.SPIN)) as server, server.connect() as client:
        conditions = condition(T0, 50000) + condition(T0, 40000)
        assert client.ask(f"Z0,{client.pc():x},1;{conditions}") == "OK"
        for expected in 40000, 50000:
            assert "swbreak" in client.ask("c")
            assert client.register(T0) == expected
        assert "swbreak" in client.ask("bc")
        assert client.register(T0) == 40000


@pytest.mark.parametrize("code", ["210000", "220122000527", "22ff16081a27"])
def test_a_condition_that_loops_or_fails_stops_the_machine(client, code):
    load = client.address_of("load")
    assert client.ask(f"Z0,{load:x},1;X{len(code) // 2:x},{code}") == "OK"
    assert "swbreak" in client.ask("c")
    assert "condition" in client.console


def test_range_stepping_leaves_the_range_in_one_resume(client):
    start, load = client.pc(), client.address_of("load")
    assert client.ask(f"vCont;r{start:x},{load:x}").startswith("T05")
    assert client.pc() == load


def test_search_and_checksum(client):
    assert client.ask(b"X507ffc,9:123456789") == "OK"
    assert client.ask("qSearch:memory:0;8000000;123456789") == "1,507ffc"
    assert client.ask("qSearch:memory:0;508004;123456789") == "0"
    assert client.ask("qSearch:memory:0;ffffffffffffffff;nowhere") == "E0e"
    assert client.ask("qCRC:507ffc,9") == "C0376e6e7"  # the check value of CRC-32/MPEG-2
    assert client.ask(f"qCRC:{MEMORY - 1:x},2") == "E0e"


@pytest.mark.parametrize("text, resume", [
    (guests.SPIN, "c"), (guests.SELF_JUMP, "vCont;r0,ffff"), (AWAITS_KEY, "c"),
    (AWAITS_KEY, "vCont;r0,ffff"), (guests.LONG_SLEEP, "c"),
    (guests.SPIN, "qRcmd," + b"goto 99999999999".hex()),
])
def test_an_interrupt_gets_exactly_one_reply(source, text, resume):
    with Server(source(text), stdin=subprocess.PIPE) as server, server.connect() as client:
        client.send(resume)
        assert client.is_silent()
        client.interrupt()
        assert client.reply()[:3] == ("OK" if "qRcmd" in resume else "T02")
        assert client.ask("qC") == "QC1"


def test_an_interrupt_overtakes_waiting_requests(source):
    with Server(source(guests.SPIN)) as server, server.connect() as client:
        client.socket.sendall(frame("c") + frame("qC") + b"\x03\x03")
        assert client.reply().startswith("T02")
        assert client.reply() == "QC1"
        assert client.ask("s").startswith("T05")


def test_an_interrupt_while_stopped_sends_nothing(client):
    client.interrupt()
    assert client.is_silent()
    assert client.ask("s").startswith("T05")


def test_an_interrupt_between_two_steps_is_not_lost(client):
    client.ask("s")
    client.interrupt()
    assert client.ask("qC") == "QC1"
    assert client.ask("s").startswith("T02")
    assert client.ask("s").startswith("T05")


@pytest.mark.parametrize("sweep, reply", [("qSearch:memory:0;100000;123456789", "1,f0000"),
                                          ("qCRC:0,100000", "C")])
def test_an_interrupt_that_crosses_a_steps_reply_ends_no_sweep_over_memory(client, sweep, reply):
    assert client.ask("Xf0000,9:123456789") == "OK" and client.ask("s").startswith("T05")
    client.interrupt()
    assert client.ask(sweep).startswith(reply)


def test_exit_comes_after_all_the_output():
    expected = corpus("recurse").with_name("expected.stdout").read_text()
    with Server(corpus("recurse")) as server, server.connect() as client:
        assert client.ask("c") == "W00"
        assert client.console == server.output.decode() == expected
        assert client.ask("?") == client.ask("c") == "W00"


@pytest.mark.parametrize("packet, reply", [("vKill;1", "OK"), ("D", "OK"), ("k", None)])
def test_leaving_is_answered_before_the_close(client, packet, reply):
    client.send(packet)
    assert not reply or client.reply() == reply
    assert client.is_closed()


def test_only_the_symbol_file_can_be_read(client, tmp_path):
    def open_file(name, flags=0):
        return client.ask(f"vFile:open:{name.encode().hex()},{flags:x},0")

    ours = client.ask("qXfer:exec-file:read::0,fff")[1:]
    program = str(tmp_path / "program.wasm")
    for name in "just probing", program, ours + "\0", "/whydbg/.." + program:
        assert open_file(name) == "F-1,2"
    assert open_file(ours, flags=0x201) == "F-1,1e"
    assert client.ask("vFile:unlink:" + program.encode().hex()) == "F-1,1e"
    assert client.ask("vFile:pread:1,4,0") == "F-1,9"
    assert open_file(ours) == "F1"
    assert client.ask("vFile:pread:1,4,0") == "F4;\x7fELF"
    assert client.ask("vFile:pread:1,4,ffffffffffffffff") == "F0;"
    assert client.ask("vFile:close:1") == "F0"
    assert [open_file(ours) for _ in range(17)][-1] == "F-1,18"


def test_no_other_program_can_be_started(client, source):
    other = source(guests.SPIN, "other.wasm")
    assert client.ask("!") == "OK"
    assert client.ask("vRun;" + str(other).encode().hex()).startswith("E.only the program")
    assert client.ask("vAttach;1").startswith("E.")
    assert client.ask("c") == "W00"


@pytest.mark.parametrize("sweep", ["qCRC:0,10", "qSearch:memory:0;10;x"])
def test_a_sweep_over_memory_does_not_revive_a_guest_that_has_exited(source, sweep):
    with Server(source(guests.STORES)) as server, server.connect() as client:
        assert client.ask("!") == "OK" and client.ask("c") == "W00"
        assert not client.ask(sweep).startswith("E")
        assert client.ask("?") == "W00" and client.ask("qfThreadInfo") == "l"
