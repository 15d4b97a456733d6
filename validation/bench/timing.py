"""Runs programs as whole processes, in turn, and sums up their times."""

import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
ROUNDS = int(os.environ.get("ROUNDS", "3"))


class Run(NamedTuple):
    """One process: its time for a unit of work, its peak resident memory, and what it printed or found."""

    seconds: float
    peak_mb: float
    output: str

    def per(self, units: float) -> "Run":
        """Returns the same with the time of one of so many units."""
        return self._replace(seconds=self.seconds / units)


def timed(*command: object, **variables: str) -> Run:
    """Runs a command with more environment variables, and stops the benchmark if it fails."""
    words = [str(word) for word in command]
    # These would tie numpy to slower code than the processor has.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS_")}
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        process = subprocess.Popen(words, stdout=out, stderr=err, env=environment | variables, cwd=ROOT)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        out.seek(0)
        err.seek(0)
        if status:
            sys.exit(f"{' '.join(words)} failed:\n{out.read()}{err.read()}")
        return Run(seconds, usage.ru_maxrss / 1000, out.read())


def campaign(
    command: str, scenario: str, *settings: str, threads: int = 1, java: str = "", checkout: Path = ROOT
) -> Run:
    """Runs a campaign in a fresh folder. Its output is the mean of the summary's first metric."""
    with tempfile.TemporaryDirectory() as folder:
        options = ["--threads", threads, "--out", folder, *(f"--set={setting}" for setting in settings)]
        run = timed(checkout / "cobeam", command, HERE / scenario, *options, JAVA_OPTS=java)
        with open(Path(folder) / "summary.csv", encoding="utf-8") as summary:
            return run._replace(output=next(csv.DictReader(summary))["mean"])


def in_turn(*programs: Callable[[], Run]) -> list[list[Run]]:
    """Runs the programs round after round, so that a slow minute falls on all. Returns [program][round]."""
    rounds = [[program() for program in programs] for _ in range(ROUNDS)]
    return [list(runs) for runs in zip(*rounds, strict=True)]


def spread(values: Sequence[float], scale: float = 1) -> str:
    """Returns the median, with the range after it."""
    median, low, high = (f"{float(f'{scale * pick(values):.3g}'):g}" for pick in (statistics.median, min, max))
    return f"{median} ({low} to {high})"


def seconds(runs: Sequence[Run], scale: float = 1) -> str:
    """Sums up the times."""
    return spread([run.seconds for run in runs], scale)


def memory(runs: Sequence[Run]) -> str:
    """Sums up the peak memory."""
    return spread([run.peak_mb for run in runs])


def ratio(slower: Sequence[Run], faster: Sequence[Run]) -> str:
    """Sums up the ratios of times within each round."""
    return spread([first.seconds / second.seconds for first, second in zip(slower, faster, strict=True)])


def row(*cells: str) -> None:
    """Prints a row of a Markdown table."""
    print("| " + " | ".join(cells) + " |", flush=True)


def table(*headings: str) -> None:
    """Begins a Markdown table."""
    print()
    row(*headings)
    row(*["---"] * len(headings))
