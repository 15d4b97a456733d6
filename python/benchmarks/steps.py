"""Measures one-slot steps a second for 7 cells and 28 users on the ideal radio, with resets. Needs psutil."""

import statistics
import time
from collections.abc import Callable
from contextlib import closing

import gymnasium
import psutil

from cobeam.envs import SchedulingEnv
from cobeam.envs.parallel import CellsEnv

SCENARIO = {"cells": 7, "users_per_cell": 4, "radio": "ideal", "duration": "2 s"}
STEPS = 2000
WARM_UP_EPISODES = 10
ROUNDS = 5
EPISODES_A_ROUND = 3
TARGET = 5000


def measure(name: str, play: Callable[[], None], java_pid: int | None) -> None:
    """Prints medians over the rounds. The CPU time is that of all threads of Python and of Java."""
    java = psutil.Process(java_pid)

    def clocks() -> tuple[float, float, float]:
        used = java.cpu_times()
        return time.perf_counter(), time.process_time(), used.user + used.system

    for _ in range(WARM_UP_EPISODES):
        play()
    rounds = []
    for _ in range(ROUNDS):
        start = clocks()
        for _ in range(EPISODES_A_ROUND):
            play()
        rounds.append([(end - begin) / (EPISODES_A_ROUND * STEPS) for begin, end in zip(start, clocks(), strict=True)])
    wall_s, python_s, java_s = (statistics.median(column) for column in zip(*rounds, strict=True))
    cpu_s = statistics.median(python + java for _, python, java in rounds)
    print(
        f"{name:10} {1 / wall_s:6.0f} steps a second by the wall, {1 / cpu_s:6.0f} by CPU time "
        f"(Python {1e6 * python_s:.0f} us, Java {1e6 * java_s:.0f} us a step); the target is {TARGET}"
    )


def main() -> None:
    with gymnasium.make("cobeam/Scheduling-v0", scenario=SCENARIO) as env:
        assert isinstance(env.unwrapped, SchedulingEnv)
        env.reset(seed=1)
        env.action_space.seed(1)
        actions = [env.action_space.sample() for _ in range(STEPS)]

        def play() -> None:
            env.reset()
            for action in actions:
                truncated = env.step(action)[3]
            assert truncated

        measure("Gymnasium", play, env.unwrapped.java_pid)

    with closing(CellsEnv(SCENARIO)) as cells:
        agents = cells.possible_agents
        cells.reset(seed=1)
        by_agent = [dict(zip(agents, action.reshape(len(agents), -1), strict=True)) for action in actions]

        def play_cells() -> None:
            cells.reset()
            for action in by_agent:
                cells.step(action)
            assert not cells.agents

        measure("PettingZoo", play_cells, cells.java_pid)


if __name__ == "__main__":
    main()
