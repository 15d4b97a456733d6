"""The functions give what the commands give."""

import html
import json
import shutil
from collections.abc import Callable
from pathlib import Path
from subprocess import CompletedProcess

import numpy as np
import pandas as pd
import pytest

import cobeam

ROOT = Path(__file__).parents[2]
Command = Callable[..., CompletedProcess[str]]


def test_run_has_the_values_and_the_report_of_the_command(
    command: Command, tmp_path: Path, capsys: pytest.CaptureFixture[str]
) -> None:
    file = ROOT / "examples" / "small-cell.yaml"
    overrides = {"drops": 2, "duration": "50 ms", "warm_up": "20 ms"}
    printed = command("run", file, "--out", tmp_path / "cli", *(f"--set={k}={v}" for k, v in overrides.items()))
    results = cobeam.run(file, overrides=overrides, progress=True)

    assert "cobeam:" in capsys.readouterr().err
    assert repr(results) == printed.stdout
    for name in ("summary", "differences", "users", "distributions", "timeline"):
        expected = pd.read_csv(tmp_path / "cli" / f"{name}.csv")
        assert len(expected) > 0
        pd.testing.assert_frame_equal(getattr(results, name), expected, check_exact=True)

    saved = results.save(tmp_path / "ein Ördner")
    assert html.escape((saved / "report.html").read_text(encoding="utf-8")) in str(results._repr_html_())
    pd.testing.assert_frame_equal(cobeam.load(saved).summary, results.summary)
    with pytest.raises(cobeam.InputError, match="exists"):
        results.save(saved)

    scratch = results._files
    del results
    assert not scratch.exists()


def test_rates_takes_a_dict_with_arrays_and_keeps_labels_as_text(
    tmp_path: Path, capsys: pytest.CaptureFixture[str]
) -> None:
    scenario = {
        "preset": "rayleigh",
        "cells": np.int64(1),
        "snr": "0 dB",
        "drops": 4000,
        "duration": "1 s",
        "schemes": [{"type": "max-snr", "label": label} for label in ("NA", "=1+1", "007")],
        "sweep": {"antennas": np.array([1, 2])},
    }
    with pytest.warns(cobeam.CobeamWarning, match="rates does not use: duration"):
        results = cobeam.rates(scenario, out=tmp_path / "out")

    assert capsys.readouterr().err == ""
    assert results.folder == tmp_path / "out"
    rows = results.summary.query("metric == 'rate_per_cell_bps_hz'")
    assert list(rows.scheme) == ["NA", "=1+1", "007"] * 2
    # At 0 dB, E log2(1 + |h|²) is e E1(1) / ln 2 with one antenna and 1 / ln 2 with two. 0.04 is 4 standard errors.
    assert rows.groupby("antennas")["mean"].first().to_dict() == pytest.approx({1: 0.8603, 2: 1.4427}, abs=0.04)


def test_load_opens_format_1_and_refuses_an_unfinished_folder(tmp_path: Path) -> None:
    folder = shutil.copytree(ROOT / "campaign/src/test/fixtures/format-1/run", tmp_path / "run")
    pd.testing.assert_frame_equal(cobeam.load(folder).summary, pd.read_csv(folder / "summary.csv"))

    manifest = json.loads((folder / "run.json").read_text(encoding="utf-8"))
    (folder / "run.json").write_text(json.dumps(manifest | {"complete": False}))
    with pytest.raises(cobeam.InputError, match="unfinished"):
        cobeam.load(folder)


def test_beams_has_the_values_of_the_command(command: Command, tmp_path: Path) -> None:
    random = np.random.default_rng(1)
    h = random.normal(size=(5, 4, 4, 3)) + 1j * random.normal(size=(5, 4, 4, 3))
    gains = random.uniform(1, 3, (5, 4, 4))
    np.save(tmp_path / "h.npy", h)
    np.save(tmp_path / "g.npy", gains)
    scheme = "--scheme={type: free-set, bits: 2}"
    printed = command("beams", tmp_path / "h.npy", "--noise=0.1", scheme, "--gains", tmp_path / "g.npy")
    lines = [json.loads(line) for line in printed.stdout.splitlines()]

    result = cobeam.beams(np.asfortranarray(h), 0.1, {"type": "free-set", "bits": 2}, gains=gains)

    for name in ("rates", "sum_rate", "exchange_bits"):
        assert getattr(result, name).tolist() == [line[name] for line in lines]
    assert result.set == [line["set"] for line in lines]
    assert np.stack([result.beams.real, result.beams.imag], axis=-1).tolist() == [line["beams"] for line in lines]
    heard = np.abs(np.einsum("dcua,dca->dcu", h.conj(), result.beams)) ** 2
    signal = np.einsum("duu->du", heard)
    assert result.rates == pytest.approx(np.log2(1 + signal / (0.1 + heard.sum(axis=1) - signal)), abs=1e-9)


def test_beams_takes_other_axes_a_serving_list_and_conjugated_channels() -> None:
    # [user, cell, antenna] of y = Hx. Each user hears only the other's cell, so matched beams give log2(1 + |H|²).
    channels = np.array([[[0, 0], [3, 4j]], [[1j, 0], [0, 0]]])
    result = cobeam.beams(channels, 1, "max-snr", axes="user,cell,antenna", serving=[1, 0], conjugate=True)
    assert result.serving is not None and result.serving.tolist() == [[1, 0]]
    assert result.rates[0] == pytest.approx(np.log2([26, 2]))
    assert abs(channels[0, 1] @ result.beams[0, 0]) == pytest.approx(5)


def test_channels_has_the_arrays_of_the_command(command: Command, tmp_path: Path) -> None:
    scenario = {"cells": 2, "users_per_cell": 3, "drops": 2, "duration": "5 ms", "carrier": {"subbands": 3}}
    (tmp_path / "s.yaml").write_text(json.dumps(scenario))
    command("channels", tmp_path / "s.yaml", "--out", tmp_path / "h.npz")

    channels = cobeam.channels(scenario)

    assert channels.h.shape == (2, 5, 3, 2, 6, 1, 4)
    with np.load(tmp_path / "h.npz") as expected:
        assert set(expected) == set(vars(channels))
        for name, array in expected.items():
            np.testing.assert_array_equal(getattr(channels, name), array, strict=True)


def test_bad_input_has_the_message_of_the_command(command: Command, tmp_path: Path) -> None:
    file = tmp_path / "bäd.yaml"
    file.write_text("antenas: 4\ntx_power: 30\n")
    refused = command("run", file)
    with pytest.raises(cobeam.InputError) as raised:
        cobeam.run(file)
    assert refused.returncode == 2
    assert str(raised.value) == refused.stderr.strip()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: cobeam.beams(np.full((1, 1, 2), np.nan + 0j), 1, "max-snr"), "^channels: "),
        (lambda: cobeam.beams([[1j], [1j, 2j]], 1, "max-snr"), "regular array"),
        (lambda: cobeam.run(7), "a path or a dict, not a int"),
        (lambda: cobeam.run({"scheduler": print}), "scheduler=function"),
        (lambda: cobeam.run({}, traces="packets"), "give one with out="),
        (lambda: cobeam.compare({}, ["round-robin"]), "two schedulers or more"),
        (lambda: cobeam.compare({}, [lambda state: 0, lambda state: 1]), "same name"),
    ],
)
def test_bad_arguments_raise_the_same_type(call: Callable[[], object], message: str) -> None:
    with pytest.raises(cobeam.InputError, match=message):
        call()


def test_traces_that_are_no_names_are_refused() -> None:
    with pytest.raises(cobeam.InputError, match="traces is a name or a list"):
        cobeam.run({}, traces=True)
