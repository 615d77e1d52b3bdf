"""Writes filters.h5: checksums after each compressor, on chunks that shrink and chunks that do not.

Every dataset holds 2 x 51 bytes, a row to a chunk: zeros, then 37 * i modulo 256, which LZF gives up on.
"""

import pathlib

import h5py
import numpy as np

VALUES = np.array([np.zeros(51), 37 * np.arange(51) % 256], "u1")

with h5py.File(pathlib.Path(__file__).with_name("filters.h5"), "w", libver="latest") as file:
    # Two axes that can grow give a tree of chunks, and a fixed shape gives an array.
    for index, largest in {"array": None, "tree": (None, None)}.items():
        for compression in (None, "gzip", "lzf"):
            file.create_dataset(
                f"{index}-{compression or 'plain'}", data=VALUES, chunks=(1, 51), maxshape=largest,
                compression=compression, shuffle=bool(compression), fletcher32=True,
            )
