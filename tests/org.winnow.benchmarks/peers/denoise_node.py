"""The peer of the mathematics, which makes neither tables nor a plot."""

import runpy

runpy.run_module("denoise_arpack")
