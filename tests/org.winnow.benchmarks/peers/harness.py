"""Times a peer's call and leaves its answer where the Java side finds it."""

import pathlib
import sys
import time

import numpy as np

MAX_CALLS = 1000


class Inputs(dict):
    """The named arrays, and the folder for inputs of other kinds."""

    def __init__(self, folder):
        super().__init__((file.stem, np.fromfile(file, "<f8")) for file in folder.glob("*.f64"))
        self.folder = folder


def run(work, answer=lambda result: result):
    """Times work(inputs). answer(result), which is not timed, gives named arrays or numbers."""
    inputs = Inputs(pathlib.Path(sys.argv[1]))
    seconds, wall, cpu = float(sys.argv[3]), [], []
    while sum(wall) < seconds and len(wall) < MAX_CALLS:
        result = None
        wall_start, cpu_start = time.perf_counter(), time.process_time()
        result = work(inputs)
        wall.append(time.perf_counter() - wall_start)
        cpu.append(time.process_time() - cpu_start)
    warm = min(1, len(wall) - 1)
    costs = {"cost_seconds": wall[warm:], "cost_cpu_seconds": cpu[warm:], "cost_peak_bytes": peak_bytes()}
    for name, values in {**answer(result), **costs}.items():
        np.asarray(values, "<f8").tofile(pathlib.Path(sys.argv[2], name + ".f64"))


def peak_bytes():
    status = pathlib.Path("/proc/self/status")
    lines = status.read_text().splitlines() if status.exists() else []
    return next((1024 * int(line.split()[1]) for line in lines if line.startswith("VmHWM")), np.nan)
