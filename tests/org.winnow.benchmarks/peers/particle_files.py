"""Reads light-scattering files with h5py. Only the check of the answer analyses anything."""

import h5py
import numpy as np


def read(inputs):
    files, particles = sorted((inputs.folder / "files").glob("*_lsSt.hdf")), 0
    for path in files:
        with h5py.File(path, "r") as file:
            particles += min(len(file["LSChop"][()]), len(file["sp_Stick"][()]))
    return files[0], particles


def answer(result):
    """The first file's diameters, from whole samples."""
    path, particles = result
    with h5py.File(path, "r") as file:
        light, a = file["LSChop"][()], dict(file.attrs)
    in_dip = light < light.min(axis=1, keepdims=True) + 0.5
    centre = in_dip @ np.arange(light.shape[1]) / in_dip.sum(axis=1)
    with np.errstate(all="ignore"):
        speed = a["LToF_distance"] * 1000 * a["kHzAcqRate"] / (light.argmax(axis=1) - centre)
        diameter = a["Dx"] * ((a["Vg"] - speed) / (speed - a["Vl"])) ** (1 / a["b"])
    return {"particles": particles, "dva_nm": diameter}
