"""Writes chunk-indexes.h5.gz: every kind of chunk index, with chunks that were never written.

Each value that is written is its own flat position plus 1; the rest is the fill value, -1.
"""

import gzip
import io
import pathlib

import h5py
import numpy as np

LARGEST_SHAPES = {
    "fixed": None,
    "fixed-with-room": (50, 9, 8),
    "first-grows": (None, 9, 8),
    "middle-grows": (40, None, 4),
    "last-grows": (40, 6, None),
    "two-grow": (None, None, 4),
}
WRITTEN = [0, 1, 2, 5, 6, 30, 39, 2100, 140_000]


def write(file, name, shape, chunks, **options):
    dataset = file.create_dataset(name, shape, "i4", chunks=chunks, fillvalue=-1, **options)
    size = shape[1] * shape[2]
    for i in WRITTEN:
        if i < shape[0]:
            dataset[i] = (i * size + np.arange(1, size + 1)).reshape(shape[1:])


image = io.BytesIO()
with h5py.File(image, "w", libver="latest") as file:
    for name, largest in LARGEST_SHAPES.items():
        write(file, name, (40, 6, 4), (1, 3, 3), maxshape=largest)
        write(file, name + "-gzip", (40, 6, 4), (1, 3, 3), maxshape=largest, compression="gzip", shuffle=True)
    write(file, "fixed-paged", (2200, 1, 2), (1, 1, 2), compression="lzf")
    write(file, "grows-paged", (140_001, 1, 1), (1, 1, 1), maxshape=(None, 1, 1))
pathlib.Path(__file__).with_name("chunk-indexes.h5.gz").write_bytes(gzip.compress(image.getvalue(), mtime=0))
