"""The checks of a decision, and the seats of an observation. These need no Java."""

import numpy as np
import pytest

import cobeam
from cobeam._bridge import pack, unpack
from cobeam._state import DecisionWriter, DropFacts, Row
from cobeam.envs._seating import Seating


def facts(users: int) -> DropFacts:
    fields = {"label": "", "drop": "0", "cells": "3", "subbands": "2", "slot_ns": "1000000"}
    return DropFacts(pack([*fields.items(), *[("traffic_class", "voip")] * users]))


def state_of(table: np.ndarray) -> cobeam.State:
    return cobeam.State(facts(table.shape[1]), np.append(0.0, table).tobytes())


def test_texts_cross_unchanged() -> None:
    pairs = [("a", ""), ("a", "ö\n\0𝛼"), ("", "x")]
    assert unpack(pack(pairs)) == pairs


@pytest.mark.parametrize(
    ("decision", "message"),
    [
        (cobeam.Decision(np.ones((4, 2))), r"\(4,\) or \(2, 4\), not \(4, 2\)"),
        (cobeam.Decision(1.0), r"not \(\)"),
        (cobeam.Decision(np.ones(4, complex)), "real numbers"),
        (cobeam.Decision(weights=[1, 1, -1, 1]), "weight of user 2 is -1"),
        (cobeam.Decision(weights=[1, np.inf, 1, 1]), "weight of user 1 is inf"),
        (cobeam.Decision(muted=[0, 2, 1]), "true or false"),
        (cobeam.Decision(muted=[True] * 4), r"\(3,\) or \(2, 3\)"),
    ],
)
def test_a_wrong_decision_is_refused(decision: cobeam.Decision, message: str) -> None:
    with pytest.raises(cobeam.InputError, match=message):
        DecisionWriter(facts(4)).write(decision)


@pytest.mark.parametrize("seed", range(20))
def test_a_cell_sees_and_ranks_its_own_users_alone(seed: int) -> None:
    random = np.random.default_rng(seed)
    table = random.uniform(0, 1e7, (Row.FIRST_RATE + 2, 8))
    cell = table[Row.CELL] = random.integers(0, 3, 8)
    seating = Seating(cells=3, seats=8, subbands=2, action="priorities", muting=True)
    seen = seating.observe(state_of(table))

    # Other cells' users change and are handed over; and deliveries are the simulator's knowledge, not a cell's.
    other = table.copy()
    other[:, cell != 0] = random.uniform(0, 1e7, other[:, cell != 0].shape)
    other[Row.CELL, cell != 0] = random.integers(1, 3, (cell != 0).sum())
    other[Row.DELIVERED_BYTES : Row.FIRST_RATE] += 1e6
    assert np.array_equal(seating.observe(state_of(other))[0], seen[0])

    action = random.uniform(-1, 1, (3, 10))
    decision = seating.decide(state_of(table), action.reshape(-1))
    assert np.array_equal(np.asarray(decision.muted), action[:, 8:].T > 0.5)
    for index in range(3):
        own = np.flatnonzero(cell == index)
        seats = seen[index].reshape(8, -1)
        assert seats[: len(own), -1] == pytest.approx(np.log10(1 + table[-1, own] / 1e5), rel=1e-6)
        assert seats[: len(own), 0].all() and not seats[len(own) :].any()
        assert np.array_equal(np.asarray(decision.priorities)[own], action[index, : len(own)])


def test_too_few_seats_are_an_error() -> None:
    with pytest.raises(cobeam.InputError, match="cell 0 has 4 users, but seats is 3"):
        Seating(3, 3, 2, "priorities", False).observe(state_of(np.zeros((Row.FIRST_RATE + 2, 4))))
