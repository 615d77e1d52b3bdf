"""Prints the versions of what the peers run on."""

import importlib
import pathlib
import platform
import re

MODULES = {"PyWavelets": "pywt"}


def version(name):
    try:
        return f"{name} {importlib.import_module(MODULES.get(name, name.lower())).__version__}"
    except ImportError:
        return f"no {name}"


def linear_algebra():
    """The libraries that NumPy has loaded, which decide the speed of a dense SVD."""
    maps = pathlib.Path("/proc/self/maps")
    names = re.findall(r"/lib(\w*(?:blas|lapack|mkl)[\w.-]*?)\.so", maps.read_text()) if maps.exists() else []
    return ", ".join(sorted(set(names))) or "unknown"


packages = ", ".join(map(version, ["NumPy", "SciPy", "PyWavelets", "emcee", "h5py"]))
print(f"Peers: Python {platform.python_version()}, {packages}; linear algebra: {linear_algebra()}.")
