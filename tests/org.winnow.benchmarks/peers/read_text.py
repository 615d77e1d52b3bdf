"""NumPy's compiled text reader, told the separator and the header."""

import numpy as np

import harness


def read(inputs):
    return np.loadtxt(inputs.folder / "table.csv", delimiter=",", skiprows=1)


harness.run(read, lambda table: {"x": table[:, 0], "y": table[:, 1]})
