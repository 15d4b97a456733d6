# With one user a cell, no scheduler can help a weak user. Can coordination? Every user always has data.
preset: small-cell-2a
cells: 7
antennas: 4
users_per_cell: 1
tx_power: 30 dBm
drops: 100
duration: 1 s
backhaul: {latency: 2 ms}
schemes:
  - max-slnr
  - free-set
  - {type: active-set, label: active-set all on, min_users: 7}
  - {type: active-set, label: active-set 35 bits, budget: 35}
  - active-set
