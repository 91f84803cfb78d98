"""Loads whydbg's extension when gdb first meets a whydbg, and until then changes nothing.

The Debian package links this file into /etc/gdb/gdbinit.d, so every gdb runs it. It must be quick.
"""


def await_whydbg(this_file: str) -> None:
    import os
    import sys

    import gdb

    extension = os.path.join(os.path.dirname(os.path.realpath(this_file)), "whydbg.py")

    def load() -> None:
        gdb.events.new_objfile.disconnect(note_objfile)
        gdb.events.stop.disconnect(note_stop)
        if "whydbg" not in sys.modules:
            with open(extension, "rb") as file:
                exec(compile(file.read(), extension, "exec"), {"__name__": "__main__"})

    def note_objfile(event: "gdb.NewObjFileEvent") -> None:
        """This comes before gdb shows the first frame."""
        try:
            name = event.new_objfile.filename or ""
        except UnicodeError:
            return
        if name.startswith("target:/whydbg/"):
            load()

    def note_stop(_event: object) -> None:
        """With an exported symbol file, gdb fetches none. Only whydbg spells the register so."""
        if gdb.selected_inferior().architecture().registers().find("RIP"):
            load()

    if hasattr(gdb, "RemoteTargetConnection"):  # since gdb 12
        gdb.events.new_objfile.connect(note_objfile)
        gdb.events.stop.connect(note_stop)


await_whydbg(__file__)
del await_whydbg  # all that gdb sources shares one namespace
