"""VS Code itself, as code-server in a headless Chromium. scripts/test-vscode installs it."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import tempfile
import urllib.parse
from pathlib import Path

import pytest

from harness.ide import Workspace, install_cdt_adapter
from harness.support import PATIENCE, WHYDBG, wait_until

INSTALLED = Path(WHYDBG).with_name("vscode")
SESSION = Path(__file__).with_name("vscode") / "session.js"
OUTPUT = ["factorial(10)=3628800", "calls=10", "is_even(9)=0", "outer(4)=193"]

SETTINGS = {
    "workbench.startupEditor": "none",
    "workbench.colorTheme": "Default Light Modern",
    "editor.minimap.enabled": False,
    "extensions.autoCheckUpdates": False,
    "extensions.ignoreRecommendations": True,
    "git.enabled": False,
    "remote.autoForwardPorts": False,
}


def write_json(path, value):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(value))


def add_extension(folder):
    """CDT GDB and LLDB DAP are not on npm. This starts the same adapters for the same types."""
    write_json(folder / "test.adapters-1.0.0" / "package.json", {
        "publisher": "test", "name": "adapters", "version": "1.0.0", "engines": {"vscode": "*"},
        "extensionKind": ["workspace"],
        "contributes": {
            "breakpoints": [{"language": "c"}],
            "debuggers": [
                {"type": "gdbtarget", "program": str(install_cdt_adapter()), "runtime": "node"},
                {"type": "lldb-dap", "program": shutil.which("lldb-dap-19")}]}})


@pytest.fixture
def address(tmp_path):
    """Starts code-server. Its sockets lie in its data folder, whose path must be short."""
    log = tmp_path / "code-server.log"
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as data, log.open("w") as output:
        write_json(Path(data, "User", "settings.json"), SETTINGS)
        add_extension(Path(data, "extensions"))
        server = subprocess.Popen(
            ["node", INSTALLED / "node_modules" / "code-server", "--bind-addr", "127.0.0.1:0",
             "--auth", "none", "--user-data-dir", data, "--extensions-dir", f"{data}/extensions",
             "--disable-telemetry", "--disable-update-check", "--disable-workspace-trust",
             "--disable-proxy"],
            env={**os.environ, "EXTENSIONS_GALLERY": "{}"}, stdin=subprocess.DEVNULL,
            stdout=output, stderr=output, start_new_session=True)
        try:
            yield wait_until(lambda: re.search(r"listening on (http\S+)\n", log.read_text()))[1]
        finally:
            print(log.read_text())  # pytest shows it after a failure
            os.killpg(server.pid, signal.SIGKILL)
            server.wait()


def unused_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@pytest.mark.parametrize("kind", ["gdbtarget", "lldb-dap"])
def test_f5_stops_at_a_breakpoint_shows_locals_steps_and_prints_once(tmp_path, address, kind):
    workspace = Workspace(tmp_path)
    workspace.change("1234", unused_port())
    path = workspace.folder / ".vscode" / "launch.json"
    launch = json.loads(path.read_text())
    launch["configurations"].sort(key=lambda each: each["type"] != kind)  # F5 takes the first
    write_json(path, launch)

    url = f"{address}?folder={urllib.parse.quote(str(workspace.folder))}"
    seen = json.loads(subprocess.run(
        ["node", SESSION, shutil.which("chromium"), url, INSTALLED / f"{kind}.png"],
        env={**os.environ, "NODE_PATH": str(INSTALLED / "node_modules")}, check=True,
        stdout=subprocess.PIPE, timeout=5 * PATIENCE).stdout)
    print(seen)

    assert places(seen["atBreakpoint"]) == [("middle", "39"), ("outer", "47"), ("main", "56")]
    assert {"x = 4", "a = 17"} <= set(seen["atBreakpoint"]["variables"])
    assert places(seen["afterStep"])[0] == ("middle", "40")
    assert {"x = 4", "a = 17", "b = 26"} <= set(seen["afterStep"]["variables"])
    assert [word for row in seen["console"] for word in row.split() if word in OUTPUT] == OUTPUT


def places(stop):
    return re.findall(r"^(\w+) recurse\.c (\d+)", "\n".join(stop["stack"]), re.M)
