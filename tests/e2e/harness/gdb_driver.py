"""Runs inside gdb, and does what seeded.py asks: one line of JSON in, and one out.

Starting gdb costs far more than a short session does, so one gdb serves every seed.
"""

import json
import os
import re

import gdb


def execute(command):
    """Returns gdb's reason if it refuses."""
    try:
        gdb.execute(command)
    except gdb.error as error:
        return str(error)
    finally:
        gdb.flush()
    return None


def observe():
    if not gdb.selected_inferior().threads():
        return {}
    position = gdb.execute("monitor position", to_string=True)
    return {"position": int(re.search(r"At instruction (\d+)", position)[1]),
            "pc": int(gdb.newest_frame().read_register("RIP")) % (1 << 64),
            "task": gdb.selected_thread().ptid[1],
            "hits": {name: point.hit_count for point in gdb.breakpoints()
                     if (name := names.get(point.number))}}


def run(command, name):
    """A breakpoint that the command sets gets the name, since numbers go on from seed to seed."""
    print(f"(gdb) {command}")
    error = execute(command)
    if name and not error:
        names[int(gdb.convenience_variable("bpnum"))] = name
        execute(f"set ${name} = $bpnum")
    state = {"error": error, **observe()}
    print(f"[{error or 'now'} at instruction {state.get('position')}]", flush=True)
    return state


def read(address, size):
    return bytes(gdb.selected_inferior().read_memory(address, size)).hex()


def show(command):
    """Returns the output, or the reason for a refusal."""
    try:
        return gdb.execute(command, to_string=True)
    except gdb.error as error:
        return f"{error}\n"


def attempt(*commands):
    return [execute(command) for command in commands]


def serve(requests, replies):
    for line in requests:
        action, *arguments = json.loads(line)
        try:
            reply = {"result": globals()[action](*arguments)}
        except gdb.error as error:
            reply = {"failure": str(error)}
        print(json.dumps(reply), file=replies, flush=True)


names = {}
channel = int(os.environ["WHYDBG_DRIVER_SOCKET"])
os.set_inheritable(channel, False)
serve(open(channel), open(channel, "w", closefd=False))
