# How well must cells know their channels? The pilot gain is a sounding's SNR over the link's downlink SNR.
preset: small-cell-2a
cells: 7
antennas: 4
users_per_cell: 4
tx_power: 30 dBm
drops: 40
duration: 1 s
backhaul: {latency: 2 ms}
schemes:
  - max-slnr                                    # the baseline: it exchanges nothing
  - free-set
  - active-set
  - {type: wmmse, iterations: 2}                # each iteration crosses the backhaul twice
sweep:
  knowledge.pilot_gain: [-30 dB, -20 dB, -10 dB, 0 dB, 10 dB]
