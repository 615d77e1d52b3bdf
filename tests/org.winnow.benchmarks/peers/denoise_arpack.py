"""The FFT method: ARPACK on the Toeplitz matrix of the autocorrelation, then one circular filter."""

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft
from scipy.sparse.linalg import LinearOperator, eigsh

import harness
import nmtv


def denoise(inputs):
    y, rows = inputs["y"], int(inputs["rows"][0])
    spectrum = rfft(y)
    lags = irfft(np.abs(spectrum) ** 2, y.size)[:rows]
    size = next_fast_len(2 * rows - 1, real=True)
    response = rfft(np.concatenate([lags, np.zeros(size - 2 * rows + 1), lags[:0:-1]])).real
    matrix = LinearOperator((rows, rows), lambda v: irfft(response * rfft(v, size), size)[:rows], dtype=float)
    start = np.random.default_rng(0).standard_normal(rows)
    rank, wanted = None, 16
    while rank is None:
        vectors = eigsh(matrix, wanted, which="LA", tol=1e-6, v0=start)[1][:, ::-1]
        rank, wanted = nmtv.rank(vectors), 2 * wanted
    gain = sum(np.abs(rfft(vector, y.size)) ** 2 for vector in vectors.T[:rank]) / rows
    return {"denoised": irfft(gain * spectrum, y.size), "rank": rank}


harness.run(denoise)
