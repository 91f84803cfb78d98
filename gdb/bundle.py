"""The gdb extension of whydbg in one file. `whydbg debug` loads it; otherwise, `source` it.

The build makes whydbg.py from gdb/bundle.py, by filling in the modules of gdb/extension/ below.
"""
from __future__ import annotations

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# Each module follows a line of the form `### NAME`.
WHYDBG_MODULES = r'''@extension_modules@'''


class WhydbgImporter:
    """Finds and loads the package `whydbg` from the text above, so that its imports work."""

    def __init__(self, text: str) -> None:
        modules = (part.partition("\n") for part in text.split("\n### ")[1:])
        self.sources = {f"whydbg.{name}": source for name, _, source in modules}
        self.sources["whydbg"] = self.sources.pop("whydbg.__init__")

    def find_spec(self, name: str, *_where: object) -> ModuleSpec | None:
        loader: Any = self  # importlib.abc, which has the base class, is slow to load
        is_ours = name in self.sources
        return ModuleSpec(name, loader, is_package=name == "whydbg") if is_ours else None

    def create_module(self, _spec: ModuleSpec) -> None:
        """The usual kind of module will do."""

    def exec_module(self, module: ModuleType) -> None:
        """A traceback names the module, and counts lines as its file in gdb/extension/ does."""
        name = module.__name__
        exec(compile(self.sources[name], f"<{name}>", "exec", dont_inherit=True), vars(module))

    def load(self) -> None:
        sys.modules.pop("whydbg", None)  # this very file, if it was imported and not sourced
        sys.meta_path.insert(0, self)  # for good, since some modules load only when needed
        importlib.import_module("whydbg")


# All that gdb sources shares one namespace. A package is safe from the others, and loads once.
if __name__ != "__main__" or "whydbg" not in sys.modules:
    WhydbgImporter(WHYDBG_MODULES).load()
