"""The commands `monitor`, `dis` and `run` for lldb. Load them with `command script import`."""

import lldb

REFRESH_ADVICE = "To refresh lldb's view"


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


def monitor(debugger: lldb.SBDebugger, line: str, result: lldb.SBCommandReturnObject,
            _globals: object) -> None:
    """Send a command to whydbg; try: monitor help"""
    sent = execute(debugger, f"process plugin packet monitor {line or 'help'}")
    if not sent.Succeeded():
        result.SetError(sent.GetError().removeprefix("error: "))
        return
    text, _, packets = sent.GetOutput().rpartition("  packet: qRcmd")
    text, advice, _ = text.partition(REFRESH_ADVICE)
    if advice:
        text += refresh(debugger)
    if "response: OK" in packets:
        result.Print(text)
        result.SetStatus(lldb.eReturnStatusSuccessFinishResult)
    else:
        result.SetError(text or "no whydbg answered; the program may have ended")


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


def __lldb_init_module(debugger: lldb.SBDebugger, _globals: object) -> None:
    execute(debugger, "settings set stop-disassembly-display never")
    execute(debugger, "settings set plugin.process.gdb-remote.packet-timeout 3600")  # for `goto`
    for name, function in (("monitor", monitor), ("dis", dis), ("run", run), ("r", run)):
        execute(debugger, f"command unalias {name}")
        execute(debugger, f"command script add --overwrite --synchronicity current --function "
                          f"{__name__}.{function.__name__} --help '{function.__doc__}' {name}")
