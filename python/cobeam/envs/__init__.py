"""Environments in which agents learn to schedule. They need the extra cobeam[gym], or cobeam[pettingzoo]."""

from cobeam.envs._gymnasium import SchedulingEnv
from cobeam.envs._rewards import Reward, Step
from cobeam.envs._seating import FEATURES

__all__ = ["FEATURES", "Reward", "SchedulingEnv", "Step"]
