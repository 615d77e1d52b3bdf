"""A histogram and one draw from expected / measured, with each event's bin computed only once."""

import numpy as np


def separate(inputs):
    times, expected = inputs["times"], inputs["expected"]
    bins = (times + 0.5).astype(np.intp)
    counts = np.bincount(bins, minlength=expected.size)
    probability = expected / np.maximum(counts, 1)
    return {"is_noise": np.random.default_rng(1).random(times.size) < probability[bins]}
