"""Runs one job to its end: shows its progress, and answers for its Python schedulers."""

import struct
import sys
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from typing import Any

from tqdm import tqdm

from cobeam._bridge import Bridge, Kind, Pairs
from cobeam._errors import InputError
from cobeam._state import Decision, DecisionWriter, DropFacts, Scheduler, State

_PROGRESS = struct.Struct("<qq")


def request(words: Sequence[str]) -> Pairs:
    """Returns the fields that run a command."""
    return [("job", "command"), *(("word", word) for word in words)]


def execute(
    fields: Pairs,
    progress: bool | None = False,
    functions: Mapping[str, Scheduler] | None = None,
    flags: Sequence[str] = (),
) -> tuple[str, list[str]]:
    """Returns what the job printed as its result, and the lines of its other remarks."""
    printed = bytearray()
    with Bridge(fields, flags) as bridge, _Display(progress) as display:
        while True:
            kind, body = bridge.receive()
            if kind is Kind.DROP:
                facts = DropFacts(body)
                function, writer = (functions or {})[facts.label], DecisionWriter(facts)
            elif kind is Kind.STATE:
                bridge.send(_ask(function, facts.label, State(facts, body), writer))
            elif kind is Kind.OUT:
                printed += body
            elif kind is Kind.PROGRESS:
                display.advance(*_PROGRESS.unpack(body))
            elif kind is Kind.NOTE:
                display.note(body.decode())
            elif kind is Kind.EXIT:
                return printed.decode(), bridge.remarks


def _ask(function: Scheduler, label: str, state: State, writer: DecisionWriter) -> bytearray:
    answer = function(state)
    try:
        if answer is None:
            raise InputError("it returned None, and must return priorities or a Decision")
        return writer.write(answer if isinstance(answer, Decision) else Decision(answer))
    except InputError as error:
        raise InputError(f"scheduler '{label}' failed in drop {state.drop}, slot {state.slot}: {error}") from None


class _Display:
    """A progress bar, which by default shows only in a terminal or a notebook."""

    def __init__(self, wanted: bool | None) -> None:
        self._in_notebook = "ipykernel" in sys.modules
        self._quiet = wanted is False
        self._shown = (self._in_notebook or sys.stderr.isatty()) if wanted is None else wanted
        self._bar: tqdm[Any] | None = None

    def __enter__(self) -> "_Display":
        return self

    def __exit__(self, *exception: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def advance(self, done: int, total: int) -> None:
        if not self._shown:
            return
        if self._bar is None:
            self._bar = self._new_bar(done, total)
        self._bar.total = total
        self._bar.update(done - self._bar.n)

    def _new_bar(self, done: int, total: int) -> "tqdm[Any]":
        if self._in_notebook and find_spec("ipywidgets") is not None:
            from tqdm.notebook import tqdm as widget

            return widget(initial=done, total=total, desc="cobeam", leave=False)
        return tqdm(initial=done, total=total, desc="cobeam", leave=False)

    def note(self, line: str) -> None:
        if not self._quiet:
            tqdm.write(line, file=sys.stderr)
