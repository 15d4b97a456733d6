"""`cobeam run` and `cobeam rates`, also under schedulers that are written in Python."""

import shutil
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from cobeam import _command, _scenario
from cobeam._bridge import Pairs
from cobeam._errors import InputError, warn
from cobeam._results import Results
from cobeam._scenario import Component, FilePath, Plugins, Scenario
from cobeam._state import Scheduler


def run(
    scenario: Scenario,
    *,
    scheduler: Scheduler | Component | None = None,
    overrides: Mapping[str, Any] | None = None,
    out: FilePath | None = None,
    threads: int | None = None,
    traces: str | Iterable[str] = (),
    plugins: Plugins = (),
    progress: bool | None = None,
) -> Results:
    """Simulates packets in time and compares the scenario's schemes, as `cobeam run` does.

    Args:
        scenario: A file, or a dict with the same keys. A dict's paths are relative to the working folder.
        scheduler: Replaces the scenario's: a function of a `State`, or a component as a scenario would name it.
        overrides: Dotted keys with their values, as with `--set`.
        out: The result folder. Without one, the files are deleted with the results.
        threads: Drops to run at once; by default one for each core. A function runs one at a time.
        traces: The traces to write into `out`.
        plugins: Jars or .java files, as with `--plugin`.
        progress: Whether to show a bar; by default only in a terminal or a notebook.
    """
    fields = _scenario.fields(scenario, overrides, plugins)
    functions = {}
    if callable(scheduler):
        if threads not in (None, 1):
            raise InputError("a Python scheduler runs one drop at a time; leave out threads")
        functions = {_name(scheduler): scheduler}
        fields += _entrants(functions)
    elif scheduler is not None:
        fields += [("key", "scheduler"), ("value", _scenario.value_text(scheduler))]
    return _campaign(["run", *_options(threads, traces, out)], fields, out, progress, functions)


def rates(
    scenario: Scenario,
    *,
    overrides: Mapping[str, Any] | None = None,
    out: FilePath | None = None,
    threads: int | None = None,
    plugins: Plugins = (),
    progress: bool | None = None,
) -> Results:
    """Compares Shannon rates over independent channel draws, as `cobeam rates` does. See `run` for the arguments."""
    fields = _scenario.fields(scenario, overrides, plugins)
    return _campaign(["rates", *_options(threads, (), out)], fields, out, progress, {})


def compare(
    scenario: Scenario,
    schedulers: Sequence[Scheduler | Component] | Mapping[str, Scheduler | Component],
    *,
    overrides: Mapping[str, Any] | None = None,
    out: FilePath | None = None,
    traces: str | Iterable[str] = (),
    plugins: Plugins = (),
    progress: bool | None = None,
) -> Results:
    """Runs several schedulers on the same drops, and pairs each with the first. See `run` for the other arguments.

    Args:
        schedulers: Functions and components, in a list or by their labels. The column `scheme` holds the labels, or
            "SCHEME + LABEL" if the scenario has several schemes.
    """
    if isinstance(schedulers, Mapping):
        labelled = {str(label): scheduler for label, scheduler in schedulers.items()}
    elif isinstance(schedulers, Sequence) and not isinstance(schedulers, str):
        labelled = {_name(scheduler): scheduler for scheduler in schedulers}
        if len(labelled) < len(schedulers):
            raise InputError("two schedulers have the same name; give them in a dict, by labels of their own")
    else:
        labelled = {}
    if len(labelled) < 2:
        raise InputError("compare takes a list or a dict of two schedulers or more")
    fields = _scenario.fields(scenario, overrides, plugins) + _entrants(labelled)
    functions = {label: scheduler for label, scheduler in labelled.items() if callable(scheduler)}
    return _campaign(["run", *_options(None, traces, out)], fields, out, progress, functions)


def load(folder: FilePath) -> Results:
    """Opens a result folder of this release or an earlier one. It needs neither the scenario nor its plugins."""
    path = _scenario.path_text(folder, "a result folder is a path")
    table, _ = _command.execute([("job", "load"), ("folder", path)], flags=["-XX:TieredStopAtLevel=1"])
    return Results(Path(path).absolute(), table, kept=True)


def _name(scheduler: Scheduler | Component) -> str:
    if callable(scheduler):
        return str(getattr(scheduler, "__name__", type(scheduler).__name__))
    return str(scheduler.get("type") if isinstance(scheduler, Mapping) else scheduler)


def _entrants(labelled: Mapping[str, Scheduler | Component]) -> Pairs:
    pairs = []
    for label, scheduler in labelled.items():
        text = _name(scheduler) if callable(scheduler) else _scenario.value_text(scheduler)
        pairs += [("label", label), ("scheduler", text), ("is_function", str(callable(scheduler)))]
    return pairs


def _options(threads: int | None, traces: str | Iterable[str], out: FilePath | None) -> list[str]:
    if not isinstance(traces, Iterable):
        raise InputError(f"traces is a name or a list of names, not {traces!r}")
    words = [f"--trace={trace}" for trace in ([traces] if isinstance(traces, str) else traces)]
    if words and out is None:
        raise InputError("traces are files in the result folder; give one with out=")
    return words if threads is None else [*words, f"--threads={threads}"]


def _campaign(
    words: list[str], fields: Pairs, out: FilePath | None, progress: bool | None, functions: Mapping[str, Scheduler]
) -> Results:
    folder = tempfile.mkdtemp(prefix="cobeam-") if out is None else _scenario.path_text(out, "out is a path")
    # A scheduler may change the working folder.
    files = Path(folder).absolute()
    try:
        request = _command.request([*words, "scenario", f"--out={folder}"]) + fields
        table, remarks = _command.execute(request, progress, functions)
        for remark in remarks:
            warn(remark)
        return Results(files, table, kept=out is not None)
    except BaseException:
        if out is None:
            shutil.rmtree(folder, ignore_errors=True)
        raise
