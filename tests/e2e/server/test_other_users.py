"""On loopback, a server lets in only its own user and root."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest

from harness.support import (EXAMPLES, IS_SANITIZED, PATIENCE, WHYDBG, Server, frame, gdb,
                             transcript, wait_until)
from harness.users import IS_ROOT, NOBODY, stranger

RECURSE = EXAMPLES / "recurse" / "recurse.why"
OWNER = NOBODY if IS_ROOT else os.geteuid()
AS_OWNER = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if IS_ROOT else {}
ADMITTED = "At instruction 0"
REFUSED = f"this server is user {OWNER}'s"


@pytest.fixture(scope="module")
def home():
    """A folder of the owner's, who may not be able to reach the build."""
    with tempfile.TemporaryDirectory() as folder:
        os.chown(folder, OWNER, -1)
        shutil.copy(WHYDBG, Path(folder, "whydbg"))
        shutil.copy(RECURSE, folder)
        yield Path(folder)


def serve(home, *options, program="whydbg", **more):
    return Server(home / RECURSE.name, *options, executable=home / program, **AS_OWNER, **more)


def visit(place, words=(), **options):
    done = subprocess.run([*words, "gdb", "-nx", "-batch", "-ex", f"target remote {place}",
                           "-ex", "monitor position", "-ex", "disconnect"],
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, cwd="/",
                          stderr=subprocess.STDOUT, timeout=PATIENCE,
                          env={"PATH": os.defpath, "HOME": "/"}, **options)
    return transcript(done)


@pytest.mark.parametrize("listen, host", [
    ("0", "127.0.0.1"), ("0", "[::1]"), ("0", "[::ffff:127.0.0.1]"), ("127.0.0.2:0", "127.0.0.2"),
    ("[::ffff:127.0.0.1]:0", "127.0.0.1")])
def test_another_user_is_refused_with_the_reason(home, listen, host):
    with serve(home, listen=listen) as server:
        text = visit(f"{host}:{server.port}", stranger())
        assert REFUSED in text and "--any-user" in text and ADMITTED not in text
        assert f"Turned a connection away: {REFUSED}" in server.messages
        assert ADMITTED in visit(f"{host}:{server.port}", **AS_OWNER)


def test_root_is_let_in(home):
    """Whoever runs the tests is root or the owner."""
    with serve(home) as server:
        assert ADMITTED in server.gdb("monitor position")


def test_a_machine_for_each_is_no_invitation(home):
    with serve(home, "--per-connection") as server:
        assert REFUSED in visit(f":{server.port}", stranger())


@pytest.mark.parametrize("options, listen", [(["--any-user"], "0"), ([], "0.0.0.0:0")])
def test_the_owner_can_let_others_in(home, options, listen):
    with serve(home, *options, listen=listen) as server:
        assert ADMITTED in visit(f"127.0.0.1:{server.port}", stranger())


@pytest.fixture(params=["native", "emulated"])
def host(request, home):
    """qemu-user has no sock_diag. AddressSanitizer cannot run under it."""
    if request.param == "native" or IS_SANITIZED:
        return "whydbg"
    script = home / "emulated"
    script.write_text(f'#!/bin/sh\nexec qemu-{os.uname().machine} {home}/whydbg "$@"\n')
    script.chmod(0o755)
    return script.name


def test_a_client_that_closes_before_the_accept_is_not_taken_for_root(home, host):
    with serve(home, "--once", program=host) as server:
        server.process.send_signal(signal.SIGSTOP)
        packet = frame("M1000,1:5a").decode()
        script = 'printf %s "$1" >/dev/tcp/127.0.0.1/"$2"'
        subprocess.run([*stranger(), "bash", "-c", script, "-", packet, str(server.port)], cwd="/")
        server.process.send_signal(signal.SIGCONT)
        wait_until(lambda: "Turned a connection away: cannot tell which user" in server.messages)
        assert REFUSED in visit(f"[::1]:{server.port}", stranger())
        with server.connect() as client:
            assert client.read(0x1000, 1) != b"\x5a"
        server.process.wait(PATIENCE)


def test_a_port_probe_is_not_worth_a_message():
    with Server(RECURSE) as server:
        server.process.send_signal(signal.SIGSTOP)
        socket.create_connection(("127.0.0.1", server.port)).close()
        server.process.send_signal(signal.SIGCONT)
        assert ADMITTED in server.gdb("monitor position")
    assert "Turned" not in server.messages


@contextlib.contextmanager
def tunnel(folder, port):
    """Logs in as ourselves, to an sshd on loopback. Yields the Unix socket that ssh forwards."""
    if IS_ROOT:
        os.makedirs("/run/sshd", 0o755, exist_ok=True)  # root's sshd confines itself there
    for name in ("host", "user"):
        subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", folder / name],
                       check=True)
    configuration = folder / "sshd_config"
    configuration.write_text(f"HostKey {folder}/host\nAuthorizedKeysFile {folder}/user.pub\n"
                             "StrictModes no\nPasswordAuthentication no\n")
    (folder / "known_hosts").write_text("tests " + (folder / "host.pub").read_text())
    settings = [f"UserKnownHostsFile={folder}/known_hosts", "HostKeyAlias=tests", "BatchMode=yes",
                "IdentitiesOnly=yes", "IdentityAgent=none"]
    near_end = folder / "near-end"
    with contextlib.ExitStack() as stack:
        def start(*command, **options):
            process = stack.enter_context(subprocess.Popen(command, **options))
            stack.callback(process.terminate)
            return process

        listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        listener.settimeout(PATIENCE)
        ssh = start("ssh", "-N", "-F", os.devnull, *(f"-o{each}" for each in settings),
                    "-i", folder / "user", "-p", str(listener.getsockname()[1]),
                    "-L", f"{near_end}:localhost:{port}", "127.0.0.1")
        with listener.accept()[0] as line:  # sshd cannot pick a port, so it runs as under inetd
            start("/usr/sbin/sshd", "-i", "-e", "-f", configuration, stdin=line, stdout=line)
        wait_until(lambda: near_end.exists() or ssh.poll() is not None)
        yield near_end


def test_the_owners_ssh_tunnel_is_let_in(tmp_path):
    with Server(RECURSE) as server, tunnel(tmp_path, server.port) as near_end:
        assert ADMITTED in gdb(f"target remote {near_end}", "monitor position")
