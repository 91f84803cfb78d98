"""`calls`, `writes` and `printed` list exactly what `run --trace` shows, a page at a time."""

import collections
import contextlib
import re

from harness import lists
from harness.random_programs import ARENA_SIZE, FUNCTIONS, Program, generate
from harness.seeded import ENGINES, Failure, search
from harness.support import Server
from harness.traces import Trace


@contextlib.contextmanager
def asking(seed, trace):
    """Runs to the end, and then goes back to anywhere; the answers cover the whole run."""
    *options, path = seed.program.arguments
    with Server(path, *options, *ENGINES[seed.number % len(ENGINES)]) as server:
        with server.connect() as client:
            client.monitor(f"goto {len(trace.steps) - 1}")
            position = seed.random.randrange(len(trace.steps) // 2, len(trace.steps))
            client.monitor(f"goto {position}")
            yield client
            assert client.position() == position


def all_rows(seed, client, command, subject):
    """Follows the answers' advice from the latest page to the first."""
    found, before, size = [], "", seed.random.choice([3, 20, 1000])
    while True:
        text = client.monitor(f"{command} -count {size} {before} -- {subject}")
        found = lists.rows(text) + found
        if not (advice := re.search(r"`(-before \d+)`", text)):
            assert lists.count(text) == len(found), text
            return found
        before, size = advice[1], size * 2


def compare(question, found, expected):
    if found != expected:
        wrong = next(pair for pair in zip([*found, None], [*expected, None]) if pair[0] != pair[1])
        raise Failure(f"`{question}` gave {wrong[0]}, where the trace has {wrong[1]}")


def traced_calls(trace, functions, name, task_count):
    """Each function has one return, at its end, and every tick of the timer switches tasks."""
    code = functions[name]
    tick = functions.get("on_timer", range(0))
    task, calls, open_calls = 0, [], collections.defaultdict(list)
    for position, step in enumerate(trace.steps[:-1]):
        if step.pc == code.start:
            calls.append([position, step.registers.get("a0", 0), None])
            open_calls[task].append(calls[-1])
        elif step.pc in code and re.match(r": \$rt|ret", step.text):
            open_calls[task].pop()[2] = position + 1
        elif step.pc in tick and step.text == ": $e0":
            task = (task + 1) % task_count
    return calls


def confuses_tasks(program, trace, tick):
    """Where tasks share a stack, a switch to an address that one waits at looks like a return."""
    left, resumed = ([trace.steps[position].registers["e0"] for position in trace.visits[pc]]
                     for pc in (tick.start, tick.stop - 8))
    links = {value for _, value in trace.register_changes["rt"]}
    return "parked +" in program.path.read_text() and any(
        to == at or to in links for at, to in zip(left, resumed))


def check_calls(seed, client, trace, tally):
    functions = seed.program.functions()
    task_count = sum(name.startswith("task") for name in functions)
    register = seed.program.register
    is_confusing = task_count and confuses_tasks(seed.program, trace, functions["on_timer"])
    for name in FUNCTIONS:
        if name not in functions:  # RISC has only the functions that are called
            continue
        calls = traced_calls(trace, functions, name, task_count)
        expected = [(position, end) for position, _, end in calls]
        found = all_rows(seed, client, "calls", name)
        if is_confusing:
            compare(f"calls {name}", [at for at, _ in found], [at for at, _ in expected])
            compare(f"calls {name}", [at for (at, text), (_, end) in zip(found, expected)
                                      if end and text.endswith(" returned")], [])
            continue
        ends = [(position, re.search(r"returned at (\d+)", text)) for position, text in found]
        compare(f"calls {name}", [(at, end and int(end[1])) for at, end in ends], expected)
        if register == "a0":
            compare(f"calls {name}", [int(re.search(r"a0=(\d+)", text)[1]) for _, text in found],
                    [argument for _, argument, _ in calls])
        limit = seed.random.randrange(8)
        question = f"{name} if ${register} > {limit}"
        compare(question, [position for position, _ in all_rows(seed, client, "calls", question)],
                [at for at, _ in expected if trace.steps[at].registers.get(register, 0) > limit])
        tally["one stack"] += "parked +" in seed.program.path.read_text()
        tally.update(calls=len(calls), unreturned=sum(end is None for _, end in expected))


def check_writes(seed, client, trace, tally):
    size = seed.random.choice([2, 4, 8])
    address = seed.program.arena + seed.random.randint(0, ARENA_SIZE - size)
    value, expected = bytes(size), []
    for position, store in trace.stores:
        start = max(address, store.address)
        end = min(address + size, store.address + len(store.data))
        if start < end:
            part = store.data[start - store.address:end - store.address]
            old, value = value, value[:start - address] + part + value[end - address:]
            numbers = [int.from_bytes(each, "little", signed=True) for each in (old, value)]
            expected.append((position, "{} -> {}".format(*numbers)))
            tally.update(writes=1, equal=old == value)
    question = f"{address:#x} {size}"
    compare(f"writes {question}",
            [(position, text.rpartition(": ")[2])
             for position, text in all_rows(seed, client, "writes", question)
             if "in a page table" not in text], expected)


def test_calls_and_writes_agree_with_the_trace(tmp_path):
    tally = collections.Counter()

    def check(seed):
        seed.program = generate(seed.random, seed.folder)
        trace = Trace.of_program(seed.program, seed.folder)
        with asking(seed, trace) as client:
            check_calls(seed, client, trace, tally)
            for _ in range(3):
                check_writes(seed, client, trace, tally)

    search(check, tmp_path, range(24))
    assert all(map(tally.get, ("calls", "unreturned", "one stack", "writes", "equal"))), tally


def test_prints_agree_with_the_trace(tmp_path):
    tally = collections.Counter()

    def digits(seed, most):
        return "".join(seed.random.choices("112", k=seed.random.randint(1, most)))

    def check(seed):
        path = seed.folder / "prints.wasm"
        path.write_text("#text\n%code\n" + "".join(f"{digits(seed, 6)} -> $t0; <prd $t0>\n"
                                                   for _ in range(40)) + "<>; <halt>\n")
        seed.program = Program(path, "t0")
        trace = Trace.of_program(seed.program, seed.folder)
        output = [(position, digit) for position, step in enumerate(trace.steps)
                  if step.text.startswith("<prd") for digit in str(step.registers["t0"])]
        whole = "".join(digit for _, digit in output)
        with asking(seed, trace) as client:
            for text in (digits(seed, 9) for _ in range(12)):
                starts = {output[at][0] for at in range(len(whole)) if whole.startswith(text, at)}
                compare(f"printed {text}",
                        [position for position, _ in all_rows(seed, client, "printed", text)],
                        sorted(starts))
                tally[bool(starts), len(text) > 6] += 1

    search(check, tmp_path, range(4))
    assert tally[True, True] and tally[False, True], tally
