"""The commands `monitor` and `dis` for lldb. Load them with `command script import`."""

import lldb

REFRESH_ADVICE = "To refresh lldb's view"


def run(debugger: lldb.SBDebugger, command: str) -> lldb.SBCommandReturnObject:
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
    """Only a stop has lldb read the machine again. This step runs nothing."""
    run(debugger, "thread step-inst")
    running = run(debugger, "process plugin packet send qC").GetOutput().rpartition("QC")[2]
    process = debugger.GetSelectedTarget().GetProcess()
    process.SetSelectedThreadByID(int(running.rpartition(".")[2], 16))
    status = lldb.SBStream()
    process.GetSelectedThread().GetStatus(status)
    return str(status.GetData())


def monitor(debugger: lldb.SBDebugger, line: str, result: lldb.SBCommandReturnObject,
            _globals: object) -> None:
    """Send a command to whydbg; try: monitor help"""
    sent = run(debugger, f"process plugin packet monitor {line or 'help'}")
    if not sent.Succeeded():
        result.SetError(sent.GetError().removeprefix("error: "))
        return
    text, _, packets = sent.GetOutput().rpartition("  packet: qRcmd")
    text, advice, _ = text.partition(REFRESH_ADVICE)
    if advice:
        text += refresh(debugger)
    if "response: OK" in packets:
        result.Print(text)
    else:
        result.SetError(text or "no whydbg answered; connect to one with gdb-remote PORT")


def dis(debugger: lldb.SBDebugger, line: str, result: lldb.SBCommandReturnObject,
        _globals: object) -> None:
    """Show the instructions of the machine: dis [ADDRESS [COUNT]]"""
    monitor(debugger, f"disassemble {line}", result, _globals)


def __lldb_init_module(debugger: lldb.SBDebugger, _globals: object) -> None:
    run(debugger, "settings set stop-disassembly-display never")
    run(debugger, "settings set plugin.process.gdb-remote.packet-timeout 3600")  # for `goto`
    run(debugger, "command unalias dis")
    for name in ("monitor", "dis"):
        run(debugger, f"command script add --overwrite --function {__name__}.{name} "
                      f"--help '{globals()[name].__doc__}' {name}")
