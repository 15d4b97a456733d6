"""Large-scale drops for the two small-cell presets. Gains are linear, over the noise, per unit of cell power."""

from collections.abc import Callable

import numpy as np

import paper
from paper import Array

Layout = Callable[[np.random.Generator, int], Array]

NOISE_DBM = -174 + 70 + 9


def _disk(rng: np.random.Generator, radius: float, n: int) -> Array:
    return radius * np.sqrt(rng.random(n)) * np.exp(2j * np.pi * rng.random(n))


def pico_hex(rng: np.random.Generator, nu: int) -> Array:
    cells = np.array([0] + [40 * np.exp(1j * np.pi / 3 * k) for k in range(6)])
    users = np.repeat(cells, nu) + np.sqrt(rng.uniform(100, 400, 7 * nu)) * np.exp(2j * np.pi * rng.random(7 * nu))
    return 5 - 140.7 - 36.7 * np.log10(np.abs(cells[:, None] - users) / 1e3)


def cluster_2a(rng: np.random.Generator, nu: int, nc: int = 7) -> Array:
    while True:
        cells = _disk(rng, 50, nc)
        if (np.abs(cells[:, None] - cells) + 99 * np.eye(nc)).min() >= 20:
            break
    while True:
        d = np.abs(cells[:, None] - _disk(rng, 70, 400))
        d = d[:, d.min(0) >= 5]
        lg3, lgf = np.log10(np.hypot(d, 8.5)), np.log10(3.5)
        los = rng.random(d.shape) < np.minimum(18 / d, 1) * (1 - np.exp(-d / 36)) + np.exp(-d / 36)
        loss = np.where(los, 28 + 22 * lg3 + 20 * lgf, 22.7 + 36.7 * lg3 + 26 * lgf)
        indoor = rng.random(d.shape[1]) < 0.8
        loss += rng.standard_normal(d.shape) * np.where(indoor, 7, np.where(los, 3, 4))
        loss += indoor * (23 + 0.5 * rng.random(d.shape) * np.minimum(25, d))
        served = [np.flatnonzero(loss.argmin(0) == c)[:nu] for c in range(nc)]
        if all(len(s) == nu for s in served):
            return 5 - loss[:, np.concatenate(served)]


def gains(rng: np.random.Generator, layout: Layout, drops: int, power_dbm: float, nu: int = 1) -> Array:
    return 10 ** ((np.array([layout(rng, nu) for _ in range(drops)]) + power_dbm - NOISE_DBM) / 10)


def faded(rng: np.random.Generator, large: Array, nt: int = 4) -> Array:
    drops, nc, n = large.shape
    return paper.rayleigh(rng, drops, nc, nt, n // nc) * np.sqrt(large)[..., None]
