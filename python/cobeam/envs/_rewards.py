"""What a step has brought about, and the rewards that follow from it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from cobeam._state import Floats, Row, State


@dataclass(slots=True, eq=False)
class Step:
    """One step of an environment. The arrays are indexed [user], and count what the simulator knows to be true."""

    before: State
    after: State

    @property
    def seconds(self) -> float:
        """The step's length. An episode's last step may be shorter than the others."""
        return (self.after.time_ns - self.before.time_ns) / 1e9

    @property
    def delivered_bytes(self) -> Floats:
        """The bytes of the packets that were delivered whole."""
        return self.after._table[Row.DELIVERED_BYTES]

    @property
    def delivered_packets(self) -> Floats:
        return self.after._table[Row.DELIVERED_PACKETS]

    @property
    def dropped_packets(self) -> Floats:
        return self.after._table[Row.DROPPED_PACKETS]

    @property
    def delay_sum_ns(self) -> Floats:
        """The sum of the delivered packets' delays."""
        return self.after._table[Row.DELAY_SUM_NS]


Reward = Callable[[Step], ArrayLike]
"""Returns a number for each user, of which an agent gets the sum over its users; or one number, which all get."""


def _throughput(step: Step) -> Floats:
    return step.delivered_bytes * (8e-6 / step.seconds)


def _proportional_fairness(step: Step) -> Floats:
    return np.log(step.after.average_bps / 1e6)


def _delay(step: Step) -> Floats:
    """Counts the packets that still wait. Counting delivered ones would reward delivering nothing."""
    return step.after.head_of_line_delay_ns / -1e6


BUILT_IN: dict[str, Reward] = {"throughput": _throughput, "proportional-fair": _proportional_fairness, "delay": _delay}
