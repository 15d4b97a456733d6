"""Independent numpy model of Kim & Yang's scheme and its baselines.

H[d, i, u, :] is the channel from cell i to user u in drop d; user u is served by cell u // nu.
W[d, u, :] is user u's beam. A cell's total power is 1.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import integrate, stats

Array = NDArray[Any]
Members = tuple[int, ...]


def rayleigh(rng: np.random.Generator, drops: int, nc: int, nt: int, nu: int = 1) -> Array:
    shape = (drops, nc, nc * nu, nt)
    return (rng.standard_normal(shape) + 1j * rng.standard_normal(shape)) / np.sqrt(2)


def per_beam(H: Array) -> Array:
    """[d, beam, user, antenna]: the channel that each beam's cell has to each user."""
    return np.repeat(H, H.shape[2] // H.shape[1], axis=1)


def unit(w: Array) -> Array:
    return w / np.maximum(np.linalg.norm(w, axis=-1, keepdims=True), 1e-300)


def gains(G: Array, W: Array) -> Array:
    return np.abs(np.einsum("dbut,dbt->dbu", G.conj(), W)) ** 2


def rates(G: Array, W: Array, n0: float) -> Array:
    g = gains(G, W)
    s = np.einsum("duu->du", g)
    return np.log2(1 + s / (g.sum(1) - s + n0))


def own(G: Array) -> Array:
    return np.einsum("duut->dut", G)


def leakage(G: Array, weight: Array) -> Array:
    return np.einsum("bu,dbut,dbus->dbts", weight, G, G.conj(), optimize=True)


def max_snr(G: Array, p: float = 1.0) -> Array:
    return unit(own(G)) * np.sqrt(p)


def max_slnr(G: Array, n0: float, p: float = 1.0) -> Array:
    B = leakage(G, 1 - np.eye(G.shape[1])) + n0 / p * np.eye(G.shape[-1])
    return unit(np.linalg.solve(B, own(G)[..., None])[..., 0]) * np.sqrt(p)


def min_gi(G: Array, p: float = 1.0) -> Array:
    return np.linalg.eigh(leakage(G, 1 - np.eye(G.shape[1])))[1][..., 0] * np.sqrt(p)


def beams_for(G: Array, free: Members, n0: float, p: float = 1.0, regularised: bool = False) -> Array:
    """Beams for one set of interference-free users; p is the power of one beam."""
    n, nt = G.shape[1], G.shape[-1]
    W = np.zeros((G.shape[0], n, nt), complex)
    for b in free if len(free) == nt else range(n):
        h = G[:, b, b]
        victims = [u for u in free if u != b]
        if victims:
            A = G[:, b, victims].transpose(0, 2, 1)
            if regularised and len(victims) < nt - 1:
                B = A @ A.conj().transpose(0, 2, 1) + n0 / p * np.eye(nt)
                h = np.linalg.solve(B, h[..., None])[..., 0]
            else:
                Q = np.linalg.qr(A)[0]
                h = h - (Q @ (Q.conj().transpose(0, 2, 1) @ h[..., None]))[..., 0]
        W[:, b] = unit(h) * np.sqrt(p)
    return W


def candidates(nc: int, nt: int, nu: int = 1, alphas: Sequence[int] | None = None) -> list[Members]:
    out: list[Members] = []
    for a in alphas or range(1, nt + 1):
        if a < nt:
            out += combinations(range(nc * nu), a)
        elif nt % nu == 0:
            out += [tuple(c * nu + k for c in cs for k in range(nu)) for cs in combinations(range(nc), nt // nu)]
    return out


def r_global_bar(n: int, nt: int, alpha: int, noise: float) -> float:
    """Lemma 3 for unit-variance entries; noise is N0 over one beam's power."""
    scaled_en = integrate.quad(lambda t: np.exp(-noise * t) / (1 + t) ** (n - 1), 0, np.inf)[0]
    return (n - alpha) * np.log2(1 + (nt - alpha) * scaled_en)


def lloyd_max(shape: int, snr: float, bits: int) -> Array:
    """Levels for log2(1 + snr X), X ~ Gamma(shape, 1)."""
    r = np.log2(1 + snr * stats.gamma.ppf((np.arange(400000) + 0.5) / 400000, shape))
    total = np.concatenate([[0], np.cumsum(r)])
    levels = np.quantile(r, (np.arange(2**bits) + 0.5) / 2**bits)
    for _ in range(5000):
        cut = np.concatenate([[0], np.searchsorted(r, (levels[1:] + levels[:-1]) / 2), [len(r)]])
        levels = np.diff(total[cut]) / np.diff(cut)
    return levels


def quantise(r: Array, levels: Array) -> Array:
    return levels[np.searchsorted((levels[1:] + levels[:-1]) / 2, r)]


def table(
    G: Array, sets: list[Members], n0: float, p: float = 1.0, regularised: bool = False
) -> tuple[list[Array], Array]:
    """Per candidate: the local rates that are reported, and the true sum rate."""
    local, true = [], []
    for free in sets:
        W = beams_for(G, free, n0, p, regularised)
        s = np.abs((own(G).conj() * W).sum(-1)) ** 2
        local.append(np.log2(1 + s[:, list(free)] / n0))
        true.append(rates(G, W, n0).sum(1))
    return local, np.array(true).T


def select(
    local: list[Array],
    sets: list[Members],
    n: int,
    nt: int,
    noise: float,
    bits: int | None = None,
    alphas: Sequence[int] | None = None,
) -> Array:
    sizes = {len(f) for f in sets}
    bar = {a: r_global_bar(n, nt, a, noise) for a in sizes}
    book = {a: lloyd_max(nt - a + 1, 1 / noise, bits) for a in sizes} if bits else {}
    score = [
        (quantise(r, book[len(f)]) if bits else r).sum(1)
        + bar[len(f)]
        - (1e9 if alphas and len(f) not in alphas else 0)
        for r, f in zip(local, sets, strict=True)
    ]
    return np.array(score).argmax(0)


def wmmse(H: Array, W: Array, n0: float, iterations: int) -> Array:
    d, nc, n, nt = H.shape
    G, nu = per_beam(H), n // nc
    for _ in range(iterations):
        y = np.einsum("dbut,dbt->dbu", G.conj(), W)
        s = np.einsum("duu->du", y)
        total = (np.abs(y) ** 2).sum(1) + n0
        u, w = s / total, total / (total - np.abs(s) ** 2)
        A = (H * (w * np.abs(u) ** 2)[:, None, :, None]).transpose(0, 1, 3, 2) @ H.conj()
        lam, V = np.linalg.eigh(A)
        lam = np.maximum(lam, 0)[..., None]
        c = V.conj().transpose(0, 1, 3, 2) @ (own(G) * (w * u)[..., None]).reshape(d, nc, nu, nt).transpose(0, 1, 3, 2)
        c2 = np.abs(c) ** 2
        hi = np.sqrt(c2.sum((2, 3), keepdims=True)) + 1e-100
        lo = hi * 1e-12
        for _ in range(30):
            mid = np.sqrt(lo * hi)
            over = (c2 / (lam + mid) ** 2).sum((2, 3), keepdims=True) > 1
            lo, hi = np.where(over, mid, lo), np.where(over, hi, mid)
        W = (V @ (c / (lam + hi))).transpose(0, 1, 3, 2).reshape(d, n, nt)
    return W


def best_known(
    H: Array, sets: list[Members], true: Array, n0: float, p: float = 1.0, starts: int = 6, iterations: int = 60
) -> Array:
    """WMMSE from Max-SLNR and from the best candidates: a lower bound on the optimum."""
    G = per_beam(H)
    best = rates(G, wmmse(H, max_slnr(G, n0, p), n0, iterations * 2), n0).sum(1)
    for pick in np.argsort(-true, 1)[:, :starts].T:
        W = np.concatenate([beams_for(G[k : k + 1], sets[c], n0, p) for k, c in enumerate(pick)])
        W = W + 1e-3 * max_snr(G, p)
        best = np.maximum(best, rates(G, wmmse(H, W, n0, iterations), n0).sum(1))
    return best


def active_set_table(G: Array, n0: float, smallest: int) -> tuple[list[Members], Array, Array]:
    """One user a cell. Per set of transmitting cells: each member's log2(1 + SLNR) and its true rate."""
    n, nt = G.shape[1], G.shape[-1]
    sets = [s for a in range(smallest, n + 1) for s in combinations(range(n), a)]
    score, true = np.zeros((2, len(G), len(sets), n))
    for k, s in enumerate(map(list, sets)):
        Gs = G[:, s][:, :, s]
        w = np.linalg.solve(leakage(Gs, 1 - np.eye(len(s))) + n0 * np.eye(nt), own(Gs)[..., None])[..., 0]
        score[:, k, s] = np.log2(1 + (own(Gs).conj() * w).sum(-1).real)
        true[:, k, s] = rates(Gs, unit(w), n0)
    return sets, score, true
