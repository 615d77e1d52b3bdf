"""Replaces the samples that stand more than five robust deviations from a 7-point median."""

import numpy as np
from scipy import ndimage

import harness


def despike(inputs):
    y = inputs["y"]
    smooth = ndimage.median_filter(y, size=7)
    distance = np.abs(y - smooth)
    # A sample is its own median one time in seven, so the scale comes from the steps instead.
    sigma = 1.4826 * np.median(np.abs(np.diff(y[:100_000]))) / np.sqrt(2)
    return {"despiked": np.where(distance > 5 * sigma, smooth, y)}


harness.run(despike)
