"""What the package raises and warns of."""

import inspect
import warnings


class CobeamError(Exception):
    """Cobeam could not do what was asked: Java is missing or has died, a disk is full, or a plugin has failed."""


class InputError(CobeamError, ValueError):
    """A mistake in what you gave. Its message is the one with which the command exits 2."""


class CobeamWarning(UserWarning):
    """Something that is legal but likely to mislead, such as a model outside its range."""


def warn(message: str) -> None:
    """Warns at the line of the user's code that called the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__name__", "").split(".")[0] == "cobeam":
        level, frame = level + 1, frame.f_back
    warnings.warn(message, CobeamWarning, stacklevel=level)
