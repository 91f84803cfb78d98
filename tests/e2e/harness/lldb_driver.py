"""Runs inside lldb, and does what lldb_client.py asks: one line of JSON in, and one out."""

import json
import os
import re

import lldb

# lldb's own has a thread that handles events, and would race with the requests.
debugger = lldb.SBDebugger.Create(False)
debugger.SetAsync(False)
notes = []


def target():
    return debugger.GetSelectedTarget()


def run(command):
    """Returns whether it succeeded, and all that it printed."""
    result = lldb.SBCommandReturnObject()
    debugger.GetCommandInterpreter().HandleCommand(command, result)
    return result.Succeeded(), (result.GetOutput() or "") + (result.GetError() or "")


def line_of(frame):
    return frame.line_entry.line if frame.line_entry else 0


def describe(frame):
    return [frame.pc, frame.GetDisplayFunctionName(), line_of(frame)]


def threads():
    return [{"task": thread.id, "is_selected": thread == target().process.selected_thread,
             "reason": thread.GetStopDescription(1000), "stack": [*map(describe, thread)]}
            for thread in target().process]


def hits():
    return ([point.GetHitCount() for point in target().breakpoint_iter()]
            + [point.GetHitCount() for point in target().watchpoint_iter()])


def note_hits(name, stops):
    """Has a script note each hit of the newest breakpoint, and say whether to stop."""
    point = target().GetBreakpointAtIndex(target().num_breakpoints - 1)
    point.SetScriptCallbackBody(f"import lldb_driver; return lldb_driver.note({name!r}, {stops})")


def note(name, stops):
    position = re.search("At instruction.*", run("process plugin packet monitor position")[1])
    notes.append(f"noted {name}: {position[0]}\n")
    return stops


def console():
    """What the server and the breakpoints' scripts have said since the last time."""
    text = "".join([*iter(lambda: target().process.GetSTDOUT(4096), ""), *notes])
    notes.clear()
    return text


def exit_status():
    process = target().process
    return process.exit_state if process.state == lldb.eStateExited else None


def leaves(value):
    """The scalars that a value consists of, in order."""
    kind = value.type.GetCanonicalType().GetTypeClass()
    if kind in (lldb.eTypeClassArray, lldb.eTypeClassStruct, lldb.eTypeClassClass,
                lldb.eTypeClassUnion):
        return [leaf for child in value for leaf in leaves(child)]
    if kind == lldb.eTypeClassReference:
        return leaves(value.Dereference())
    return [value.value]


def evaluate(expression):
    """Returns None if lldb has no value."""
    value = target().process.selected_thread.GetSelectedFrame().EvaluateExpression(expression)
    return leaves(value) if value.error.success else None


def walk(count):
    """The address and line of all frames, at each of the next instructions."""
    thread = target().process.selected_thread
    stacks = []
    for _ in range(count):
        stacks.append([[frame.pc, line_of(frame)] for frame in thread])
        thread.StepInstruction(False)
    return stacks


def read(address, size):
    """Returns None if nothing is mapped there."""
    data = target().process.ReadMemory(address, size, lldb.SBError())
    return data and data.hex()


def reset():
    for each in [*debugger]:
        each.process.Kill()
        debugger.DeleteTarget(each)


def serve():
    channel = int(os.environ["WHYDBG_DRIVER_SOCKET"])
    replies = open(channel, "w", closefd=False)
    for line in open(channel):
        action, *arguments = json.loads(line)
        print(json.dumps(globals()[action](*arguments)), file=replies, flush=True)
