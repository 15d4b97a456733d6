"""Speed peer: Sionna 2.2's TR 38.901 UMi channels at the sizes of umi.yaml.

Usage: sionna_umi.py eager|compiled USERS_AT_ONCE REPEATS.
Needs sionna-no-rt 2.2, in an environment outside the checkout.
After a warm-up it prints the seconds that each drop takes, from the users' places to the subbands' channels in memory.
Without compilation, all users at once do not fit in 21 GB.
"""

import itertools
import sys
import time
from collections.abc import Callable, Iterator

import sionna.phy
import torch
from sionna.phy.channel import cir_to_ofdm_channel, tr38901
from sionna.sys import gen_hexgrid_topology

CARRIER_HZ = 6e9
SLOT_S = 1e-3
SPEED_MPS = 3 / 3.6
SUBBANDS = 12
OFFSETS_HZ = (torch.arange(SUBBANDS) - (SUBBANDS - 1) / 2) * 20e6 / SUBBANDS
USERS_PER_SECTOR = 10
TIMES = 100
WARM_UP_PARTS = 3


def model(user_antennas: int) -> tr38901.UMi:
    """Returns the downlink of sectors with 2 x 2 crossed pairs."""
    user = ("single", "V") if user_antennas == 1 else ("dual", "VH")
    return tr38901.UMi(
        CARRIER_HZ,
        o2i_model="low",
        ut_array=tr38901.PanelArray(1, 1, *user, "omni", CARRIER_HZ),
        bs_array=tr38901.PanelArray(2, 2, "dual", "cross", "38.901", CARRIER_HZ),
        direction="downlink",
    )


def responses(channel: tr38901.UMi) -> torch.Tensor:
    """Returns [1, user, user antenna, sector, port, time, subband] for the users that the model holds."""
    gains, delays = channel(TIMES, 1 / SLOT_S)
    return cir_to_ofdm_channel(OFFSETS_HZ, gains, delays)


def drop(channel: tr38901.UMi, at_once: int, draw: Callable[[tr38901.UMi], torch.Tensor]) -> Iterator[torch.Tensor]:
    """Places users on 7 sites, sector by sector, and yields their responses a few users at a time."""
    speeds = {"min_ut_velocity": SPEED_MPS, "max_ut_velocity": SPEED_MPS}
    users, sectors, facing, bearings, velocities, indoor, los, wrapped, *_ = gen_hexgrid_topology(
        1, 1, USERS_PER_SECTOR, "umi", **speeds
    )
    for first in range(0, users.shape[1], at_once):
        part = slice(first, first + at_once)
        channel.set_topology(
            users[:, part],
            sectors,
            facing[:, part],
            bearings,
            velocities[:, part],
            indoor[:, part],
            los,
            wrapped[:, :, part],
        )
        yield draw(channel)


def main(mode: str, at_once: int, repeats: int) -> None:
    """Prints one time a line. Like Cobeam's export, it keeps no part once it is made."""
    sionna.phy.config.seed = 1
    channel = model(user_antennas=2)
    draw = {"eager": responses, "compiled": torch.compile(responses)}[mode]
    with torch.no_grad():
        for _ in itertools.islice(drop(channel, at_once, draw), WARM_UP_PARTS):
            pass
        for _ in range(repeats):
            start = time.perf_counter()
            for _ in drop(channel, at_once, draw):
                pass
            print(time.perf_counter() - start, flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
