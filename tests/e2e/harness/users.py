"""Other users for the tests to act as. Root can be anyone, and others have subordinate ids."""

import os
import subprocess

IS_ROOT = os.geteuid() == 0
NOBODY = 65534
HOW = ("This test needs a second user. Run it as root, or install uidmap and give yourself "
       "a range in /etc/subuid and /etc/subgid.")

# In a user namespace with no mapping, not even root has more rights than a file's mode gives.
UNPRIVILEGED = ["unshare", "--user"]


def become(user):
    return ["setpriv", f"--reuid={user}", f"--regid={user}", "--clear-groups"]


def stranger():
    """The words that make a command run as a user who is neither root nor any server's owner."""
    words = become(NOBODY - 1) if IS_ROOT else ["unshare", "--map-root-user", "--map-auto",
                                                *become(1)]
    done = subprocess.run([*words, "true"], capture_output=True, text=True, cwd="/")
    assert done.returncode == 0, f"{HOW}\n{done.stderr}"
    return words
