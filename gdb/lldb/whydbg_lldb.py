"""The commands `monitor`, `dis` and `run` for lldb. Load them with `command script import`.

This also has lldb's memory follow the selected frame; see gdb/lldb/parked_frames.h.
"""

from concurrent.futures import ThreadPoolExecutor
from typing import Callable, TypeVar

import lldb

REFRESH_ADVICE = "To refresh lldb's view"
NO_ANSWER = ("no whydbg answered. lldb disconnects when the program exits; to stop it just before,"
             " use `monitor catch halt`")

Result = TypeVar("Result")
WINDOW_FRAMES = 0xa000000000000000  # see gdb/windows.h
SELECTED_WORD, POINTERS_WORD = WINDOW_FRAMES + 8, WINDOW_FRAMES + 16


def execute(debugger: lldb.SBDebugger, command: str) -> lldb.SBCommandReturnObject:
    """Waits for any stop that the command leads to."""
    result = lldb.SBCommandReturnObject()
    was_async = debugger.GetAsync()
    debugger.SetAsync(False)
    try:
        debugger.GetCommandInterpreter().HandleCommand(command, result)
    finally:
        debugger.SetAsync(was_async)
    return result


def refresh(debugger: lldb.SBDebugger) -> str:
    """Only a stop has lldb read the machine again. This resume runs nothing."""
    execute(debugger, "process continue")
    running = execute(debugger, "process plugin packet send qC").GetOutput().rpartition("QC")[2]
    process = debugger.GetSelectedTarget().GetProcess()
    process.SetSelectedThreadByID(int(running.rpartition(".")[2], 16))
    status = lldb.SBStream()
    process.GetSelectedThread().GetStatus(status)
    return str(status.GetData())


def despite_ctrl_c(work: Callable[[], Result]) -> Result:
    """After Ctrl-C, lldb's HandleCommand() refuses all commands of the thread that reads them."""
    with ThreadPoolExecutor() as pool:
        return pool.submit(work).result()


def send(debugger: lldb.SBDebugger, line: str) -> tuple[str, str]:
    """Returns the output and the reply. gdb/monitor/long_command.h explains the `&`."""
    sent = execute(debugger, f"process plugin packet monitor &{line}")
    if not sent.Succeeded():
        return sent.GetError().removeprefix("error: "), ""
    text, _, packets = sent.GetOutput().rpartition("  packet: qRcmd")
    return text, packets.rpartition("response: ")[2].strip()


def monitor(debugger: lldb.SBDebugger, line: str, result: lldb.SBCommandReturnObject,
            _globals: object) -> None:
    """Send a command to whydbg; try: monitor help"""
    text, reply = send(debugger, line or "help")
    if reply == "MORE":
        result.SetImmediateOutputFile(debugger.GetOutputFile())
    while reply == "MORE":
        result.Print(text)
        turn = "stop" if debugger.InterruptRequested() else "more"
        text, reply = despite_ctrl_c(lambda: send(debugger, turn))
    text, advice, _ = text.partition(REFRESH_ADVICE)
    if advice:
        is_interrupted = debugger.InterruptRequested()
        text += despite_ctrl_c(lambda: refresh(debugger)) if is_interrupted else refresh(debugger)
    if reply == "OK":
        result.Print(text)
        result.SetStatus(lldb.eReturnStatusSuccessFinishResult)
    else:
        result.SetError(text or NO_ANSWER)


def dis(debugger: lldb.SBDebugger, line: str, result: lldb.SBCommandReturnObject,
        _globals: object) -> None:
    """Show the instructions of the machine: dis [ADDRESS [COUNT]]"""
    monitor(debugger, f"disassemble {line}", result, _globals)


def run(debugger: lldb.SBDebugger, _line: str, result: lldb.SBCommandReturnObject,
        _globals: object) -> None:
    """Start the program over, and run it"""
    reset = lldb.SBCommandReturnObject()
    monitor(debugger, "reset", reset, _globals)
    if not reset.Succeeded():
        result.SetError(reset.GetError().removeprefix("error: "))
        return
    direction = "--forward" if hasattr(lldb, "eRunForward") else ""
    debugger.GetCommandInterpreter().HandleCommand(f"process continue {direction}", result)


def follow_selection(frame: lldb.SBFrame, _globals: object) -> str:
    """lldb has no hook for a change of frame, but then shows the frame, whose format calls this."""
    process = frame.GetThread().GetProcess()
    if not frame.IsEqual(process.GetSelectedThread().GetSelectedFrame()):
        return ""
    cursor = frame.FindRegister("r12").GetValueAsUnsigned()
    error = lldb.SBError()
    is_in_view = process.ReadUnsignedFromMemory((cursor + POINTERS_WORD) % (1 << 64), 8, error)
    if error.Success() and not is_in_view:
        # Only a stop empties the cache, but any write has lldb read its variables again.
        execute(process.GetTarget().GetDebugger(),
                "settings set target.process.disable-memory-cache true")
        process.WriteMemory((cursor + SELECTED_WORD) % (1 << 64), bytes(8), error)
    return ""


def __lldb_init_module(debugger: lldb.SBDebugger, _globals: object) -> None:
    execute(debugger, "settings set stop-disassembly-display never")
    execute(debugger, "settings set plugin.process.gdb-remote.packet-timeout 3600")  # for `goto`
    hook = f"${{script.frame:{__name__}.follow_selection}}"
    frame_format = debugger.GetSetting("frame-format").GetStringValue(1 << 16).removeprefix(hook)
    lldb.SBDebugger.SetInternalVariable("frame-format", hook + frame_format,
                                        debugger.GetInstanceName())
    for name, function in (("monitor", monitor), ("dis", dis), ("run", run), ("r", run)):
        execute(debugger, f"command unalias {name}")
        execute(debugger, f"command script add --overwrite --synchronicity current --function "
                          f"{__name__}.{function.__name__} --help '{function.__doc__}' {name}")
