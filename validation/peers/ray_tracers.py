"""Compares `cobeam channels` with Sionna RT's cfr() and with DeepMIMO's packages, on 5 cells in Sionna's Munich.

Needs `pip install sionna-rt deepmimo DeepMIMOv3`. Usage: ray_tracers.py [the command that runs Cobeam].
It prints the worst link's relative error for each format, and fails above 1e-4.
"""

import contextlib
import io
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import deepmimo
import DeepMIMOv3
import numpy as np
import sionna.rt as rt
from deepmimo.exporters.sionna_exporter import sionna_exporter
from numpy.typing import NDArray
from scipy.io import savemat

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "examples/traced"))
import trace_scene  # noqa: E402

# H of y = Hx, [position, user antenna, cell, antenna, subband], with antennas in Cobeam's order.
Responses = NDArray[Any]
# A name, the source, the scenario's further keys, and the peer's channels on the highest subbands.
Case = tuple[str, str, str, Responses]

TOLERANCE = 1e-4
CELLS = 5
BANDWIDTH_HZ = 20e6
SUBBANDS_HZ = np.array([-8e6, -4e6, 0, 4e6, 8e6])
# DeepMIMO counts subcarriers upwards from the carrier, and divides the power among them.
SUBCARRIERS, CHOSEN = 500, np.array([0, 100, 200])
SEARCH: dict[str, Any] = {"max_depth": 2, "samples_per_src": 10_000, "refraction": False, "synthetic_array": True}
PANEL = "antennas: 8, array: {rows: 2, columns: 4}"


def single(polarisation: str) -> rt.PlanarArray:
    return rt.PlanarArray(num_rows=1, num_cols=1, pattern="iso", polarization=polarisation)


def solve(scene: rt.Scene, cell: rt.PlanarArray, user: rt.PlanarArray) -> rt.Paths:
    scene.tx_array, scene.rx_array = cell, user
    # Otherwise two solutions can differ by a rounding of a delay, which is a visible phase at the carrier.
    return rt.PathSolver(deterministic=True)(scene, **SEARCH)


def sionna_cases(scene: rt.Scene) -> Iterator[Case]:
    np.savez(
        "rays.npz", allow_pickle=False, **trace_scene.rays_of(solve(scene, single("VH"), single("VH"))), polarisations=2
    )
    panel = rt.PlanarArray(num_rows=2, num_cols=4, pattern="tr38901", polarization="cross")
    paths = solve(scene, panel, single("VH"))
    h = paths.cfr(SUBBANDS_HZ, normalize_delays=False, out_type="numpy")
    a, tau = paths.cir(normalize_delays=False, out_type="numpy")
    savemat("cir.mat", {"a": a, "tau": tau})
    np.savez("cfr.npz", h_freq=h, frequencies=SUBBANDS_HZ)
    # Sionna has the -45 degree slant first, and counts rows from the top.
    order = np.arange(16).reshape(2, 4, 2)[::-1, :, ::-1].ravel()
    arrays = "antennas: 16, array: {rows: 2, polarisations: 2}, cell_antenna: {type: sector, elements: 1, tilt: 0 deg}"
    yield "Sionna RT, rays through Cobeam's arrays", "rays.npz", f"{arrays}, user_antennas: 2", h[:, :, :, order, 0]
    yield "Sionna RT, cir()", "cir.mat", "user_antennas: 2", h[..., 0, :]
    yield "Sionna RT, cfr()", "cfr.npz", "user_antennas: 2", h[..., 0, :]


def from_deepmimo(of_cells: list[NDArray[Any]]) -> Responses:
    """DeepMIMO counts along a row first, and Cobeam up a column."""
    return np.sqrt(SUBCARRIERS) * np.stack(of_cells, axis=2)[:, :, :, np.arange(8).reshape(2, 4).T.ravel()]


def deepmimo_cases(scene: rt.Scene) -> Iterator[Case]:
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        paths = solve(scene, single("V"), single("V"))
        # Converting Munich's buildings takes minutes, and they play no part in the channels.
        bare = rt.load_scene(rt.scene.floor_wall)
        bare.frequency, bare.tx_array, bare.rx_array = scene.frequency, scene.tx_array, scene.rx_array
        sionna_exporter(bare, paths, SEARCH, "munich")
        name = deepmimo.convert("munich", overwrite=True, vis_scene=False)
        cells = deepmimo.load(name).datasets
        settings = deepmimo.ChannelParameters()
        settings.bs_antenna.shape = np.array([4, 2])
        settings.ofdm.update({"subcarriers": SUBCARRIERS, "selected_subcarriers": CHOSEN, "bandwidth": BANDWIDTH_HZ})
        version4 = from_deepmimo([cell.compute_channels(settings) for cell in cells])
        version3 = from_deepmimo(version_3_channels(cells))
    yield "DeepMIMO v4", deepmimo.get_scenario_folder(name), PANEL, version4
    yield "DeepMIMO v3", "v3", PANEL, version3


def version_3_channels(cells: list[Any]) -> list[NDArray[Any]]:
    """No tool writes version 3 any more, so this does, and leaves reading it to that version's package."""
    Path("v3").mkdir()
    users = len(cells[0].rx_pos)
    params = {"carrier_freq": 3.5e9, "transmit_power": 30, "num_BS": CELLS, "user_grids": [[1, 1, users]]}
    savemat("v3/params.mat", params | {"dual_polar_available": 0, "doppler_available": 0})
    for number, cell in enumerate(cells, start=1):
        rows = [cell.phase, cell.delay, cell.power + 30, cell.aoa_az, cell.aoa_el, cell.aod_az, cell.aod_el]
        p = np.stack([*rows, 0 * cell.delay], axis=1).astype(float)
        channels = np.array([{"p": user[:, np.isfinite(user[2])]} for user in p])
        places = {"rx_locs": np.pad(cell.rx_pos, [(0, 0), (0, 2)]), "tx_loc": cell.tx_pos}
        savemat(f"v3/BS{number}_UE_0-{users}.mat", {"channels": channels} | places)
    settings = DeepMIMOv3.default_params()
    settings |= {"dataset_folder": ".", "scenario": "v3", "num_paths": 25, "enable_BS2BS": 0}
    settings |= {"active_BS": np.arange(CELLS) + 1, "user_rows": np.array([0])}
    settings["bs_antenna"]["shape"] = np.array([4, 2])
    settings["ue_antenna"]["shape"] = np.array([1, 1])
    settings["OFDM"] |= {"subcarriers": SUBCARRIERS, "selected_subcarriers": CHOSEN, "bandwidth": BANDWIDTH_HZ / 1e9}
    return [cell["user"]["channel"] for cell in DeepMIMOv3.generate_data(settings)]


def worst_error(cobeam: list[str], source: str, keys: str, peer: Responses) -> tuple[float, int, int]:
    """Returns the largest ‖ΔH‖/‖H‖ of a link, with the numbers of links that have a path and that have none."""
    reached = peer[np.abs(peer).sum(axis=(1, 2, 3, 4)) > 0]
    users = len(reached) // CELLS
    Path("s.yaml").write_text(
        f"{{layout: {{type: traced, source: '{source}', user_drop: per-area}}, users_per_cell: {users}, {keys},"
        " carrier: {bandwidth: 20 MHz, subbands: 5}, duration: 1 ms, drops: 4}"
    )
    subprocess.run([*cobeam, "channels", "s.yaml", "--out", "h.npz"], check=True, stdout=sys.stderr)
    h = np.load("h.npz")["h"][:, 0, -peer.shape[-1] :].conj()
    errors: dict[int, NDArray[Any]] = {}
    for user in h.transpose(0, 3, 4, 2, 5, 1).reshape(-1, *peer.shape[1:]):
        gaps = np.sqrt(np.sum(np.abs(reached - user) ** 2, axis=(1, 3, 4)))
        position = int(np.argmin(gaps.sum(axis=1)))
        errors[position] = np.maximum(gaps[position], errors.get(position, 0))
    sizes = np.sqrt(np.sum(np.abs(reached[list(errors)]) ** 2, axis=(1, 3, 4)))
    worst = np.max(np.array(list(errors.values())) / np.maximum(sizes, 1e-30))
    return float(worst), int(np.sum(sizes > 0)), int(np.sum(sizes == 0))


def main() -> None:
    cobeam = sys.argv[1:] or [str(ROOT / "cobeam")]
    scene = rt.load_scene(rt.scene.munich)
    scene.frequency = 3.5e9
    centre = np.zeros(2)
    cells = trace_scene.cell_sites(scene, centre, 150, CELLS)
    trace_scene.place(scene, cells + [0, 0, 10], trace_scene.street_points(scene, centre, 150, 30) + [0, 0, 1.5])
    passed = True
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for cases in sionna_cases, deepmimo_cases:
            for name, source, keys, peer in cases(scene):
                error, links, empty = worst_error(cobeam, source, keys, peer)
                print(f"{name}: {error:.1e} over {links} links, and {empty} with no path", flush=True)
                passed &= error <= TOLERANCE
    sys.exit(0 if passed else 1)


if __name__ == "__main__":
    main()
