"""Runs inside gdb: a Python breakpoint that prints where it is hit, as a logging script would."""

import gdb


class Noting(gdb.Breakpoint):
    def __init__(self, name, place, stops, lists_threads):
        super().__init__(place)
        self.name = name
        self.stops = stops
        self.lists_threads = lists_threads

    def stop(self):
        if self.lists_threads:
            gdb.selected_inferior().threads()
        print(f"noted {self.name}:", gdb.execute("monitor position", to_string=True).split("\n")[0])
        return self.stops
