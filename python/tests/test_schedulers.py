"""Schedulers that are Python functions."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from numpy.typing import ArrayLike

import cobeam

SMALL: dict[str, Any] = {"cells": 3, "users_per_cell": 3, "drops": 2, "duration": "60 ms", "warm_up": "20 ms"}

# Several clusters, subbands and streams, handovers, uplink slots, and schemes that ask for plans and weights.
HARD: dict[str, Any] = SMALL | {
    "cells": 6,
    "clusters": {"type": "coupling", "max_cells": 3},
    "carrier": {"subbands": 3, "downlink_share": 0.8},
    "streams_per_cell": 2,
    "mobility": {"type": "straight-line", "speed": "500 km/h", "interval": "5 ms"},
    "handover": {"hysteresis": "0 dB", "time_to_trigger": "0 ms"},
    "traffic": {"type": "poisson", "rate": "6 Mbit/s"},
    "schemes": ["max-slnr", "active-set", "co-schedule"],
}


def fair(state: cobeam.State) -> ArrayLike:
    return state.rate_bps * state.fair_weight


def delay_aware(state: cobeam.State) -> cobeam.Decision:
    return cobeam.Decision(weights=(1 + state.head_of_line_delay_ns / 1e6) * state.fair_weight)


def rows_of(table: pd.DataFrame, label: str) -> pd.DataFrame:
    return table[table.scheme == label].drop(columns="scheme").reset_index(drop=True)


def test_functions_give_exactly_the_results_of_the_built_in_schedulers() -> None:
    pairs: dict[str, cobeam.Scheduler] = {
        "proportional-fair": fair,
        "m-lwdf": delay_aware,
        "round-robin": lambda state: state.since_served_ns,
    }
    built_in = cobeam.run(HARD | {"sweep": {"scheduler": list(pairs)}})
    ours = cobeam.compare(HARD, {**pairs, "component": "m-lwdf"})

    assert built_in.summary.query("metric.str.contains('handover')")["mean"].min() > 0
    assert built_in.users.groupby("scheduler").bytes_delivered.sum().nunique() == 3
    for label, name in {**{name: name for name in pairs}, "component": "m-lwdf"}.items():
        for scheme in HARD["schemes"]:
            for table in ("summary", "users"):
                expected = getattr(built_in, table).query(f"scheduler == {name!r}").drop(columns="scheduler")
                found = rows_of(getattr(ours, table), f"{scheme} + {label}")
                assert len(found) > 0
                pd.testing.assert_frame_equal(found, rows_of(expected, scheme), check_exact=True)
    assert set(ours.differences.baseline) == {"max-slnr + proportional-fair"}


def test_a_function_is_exact_on_the_realistic_radio_too() -> None:
    scenario = SMALL | {"radio": "realistic", "user_antennas": 2, "schemes": ["co-schedule"]}
    users = cobeam.compare(scenario, ["proportional-fair", fair]).users
    assert users.bytes_delivered.sum() > 0
    pd.testing.assert_frame_equal(rows_of(users, "fair"), rows_of(users, "proportional-fair"), check_exact=True)


def test_muting_silences_plans_and_retransmissions_and_minus_infinity_is_never_served(tmp_path: Path) -> None:
    slots = []

    def choosy(state: cobeam.State) -> cobeam.Decision:
        slots.append(state.slot)
        muted = np.zeros((state.subbands, state.cells), bool)
        muted[1, 0] = state.slot % 2 == 1
        muted[:, 1] = state.slot >= 42
        return cobeam.Decision(np.where(np.arange(state.users) == 8, -np.inf, fair(state)), muted=muted)

    scenario = SMALL | {"drops": 1, "carrier": {"subbands": 2}, "schemes": ["active-set"], "streams_per_cell": 3}
    cobeam.run(scenario, scheduler=choosy, out=tmp_path, traces="allocations")

    (trace,) = tmp_path.glob("traces/**/allocations.csv")
    sent = pd.read_csv(trace).assign(slot=lambda table: table.time_ns // 1_000_000)
    assert slots == list(range(80))
    assert sent.coordinated.any()
    assert set(sent.query("cell == 0 and subband == 1").slot % 2) == {0}
    assert set(sent.query("cell == 0 and subband == 0").slot % 2) == {0, 1}
    assert sent.query("cell == 1").slot.max() == 41
    assert set(sent.user) == set(range(8))


def test_a_folder_is_never_taken_for_another_functions(tmp_path: Path) -> None:
    power = 1

    def tilted(state: cobeam.State) -> ArrayLike:
        return state.rate_bps * state.fair_weight**power

    first = cobeam.run(SMALL, scheduler=tilted, out=tmp_path)
    summary = (tmp_path / "summary.csv").read_bytes()
    assert "the function tilted" in first.manifest["plugins"][0]

    power = 0
    with pytest.raises(cobeam.InputError, match="other plugin code"):
        cobeam.run(SMALL, scheduler=tilted, out=tmp_path)
    with pytest.raises(cobeam.InputError, match="from-python"):
        cobeam.run(first.manifest["scenario"], out=tmp_path)
    assert (tmp_path / "summary.csv").read_bytes() == summary


def test_a_sweep_of_the_scheduler_is_not_silently_replaced() -> None:
    with pytest.raises(cobeam.InputError, match="sweeps scheduler"):
        cobeam.run(SMALL | {"sweep": {"scheduler": ["round-robin", "m-lwdf"]}}, scheduler=fair)


def test_a_wrong_answer_names_the_function_and_the_slot() -> None:
    def late_nan(state: cobeam.State) -> ArrayLike:
        return np.where((np.arange(state.users) == 4) & (state.slot == 7), np.nan, 1)

    with pytest.raises(cobeam.InputError, match="'late_nan' failed in drop 0, slot 7: the priority of user 4 is NaN"):
        cobeam.run(SMALL, scheduler=late_nan)
