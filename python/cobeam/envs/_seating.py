"""Gives each cell's users seats in vectors of a fixed size, and so turns states into observations and back."""

from typing import Any

import numpy as np
from gymnasium.spaces import Box, Space
from numpy.typing import NDArray

from cobeam._errors import InputError
from cobeam._state import Decision, Row, State, real_array

Vector = NDArray[np.float32]

FEATURES = ("present", "has_data", "queued", "head_of_line_delay", "since_served", "average", "rate")
"""What an observation holds for each seat. `rate` is repeated for each subband."""

# A feature is log10(1 + value / unit), up to _HIGHEST. With a unit of 1/9, a flag stays 0 or 1.
_UNITS = {
    Row.HAS_DATA: 1 / 9,
    Row.QUEUED_BYTES: 1e3,
    Row.HEAD_OF_LINE_DELAY_NS: 1e6,
    Row.SINCE_SERVED_NS: 1e6,
    Row.AVERAGE_BPS: 1e5,
}
_RATE_UNIT_BPS = 1e5
_HIGHEST = 5.0
_MUTED_ABOVE = 0.5
ACTIONS = ("priorities", "weights")


class Seating:
    """A cell's users take its first seats, by rising id. Empty seats are observed as zeros, and take no action."""

    def __init__(self, cells: int, seats: int, subbands: int, action: str, muting: bool) -> None:
        self.cells, self.seats, self.subbands = cells, seats, subbands
        self._by_weights = action == "weights"
        self._muting = muting
        self._rows = np.array([*_UNITS, *range(Row.FIRST_RATE, Row.FIRST_RATE + subbands)])
        self._scales = 1 / np.array([*_UNITS.values(), *[_RATE_UNIT_BPS] * subbands])[:, np.newaxis]
        self._features = 1 + len(self._rows)
        self.action_size = seats + (subbands if muting else 0)
        self._serving = b""

    def observation_space(self, cells: int) -> Space[Any]:
        return Box(0.0, _HIGHEST, (cells * self.seats * self._features,), np.float32)

    def action_space(self, cells: int) -> Space[Any]:
        return Box(0.0 if self._by_weights else -1.0, 1.0, (cells * self.action_size,), np.float32)

    def _seat(self, state: State) -> None:
        """Seats the users, unless each is still in the same cell."""
        serving = state._table[Row.CELL].tobytes()
        if serving == self._serving:
            return
        if (state.cells, state.subbands) != (self.cells, self.subbands):
            raise InputError(
                f"the policy is for {self.cells} cells and {self.subbands} subbands, "
                f"and the scenario has {state.cells} and {state.subbands}"
            )
        cell = state.cell
        counts = np.bincount(cell, minlength=self.cells)
        if counts.max() > self.seats:
            raise InputError(f"cell {counts.argmax()} has {counts.max()} users, but seats is {self.seats}; raise it")
        seat = np.empty_like(cell)
        seat[np.argsort(cell, kind="stable")] = np.arange(len(cell)) - np.repeat(np.cumsum(counts) - counts, counts)
        self._observed_at = cell * self.seats + seat
        self._acts_at = cell * self.action_size + seat
        self._blank = np.zeros((self.cells * self.seats, self._features), np.float32)
        self._blank[self._observed_at, 0] = 1
        self._serving = serving

    def observe(self, state: State) -> Vector:
        """Returns [cell, seat × feature]. A cell's row follows from the entries of its own users alone."""
        self._seat(state)
        features = state._table[self._rows] * self._scales
        features += 1
        np.minimum(np.log10(features, out=features), _HIGHEST, out=features)
        observation = self._blank.copy()
        observation[self._observed_at, 1:] = features.T
        observation[self._observed_at[~state.present]] = 0
        return observation.reshape(self.cells, -1)

    def decide(self, state: State, action: object) -> Decision:
        """Reads all cells' actions, one after the other, as the answer to a state."""
        self._seat(state)
        values = real_array(action, "an action")
        if values.shape != (self.cells * self.action_size,):
            raise InputError(f"an action must have shape ({self.cells * self.action_size},), not {values.shape}")
        muted = None
        if self._muting:
            switches = values.reshape(self.cells, -1)[:, self.seats :].T
            if np.isnan(switches).any():
                raise InputError("an action's muting is NaN")
            muted = switches > _MUTED_ABOVE
        users = values[self._acts_at]
        return Decision(None, users, muted) if self._by_weights else Decision(users, None, muted)
