"""The Gymnasium environment."""

from collections.abc import Callable
from typing import Any, Unpack

import gymnasium
from gymnasium.utils import EzPickle
from numpy.typing import ArrayLike

from cobeam._errors import InputError
from cobeam._scenario import Scenario
from cobeam._state import Scheduler, State
from cobeam.envs._episodes import Episodes, Options, checked_seed
from cobeam.envs._seating import Vector


class SchedulingEnv(gymnasium.Env[Vector, ArrayLike], EzPickle):
    """`cobeam/Scheduling-v0`: one agent schedules all cells. Its vectors are those of the cells, one after the other.

    An episode is the measured time of one drop; the scenario's own scheduler runs the warm-up. `reset(seed=n)` starts
    drop n. The last step's info has the `metrics` that the drop defines.
    """

    metadata: dict[str, Any] = {"render_modes": []}

    def __init__(self, scenario: Scenario | None = None, render_mode: None = None, **options: Unpack[Options]) -> None:
        EzPickle.__init__(self, scenario, **options)
        if render_mode is not None:
            raise InputError("the environment has nothing to render")
        self._episodes = Episodes(scenario, options)
        seating = self._episodes.seating
        self.observation_space = seating.observation_space(seating.cells)
        self.action_space = seating.action_space(seating.cells)

    @property
    def network_state(self) -> State | None:
        """The state behind the latest observation, in its own units."""
        return self._episodes.state

    @property
    def java_pid(self) -> int | None:
        """The id of the Java process, while there is one."""
        return self._episodes.java_pid

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Vector, dict[str, Any]]:
        if options:
            raise InputError(f"reset takes no options, but got {options!r}; reset(seed=n) starts drop n")
        seed = checked_seed(seed)
        super().reset(seed=seed)
        observation, drop = self._episodes.reset(seed, self.np_random)
        return observation.reshape(-1), {"drop": drop}

    def step(self, action: ArrayLike) -> tuple[Vector, float, bool, bool, dict[str, Any]]:
        observation, reward, _ = self._episodes.step(action)
        metrics = self._episodes.metrics
        info = {} if metrics is None else {"metrics": metrics}
        return observation.reshape(-1), float(reward.sum()), False, metrics is not None, info

    def as_scheduler(self, policy: Callable[[Vector], ArrayLike]) -> Scheduler:
        """Turns a function from observations to actions into a scheduler for `cobeam.run` and `cobeam.compare`."""
        return self._episodes.as_scheduler(lambda observation: policy(observation.reshape(-1)))

    def close(self) -> None:
        self._episodes.close()
