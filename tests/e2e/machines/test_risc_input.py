"""The RISC machine reads its input as people save it."""

import subprocess

import pytest

from harness.support import Server, debug, values, whydbg

TWO_NUMBERS = """syscall 1 0 SYS_IO_RD_INT
                 syscall 2 0 SYS_IO_RD_INT
                 syscall 1 0 SYS_IO_WR_INT
                 syscall 2 0 SYS_IO_WR_INT
                 ret 0"""

CHARACTERS = """next: syscall 1 0 SYS_IO_RD_CHR
                      syscall 1 0 SYS_IO_WR_INT
                      syscall 0 0 SYS_IO_WR_NEWLINE
                      bge 1 next
                      ret 0"""

ENCODINGS = ["utf-8", "utf-16-le", "utf-16-be"]


@pytest.mark.parametrize("text", [
    "12\n-7", "12 \n-7 \n", " 12\n\t-7\n", "12\r\n-7\r\n", "12\r-7\r", "\n12\r\n \r\n-7\n\n",
    "\u00a012\u00a0\n\u22127\n", "+012\n-7\x1a", "\ufeff12\n\ufeff-7\n", " " * 200 + "12\n-7\n"])
def test_numbers_are_read_however_they_are_spaced(source, text):
    assert whydbg("run", source(TWO_NUMBERS, "a.risc"), input=text.encode(), status=0).out == "12-7"


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_byte_order_mark_gives_the_encoding(source, encoding):
    def run(program, text):
        return whydbg("run", source(program, "a.risc"), input=f"\ufeff{text}".encode(encoding),
                      status=0).out

    assert run(TWO_NUMBERS, "12\r\n-7\r\n") == "12-7"
    text = "a\u010a\U0001f600\r\n"
    assert run(CHARACTERS, text).split() == [*(str(ord(each)) for each in text), "-1"]


@pytest.mark.parametrize("data", [b"\xef\xbba", b"\xffa", b"\xff\xfe\x00\xd8a\x00",
                                  b"\xff\xfe\x00\xdca\x00"])
def test_a_broken_character_does_not_swallow_the_next(source, data):
    assert whydbg("run", source(CHARACTERS, "a.risc"), input=data).out == "65533\n97\n-1\n"


@pytest.mark.parametrize("rest, count", [(b"a", 1), (b"\x00\xd8", 1), (b"\x00\xd8a", 2)])
def test_utf_16_that_is_cut_short_ends_with_replacement_characters(source, rest, count):
    done = whydbg("run", source(CHARACTERS, "a.risc"), input=b"\xff\xfe" + rest)
    assert done.out == "65533\n" * count + "-1\n"


def test_other_bases_may_have_their_prefix(source):
    program = source(TWO_NUMBERS.replace("RD_INT", "RD_HEX", 1).replace("RD_INT", "RD_BIN"),
                     "a.risc")
    assert whydbg("run", program, input=b"0xFF\n-0b11\n").out == "255-3"
    assert whydbg("run", program, input=b"0b1\n0\n").out == "1770"


@pytest.mark.parametrize("data, cause", [
    (b"1\r\n\r\n 1,234 \r\n", "line 3 of the input is not a 32-bit number in base 10: '1,234'"),
    (b"12 13\n", "'12 13'; a line holds one number"),
    ("\ufeff1.5\n".encode("utf-16-le"), "'1.5'"),
    (b"1\n \n", "the input has ended"),
    (b" " * 1022 + b"1234\n", "none ends in the next 1024 bytes")],
    ids=["grouped", "two", "fraction", "ended", "long"])
def test_what_is_not_one_number_is_a_fault_with_its_cause(source, data, cause):
    assert cause in whydbg("run", source(TWO_NUMBERS, "a.risc"), input=data, status=134).err


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_input_is_the_same_in_a_replay_and_after_an_edit(source, tmp_path, encoding):
    numbers = tmp_path / "numbers"
    numbers.write_bytes("\ufeff\r\n12\r-7".encode(encoding))
    look = ["continue", "print $r1", "print $r2", "reverse-continue"]
    text = debug(source(TWO_NUMBERS, "a.risc"), "break 3", *look, *look, "set $r5 = 1", *look,
                 options=["--input", numbers])
    assert values(text) == ["12", "-7"] * 3


def test_input_may_arrive_a_byte_at_a_time(source):
    with Server(source(TWO_NUMBERS, "a.risc"), stdin=subprocess.PIPE) as server, \
            server.connect() as client:
        client.send("c")
        for part in (b"\xef", b"\xbb\xbf\n", b"1", b"2\r", b"\n-7\n"):
            server.wait_until_asleep()
            server.process.stdin.write(part)
            server.process.stdin.flush()
        assert client.reply().startswith("W00")
        assert server.output == b"12-7"
