"""Turns Python's scenarios into the fields of a request. Java checks them."""

import json
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from cobeam._bridge import Pairs
from cobeam._errors import InputError

FilePath = str | os.PathLike[str]
Scenario = FilePath | Mapping[str, Any]
Component = str | Mapping[str, Any]
Plugins = FilePath | Iterable[FilePath]


def fields(scenario: Scenario, overrides: Mapping[str, Any] | None, plugins: Plugins) -> Pairs:
    if isinstance(scenario, Mapping):
        pairs = [("text", _json(scenario))]
    else:
        pairs = [("file", path_text(scenario, "a scenario is a path or a dict"))]
    if not isinstance(overrides, Mapping | None):
        raise InputError(f"overrides is a dict such as {{'antennas': 8}}, not a {type(overrides).__name__}")
    for key, value in (overrides or {}).items():
        pairs += [("key", str(key)), ("value", value_text(value))]
    return pairs + [("plugin", plugin) for plugin in plugin_paths(plugins)]


def plugin_paths(plugins: Plugins) -> list[str]:
    several = plugins if isinstance(plugins, Iterable) and not isinstance(plugins, str) else [plugins]
    return [path_text(plugin, "a plugin is a path") for plugin in several]


def path_text(path: object, rule: str) -> str:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"{rule}, not a {type(path).__name__}")
    text = os.fsdecode(path)
    if not text or "\0" in text:
        raise InputError(f"{rule}, not {text!r}")
    return text


def value_text(value: object) -> str:
    """Writes a value as `--set` takes it. A string is YAML already."""
    return value if isinstance(value, str) else _json(value)


def _json(value: object) -> str:
    try:
        return json.dumps(value, ensure_ascii=False, default=_plain)
    except (TypeError, ValueError) as error:
        raise InputError(f"scenario: {error}") from None


def _plain(value: object) -> object:
    if isinstance(value, np.ndarray | np.generic) and value.dtype.kind in "biufUO":
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, range):
        return list(value)
    hint = "; pass a function as run(scenario, scheduler=function)" if callable(value) else ""
    raise TypeError(f"a value of type {type(value).__name__} has no place in it{hint}")
