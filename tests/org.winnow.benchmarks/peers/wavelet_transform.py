"""PyWavelets' multilevel transform, with mirrored ends."""

import pywt

import harness


def decompose(inputs):
    return pywt.wavedec(inputs["y"], "db10", mode="symmetric", level=int(inputs["levels"][0]))


harness.run(decompose, lambda scales: {f"scale{k}": scale for k, scale in enumerate(reversed(scales))})
