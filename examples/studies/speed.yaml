# How fast may users move, when cells measure their channels every 5 ms? Every user always has data.
preset: small-cell-2a
cells: 7
antennas: 4
users_per_cell: 4
tx_power: 30 dBm
drops: 40
duration: 1 s
backhaul: {latency: 2 ms}
knowledge: {sounding_period: 5 ms}
schemes:
  - max-slnr                                    # the baseline: it exchanges nothing
  - free-set
  - active-set
  - {type: wmmse, iterations: 2}                # each iteration crosses the backhaul twice
sweep:
  fading.speed: [0.3 km/h, 1 km/h, 3 km/h, 10 km/h, 30 km/h]
