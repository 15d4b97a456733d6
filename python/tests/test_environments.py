"""The Gymnasium and PettingZoo environments."""

import contextlib
from typing import Any

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env
from pettingzoo.test import parallel_api_test, parallel_seed_test

import cobeam
from cobeam.envs import SchedulingEnv, Step
from cobeam.envs._rewards import BUILT_IN
from cobeam.envs.parallel import CellsEnv

NAME = "cobeam/Scheduling-v0"
SMALL: dict[str, Any] = {
    "cells": 3,
    "users_per_cell": 3,
    "duration": "50 ms",
    "warm_up": "20 ms",
    "traffic": {"type": "poisson", "rate": "8 Mbit/s"},
}


@pytest.mark.filterwarnings("error::UserWarning")
def test_gymnasium_accepts_the_environment() -> None:
    with gymnasium.make(NAME, scenario=SMALL, slots=2, muting=True) as env:
        check_env(env.unwrapped)


@pytest.mark.filterwarnings("error::UserWarning")
def test_pettingzoo_accepts_the_environment() -> None:
    def make() -> CellsEnv:
        return CellsEnv(SMALL | {"carrier": {"subbands": 2}}, action="weights", muting=True, reward="delay")

    with contextlib.closing(make()) as env:
        parallel_api_test(env, num_cycles=100)
    parallel_seed_test(make)


def test_an_episode_is_the_drop_of_its_seed_and_resets_keep_java() -> None:
    scenario = SMALL | {"schemes": ["max-snr", "active-set"], "baseline": "active-set"}
    users = cobeam.run(scenario | {"drops": 4}).users.query("scheme == 'active-set' and drop == 3")
    steps: list[Step] = []

    def keep(step: Step) -> Any:  # noqa: ANN401
        steps.append(step)
        return BUILT_IN["throughput"](step)

    with SchedulingEnv(scenario, action="weights", reward=keep) as env:
        java = env.java_pid
        for seed in (3, 5, 3):
            # An episode that is cut short must leave no mark on the next.
            env.reset()
            env.step(env.action_space.sample())
            steps.clear()
            env.reset(seed=seed)
            rewards, truncated = [], False
            while not truncated:
                state = env.network_state
                assert state is not None
                _, reward, _, truncated, info = env.step(state.fair_weight[np.argsort(state.cell, kind="stable")])
                rewards.append(reward)
            throughput = sum(step.delivered_bytes for step in steps) * 8e-6 / 0.05
            # users.csv has ten digits.
            assert np.allclose(throughput, users.throughput_mbps, rtol=1e-9) == (seed == 3)
            assert len(rewards) == 50
            assert np.mean(rewards) / 3 == pytest.approx(info["metrics"]["cell_throughput_mbps"])
        assert env.java_pid == java
        delay_ms = sum(step.delay_sum_ns for step in steps) / sum(step.delivered_packets for step in steps) / 1e6
        assert delay_ms == pytest.approx(users.packet_delay_mean_ms.to_numpy(), rel=1e-9, nan_ok=True)
        with pytest.raises(cobeam.CobeamError, match="call reset"):
            env.step(env.action_space.sample())


def test_a_muted_cell_earns_nothing_and_its_packets_age() -> None:
    with contextlib.closing(CellsEnv(SMALL, slots=15, muting=True, reward="delay")) as env:
        env.reset(seed=1)
        actions = {agent: np.array([0.3, 0.2, 0.1, agent == "cell_1"]) for agent in env.agents}
        with pytest.raises(cobeam.InputError, match="one action for each agent"):
            env.step({"cell_0": actions["cell_0"]})
        with pytest.raises(cobeam.InputError, match="is NaN"):
            env.step(actions | {"cell_0": np.array([np.nan, 0, 0, 0])})
        rewards = []
        while env.agents:
            rewards.append(env.step(actions)[1]["cell_1"])
        # Three users' oldest packets wait 15 ms longer in each step, and 5 ms in the short last one.
        assert np.diff(rewards) == pytest.approx([-45, -45, -15])

        asked = []

        def policy(observations: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
            asked.append(observations)
            return actions

        users = cobeam.run(SMALL | {"drops": 1}, scheduler=env.as_scheduler(policy)).users
    assert len(asked) == 5
    assert (users.groupby("cell").bytes_delivered.sum() > 0).tolist() == [True, False, True]


def test_vector_environments_agree_and_reset_themselves() -> None:
    seen = []
    for mode in ("sync", "async"):
        options = {"scenario": SMALL, "slots": 20, "reward": "proportional-fair"}
        with contextlib.closing(gymnasium.make_vec(NAME, 2, vectorization_mode=mode, **options)) as envs:
            envs.reset(seed=7)
            envs.action_space.seed(1)
            steps = [envs.step(envs.action_space.sample()) for _ in range(6)]
        assert [step[3].all() for step in steps] == [False, False, True, False, False, False]
        # The fifth entry after `present` is log10(1 + average / 0.1 Mbit/s), as float32.
        averages_mbps = (10 ** steps[0][0].reshape(2, 9, -1)[:, :, 5].astype(float) - 1) / 10
        assert steps[0][1] == pytest.approx(np.log(averages_mbps).sum(axis=1), abs=0.02)
        seen.append(np.array([step[0] for step in steps]))
    assert np.array_equal(*seen)
    assert not np.array_equal(seen[0][:, 0], seen[0][:, 1])


@pytest.mark.parametrize("kind", [SchedulingEnv, CellsEnv])
def test_a_reset_takes_numpys_seeds_and_refuses_what_it_cannot_use(kind: type[SchedulingEnv | CellsEnv]) -> None:
    with contextlib.closing(kind(SMALL)) as env:
        env.reset(seed=np.int64(4))
        assert env.network_state.drop == 4
        for seed in (-1, 1.5, "1"):
            with pytest.raises(cobeam.InputError, match="a seed must be a whole number"):
                env.reset(seed=seed)
        if kind is SchedulingEnv:
            with pytest.raises(cobeam.InputError, match="reset takes no options"):
                env.reset(options={"drop": 3})


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"slots": 0}, "slots must be a whole number"),
        ({"slot": 1}, "unknown option 'slot'"),
        ({"action": "ranks"}, "unknown action"),
        ({"reward": "joy"}, "unknown reward"),
        ({"reward": np.zeros(9)}, "unknown reward"),
        ({"action": np.zeros(9)}, "unknown action"),
        ({"muting": "false"}, "muting must be True or False"),
        ({"scheme": "zf"}, "no scheme 'zf'"),
    ],
)
def test_bad_options_are_refused(options: dict[str, Any], message: str) -> None:
    with pytest.raises(cobeam.InputError, match=message):
        SchedulingEnv(SMALL, **options)


def test_proportional_fairness_with_files_warns_once() -> None:
    with pytest.warns(cobeam.CobeamWarning) as caught:
        with SchedulingEnv(SMALL | {"traffic": "ftp1"}, reward="proportional-fair") as env:
            env.reset(seed=0)
            env.reset(seed=1)
    assert sum("sending files slowly" in str(warning.message) for warning in caught) == 1


def test_a_place_that_waits_for_its_user_is_observed_as_empty() -> None:
    scenario = SMALL | {"traffic": {"type": "ftp1", "arrival_rate": "1e-6 /s"}}
    with SchedulingEnv(scenario) as env:
        observation, _ = env.reset(seed=0)
        assert not observation.any()
        assert not env.network_state.present.any()
        assert not env.network_state.rate_bps.any()
