"""The PettingZoo environment. It needs the extra cobeam[pettingzoo]."""

from collections.abc import Callable, Mapping
from typing import Any, Unpack

import numpy as np
from gymnasium.spaces import Space
from gymnasium.utils import EzPickle, seeding
from numpy.typing import ArrayLike, NDArray
from pettingzoo import ParallelEnv

from cobeam._errors import CobeamError, InputError
from cobeam._scenario import Scenario
from cobeam._state import Scheduler, State, real_array
from cobeam.envs._episodes import Episodes, Options, checked_seed
from cobeam.envs._seating import Vector

__all__ = ["CellsEnv"]

Infos = dict[str, dict[str, Any]]


class CellsEnv(ParallelEnv[str, Vector, ArrayLike], EzPickle):
    """One agent for each cell, `cell_0` and so on, which sees and ranks its own users alone.

    The arguments and the episodes are those of `SchedulingEnv`.
    """

    metadata: dict[str, Any] = {"name": "cobeam_scheduling_v0", "render_modes": []}
    render_mode = None

    def __init__(self, scenario: Scenario | None = None, **options: Unpack[Options]) -> None:
        EzPickle.__init__(self, scenario, **options)
        self._episodes = Episodes(scenario, options)
        self._random, _ = seeding.np_random()
        seating = self._episodes.seating
        self.possible_agents = [f"cell_{cell}" for cell in range(seating.cells)]
        self.agents = []
        self.observation_spaces = {agent: seating.observation_space(1) for agent in self.possible_agents}
        self.action_spaces = {agent: seating.action_space(1) for agent in self.possible_agents}
        self.state_space = seating.observation_space(seating.cells)

    def observation_space(self, agent: str) -> Space[Vector]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> Space[ArrayLike]:
        return self.action_spaces[agent]

    @property
    def network_state(self) -> State | None:
        """The state behind the latest observations. It covers all cells, so it is not for the agents' eyes."""
        return self._episodes.state

    @property
    def java_pid(self) -> int | None:
        """The id of the Java process, while there is one."""
        return self._episodes.java_pid

    def state(self) -> Vector:
        """Returns all cells' observations, one after the other, for a central critic."""
        if self._episodes.state is None:
            raise CobeamError("no episode has started; call reset()")
        return self._episodes.seating.observe(self._episodes.state).reshape(-1)

    def reset(self, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[dict[str, Vector], Infos]:
        # PettingZoo's checker passes options of its own, so they cannot be refused.
        seed = checked_seed(seed)
        if seed is not None:
            self._random, _ = seeding.np_random(seed)
        observation, drop = self._episodes.reset(seed, self._random)
        self.agents = list(self.possible_agents)
        return self._by_agent(observation), {agent: {"drop": drop} for agent in self.agents}

    def step(
        self, actions: Mapping[str, ArrayLike]
    ) -> tuple[dict[str, Vector], dict[str, float], dict[str, bool], dict[str, bool], Infos]:
        agents = self.possible_agents
        observation, reward, step = self._episodes.step(self._joined(actions))
        if reward.ndim == 0:
            rewards = dict.fromkeys(agents, float(reward))
        else:
            # A user who changes cell within the step counts for the agent that ranked it.
            rewards = dict(zip(agents, np.bincount(step.before.cell, reward, len(agents)).tolist(), strict=True))
        metrics = self._episodes.metrics
        if metrics is not None:
            self.agents = []
        infos: Infos = {agent: {} if metrics is None else {"metrics": metrics} for agent in agents}
        truncated = dict.fromkeys(agents, metrics is not None)
        return self._by_agent(observation), rewards, dict.fromkeys(agents, False), truncated, infos

    def as_scheduler(self, policy: Callable[[dict[str, Vector]], Mapping[str, ArrayLike]]) -> Scheduler:
        """Turns a function from observations to actions into a scheduler for `cobeam.run` and `cobeam.compare`."""
        return self._episodes.as_scheduler(lambda observation: self._joined(policy(self._by_agent(observation))))

    def close(self) -> None:
        self._episodes.close()

    def _by_agent(self, observation: Vector) -> dict[str, Vector]:
        return dict(zip(self.possible_agents, observation, strict=True))

    def _joined(self, actions: Mapping[str, ArrayLike]) -> NDArray[np.floating]:
        if not isinstance(actions, Mapping) or actions.keys() != self.action_spaces.keys():
            raise InputError(f"a step takes one action for each agent, from cell_0 to {self.possible_agents[-1]}")
        parts = [real_array(actions[agent], "an action") for agent in self.possible_agents]
        shape = (self._episodes.seating.action_size,)
        for agent, part in zip(self.possible_agents, parts, strict=True):
            if part.shape != shape:
                raise InputError(f"the action of {agent} must have shape {shape}, not {part.shape}")
        return np.concatenate(parts)
