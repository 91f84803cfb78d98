"""What the extension does with frames holds in inlined code too."""

from harness.support import PROGRAMS, assert_in_order, debug, debug_with_extension, frames, values

INLINED = PROGRAMS / "native" / "inline-frames" / "p.wasm"


def test_a_call_at_the_start_of_an_inlined_call_keeps_its_watchpoint():
    text = debug_with_extension(INLINED, "tbreak twice", "continue", "watch d", "print leaf(0)",
                                "continue")
    assert_in_order(text, "$1 = 0", "New value = 8")
    assert "deleted" not in text


def test_an_inlined_call_and_its_caller_have_the_same_registers():
    text = debug_with_extension(INLINED, "tbreak twice", "continue", "echo --\\n", "info registers",
                                "up-silently", "echo --\\n", "info registers")
    _, inner, outer = text.split("--\n")
    assert "a0=3" in inner and inner == outer


def test_outer_frames_have_their_stack_pointers():
    text = debug_with_extension(INLINED, "tbreak main", "continue", "print $fp", "tbreak twice",
                                "continue", "print $fp", "tbreak leaf", "continue",
                                *["up", "print $fp"] * 3, "info registers")
    main, caller, *found = values(text)
    assert found == [caller, caller, main] and "only in the innermost frame" in text


def test_a_backtrace_is_gdbs_own():
    """A frame filter would change what the option shows."""
    commands = ("tbreak leaf", "continue", "echo --\\n", "backtrace",
                "backtrace -frame-info short-location")
    ours, gdbs = (run(INLINED, *commands).partition("--\n")[2]
                  for run in (debug_with_extension, debug))
    assert frames(ours) == ["leaf", "twice", "caller", "main"] * 2 and ours == gdbs
