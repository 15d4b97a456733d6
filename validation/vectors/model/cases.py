"""Writes the exact single-drop vectors in the given folder, or the one above."""

import json
import pathlib
import sys

import numpy as np

import paper
from paper import Array, Members

VECTORS = pathlib.Path(__file__).resolve().parent.parent


def expected(H: Array, n0: float) -> dict[str, tuple[list[Members] | None, Array]]:
    """{scheme as `cobeam beams` takes it: (chosen sets or None, rates)}"""
    d, nc, n, nt = H.shape
    G, p, sets = paper.per_beam(H), nc / n, paper.candidates(nc, nt, n // nc)
    out: dict[str, tuple[list[Members] | None, Array]] = {
        name: (None, paper.rates(G, W, n0))
        for name, W in [
            ("max-snr", paper.max_snr(G, p)),
            ("min-gi", paper.min_gi(G, p)),
            ("max-slnr", paper.max_slnr(G, n0, p)),
        ]
    }
    for nulling in ("regularised", "exact"):
        local, _ = paper.table(G, sets, n0, p, nulling != "exact")
        chosen = [sets[c] for c in paper.select(local, sets, n, nt, n0 / p)]
        W = np.concatenate([paper.beams_for(G[k : k + 1], f, n0, p, nulling != "exact") for k, f in enumerate(chosen)])
        out[f"{{type: free-set, nulling: {nulling}}}"] = chosen, paper.rates(G, W, n0)
    if n == nc:
        active, score, true = paper.active_set_table(G, n0, nt)
        pick = score.sum(2).argmax(1)
        out["active-set"] = [active[c] for c in pick], true[np.arange(d), pick]
    return out


def write(folder: pathlib.Path) -> None:
    rng = np.random.default_rng(7)
    with open(folder / "drops.jsonl", "w") as lines:
        for nc, nt, nu in ((4, 3, 1), (7, 4, 1), (9, 8, 1), (7, 4, 2)):
            H, name = paper.rayleigh(rng, 4, nc, nt, nu), f"h_{nc}cells_{nt}antennas_{nu}users.npy"
            np.save(folder / name, H)
            for n0 in (2.0, 0.2, 0.005):
                for scheme, (chosen, rates) in expected(H, n0).items():
                    row = dict(channels=name, noise=n0, scheme=scheme, sets=chosen, rates=rates.round(10).tolist())
                    print(json.dumps(row), file=lines)
    with open(folder / "lloyd_max.csv", "w") as lines:
        print("antennas_minus_alpha_plus_1,snr_db,bits,levels_bps_hz", file=lines)
        for shape, snr, bits in ((1, 0, 1), (1, 20, 2), (2, 10, 1), (3, 10, 3), (4, 40, 2)):
            print(
                shape,
                snr,
                bits,
                " ".join(f"{v:.3f}" for v in paper.lloyd_max(shape, 10 ** (snr / 10), bits)),
                sep=",",
                file=lines,
            )


if __name__ == "__main__":
    write(pathlib.Path(sys.argv[1]) if len(sys.argv) > 1 else VECTORS)
