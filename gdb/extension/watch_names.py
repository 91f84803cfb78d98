"""Keeps the meanings of watched names, which several programs may share.

gdb keeps the scope only of an expression that needs a frame. update_watchpoint() parses any other
again in the scope of the selected frame: when it is enabled, at `run`, and with each new library.
"""
from __future__ import annotations

import contextlib
import re
from typing import Iterator, NamedTuple

import gdb

from .frames import select_again, selected_outer_frame
from .stub import Stub
from .watch_scopes import NAME, may_be_local, watched_names

# See files_library_path() in gdb/served_files.c.
SERVED_NAME = re.compile(r".*/(.*?)(?:~\d+)?(?:@(0x\w+))?\.elf")
RESTORE = "_whydbg_restore_names"


class Copy(NamedTuple):
    """A program's symbols, and how far gdb has moved them."""

    program: str
    offset: int


class Meaning(NamedTuple):
    program: str
    source: str
    line: int  # only of a function's variable, since an edit before `run` may move any other


class Scope(NamedTuple):
    """Where a watchpoint was set, and what its names meant there."""

    copy: Copy
    pc: int
    meanings: dict[str, Meaning | None]


def copy_of(filename: str | None) -> Copy:
    match = SERVED_NAME.fullmatch(filename or "")
    return Copy(match[1], int(match[2] or "0", 16)) if match else Copy("", 0)


def meaning_of(name: str) -> Meaning | None:
    symbol = gdb.lookup_symbol(name)[0]
    if not symbol or not symbol.symtab:
        return None
    symtab = symbol.symtab
    outside = gdb.lookup_symbol(name, symtab.static_block())[0]
    return Meaning(copy_of(symtab.objfile.filename).program, symtab.filename,
                   0 if outside and outside.line == symbol.line else symbol.line)


def has_meanings(scope: Scope) -> bool:
    return all(meaning_of(name) == meaning for name, meaning in scope.meanings.items() if meaning)


def addresses_of(scope: Scope) -> Iterator[int]:
    """A library moves, and `run` takes it back to its window."""
    yield scope.pc
    for copy in (copy_of(objfile.filename) for objfile in gdb.objfiles()):
        if copy.program == scope.copy.program:
            yield (scope.pc - scope.copy.offset + copy.offset) % (1 << 64)


class RestoreNames(gdb.Function):
    """Give watched names their meanings back. The whydbg extension calls this by itself."""

    def __init__(self) -> None:
        super().__init__(RESTORE)

    def invoke(self) -> int:
        names.restore_all()
        return 0


class WatchedNames:
    """Python has no event for the end of breakpoint_re_set(), and the guest may run right after.

    But that function evaluates every watchpoint in turn, even a disabled one. So the last is an
    internal one on a call of RestoreNames.
    """

    def __init__(self) -> None:
        self.scopes: dict[int, Scope] = {}
        self.disabled: set[int] = set()
        self.last: gdb.Breakpoint | None = None
        self.is_busy = False

    @contextlib.contextmanager
    def busy(self) -> Iterator[None]:
        was_busy, self.is_busy = self.is_busy, True
        try:
            yield
        finally:
            self.is_busy = was_busy

    def note_created(self, point: gdb.Breakpoint) -> None:
        watched = watched_names(point)
        if self.is_busy or not watched or not Stub.known():
            return
        with contextlib.suppress(gdb.error):  # there is no frame
            frame = gdb.selected_frame()
            if any(map(may_be_local, watched)):
                return
            pc = frame.pc() - bool(frame.level())
            copy = copy_of(gdb.solib_name(pc) or gdb.current_progspace().filename)
            watched += [name for name in NAME.findall(point.condition or "")
                        if not may_be_local(name)]
            self.scopes[point.number] = Scope(copy, pc, {name: meaning_of(name)
                                                         for name in watched})

    def note_deleted(self, point: gdb.Breakpoint) -> None:
        """The internal one stays, since gdb may be walking its list."""
        self.scopes.pop(point.number, None)

    def note_modified(self, point: gdb.Breakpoint) -> None:
        if self.is_busy or point.number not in self.scopes:
            return
        if not point.enabled:
            self.disabled.add(point.number)
        elif point.number in self.disabled:
            self.disabled.remove(point.number)
            self.restore(point)

    def renew_last(self, event: gdb.NewObjFileEvent) -> None:
        """Call at each new library. gdb 16 aborts if this is done within `watch`."""
        if not (self.scopes and Stub.known() and "@" in (event.new_objfile.filename or "")):
            return
        with self.busy():
            if self.last and self.last.is_valid():
                self.last.delete()
            self.last = gdb.Breakpoint(f"${RESTORE}()", gdb.BP_WATCHPOINT, internal=True)
            self.last.enabled = False

    def restore_all(self) -> None:
        if self.is_busy:
            return
        for point in gdb.breakpoints():
            if point.is_valid() and point.enabled and point.number in self.scopes:
                self.restore(point)

    def restore(self, point: gdb.Breakpoint) -> None:
        """Call when gdb has just parsed the expression.

        This must not list the threads, by which the stub learns that a stop is shown.
        """
        with contextlib.suppress(gdb.error):  # there is no frame
            if Stub.known() and not has_meanings(self.scopes[point.number]):
                self.parse_again(point)

    def parse_again(self, point: gdb.Breakpoint) -> None:
        """gdb also reads the value anew."""
        scope = self.scopes.get(point.number)
        with self.busy():
            point.enabled = False
            if not scope or has_meanings(scope):
                point.enabled = True
            elif not self.enable_in(scope, point):
                gdb.write(f"whydbg: warning: watchpoint {point.number} is disabled, because "
                          f"`{point.expression}` no longer means what it did.\n", gdb.STDERR)
                del self.scopes[point.number]

    @staticmethod
    def enable_in(scope: Scope, point: gdb.Breakpoint) -> bool:
        selected = selected_outer_frame()
        try:
            for pc in addresses_of(scope):
                gdb.execute(f"select-frame view 0 {pc}", to_string=True)
                if has_meanings(scope):
                    point.enabled = True
                    return True
            return False
        finally:
            gdb.execute("select-frame 0", to_string=True)
            select_again(selected)


names = WatchedNames()


def install() -> None:
    RestoreNames()
    gdb.events.breakpoint_created.connect(names.note_created)
    gdb.events.new_objfile.connect(names.renew_last)
    gdb.events.breakpoint_deleted.connect(names.note_deleted)
    gdb.events.breakpoint_modified.connect(names.note_modified)
