"""The kernels of tests/programs/processes, each with the options that run its programs."""

from harness.support import PROGRAMS

FOLDER = PROGRAMS / "processes"


def system(kernel, *programs, named=None):
    """Returns the kernel's path and the options. All programs have symbols, or those `named`."""
    options = ["--machine", "why-2021" if kernel == "os" else "why-2024", "--private-disks"]
    for program in programs:
        options += ["--disk", FOLDER / f"{program}.img"]
    for program in programs if named is None else named:
        options += ["--symbols", FOLDER / f"{program}.wasm"]
    return FOLDER / f"{kernel}.wasm", options
