"""One Gaussian line on a flat background, sampled by emcee with a vectorised log posterior."""

import emcee
import numpy as np
from scipy.special import ndtr

import harness

WALKERS = 256
BURN_IN = 300
STEPS_PER_SAMPLE = 45
FWHM_PER_SIGMA = np.sqrt(8 * np.log(2))
USUAL_FWHM = 2.5
WIDTH_SPREAD = 0.1


def log_posterior(walkers, counts, edges):
    """Winnow's priors: flat position and area, Jeffreys's background, Student's t on log width."""
    position, area, log_width, background = walkers.T[:, :, None]
    sigma = USUAL_FWHM / FWHM_PER_SIGMA * np.exp(log_width)
    with np.errstate(invalid="ignore"):
        expected = area * np.diff(ndtr((edges - position) / sigma)) + background
        prior = -0.5 * np.log(background) - 2.5 * np.log1p((log_width / WIDTH_SPREAD) ** 2 / 4)
        total = np.log(expected) @ counts - expected.sum(axis=1) + prior[:, 0]
    return np.where((area[:, 0] > 0) & (background[:, 0] > 0), total, -np.inf)


def sample(inputs):
    counts = inputs["counts"]
    edges = np.arange(len(counts) + 1) - 0.5
    background = np.median(counts)
    guess = [np.argmax(counts), counts.sum() - background * len(counts), 0, background]
    random = np.random.RandomState(1)
    start = guess + random.normal(size=(WALKERS, 4)) * [0.05, 20, 0.02, 0.1]
    sampler = emcee.EnsembleSampler(WALKERS, 4, log_posterior, args=(counts, edges), vectorize=True)
    steps = int(inputs["effective_samples"][0] * STEPS_PER_SAMPLE / WALKERS)
    sampler.run_mcmc(emcee.State(start, random_state=random.get_state()), BURN_IN + steps)
    return sampler.get_chain(discard=BURN_IN)


def answer(chain):
    position, area, log_width, _ = np.quantile(chain.reshape(-1, 4), [0.16, 0.5, 0.84], axis=0).T
    slowest = emcee.autocorr.integrated_time(chain, tol=0)[:3].max()
    return {
        "position": position,
        "area": area,
        "fwhm": USUAL_FWHM * np.exp(log_width),
        "effective_samples": chain.shape[0] * chain.shape[1] / slowest,
    }


harness.run(sample, answer)
