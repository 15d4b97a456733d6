"""Writes one invented set of rays in each ray tracer's format, with the channels that they give by plain NumPy.

Needs numpy, scipy and hdf5storage. The files are kept, so the build does not run this.
"""

import json
from pathlib import Path
from typing import Any

import hdf5storage
import numpy as np
from numpy.typing import NDArray
from scipy.io import savemat

HERE = Path(__file__).parent
CELLS, POSITIONS, PATHS, ANTENNAS = 2, 6, 3, 4
CARRIER_HZ = 28e9
FREQUENCIES_HZ = (np.arange(16) - 8) * 1.25e6
SUBBANDS_HZ = (np.arange(4) - 1.5) * 5e6

random = np.random.default_rng(1)
links = (POSITIONS, CELLS, PATHS)
# Cell 0 is the stronger at positions 0 to 2, and cell 1 at 3 and 4. Nothing reaches position 5.
counts = np.array([[3, 2], [2, 0], [1, 3], [0, 3], [2, 2], [0, 0]])
used = np.arange(PATHS) < counts[..., None]
own = np.array([0, 0, 0, 1, 1, 0])[:, None, None] == np.arange(CELLS)[:, None]
gain_db = random.uniform(-106, -100, links) + 15 * own
phase_deg = random.uniform(-180, 180, links)
delay_s = random.uniform(1e-7, 9e-7, links)
zenith_t, zenith_r = random.uniform(60, 120, (2, *links))
azimuth_t, azimuth_r = random.uniform(-180, 180, (2, *links))
gain = used * 10 ** (gain_db / 20) * np.exp(1j * np.radians(phase_deg))
cell_places = np.array([[0.0, 0, 10], [100, 20, 10]])
places = np.array([[10.0 + 15 * k, 5 * (k % 3), 1.5] for k in range(POSITIONS)])


def ports(centre: float) -> NDArray[Any]:
    """Returns each path at each element of a line along y, [position, cell, antenna, path]."""
    along = np.sin(np.radians(zenith_t)) * np.sin(np.radians(azimuth_t))
    return gain[:, :, None] * np.exp(1j * np.pi * (np.arange(ANTENNAS) - centre)[:, None] * along[:, :, None])


def response(centre: float, frequencies_hz: NDArray[Any]) -> NDArray[Any]:
    """Returns H of y = Hx, [position, cell, antenna, frequency]."""
    return np.einsum("ucap,ucpf->ucaf", ports(centre), np.exp(-2j * np.pi * delay_s[..., None] * frequencies_hz))


def folder(name: str) -> Path:
    (HERE / name).mkdir(parents=True, exist_ok=True)
    return HERE / name


def deepmimo_v4() -> None:
    out = folder("deepmimo-v4")
    (out / "params.json").write_text(json.dumps({"rt_params": {"frequency": CARRIER_HZ}}) + "\n")
    keys = ["power", "phase", "delay", "aod_el", "aod_az", "aoa_el", "aoa_az"]
    for cell in range(CELLS):
        values = [gain_db, phase_deg, delay_s, zenith_t, azimuth_t, zenith_r, azimuth_r]
        arrays = {key: np.where(used, value, np.nan)[:, cell] for key, value in zip(keys, values, strict=True)}
        for key, value in (arrays | {"rx_pos": places, "tx_pos": cell_places[cell : cell + 1]}).items():
            stem = f"{key}_t001_tx{cell:03}_r000"
            if cell == 0:
                np.savez_compressed(out / f"{stem}.npz", allow_pickle=False, **{key: value.astype(np.float32)})
            else:
                savemat(out / f"{stem}.mat", {key: value.astype(np.float32)})


def deepmimo_v3() -> None:
    out = folder("deepmimo-v3")
    savemat(out / "params.mat", {"carrier_freq": CARRIER_HZ, "transmit_power": 43.0, "num_BS": CELLS})
    rows = np.stack([phase_deg, delay_s, gain_db + 43, azimuth_r, zenith_r, azimuth_t, zenith_t, 0 * delay_s])
    for cell in range(CELLS):
        for first, end in (0, 4), (4, POSITIONS):
            channels = np.array([{"p": rows[:, k, cell, : counts[k, cell]]} for k in range(first, end)])
            locations = np.column_stack([places[first:end], np.zeros((end - first, 2))])
            arrays: dict[str, Any] = {"channels": channels, "rx_locs": locations, "tx_loc": cell_places[cell]}
            savemat(out / f"BS{cell + 1}_UE_{first}-{end}.mat", arrays, do_compression=cell == 0)


def qd_channel() -> None:
    """Nodes 0 and 1 are the cells. The second time step is 20 dB weaker."""
    (folder("qd/Input") / "paraCfgCurrent.txt").write_text(
        f"ParameterName\tParameterValue\nnumberOfTimeDivisions\t2\ncarrierFrequency\t{CARRIER_HZ}\n"
    )
    np.savetxt(folder("qd/Output/Ns3/NodesPosition") / "NodesPosition.csv", [*cell_places, *places], "%g", ",")
    phase_rad = (np.radians(phase_deg) + 2 * np.pi * CARRIER_HZ * delay_s) % (2 * np.pi)
    for k, cell in np.ndindex(POSITIONS, CELLS):
        lines = []
        for step in range(2):
            rows = [delay_s, gain_db - 20 * step, phase_rad, zenith_t, azimuth_t % 360, zenith_r, azimuth_r % 360]
            lines.append(str(counts[k, cell]))
            lines += [",".join(map(str, row[k, cell, : counts[k, cell]])) for row in rows if counts[k, cell]]
        (folder("qd/Output/Ns3/QdFiles") / f"Tx{cell}Rx{CELLS + k}.txt").write_text("\n".join(lines) + "\n")


def sionna() -> None:
    tau = np.where(used, delay_s, -1).astype(np.float32)
    extras: dict[str, Any] = {"carrier_frequency": CARRIER_HZ, "tx_positions": cell_places, "rx_positions": places}
    angles = {"theta_t": zenith_t, "phi_t": azimuth_t, "theta_r": zenith_r, "phi_r": azimuth_r}
    rays = extras | {name: np.radians(value) for name, value in angles.items()}
    np.savez(HERE / "sionna-rays.npz", a=gain[:, None, :, None, :, None].astype(np.complex64), tau=tau, **rays)
    a = ports(1.5)[:, None, :, :, :, None].astype(np.complex64)
    savemat(HERE / "sionna-cir.mat", {"coefficients": a, "delays": tau} | extras)
    # MATLAB drops the last axis, which has length 1.
    hdf5storage.savemat(str(HERE / "sionna-cir-v73.mat"), {"a": a[..., 0], "tau": tau}, truncate_existing=True)
    # With no synthetic array, each pair of antennas has its own list of paths, in its own order.
    each = np.broadcast_to(tau[:, None, :, None], a.shape[:-1])
    for name, array in ("a", a), ("tau", each):
        turned = np.stack([np.roll(array[:, :, :, n], n, axis=3) for n in range(ANTENNAS)], axis=3)
        np.save(folder("sionna-cir") / name, turned)
    h = response(1.5, FREQUENCIES_HZ)[:, None, :, :, None].astype(np.complex64)
    np.save(HERE / "sionna-cfr.npy", h[None])
    np.savez_compressed(HERE / "sionna-cfr.npz", h_freq=h, frequencies=FREQUENCIES_HZ, **extras)


def for_beams() -> None:
    """Entry [c, u, a] is n − 2jn with n = 100c + 10u + a + 1."""
    cell, user, antenna = np.indices((2, 3, 4))
    arrays: dict[str, Any] = {"h": (100 * cell + 10 * user + antenna + 1) * (1 - 2j), "serving": np.array([1, 0, 1])}
    out = folder("beams")
    np.savez(out / "stored.npz", **arrays)
    np.savez_compressed(out / "compressed.npz", **arrays)
    savemat(out / "v5.mat", arrays)
    savemat(out / "v7.mat", arrays, do_compression=True)
    hdf5storage.savemat(str(out / "v73.mat"), arrays, truncate_existing=True, compress_size_threshold=0)


if __name__ == "__main__":
    for write in deepmimo_v4, deepmimo_v3, qd_channel, sionna, for_beams:
        write()
    offsets_hz = np.append(SUBBANDS_HZ, 0)
    np.savez(HERE / "expected.npz", from_first=response(0, offsets_hz), from_centre=response(1.5, offsets_hz))
