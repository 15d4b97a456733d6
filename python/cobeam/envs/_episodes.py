"""The simulation behind both environments."""

import os
import struct
from collections.abc import Callable, Mapping
from typing import Any, TypedDict

import numpy as np

from cobeam import _scenario
from cobeam._bridge import Bridge, Kind, frame, unpack
from cobeam._errors import CobeamError, InputError, warn
from cobeam._scenario import Plugins, Scenario
from cobeam._state import Decision, DecisionWriter, DropFacts, Floats, Scheduler, State, real_array
from cobeam.envs._rewards import BUILT_IN, Reward, Step
from cobeam.envs._seating import ACTIONS, Seating, Vector

DEFAULT_SCENARIO = {"cells": 7, "users_per_cell": 4}
_DROPS = 2**63
# Far above the drops that a campaign can reach, so that training without seeds never meets those of an evaluation.
_FIRST_UNSEEDED_DROP = 2**32
_FILE_TRAFFIC = ("ftp1", "ftp2", "ftp3")


class Options(TypedDict, total=False):
    """The keyword arguments of both environments."""

    slots: int
    """The slots in a step; by default 1."""
    action: str
    """What an action gives each user: "priorities" (the default) or "weights"."""
    muting: bool
    """Whether a cell's action ends in a switch for each subband; by default not."""
    reward: str | Reward
    """One of "throughput" (the default), "proportional-fair" and "delay", or a function of a `Step`."""
    scheme: str | None
    """The label of the scheme that forms the beams; by default the scenario's baseline."""
    seats: int | None
    """The users that a cell's vectors have room for; by default as many as a cell can ever have."""
    overrides: Mapping[str, Any] | None
    plugins: Plugins


class Episodes:
    """One Java process that plays drop after drop. If an exception ends it, the next reset starts another."""

    def __init__(self, scenario: Scenario | None, options: Options) -> None:
        if unknown := set(options) - set(Options.__annotations__):
            raise InputError(f"unknown option '{min(unknown)}'; there are {', '.join(Options.__annotations__)}")
        self.slots = _count(options.get("slots", 1), "slots")
        seats = options.get("seats")
        seats = None if seats is None else _count(seats, "seats")
        action, reward = options.get("action", ACTIONS[0]), options.get("reward", "throughput")
        if not isinstance(action, str) or action not in ACTIONS:
            raise InputError(f"unknown action {action!r}; choose {' or '.join(ACTIONS)}")
        if not callable(reward) and (not isinstance(reward, str) or reward not in BUILT_IN):
            raise InputError(f"unknown reward {reward!r}; choose {', '.join(BUILT_IN)} or a function of a Step")
        muting = options.get("muting", False)
        if not isinstance(muting, int | np.integer | np.bool_) or muting not in (0, 1):
            raise InputError(f"muting must be True or False, not {muting!r}")
        self._reward = reward if callable(reward) else BUILT_IN[reward]
        self._warn_of_files = reward == "proportional-fair"
        scenario = DEFAULT_SCENARIO if scenario is None else scenario
        self._request = [("job", "episodes")]
        self._request += _scenario.fields(scenario, options.get("overrides"), options.get("plugins", ()))
        if (scheme := options.get("scheme")) is not None:
            self._request.append(("scheme", str(scheme)))

        self.state: State | None = None
        self.metrics: dict[str, float] | None = None
        self._running = False
        self._bridge: Bridge | None = None
        shape = self._start()
        self.scheme = shape["scheme"]
        self.seating = Seating(
            int(shape["cells"]),
            seats or int(shape["most_users_in_cell"]),
            int(shape["subbands"]),
            action,
            bool(muting),
        )

    def _start(self) -> dict[str, str]:
        # A step's garbage is small, and the cores are better left to the learner and to other environments.
        self._bridge = Bridge(self._request, collector="Serial")
        try:
            return dict(unpack(self._bridge.receive()[1]))
        except BaseException:
            self.close()
            raise

    @property
    def java_pid(self) -> int | None:
        return None if self._bridge is None else self._bridge.pid

    def reset(self, seed: int | None, random: np.random.Generator) -> tuple[Vector, int]:
        """Starts the drop that has the seed's number, or else a random one. Returns the observation and the drop."""
        drop = int(random.integers(_FIRST_UNSEEDED_DROP, _DROPS)) if seed is None else int(seed) % _DROPS
        # A forked process must not talk to its parent's Java.
        if self._bridge is None or self._bridge.owner != os.getpid():
            self._start()
        assert self._bridge is not None
        try:
            self._bridge.send(frame(Kind.RESET, struct.pack("<q", drop)))
            self._facts = DropFacts(self._bridge.receive()[1])
            self._writer = DecisionWriter(self._facts, self.slots)
            self.state = State(self._facts, self._bridge.receive()[1])
            self.metrics, self._running = None, True
            if self._warn_of_files and np.isin(self._facts.traffic_class, _FILE_TRAFFIC).any():
                self._warn_of_files = False
                warn(
                    "the reward 'proportional-fair' counts users who have no file too, so it can pay for "
                    "sending files slowly; with file traffic, choose 'delay' or a function of your own"
                )
            return self.seating.observe(self.state), drop
        except BaseException:
            self.close()
            raise

    def step(self, action: object) -> tuple[Vector, Floats, Step]:
        """Returns the observation, the reward (one number, or one for each user) and the step."""
        before, bridge = self.state, self._bridge
        if not self._running or before is None or bridge is None or bridge.owner != os.getpid():
            raise CobeamError("no episode is running; call reset()")
        # A refused action leaves the episode as it was.
        decision = self._writer.write(self.seating.decide(before, action))
        try:
            bridge.send(decision)
            kind, body = bridge.receive()
            if kind is Kind.METRICS:
                self.metrics = {name: float(value) for name, value in unpack(body) if value != "NaN"}
                self._running = False
                body = bridge.receive()[1]
            self.state = after = State(self._facts, body)
            step = Step(before, after)
            reward = real_array(self._reward(step), "a reward").astype(np.float64, copy=False)
            if reward.shape not in ((), (after.users,)):
                raise InputError(f"a reward must be one number, or have shape ({after.users},), not {reward.shape}")
            if not np.isfinite(reward).all():
                raise InputError(f"a reward is not finite in drop {after.drop}, slot {after.slot}")
            return self.seating.observe(after), reward, step
        except BaseException:
            self.close()
            raise

    def as_scheduler(self, policy: Callable[[Vector], object]) -> Scheduler:
        seating, slots = self.seating, self.slots
        held = Decision()

        def learned(state: State) -> Decision:
            nonlocal held
            if state.slot % slots == 0:
                held = seating.decide(state, policy(seating.observe(state)))
            return held

        return learned

    def close(self) -> None:
        bridge, self._bridge, self._running = self._bridge, None, False
        if bridge is not None:
            bridge.close()


def checked_seed(seed: object) -> int | None:
    """Returns a reset's seed as Gymnasium takes it, which is not as one of numpy's integers."""
    if seed is None:
        return None
    if not isinstance(seed, int | np.integer) or seed < 0:
        raise InputError(f"a seed must be a whole number that is not negative, not {seed!r}")
    return int(seed)


def _count(value: object, name: str) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or not 1 <= value <= 10**9:
        raise InputError(f"{name} must be a whole number from 1 to 1000000000, not {value!r}")
    return int(value)
