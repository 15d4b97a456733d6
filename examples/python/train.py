"""Trains one PPO policy that all cells share, and compares it with the built-in schedulers on drops of another seed.

pip install '.[train]'
python examples/python/train.py
"""

import argparse
import copy
import time
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from stable_baselines3 import PPO
from stable_baselines3.common.vec_env import VecEnv, VecNormalize

import cobeam
from cobeam.envs import Step
from cobeam.envs.parallel import CellsEnv

SCENARIO = {"cells": 7, "users_per_cell": 4, "traffic": "full-buffer", "duration": "500 ms", "seed": 1}
EVALUATION = {"seed": 2, "drops": 10, "duration": "1 s"}
METRICS = ["user_throughput_geomean_mbps", "cell_throughput_mbps", "user_throughput_p5_mbps"]
MOST_SECONDS = 570

Array = NDArray[Any]


def fairness_gained(step: Step) -> Array:
    """Adds up to what an episode gains in proportional fairness, and tells each step its own share of that."""
    return np.log(step.after.average_bps / step.before.average_bps)


class SharedPolicy(VecEnv):
    """Shows Stable-Baselines3 each cell as an environment of its own, so that one policy learns from them all."""

    def __init__(self, cells: CellsEnv, seed: int) -> None:
        self.cells, self.agents = cells, cells.possible_agents
        self.episode = seed
        super().__init__(len(self.agents), cells.observation_space("cell_0"), cells.action_space("cell_0"))

    def reset(self) -> Array:
        self.episode += 1
        return np.stack(list(self.cells.reset(seed=self.episode)[0].values()))

    def step_async(self, actions: Array) -> None:
        self.actions = dict(zip(self.agents, actions, strict=True))

    def step_wait(self) -> tuple[Array, Array, Array, list[dict[str, Any]]]:
        by_agent, rewards, *_ = self.cells.step(self.actions)
        seen, ended = np.stack(list(by_agent.values())), not self.cells.agents
        infos = [{"terminal_observation": row, "TimeLimit.truncated": True} if ended else {} for row in seen]
        return self.reset() if ended else seen, np.array(list(rewards.values())), np.full(len(seen), ended), infos

    def close(self) -> None:
        self.cells.close()

    def get_attr(self, attr_name: str, indices: object = None) -> list[object]:
        return [getattr(self.cells, attr_name)] * self.num_envs

    def env_is_wrapped(self, wrapper_class: type, indices: object = None) -> list[bool]:
        return [False] * self.num_envs

    def set_attr(self, *arguments: object, **keywords: object) -> None:
        raise NotImplementedError("the cells share one network, and have no attributes of their own")

    def env_method(self, *arguments: object, **keywords: object) -> list[object]:
        raise NotImplementedError("the cells share one network, and have no methods of their own")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--slots", type=int, default=20_000, help="slots to train for (default: %(default)s)")
    parser.add_argument("--drops", type=int, default=EVALUATION["drops"], help="drops to evaluate on")
    parser.add_argument("--out", help="a new folder for the evaluation's results and report")
    arguments = parser.parse_args()
    torch.set_num_threads(1)

    cells = CellsEnv(SCENARIO, reward=fairness_gained)
    env = VecNormalize(SharedPolicy(cells, seed=0), gamma=0.5)
    # A choice shows its worth at once, so the horizon is short.
    model = PPO("MlpPolicy", env, gamma=0.5, n_steps=256, batch_size=256, n_epochs=5, learning_rate=1e-3, seed=1)
    untrained = copy.deepcopy(model.policy)
    start_s, start_cpu_s = time.monotonic(), time.process_time()
    model.learn(arguments.slots * env.num_envs, callback=lambda *_: time.monotonic() - start_s < MOST_SECONDS)
    env.close()
    print(
        f"Trained on {model.num_timesteps // env.num_envs} slots in {time.monotonic() - start_s:.0f} s "
        f"({time.process_time() - start_cpu_s:.0f} s of Python's CPU time)."
    )

    def scheduler(network: torch.nn.Module) -> cobeam.Scheduler:
        def policy(observations: dict[str, Array]) -> dict[str, Array]:
            seen = env.normalize_obs(np.stack(list(observations.values())))
            return dict(zip(observations, network.predict(seen, deterministic=True)[0], strict=True))

        return cells.as_scheduler(policy)

    schedulers: dict[str, cobeam.Scheduler | str] = {
        "trained": scheduler(model.policy),
        "untrained": scheduler(untrained),
        **{name: name for name in ("round-robin", "proportional-fair", "m-lwdf")},
    }
    results = cobeam.compare(SCENARIO | EVALUATION | {"drops": arguments.drops}, schedulers, out=arguments.out)
    for metric in METRICS:
        trained = results.summary.query(f"scheme == 'trained' and metric == '{metric}'")["mean"].item()
        print(f"\n{metric}: trained has {trained:.2f}. Each other less trained, with its paired 95 % interval:")
        others = results.differences[results.differences.metric == metric]
        print(others[["scheme", "mean", "low", "high"]].to_string(index=False, float_format="%+.2f"))


if __name__ == "__main__":
    main()
