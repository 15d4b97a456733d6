# Does coordination pay under bursty traffic? The three rates load max-slnr to about 20, 40 and 60 % utilisation.
preset: small-cell-2a
cells: 7
antennas: 4
users_per_cell: 4
tx_power: 30 dBm
drops: 40
duration: 4 s
warm_up: 500 ms
traffic: {type: ftp3, file_size: 0.5 MB}
backhaul: {latency: 2 ms}
schemes:
  - max-slnr                                    # the baseline: it exchanges nothing
  - free-set
  - active-set
  - {type: wmmse, iterations: 2}                # each iteration crosses the backhaul twice
sweep:
  traffic.arrival_rate: [0.6 /s, 1.15 /s, 1.55 /s]
