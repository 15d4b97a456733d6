"""Speed peer: a full-buffer, proportional-fair downlink from the blocks of Sionna SYS 2.2, at the sizes of slots.yaml.

Usage: sionna_slots.py eager|compiled SLOTS REPEATS. Needs sionna-no-rt 2.2, in an environment outside the checkout.
After a warm-up it prints, for each repeat, the seconds that a slot takes and a sector's throughput in Mbit/s.
It has the easier task: its channels are made beforehand and replayed, a subband is one resource element, and it has
no queues, no retransmissions and no delayed reports. But its streams are fixed, so it works out beams and SINRs for
all 210 users on a subband, of whom 21 get power. All its buildings have low-loss walls, and half of Cobeam's do not.
"""

import sys
import time

import numpy as np
import sionna.phy
import sionna_umi as umi
import torch
from scipy.optimize import linear_sum_assignment
from sionna.phy import mimo, ofdm
from sionna.phy.channel import cir_to_ofdm_channel
from sionna.sys import EESM, OuterLoopLinkAdaptation, PFSchedulerSUMIMO, PHYAbstraction

SECTORS = 21
USERS = umi.USERS_PER_SECTOR
REPLAYED_SLOTS = 10
WARM_UP_SLOTS = 20
# 106 resource blocks of 132 data elements each.
ELEMENTS_PER_SUBBAND = 106 * 132 // umi.SUBBANDS
# 44 dBm over the noise of 20 MHz with a noise figure of 9 dB.
SENT_SNR = 10 ** ((44 + 174 - 73 - 9) / 10)
MCS_TABLE = 2


def channels() -> list[torch.Tensor]:
    """Returns slots of [1, user, 1, sector, port, 1, subband], over the noise, with users in the best sectors."""
    parts = umi.drop(
        umi.model(user_antennas=1),
        USERS,
        lambda channel: cir_to_ofdm_channel(umi.OFFSETS_HZ, *channel(REPLAYED_SLOTS, 1 / umi.SLOT_S)),
    )
    h = torch.cat(list(parts), 1) * SENT_SNR**0.5
    log_gains = h.abs().square().mean((0, 2, 4, 5, 6)).log().repeat_interleave(USERS, 1)
    _, users = linear_sum_assignment(log_gains.T.numpy(), maximize=True)
    return [slot.contiguous() for slot in h[:, users].split(1, -2)]


class Network:
    """Sectors that each serve one user on a subband, with a matched beam."""

    def __init__(self, h: torch.Tensor) -> None:
        """Takes one slot's channels, for the interference that each user expects."""
        gains = h.abs().square().mean((0, 2, 4, 5, 6)).reshape(SECTORS, USERS, SECTORS)
        self.interference = (1 + gains.sum(2) - gains.diagonal(dim1=0, dim2=2).T)[:, None]
        grid = ofdm.ResourceGrid(1, umi.SUBBANDS, 15e3, num_tx=SECTORS, num_streams_per_tx=USERS)
        streams = mimo.StreamManagement(np.repeat(np.eye(SECTORS, dtype=int), USERS, 0), USERS)
        self.precoder = ofdm.CBFPrecodedChannel(grid, streams)
        self.receiver = ofdm.LMMSEPostEqualizationSINR(grid, streams)
        self.scheduler = PFSchedulerSUMIMO(USERS, umi.SUBBANDS, 1, batch_size=[SECTORS])
        self.mapping = EESM()
        self.link = PHYAbstraction()
        self.adaptation = OuterLoopLinkAdaptation(self.link, USERS, batch_size=[SECTORS])
        self.offered = torch.zeros(SECTORS, USERS)
        self.feedback = -torch.ones(SECTORS, USERS, dtype=torch.int32)
        self.effective_sinr = torch.ones(SECTORS, USERS)

    def step(self, h: torch.Tensor) -> torch.Tensor:
        """Runs one slot, and returns the bits that it delivers."""
        gains = h.reshape(SECTORS, USERS, SECTORS, -1, umi.SUBBANDS).diagonal(dim1=0, dim2=2).abs().square().sum(1)
        rates = torch.log2(1 + gains.permute(2, 1, 0) / self.interference)[:, None]
        served = self.scheduler(self.offered, rates)
        self.offered = (rates * served[..., 0]).sum((1, 2))
        power = served[..., 0].permute(0, 3, 1, 2)[None].float()
        sinr = self.receiver(self.precoder(h, tx_power=power), no=torch.tensor(1.0))
        sinr = sinr.reshape(1, umi.SUBBANDS, SECTORS, USERS, 1).permute(2, 0, 1, 3, 4)
        elements = (served.sum((1, 2, 4)) * ELEMENTS_PER_SUBBAND).int()
        mcs = self.adaptation(elements, self.feedback, self.effective_sinr, MCS_TABLE, 1)
        effective = self.mapping(sinr * served, mcs_index=mcs, mcs_table_index=MCS_TABLE, mcs_category=1)
        bits, self.feedback, self.effective_sinr, *_ = self.link(
            mcs, sinr_eff=effective, num_allocated_re=elements, mcs_table_index=MCS_TABLE, mcs_category=1
        )
        return bits.sum()


def main(mode: str, slots: int, repeats: int) -> None:
    """Prints one repeat a line."""
    sionna.phy.config.seed = 1
    with torch.no_grad():
        replay = channels()
        network = Network(replay[0])
        step = {"eager": network.step, "compiled": torch.compile(network.step)}[mode]
        for slot in range(WARM_UP_SLOTS):
            step(replay[slot % REPLAYED_SLOTS])
        for _ in range(repeats):
            start = time.perf_counter()
            bits = sum(int(step(replay[slot % REPLAYED_SLOTS])) for slot in range(slots))
            print((time.perf_counter() - start) / slots, bits / slots / SECTORS / umi.SLOT_S / 1e6, flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
