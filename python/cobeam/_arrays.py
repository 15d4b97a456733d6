"""`cobeam beams` and `cobeam channels`, with numpy arrays in place of files."""

import json
import os
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cobeam import _command, _scenario
from cobeam._errors import InputError, warn
from cobeam._scenario import Component, FilePath, Plugins, Scenario


@dataclass(frozen=True, eq=False)
class Beams:
    """What `cobeam beams` prints, with one row for each drop."""

    beams: NDArray[np.complex128]
    """[drop, user, antenna]: each user's beam w."""
    rates: NDArray[np.float64]
    """[drop, user]: log2(1 + SINR) in bit/s/Hz, with all interference counted."""
    sum_rate: NDArray[np.float64]
    """[drop]"""
    exchange_bits: NDArray[np.int64]
    """[drop]: what all cells sent to reach the decision."""
    set: list[list[int] | None]
    """[drop]: the chosen users; None where the scheme chose none."""
    serving: NDArray[np.int64] | None
    """[drop, user]: each user's cell; None if the users are in order, equally many in each cell."""
    notes: list[str]
    """How the command read the channels."""


@dataclass(frozen=True, eq=False)
class Channels:
    """The arrays that `cobeam channels` writes."""

    h: NDArray[np.complex64]
    """[drop, time, subband, cell, user, user antenna, antenna], with path gain and without transmit power."""
    gain_db: NDArray[np.float64]
    """[drop, cell, user]"""
    serving: NDArray[np.int64]
    """[drop, user]"""
    time_s: NDArray[np.float64]
    frequency_hz: NDArray[np.float64]


def beams(
    channels: ArrayLike | FilePath,
    noise: float,
    scheme: Component,
    *,
    gains: ArrayLike | FilePath | None = None,
    serving: ArrayLike | FilePath | None = None,
    array: str | None = None,
    axes: str | None = None,
    conjugate: bool = False,
    seed: int = 1,
    plugins: Plugins = (),
) -> Beams:
    """Computes beams for your own channels, as `cobeam beams` does. Each call starts Java, so pass all drops at once.

    Args:
        channels: A complex array [drop, cell, user, antenna], or a file. A user hears hᴴw from a beam w.
        noise: The noise power, linear; each cell has power 1.
        scheme: As in a scenario: "max-slnr", or {"type": "free-set", "bits": 2}.
        gains: Large-scale gains [drop, cell, user], or a file.
        serving: Each user's cell, a file, or "strongest". By default the users are in order.
        array: Which array of a file that has several.
        axes: The array's axes, if they are in another order, as with `--axes`.
        conjugate: Whether the array is H of y = Hx.
        seed: For schemes that draw random numbers.
        plugins: Jars or .java files, as with `--plugin`.
    """
    with tempfile.TemporaryDirectory(prefix="cobeam-") as folder:
        options = {
            "noise": noise,
            "scheme": _scenario.value_text(scheme),
            "gains": None if gains is None else _file(gains, "gains", folder),
            "serving": None if serving is None else _file(serving, "serving", folder),
            "array": array,
            "axes": axes,
            "seed": seed,
        }
        words = ["beams", *(f"--{name}={value}" for name, value in options.items() if value is not None)]
        words += [f"--plugin={plugin}" for plugin in _scenario.plugin_paths(plugins)]
        words += [*(["--conjugate"] if conjugate else []), "--", _file(channels, "channels", folder)]
        try:
            printed, notes = _command.execute(_command.request(words))
        except InputError as error:
            raise InputError(_as_arguments(str(error), folder)) from None
    drops = [json.loads(line) for line in printed.splitlines()]

    def column(name: str, dtype: type[np.generic]) -> NDArray[Any]:
        return np.array([drop[name] for drop in drops], dtype)

    return Beams(
        beams=column("beams", np.float64).view(np.complex128)[..., 0],
        rates=column("rates", np.float64),
        sum_rate=column("sum_rate", np.float64),
        exchange_bits=column("exchange_bits", np.int64),
        set=[drop.get("set") for drop in drops],
        serving=column("serving", np.int64) if "serving" in drops[0] else None,
        notes=[_as_arguments(note, folder) for note in notes],
    )


def channels(
    scenario: Scenario,
    *,
    overrides: Mapping[str, Any] | None = None,
    out: FilePath | None = None,
    plugins: Plugins = (),
    progress: bool | None = None,
) -> Channels:
    """Returns a scenario's true channels, slot by slot, as `cobeam channels` writes them. `out` keeps the .npz file."""
    request = _scenario.fields(scenario, overrides, plugins)
    with tempfile.TemporaryDirectory(prefix="cobeam-") as folder:
        file = Path(folder, "channels.npz") if out is None else _scenario.path_text(out, "out is a path")
        _, remarks = _command.execute(_command.request(["channels", "scenario", f"--out={file}"]) + request, progress)
        for remark in remarks:
            warn(remark)
        with np.load(file) as arrays:
            return Channels(**{field.name: arrays[field.name] for field in fields(Channels)})


def _file(given: ArrayLike | FilePath, name: str, folder: str) -> str:
    """Returns a path as it is, and saves anything else as an array."""
    if isinstance(given, str | os.PathLike):
        return _scenario.path_text(given, f"{name} is an array or a path")
    file = os.path.join(folder, f"{name}.npy")
    try:
        np.save(file, np.asarray(given), allow_pickle=False)
    except ValueError:
        raise InputError(f"{name} must be a path, or a regular array of numbers") from None
    return file


def _as_arguments(message: str, folder: str) -> str:
    """Names an array by its argument, and not by the file that carried it."""
    for name in ("channels", "gains", "serving"):
        message = message.replace(os.path.join(folder, f"{name}.npy"), name)
    return message
