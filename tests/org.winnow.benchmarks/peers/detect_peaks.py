"""SciPy's peaks above a prominence, with their widths at half of it."""

from scipy import signal

import harness


def detect(inputs):
    _, found = signal.find_peaks(inputs["y"], prominence=inputs["least_prominence"][0], width=0)
    return {"prominence": found["prominences"], "left": found["left_ips"], "right": found["right_ips"]}


harness.run(detect)
