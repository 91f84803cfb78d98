"""A recording of a random gdb session, opened afresh, shows the past that the session had.

The sessions are those of test_shortcuts.py, with more edits, keys and bookmarks, and often with too
little history. seeded.py says how to try more seeds.
"""

import dataclasses
import itertools
import re

from harness.random_programs import ARENA_SIZE, Program, generate
from harness.random_user import STORED, Subject, User
from harness.seeded import ENGINES, Failure, search
from harness.support import whydbg

LOOKS = 4

# Moves words about on a disk, so it reads both the disk's first content and its own writes.
SHUFFLER = """#text
@main
    12 -> $s0
@again
    :: shuffle
    $s0--; : again if $s0
    <halt>
%type shuffle function
@shuffle
    $s1 & 31 -> $a2; <io seekabs>
    0x8000 -> $a2; 8 -> $a3; <io read>
    [0x8000] -> $t0; $s1 += $t0; $s1 -> [0x8000]; <io write>
    : $rt
"""

# Polls and reads, past the end of its input too.
POLLER = """proc main
    set [arg] 30
@again:
    take
    set [arg] [arg]-1
    test [arg]
    cond jmp @again
    halt
end
proc take
    poll_in 0
    pop *2048
    read_ch 0 [gp0]
    set *2049 [gp0]
    return
end
"""


class Meddler(User):
    def meddle(self):
        value = self.random.randrange(8)
        kind = self.random.choice(["char", "int"])
        return self.random.choice([
            f"set ${self.subject.program.register} = {value}",
            f"set {{{kind}}} {self.store().address:#x} = {value}",
            f"set $pc = {self.steps[self.nearby(lambda _: True)].pc:#x}",
            f"monitor keys {'why'[:self.random.randint(1, 3)]}",
            f"monitor bookmark b{value}",
            "monitor raise timer",
            self.edit()[0][0],
        ])

    def commands(self):
        for command, name in super().commands():
            yield command, name
            if self.session.state.position is not None and self.random.random() < 0.3:
                yield self.meddle(), None
                yield "maintenance flush register-cache", None
            if self.session.state.position is None:
                return


def reach(session):
    found = re.search(r"reaches from (\d+) to (\d+)", session.gdb.ask("show", "monitor position"))
    return int(found[1]), int(found[2])


def bookmarks(session):
    return re.findall(r"(\w+) +instruction (\d+)", session.gdb.ask("show", "monitor bookmark"))


def look(session, program, position):
    session.require(f"monitor goto {position}")
    session.require("maintenance flush register-cache")
    commands = ["monitor registers", "monitor tasks"]
    commands += [f"x/{ARENA_SIZE}xb {program.arena}"] if program.arena else []
    text = "".join(session.gdb.ask("show", command) for command in commands)
    return re.sub(r"\S+\.lst:", "the listing:", text).splitlines()


def require_same(what, live, replayed):
    if live != replayed:
        raise Failure(f"{what}:\n  live:     {live}\n  replayed: {replayed}")


def choose_program(random, folder):
    (folder / "typed").write_bytes(random.randbytes(20))
    (folder / "poller.wgc").write_text(POLLER)
    (folder / "disk.img").write_bytes(random.randbytes(32))
    (folder / "shuffler.wasm").write_text(SHUFFLER)
    readers = [
        Program(folder / "poller.wgc", "gp0", 0x4000, ("--input", folder / "typed")),
        Program(folder / "shuffler.wasm", "s1", 0x8000, ("--disk", folder / "disk.img"))]
    if random.random() < 0.6:
        return generate(random, folder)
    return random.choice(random.choice([STORED, readers]))


def check(seed):
    random = seed.random
    program = choose_program(random, seed.folder)
    subject = Subject(program, seed.folder)
    limit = len(subject.trace.steps) + 500  # an edit may make the program run for ever
    recorded, saved = seed.folder / "recorded.whyrec", seed.folder / "saved.whyrec"
    history = "--history=" + random.choice(["256M", "256M", "64K", "16K"])
    seed.program = dataclasses.replace(program,
                                       options=(*program.options, history, "--record", recorded))
    with seed.session("live", limit) as session:
        for command, name in Meddler(random, subject, session, False).commands():
            session.run(command, name)
        has_ended = session.state.position is None
        if not has_ended:
            session.require("delete")
            session.require(f"remote get /whydbg/recording {saved}")
            _, end = reach(session)
            marks = bookmarks(session)
            looks = {end: look(session, program, end)}
            for _ in range(LOOKS):
                position = random.randint(*reach(session))
                looks[position] = look(session, program, position)

    done = whydbg("run", recorded, *random.choice(ENGINES))
    if done.returncode == 2:
        raise Failure(done.err)
    if has_ended:
        return
    seed.program = dataclasses.replace(program, path=random.choice([recorded, saved]),
                                       options=("--history", random.choice(["256M", "1K"])))
    with seed.session("replayed", limit, engine=random.choice(ENGINES)) as session:
        require_same("the history", (0, end), reach(session))
        require_same("the bookmarks", marks, bookmarks(session))
        for position, lines in looks.items():
            for live, replayed in itertools.zip_longest(lines, look(session, program, position)):
                require_same(f"at instruction {position}", live, replayed)


def test_a_recording_shows_the_past_that_its_session_had(tmp_path):
    search(check, tmp_path, range(20))
