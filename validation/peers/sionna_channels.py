"""Peer: Sionna 2.2's TR 38.901 V16.1 channels, in the set-up of the Sionna section of `cobeam validate`.

Usage: sionna_channels.py LINKS > sionna.txt. Needs sionna-no-rt 2.2, in an environment outside the checkout.
One sector, with 2 x 2 vertical elements, sends to users with two crossed antennas. The output is the table that the
suite reads: the percentiles 5, 10, ..., 95 of each metric over the links.
"""

import sys
from typing import Any

import numpy as np
import sionna.phy
import torch
from numpy.typing import NDArray
from sionna.phy.channel import tr38901

Array = NDArray[Any]

BATCH = 250
TIMES = 8
STEP_WAVELENGTHS = 0.15
LAG = 2
OFFSETS_HZ = (np.arange(8) - 3.5) * 20e6 / 8
BEARING_RAD = np.radians(30)
# The cell's height, the distance between sites, and the least distance to a user's wall.
STREETS = {"UMi": (10.0, 200.0, 10.0), "UMa": (25.0, 500.0, 35.0)}
# Below 6 GHz, Sionna changes to the older wall loss of 20 dB, whichever building it is asked for.
CARRIERS_GHZ = {"UMi": (6, 28), "UMa": (6, 28), "InH": (3.5, 28)}


def in_sectors(spacing_m: float, rng: np.random.Generator) -> Array:
    """Draws a place uniformly over the three hexagons in front of a site's sectors."""
    radius_m = spacing_m / 3
    normals = np.exp(1j * np.radians([0, 60, 120]))
    while True:
        place = complex(*rng.uniform(-radius_m, radius_m, 2))
        if np.abs((place * normals.conj()).real).max() <= radius_m * np.sqrt(3) / 2:
            place += radius_m * np.exp(1j * (BEARING_RAD + 2 * np.pi / 3 * rng.integers(3)))
            return np.array([place.real, place.imag])


def draw_user(environment: str, rng: np.random.Generator) -> list[float]:
    """Returns x, y, height, and the distance behind the wall, which is negative outdoors."""
    if environment == "InH":
        return [rng.uniform(-60, 60), rng.uniform(-25, 25), 1, -1]
    _, spacing_m, least_m = STREETS[environment]
    indoor = rng.random() < 0.8
    depth_m = rng.uniform(0, 25, 2).min() if indoor else 0
    height_m = 1.5 + (3 * rng.integers(rng.integers(4, 9)) if indoor else 0)
    while True:
        place = in_sectors(spacing_m, rng)
        if np.hypot(*place) >= least_m + depth_m:
            return [place[0], place[1], float(height_m), depth_m if indoor else -1]


def model(environment: str, frequency_hz: float) -> tr38901.SystemLevelChannel:
    """Returns Sionna's downlink channel, with low-loss buildings."""
    arrays = {
        "bs_array": tr38901.PanelArray(2, 2, "single", "V", "38.901", frequency_hz),
        "ut_array": tr38901.PanelArray(1, 1, "dual", "VH", "omni", frequency_hz),
    }
    walls = {} if environment == "InH" else {"o2i_model": "low"}
    return getattr(tr38901, environment)(frequency_hz, direction="downlink", spec_version="16.1", **arrays, **walls)


def draw_taps(
    channel: tr38901.SystemLevelChannel, environment: str, frequency_hz: float, rng: np.random.Generator
) -> tuple[Array, Array]:
    """Returns the gains [link, user antenna, antenna, tap, time] and the delays [link, tap] of independent links."""
    users = np.array([draw_user(environment, rng) for _ in range(BATCH)])
    bearings, headings = rng.uniform(0, 2 * np.pi, (2, BATCH))
    zeros = np.zeros(BATCH)
    step_m = STEP_WAVELENGTHS * 299_792_458 / frequency_hz
    hall = environment == "InH"

    def tensor(*columns: Array) -> torch.Tensor:
        return torch.tensor(np.stack(columns, -1)[:, None], dtype=torch.float32)

    channel.set_topology(
        ut_loc=tensor(*users.T[:3]),
        bs_loc=tensor(zeros, zeros, zeros + (3 if hall else STREETS[environment][0])),
        ut_orientations=tensor(bearings, zeros, zeros),
        bs_orientations=tensor(zeros + BEARING_RAD, zeros, zeros),
        ut_velocities=tensor(step_m * np.cos(headings), step_m * np.sin(headings), zeros),
        in_state=torch.tensor((users[:, 3:] >= 0) | hall),
        los="random",
        distance_2d_in=None if hall else tensor(np.maximum(users[:, 3], 0))[..., 0],
    )
    gains, delays = channel(TIMES, 1.0)
    return gains[:, 0, :, 0].numpy().astype(np.complex128), delays[:, 0, 0].numpy().astype(np.float64)


def metrics(gains: Array, delays: Array) -> dict[str, Array]:
    """Measures each link as the suite measures Cobeam's."""
    h = np.einsum("lrapt,lps->ltsra", gains, np.exp(-2j * np.pi * delays[..., None] * OFFSETS_HZ), optimize=True)
    power = np.mean(np.abs(h) ** 2, axis=(1, 2, 3, 4))
    shares = np.sum(np.abs(gains) ** 2, axis=(1, 2, 4))
    shares /= shares.sum(1, keepdims=True)
    mean_delay = np.sum(shares * delays, 1, keepdims=True)
    values = np.linalg.svd(h[:, 0, 0], compute_uv=False) ** 2 / power[:, None]
    now, later = h[:, 0].reshape(len(h), -1), h[:, LAG].reshape(len(h), -1)
    norms = np.linalg.norm(now, axis=1) * np.linalg.norm(later, axis=1)
    return {
        "GAIN": 10 * np.log10(power),
        "DELAY_SPREAD": 1e9 * np.sqrt(np.sum(shares * (delays - mean_delay) ** 2, 1)),
        "LARGEST_VALUE": 10 * np.log10(values[:, 0]),
        "SMALLEST_VALUE": 10 * np.log10(values[:, 1]),
        "TIME_CORRELATION": np.abs(np.sum(now * later.conj(), 1)) / norms,
    }


def main() -> None:
    """Prints the table."""
    links = int(sys.argv[1])
    sionna.phy.config.seed = 1
    rng = np.random.default_rng(1)
    print(f"# Percentiles 5, 10, ..., 95 over {links} links of Sionna {sionna.__version__} (Apache-2.0, NVIDIA),")
    print("# as validation/peers/sionna_channels.py prints them.")
    for environment, carriers_ghz in CARRIERS_GHZ.items():
        for ghz in carriers_ghz:
            channel = model(environment, ghz * 1e9)
            batches = [metrics(*draw_taps(channel, environment, ghz * 1e9, rng)) for _ in range(links // BATCH)]
            for name in batches[0]:
                points = np.percentile(np.concatenate([batch[name] for batch in batches]), np.arange(5, 100, 5))
                print(f"{environment} {ghz} GHz {name} mean:", *(f"{point:.5g}" for point in points), flush=True)


if __name__ == "__main__":
    main()
