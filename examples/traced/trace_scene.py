"""Traces a city with Sionna RT, and saves its rays for Cobeam's `layout: {type: traced}`.

Needs `pip install sionna-rt`, and LLVM where there is no CUDA GPU. See docs/ray-tracing.md.
"""

import argparse
import sys
from pathlib import Path
from typing import Any

import numpy as np
import sionna.rt as rt
from numpy.typing import NDArray
from scipy import ndimage
from scipy.cluster.vq import kmeans2

# isort: split
# Importing Sionna has chosen Mitsuba's variant.
import mitsuba as mi

Points = NDArray[np.float64]
Arrays = dict[str, NDArray[Any]]

ANGLES = ("theta_t", "phi_t", "theta_r", "phi_r")
USER_HEIGHT_M = 1.5
SITE_STEP_M = 3
POSITIONS_AT_ONCE = 100
MOST_PATHS = 25


def street_points(scene: rt.Scene, centre: Points, radius_m: float, step_m: float) -> Points:
    """Returns the points of a grid on a disc that have no building on them, [points, 3]. The ground must be flat."""
    line = np.arange(-radius_m, radius_m + step_m / 2, step_m)
    grid = np.array([(x, y) for y in line for x in line if np.hypot(x, y) <= radius_m]) + centre
    sky = np.column_stack([grid, np.full(len(grid), scene.mi_scene.bbox().max.z + 1)])
    tops = sky[:, 2] - scene.mi_scene.ray_intersect(mi.Ray3f(mi.Point3f(sky.T), mi.Vector3f(0, 0, -1))).t.numpy()
    if not np.isfinite(tops).any():
        sys.exit("the disc lies outside the scene; give another --centre")
    return np.column_stack([grid, tops])[np.abs(tops - tops[np.isfinite(tops)].min()) < 0.5]


def cell_sites(scene: rt.Scene, centre: Points, radius_m: float, count: int) -> Points:
    """Splits the connected streets into compact parts, and returns an open point near the middle of each."""
    streets = street_points(scene, centre, radius_m, SITE_STEP_M)
    squares = tuple(np.rint((streets[:, :2] - streets[:, :2].min(axis=0)) / SITE_STEP_M).astype(int).T)
    is_street = np.zeros(np.max(squares, axis=1) + 1)
    is_street[squares] = 1
    # A cell in a courtyard would reach nobody else.
    regions = ndimage.label(is_street)[0][squares]
    streets = streets[regions == np.bincount(regions).argmax()]
    sites = []
    for middle in kmeans2(streets, streets[(2 * np.arange(count) + 1) * len(streets) // (2 * count)], 30)[0]:
        distances_m = np.linalg.norm(streets - middle, axis=1)
        near = streets[distances_m <= distances_m.min() + 10]
        openness = [np.sum(np.linalg.norm(streets - point, axis=1) < 15) for point in near]
        sites.append(near[np.argmax(openness)])
    return np.array(sites)


def place(scene: rt.Scene, cells: Points, positions: Points) -> None:
    """Replaces the scene's transmitters and receivers. All keep the orientation of the scene's axes."""
    for name in [*scene.transmitters, *scene.receivers]:
        scene.remove(name)
    for number, cell in enumerate(cells):
        scene.add(rt.Transmitter(f"cell-{number}", position=cell.tolist()))
    for number, position in enumerate(positions):
        scene.add(rt.Receiver(f"position-{number}", position=position.tolist()))


def rays_of(paths: rt.Paths) -> Arrays:
    """Returns each link's strongest paths: `a` as cir() shapes it, and `tau` and the angles as [rx, tx, paths]."""
    a, tau = paths.cir(normalize_delays=False, out_type="numpy")
    a = np.pad(a, [(0, 0)] * 4 + [(0, MOST_PATHS), (0, 0)])
    strongest = np.argsort(-np.sum(np.abs(a) ** 2, axis=(1, 3, 5)), axis=-1, kind="stable")[..., :MOST_PATHS]
    rays: Arrays = {"a": np.take_along_axis(a, strongest[:, None, :, None, :, None], axis=4)}
    for name, values in [("tau", tau), *((name, getattr(paths, name).numpy()) for name in ANGLES)]:
        padded = np.pad(values, [(0, 0), (0, 0), (0, MOST_PATHS)], constant_values=-1)
        rays[name] = np.take_along_axis(padded, strongest, axis=-1)
    return rays


def trace(scene: rt.Scene, cells: Points, positions: Points, depth: int, samples: int) -> Arrays:
    """Traces between isotropic vertical and horizontal elements, so that Cobeam can apply any array."""
    scene.tx_array = scene.rx_array = rt.PlanarArray(num_rows=1, num_cols=1, pattern="iso", polarization="VH")
    solver = rt.PathSolver(deterministic=True)
    parts = []
    for first in range(0, len(positions), POSITIONS_AT_ONCE):
        print(f"tracing from position {first} of {len(positions)}", file=sys.stderr)
        place(scene, cells, positions[first : first + POSITIONS_AT_ONCE])
        parts.append(rays_of(solver(scene, max_depth=depth, samples_per_src=samples, refraction=False)))
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]} | {
        "tx_positions": cells,
        "rx_positions": positions,
        "carrier_frequency": scene.frequency.numpy(),
        "polarisations": np.array(2),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("out", type=Path, help="the .npz file to write")
    parser.add_argument("--scene", default="munich", help="one of Sionna RT's scenes, or a Mitsuba XML file")
    parser.add_argument("--centre", type=float, nargs=2, default=[0, 0], metavar=("X", "Y"), help="in metres")
    parser.add_argument("--radius", type=float, default=150, help="of the traced disc, in metres")
    parser.add_argument("--step", type=float, default=8, help="between user positions, in metres")
    parser.add_argument("--cells", type=int, default=7, help="how many to spread over the streets")
    parser.add_argument("--cell-height", type=float, default=10, help="in metres")
    parser.add_argument("--frequency", type=float, default=3.5e9, help="in Hz")
    parser.add_argument("--depth", type=int, default=4, help="most reflections on a path")
    parser.add_argument("--samples", type=int, default=10_000, help="rays that each cell launches to find paths")
    options = parser.parse_args()

    scene = rt.load_scene(getattr(rt.scene, options.scene, options.scene))
    scene.frequency = options.frequency
    centre = np.array(options.centre, dtype=float)
    cells = cell_sites(scene, centre, options.radius, options.cells)
    cells[:, 2] += options.cell_height
    positions = street_points(scene, centre, options.radius, options.step)
    positions[:, 2] += USER_HEIGHT_M
    np.savez_compressed(
        options.out, allow_pickle=False, **trace(scene, cells, positions, options.depth, options.samples)
    )
    print(f"wrote {options.out}: {len(cells)} cells and {len(positions)} positions")


if __name__ == "__main__":
    main()
