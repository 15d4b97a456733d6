"""What a scheduler sees and what it answers. StateFrame.java and DecisionFrame.java describe the frames."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cobeam._bridge import HEADER, Kind, unpack
from cobeam._errors import InputError

Floats = NDArray[np.float64]


class Row(IntEnum):
    CELL = 0
    PRESENT = 1
    HAS_DATA = 2
    QUEUED_BYTES = 3
    HEAD_OF_LINE_DELAY_NS = 4
    SINCE_SERVED_NS = 5
    AVERAGE_BPS = 6
    FAIR_WEIGHT = 7
    DELIVERED_BYTES = 8
    DELIVERED_PACKETS = 9
    DROPPED_PACKETS = 10
    DELAY_SUM_NS = 11
    FIRST_RATE = 12


class DropFacts:
    """What holds for a whole drop."""

    def __init__(self, body: bytes) -> None:
        pairs = unpack(body)
        fields = dict(pairs)
        self.label = fields["label"]
        self.drop = int(fields["drop"])
        self.cells = int(fields["cells"])
        self.subbands = int(fields["subbands"])
        self.slot_ns = int(fields["slot_ns"])
        self.traffic_class = np.array([text for key, text in pairs if key == "traffic_class"], dtype=np.str_)
        self.traffic_class.flags.writeable = False
        self.users = len(self.traffic_class)


class State:
    """One slot, as the cells' schedulers see it. A user's entries are what its own cell knows.

    Arrays are indexed [user] unless they say otherwise. They are read-only, and stay valid after the slot.
    """

    __slots__ = ("_facts", "_table", "_time_ns")

    def __init__(self, facts: DropFacts, body: bytes) -> None:
        values = np.frombuffer(body, "<f8")
        self._facts = facts
        self._time_ns = int(values[0])
        self._table: Floats = values[1:].reshape(-1, facts.users)

    @property
    def drop(self) -> int:
        return self._facts.drop

    @property
    def time_ns(self) -> int:
        """The start of the slot, counted from the start of the warm-up."""
        return self._time_ns

    @property
    def slot(self) -> int:
        """The slot's number. A scheduler that keeps state should start anew at 0."""
        return self._time_ns // self._facts.slot_ns

    @property
    def cells(self) -> int:
        return self._facts.cells

    @property
    def users(self) -> int:
        return self._facts.users

    @property
    def subbands(self) -> int:
        return self._facts.subbands

    @property
    def cell(self) -> NDArray[np.int64]:
        """The cell that serves each user now."""
        return self._table[Row.CELL].astype(np.int64)

    @property
    def traffic_class(self) -> NDArray[np.str_]:
        """The name of each user's traffic model, or its `class` in a mix."""
        return self._facts.traffic_class

    @property
    def present(self) -> NDArray[np.bool_]:
        """False for a place of `ftp1` that waits for its next user. Its rates are 0, since no cell could know them."""
        return self._table[Row.PRESENT] != 0

    @property
    def has_data(self) -> NDArray[np.bool_]:
        """Whether the user has something to send now. Only such users are served."""
        return self._table[Row.HAS_DATA] != 0

    @property
    def rate_bps(self) -> Floats:
        """[subband, user]: the rate that the user's reports so far promise."""
        return self._table[Row.FIRST_RATE :]

    @property
    def average_bps(self) -> Floats:
        """The rate sent to the user, averaged over `average_window`; always positive."""
        return self._table[Row.AVERAGE_BPS]

    @property
    def fair_weight(self) -> Floats:
        """The proportionally fair weight: the bandwidth over `average_bps`."""
        return self._table[Row.FAIR_WEIGHT]

    @property
    def queued_bytes(self) -> Floats:
        """The bytes that wait for their first transmission; very large under full-buffer traffic."""
        return self._table[Row.QUEUED_BYTES]

    @property
    def head_of_line_delay_ns(self) -> Floats:
        """How long the oldest waiting packet has waited."""
        return self._table[Row.HEAD_OF_LINE_DELAY_NS]

    @property
    def since_served_ns(self) -> Floats:
        """The time since the user was last served, or since it joined."""
        return self._table[Row.SINCE_SERVED_NS]

    def __repr__(self) -> str:
        return f"State(drop={self.drop}, slot={self.slot}, cells={self.cells}, users={self.users})"


@dataclass(frozen=True, eq=False)
class Decision:
    """A scheduler's full answer. With no argument it is proportional fair."""

    priorities: ArrayLike | None = None
    """[user] or [subband, user]. Each subband goes to the cell's highest users who still need it; ties go to the lower
    id, and -inf is never chosen. By default the rates times the weights."""

    weights: ArrayLike | None = None
    """[user]: how much coordination values each user's rate; finite and not negative. By default the fair weights."""

    muted: ArrayLike | None = None
    """[cell] or [subband, cell]: true where a cell sends nothing, not even a retransmission."""


Scheduler = Callable[[State], ArrayLike | Decision]
"""Is called in every slot, for all cells at once. It returns priorities, or a `Decision`."""


class DecisionWriter:
    """Checks one drop's decisions, and writes them into a frame that it reuses."""

    def __init__(self, facts: DropFacts, slots: int = 1) -> None:
        sizes = [3, facts.subbands * facts.users, facts.users, facts.subbands * facts.cells]
        self._frame = bytearray(HEADER.pack(Kind.DECISION, 8 * sum(sizes)) + bytes(8 * sum(sizes)))
        values = np.frombuffer(self._frame, "<f8", offset=HEADER.size)
        self._head, priorities, self._weights, muted = np.split(values, np.cumsum(sizes[:-1]))
        self._priorities = priorities.reshape(facts.subbands, facts.users)
        self._muted = muted.reshape(facts.subbands, facts.cells)
        self._head[0] = slots

    def write(self, decision: Decision) -> bytearray:
        self._head[1] = decision.priorities is not None
        self._head[2] = decision.weights is not None
        if decision.priorities is not None:
            _fill(self._priorities, decision.priorities, "priorities", "[user] or [subband, user]")
            if np.isnan(self._priorities).any():
                raise InputError(f"the priority of user {np.isnan(self._priorities).any(axis=0).argmax()} is NaN")
        if decision.weights is not None:
            _fill(self._weights, decision.weights, "weights", "[user]")
            legal = np.isfinite(self._weights) & (self._weights >= 0)
            if not legal.all():
                user = legal.argmin()
                raise InputError(
                    f"the weight of user {user} is {self._weights[user]}; it must be finite and not negative"
                )
        if decision.muted is None:
            self._muted.fill(0)
        else:
            _fill(self._muted, decision.muted, "muted", "[cell] or [subband, cell]")
            if not ((self._muted == 0) | (self._muted == 1)).all():
                raise InputError("muted must be true or false for each cell")
        return self._frame


def real_array(given: object, name: str) -> NDArray[np.floating]:
    try:
        array = np.asarray(given)
    except ValueError as error:
        raise InputError(f"{name} must be an array of real numbers: {error}") from None
    if array.dtype.kind not in "biuf":
        raise InputError(f"{name} must be an array of real numbers, not {type(given).__name__} of {array.dtype}")
    return array


def _fill(target: Floats, given: ArrayLike, name: str, axes: str) -> None:
    array = real_array(given, name)
    if array.shape != target.shape and array.shape != target.shape[-1:]:
        shapes = " or ".join(map(str, dict.fromkeys([target.shape[-1:], target.shape])))
        raise InputError(f"{name} must be indexed {axes}, with shape {shapes}, not {array.shape}")
    target[...] = array
