"""Writes the HDF5 files beside it with h5py, and what NumPy makes of them by the slides' steps.

Run it with no arguments. Every file holds the same five particles, in whole numbers that all
types hold exactly, so one set of expected values serves them all.
"""

import csv
import pathlib

import h5py
import numpy as np

HERE = pathlib.Path(__file__).parent
CONSTANTS = dict(
    DataDelay=200, PulserPeriod=50.0, CoAdds=2, mzStartVal=26, kHzAcqRate=50.0,
    LToF_distance=0.265, PToF_distance=0.395, Vl=20.0, Vg=600.0, Dx=10.0, b=0.55,
)
VOLTS_PER_UNIT, HZ_PER_UNIT, OFFSET, BACKGROUND = 0.01, 2.5, 2, (28,)
TIMES = 1287144000 + 7.5 * np.arange(5)


def particles():
    """With narrow, broad and no pulses of ions, and with one and two of light."""
    random = np.random.default_rng(6)
    p, bins = np.arange(200), np.arange(72)[:, None]
    light, sticks = [], []
    for peaks, ratio in [([150], 1), ([128], 1.3), ([160], None), ([140, 170], 1), ([172], 0.7)]:
        trace = 110 + random.normal(0, 1.2, p.size) - 100 * np.clip((7 - abs(p - 12.3)) / 3, 0, 1)
        for height, peak in zip((120, 105), peaks):
            trace += height * np.exp(-0.5 * ((p - peak - 0.2) / 2) ** 2)
        cells = random.poisson([1, 2, 30, 1, 0.5, 0], (bins.size, 6))
        if ratio:
            due = (ratio * (peaks[0] - 12.3) * 20 * 0.395 / 0.265 - 200) / 100
            width = 0.5 if ratio == 1 else 1.1
            cells = cells + [0, 60, 50, 90, 0, 12] * np.exp(-0.5 * ((bins - min(due, 43)) / width) ** 2)
        light.append(trace)
        sticks.append(cells)
    return np.rint(light), np.rint(sticks)


def crossings(wave, level):
    """Their interpolated positions, and how many of them rise."""
    i = np.flatnonzero(np.diff(wave > level))
    return i + (level - wave[i]) / (wave[i + 1] - wave[i]), int(np.sum(wave[i + 1] > wave[i]))


def total(wave, first, last):
    return wave[max(0, round(first)) : round(last) + 1].sum()


def diameter(speed):
    c = CONSTANTS
    return c["Dx"] * ((c["Vg"] - c["Vl"]) / (speed - c["Vl"]) - 1) ** (1 / c["b"])


def light_steps(trace):
    c, lowest = CONSTANTS, trace.argmin()
    edges, _ = crossings(trace, trace.min() + 0.5)
    begin, end = edges[edges < lowest].max(), edges[edges > lowest].min()
    quiet = trace[int(np.ceil(end)) + 5 : int(np.ceil(end)) + 105]
    zero, sd = trace - quiet.mean(), quiet.std(ddof=1)
    time = (zero.argmax() - (begin + end) / 2) / (c["kHzAcqRate"] * 1000)
    speed = c["LToF_distance"] / time
    arrival = c["PToF_distance"] / speed
    row = dict(
        ls_chop_begin=begin, ls_chop_end=end, ls_slit_width=end - begin, ls_chop_center=(begin + end) / 2,
        ls_baseline_v=quiet.mean(), ls_baseline_sd_v=sd, ls_max_v=zero.max(), ls_max_point=zero.argmax(),
        ls_max_time_s=time, ls_snr=zero.max() / sd, ls_sum_v=total(zero, zero.argmax() - 10, zero.argmax() + 10),
        ls_flight_time_s=time, ls_velocity_m_per_s=speed, dva_nm=diameter(speed), ls_arrival_s=arrival,
        ls_arrival_bin=(arrival * 1e6 - c["DataDelay"]) / (c["PulserPeriod"] * c["CoAdds"]),
    )
    for name, level in [("ls_levels_a", 0.75 * zero.max()), ("ls_levels_b", 5 * sd)]:
        at, row[name] = crossings(zero, level)
        row[name + "_first"], row[name + "_last"] = at.min(), at.max()
        row[name + "_sum_v"] = total(zero, at.min() - 10, at.max() + 10)
    return row


def mass_steps(sticks):
    c = CONSTANTS
    mz = c["mzStartVal"] + np.arange(sticks.shape[1])
    sticks, aerosol = sticks * np.sqrt(28 / mz), ~np.isin(mz, BACKGROUND)
    first, last = sticks[OFFSET : OFFSET + 25], sticks[-25:]
    zero, sd = sticks - (first.mean(0) + last.mean(0)) / 2, first.std(0, ddof=1)
    highest = zero[OFFSET:].max(0)
    joined = aerosol & (highest > 5 * sd)
    profile, spectrum, above = zero[:, joined].sum(1), np.zeros(mz.size), np.zeros(mz.size)
    tail, top = profile[-25:], OFFSET + profile[OFFSET:].argmax()
    row = dict(
        ms_profile_mz_count=joined.sum(), ms_baseline_hz=tail.mean(), ms_baseline_sd_hz=tail.std(ddof=1),
        ms_max_hz=profile[top], ms_max_bin="", ms_max_time_s="", ms_snr=0, ms_velocity_m_per_s="", ms_dva_nm="",
        ms_sum_hz=total(profile, top - 5, top + 5), ms_levels=crossings(profile[OFFSET:], 5 * tail.std(ddof=1))[1],
    )
    if joined.any():
        time = 1e-6 * (c["DataDelay"] + c["PulserPeriod"] * c["CoAdds"] * top)
        speed = c["PToF_distance"] / time
        row.update(ms_max_bin=top, ms_max_time_s=time, ms_snr=profile[top] / tail.std(ddof=1))
        row.update(ms_velocity_m_per_s=speed, ms_dva_nm=diameter(speed))
        for j in np.flatnonzero(aerosol):
            if np.any(abs(crossings(zero[:, j], 3 * sd[j])[0] - top) <= 2):
                spectrum[j] = zero[top - 2 : top + 3, j].sum()
        near = zero[top - 2 : top + 3]
        above = np.where(aerosol & (near.max(0) > 3 * sd), near.sum(0), 0)
    row["ms_aerosol_hz"] = spectrum.sum()
    details = dict(
        mz=mz, signal_hz=spectrum, signal_if_above_hz=above,
        baseline_first_hz=first.mean(0), baseline_last_hz=last.mean(0),
        baseline_sd_hz=sd, max_hz=highest, max_bin=OFFSET + zero[OFFSET:].argmax(0),
        snr=[h / s if s else (np.inf if h else 0) for h, s in zip(highest, sd)],
    )
    return row, [dict(zip(details, values)) for values in zip(*details.values())]


def write_csv(name, rows):
    with open(HERE / name, "w", newline="") as file:
        writer = csv.DictWriter(file, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows({k: str(v).replace("inf", "Infinity") for k, v in row.items()} for row in rows)


def write(name, light, sticks, dtype, chunks=(None, None), file_options=None, **options):
    with h5py.File(HERE / name, "w", **(file_options or {})) as file:
        file.attrs.update(CONSTANTS)
        file["Time"] = TIMES
        for key, data, chunk in zip(("LSChop", "sp_Stick"), (light, sticks), chunks):
            file.create_dataset(key, data=data.astype(dtype), chunks=chunk, **options)


def write_grown(name, light, sticks):
    """As an acquisition program writes: appended, and with chunks of zeros never stored."""
    with h5py.File(HERE / name, "w", libver="latest") as file:
        file.attrs.update(CONSTANTS)
        file.create_dataset("LSChop", data=light.astype("<u2"), chunks=(2, 200), maxshape=(None, 200))
        stored = file.create_dataset(
            "sp_Stick", sticks.shape, "<i4", chunks=(1, 72, 1), maxshape=(None, 72, 6), compression="gzip"
        )
        for particle, column in zip(*np.nonzero(sticks.any(axis=1))):
            stored[particle, :, column] = sticks[particle, :, column]


def write_foreign(name, light, sticks):
    """Other names, other orders of axes, and constants kept in every way that can be named."""
    with h5py.File(HERE / name, "w") as file:
        file["raw/scatter"] = light.T.astype("u1")
        file.create_dataset("raw/ions", data=sticks.transpose(2, 0, 1).astype("u1"), chunks=(4, 2, 50), compression="gzip")
        file["clock"] = TIMES + 2082844800
        file["daq/ParVal"] = np.tile([0, 200.0, 50], (5, 1))
        file["daq/coadds"] = 2
        file["daq"].attrs.update(first_mz=np.array([26], "i2"), rate="50", lens=[20, 600, 10, 0.55])
        file["flow"] = [1.4, 1.5, 1.6, 1.7, 1.8]


def main():
    light, sticks = particles()
    rows, details = [], []
    for trace, cells in zip(light, sticks):
        row, by_mz = mass_steps(cells * HZ_PER_UNIT)
        rows.append(light_steps(trace * VOLTS_PER_UNIT) | row)
        details += by_mz
    write_csv("expected-particles.csv", rows)
    write_csv("expected-spectra.csv", details)
    ragged = ((2, 64), (3, 16, 4))
    write("contiguous-float32.hdf", light, sticks, "<f4")
    write("contiguous-int16-big-endian.hdf", light, sticks, ">i2", file_options=dict(userblock_size=512))
    write("chunked-uint8.hdf", light, sticks, "u1", ((5, 200), (2, 72, 6)))
    write("gzip-float64.hdf", light, sticks, "<f8", (True, True), compression="gzip")
    write("shuffled-gzip-float32.hdf", light, sticks, ">f4", ragged, compression="gzip", shuffle=True)
    write("lzf-int64.hdf", light, sticks, "<i8", ((5, 200), (2, 72, 6)), compression="lzf", shuffle=True)
    write("checksummed-float16.hdf", light, sticks, "<f2", (True, True), compression="gzip", fletcher32=True)
    write_grown("grown-sparse.hdf", light, sticks)
    write_foreign("foreign.h5", light, sticks)


main()
