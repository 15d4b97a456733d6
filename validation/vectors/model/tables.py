"""Writes mean_rates.csv in the given folder, or the one above. Takes minutes."""

import csv
import pathlib
import sys
from collections.abc import Iterator, Sequence

import numpy as np

import drops
import paper
from cases import VECTORS
from paper import Array

HEADER = "preset,cells,antennas,users_per_cell,snr_db_or_tx_power_dbm,scheme,rate_per_cell,ci95,drops"


def rows(
    preset: str,
    level: int,
    H: Array,
    n0: float,
    lemma_noise: float,
    alphas: Sequence[int] | None = None,
    few: int = 400,
) -> Iterator[list[object]]:
    d, nc, n, nt = H.shape
    G, p, k = paper.per_beam(H), nc / n, np.arange(d)
    sets = paper.candidates(nc, nt, n // nc)
    r = {
        name: paper.rates(G, W, n0).sum(1)
        for name, W in [
            ("max-snr", paper.max_snr(G, p)),
            ("min-gi", paper.min_gi(G, p)),
            ("max-slnr", paper.max_slnr(G, n0, p)),
        ]
    }
    for name, regularised in (("free-set nulling=exact", False), ("free-set", True)):
        local, true = paper.table(G, sets, n0, p, regularised)
        r[name] = true[k, paper.select(local, sets, n, nt, lemma_noise / p)]
        if alphas:
            r[f"{name} bits=1 alphas={alphas[0]}+{alphas[1]}"] = true[
                k, paper.select(local, sets, n, nt, n0, 1, alphas)
            ]
    if n == nc == 7:
        _, score, rate = paper.active_set_table(G, n0, nt)
        r["active-set"] = rate.sum(2)[k, score.sum(2).argmax(1)]
    r["global"] = paper.best_known(H[:few], sets, true[:few], n0, p, starts=3, iterations=40)
    # The costly search runs on a few drops; its paired gap to free-set carries over to all of them.
    gap = r.pop("global") - r["free-set"][:few]
    for name, v in r.items():
        yield [preset, nc, nt, n // nc, level, name, f"{v.mean() / nc:.3f}", f"{1.96 * v.std() / nc / d**0.5:.3f}", d]
    ci = 1.96 * np.hypot(r["free-set"].std() / d**0.5, gap.std() / few**0.5) / nc
    yield [
        preset,
        nc,
        nt,
        n // nc,
        level,
        "global",
        f"{(r['free-set'].mean() + gap.mean()) / nc:.3f}",
        f"{ci:.3f}",
        few,
    ]


def all_rows() -> Iterator[list[object]]:
    rng = np.random.default_rng(2026)
    for nc, nt, d, alphas, few in ((7, 4, 6000, (3, 4), 400), (9, 8, 800, (6, 7), 100)):
        for snr in (-5, 5, 15, 25):
            n0 = 10 ** (-snr / 10)
            yield from rows("rayleigh", snr, paper.rayleigh(rng, d, nc, nt), n0, n0, alphas, few)
    for preset, layout in (("pico-hex", drops.pico_hex), ("small-cell-2a", drops.cluster_2a)):
        for nu, d in ((1, 3000), (2, 800)):
            for power in (24, 30):
                large = drops.gains(rng, layout, d, power, nu)
                serving = np.exp(np.log(np.einsum("duu->du", np.repeat(large, nu, 1))).mean())
                yield from rows(preset, power, drops.faded(rng, large), 1.0, 1 / serving)


if __name__ == "__main__":
    folder = pathlib.Path(sys.argv[1]) if len(sys.argv) > 1 else VECTORS
    with open(folder / "mean_rates.csv", "w", buffering=1) as out:
        print(HEADER, file=out)
        csv.writer(out, lineterminator="\n").writerows(all_rows())
