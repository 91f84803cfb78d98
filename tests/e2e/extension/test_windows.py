"""The extension and the server agree on the addresses of the made-up memory."""

import re
import runpy

from harness.support import ROOT


def test_the_extension_has_the_servers_addresses():
    header = (ROOT / "gdb" / "windows.h").read_text()
    servers = {name: int(value, 16)
               for name, value in re.findall(r"#define (\w+) UINT64_C\((\w+)\)", header)}
    module = runpy.run_path(ROOT / "gdb" / "extension" / "windows.py")
    extensions = {name: value for name, value in module.items() if name.isupper()}
    assert extensions and extensions == {name: servers[name] for name in extensions}
