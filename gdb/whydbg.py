"""Loads the gdb extension from the source tree: `source gdb/whydbg.py`."""
import importlib.util
import os
import sys


def load_whydbg() -> None:
    folder = os.path.join(os.path.dirname(os.path.realpath(__file__)), "extension")
    spec = importlib.util.spec_from_file_location("whydbg", os.path.join(folder, "__init__.py"))
    assert spec and spec.loader
    sys.modules["whydbg"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["whydbg"])


# All that gdb sources shares one namespace. A package is safe from the others, and loads once.
if __name__ != "__main__" or "whydbg" not in sys.modules:
    load_whydbg()
