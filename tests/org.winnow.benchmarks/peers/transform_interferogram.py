"""Happ-Genzel apodisation, twofold zero filling and Mertz's phase correction, double-sided."""

import numpy as np
from scipy.fft import rfft

import harness

PHASE_POINTS = 256


def spectrum(y, centre, weights, size):
    reach = weights.size // 2
    weighted = y[centre - reach : centre + reach + 1] * weights
    padded = np.zeros(size)
    padded[: reach + 1], padded[-reach:] = weighted[reach:], weighted[:reach]
    return rfft(padded, overwrite_x=True)


def transform(inputs):
    y = inputs["y"] - inputs["y"].mean()
    centre = int(np.abs(y).argmax())
    length = 2 * min(centre, y.size - 1 - centre) + 1
    size = 1 << (2 * length - 1).bit_length()
    fine = spectrum(y, centre, np.hamming(length), size)
    coarse = spectrum(y, centre, np.bartlett(2 * PHASE_POINTS + 3)[1:-1], size)
    return {"intensity": 2 * (fine * coarse.conj()).real / np.abs(coarse), "phase": np.angle(coarse)}


harness.run(transform)
