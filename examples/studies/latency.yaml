# How slow may the backhaul be? Every user always has data.
preset: small-cell-2a
cells: 7
antennas: 4
users_per_cell: 4
tx_power: 30 dBm
drops: 40
duration: 1 s
warm_up: 500 ms
coordination: {deadline: 300 ms}                # long enough for wmmse's four crossings of 60 ms
schemes:
  - max-slnr                                    # the baseline: it exchanges nothing
  - free-set
  - active-set
  - {type: wmmse, iterations: 2}                # each iteration crosses the backhaul twice
sweep:
  backhaul.latency: [0 ms, 2 ms, 10 ms, 30 ms, 60 ms]
