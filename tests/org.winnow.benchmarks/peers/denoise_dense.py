"""The published steps, with LAPACK's SVD of the partial circulant matrix."""

import numpy as np

import harness
import nmtv


def denoise(inputs):
    y, rows = inputs["y"], int(inputs["rows"][0])
    index = np.add.outer(np.arange(rows), np.arange(y.size)) % y.size
    u, s, vt = np.linalg.svd(y[index], full_matrices=False)
    rank = nmtv.rank(u)
    low_rank = (u[:, :rank] * s[:rank]) @ vt[:rank]
    return {"denoised": np.bincount(index.ravel(), low_rank.ravel()) / rows, "rank": rank}


harness.run(denoise)
