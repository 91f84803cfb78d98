"""Errors in a source name the machine, if only the content suggested it."""

import pytest

from harness.support import whydbg


@pytest.mark.parametrize("machine, text", [("risc", "addi 1 0 3\nfrob\n"),
                                           ("wgc", "push [gp0]\nfrob\n")])
def test_errors_name_a_machine_that_was_guessed(source, machine, text):
    unnamed = source(text, "a.txt")
    errors = whydbg("run", unnamed, status=1).err
    assert "a.txt:2:1: " in errors
    assert errors.count(f"note: read as {machine} assembly; --machine chooses") == 1
    assert "read as" not in whydbg("run", unnamed, "--machine", machine, status=1).err
    assert "read as" not in whydbg("run", source(text, f"a.{machine}"), status=1).err
