"""The tests start many short-lived JVMs, and none may outlive its test."""

import os
import subprocess
import sys
from collections.abc import Callable, Iterator

import psutil
import pytest

os.environ["JAVA_OPTS"] = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + os.environ.get("JAVA_OPTS", "")


@pytest.fixture(autouse=True)
def no_java_is_left() -> Iterator[None]:
    """Holds in every test that whatever it started has ended, without a garbage collection."""
    before = set(psutil.Process().children(recursive=True))
    yield
    left = set(psutil.Process().children(recursive=True)) - before
    assert [child.pid for child in left if child.name().startswith("java")] == []


@pytest.fixture(scope="session")
def command() -> Callable[..., subprocess.CompletedProcess[str]]:
    """The `cobeam` command, which uses nothing of the bridge."""

    def run(*words: object) -> subprocess.CompletedProcess[str]:
        line = [sys.executable, "-m", "cobeam", *map(str, words)]
        return subprocess.run(line, capture_output=True, text=True, timeout=300, check=False)

    return run
