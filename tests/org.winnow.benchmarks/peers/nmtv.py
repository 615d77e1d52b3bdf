"""The rank rule that both denoising peers share."""

import numpy as np


def rank(vectors):
    """The first column that is rough after a smooth one, or None."""
    rough = np.abs(np.diff(vectors, axis=0)).mean(axis=0) >= 0.1 * np.ptp(vectors, axis=0)
    turns = np.flatnonzero(rough[1:] & ~rough[:-1])
    return int(turns[0]) + 1 if turns.size else None
