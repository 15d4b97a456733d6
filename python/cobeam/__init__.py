"""Cobeam from Python. The simulator runs in a Java process, which this package starts and ends."""

from importlib.util import find_spec as _find_spec

from cobeam._arrays import Beams, Channels, beams, channels
from cobeam._campaigns import compare, load, rates, run
from cobeam._errors import CobeamError, CobeamWarning, InputError
from cobeam._results import Results
from cobeam._state import Decision, Scheduler, State

__all__ = [
    "Beams",
    "Channels",
    "CobeamError",
    "CobeamWarning",
    "Decision",
    "InputError",
    "Results",
    "Scheduler",
    "State",
    "beams",
    "channels",
    "compare",
    "load",
    "rates",
    "run",
]

if _find_spec("gymnasium") is not None:
    from gymnasium import register as _register

    _register("cobeam/Scheduling-v0", entry_point="cobeam.envs:SchedulingEnv")
